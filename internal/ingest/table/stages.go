package table

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/vocab"
)

// relateStages finds the "Max Power" that is the tune-up maximum, or the EIRP, in all but name.
func (g *region) relateStages() {
	for _, c := range g.in(filing.Measured, filing.NoRole, filing.Used) {
		switch {
		case g.averagesEIRP(c):
			c.recast(filing.Averaged, byArithmetic)
		case c.Basis != filing.Conducted || c.says(vocab.Measured|vocab.Rounded):
		case g.topsNominal(c):
			c.recast(filing.TuneUpMax, byHeading)
		case g.followsDuty(c):
			c.recast(filing.Averaged, byHeading)
		case g.restatesMaximum(c):
			c.recast(filing.TuneUpMax, byArithmetic)
		default:
			g.relateToSource(c)
		}
	}
}

// topsNominal takes a bare "Max" after the nominal power as its maximum, even where the sum is wrong.
func (g *region) topsNominal(c *column) bool {
	nominal := g.firstIn(filing.Nominal)
	return nominal != nil && nominal.lane < c.lane && c.says(vocab.Max) && !c.says(vocab.PowerWords)
}

func (g *region) followsDuty(c *column) bool {
	duty := g.firstIn(filing.Duty)
	return duty != nil && duty.lane < c.lane && c.says(vocab.Average) && g.with(filing.Powers)[0].lane < duty.lane
}

// restatesMaximum reports whether a table's only other power is its tune-up maximum in the other unit.
func (g *region) restatesMaximum(c *column) bool {
	maximum := g.firstIn(filing.TuneUpMax)
	return c.Role == filing.Measured && maximum != nil && len(g.with(filing.Powers)) == 2 &&
		(maximum.lane < c.lane && c.oftenConverts(maximum) || c.says(vocab.Max) && maximum.roundsFrom(c))
}

// oftenConverts reports whether half of a mW column is a dBm column converted, which is as much as one slip leaves of two rows.
func (c *column) oftenConverts(log *column) bool {
	held := 0
	for i, value := range c.values {
		if math.Abs(value-log.linear(i)) <= c.halves[i]*1.001 {
			held++
		}
	}
	return c.Unit == filing.MW && log.Unit == filing.DBm && 2*held >= len(c.values)
}

// roundsFrom reports whether a column is the dBm column before it to the nearest mW.
func (c *column) roundsFrom(log *column) bool {
	return c.Unit == filing.MW && log.Unit == filing.DBm && log.lane < c.lane && c.all(isWhole) && c.follows(0, func(i int) float64 { return math.Round(log.linear(i)) })
}

// relateToSource gives a column the stage of the nearest power before it that it is converted from.
func (g *region) relateToSource(c *column) {
	gain, as := g.firstIn(filing.Gain), *c
	as.Unit = c.decibelsUnlessStated()
	for _, source := range slices.Backward(g.with(filing.Powers)) {
		if source == c || source.lane > c.lane || source.Unit == filing.NoUnit {
			continue
		}
		meaning := filing.Meaning{Role: source.topRole(), Basis: source.Basis, Unit: as.Unit}
		converts := as.isPower(source.linear) && (source.Unit != as.Unit || source.Role == filing.Nominal && meaning.Role != source.Role)
		if !converts && gain != nil && gain.Unit == filing.DBi && !gain.all(func(v float64) bool { return v == 0 }) && !c.says(vocab.Conducted) {
			meaning.Basis = filing.EIRP
			converts = source.Basis == filing.Conducted && as.isPower(func(i int) float64 { return source.linear(i) * gain.linear(i) })
		}
		if converts {
			if meaning != c.Meaning {
				c.settle(meaning, byArithmetic)
			}
			return
		}
	}
}

// averagesEIRP recognises the frame average that follows a maximum EIRP, and that the lab went on from.
func (g *region) averagesEIRP(c *column) bool {
	return c.Basis == filing.EIRP && c.says(vocab.Average) && g.yieldsOutcome(c) && slices.ContainsFunc(g.with(filing.Powers), func(peak *column) bool {
		return peak.Basis == filing.EIRP && peak.lane < c.lane && !peak.says(vocab.Average)
	})
}

// chooseAverage drops a peak power beside an average one, which is what the rules ask for, unless the lab went on from the peak.
func (g *region) chooseAverage() {
	measured := g.in(filing.Measured)
	if !slices.ContainsFunc(measured, func(c *column) bool { return c.says(vocab.Average) && !c.says(vocab.Peak) }) {
		return
	}
	for _, peak := range measured {
		converted := slices.ContainsFunc(g.with(filing.Powers), func(c *column) bool { return !c.says(vocab.Peak) && c.isPower(peak.linear) })
		if peak.says(vocab.Peak) && !peak.says(vocab.Average) && !converted && !g.yieldsOutcome(peak) {
			peak.settle(filing.Meaning{Role: filing.Ignored}, byArithmetic)
		}
	}
}

// relateAllowedPower finds the "maximum allowed power" that is the tune-up maximum, since a result is worked from it.
func (g *region) relateAllowedPower() {
	if len(g.with(filing.Powers)) > 0 {
		return
	}
	for _, c := range g.in(filing.Threshold) {
		k := casting{frequency: g.firstIn(filing.Frequency), power: c, distance: g.firstIn(filing.Distance)}
		isResult := func(result *column) bool { return !result.all(exposure.IsNumericLimit) && k.yieldsStepA(result) }
		if c.says(vocab.Power) && slices.ContainsFunc(g.in(filing.NoRole, filing.Result), isResult) {
			c.recast(filing.TuneUpMax, byArithmetic)
		}
	}
}

// relateChannelColumns takes the columns that only a channel heads, beside a tune-up in dBm, as measured powers.
func (g *region) relateChannelColumns() {
	tuneUps := g.with(filing.TuneUps & filing.Powers)
	for _, c := range g.in(filing.NoRole) {
		if len(tuneUps) > 0 && tuneUps[0].Unit == filing.DBm && len(g.with(filing.Outcomes)) == 0 && len(c.stated) > 0 && c.statedDistance(0) == 0 {
			c.settle(filing.Meaning{Role: filing.Measured, Unit: filing.DBm}, byValues)
		}
	}
}
