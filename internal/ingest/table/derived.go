package table

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/prose"
	"sarcheck/internal/ingest/table/layout"
)

// derivedColumns are the columns whose figures follow from others of the same record, on the way to an input.
type derivedColumns struct {
	totals []chainTotal
	gains  gainColumns
	times  timeColumns
	feeder feederColumns
}

func (g *region) derivedColumns() derivedColumns {
	return derivedColumns{g.chainTotals(), g.gainColumns(), g.timeColumns(), g.feederColumns()}
}

// settleDerived leaves the entry in hand one figure for each input that the record works out.
func (r *recorder) settleDerived(derived *derivedColumns) {
	for _, t := range derived.totals {
		if t.inOneColumn && !r.listsChains(&t) {
			continue
		}
		r.dropOperands(t.total, t.parts)
		// A bare "Total" is of the same stage as its chains.
		if total := r.factOf(t.total); total != nil && total.Role == filing.Measured && !t.total.Any(vocab.Measured) {
			total.Role = t.chains[0].Role
		} else if total != nil && t.inOneColumn && total.Role == t.chains[0].Role && total.Unit == t.total.Named.Unit {
			total.Evidence = max(total.Evidence, t.chains[0].evidence())
		}
	}
	r.countChains()
	r.dropDelivered(derived.feeder)
	r.settleGains(&derived.gains)
}

// dropOperands takes the operands' facts out of an entry that has those of the outcome and of every filled operand.
func (r *recorder) dropOperands(outcome *column, operands []*column) {
	isMissing := func(c *column) bool { return r.factOf(c) == nil && r.figures.IsFigure(r.current[c.Index].Text) }
	if r.factOf(outcome) == nil || slices.ContainsFunc(operands, isMissing) {
		return
	}
	r.entry.Facts = slices.DeleteFunc(r.entry.Facts, func(f filing.Fact) bool {
		return slices.ContainsFunc(operands, func(c *column) bool { return f.Place == r.current[c.Index].Place })
	})
}

// factOf returns the first fact that a column gave the entry in hand, or nil.
func (r *recorder) factOf(c *column) *filing.Fact {
	if i := slices.IndexFunc(r.entry.Facts, func(f filing.Fact) bool { return f.Place == r.current[c.Index].Place && f.Role == c.Role }); i >= 0 {
		return &r.entry.Facts[i]
	}
	return nil
}

func (r *recorder) factsOf(columns []*column) (facts []*filing.Fact) {
	for _, c := range columns {
		if fact := r.factOf(c); fact != nil {
			facts = append(facts, fact)
		}
	}
	return facts
}

// deriver reads the arithmetic within a table, record by record.
type deriver struct {
	*recorder
	into    *filing.Derived
	device  *filing.Device
	derived derivedColumns
	// names is the text of the record's cells that are no figures, and scope the transmitter that the record is about.
	names string
	said  vocab.Sense
	scope filing.Scope
	// antennas are the cells of the records just above that each give one antenna.
	antennas [][]layout.Cell
	listed   filing.Mode
}

// readDerived records the derivations in a table, and the gains from which others may follow.
func (r *Reader) readDerived(g *region, what purpose) {
	columns := g.derivedColumns()
	isShort := g.Len() <= layout.Sampled
	if what != evaluations && what != powers && what != particulars || g.doubt.Guess != "" ||
		!isShort && len(columns.totals) == 0 && columns.gains.combined == nil && columns.times.duty == nil && columns.feeder.delivered == nil {
		return
	}
	d := deriver{recorder: r.apart().newRecorder(g), into: &r.Derived, device: &r.Device, derived: columns}
	first := len(r.Derivations)
	for record := range g.Len() {
		d.advance(record)
		d.readSubject()
		d.readTotals()
		d.readCombinedGain()
		d.readTimes()
		d.readDelivered()
		if isShort {
			d.readWorkedCells()
			d.readAntennas(what)
			d.readGainLimits(what)
			d.readDown()
		}
	}
	markUnproven(r.Derivations[first:])
}

