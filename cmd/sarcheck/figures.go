package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// figureFlag is a flag that takes a figure, written as in a filing.
type figureFlag struct {
	name    string
	meaning filing.Meaning
	// dimensions are those that its unit may have.
	dimensions []filing.Dimension
	example    string
	// allows says which values in MHz, mW, mm, or as a factor, make sense.
	allows func(linear float64) bool
}

func between(low, high float64) func(float64) bool {
	return func(x float64) bool { return x >= low && x <= high }
}

var (
	frequencyFlag = figureFlag{"frequency", filing.Meaning{Role: filing.Frequency}, []filing.Dimension{filing.OfFrequency}, "2480MHz", between(0.001, 3e5)}
	powerFlag     = figureFlag{"power", filing.Meaning{Role: filing.Measured}, []filing.Dimension{filing.OfPower}, "8±1dBm or 4mW", between(1e-15, 1e9)}
	distanceFlag  = figureFlag{"distance", filing.Meaning{Role: filing.Distance, Unit: filing.MM}, []filing.Dimension{filing.OfLength}, "5mm", between(0, 1e6)}
	toleranceFlag = figureFlag{"tolerance", filing.Meaning{Role: filing.Tolerance, Unit: filing.DB}, []filing.Dimension{filing.OfRatio}, "1dB", between(1, 100)}
	gainFlag      = figureFlag{"gain", filing.Meaning{Role: filing.Gain, Unit: filing.DBi}, []filing.Dimension{filing.OfGain}, "2dBi", between(1e-8, 1e8)}
	lossFlag      = figureFlag{"loss", filing.Meaning{Role: filing.Loss, Unit: filing.DB}, []filing.Dimension{filing.OfRatio}, "1dB", between(1, 1e8)}
	dutyFlag      = figureFlag{"duty", filing.Meaning{Role: filing.Duty}, []filing.Dimension{filing.OfShare, filing.Pure}, "25%", between(1e-9, 1)}
)

// facts reads the flag's value. An empty one gives none.
func (f figureFlag) facts(text string) ([]filing.Fact, error) {
	if text == "" {
		return nil, nil
	}
	cell := quantity.ParseCell(text)
	var facts []filing.Fact
	if f.meaning.Role == filing.Duty && cell.Share > 0 {
		facts = []filing.Fact{{Meaning: f.meaning, Value: cell.Share, Decimals: 4}}
	} else if cell.Figure && len(cell.Quantities) == 1 {
		facts = new(quantity.Reader).Append(nil, cell.Quantities[0], f.meaning)
	}
	if len(facts) == 0 || !slices.Contains(f.dimensions, facts[0].Unit.Dimension()) || !f.allows(facts[0].Linear()) {
		return nil, fmt.Errorf("--%s %q is not a %[1]s that makes sense; write it like %[3]s", f.name, text, f.example)
	}
	for i := range facts {
		facts[i].Origin, facts[i].Evidence, facts[i].Basis = filing.Option, filing.ByLabel, filing.Reviewer
	}
	return facts, nil
}

var exposures = map[string]filing.Fact{
	"body":         vocab.Claim(filing.Tissue, int(exposure.Body), grid.Place{}),
	"head":         vocab.Claim(filing.Tissue, int(exposure.Body), grid.Place{}),
	"1g":           vocab.Claim(filing.Tissue, int(exposure.Body), grid.Place{}),
	"extremity":    vocab.Claim(filing.Tissue, int(exposure.Extremity), grid.Place{}),
	"10g":          vocab.Claim(filing.Tissue, int(exposure.Extremity), grid.Place{}),
	"general":      vocab.Claim(filing.Population, int(exposure.General), grid.Place{}),
	"occupational": vocab.Claim(filing.Population, int(exposure.Occupational), grid.Place{}),
}

// exposureFacts reads the values of --exposure.
func exposureFacts(names []string) ([]filing.Fact, error) {
	var facts []filing.Fact
	for _, name := range names {
		fact, ok := exposures[strings.ReplaceAll(strings.ToLower(name), "-", "")]
		if !ok {
			return nil, unknownName("--exposure value", name, slices.Sorted(maps.Keys(exposures)))
		}
		fact.Origin, fact.Evidence, fact.Basis = filing.Option, filing.ByLabel, filing.Reviewer
		facts = append(facts, fact)
	}
	return facts, nil
}
