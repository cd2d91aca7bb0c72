package letter

import (
	"strings"
	"testing"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report/reporttest"
)

func textOf(result *audit.Result) string { return ForFiling(nil, result).Text() }

func TestRoundingThatChangesNoVerdictIsOneShortComment(t *testing.T) {
	// 4 mW gives 1.24, which is left with two decimals.
	result := reporttest.Paged(t, "labs/acme/a.pdf", reporttest.Unrounded+"LE,2402,4,5,1.24,3.0\n")
	if comments := ForFiling(nil, result).Comments; len(comments) != 1 {
		t.Fatalf("the comments are %+v", comments)
	}
	text := textOf(result)
	reporttest.WantInOrder(t, text, "FCC ID 2AXYZ-HS1, a.pdf\n", "holds", "3 results are not rounded as prescribed, which changes no verdict.",
		"Page 2, table 1, row 2 (GFSK 2402 MHz), for example: as filed, 1.558 mW / 5 mm × 1.5498 = 0.483; as prescribed, 2 mW / 5 mm × √2.402 = 0.6",
		"Please round the power", ", and round the result", "KDB 447498 D01 v06 4.3.1 a)")
	reporttest.WantNone(t, text, "acme", "|", "0.424")
}

func TestRoundingThatTurnsAVerdictIsTabled(t *testing.T) {
	text := textOf(reporttest.Audit(t, "a.csv", reporttest.Flipped+"LE,2402,9.6,5,2.98,3.0\nLE 2M,2402,1.558,5,0.483,3.0\n"))
	reporttest.WantInOrder(t, text, "does not hold", "1. Limit exceeded. ", "2. Rounding. ", "| E3    | 8DPSK 2402 MHz | 2.96    | 3.1 |", "| E4 ",
		"One further result is not rounded as prescribed, which changes no verdict.")
}

func TestNoLabIsAskedToPrintZero(t *testing.T) {
	// 0.3 mW / 5 mm × √2.402 is 0.093, and 0.06 without the root.
	if l := ForFiling(nil, reporttest.Audit(t, "a.csv", reporttest.Heading+"GFSK,2402,0.3,5,0.093,3.0\n")); len(l.Comments) > 0 {
		t.Errorf("the letter is %s", l.Text())
	}
	text := textOf(reporttest.Audit(t, "a.csv", reporttest.Heading+"GFSK,2402,0.3,5,0.060,3.0\n"))
	reporttest.WantInOrder(t, text, "Frequency term.", "0.3 mW / 5 mm × √2.402 = 0.09299")
	// The first is outside step a), and nothing explains the second.
	text += textOf(reporttest.Audit(t, "a.csv", reporttest.Heading+"NFC,13.56,0.3,5,0.007,3.0\nGFSK,2402,0.3,5,0.77,3.0\n"))
	reporttest.WantInOrder(t, text, "power 0.3 mW ≤ ")
	reporttest.WantNone(t, text, " 0 mW", "= 0.0 ", "0.0.")
}

func TestUnverifiedConstantsStayWithTheReviewer(t *testing.T) {
	const heading = "RSS-102 Issue 5\nMHz,Tune-up (mW),Distance (mm),"
	if l := ForFiling(nil, reporttest.Audit(t, "a.csv", heading+"Exempt\n2450,40,20,Yes\n")); len(l.Comments) != 0 || len(l.Papers[0].Asides) != 1 {
		t.Errorf("the letter is %s", l.Text())
	}
	reporttest.WantInOrder(t, textOf(reporttest.Audit(t, "a.csv", heading+"Limit (mW)\n2450,40,20,30\n")), "> 30 mW (Issue 5 Table 1).")
	if got := withoutCaveat("a; b (c) > 1 (the factor is unverified), so"); got != "a; b (c) > 1, so" {
		t.Errorf("withoutCaveat = %q", got)
	}
}

