package paper

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// claim is a figure that has not yet been given to one of the paper's transmitters.
type claim struct {
	filing.Claim
	of target
	// isUnnamed is set when only a heading above says which transmitter it is of.
	isUnnamed bool
}

// declare takes a range of frequencies on which the device transmits, or for which an antenna is made.
func (r *claimReader) declare(f figure) {
	const widest = 1.35 // the ratio of a range's ends, beyond which it is that of a search for emissions
	span, ok := spanOf(f.Quantity, f.Unit)
	f.of.span, f.of.place = span, f.Place
	isNamedRange := f.Form == quantity.Range && (f.Any(vocab.Frequency) || f.of.radio != 0)
	isOthers := f.topics.Has(vocab.OnOtherFigure|vocab.OnOtherTest|vocab.OnTransmitterRule|vocab.OnInstrument) || f.cues.has(recites|notOwn|elsewhere)
	isTransmitted := (isNamedRange || f.topics.Has(vocab.OnOperatingFrequency)) && !isOthers && !onlyReceives(f.cues) && !f.of.isReceived()
	if ok && (isTransmitted && span.High/span.Low < widest || isNamedRange && r.paper.Kind == filing.AntennaSheet) {
		r.declared = append(r.declared, f.of)
	}
}

// isLimit reports whether a figure is what a rule allows, or is only known to be under something.
func (r *claimReader) isLimit(f figure) bool {
	if r.paper.Kind == filing.Grant {
		return false // whose gains are the most that it allows
	}
	isCompared := f.Any(vocab.Limit, vocab.Fail, vocab.Over, vocab.Under) && !f.Any(vocab.TuneUp)
	return isCompared || f.Bound != 0 && r.paper.Kind != filing.AntennaSheet || f.cues.has(recites) || r.recitesLimits && f.Decimals == 0
}

// take makes a claim of a figure that is the device's own power, gain or field strength.
func (r *claimReader) take(f figure) {
	isOthers := f.topics.Has(vocab.OnInstrument|vocab.OnOtherFigure) || onlyReceives(f.cues) || f.Any(vocab.Loss) && !f.Any(vocab.Gain)
	isForAbroad := r.paper.Kind == filing.Manual && (f.cues.has(elsewhere) || f.topics.Has(vocab.OnAbroad) && !f.topics.Has(vocab.OnFCC))
	if isOthers || isForAbroad || r.isLimit(f) || f.Form == quantity.Tolerance || len(r.claims) > mostRowsSorted {
		return
	}
	c := claim{Claim: filing.Claim{Premise: filing.Premise{Place: f.Place, Basis: filing.Stated, Origin: filing.OtherPaper}}, of: f.of}
	around := r.surroundings()
	c.of.place, f.of.place = f.Place, around.place
	if c.isUnnamed = f.of == around; !r.fill(&c, f) {
		return
	}
	bands := c.of.cellular.List()
	if len(bands) == 0 {
		r.claims = append(r.claims, c)
	}
	for _, band := range bands {
		c.of.cellular = exposure.CellularBandNumbered(band.Number)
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
	// Under "ERP/EIRP", the rules ask for EIRP above 1 GHz.
	if said.All(vocab.ERP, vocab.EIRP) && f.of.withSpan().span.Low >= lowestEIRP {
		said = said.Without(vocab.ERP)
	}
	meaning := vocab.Classify(said.Without(vocab.Result, vocab.Duty, vocab.Aside), f.Unit)
	c.Printed = r.top(f, meaning)
	c.Input, c.Value, c.Detector, c.Source = filing.PowerInput, c.Printed.Linear(), detectorOf(label{Concepts: said}), filing.Tested
	switch {
	case r.paper.Kind == filing.Manual:
		c.Source = filing.Advertised
		// Europe has manuals state the most that its own rules allow.
		if r.isForAbroad(int(f.Place.Sheet), r.sheet.Search(int(f.Place.Line))) {
			return false
		}
	case r.paper.Kind == filing.TuneUpPaper || filing.TuneUps.Has(meaning.Role) || f.Form == quantity.Spread:
		c.Source = filing.Declared
	}
	// A total over antennas may rightly be evaluated antenna by antenna, and a title that names two planes leaves a column's in doubt.
	if f.Any(vocab.Sum) || f.isUnderTitle && f.Any(vocab.Conducted) && f.Any(vocab.EIRP, vocab.ERP) {
		c.Basis = filing.Borrowed
	}
	isPower := filing.Powers.Has(meaning.Role) && meaning.Role != filing.TuneUpMin && c.Value >= weakest && c.Value <= strongest
	return isPower && r.namesOutputPower(f) && (c.Source != filing.Tested || r.mayBeReading(f, c.Value))
}

// namesOutputPower asks less of a label the more its surroundings say.
func (r *claimReader) namesOutputPower(f figure) bool {
	namesPlane := f.Any(vocab.Conducted, vocab.EIRP, vocab.ERP)
	isNamed := f.topics.Has(vocab.OnPowerTest|vocab.OnTuneUp) || f.Any(vocab.EIRP, vocab.ERP) || f.Any(vocab.Conducted, vocab.Max) && f.Any(vocab.Power)
	switch {
	case f.topics.Has(vocab.OnOtherTest):
		return false
	case r.passage == anotherTest:
		return f.topics.Has(vocab.OnPowerTest)
	// A charger, a loudspeaker and a lamp have an output power too, in round watts.
	case f.Unit == filing.W:
		return isNamed && (f.inTable || f.Decimals >= 3 || f.of.radio != 0 || namesPlane)
	}
	return isNamed || f.Any(vocab.Power) && f.Unit == filing.DBm || r.passage == powerTest && (f.inTable || r.paper.Kind == filing.TuneUpPaper)
}

// mayBeReading reports false for a round figure, which is a limit, a setting or a count.
func (r *claimReader) mayBeReading(f figure, milliwatts float64) bool {
	isLimit := slices.ContainsFunc(commonLimits, func(limit float64) bool { return exposure.Near(milliwatts, limit, 0.008) })
	isRound := f.Decimals == 0 || slices.Contains(commonLimits, milliwatts) && !f.Unit.Logarithmic()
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
