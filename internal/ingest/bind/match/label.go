package match

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/memo"
)

// labelName is what a label says of its transmitter.
type labelName struct {
	cellular.Name
	unknownPlan bool
}

var namedBy = memo.Of(func(label string) labelName {
	return labelName{cellular.Parse(label), vocab.Read(label, grid.Place{}).NamesUnknownPlan()}
})

// readLabel records the cellular bands and time slots that the entry's label names, and whether its channel plan is known.
func (s *subject) readLabel() {
	entry := s.entry
	if entry.Label == "" {
		return
	}
	name := namedBy(entry.Label)
	entry.UnknownPlan = name.unknownPlan
	if entry.Scope.Radio&exposure.Cellular == 0 && entry.Scope.Radio != 0 {
		return
	}
	entry.Slots = uint8(name.Slots)
	// A bare "Band 4" is a cellular one only at a cellular frequency.
	if name.Bands != 0 && (name.Certain || entry.Scope.Radio == exposure.Cellular || exposure.AllCellularBands.Holding(s.Frequency) != 0) {
		entry.Cellular = name.Bands
	}
}
