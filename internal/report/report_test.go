package report_test

import (
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func TestTextLeadsWithTheConclusionAndPlacesByPage(t *testing.T) {
	result := reporttest.Paged(t, "a.pdf", reporttest.Rootless+"LE,2402,5,5,1.0,3.0\n")
	reporttest.WantInOrder(t, string(reporttest.Write(t, report.NewText, result)),
		"a.pdf  REVIEW  conclusion holds  FCC ID 2AXYZ-HS1  3 rows",
		"warning  page 2, table 1, row 3  sqrt-f/omitted", "also page 2, table 1, rows 2, 4\n")
}

func TestCSVAddsItsColumnsAtTheEnd(t *testing.T) {
	text := string(reporttest.Write(t, report.NewCSV, reporttest.Paged(t, "a.pdf", reporttest.Flipped), reporttest.Audit(t, "b.csv", reporttest.Rootless)))
	reporttest.WantInOrder(t, text, "clause,note,conclusion,fcc_id,page,place,for,dismissed,related\n",
		"a.pdf,fail,error,verdict/wrong,,3,E3,", `,fails,2AXYZ-HS1,2,"page 2, table 1, row 3",lab,,`+"\n", "b.csv,review,", ",holds,,,,lab,,\n",
		"lab/grant.pdf,skipped,")
}

func TestJSONHasTheConclusionFCCIDAndPages(t *testing.T) {
	type placed struct{ Page int }
	var got struct {
		Files []struct {
			Conclusion     string
			FCCID          string `json:"fcc_id"`
			Rows, Findings []placed
		}
		Summary struct{ Conclusions map[string]int }
	}
	if err := json.Unmarshal(reporttest.Write(t, report.NewJSON, reporttest.Paged(t, "a.pdf", reporttest.Flipped)), &got); err != nil {
		t.Fatal(err)
	}
	file := got.Files[0]
	if file.Conclusion != "fails" || file.FCCID != reporttest.FCCID || file.Rows[0].Page != 2 || file.Findings[0].Page != 2 || got.Summary.Conclusions["fails"] != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestDoubtsAndThinHeadroomComeBeforeRoutineCorrections(t *testing.T) {
	var standings []report.Standing
	for _, result := range []*audit.Result{
		// 6.6 mW rounds to 7, which gives 2.2: nearer its limit than the doubt or the fault, with 1.6 dB to spare.
		reporttest.Audit(t, "routine", reporttest.Heading+"GFSK,2402,6.6,5,2.05,3.0\n"),
		reporttest.Audit(t, "fault", reporttest.Rootless),
		// 8.6 mW is 0.4 dB short of the 9.5 mW that fails.
		reporttest.Audit(t, "thin", reporttest.Heading+"GFSK,2402,8.6,5,2.67,3.0\n"),
		reporttest.Doubt(reporttest.Audit(t, "doubt", reporttest.Sound)),
	} {
		standings = append(standings, report.StandingOf(result))
	}
	slices.SortFunc(standings, report.Standing.Compare)
	for i, want := range []string{"doubt", "thin", "fault", "routine"} {
		if got := standings[i]; got.Path != want || got.Status != audit.Review {
			t.Errorf("place %d goes to %s, which is %s; want %s", i+1, got.Path, got.Status, want)
		}
	}
}

func TestDoubtLeadsAFilingsWarnings(t *testing.T) {
	if got := report.StandingOf(reporttest.Doubt(reporttest.Audit(t, "a.csv", reporttest.Rootless))).Headline; got != "this may be misread" {
		t.Errorf("the headline is %q", got)
	}
}

func BenchmarkCSV(b *testing.B) {
	rows := strings.Repeat("GFSK,2402,4,5,1.2,3.0\n", 4) + "GFSK,2402,1.558,5,0.483,3.0\n"
	result := reporttest.Audit(b, "long.csv", reporttest.Heading+strings.Repeat(rows, 60_000))
	for b.Loop() {
		report.NewSummary().Add(result)
		if err := report.NewCSV(io.Discard, report.Options{}).Add(result); err != nil {
			b.Fatal(err)
		}
	}
}

func TestRoundingThatChangesNoVerdictTakesOneLine(t *testing.T) {
	if text := string(reporttest.Write(t, report.NewText, reporttest.Audit(t, "a.csv", reporttest.Unrounded))); strings.Count(text, "rounding/") != 1 {
		t.Errorf("got %s", text)
	}
	reporttest.WantInOrder(t, string(reporttest.Write(t, report.NewText, reporttest.Audit(t, "a.csv", reporttest.Flipped))), "verdict/wrong", "rounding/power", "rounding/result")
}

func TestDoubtsAndDismissalsAreShownAsSuch(t *testing.T) {
	result := reporttest.Doubt(reporttest.Audit(t, "a.csv", reporttest.Rootless))
	result.Findings[1].Dismissed = "asked already"
	reporttest.WantInOrder(t, string(reporttest.Write(t, report.NewText, result)), "for the reviewer: this may be misread", "aside", "dismissed (asked already)", "1 finding dismissed")
	reporttest.WantInOrder(t, string(reporttest.Write(t, report.NewCSV, result)), ",reviewer,,\n", ",lab,asked already,\n")
}

func TestASumCountsForTheStandingAndASafeDistanceDoesNot(t *testing.T) {
	summed := reporttest.Audit(t, "sum", reporttest.Sound)
	summed.Sums = []audit.Sum{{Value: 1.2, Limit: 1, Outcome: audit.Fails}}
	if got := report.StandingOf(summed); got.Share != 1.2 || !got.Thin || !strings.HasSuffix(report.Overview(summed), "sum 1.2 against 1") {
		t.Errorf("got %+v, %q", got, report.Overview(summed))
	}
	// 10 W of EIRP falls to 1 mW/cm² at √(10000 / 4π) = 28.21 cm.
	safe := reporttest.Audit(t, "safe", "Frequency (MHz),Max tune-up power (mW),Antenna gain (dBi),Limit (mW/cm2),Safe distance (cm)\n2437,1000,10,1.0,28.21\n")
	if got := report.StandingOf(safe); got.Share != 0 || got.Thin || report.Overview(safe) != "1 row, within the limit from 28.21 cm" {
		t.Errorf("got %+v, %q", got, report.Overview(safe))
	}
}