// markUnproven marks the derivations of a column that has several, of which none gives its printed figure.
// A duty cycle's decibels need no such proof, having only one formula.
func markUnproven(derivations []filing.Derivation) {
	const allowance = 0.01
	type kind struct {
		filing.Step
		filing.Meaning
	}
	count, proven := map[kind]int{}, map[kind]bool{}
	for _, d := range derivations {
		k := kind{d.Step, d.Printed.Meaning}
		count[k], proven[k] = count[k]+1, proven[k] || d.Step == filing.DutyDecibelsStep || d.Printed.ShowsAbout(d.Worked, d.Slack+allowance)
	}
	for i := range derivations {
		k := kind{derivations[i].Step, derivations[i].Printed.Meaning}
		derivations[i].Unproven = count[k] > 1 && !proven[k]
	}
}

// readSubject finds what the record in hand is about.
func (d *deriver) readSubject() {
	d.names, d.said = "", vocab.Sense{}
	var band filing.Band
	for i, c := range d.columns {
		text := d.current[i].Text
		parsed := d.figures.Cell(text)
		if c.Role == filing.Label || c.Role == filing.Channel || !parsed.Figure && c.Role != filing.Verdict {
			d.names = joinLabels(d.names, text)
			d.said.Add(parsed.Sense)
		}
		for _, q := range parsed.Quantities {
			if filing.Frequencies.Has(c.Role) || c.Role == filing.Label && q.Unit.Dimension() == filing.OfFrequency && (q.Unit == filing.GHz || q.Value > 400) {
				frequency := d.figures.Fact(q.Amount, filing.Meaning{Role: filing.Frequency, Unit: c.Unit})
				band |= filing.BandOf(frequency.MHz())
			}
		}
		// "Antenna | 2" names one.
		if len(text) <= len("10") && c.Any(vocab.Antenna) && c.Unit == filing.NoUnit && c.Role != filing.Gain && !c.Any(vocab.Chains) {
			d.said.Add(d.figures.Cell("ant " + text).Sense)
		}
	}
	if d.scope = d.said.Scope; band != 0 {
		d.scope.Band = band
	}
}

// scopeOf is the record's scope with what a column's heading adds.
func (d *deriver) scopeOf(c *column) filing.Scope {
	scope := c.Scope
	for _, amount := range c.Stated {
		if amount.Unit.Dimension() == filing.OfFrequency {
			frequency := d.figures.Fact(amount, filing.Meaning{Role: filing.Frequency})
			scope.Band |= filing.BandOf(frequency.MHz())
		}
	}
	return d.scope.With(scope)
}

// ownCell is a column's cell in the record in hand. Only a merge continues the cell above, since a blank may be an antenna that is off.
func (d *deriver) ownCell(c *column) layout.Cell {
	if above := d.current[c.Index]; d.Merged(above.Place, d.cells[c.Index].Place) || quantity.IsDitto(d.cells[c.Index].Text) {
		return above
	}
	return d.cells[c.Index]
}

// factIn reads a cell that is one plain figure.
func (d *deriver) factIn(c *column, cell layout.Cell) (filing.Fact, bool) {
	parsed := d.figures.Cell(cell.Text)
	if c.Role == filing.Duty && parsed.Share > 0 {
		return shareIn(&cell, parsed), true
	}
	if !parsed.Figure || parsed.In(c.Unit).Form != quantity.Single {
		return filing.Fact{}, false
	}
	amount := parsed.In(c.Unit).Amount
	amount.Place = cell.Place
	fact := d.figures.Fact(stored(amount, &cell), c.Meaning)
	fact.Evidence = c.clue.Evidence()
	return fact, fact.Sensible()
}

// figure is a column's figure in the record in hand. The column may be nil.
func (d *deriver) figure(c *column) (filing.Fact, bool) {
	if c == nil {
		return filing.Fact{}, false
	}
	return d.factIn(c, d.ownCell(c))
}

