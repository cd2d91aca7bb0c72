package page

import (
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

// sample has, in path order, a filing that passes (f1), one to review (f2) and one that fails (f3).
func sample(t *testing.T) []*audit.Result {
	return []*audit.Result{
		reporttest.Audit(t, "lab/a.csv", reporttest.Sound+"\nModel XJ-9 & co\n"),
		reporttest.Audit(t, "lab/b.csv", reporttest.Rootless),
		reporttest.Audit(t, "lab/c.csv", reporttest.Flipped),
	}
}

func TestFilingsAreWorstFirstWithTheirArithmetic(t *testing.T) {
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, sample(t)...)),
		"default-src &#39;none&#39;", "<b>c.csv</b>", "103%", "<b>b.csv</b>", "63%", "<b>a.csv</b>", "40%",
		`<article id="f3"`, `href="#f3-p1-1-E3"`, "9.55 mW / 5 mm × 1.5498 = 2.96", "10 mW / 5 mm × √2.402 = 3.1 &gt; 3.0", "KDB 447498 D01 v06 4.3.1 a)",
		// 2.96/3 of 300 across, and just over the line that is 100 from the top.
		`<use href="#failing" x="296" y="95"/>`, `<td id="f3-p1-1-E3"`, `class="marked error">2.96`, `href="#f3-c`, "Not checked by sarcheck")
}

func TestConclusionFCCIDAndSkippedFilesAreShown(t *testing.T) {
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, reporttest.Paged(t, "a.txt", reporttest.Rootless))),
		"Conclusion holds</span> · FCC ID 2AXYZ-HS1", "Skipped", "grant.pdf", "<b>Conclusion holds.</b>", ">page 2, table 1, row 3</a>")
}

func TestAFilingSaysWhatWasCheckedAndOnWhatPremises(t *testing.T) {
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, reporttest.Audit(t, "a.csv", reporttest.Sound))),
		"What was checked", `Results <span class="badge">passed`, `Sums <span class="badge">not checked`, "The filing has no sum.",
		"<b>4 mW</b> 6.02 dBm", ">stated<", ">C2</a>", "<b>2402 MHz</b>", ">B2</a>", "<b>5 mm</b>", ">D2</a>")
}

func TestDoubtsAreSetApartAndHarmlessRoundingHasOneLine(t *testing.T) {
	text := string(reporttest.Write(t, New, reporttest.Doubt(reporttest.Audit(t, "a.csv", reporttest.Unrounded))))
	reporttest.WantInOrder(t, text, "For you to settle", "This may be misread.", "For the lab", "<summary>", "2 figures not rounded as prescribed, which changes no verdict.")
	if cards := strings.Count(text, `class="panel cause`); cards != 2 {
		t.Errorf("%d cards, want one for the doubt and one for the rounding", cards)
	}
}

func TestAFilingThatFailsOnlyByItsSumIsRankedAndPlottedAsFailing(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Sound)
	result.Sums = []audit.Sum{{Label: "Wi-Fi + LTE", Reported: "0.5", Value: 1.2, Limit: 1, Outcome: audit.Fails, Working: "0.5 + 0.7 = 1.2 > 1"}}
	// The other filing's worst row is at 83%, and this one's at 40%. 0.5 is 150 of 300 across.
	near := reporttest.Audit(t, "b.csv", reporttest.Heading+"GFSK,2402,8,5,2.5,3.0\n")
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, result, near)),
		"<b>a.csv</b>", "120%", "<b>b.csv</b>", `<use href="#failing" x="150"`, "Sums of transmitters", "0.5 &#43; 0.7 = 1.2 &gt; 1")
}

