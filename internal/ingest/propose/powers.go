package propose

import (
	"math"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// mostUnnamed bounds how many columns without a heading are tried in each relation.
const mostUnnamed = 12

// powerCasts are the columns that are or may be powers, in each unit that they may have.
func (t *Table) powerCasts() []cast {
	open := slices.DeleteFunc(t.named(unnamed), func(c *Column) bool {
		return c.Every(func(v float64) bool { return v > 800 && quantity.LooksLikeMHz(v) })
	})
	columns := append(t.named(filing.Powers), open[:min(len(open), mostUnnamed)]...)
	slices.SortFunc(columns, func(a, b *Column) int { return a.Index - b.Index })
	const highestDBm = 70
	return slices.DeleteFunc(castsIn(columns, filing.DBm, filing.MW), func(k cast) bool {
		return k.Named.Unit == filing.NoUnit && !k.Every(func(v float64) bool { return k.unit == filing.MW && v > 0 || k.unit == filing.DBm && v < highestDBm })
	})
}

// isVague reports whether a heading leaves the stage of its power open, as "Max power" does.
func (c *Column) isVague() bool {
	return (unnamed | 1<<filing.Measured | 1<<filing.Used).Has(c.Named.Role) && c.Named.Plane == filing.Conducted && !c.Any(vocab.Measured, vocab.Rounded)
}

// nearness prefers, by a hair, the nearer of two columns that explain a third.
func nearness(a, b *Column) float64 { return 1 - math.Abs(float64(a.Index-b.Index))/1e4 }

// conversions finds the powers that are one another in other units, or the top of one another's range.
func (t *Table) conversions() {
	casts := t.powerCasts()
	for _, source := range casts {
		for _, k := range casts {
			isTop := source.forms[quantity.Single] == 0
			if k.Index <= source.Index || k.unit == source.unit && !isTop || k.convertsByChance() || source.convertsByChance() {
				continue
			}
			share := k.showsPower(source.at)
			if share == 0 && !isTop && k.unit.Logarithmic() {
				share = source.showsPower(k.at)
			}
			if share > 0 {
				t.offer(Conversion, k.isPower().in(k.unit), source.isPower().in(source.unit)).scaled(share * nearness(source.Column, k.Column))
				t.sameStage(k.Column, source.Column)
				if source.Named.Role == filing.NoRole && !k.isVague() {
					t.sameStage(source.Column, k.Column)
				}
			}
		}
	}
}

// convertsByChance reports whether a column without a unit is too coarse, as mW, to show a conversion.
// A limit of 1.0 is the conversion of any small density, taken for 0 dBm.
func (k cast) convertsByChance() bool {
	return k.Named.Unit == filing.NoUnit && k.unit == filing.MW && (!k.HasFractions() || k.Named.Role == filing.NoRole && k.Every(func(v float64) bool { return v == 1 }))
}

// sameStage gives a vague column whatever stage its source turns out to have.
func (t *Table) sameStage(c, source *Column) {
	for role := filing.Measured; role <= filing.Used && c.isVague(); role++ {
		stage := role
		if role == filing.Nominal && source.forms[quantity.Spread] > 0 {
			stage = filing.TuneUpMax
		}
		for _, plane := range slices.Compact([]filing.Plane{source.Named.Plane, filing.EIRP}) {
			if from := source.is(role).on(plane); !from.contradicts() && (plane == source.Named.Plane || source.isVague()) {
				t.offer(SameStage, c.is(stage).on(plane)).given(from).scaled(nearness(source, c))
			}
		}
	}
}

// powerUnits offers a unit to the powers that state none.
func (t *Table) powerUnits() {
	columns := t.named(filing.Powers)
	othersHaveUnits := t.first(filing.Tolerance) != nil || slices.ContainsFunc(columns, func(c *Column) bool { return c.Named.Unit != filing.NoUnit })
	for _, c := range columns {
		if c.Named.Unit != filing.NoUnit {
			continue
		}
		if unit := t.caption.HeadingUnit(); unit.Dimension() == filing.OfPower {
			t.offer(UnitOfCaption, c.isPower().in(unit))
		}
		if !c.Every(func(v float64) bool { return v > 0 }) {
			t.offer(NegativePower, c.isPower().in(filing.DBm))
		}
		if t.offer(UsualDecibels, c.isPower().in(filing.DBm)); !othersHaveUnits {
			t.offer(UsualMilliwatts, c.isPower().in(filing.MW))
		}
	}
}

// stagesByPlace takes a bare "Max" after the nominal power as its maximum, even where the sum is
// wrong, and an average after the duty cycle as time-averaged.
func (t *Table) stagesByPlace() {
	powers, duty := t.named(filing.Powers), t.first(filing.Duty)
	for _, c := range t.named(unnamed | 1<<filing.Measured | 1<<filing.Used) {
		if !c.isVague() {
			continue
		}
		for _, nominal := range powers {
			if nominal.Index < c.Index && c.Any(vocab.Max) && !c.Meets(vocab.PowerWords) {
				t.offer(BareMaximum, c.is(filing.TuneUpMax)).given(nominal.is(filing.Nominal))
			}
		}
		if slices.ContainsFunc(powers, c.isBelowBurst) {
			t.offer(AverageAfterBurst, c.is(filing.Averaged))
		}
		if duty != nil && duty.Index < c.Index && c.Any(vocab.Average) && len(powers) > 0 && powers[0].Index < duty.Index {
			t.offer(AverageAfterDuty, c.is(filing.Averaged))
		}
	}
}

// isBelowBurst reports whether a power follows that of a burst, and is lower in every row by more than a tolerance or a rounding could make it.
func (c *Column) isBelowBurst(burst *Column) bool {
	const leastAveraging = 1.5
	if !burst.Any(vocab.Bursts) || c.Any(vocab.Bursts) || burst.Index >= c.Index || burst.Named.Plane != filing.Conducted || c.Named.Unit != burst.Named.Unit || c.Named.Unit == filing.NoUnit {
		return false
	}
	own, peak := c.castIn(c.Named.Unit), burst.castIn(c.Named.Unit)
	for i := range own.linear {
		if !(own.at(i)*leastAveraging < peak.at(i)) {
			return false
		}
	}
	return c.letters.Any(vocab.Letter, vocab.Average)
}

// tuneUpsByName gives the powers under "Tune-up power" that stage, and parts a time-averaged tune-up from the burst's.
func (t *Table) tuneUpsByName() {
	const longestCaption = 48 // bytes
	powers := t.named(filing.Powers)
	isCaptioned := t.caption.Any(vocab.TuneUp) && !t.caption.Any(vocab.Measured, vocab.Conducted, vocab.Result) && len(t.caption.Heading()) <= longestCaption &&
		len(t.named(filing.TuneUps)) == 0
	for _, c := range powers {
		if isCaptioned && c.Named.Role == filing.Measured && !c.Any(vocab.Measured) {
			t.offer(CaptionedTuneUp, c.is(filing.TuneUpMax)).unless(filing.Outcomes)
		}
		if c.Named.Role == filing.TuneUpMax && c.Any(vocab.TimeAveraged) && !powers[0].Any(vocab.TimeAveraged) && filing.TuneUps.Has(powers[0].Named.Role) {
			t.offer(AveragedTuneUp, c.is(filing.Averaged))
		}
	}
}

// restatedMaximum finds a table's only other power to be its tune-up maximum in the other unit.
func (t *Table) restatedMaximum() {
	maximum, c := t.first(filing.TuneUpMax), t.first(filing.Measured)
	if maximum == nil || c == nil || !c.isVague() || len(t.named(filing.Powers)) != 2 {
		return
	}
	log, linear := maximum, c
	if c.Index < maximum.Index {
		log, linear = c, maximum
	}
	if log.Named.Unit != filing.DBm || linear.Named.Unit != filing.MW {
		return
	}
	// Half of the rows is as much as one slip leaves of two.
	held := 0
	for i, milliwatts := range log.castIn(filing.DBm).linear {
		countIf(&held, math.Abs(linear.values[i]-milliwatts) <= linear.halves[i]*1.001)
	}
	if log == maximum && 2*held >= len(c.values) || c.Any(vocab.Max) && linear.Every(isWhole) && 2*held > len(c.values) {
		t.offer(RestatedMaximum, c.is(filing.TuneUpMax))
	}
}

// measuredByPlace finds the measured powers that have no heading, or only a channel for one, by the tune-up beside them.
func (t *Table) measuredByPlace() {
	const widestRange = 4
	for _, tuneUp := range t.named(filing.Powers) {
		isTuneUp := filing.TuneUps.Has(tuneUp.Named.Role) || tuneUp.forms[quantity.Single] == 0
		for _, c := range t.named(unnamed) {
			switch measured := c.is(filing.Measured).in(filing.DBm); {
			case !isTuneUp || tuneUp.Named.Unit != filing.DBm:
			case len(c.Stated) > 0 && c.statedDistance() == 0:
				t.offer(ChannelHeadings, measured).unless(filing.Outcomes)
			case c.Index < tuneUp.Index && c.HasFractions() && c.shareWithin(func(i int) float64 { return tuneUp.tops[i] - widestRange/2 }, func(int, float64) float64 { return widestRange / 2 }) > 0:
				t.offer(NearTuneUp, measured)
			}
		}
	}
}

// peaksAndAverages drops a peak power beside an average one, which is what the rules ask for, unless
// the lab went on from the peak. It also finds the frame average of an EIRP.
func (t *Table) peaksAndAverages() {
	measured := t.named(1 << filing.Measured)
	for _, average := range measured {
		for _, peak := range measured {
			if !average.Any(vocab.Average) || peak.Any(vocab.Average) {
				continue
			}
			if average.Named.Plane == filing.EIRP && peak.Named.Plane == filing.EIRP && peak.Index < average.Index && t.yieldsOutcome(average, nil) {
				t.offer(AveragedEIRP, average.is(filing.Averaged).on(filing.EIRP))
			} else if peak.Any(vocab.Peak) && !average.Any(vocab.Peak) && !t.yieldsOutcome(peak, nil) && !t.isConverted(peak) {
				t.offer(PeakBesideAverage, peak.is(filing.Ignored))
			}
		}
	}
}

// isConverted reports whether a peak power is also in a column that is not headed as one.
func (t *Table) isConverted(peak *Column) bool {
	from := peak.castIn(peak.Named.Unit)
	return slices.ContainsFunc(castsIn(t.named(filing.Powers), filing.MW), func(k cast) bool { return !k.Any(vocab.Peak) && k.showsPower(from.at) > 0 })
}
