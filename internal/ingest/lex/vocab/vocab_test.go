package vocab

import (
	"strings"
	"testing"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

func conceptsOf(text string) Concepts { return Read(text, grid.Place{}).Sense().Concepts }

// An entry that the tokenizer splits otherwise than the table spells it would never match.
func TestEveryEntryCanBeRead(t *testing.T) {
	for entry, want := range dictionary.senses {
		if terms := Read(entry, grid.Place{}); len(terms) != 1 || terms[0].Sense != want {
			t.Errorf("%q reads as %+v", entry, terms)
		}
	}
}

func TestClassify(t *testing.T) {
	for _, test := range []struct {
		label string
		unit  filing.Unit
		want  string
	}{
		{"Channel", filing.MHz, "frequency (MHz)"},
		{"Bandwidth", filing.MHz, "ignore (MHz)"},
		{"Calc. thresholds", filing.NoUnit, "result"},
		{"Calculated threshold", filing.MW, "threshold (mW)"},
		{"Tune-up limit", filing.DBm, "tune-up-max (dBm)"},
		{"Rated power", filing.DBm, "nominal (dBm)"},
		{"Max. e.i.r.p.", filing.MW, "measured EIRP (mW)"},
		{"Greater of conducted and ERP", filing.MW, "power-used (mW)"},
		{"Source-based time-averaged power", filing.MW, "time-averaged (mW)"},
		{"Maximum allowable antenna gain", filing.DBi, "allowed-gain (dBi)"},
		{"Seperation", filing.NoUnit, "distance"},
		{"instance", filing.NoUnit, "unknown"},
		{"最大功率", filing.DBm, "measured (dBm)"},
	} {
		if got := Classify(conceptsOf(test.label), test.unit).String(); got != test.want {
			t.Errorf("%q is %s, want %s", test.label, got, test.want)
		}
	}
}

func TestVerdictDependsOnTheQuestion(t *testing.T) {
	for pair, want := range map[string]int{
		"SAR required?|No": filing.Passes, "SAR required?|Yes": filing.Fails, "SAR test|No": filing.Passes,
		"SAR test exclusion|Yes": filing.Passes, "SAR test exclusion|No": filing.Fails, "Result|Not required": filing.Passes,
		"Result|SAR test required": filing.Fails, "Result|Not exempt": filing.Fails, "Result|Compiles": filing.Passes,
	} {
		heading, answer, _ := strings.Cut(pair, "|")
		if got, ok := conceptsOf(answer).Verdict(conceptsOf(heading)); !ok || got != want {
			t.Errorf("%q under %q is %d (%t), want %d", answer, heading, got, ok, want)
		}
	}
}
