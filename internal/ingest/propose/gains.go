package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// decibelGains are the columns that are or may be gains in dBi.
func (t *Table) decibelGains(roles filing.Roles) []cast {
	return slices.DeleteFunc(castsIn(t.named(roles), filing.DBi), func(k cast) bool { return k.unit != filing.DBi || !k.isLikeGain() })
}

func (k cast) isLikeGain() bool {
	const lowest, highest = 0.01, 250
	return k.Named.Role == filing.Gain || !slices.ContainsFunc(k.linear, func(factor float64) bool { return factor < lowest || factor > highest })
}

// gainSums finds the "Max power" that is the EIRP in all but name.
func (t *Table) gainSums() {
	casts := t.powerCasts()
	for _, gain := range t.decibelGains(1 << filing.Gain) {
		for _, source := range casts {
			for _, k := range casts {
				// Two equal chains add up to 3 dB more, as a gain of 3 dBi would.
				isTotal := (k.Any(vocab.Sum) || k.Adds) && source.Scope.Modes&filing.Antennas != 0 || k.Scope.Modes.AntennaCount() == 1 && k.Scope.Modes != source.Scope.Modes
				if k.Index <= source.Index || !k.isVague() || isTotal || source.Named.Unit == filing.NoUnit || gain.Every(func(v float64) bool { return v == 0 }) ||
					k.showsPower(func(i int) float64 { return source.at(i) * gain.at(i) }) == 0 {
					continue
				}
				for _, stage := range []filing.Role{filing.Measured, filing.TuneUpMax, filing.Averaged} {
					from := source.is(stage).on(filing.Conducted)
					if stage == filing.TuneUpMax && source.Named.Role == filing.Nominal {
						from = source.is(filing.Nominal).on(filing.Conducted)
					}
					t.offer(GainSum, k.is(stage).on(filing.EIRP).in(k.unit)).given(from).scaled(nearness(source.Column, k.Column))
				}
			}
		}
	}
}

// numericGains finds the gain as a factor, which labs leave unheaded or even give in mW.
func (t *Table) numericGains() {
	roles := filing.Roles(1 << filing.Gain)
	if t.first(filing.Gain) == nil {
		roles = unnamed
	}
	for _, gain := range t.decibelGains(roles) {
		for _, c := range t.named(unnamed | filing.Powers | 1<<filing.Gain) {
			if c == gain.Column || c.Named.Unit.Logarithmic() || gain.Named.Role == filing.NoRole && c.Every(isWhole) {
				continue
			}
			if share := c.agreement(0.003, gain.at); share > 0 {
				p := t.offer(NumericGain, c.is(filing.Gain).in(filing.NoUnit), gain.is(filing.Gain).in(filing.DBi)).scaled(share)
				// Without a heading, dBi and its factor look like dBm and mW.
				if gain.Named.Role == filing.NoRole {
					p.scaled(0.88).needing(1 << filing.Density)
				}
			}
		}
	}
}

// gainRole tells the gains that a module's table works back from one limit: "Gain according to EIRP", "Max. gain by MPE".
func (c *Column) gainRole(named filing.Role) filing.Role {
	byMPE := c.Any(vocab.MPE, vocab.Density) || c.letters.Any(vocab.Density) || c.Cites == filing.MPE && named == filing.AllowedGain
	byService := c.Any(vocab.EIRP, vocab.ERP) && !c.Any(vocab.Including) || c.Any(vocab.Service) && named == filing.AllowedGain
	switch {
	case byMPE && byService:
		return filing.AllowedGain
	case byMPE:
		return filing.GainByMPE
	case byService:
		return filing.GainByService
	}
	return named
}

// allowedGains finds the gains that a module's table works back from its limits, under headings that do not say so.
func (t *Table) allowedGains() {
	gains, density := t.named(1<<filing.Gain), t.first(filing.Density)
	for _, c := range gains {
		followsDensity := density != nil && c.Index > density.Index && gains[0].Index < density.Index && len(t.named(1<<filing.Density)) == 1
		followsLimits := slices.ContainsFunc(t.named(1<<filing.GainByMPE|1<<filing.GainByService), func(by *Column) bool { return by.Index < c.Index })
		isSolvedFor := density == nil && t.first(filing.DensityLimit) != nil && c.Index > t.first(filing.DensityLimit).Index && len(t.named(1<<filing.SafeDistance)) == 0
		// A list for the grant has no power, and may have a second gain for a host with other radios.
		isListed := len(t.named(filing.Powers)) == 0 && (t.caption.CapsGain() && !t.caption.In(vocab.Conditional) || c.Any(vocab.Simultaneous) && t.first(filing.AllowedGain) != nil)
		isAtLimit := len(gains) == 1 && density != nil && (slices.ContainsFunc(t.Columns, (*Column).mayBeServiceLimit) || t.reachesLimit(density))
		if followsDensity || followsLimits || isListed || (isSolvedFor || isAtLimit) && c.Any(vocab.Max) {
			t.offer(AllowedGain, c.is(filing.AllowedGain)).unless(1 << filing.SafeDistance)
		}
	}
	// The radio service's limit, from which a gain is worked back, is no threshold of exposure.
	for _, c := range t.Columns {
		if c.mayBeServiceLimit() {
			t.offer(ServiceLimit, c.is(filing.Ignored)).needing(filing.AllowedGains)
		}
	}
}

func (c *Column) mayBeServiceLimit() bool {
	return c.Named.Role == filing.Threshold && c.Figures > 0 && c.Any(vocab.EIRP, vocab.ERP) && !c.Any(vocab.Exclusion) && c.Cites&^filing.MPE == 0
}

// reachesLimit reports whether some row's density is its limit to within a rounding of the gain, which no real antenna's gives.
func (t *Table) reachesLimit(density *Column) bool {
	limit := t.first(filing.DensityLimit)
	for i := 0; limit != nil && i < len(density.values); i++ {
		if exposure.Near(density.values[i], limit.values[i], 0.002) {
			return true
		}
	}
	return false
}

// gains also has each with the table's array gain and less its losses, and those that a module's table allows.
func (t *Table) gains() []cast {
	gains := t.operand(filing.Gain, 1, cast.isLikeGain, filing.DBi, filing.NoUnit)
	if terms := castsIn(t.named(1<<filing.ArrayGain|1<<filing.Loss), filing.DB); len(terms) > 0 {
		for _, net := range gains {
			for _, term := range terms {
				exponent := 1.0
				if term.Named.Role == filing.Loss && term.Every(func(v float64) bool { return v >= 0 }) {
					exponent = -1
				}
				net = net.times(term, exponent)
			}
			gains = append(gains, net)
		}
	}
	return append(gains, castsIn(t.named(filing.AllowedGains), filing.DBi)...)
}