func TestRowsByModeAndSideAreAMatrixTheWayRoundThatTheLabPrintedIt(t *testing.T) {
	// Four results, on lines 2, 2, 3 and 3.
	for labels, want := range map[[4]string][]string{
		{"BT Back", "BT Top", "WLAN Back", "WLAN Top"}: {"<th>Mode<th>Back<th>Top<tbody>", "BT 2402 MHz", ">1.2<", ">0.6<", "WLAN 2402 MHz", ">2.5<", `class="fails"`, ">3.1<"},
		{"BT Back", "WLAN Back", "BT Top", "WLAN Top"}: {"<th>Side<th>BT 2402 MHz<th>WLAN 2402 MHz<tbody>", ">Back", ">1.2<", ">0.6<", ">Top", ">2.5<", ">3.1<"},
	} {
		result := reporttest.Audit(t, "a.csv", reporttest.Heading+"a,2402,4,5,1.2,3.0\nb,2402,4,10,0.6,3.0\nc,2402,8,5,2.5,3.0\nd,2402,10,5,3.1,3.0\n")
		for i, label := range labels {
			row := &result.Rows[i]
			mode, side, _ := strings.Cut(label, " ")
			row.Entry.Label, row.Place = mode, grid.At(0, 2+i/2, i%2)
			row.Entry.AtSide(side, filing.Fact{})
		}
		reporttest.WantInOrder(t, string(reporttest.Write(t, New, result)), want...)
	}
}

func TestLongGridIsTrimmedAroundItsFindings(t *testing.T) {
	sound := strings.Repeat("GFSK,2402,4,5,1.2,3.0\n", 1000)
	result := reporttest.Audit(t, "a.csv", reporttest.Heading+sound+"8DPSK,2402,9.55,5,2.96,3.0\n"+sound)
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, result)),
		"Trimmed to the 100 of 2001 rows", "of 2002 lines", "<th>6<", "lines left out", "<th>1001<", `id="f1-p1-1-E1002"`, "<th>1003<", "999 lines left out")
}

func TestManyFindingsAreCounted(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Heading+strings.Repeat("GFSK,2402,4,5,0.8,3.0\n", 500))
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, result)), "499 more findings", "475 more are not listed")
}

func TestWideGridKeepsItsFaultyColumns(t *testing.T) {
	var b grid.Builder
	for column := range 100 {
		b.Add(1, column, "x")
	}
	columns, omitted := keptColumns(b.Sheet(), []int{0}, []int{3, 90})
	if len(columns) != 41 || columns[40] != 90 || omitted != 59 {
		t.Errorf("columns %v, %d omitted", columns, omitted)
	}
}

func TestMergesAndHiddenCellsAreShown(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Heading+"GFSK,2402,4,5,1.2,3.0\n,2480,4,5,1.3,3.0\nA remark\n")
	result.Book.Sheets[0].Merges = []grid.Merge{{FirstLine: 2, LastLine: 3}}
	result.Book.Sheets[0].HiddenColumns = map[int]bool{5: true}
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, result)),
		"<th>F (hidden)", `<td rowspan="2">GFSK`, "<th>3<td id=\"f1-p1-1-B3\"", `<td colspan="6" class="prose">A remark`)
}

func TestResultsMayLackParts(t *testing.T) {
	text := string(reporttest.Write(t, New, reporttest.Sparse(t)...))
	reporttest.WantInOrder(t, text, "The workbook is encrypted.", "The filing mixes two procedures.")
	text, _, _ = strings.Cut(text, "<script")
	reporttest.WantNone(t, text, "NaN", "Inf", "ZgotmplZ")
}

func TestHostileTextStaysText(t *testing.T) {
	text := string(reporttest.Write(t, New, reporttest.HostileResult(t)))
	reporttest.WantNone(t, text, "<img", "</noscript></script>", `("x")`, "\x1b", "\u202e")
}

func TestPercentDoesNotRoundOntoTheLimit(t *testing.T) {
	for share, want := range map[float64]string{0: "0%", 0.001: "<1%", 0.4: "40%", 0.999: "<100%", 1: "100%", 1.001: ">100%", 1e300: ">9999%"} {
		if got := percent(share); got != want {
			t.Errorf("percent(%v) = %q, want %q", share, got, want)
		}
	}
}

func TestPageIsNotTakenForAFiling(t *testing.T) {
	if !report.IsOwnFile(reporttest.Save(t, "report.html", reporttest.Write(t, New, sample(t)...))) {
		t.Error("the page is not recognised")
	}
	if report.IsOwnFile(reporttest.Save(t, "other.html", []byte("<!doctype html><title>sarcheck</title>"))) {
		t.Error("another page is taken for a report")
	}
}
