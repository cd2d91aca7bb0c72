package paper

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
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
	// block is what the lines of a description have named since its last figure, as where each radio has a table of its own.
	block       []target
	isBlockUsed bool
	// shared is the label of the last line, which the next may stand under.
	shared label
}

func (r *claimReader) readSections() {
	finders := layout.Finders(r.book, r.figures)
	var test section
	for _, c := range r.sections {
		r.sheet = r.book.Sheets[c.sheet]
		// A test of power runs on through its "Limit" and "Result", up to the next test.
		endsTest := c.number == "" && c.heading.Has(vocab.OnOtherTest|vocab.OnLab|vocab.OnExposure) || c.number != "" && !test.encloses(c)
		if r.passage != powerTest || endsTest {
			r.passage, r.title, test = r.passageOf(c), label{}, c
		}
		if c.number != "" {
			r.setting, r.block = target{}, nil
		}
		if r.passage == powerTest && c.subject == labMatter && r.isReport() {
			continue
		}
		for row, end := c.first, min(c.end, mostRowsSorted); row < end; {
			row = r.readFrom(finders[c.sheet], c.sheet, row, end)
		}
	}
}

func (r *claimReader) isReport() bool {
	return r.paper.Kind == filing.TestReport || r.paper.Kind == filing.SARReport
}

func (r *claimReader) passageOf(c section) passage {
	switch {
	case r.paper.Kind == filing.TuneUpPaper:
		return powerTest
	case !r.isReport():
		return specification
	case c.subject == labMatter || c.subject == exposureSubject:
		return ignored
	case c.heading.Has(vocab.OnAntenna) && (c.heading.Has(vocab.OnAntennaRule) || !c.heading.Has(vocab.OnOtherTest|vocab.OnPowerTest)), c.enclosing.Has(vocab.OnAntennaRule):
		return antennaNote
	case c.subject == deviceSubject, c.subject == unnamed && (!r.ofOtherTests || r.looksLikeDescription(c)), c.first == 0:
		return specification
	}
	return anotherTest
}

// looksLikeDescription goes by what a section holds, as labs have many headings for it.
func (r *claimReader) looksLikeDescription(c section) bool {
	topics := r.topicsIn(c)
	return topics.HasAll(vocab.OnAntenna|vocab.OnGain|vocab.OnOperatingFrequency) && !topics.Has(vocab.OnInstrument|vocab.OnOutcome)
}

// readFrom reads the table or the line that starts at a row, and returns the row after it.
func (r *claimReader) readFrom(finder *layout.Finder, sheet, index, end int) int {
	const headingRows = 3
	row, topics := r.sheet.Row(index), r.topicsAt(sheet, index)
	if isTitle(row) && r.paper.Kind != filing.Manual {
		r.readTitle(newLine(sheet, row), topics)
	}
	if r.mayHeadFigures(r.topicsIn(section{sheet: sheet, first: index, end: min(index+headingRows, end)})) {
		for t := range finder.Tables(index, end) {
			// A long table that gives nothing is passed over whole.
			if t.Unfolded == nil && r.readTable(t) || t.Len() > layout.Sampled {
				r.recitesLimits = false
				return t.End
			}
		}
	}
	if r.mayStateFigures(topics) {
		r.readLine(newLine(sheet, row))
	} else {
		r.shared = label{}
	}
	return index + 1
}

// mayHeadFigures and mayStateFigures spare most rows of a long paper their tokenizing.
func (r *claimReader) mayHeadFigures(topics vocab.Topic) bool {
	switch r.passage {
	case ignored:
		return false
	case anotherTest:
		return topics.HasAll(vocab.OnPowerUnit|vocab.OnPowerTest) || topics.Has(vocab.OnFieldUnit) && r.body.Has(vocab.OnFieldRule)
	}
	return r.passage == powerTest || topics.Has(vocab.OnPowerUnit|vocab.OnGain) || r.describesRadios() && topics.Has(vocab.OnFrequency)
}

