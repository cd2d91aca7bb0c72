package table

import (
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/bind"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/propose"
)

// gainColumns are a table's gains in decibels, by how they stand to one another.
type gainColumns struct {
	// elements are those of single antennas, and array what the antennas add together.
	elements []*column
	array    *column
	losses   []*column
	// combined is the gain that follows from the others, or nil.
	combined *column
	// unused are those for other signals, or for spectral density, than the one that gives the lab's results.
	unused []*column
	// rivals are the further directional gains of a table whose results follow from none.
	rivals []*column
	// allowed are those that are worked back from a limit.
	allowed []*column
}

func (g *region) gainColumns() (gains gainColumns) {
	gains.allowed, gains.losses = g.with(filing.AllowedGains), g.in(filing.Loss)
	for _, c := range g.in(filing.Gain, filing.ArrayGain) {
		isNet := len(gains.losses) > 0 && gains.losses[0].Index < c.Index && c.Any(vocab.Net, vocab.Loss, vocab.Sum)
		switch hasElements := len(gains.elements) > 0; {
		case !c.Unit.Logarithmic():
		case c.Role == filing.ArrayGain, c.Any(vocab.Array) && !c.Any(vocab.Directional, vocab.Sum) && len(gains.elements) == 1:
			gains.array = c
		// "Beamforming" may head the antennas' own gains as well.
		case c.Any(vocab.Directional, vocab.Array), c.Any(vocab.Correlated, vocab.Uncorrelated) && c.Scope.Modes.AntennaCount() != 1, hasElements && (isNet || c.Any(vocab.Sum)):
			switch {
			case gains.combined == nil:
				gains.combined = c
			case g.isOperand(gains.combined) && !g.isOperand(c):
				gains.unused = append(gains.unused, c)
			case g.isOperand(c) && !g.isOperand(gains.combined):
				gains.combined, gains.unused = c, append(gains.unused, gains.combined)
			case !g.isOperand(c) && g.has(filing.Density) && c.Any(vocab.Directional) && gains.combined.Any(vocab.Directional):
				gains.rivals = append(gains.rivals, c)
			}
		default:
			gains.elements = append(gains.elements, c)
		}
	}
	return gains
}

// isOperand reports whether a method's formula gives the table's results with a column.
func (g *region) isOperand(c *column) bool {
	return slices.ContainsFunc(g.reading.Held, func(p *propose.Proposal) bool {
		return p.Clue.Reproduces() && slices.ContainsFunc(p.Claims, func(k propose.Claim) bool { return k.Column.Index == c.Index })
	})
}

// addsUp reports whether the combined gain is one antenna's with an array gain or less a loss.
func (gains *gainColumns) addsUp() bool {
	isNet := len(gains.losses) > 0 && gains.losses[len(gains.losses)-1].Index < gains.combined.Index && !gains.combined.Any(vocab.Directional)
	return len(gains.elements) == 1 && (gains.array != nil || isNet)
}

// settleGains leaves an entry the gain that the lab went on from.
func (r *recorder) settleGains(gains *gainColumns) {
	r.settleAllowedGains(gains)
	if len(gains.unused) > 0 {
		r.dropOperands(gains.combined, gains.unused)
	}
	switch {
	case gains.combined != nil && gains.addsUp() && gains.array != nil:
		r.dropOperands(gains.combined, []*column{gains.elements[0], gains.array})
	case gains.combined != nil && gains.addsUp():
		r.dropOperands(gains.combined, slices.Concat(gains.elements, gains.losses))
	case gains.combined != nil && len(gains.elements) > 1:
		r.dropOperands(gains.combined, gains.elements)
	case gains.array != nil:
		if fact := r.factOf(gains.array); fact != nil {
			fact.Role, fact.Unit = filing.ArrayGain, filing.DB
		}
	case len(gains.allowed) > 0:
		bind.TakeAllowedGain(&r.entry)
	}
}

// settleAllowedGains tells the gain that a record concludes with from those that lead to it, whatever their headings.
// Only beside a gain for collocated radios can there be two conclusions.
func (r *recorder) settleAllowedGains(gains *gainColumns) {
	if len(gains.allowed) == 0 || r.says(vocab.Simultaneous) {
		return
	}
	last := r.factOf(gains.allowed[len(gains.allowed)-1])
	if last == nil {
		return
	}
	steps := r.factsOf(gains.allowed[:len(gains.allowed)-1])
	// "G1 | G2 | Gain allowed" chooses between two bounds, and has no antennas.
	plain := r.factsOf(gains.elements)
	if len(steps) == 0 && len(plain) > 1 && slices.ContainsFunc(plain, last.Agrees) {
		steps = plain
	}
	// Two gains alone may each be by one limit, so that the lower holds.
	if len(steps) == 1 && steps[0].Role == filing.AllowedGain {
		steps = append(steps, last)
	}
	for _, step := range steps {
		if step.Role != filing.GainByMPE {
			step.Role = filing.GainByService
		}
	}
}

// doubtAllowedGain questions an entry whose last gain is above the only other, as it would be if it were by one limit alone.
func doubtAllowedGain(entry *filing.Entry) {
	if !entry.Has(1<<filing.AllowedGain) || !entry.Has(filing.AllowedGains&^(1<<filing.AllowedGain)) {
		return
	}
	if gains := filing.Only(entry.Facts, filing.AllowedGains); len(gains) == 2 && gains[1].Role == filing.AllowedGain && gains[1].Linear() > gains[0].Linear() {
		entry.Doubt = &filing.Doubt{Guess: fmt.Sprintf("it is not clear whether the gain allowed is %s or %s", &gains[1], &gains[0])}
	}
}