// filled are the figures of those columns that have any. A cell such as "17.0 / 17.5" has one for each antenna.
func (d *deriver) filled(columns []*column) (facts []filing.Fact) {
	for _, c := range columns {
		fact, ok := d.figure(c)
		if !ok {
			continue
		}
		facts = append(facts, fact)
		text := d.ownCell(c).Text
		for _, q := range d.figures.Cell(text).Quantities[1:] {
			if q.Place = fact.Place; !strings.ContainsAny(text, "(=") && (q.Unit == filing.NoUnit || q.Unit == fact.Unit) {
				facts = append(facts, d.figures.Fact(q.Amount, c.Meaning))
			}
		}
	}
	return facts
}

// readWorkedCells takes the arithmetic that a cell shows for its own figure, such as "4 + 10 log(4) = 10.02".
func (d *deriver) readWorkedCells() {
	for i, c := range d.columns {
		cell := d.cells[i]
		if !strings.Contains(cell.Text, "=") || !(filing.Powers | 1<<filing.Gain | 1<<filing.Duty).Has(c.Role) {
			continue
		}
		printed, ok := d.factIn(c, cell)
		if !ok {
			continue
		}
		line := c.Heading() + ": " + cell.Text
		if d.figures.Cell(cell.Text).Unit() == filing.NoUnit {
			line += " " + printed.Unit.String()
		}
		for _, derivation := range prose.Derivations(line, cell.Place, d.figures) {
			if derivation.Printed.Agrees(&printed) {
				derivation.Printed, derivation.Scope = printed, d.scope
				d.record(derivation)
			}
		}
	}
}

func (d *deriver) record(derivation filing.Derivation) {
	if derivation.Scope == (filing.Scope{}) {
		derivation.Scope = d.scope
	}
	d.into.Derivations = append(d.into.Derivations, derivation)
}

// readDown reads a record that adds up the powers, or combines the gains, of the antennas in the records above it.
func (d *deriver) readDown() {
	addsUp := d.said.Any(vocab.Sum, vocab.Directional) || d.said.Scope.Modes.AntennaCount() > 1
	switch above := d.antennas; {
	case addsUp && len(above) > 1:
		for _, c := range d.with(filing.Powers | 1<<filing.Gain) {
			d.readColumnDown(c)
		}
		// A second line may give the directional gain for other signals.
		if !d.said.Any(vocab.Directional) {
			d.antennas = nil
		}
	case d.said.Scope.Modes.AntennaCount() == 1:
		if d.listed&d.said.Scope.Modes != 0 || len(above) == 0 {
			d.antennas, d.listed = nil, 0
		}
		d.antennas, d.listed = append(d.antennas, slices.Clone(d.current)), d.listed|d.said.Scope.Modes&filing.Antennas
	default:
		d.antennas = nil
	}
}

func (d *deriver) readColumnDown(c *column) {
	printed, ok := d.factIn(c, d.cells[c.Index])
	operands := d.down(c, d.antennas)
	switch {
	case !ok || len(operands) < len(d.antennas):
	case c.Role == filing.Gain && c.Unit.Logarithmic() && d.said.Any(vocab.Directional):
		d.addArray(c, printed, operands)
	case c.Role == filing.Measured && c.Plane == filing.Conducted && d.said.Any(vocab.Sum):
		d.record(filing.SumOfChains(printed, operands))
	}
}

// readGainLimits takes the highest gains of a table that only lists them, as for the grant.
func (d *deriver) readGainLimits(what purpose) {
	if what == evaluations {
		return
	}
	columns := slices.DeleteFunc(d.in(filing.AllowedGain), func(c *column) bool { return c.Foreign() })
	if gains := d.filled(columns); filing.ConcludesGains(gains) && len(gains) == len(columns) {
		columns = columns[len(columns)-1:]
	}
	for _, c := range columns {
		if gain, ok := d.figure(c); ok {
			limit := filing.GainLimit{Gain: gain, Scope: d.scopeOf(c), Bands: cellular.Parse(d.names + " " + c.Heading()).Bands}
			if band := d.firstIn(filing.Label); limit.Bands == 0 && band != nil {
				limit.Bands = cellular.Parse(band.Heading() + " " + d.current[band.Index].Text).Bands // "LTE band | 12"
			}
			d.into.GainLimits = append(d.into.GainLimits, limit)
		}
	}
}