func TestRecurringFaultIsStatedOnce(t *testing.T) {
	comment := ForFiling(nil, reporttest.Audit(t, "a.csv", reporttest.Rootless)).Comments[0]
	if len(comment.Statements) != 1 {
		t.Errorf("the statements are %q", comment.Statements)
	}
	reporttest.WantInOrder(t, comment.Text(), "Cell E3 (8DPSK 2402 MHz): 1.2 ", "| E2    | GFSK 2402 MHz  | 0.8     | 1.2 |", "| E3    | 8DPSK 2402 MHz | 1.2     | 1.9 |")
}

func TestOneMessageNamesAllItsPlaces(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Heading+strings.Repeat("GFSK,2402,4,5,0.8,3.0\n", 250))
	reporttest.WantInOrder(t, textOf(result), "Cells E2, E3, ", "E21: 0.8 ", "Likewise: E22, E23,", "E201, and 50 further findings.")
}

func TestFailingRowsAreTabledWithTheirArithmetic(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Heading+"GFSK,2402,10,5,3.1,3.0\nLE,2402,20,5,6.2,3.0\n")
	reporttest.WantInOrder(t, textOf(result), "| 3.1     | 10 mW / 5 mm × √2.402 = 3.1 > 3.0 |", "| 6.2     | 20 mW / 5 mm × √2.402 = 6.2 > 3.0 |")
}

func TestDoubtStaysWithTheReviewerAndWithholdsTheConclusion(t *testing.T) {
	result := reporttest.Doubt(reporttest.Audit(t, "a.csv", reporttest.Rootless))
	if l := ForFiling(nil, result); len(l.Papers[0].Asides) != 1 || len(l.Comments) != 1 {
		t.Errorf("%d asides and %d comments", len(l.Papers[0].Asides), len(l.Comments))
	}
	reporttest.WantNone(t, textOf(result), "misread", "holds", "by hand", "confirmed")
}

func TestOnlyABrokenFormulaIsUnreadableToTheLab(t *testing.T) {
	text := textOf(reporttest.Audit(t, "a.csv", reporttest.Heading+"GFSK,2402,4,5,1.2,3.0\nLE,2402,#DIV/0!,5,1.2,3.0\nLE,2402,4,5 mm or so 7,1.2,3.0\n"))
	reporttest.WantInOrder(t, text, "Unreadable figure", "C3")
	reporttest.WantNone(t, text, "D4")
}

func TestMissingToleranceDoesNotTellTheLabItsHeadroom(t *testing.T) {
	const heading = "Mode,Frequency (MHz),Power (mW),Distance (mm),Result,Limit\n"
	text := textOf(reporttest.Audit(t, "a.csv", heading+"GFSK,2402,4,5,1.2,3.0\n"))
	reporttest.WantInOrder(t, text, "The conclusion holds", "Tune-up tolerance. No tolerance is stated, so")
	reporttest.WantNone(t, text, "dB", "Cell")
	reporttest.WantInOrder(t, textOf(reporttest.Audit(t, "a.csv", heading+"GFSK,2402,9,5,2.8,3.0\n")), "cannot be confirmed", "so near its limit")
}

func TestRuleOfANewFamilyGetsAComment(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Sound)
	rule := &audit.Rule{ID: "antenna/spacing", Correction: "State the spacing."}
	result.Findings = []audit.Finding{{For: audit.Lab, Rule: rule, Severity: audit.Warning, Row: audit.NoRow, Message: "no spacing is given"}}
	reporttest.WantInOrder(t, textOf(result), "cannot be confirmed", "Antenna. No spacing is given.\n\n   Please state the spacing.")
}

func TestPaperIsNamedOnce(t *testing.T) {
	label := &application.Paper{Path: "a/label.txt"}
	a := &application.Application{Papers: []*application.Paper{{Path: "a/grant.txt"}, label}}
	a.Findings = []application.Finding{{Paper: label, Finding: audit.Finding{For: audit.Lab, Rule: reporttest.Rule("exhibit/identity"),
		Severity: audit.Warning, Row: audit.NoRow, Message: "label.txt gives another FCC ID"}}}
	reporttest.WantInOrder(t, ForApplication(nil, a).Text(), "1. FCC ID. label.txt gives another FCC ID.")
}
