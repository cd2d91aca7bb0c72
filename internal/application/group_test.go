package application

import (
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// listedPapers makes a paper of each "path=ID". The first letter of a file's name gives its kind.
func listedPapers(list string) []*Paper {
	kinds := map[byte]filing.PaperKind{'e': filing.ExposureReport, 't': filing.TestReport, 'g': filing.Grant, 'm': filing.Manual}
	var papers []*Paper
	for entry := range strings.FieldsSeq(list) {
		path, fccID, _ := strings.Cut(entry, "=")
		p := paperAt(path, filing.OtherKind, fccID)
		switch p.Kind = kinds[p.Name()[0]]; p.Kind {
		case filing.ExposureReport:
			p.Filing, p.Result = &filing.Filing{}, &audit.Result{}
		case filing.TestReport, filing.Grant:
			p.Transmitters = []filing.Transmitter{ble}
		}
		papers = append(papers, p)
	}
	return papers
}

func grouped(papers []*Paper) string {
	var groups []string
	for _, a := range group(papers...) {
		names := a.FCCID + ":"
		for _, p := range a.Papers {
			names += " " + p.Path
		}
		groups = append(groups, names)
	}
	return strings.Join(groups, "; ")
}

func TestGrouping(t *testing.T) {
	for name, c := range map[string]struct{ papers, want string }{
		"loose files":                             {"e=AAA1 m p t=AAA1", "AAA1: e m p t"},
		"a folder for each exhibit":               {"a/Exposure/e a/Manual/m a/TestReport/t=AAA1", "AAA1: a/Exposure/e a/Manual/m a/TestReport/t"},
		"a folder for each application":           {"a/e=AAA1 a/m b/e=AAA2 b/m", "AAA1: a/e a/m; AAA2: b/e b/m"},
		"two devices in one folder":               {"e1=AAA1 e2=AAA2 m t1=AAA1 t2=AAA2", "AAA1: e1 t1; AAA2: e2 t2"},
		"many devices' exposure reports":          {"e1=AAA1 e2=AAA2 e3 m", ""},
		"reports without an ID beside one with":   {"e1 e2 e3=AAA1 m", ""},
		"a pair in such a heap":                   {"e1=AAA1 e2=AAA2 e3=AAA3 e4=AAA4 t=AAA1", ""},
		"no ID anywhere":                          {"e m", ""},
		"filings above an application's folder":   {"a/e=AAA1 a/m e1 m", "AAA1: a/e a/m"},
		"another case in a subfolder":             {"e=AAA1 old/e old/m t=AAA1", "AAA1: e t"},
		"another device in a subfolder":           {"b/m b/t=AAA2 e=AAA1 m", "AAA2: b/m b/t; AAA1: e m"},
		"two versions":                            {"v1/e=AAA1 v1/t=AAA1 v2/e=AAA1 v2/t=AAA1", "AAA1: v1/e v1/t; AAA1: v2/e v2/t"},
		"two radios' folders that share a manual": {"bt/e=AAA1 bt/t=AAA1 m wl/e=AAA1 wl/t=AAA1", "AAA1: bt/e bt/t m wl/e wl/t"},
		"a report under a sibling's ID":           {"e=AAA2 t=AAA1", "AAA1: e t"},
		"a report of another maker":               {"e=BBB2 t=AAA1", ""},
		"one among a whole application":           {"e=BBB2 g=AAA1 p=AAA1 t=AAA1", "AAA1: e g p t"},
		"one beside the application's own":        {"e1=AAA1 e2=AAA2 g=AAA1 m t=AAA1", "AAA1: e1 g t"},
		"a test report among reports without IDs": {"e1 e2 t=AAA1", ""},
		"a test report in a folder of its own":    {"a/t=AAA1 e=BBB2", "AAA1: a/t"},
	} {
		if got := grouped(listedPapers(c.papers)); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestAModuleThatNobodyCitesJoinsOnlyAFolderOfOneDevice(t *testing.T) {
	for list, want := range map[string]string{"g=MMM1 e=AAA1 t=AAA1": "AAA1: e g t", "g=MMM1 e=AAA1 e2=BBB2 t=AAA1": "AAA1: e t"} {
		papers := listedPapers(list)
		if papers[0].IsModule = true; grouped(papers) != want {
			t.Errorf("got %q, want %q", grouped(papers), want)
		}
	}
}

func TestTheReviewerMovesPapers(t *testing.T) {
	papers := listedPapers("a/e=AAA1 a/m a/t=AAA1 b/e=AAA2 b/m")
	papers[1].MovedTo, papers[2].MovedTo = new(""), new("AAA-2")
	if got := grouped(papers); got != "AAA2: a/t b/e b/m" {
		t.Errorf("got %q", got)
	}
}