func (r *claimReader) mayStateFigures(topics vocab.Topic) bool {
	const figures = vocab.OnPowerUnit | vocab.OnFieldUnit | vocab.OnGain | vocab.OnFrequency | vocab.OnPowerTest
	return r.passage != ignored && r.passage != anotherTest && (topics.Has(figures) || r.describesRadios() || r.shared.unit != filing.NoUnit)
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
	// "Band 12, bandwidth 5 MHz" heads a table of powers, and "6 dB bandwidth" another test.
	if r.passage == powerTest && r.isReport() && topics.Has(vocab.OnOtherTest) && !l.namesChannelWidth() {
		r.passage = anotherTest
	}
	if r.passage == ignored || l.hasClaimedFigure() {
		return
	}
	if r.isReport() && topics.Has(vocab.OnPowerTest) && !topics.Has(vocab.OnOtherTest|vocab.OnLab|vocab.OnOtherFigure) {
		r.passage = powerTest
	}
	said := labelOf(l.phrase)
	namesLimit := said.Any(vocab.Limit) && !said.Any(vocab.TuneUp)
	r.recitesLimits = namesLimit && !said.Any(vocab.Result) && r.isReport()
	if said.Meets(vocab.PowerWords) && !namesLimit {
		r.title = label{Concepts: said.Among(vocab.PowerWords.With(vocab.Peak, vocab.Average, vocab.Sum)), topics: said.topics & vocab.OnPowerTest, unit: said.unit}
	}
	named := targetIn(l.phrase, r.setting.radio == exposure.Cellular)
	if named.isEmpty() || named.scope().NamesSeveral() || l.place.Line == 1 {
		return
	}
	// An antenna maker's letterhead names every radio that it makes antennas for.
	if r.paper.Kind == filing.AntennaSheet {
		named = target{band: named.band, span: named.span}
	}
	r.setting, r.block = named.within(target{radio: r.setting.radio & exposure.Cellular, system: r.setting.system}), nil
}

// namesChannelWidth reports whether all that a title says of other tests is a bandwidth, with its figure in MHz.
func (p phrase) namesChannelWidth() bool {
	rest := vocab.TopicsOf(strings.ReplaceAll(p.text(), "bandwidth", ""))
	return p.namesFrequency() && !rest.Has(vocab.OnOtherTest) && !strings.Contains(p.text(), "occupied") &&
		!slices.ContainsFunc(p.terms, func(t vocab.Term) bool { return t.Unit == filing.DB || t.Unit == filing.Percent })
}

func (p phrase) hasClaimedFigure() bool { return len(locate(p, filing.NoUnit, claimed)) > 0 }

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
	isClaimed := func(l label) bool { return slices.Contains(claimed, l.unit.Dimension()) }
	has := func(is func(label) bool) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return is(c.label) })
	}
	before := len(r.declared)
	// An antenna's range may be wider than any radio's, so beside a gain only one that is said to be transmitted counts.
	hasFigures := has(func(l label) bool { return isClaimed(l) || l.Any(vocab.Limit) })
	isRange := func(l label) bool {
		return l.topics.Has(vocab.OnOperatingFrequency) && (!hasFigures || l.cues.has(operating) && before == 0)
	}
	if r.describesRadios() && len(columns) > 2 && has(isRange) {
		for _, f := range r.figuresOf(t, columns, isRange, filing.OfFrequency) {
			r.declare(f)
		}
	}
	if !hasFigures {
		return len(r.declared) > before
	}
	// Beside a generator's level or a cable's loss, the gain is that of the lab's own antenna.
	isSubstitution := r.isReport() && r.passage != specification && r.passage != antennaNote &&
		has(func(l label) bool { return l.topics.Has(vocab.OnInstrument) || l.Any(vocab.Loss) })
	// A total beside a duty factor is one antenna's power with that added.
	addsDuty := has(func(l label) bool { return l.Any(vocab.Duty) && l.unit == filing.DB }) && !r.namesSecondAntenna(t)
	for _, f := range r.figuresOf(t, columns, isClaimed, claimed...) {
		if addsDuty {
			f.Concepts = f.Without(vocab.Sum)
		}
		if !isSubstitution || f.dimension() != filing.OfGain {
			r.take(f)
		}
	}
	return true
}

