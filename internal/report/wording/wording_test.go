package wording

import (
	"strings"
	"testing"

	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func TestSentence(t *testing.T) {
	for message, want := range map[string]string{
		"": "", "no distance is stated": "No distance is stated.", "eMTC fails": "eMTC fails.",
		"π/4-DQPSK fails.": "π/4-DQPSK fails.", "did you mean calc?": "Did you mean calc?",
	} {
		if got := Sentence(message); got != want {
			t.Errorf("Sentence(%q) = %q, want %q", message, got, want)
		}
	}
}

func TestLineIsCutBetweenCharacters(t *testing.T) {
	if got := Line(strings.Repeat("±", 1001)); got != strings.Repeat("±", 1000)+"…" {
		t.Errorf("got %q", got)
	}
}

func TestWrongVerdictBorrowsTheArithmeticOfItsSlip(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Flipped)
	filed, strict := Arithmetic(result, report.Causes(result)[0].Lead)
	if filed != "9.55 mW / 5 mm × 1.5498 = 2.96" || strict != "10 mW / 5 mm × √2.402 = 3.1 > 3.0" {
		t.Errorf("filed %q, strict %q", filed, strict)
	}
}
