package vocab

import (
	"slices"
	"testing"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
)

func TestAFigureMayBeOfAnotherThing(t *testing.T) {
	for text, want := range map[string]bool{
		"Max. output power: 7 dBm":                               false,
		"The maximum power of the EUT is declared to be 7 dBm":   false,
		"The lamp is dimmable. Its transmit power is 7 dBm":      false,
		"Power is 7 dBm, which we think is rather modest":        false,
		"The repeater has a maximum output power of 7 dBm":       true,
		"Test antenna gain: 7 dBi":                               true,
		"Repeater max. output power: 7 dBm":                      true,
		"The output power is 7 dBm for the repeater":             true,
		"The output power of the charger is 7 W":                 true,
		"The repeater is sold apart; the EUT transmits at 7 dBm": false,
	} {
		terms := Read(text, grid.Place{})
		at := slices.IndexFunc(terms, func(t Term) bool { return t.Kind == token.Number })
		if got := terms.MayBeOfAnother(at, at+2); got != want {
			t.Errorf("%q: %t, want %t", text, got, want)
		}
	}
}
