package paper

import (
	"cmp"
	"math"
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

// ReadClaims gives a paper whose kind is known its transmitters, claims and conditions.
func (d *Document) ReadClaims(p *filing.Paper) {
	r := &claimReader{Document: d, paper: p, figures: &quantity.Reader{Notation: quantity.NotationOf(d.book)}}
	p.IsModule = d.isTitled(vocab.OnModule) && !d.isTitled(vocab.OnHost) || d.body.Has(vocab.OnModularApproval) && p.Kind != filing.TestReport
	switch p.Kind {
	case filing.Grant:
		r.readGrantLines()
		r.readSections()
		r.readNotices()
	case filing.Manual:
		r.readSections()
		r.readNotices()
	case filing.TestReport, filing.SARReport, filing.AntennaSheet, filing.TuneUpPaper:
		r.readSections()
	}
	r.settle()
}

// passage is the part that some rows play in a paper.
type passage uint8

const (
	// ignored rows give nothing.
	ignored passage = iota
	// specification rows give frequencies, powers and gains under their own labels.
	specification
	// powerTest rows give powers, also in columns that are headed only "Result" or by a channel.
	powerTest
	// antennaNote rows give gains.
	antennaNote
	// anotherTest rows give only the columns headed as an output power, and the field strength of the fundamental.
	anotherTest
)

// claimReader goes through a paper's rows.
type claimReader struct {
	*Document
	paper   *filing.Paper
	figures *quantity.Reader
	// declared are the transmitters that the paper describes, and claims its figures, not yet given to those.
	declared []target
	claims   []claim
	// named are the radios that the description speaks of.
	named exposure.Radio

	sheet   *grid.Sheet
	passage passage
	// title and setting are what the headings above say of the figures, and of their transmitter.
	title   label
	setting target
	// recitesLimits is set from a heading such as "Limit" to the next heading, or to the end of one table.
	recitesLimits bool
	// shared is the label of the last line, which the next may stand under.
	shared label
}

type claim struct {
	filing.Claim
	of target
	// isUnnamed is set when only a heading above says which transmitter it is of.
	isUnnamed bool
}

func (r *claimReader) readSections() {
	finders := layout.Finders(r.book, r.figures)
	var test section
	for _, c := range r.sections {
		r.sheet = r.book.Sheets[c.sheet]
		if r.passage != powerTest || c.heading.Has(vocab.OnOtherTest|vocab.OnLab|vocab.OnExposure) && c.number == "" || c.number != "" && !test.encloses(c) {
			r.passage, r.title, test = r.passageOf(c), label{}, c
		}
		if c.number != "" {
			r.setting = target{}
		}
		if r.passage == powerTest && c.subject == labMatter {
			continue
		}
		for row, end := c.first, min(c.end, mostRowsSorted); row < end; {
			row = r.readFrom(finders[c.sheet], c.sheet, row, end)
		}
	}
}

func (r *claimReader) passageOf(c section) passage {
	switch {
	case r.paper.Kind == filing.TuneUpPaper:
		return powerTest
	case r.paper.Kind != filing.TestReport && r.paper.Kind != filing.SARReport:
		return specification
	case c.subject == labMatter || c.subject == exposureSubject:
		return ignored
	case c.heading.Has(vocab.OnAntenna) && (c.heading.Has(vocab.OnAntennaRule) || !c.heading.Has(vocab.OnOtherTest|vocab.OnPowerTest)), c.enclosing.Has(vocab.OnAntennaRule):
		return antennaNote
	case c.subject == deviceSubject, c.subject == unnamed && !r.ofOtherTests, c.first == 0:
		return specification
	}
	return anotherTest
}

// readFrom reads the table or the line that starts at a row, and returns the row after it.
func (r *claimReader) readFrom(finder *layout.Finder, sheet, index, end int) int {
	row, topics := r.sheet.Row(index), r.topicsAt(sheet, index)
	if isTitle(row) {
		r.readTitle(newLine(sheet, row), topics)
	}
	if r.passage == ignored {
		return index + 1
	}
	const headingRows = 3
	ahead := r.topicsIn(section{sheet: sheet, first: index, end: min(index+headingRows, end)})
	mayHaveClaims := ahead.Has(vocab.OnPowerUnit|vocab.OnGain) || r.passage == powerTest
	if r.passage == anotherTest {
		mayHaveClaims = ahead.HasAll(vocab.OnPowerUnit|vocab.OnPowerTest) || ahead.Has(vocab.OnFieldUnit) && r.body.Has(vocab.OnFieldRule)
	}
	if mayHaveClaims {
		for t := range finder.Tables(index, end) {
			if t.Unfolded == nil && r.readTable(t) {
				r.recitesLimits = false
				return t.End
			}
		}
	}
	if r.passage != anotherTest && (topics.Has(vocab.OnPowerUnit|vocab.OnFieldUnit|vocab.OnGain|vocab.OnFrequency|vocab.OnPower) || r.describesRadios() || r.shared.unit != filing.NoUnit) {
		r.readLine(newLine(sheet, row))
	} else {
		r.shared = label{}
	}
	return index + 1
}

func (r *claimReader) describesRadios() bool {
	return r.passage == specification && r.paper.Kind == filing.TestReport
}

func isTitle(row grid.Row) bool {
	const longest = 100 // bytes
	text := row.Cell(0).Text
	return (row.Len() == 1 || row.Len() == 2 && isBareNumber(text)) && len(text) <= longest && !strings.HasSuffix(row.Text(), ".") && !strings.Contains(row.Text(), "....")
}

// readTitle follows the short lines that say which test, or which radio, the rows below are of.
func (r *claimReader) readTitle(l line, topics vocab.Topic) {
	if r.paper.Kind == filing.TestReport || r.paper.Kind == filing.SARReport {
		switch {
		case topics.Has(vocab.OnOtherTest) && r.passage == powerTest:
			r.passage = anotherTest
		case topics.Has(vocab.OnPowerTest) && !topics.Has(vocab.OnOtherTest|vocab.OnLab|vocab.OnOtherFigure) && r.passage != ignored && len(locate(l.phrase, 0, claimed)) == 0:
			r.passage = powerTest
		}
	}
	if len(locate(l.phrase, 0, claimed)) > 0 {
		return
	}
	said := labelOf(l.phrase)
	r.recitesLimits = said.Any(vocab.Limit) && !said.Any(vocab.TuneUp, vocab.Result) && r.paper.Kind == filing.TestReport
	if said.Meets(vocab.PowerWords) && !said.Any(vocab.Limit) || said.Any(vocab.TuneUp) {
		r.title = label{Concepts: said.Among(vocab.PowerWords.With(vocab.Peak, vocab.Average, vocab.Sum)), topics: said.topics & vocab.OnPowerTest, unit: said.unit}
	}
	if named := targetIn(l.phrase, r.isCellular()); !named.isEmpty() && !named.scope().NamesSeveral() && r.paper.Kind != filing.Manual && l.place.Line > 1 {
		if r.paper.Kind == filing.AntennaSheet {
			named = target{band: named.band, span: named.span}
		}
		r.setting = named.within(target{radio: r.setting.radio & exposure.Cellular, system: r.setting.system})
	}
}

func (r *claimReader) isCellular() bool { return r.setting.radio == exposure.Cellular }

// claimed are the dimensions of the figures that make claims.
var claimed = []filing.Dimension{filing.OfPower, filing.OfGain, filing.OfField}

func (r *claimReader) readTable(t *layout.Table) bool {
	title := label{}
	if r.passage == powerTest {
		title = r.title
		title.unit = cmp.Or(title.unit, filing.DBm)
	}
	columns := columnsOf(t, title, r.setting)
	for i := range columns {
		// Antenna makers head a gain with plain decibels, or with no unit.
		if c := &columns[i]; r.paper.Kind == filing.AntennaSheet && c.Any(vocab.Gain) && (c.unit == filing.DB || c.unit == filing.NoUnit) {
			c.unit = filing.DBi
		}
	}
	wanted := func(l label) bool { return slices.Contains(claimed, l.unit.Dimension()) }
	if !slices.ContainsFunc(columns, func(c column) bool { return wanted(c.label) || c.Any(vocab.Limit) }) {
		return false
	}
	for _, f := range r.figuresOf(t, columns, wanted) {
		r.take(f)
	}
	return true
}

func (r *claimReader) readLine(l line) {
	own := labelOf(l.untilLabelEnds())
	continues := l.place.Column > 0 || l.terms.At(0).Kind == token.Number && l.terms.At(0).Value > widestTolerance || !targetIn(l.untilLabelEnds(), false).isEmpty()
	if !continues || own.Meets(vocab.Nouns) && l.labelLength() >= 0 && own.Meets(vocab.Of(vocab.Frequency, vocab.Gain, vocab.Power)) {
		r.shared = label{}
	}
	if r.describesRadios() && (l.hasValue() && own.cues.has(describes|ownDevice) || l.place.Line < coverLines) && !l.said().has(notOwn|denies|receives|recites) {
		r.named |= radiosIn(l.phrase)
	}
	isLabelled := l.labelLength() >= 0 && l.untilLabelEnds().terms.Words() <= longestEntry
	for _, c := range l.clauses() {
		figures, shared := figuresIn(c, r.shared, r.setting, claimed...)
		for _, f := range figures {
			r.take(f)
		}
		if len(figures) == 0 && r.passage == specification {
			figures, shared = figuresIn(c, r.shared, target{}, filing.OfFrequency)
			for _, f := range figures {
				r.declare(f)
			}
		}
		if isLabelled && r.shared.Concepts.Empty() {
			if r.shared = shared; len(figures) == 0 {
				r.shared = own
			}
		}
	}
}

const coverLines = 12

// declare takes a range of frequencies on which the device transmits.
func (r *claimReader) declare(f figure) {
	const widest = 1.35
	span, ok := spanOf(f.Quantity, f.Unit)
	isAntenna := r.paper.Kind == filing.AntennaSheet
	isTransmitted := f.topics.Has(vocab.OnOperatingFrequency) && !f.topics.Has(vocab.OnOtherFigure|vocab.OnOtherTest) && !f.cues.has(recites|notOwn|elsewhere) && !onlyReceives(f.cues)
	if f.of.span, f.of.place = span, f.Place; ok && (isAntenna && f.Any(vocab.Frequency) && f.Form == quantity.Range || isTransmitted && span.High/span.Low < widest && !f.of.isReceived()) {
		r.declared = append(r.declared, f.of)
	}
}

// take makes a claim of a figure that is the device's own power, gain or field strength.
func (r *claimReader) take(f figure) {
	isAllowed := r.paper.Kind == filing.Grant && f.dimension() == filing.OfGain
	isBound := f.Bound != 0 && r.paper.Kind != filing.AntennaSheet || f.Any(vocab.Limit, vocab.Fail, vocab.Over, vocab.Under) && !f.Any(vocab.TuneUp) || f.cues.has(recites) ||
		r.recitesLimits && f.Decimals == 0
	if isBound && !isAllowed || f.topics.Has(vocab.OnInstrument|vocab.OnOtherFigure) || f.cues.has(elsewhere) && r.paper.Kind == filing.Manual || onlyReceives(f.cues) || f.Form == quantity.Tolerance ||
		f.Any(vocab.Loss) && !f.Any(vocab.Gain) {
		return
	}
	c := claim{Claim: filing.Claim{Premise: filing.Premise{Place: f.Place, Basis: filing.Stated, Origin: filing.OtherPaper}}, of: f.of}
	c.of.place, f.of.place = f.Place, r.setting.place
	if c.isUnnamed = f.of == r.setting; r.fill(&c, f) {
		r.claims = append(r.claims, c)
	}
}

func (r *claimReader) fill(c *claim, f figure) bool {
	switch f.dimension() {
	case filing.OfGain:
		return r.fillGain(c, f)
	case filing.OfField:
		return r.fillField(c, f)
	}
	return r.paper.Kind != filing.AntennaSheet && r.paper.Kind != filing.Grant && r.passage != antennaNote && r.fillPower(c, f)
}

// top is the highest figure that a quantity allows: 16 of 15±1, and of 14~16.
func (r *claimReader) top(f figure, meaning filing.Meaning) filing.Fact {
	amount := f.Amount
	switch {
	case f.Form == quantity.Range && f.Upper.Value > f.Value:
		amount.Value, amount.Decimals = f.Upper.Value, f.Upper.Decimals
	case f.Form == quantity.Spread && f.Upper.Unit != filing.Percent && meaning.Role != filing.Gain && (f.Unit.Logarithmic() || f.Upper.Unit != filing.DB):
		amount.Value, amount.Decimals = f.Value+f.Upper.Value, max(f.Decimals, f.Upper.Decimals)
	case f.Form == quantity.Single && f.Unit.Logarithmic() && meaning.Role == filing.Nominal:
		amount.Value += f.tolerance
	}
	return r.figures.Fact(amount, meaning)
}

func (r *claimReader) fillGain(c *claim, f figure) bool {
	const lowest, highest = -40, 45
	c.Printed = r.top(f, filing.Meaning{Role: filing.Gain})
	c.Input, c.Value = filing.GainInput, c.Printed.Decibels()
	if r.paper.Kind == filing.Grant {
		c.Source = filing.Granted
	}
	isOwn := f.Any(vocab.Gain, vocab.Antenna) || f.inTable || r.paper.Kind == filing.AntennaSheet
	// An integration manual lists the antennas that may be used, and not the one that is.
	return isOwn && r.paper.Kind != filing.Manual && !(f.Any(vocab.Average) && !f.Any(vocab.Peak)) && !f.Any(vocab.Sum) && c.Value > lowest && c.Value < highest
}

// fillField takes a fundamental's field strength as measured at the usual 3 m.
func (r *claimReader) fillField(c *claim, f figure) bool {
	const testRange, weakest = 3000, 60
	c.Printed = r.top(f, filing.Meaning{Role: filing.Measured, Plane: filing.Field})
	c.Input, c.Source, c.Basis = filing.PowerInput, filing.Tested, filing.Borrowed
	c.Value, c.Detector = float64(exposure.FieldStrength(c.Printed.Value).EIRP(testRange)), detectorOf(f.label)
	return r.paper.Kind == filing.TestReport && f.Decimals > 0 && f.Value > weakest && !f.Any(vocab.Aside) && !f.topics.Has(vocab.OnUncorrected) && (c.of.span.High > 0 || !f.inTable)
}

// commonLimits are the output powers that Parts 15, 22, 24 and 27 allow, in mW.
var commonLimits = []float64{125, 250, 1000, 2000, 3000, 4000, 7000}

func (r *claimReader) fillPower(c *claim, f figure) bool {
	const weakest, strongest = 1e-4, 2e5 // mW
	said := f.Concepts
	if r.passage == powerTest {
		said = f.under(label{Concepts: r.title.Among(qualifiers[0])}).Concepts
	}
	meaning := vocab.Classify(said.Without(vocab.Result, vocab.Duty, vocab.Aside), f.Unit)
	c.Printed = r.top(f, meaning)
	c.Input, c.Value, c.Detector, c.Source = filing.PowerInput, c.Printed.Linear(), detectorOf(label{Concepts: said}), filing.Tested
	switch {
	case r.paper.Kind == filing.Manual:
		c.Source = filing.Advertised
	case r.paper.Kind == filing.TuneUpPaper || filing.TuneUps.Has(meaning.Role) || f.Form == quantity.Spread:
		c.Source = filing.Declared
	}
	// A total over antennas may rightly be evaluated antenna by antenna, and a title that names two planes leaves a column's in doubt.
	if f.Any(vocab.Sum) || f.isUnderTitle && f.Any(vocab.Conducted) && f.Any(vocab.EIRP, vocab.ERP) {
		c.Basis = filing.Borrowed
	}
	isNamed := f.topics.Has(vocab.OnPowerTest|vocab.OnTuneUp) || f.Any(vocab.EIRP, vocab.ERP) || f.Any(vocab.Conducted, vocab.Max) && f.Any(vocab.Power)
	if f.Unit != filing.W && r.passage != anotherTest {
		isNamed = isNamed || f.Any(vocab.Power) && f.Unit == filing.DBm || r.passage == powerTest && (f.inTable || r.paper.Kind == filing.TuneUpPaper)
	}
	switch {
	case !isNamed, !filing.Powers.Has(meaning.Role), meaning.Role == filing.TuneUpMin, f.topics.Has(vocab.OnOtherTest), c.Value < weakest, c.Value > strongest:
		return false
	// A charger, a loudspeaker and a lamp have an output power too.
	case f.Unit == filing.W && !f.inTable && f.Decimals < 3 && f.of.radio == 0 && !f.Any(vocab.Conducted, vocab.EIRP, vocab.ERP):
		return false
	case r.passage == anotherTest:
		return f.topics.Has(vocab.OnPowerTest)
	case c.Source != filing.Tested:
		return true
	}
	// A round figure is no reading, but a limit, a setting or a count.
	isLimit := slices.ContainsFunc(commonLimits, func(limit float64) bool { return exposure.Near(c.Value, limit, 0.008) })
	isRound := f.Decimals == 0 || f.Unit == filing.W && f.Value*1000 == math.Round(c.Value/125)*125
	return !(isLimit && (isRound || !f.inTable)) && (f.Decimals > 0 || r.passage == specification)
}

func detectorOf(l label) filing.Detector {
	switch l.Among(qualifiers[0]) {
	case vocab.Of(vocab.Peak):
		return filing.PeakDetector
	case vocab.Of(vocab.Average):
		return filing.AverageDetector
	}
	return filing.UnstatedDetector
}
