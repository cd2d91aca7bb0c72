// Package styled writes runs of raised, lowered, struck-out and symbol-font text as the plain text of a cell.
package styled

import (
	"strings"

	"sarcheck/internal/grid"
)

// FaultStruck is the grid.Detail fault of a cell with a struck-out figure.
const FaultStruck = "has a struck-out figure"

// Level is where a run stands on its line.
type Level uint8

// The levels of text.
const (
	Baseline Level = iota
	Raised
	Lowered
)

// LevelNamed reads the vertAlign value of a workbook or Word document.
func LevelNamed(name string) Level {
	switch name {
	case "superscript":
		return Raised
	case "subscript":
		return Lowered
	}
	return Baseline
}

// Run is a stretch of text in one style.
type Run struct {
	Text               string
	Level              Level
	Struck, Underlined bool
}

// underlinedSigns are how ±, ≤ and ≥ are typed without a symbol font.
var underlinedSigns = map[string]string{"+": "±", "<": "≤", ">": "≥"}

// signs returns the run's text, with a lone underlined sign as it is meant.
func (r Run) signs() string {
	if bare := strings.TrimSpace(r.Text); r.Underlined && underlinedSigns[bare] != "" {
		return strings.Replace(r.Text, bare, underlinedSigns[bare], 1)
	}
	return r.Text
}

// Join leaves out what is struck out, unless nothing else would be left.
// struckFigure reports whether a digit, point or sign is struck out.
func Join(runs []Run) (text string, struckFigure bool) {
	var kept, stretch, struck strings.Builder
	level := Baseline
	for i, run := range runs {
		if i > 0 && runs[i-1].Underlined || i+1 < len(runs) && runs[i+1].Underlined {
			run.Underlined = false // the whole phrase is underlined, not the sign
		}
		switch {
		case run.Struck:
			struck.WriteString(run.Text)
			continue
		case run.Level != level && run.Text != "":
			kept.WriteString(level.spell(stretch.String()))
			stretch.Reset()
			level = run.Level
		}
		stretch.WriteString(run.signs())
	}
	text, removed := kept.String()+level.spell(stretch.String()), struck.String()
	if removed != "" && strings.TrimSpace(text) == "" {
		text = removed
	}
	isSign := strings.TrimSpace(removed) != "" && strings.Trim(removed, " .,+-−±") == ""
	return text, HasDigit(removed) || isSign && HasDigit(text)
}

func (l Level) spell(text string) string {
	switch l {
	case Raised:
		return grid.Superscript(text)
	case Lowered:
		return Subscript(text)
	}
	return text
}

// Subscript writes lowered digits as ₀ to ₉, so that the note mark in 8₁ does not make 81.
func Subscript(lowered string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return r - '0' + '₀'
		}
		return r
	}, lowered)
}

// HasDigit reports whether text holds any of 0 to 9.
func HasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
