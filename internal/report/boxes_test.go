package report

import (
	"strings"
	"testing"

	"sarcheck/internal/filing"
)

func TestTheMentionMeantIsChosen(t *testing.T) {
	// The mention meant follows the caret.
	for line, figure := range map[string]Figure{
		"(^5 mW / 5 mm) × √2.48 = 1.6":        {Digits: "5", Role: filing.Used, Unit: "mW"},
		"(5 mW / ^5 mm) × √2.48 < 5":          {Digits: "5", Role: filing.Distance, Unit: "mm"},
		"9.6 / 5 × 1.57 = ^3.0 ≤ 3.0":         {Digits: "3.0", Role: filing.Result},
		"9.6 / 5 × 1.57 = ^3.0 <= 3.0":        {Digits: "3.0", Role: filing.Result},
		"Value 3.0 < ^3.0, as 3.0 is allowed": {Digits: "3.0", Role: filing.Limit},
		"^2 / 5 × 1.55 = 0.62, see note 2":    {Digits: "2", Role: filing.Used, Unit: "mW"},
		"10.35 and 0.35 give ^0.3, not 10.3":  {Digits: "0.3"},
	} {
		before, after, _ := strings.Cut(line, "^")
		if at, found := figure.mentionIn(before + after); !found || at != len(before) {
			t.Errorf("%s: offset %d, %v; want %d", line, at, found, len(before))
		}
	}
}
