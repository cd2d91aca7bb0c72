package matrix_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/ingesttest"
)

func TestCases(t *testing.T) { ingesttest.RunCases(t) }

func TestAnyArrangementEndsInPlacedRowsOrQuestions(t *testing.T) {
	texts := strings.Split("Front|Back (5 mm)|Edge 1|Top|Position A|Mode|WLAN|Main|Frequency (MHz)|2462|Tune-up (mW)|8|Distance (mm)|5|60|Result|2.5|196 mW|"+
		"> 50 mm|N/A|Yes|No|Test|✓|Limit|3.0|H (A/m)|0.3|V/m|µT|#REF!|No.|Pth (mW)|||||", "|")
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var csv strings.Builder
		for range 2 + random.IntN(7) {
			for range 1 + random.IntN(6) {
				csv.WriteString(texts[random.IntN(len(texts))] + ",")
			}
			csv.WriteString("\n")
		}
		f, err := ingesttest.TryRead(csv.String())
		if err != nil {
			continue // all blank
		}
		for _, entry := range f.Evaluations {
			if _, side := entry.ModeAndSide(); !entry.Place.Known() || entry.Has(1<<filing.Side) && side == "" {
				t.Fatalf("%q has no place, or no name for its side, in\n%s", entry.Label, &csv)
			}
		}
	}
}
