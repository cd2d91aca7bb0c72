package match

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/vocab"
)

// readLabel records the cellular bands and time slots that the entry's label names, and whether its channel plan is known.
func (s *subject) readLabel() {
	entry := s.entry
	if entry.Label == "" {
		return
	}
	if entry.Label != s.label {
		s.label, s.name = entry.Label, cellular.Parse(entry.Label)
		s.unknownPlan = vocab.Read(entry.Label, entry.Place).NamesUnknownPlan()
	}
	entry.UnknownPlan = s.unknownPlan
	if entry.Scope.Radio&exposure.Cellular == 0 && entry.Scope.Radio != 0 {
		return
	}
	entry.Slots = uint8(s.name.Slots)
	// A bare "Band 4" is a cellular one only at a cellular frequency.
	if s.name.Bands != 0 && (s.name.Certain || entry.Scope.Radio == exposure.Cellular || exposure.AllCellularBands.Holding(s.Frequency) != 0) {
		entry.Cellular = s.name.Bands
	}
}