func (d *deriver) readCombinedGain() {
	gains := &d.derived.gains
	printed, ok := d.figure(gains.combined)
	switch {
	case !ok:
	case gains.addsUp():
		d.readGainSum(printed)
	default:
		elements := d.filled(gains.elements)
		if len(gains.elements) == 1 && len(elements) == 1 {
			switch lines := d.antennaLines(gains.combined); {
			case lines != nil && d.cells[gains.combined.Index].Text == "":
				return // read with the first line
			case lines != nil:
				if elements = d.down(gains.elements[0], lines); len(elements) == 1 {
					elements = slices.Repeat(elements, len(lines))
				}
			case d.antennaOf(d.cells) != 0:
				elements = nil // the other antennas need not be like this one
			}
		}
		for _, c := range d.in(filing.Gain) {
			if printed, ok := d.figure(c); ok && c.Unit.Logarithmic() && !slices.Contains(gains.elements, c) {
				d.addArray(c, printed, elements)
			}
		}
	}
}

func (d *deriver) readGainSum(printed filing.Fact) {
	gains := &d.derived.gains
	element, ok := d.factIn(gains.elements[0], d.current[gains.elements[0].Index])
	sum := filing.Derivation{Step: filing.NetGainStep, Printed: printed, Formula: element.String(), Worked: element.Linear()}
	if gains.array != nil {
		array, hasArray := d.factIn(gains.array, d.current[gains.array.Index])
		ok = ok && hasArray
		sum.Step, sum.Formula, sum.Worked = filing.DirectionalStep, sum.Formula+" + "+array.String(), sum.Worked*array.Linear()
	} else {
		d.subtractLosses(&sum)
	}
	if ok {
		d.record(sum)
	}
}

func (d *deriver) subtractLosses(sum *filing.Derivation) {
	losses := d.derived.gains.losses
	for _, c := range losses {
		if loss, ok := d.factIn(c, d.current[c.Index]); ok && !(c.Any(vocab.Sum) && len(losses) > 1) {
			loss.Value = math.Abs(loss.Value)
			sum.Formula, sum.Worked = sum.Formula+" − "+loss.String(), sum.Worked/loss.Linear()
		}
	}
}

// feederColumns are the power before a cable and the power that it delivers to the antenna. Both are nil in most tables.
type feederColumns struct{ source, delivered *column }

func (g *region) feederColumns() (feeder feederColumns) {
	losses := g.in(filing.Loss)
	if len(losses) == 0 {
		return feeder
	}
	for _, c := range g.in(filing.Measured, filing.TuneUpMax) {
		switch {
		case c.Plane != filing.Conducted:
		case c.Index < losses[0].Index:
			feeder.source = c
		case feeder.source != nil && c.Index > losses[len(losses)-1].Index && c.Any(vocab.Antenna) && c.Named.Role == filing.Measured && !c.Any(vocab.Measured):
			feeder.delivered = c
			return feeder
		}
	}
	return feederColumns{}
}

// dropDelivered leaves an entry the power before the cable, from which the audit takes the loss itself.
func (r *recorder) dropDelivered(feeder feederColumns) {
	if feeder.delivered != nil {
		r.dropOperands(feeder.source, []*column{feeder.delivered})
	}
}

func (d *deriver) readDelivered() {
	source, hasSource := d.figure(d.derived.feeder.source)
	if printed, ok := d.figure(d.derived.feeder.delivered); ok && hasSource {
		budget := filing.Derivation{Step: filing.BudgetStep, Printed: printed, Formula: source.String(), Worked: source.Linear()}
		d.subtractLosses(&budget)
		d.record(budget)
	}
}

// feedOf is what the record and a column's heading say of how the antennas are driven.
func (d *deriver) feedOf(c *column) filing.Feed {
	feed := vocab.Read(d.names, grid.Place{}).Feed()
	if c.Feed.Signals != 0 {
		feed.Signals = c.Feed.Signals
	}
	feed.Chains, feed.Streams = max(feed.Chains, c.Feed.Chains), max(feed.Streams, c.Feed.Streams)
	for i, other := range d.columns {
		switch count := d.figures.Cell(d.current[i].Text); {
		case !count.Figure || other.Unit != filing.NoUnit:
		case other.Any(vocab.Streams):
			feed.Streams = int(count.Quantities[0].Value)
		case other.Named.Role == filing.Chains:
			feed.Chains = int(count.Quantities[0].Value)
		}
	}
	feed.Scope = d.scopeOf(c)
	return feed
}

func (d *deriver) addArray(c *column, gain filing.Fact, elements []filing.Fact) {
	columns := d.derived.gains.elements
	isEqual := len(elements) == 1 && len(columns) == 1 && columns[0].Scope.Modes&filing.Antennas == 0
	d.into.Arrays = append(d.into.Arrays, filing.Array{Gain: gain, Directional: true, Elements: elements, Equal: isEqual, Feed: d.feedOf(c)})
}

// readAntennas takes the gains of single antennas from a list of them, and from an evaluation the one gain that it gives to several.
func (d *deriver) readAntennas(what purpose) {
	for _, c := range d.derived.gains.elements {
		gain, ok := d.figure(c)
		if !ok || d.derived.gains.combined != nil && len(d.derived.gains.elements) > 1 && what == evaluations {
			continue
		}
		switch feed := d.feedOf(c); {
		case feed.Scope.Modes.AntennaCount() == 1:
			d.into.Antennas = append(d.into.Antennas, filing.Antenna{Gain: gain, Scope: feed.Scope})
		case what == evaluations && d.derived.gains.combined == nil && d.derived.gains.array == nil && (feed.Signals == filing.Correlated || feed.Scope.Modes&filing.MIMO != 0):
			d.into.Arrays = append(d.into.Arrays, filing.Array{Gain: gain, Feed: feed})
		}
	}
}
