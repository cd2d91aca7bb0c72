package table

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
)

// recorder reads a region's records one after another.
type recorder struct {
	*Reader
	*region
	parts []part
	// cells are those of the record in hand, and current the same with each blank that continues a cell above filled in.
	cells, current []layout.Cell
	inHand         int
	entry          filing.Entry
	// hasFrequency is set when a column gives it, so that labels need not.
	hasFrequency bool
	// severalFrequencies is set when each row has its own and they differ, so that a total without one is not that of one channel's antennas.
	severalFrequencies bool
	// fromText is the room that each entry keeps for a distance that the text states.
	fromText int
	derived  derivedColumns
	// bareLimit is a column of thresholds whose heading has no unit, beside one of results, or nil.
	bareLimit *column
}

func (r *Reader) newRecorder(g *region) *recorder {
	rec := &recorder{Reader: r, region: g, parts: r.partsOf(g), hasFrequency: g.has(filing.Frequency), derived: g.derivedColumns()}
	if c := g.firstIn(filing.Threshold); c != nil && len(c.Units) == 0 && g.has(filing.Result) {
		rec.bareLimit = c
	}
	rec.cells, rec.current = make([]layout.Cell, len(g.columns)), make([]layout.Cell, len(g.columns))
	if c := g.firstIn(filing.Frequency); c != nil && c.Blanks == 1 {
		rec.severalFrequencies = !c.isConstant()
	}
	if !g.has(filing.Distance) {
		rec.fromText = 1
	}
	return rec
}

func (r *recorder) readShare(what purpose, from, to int) {
	summing, rivals := summer{Reader: r.Reader}, r.rivalRecorders()
	for record := from; record < to; record++ {
		for _, other := range rivals {
			other.advance(record)
		}
		if r.advance(record); r.isTotal() {
			summing.closeWithRow(r)
			continue
		}
		for i := range r.parts {
			entry, evaluated := r.read(&r.parts[i], record)
			if !r.parts[i].foreign || len(r.parts) == 1 {
				summing.add(&entry)
			}
			switch {
			case what == particulars:
				r.Particulars = append(r.Particulars, entry)
			case r.Unfolded != nil:
				entry.Doubt = r.doubtOf(i, record, rivals)
				r.Evaluations = append(r.Evaluations, r.atSide(entry, record))
			case what == evaluations && evaluated:
				entry.Doubt = r.doubtOf(i, record, rivals)
				doubtAllowedGain(&entry)
				r.doubtTotals(&entry)
				r.Evaluations = append(r.Evaluations, entry)
			case entry.Has(filing.Powers):
				r.Readings = append(r.Readings, entry)
			case what == evaluations && len(r.parts) == 1 && r.hasOwnInputs():
				r.Uncertain = append(r.Uncertain, filing.Remark{Place: entry.Place, Text: "this row of a table of evaluations has figures, but neither a power nor a result"})
			}
		}
	}
	summing.close()
}

// rivalRecorders read the table under its other readings. What they doubt is not reported.
func (r *recorder) rivalRecorders() []*recorder {
	var recorders []*recorder
	for _, other := range r.rivals {
		recorders = append(recorders, r.apart().newRecorder(other.region))
	}
	return recorders
}

func (r *recorder) doubtOf(part, record int, rivals []*recorder) *filing.Doubt {
	if len(rivals) == 0 {
		if r.doubt.Guess == "" && r.doubt.Stray == "" {
			return nil
		}
		return &r.doubt
	}
	doubt := r.doubt
	for i, other := range rivals {
		entry, _ := other.read(&other.parts[min(part, len(other.parts)-1)], record)
		doubt.Rivals = append(doubt.Rivals, filing.Rival{Reading: r.rivals[i].says, Stated: r.rivals[i].stated, Entry: entry})
	}
	return &doubt
}

// advance moves to a record, carrying down the cells that its blanks continue.
func (r *recorder) advance(record int) {
	r.inHand = record
	r.Record(record, r.cells)
	for i := range r.cells {
		cell := &r.cells[i]
		if cell.Text != "" && !quantity.IsDitto(cell.Text) || cell.Text == "" && !r.continues(i) {
			r.current[i] = *cell
		}
	}
}

// ownFigures are never continued by a blank: a row without one was not evaluated.
var ownFigures = filing.RolesOf(filing.Result, filing.Density, filing.SafeDistance, filing.Ratio, filing.Total,
	filing.EstimatedSAR, filing.PeakRatio)

// continues reports whether a blank stands for the cell above. A blank power
// or frequency may as well be an omission, so it needs a merge, or most of its column blank.
func (r *recorder) continues(i int) bool {
	c, above := r.columns[i], r.current[i]
	switch {
	case above.Text == "" || ownFigures.Has(c.Role):
		return false
	case !(filing.Powers | filing.Frequencies | 1<<filing.Channel).Has(c.Role), r.Merged(above.Place, r.cells[i].Place):
		return true
	case c.Role != filing.Measured && c.Role != filing.Used && filing.Powers.Has(c.Role) && r.hasOwn(filing.Measured):
		return true
	}
	return c.Blanks >= min(r.Len(), layout.Sampled)-c.Blanks
}

