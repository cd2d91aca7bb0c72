package comments

import (
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func TestOneNumberedCommentForEachCause(t *testing.T) {
	text := string(reporttest.Write(t, New, reporttest.Audit(t, "a.csv", reporttest.Flipped), reporttest.Audit(t, "b.csv", reporttest.Rootless)))
	reporttest.WantInOrder(t, text,
		"## a.csv", "does not hold", "\n1. **Limit exceeded.** Cell E3: ", "10 mW / 5 mm × √2.402 = 3.1 > 3.0", "As filed, 9.55 mW / 5 mm × 1.5498 = 2.96.",
		"\n\n   Please submit", "KDB 447498 D01 v06 4.3.1 a). (`verdict/wrong`)",
		"\n2. **Rounding.**", "## b.csv", "\n1. **Frequency term.**",
		"\n\n   | Place | Evaluation     | Printed | Due |\n   |-------|----------------|---------|-----|\n   | E2 ",
		"| a.csv |  | fail | fails | 2 |\n| b.csv |  | review | holds | 1 |")
	if strings.Count(text, "sqrt-f/omitted") != 1 {
		t.Error("one cause has several comments")
	}
}

func TestWhatIsForTheReviewerIsSetApart(t *testing.T) {
	foreign := reporttest.Audit(t, "foreign.csv", reporttest.Sound)
	foreign.Findings = []audit.Finding{{Rule: reporttest.Rule("method/unsupported"), Severity: audit.Warning,
		Place: grid.At(0, 2, 0), Row: audit.NoRow, Message: "this is under RSS-102"}}
	text := reporttest.Write(t, New, append(reporttest.Sparse(t), foreign, reporttest.Audit(t, "sound.csv", reporttest.Sound))...)
	forLabs, forReviewer, _ := strings.Cut(string(text), "# For the reviewer only")
	reporttest.WantInOrder(t, forLabs, "## odd.csv", "** The filing mixes two procedures.")
	reporttest.WantNone(t, forLabs, "locked", "foreign", "sound", "grant", "NaN", "Inf")
	reporttest.WantInOrder(t, forReviewer, "| sound.csv |  | pass | holds | 0 |", "locked.xlsx: The workbook is encrypted.",
		"foreign.csv", "At A2: this is under RSS-102.", "## Skipped", "lab/grant.pdf")
}

func TestHostileTextStaysText(t *testing.T) {
	text := string(reporttest.Write(t, New, reporttest.HostileResult(t)))
	reporttest.WantInOrder(t, text, "&lt;img src=x onerror=alert(1)>\\[a\\](b)\\*c\\*\\`d\\`\\|")
	reporttest.WantNone(t, text, "<img", "</", "[a]", "*c*", "`d`", "\x1b", "\u202e", "\n# e")
}

func TestEscape(t *testing.T) {
	for text, want := range map[string]string{
		"rf_exposure <5 mm & 3.1 > 3.0": "rf_exposure <5 mm & 3.1 > 3.0",
		"_a_ ~~b~~ $c$ &lt; \\":         `\_a\_ \~\~b\~\~ \$c\$ &amp;lt; \\`,
		"https://a.example WWW.b c@d.e": `https\://a.example WWW\.b c\@d.e`,
	} {
		if got := escape(text); got != want {
			t.Errorf("escape(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestParagraphOpensNoListOrQuotation(t *testing.T) {
	for text, want := range map[string]string{"-3 dBm": `\-3 dBm`, "  > 3.0": `\> 3.0`, "12. Mode": `12\. Mode`, "2.96 is": "2.96 is"} {
		if got := escapeParagraph(text); got != want {
			t.Errorf("escapeParagraph(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestReportIsNotTakenForAFiling(t *testing.T) {
	text := reporttest.Write(t, New, reporttest.Audit(t, "a.csv", reporttest.Flipped), reporttest.HostileResult(t))
	if !report.IsOwn(reporttest.Load(t, "comments.md", text)) {
		t.Error("IsOwn = false")
	}
}
