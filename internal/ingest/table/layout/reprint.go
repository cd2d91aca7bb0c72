package layout

import (
	"math"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// shortestAxis is how many steps make a row the axis of a threshold table.
const shortestAxis = 3

// axisCell is a distance or frequency along the top of a threshold table.
type axisCell struct {
	column int
	fact   filing.Fact
}

// Reprint reads a copy of a published table of thresholds by frequency and
// distance, either way round, under any lines of heading.
func (f *Finder) Reprint(start, limit int) (reprint filing.Reprint, end int, ok bool) {
	if !f.mayStart(start, limit) {
		return reprint, 0, false
	}
	top := start
	axis := f.axisOf(top)
	for axis == nil {
		if top == start+2 || top+1 == f.end || f.countFigures(f.sheet.Row(top)) > 0 {
			return reprint, 0, false
		}
		top++
		axis = f.axisOf(top)
	}
	reprint.Place = f.placeOf(start)
	for end = top + 1; end < f.end && f.axisOf(end) == nil && (f.readReprintRow(&reprint, axis, f.sheet.Row(end)) || f.isSideHeading(end, axis)); {
		end++
	}
	return reprint, end, len(reprint.Cells) > 0
}

// isSideHeading recognises the "SAR Test Exclusion Threshold (mW)" that stands halfway down the rows, on a line of its own.
func (f *Finder) isSideHeading(i int, axis []axisCell) bool {
	return f.sheet.Row(i).Len() == 1 && i+1 < f.end && f.axisOf(i+1) == nil && f.countFigures(f.sheet.Row(i+1)) == len(axis)+1 &&
		f.sheet.Row(i+1).Line <= f.sheet.Row(i).Line+2 && f.countFigures(f.sheet.Row(i-1)) == len(axis)+1
}

// tableFrequencies head the published tables. No channel list has three of them.
var tableFrequencies = []float64{150, 300, 450, 835, 900, 1500, 1900, 2450, 3500, 3600, 5200, 5400, 5800}

// axisOf reads a row of evenly spaced distances, or of the published frequencies.
func (f *Finder) axisOf(i int) []axisCell {
	row := f.sheet.Row(i)
	if row.Len() < shortestAxis {
		return nil
	}
	var axis []axisCell
	distances, frequencies := true, true
	for j := range row.Len() {
		cell := row.Cell(j)
		q, ok := f.axisFigure(cell.Text)
		if !ok {
			if f.figures.Cell(cell.Text).Any(vocab.TuneUp, vocab.Gain, vocab.Measured) {
				return nil // a device's own figures
			}
			continue
		}
		q.Place = grid.At(f.index, row.Line, cell.Column)
		fact := f.figures.Append(nil, q, filing.Meaning{Role: filing.Distance, Unit: filing.MM})[0]
		if q.Unit == filing.NoUnit && len(axis) > 0 {
			fact.Unit = axis[0].fact.Unit
		} else if q.Unit == filing.NoUnit && q.Value == 0.5 {
			fact.Unit = filing.CM
		}
		frequencies = frequencies && slices.Contains(tableFrequencies, q.Value)
		distances = distances && fact.Unit.Dimension() == filing.OfLength && math.Mod(fact.Linear(), 5) == 0 && fact.Linear() > 0
		if n := len(axis); n > 0 {
			step := math.Abs(fact.Linear() - axis[n-1].fact.Linear())
			distances = distances && (step == 5 || step == 10 || step == 0 && axis[n-1].fact.Marks&filing.Bound != 0)
		}
		if !distances && !frequencies {
			return nil
		}
		axis = append(axis, axisCell{cell.Column, fact})
	}
	if len(axis) < shortestAxis {
		return nil
	}
	for j := range axis {
		if frequencies {
			axis[j].fact.Meaning = filing.Meaning{Role: filing.Frequency, Unit: filing.MHz}
		}
	}
	return axis
}

// axisFigure also finds the figure in a heading such as "At separation distance of 5 mm".
func (f *Finder) axisFigure(text string) (quantity.Quantity, bool) {
	if value, decimals, ok := token.Plain(text); ok {
		return quantity.Quantity{Amount: quantity.Amount{Value: value, Decimals: decimals}}, true
	}
	cell := f.figures.Cell(text)
	if len(cell.Quantities) != 1 || cell.Quantities[0].Form != quantity.Single || !cell.Figure && cell.Unit() != filing.MM {
		return quantity.Quantity{}, false
	}
	return cell.Quantities[0], true
}

// readReprintRow takes a row's clean cells and reports whether the row is the table's, if only as scan debris.
func (f *Finder) readReprintRow(reprint *filing.Reprint, axis []axisCell, row grid.Row) bool {
	across := filing.Meaning{Role: filing.Frequency}
	if axis[0].fact.Role == filing.Frequency {
		across = filing.Meaning{Role: filing.Distance, Unit: filing.MM}
	}
	var side *filing.Fact
	var cells []filing.ReprintCell
	figures := 0
	for j := range row.Len() {
		cell := row.Cell(j)
		parsed := f.figures.Cell(cell.Text)
		if !parsed.Figure {
			continue
		}
		figures++
		q := parsed.Quantities[0]
		q.Place = grid.At(f.index, row.Line, cell.Column)
		if len(parsed.Quantities) > 1 || strings.Contains(cell.Text, " ") && q.Unit == filing.NoUnit && q.Bound == 0 && q.Value > 6000 {
			continue
		}
		if at := slices.IndexFunc(axis, func(a axisCell) bool { return a.column == cell.Column }); at >= 0 {
			cells = append(cells, filing.ReprintCell{Distance: axis[at].fact, Threshold: f.figures.Fact(q.Amount, filing.Meaning{Role: filing.Threshold, Unit: filing.MW})})
		} else if side == nil {
			if across.Role == filing.Frequency && q.Unit == filing.NoUnit && (axis[0].fact.Marks&filing.Bound != 0 || axis[0].fact.Linear() >= 50) {
				q.Unit = filing.MHz // Appendix C goes down to 0.01 MHz
			}
			fact := f.figures.Fact(q.Amount, across)
			side = &fact
		}
	}
	for _, cell := range cells {
		if side == nil {
			break
		}
		if cell.Frequency = *side; side.Role == filing.Distance {
			cell.Frequency, cell.Distance = cell.Distance, *side
		}
		reprint.Cells = append(reprint.Cells, cell)
	}
	return figures > 1 || figures == 0 && row.Len() == 1 && isUnit(row.Cell(0).Text)
}