func (r *recorder) hasOwn(role filing.Role) bool {
	for i, c := range r.columns {
		if c.Role == role && r.cells[i].Text != "" && r.figures.IsFigure(r.cells[i].Text) {
			return true
		}
	}
	return false
}

// hasOwnInputs reports whether the record in hand gives a frequency and another input of its own.
func (r *recorder) hasOwnInputs() bool {
	return r.hasOwn(filing.Frequency) && (r.hasOwn(filing.Distance) || r.hasOwn(filing.Gain))
}

// isTotal reports whether the record adds up those above it.
func (r *recorder) isTotal() bool {
	for i, c := range r.columns {
		text := r.cells[i].Text
		if text == "" {
			continue
		}
		return c.Role != filing.Total && !r.figures.IsFigure(text) && r.figures.Cell(text).Any(vocab.Sum, vocab.Simultaneous) &&
			!r.hasOwn(filing.Frequency) && (r.severalFrequencies || !r.hasOwn(filing.Measured) && !r.hasOwn(filing.TuneUpMax))
	}
	return false
}

// read makes an entry of the record in hand, and reports whether it is an evaluation.
func (r *recorder) read(p *part, record int) (filing.Entry, bool) {
	// Room for a nominal's tolerance, and for one fact from the text.
	room := len(p.columns) + len(p.facts) + 1
	if cap(r.spare) < room+1 {
		r.spare = make([]filing.Fact, 0, (room+1)*min(r.Len()-record, 64))
	}
	r.entry = filing.Entry{Facts: r.spare[:0], Scope: p.scope, Hint: p.hint, Form: filing.InTable, Group: int32(len(r.Layout.Tables))}
	var outcome, power grid.Place
	for _, i := range p.columns {
		c, cell := r.columns[i], &r.current[i]
		if cell.Text == "" || !r.readCell(c, cell) {
			continue
		}
		if filing.Outcomes.Has(c.Role) && (!outcome.Known() || c.Role == filing.Result || c.Role == filing.Density) {
			outcome = r.cells[i].Place
		} else if filing.Powers.Has(c.Role) {
			power = r.cells[i].Place
		}
	}
	r.settleDerived(&r.derived)
	r.settleBareLimit()
	entry := r.finish(p)
	evaluated := p.result == nil && entry.Has(filing.Powers) ||
		outcome.Known() && (entry.Has(filing.Outcomes&^(1<<filing.Threshold)) || entry.Has(1<<filing.Used) && r.bareLimit != nil || !entry.Has(1<<filing.Threshold) || isPastStepA(&entry))
	if !evaluated && p.result != nil && r.leavesBlank(p.result, &entry) {
		outcome, evaluated = r.cells[p.result.Index].Place, true
	}
	for _, place := range [...]grid.Place{outcome, power, r.cells[0].Place} {
		if place.Known() {
			entry.Place = place
			break
		}
	}
	return entry, evaluated
}

// settleBareLimit takes a 3.0 among thresholds in mW as step a)'s limit, where the row has a result.
func (r *recorder) settleBareLimit() {
	if r.bareLimit == nil || !r.entry.Has(1<<filing.Result) {
		return
	}
	_, _, isBare := token.Plain(r.current[r.bareLimit.Index].Text)
	if limit := r.factOf(r.bareLimit); limit != nil && isBare && exposure.IsNumericLimit(limit.Value) {
		limit.Meaning = filing.Meaning{Role: filing.Limit}
	}
}

// finish adds what the part's headings say, and parts the entry's facts from the spare ones.
func (r *recorder) finish(p *part) filing.Entry {
	entry := r.entry
	entry.Facts = append(entry.Facts, p.facts...)
	if p.label != "" {
		entry.Label = joinLabels(entry.Label, p.label)
	}
	if size := len(entry.Facts) + r.fromText; size <= cap(r.spare) {
		entry.Facts, r.spare = entry.Facts[:len(entry.Facts):size], r.spare[size:size]
	} else {
		r.spare = nil // the entry may fill it to the brim
	}
	return entry
}

// leavesBlank reports whether a row lacks the result that most rows have, or has "n/a" where half have one.
// Where few have one, they are the worst cases of the rest.
func (r *recorder) leavesBlank(result *column, entry *filing.Entry) bool {
	without := min(r.Len(), layout.Sampled) - result.Figures
	isUsual := result.Figures > without || result.Figures == without && r.cells[result.Index].Text != ""
	return isUsual && entry.Has(filing.Powers) && !entry.Has(1<<filing.SAR) && !isPastStepA(entry) &&
		!r.Covered(r.cells[result.Index].Place)
}

// isPastStepA reports whether a row is where D01 has a threshold and no value.
func isPastStepA(entry *filing.Entry) bool {
	distance, f := entry.Find(filing.Distance), entry.Frequency()
	return distance != nil && f > 0 && exposure.StepFor(f, distance.Millimetres()) != exposure.StepA && entry.Has(filing.Powers) &&
		!entry.Has(1<<filing.DensityLimit)
}

func joinLabels(first, second string) string {
	if first == "" {
		return second
	}
	return first + " " + second
}
