package application

import (
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/filing"
)

// Mark says how a figure or a cell stands to the evaluation.
type Mark uint8

// The marks. A cell has the highest of its figures'.
const (
	// Unfilled is a cell for which its paper says nothing.
	Unfilled Mark = iota
	// NotCompared is a figure for which the evaluation has no counterpart, or one of another kind.
	NotCompared
	// Evaluated is one of the evaluation's own figures.
	Evaluated
	// Agrees is a figure that the evaluation is at least as cautious as.
	Agrees
	// Doubtful is one that would disagree, if it and the evaluation are read rightly.
	Doubtful
	Disagrees
)

// String is the mark's id in JSON.
func (m Mark) String() string {
	return [...]string{"unfilled", "not-compared", "evaluated", "agrees", "doubtful", "disagrees"}[m]
}

// Table sets what was evaluated beside what the other papers say: a line for each radio, and a column for each paper.
type Table struct {
	// Columns have the evaluations first. Letters, photographs and copies have none.
	Columns []Column
	Lines   []Line
}

// Column is one paper's.
type Column struct {
	// Title is "Evaluation", "Test report", "Grant" and so on.
	Title string
	// Paper is nil for the evaluation of an application that has none.
	Paper *Paper
}

// Line is one radio's, with a cell for each column.
type Line struct {
	*Radio
	Cells []Cell
}

// Cell is what one paper says of one radio.
type Cell struct {
	Mark    Mark
	Figures []Figure
}

// Figure is one statement in a cell.
type Figure struct {
	// Text is ready to show: "9.21 dBm peak", "20 cm", "tested", "not evaluated".
	Text string
	Mark Mark
	// Quote has no Paper for a statement that stands nowhere, such as "not evaluated".
	Quote
}

const evaluationTitle = "Evaluation"

// columnTitles are in the order of the columns.
var columnTitles = []struct {
	kind  filing.PaperKind
	title string
}{
	{filing.SARReport, "SAR report"}, {filing.TestReport, "Test report"}, {filing.Grant, "Grant"},
	{filing.TuneUpPaper, "Tune-up"}, {filing.AntennaSheet, "Antenna"}, {filing.Manual, "Manual"},
}

// Table is the one view of the application that every report draws.
func (a *Application) Table() Table {
	var t Table
	papers := a.distinct()
	for _, p := range papers {
		if p.Result != nil && (len(p.Result.Rows) > 0 || !p.supports()) {
			t.Columns = append(t.Columns, Column{evaluationTitle, p})
		}
	}
	if len(t.Columns) == 0 {
		t.Columns = []Column{{Title: evaluationTitle}}
	}
	for _, kind := range columnTitles {
		for _, p := range papers {
			if p.Kind == kind.kind {
				t.Columns = append(t.Columns, Column{kind.title, p})
			}
		}
	}
	for _, radio := range a.Radios {
		line := Line{Radio: radio}
		for i, column := range t.Columns {
			switch {
			case i == 0 && !radio.Evaluated():
				line.Cells = append(line.Cells, cellOf([]Figure{radio.absence}))
			case column.Title == evaluationTitle:
				line.Cells = append(line.Cells, cellOf(radio.evaluatedIn(column.Paper)))
			default:
				line.Cells = append(line.Cells, cellOf(radio.statedIn(column.Paper)))
			}
		}
		t.Lines = append(t.Lines, line)
	}
	return t
}

// IsFilled reports whether a column has anything in it.
func (t Table) IsFilled(column int) bool {
	return slices.ContainsFunc(t.Lines, func(line Line) bool { return len(line.Cells[column].Figures) > 0 })
}

func cellOf(figures []Figure) Cell {
	cell := Cell{Figures: figures}
	for _, figure := range figures {
		cell.Mark = max(cell.Mark, figure.Mark)
	}
	return cell
}

// evaluatedIn gives the inputs of the radio's row with the highest power in a filing.
func (r *Radio) evaluatedIn(p *Paper) []Figure {
	rows := r.rowsIn(p)
	if len(rows) == 0 {
		return nil
	}
	row := strongest(rows)
	var figures []Figure
	for _, in := range comparedInputs {
		if premise, ok := row.premise(in); ok {
			if in == filing.PowerInput {
				premise.Value = row.beforeDuty()
			}
			text := row.text(premise)
			if premise.Origin == filing.Correction {
				text += " (reviewer)"
			}
			figures = append(figures, Figure{text, Evaluated, row.quote(premise)})
		}
	}
	if len(figures) == 0 {
		return []Figure{{"evaluated", Evaluated, Quote{Paper: p, Place: row.Place}}}
	}
	return figures
}

// statedIn gives a paper's claims on the radio, or with none that it tests or grants the radio.
func (r *Radio) statedIn(p *Paper) []Figure {
	var figures []Figure
	for _, claim := range r.Claims {
		if claim.Paper == p {
			figures = append(figures, Figure{claim.Text(), claim.Mark, claim.Quote()})
		}
	}
	for _, source := range r.Sources {
		if source.Paper == p && len(figures) == 0 {
			figures = append(figures, Figure{source.verb(), NotCompared, source})
		}
	}
	if len(figures) == 0 && p.lacksDistance != Unfilled && r.Evaluated() {
		return []Figure{{"no distance", p.lacksDistance, Quote{Paper: p}}}
	}
	return figures
}

// verb is what the quoted paper does to a transmitter.
func (q Quote) verb() string {
	if q.Paper.Kind == filing.Grant {
		return "granted"
	}
	return "tested"
}

// text is an input of the row, with its unit.
func (row Row) text(premise filing.Premise) string {
	switch premise.Input {
	case filing.PowerInput:
		text := powerText(premise.Value)
		if plane := row.plane(); plane != filing.Conducted {
			text += " " + plane.String()
		}
		return text
	case filing.GainInput:
		return decibels(premise.Value) + " dBi"
	}
	return distanceText(premise.Value)
}

// powerText is in dBm, in which powers of any size can be set side by side.
func powerText(milliwatts float64) string { return decibels(toDecibels(milliwatts)) + " dBm" }

func decibels(value float64) string { return digits.Exact(roundTo(value, 2)) }

func distanceText(millimetres float64) string {
	const leastInCentimetres = 100
	if millimetres >= leastInCentimetres {
		return digits.Brief(millimetres/10) + " cm"
	}
	return digits.MM(millimetres)
}
