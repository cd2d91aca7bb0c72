package paper

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
)

// column is a table's column as a source of figures.
type column struct {
	label
	of target
	// channel is the number in a record's cell, or 0.
	channel int
}

// columnsOf reads the headings. One that names only a channel, a mode or an antenna is under the table's title.
func columnsOf(t *layout.Table, title label, setting target) []column {
	columns := make([]column, len(t.Columns))
	for i, c := range t.Columns {
		heading := phraseOf(strings.Join(c.Heading, " "), t.First)
		columns[i] = column{label: labelOf(heading), of: targetIn(heading, setting.radio == exposure.Cellular)}
		// Of "CH 6" over "2437", the last line may be a frequency without its unit.
		for _, line := range c.Heading {
			if value, _, isNumber := token.Plain(line); isNumber && quantity.LooksLikeMHz(value) {
				columns[i].of.span = exposure.Span{Low: exposure.MHz(value), High: exposure.MHz(value)}
			}
		}
	}
	// Beside a column of ERP or EIRP, a bare "Result" is not that too.
	if slices.ContainsFunc(columns, func(c column) bool { return c.Any(vocab.EIRP, vocab.ERP) && !c.Any(vocab.Limit) }) {
		title.Concepts = title.Without(vocab.EIRP, vocab.ERP)
	}
	for i := range columns {
		c := &columns[i]
		isChannel := c.Any(vocab.Channel, vocab.Frequency) && (c.Meets(vocab.Positions) || c.of.span.High > 0)
		namesNothing := !c.Meets(vocab.Nouns.Without(vocab.Result, vocab.Measured, vocab.Sum).With(vocab.Mode, vocab.Verdict))
		if isChannel || namesNothing && (c.unit.Dimension() == filing.OfPower || c.unit == filing.NoUnit) {
			c.Concepts = c.Without(vocab.Channel, vocab.Frequency)
			if isChannel {
				c.unit = filing.NoUnit
			}
			c.label = c.under(title)
			c.isUnderTitle = true
		}
	}
	return columns
}

// figuresOf finds the figures in the columns that are wanted. A blank cell of another column is the one above it.
func (r *claimReader) figuresOf(t *layout.Table, columns []column, wanted func(label) bool, dimensions ...filing.Dimension) (figures []figure) {
	cells, named, isName := make([]layout.Cell, len(columns)), make([]column, len(columns)), make([]bool, len(columns))
	setting, interludes := r.setting, t.Interludes
	// Only LTE and NR have resource blocks, and beside them a bare "Band 4" is cellular.
	if setting.radio == 0 && slices.ContainsFunc(t.Columns, func(c layout.Column) bool { return slices.Contains(strings.Fields(strings.Join(c.Heading, " ")), "RB") }) {
		setting.radio = exposure.Cellular
	}
	for index := range min(t.Len(), mostRowsSorted) {
		t.Record(index, cells)
		for ; len(interludes) > 0 && r.sheet.Row(interludes[0]).Line < int(cells[0].Place.Line); interludes = interludes[1:] {
			setting = targetIn(phraseOf(r.sheet.Row(interludes[0]).Text(), t.First), setting.radio == exposure.Cellular).within(setting)
		}
		record, tolerance := column{}, 0.0
		for i, c := range columns {
			tolerance = max(tolerance, c.toleranceIn(r.figures.Cell(cells[i].Text)))
			isName[i] = !wanted(c.label) || c.isUnderTitle && !r.figures.IsFigure(cells[i].Text)
			if cells[i].Text != "" && isName[i] {
				named[i] = r.namedBy(cells[i], c, setting)
			}
			record.channel = cmp.Or(named[i].channel, record.channel)
			if record.label = named[i].under(record.label); !named[i].of.isEmpty() {
				record.of = named[i].of.within(record.of)
			}
		}
		for i, c := range columns {
			if isName[i] || cells[i].Text == "" {
				continue
			}
			of := c.of.within(record.of).within(setting)
			if of.place = cells[i].Place; of.span.High == 0 && of.radio == exposure.WiFi {
				of.span = r.wiFiChannel(record.channel)
			}
			found, _ := figuresIn(phraseOf(cells[i].Text, cells[i].Place), c.labelIn(record.label), of, dimensions...)
			for _, f := range found {
				f.inTable, f.tolerance = true, tolerance
				figures = append(figures, f)
			}
		}
	}
	return figures
}

// wiFiChannel is the frequency of a channel's number, in the declared band that has one so numbered.
func (r *claimReader) wiFiChannel(number int) exposure.Span {
	for _, plan := range exposure.Plans {
		if plan.Radio != exposure.WiFi || number <= 0 {
			continue
		}
		if f := plan.Numberings[0](number); f > 0 && slices.ContainsFunc(r.declared, func(t target) bool { return t.span.Holds(f) }) {
			return exposure.Span{Low: f, High: f}
		}
	}
	return exposure.Span{}
}

// labelIn adds what a record's own words say. They say what the figure is where the heading does not.
func (c column) labelIn(record label) label {
	record.Concepts, record.cues = record.Without(vocab.Fail, vocab.Under, vocab.Over), record.cues&(receives|transmits)
	if c.isUnderTitle {
		if record.unit.Dimension() == filing.OfFrequency && !record.Any(vocab.Frequency) {
			record.unit = filing.NoUnit
		}
		return record.under(c.label)
	}
	return c.under(label{Concepts: record.Among(vocab.Of(vocab.Limit, vocab.Sum, vocab.Peak, vocab.Average)), topics: record.topics & vocab.OnInstrument, cues: record.cues})
}

// toleranceIn is a cell's tolerance upwards in dB, or 0. A large figure under "Tune-up tolerance" is the power itself.
func (c column) toleranceIn(cell *quantity.Cell) float64 {
	const widest = 3
	if !c.Any(vocab.Tolerance) || c.Meets(vocab.PowerWords.Without(vocab.TuneUp)) || !cell.Figure {
		return 0
	}
	if q := cell.Quantities[0]; q.Form == quantity.Tolerance || q.Form == quantity.Single && q.Value <= widest {
		return q.Value
	}
	return 0
}

// namedBy reads a cell that is no claim for what it says of its record: the transmitter, and words such as "Limit" or "Total".
func (r *claimReader) namedBy(cell layout.Cell, c column, setting target) (named column) {
	parsed := r.figures.Cell(cell.Text)
	if !parsed.Figure {
		p := phraseOf(cell.Text, cell.Place)
		named = column{label: labelOf(p), of: targetIn(p, setting.radio == exposure.Cellular)}
		// Test software writes 802.11b as "b".
		if band := standardBands[cell.Text]; band != 0 && c.Any(vocab.Mode) {
			named.of.radio, named.of.band = exposure.WiFi, band
		}
		return named
	}
	for _, q := range parsed.Quantities {
		isFrequency := c.Any(vocab.Frequency) || q.Unit.Dimension() == filing.OfFrequency || c.unit.Dimension() == filing.OfFrequency ||
			c.Any(vocab.Channel) && setting.radio != exposure.Cellular && quantity.LooksLikeMHz(q.Value)
		if span, ok := spanOf(q, c.unit); ok && isFrequency && !c.topics.Has(vocab.OnOtherTest) {
			named.of.span = span
		} else if c.Any(vocab.Channel) && !isFrequency {
			named.channel = int(q.Value)
		}
	}
	return named
}

func phraseOf(text string, place grid.Place) phrase { return withCues(vocab.Read(text, place)) }
