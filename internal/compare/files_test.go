package compare

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// versionsOf reads "path" or "path=FCCID". A path with "wifi" in it has a row at 5180 MHz, and any other at 2480 MHz.
func versionsOf(list string) []*version {
	var versions []*version
	for entry := range strings.SplitSeq(list, "; ") {
		path, id, _ := strings.Cut(entry, "=")
		frequency := map[bool]exposure.MHz{false: 2480, true: 5180}[strings.Contains(path, "wifi")]
		versions = append(versions, &version{read: &filing.Filing{}, Result: &audit.Result{Path: path, FCCID: id, Rows: []audit.Row{{Method: method.StepB, Inputs: audit.Inputs{Frequency: frequency}}}}})
	}
	return versions
}

func TestPairFiles(t *testing.T) {
	for _, test := range []struct {
		name, olds, news string
		// want has, for each old file, the index of its new version.
		want []int
	}{
		{"one each", "a.csv=2AAA-1", "b.pdf=2BBB-1", []int{0}},
		{"the FCC ID outranks the name", "o/a.csv=2AAA-1; o/b.csv=2BBB-1", "n/a.csv=2BBB-1; n/b.csv=2aaa1", []int{1, 0}},
		{"one device with two reports", "o/1wifi.pdf=2AAA; o/2.pdf=2AAA", "n/x.pdf=2AAA; n/ywifiy.pdf=2AAA", []int{1, 0}},
		{"one name in several folders", "old/x/rf.csv; old/y/rf.csv", "new.zip/top/y/rf.pdf; new.zip/top/x/rf.pdf", []int{1, 0}},
		{"revision marks", "o/Mouse RF.pdf; o/M2 RF v1.0.pdf", "n/M2_RF_Rev.B.docx; n/mouse RF (corrected).pdf", []int{1, 0}},
		{"a model number is no revision", "o/M1.pdf; o/a.csv", "n/M2.pdf; n/a.csv", []int{unmatched, 1}},
		{"one name for two devices", "o/rf.pdf=2AAA; o/a.csv", "n/rf.pdf=2BBB; n/a.csv", []int{unmatched, 1}},
		{"an FCC ID on one side only", "o/rf.csv; o/a.csv", "n/a.csv; n/rf.pdf=2BBB", []int{1, 0}},
		{"rivals are not guessed at", "o/x/rf.csv; o/y/rf.csv", "n/rf.csv; n/a.csv", []int{unmatched, unmatched}},
	} {
		if got := pairFiles(versionsOf(test.olds), versionsOf(test.news)).newOf; !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}