// namesSecondAntenna reports whether a table's headings or records tell antennas apart.
func (r *claimReader) namesSecondAntenna(t *layout.Table) bool {
	var modes filing.Mode
	for i := r.sheet.Search(int(t.First.Line)); i < t.End; i++ {
		modes |= newLine(int(t.First.Sheet), r.sheet.Row(i)).scope().Modes
	}
	antennas := modes & filing.Antennas
	return antennas&(antennas-1) != 0 || modes&filing.MIMO != 0
}

func (r *claimReader) readLine(l line) {
	own := labelOf(l.untilLabelEnds())
	if !l.continuesList() || l.labelLength() >= 0 && own.Any(vocab.Frequency, vocab.Gain, vocab.Power) {
		r.shared = label{}
	}
	if r.describesRadios() && !l.said().has(notOwn|denies|receives|recites) {
		r.noteRadios(l, own)
	}
	isLabelled := l.labelLength() >= 0 && l.untilLabelEnds().terms.Words() <= longestEntry
	for _, c := range l.clauses() {
		figures, shared := figuresIn(c, r.shared, r.surroundings(), claimed...)
		r.takeInOrder(figures)
		if len(figures) == 0 && r.passage == specification {
			around := r.surroundings()
			figures, shared = figuresIn(c, r.shared, target{radio: around.radio, system: around.system, cellular: around.cellular}, filing.OfFrequency)
			for _, f := range figures {
				r.declare(f)
			}
		}
		if len(figures) == 0 {
			shared = own
		}
		if isLabelled && r.shared.Concepts.Empty() {
			r.shared = shared
		}
	}
}

// continuesList reports whether a line may stand under the label of the one above: it is indented, or starts with a radio or a figure.
func (l line) continuesList() bool {
	const mostItems = 20 // above which a number is no item's
	return l.place.Column > 0 || l.terms.At(0).Value > mostItems || !targetIn(l.untilLabelEnds(), false).isEmpty()
}

// noteRadios takes those that the cover or a labelled line names.
func (r *claimReader) noteRadios(l line, own label) {
	if l.hasValue() && own.cues.has(describes|ownDevice) || l.place.Line < coverLines {
		r.named |= radiosIn(l.phrase)
	}
	named := targetIn(l.phrase, false)
	if !l.hasValue() || !own.cues.has(describes) || named.isEmpty() || l.hasClaimedFigure() {
		return
	}
	if r.isBlockUsed {
		r.block, r.isBlockUsed = nil, false
	}
	r.block = append(r.block, named)
}

// takeInOrder gives figures that have no names to the bands of the line above, if there are as many.
func (r *claimReader) takeInOrder(figures []figure) {
	isInOrder := len(figures) > 1 && len(figures) == len(r.declared) && !slices.ContainsFunc(figures, func(f figure) bool { return !f.of.isEmpty() })
	for i, f := range figures {
		if isInOrder && r.declared[0].place.SameLine(r.declared[i].place) {
			f.of = r.declared[i]
		}
		r.take(f)
		r.isBlockUsed = true
	}
}

const coverLines = 12

// surroundings is the one transmitter that the block is about, if it is about one, under the heading above.
func (r *claimReader) surroundings() target {
	var one target
	for _, named := range r.block {
		if !named.matches(one) || named.scope().NamesSeveral() || r.passage != specification {
			return r.setting
		}
		one = named.within(one)
	}
	return one.within(r.setting)
}
