package filing

import "strings"

// sideSeparator comes before the side in the label of an entry that has a Side fact.
const sideSeparator = ", "

// AtSide makes the entry that of one side of the device, whose name stands at a fact's place.
func (e *Entry) AtSide(name string, at Fact) {
	at.Role = Side
	e.Facts = append(e.Facts, at)
	e.Label = strings.TrimPrefix(e.Label+sideSeparator+strings.ReplaceAll(name, sideSeparator, " "), sideSeparator)
}

// ModeAndSide parts the label into the antenna and mode, and the side as the lab named it.
// The side is empty for an entry that is no cell of a matrix. The entries of one matrix share their Group.
func (e *Entry) ModeAndSide() (mode, side string) {
	if !e.Has(1 << Side) {
		return e.Label, ""
	}
	if cut := strings.LastIndex(e.Label, sideSeparator); cut >= 0 {
		return e.Label[:cut], e.Label[cut+len(sideSeparator):]
	}
	return "", e.Label
}
