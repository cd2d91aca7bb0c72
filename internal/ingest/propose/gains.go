package propose

import (
	"slices"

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
				if k.Index <= source.Index || !k.isVague() || source.Named.Unit == filing.NoUnit || gain.Every(func(v float64) bool { return v == 0 }) ||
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

// allowedGains sets aside the gains that a module's table works back from its limits.
func (t *Table) allowedGains() {
	gains, densities := t.named(1<<filing.Gain), t.named(1<<filing.Density)
	for _, c := range gains {
		if len(densities) == 1 && (c.Any(vocab.EIRP, vocab.ERP, vocab.MPE, vocab.Density) && len(t.named(1<<filing.Gain|1<<filing.Ignored)) > 1 ||
			c.Index > densities[0].Index && gains[0].Index < densities[0].Index) {
			t.offer(AllowedGain, c.is(filing.Ignored))
		}
	}
}

// gains also has the least gain that a module's table allows, where the table gives no other.
func (t *Table) gains() []cast {
	gains := t.operand(filing.Gain, 1, cast.isLikeGain, filing.DBi, filing.NoUnit)
	for _, c := range t.named(1 << filing.Ignored) {
		if c.Named.Unit.Dimension() == filing.OfGain {
			c.possible |= 1 << filing.Gain
			gains = append(gains, c.castIn(c.Named.Unit))
		}
	}
	return gains
}
