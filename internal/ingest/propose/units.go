package propose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

// UsualUnit is the unit of a column that neither states one nor shows one by arithmetic, in a table read with these meanings.
func (c *Column) UsualUnit(meanings []filing.Meaning) filing.Unit {
	unitOf := func(role filing.Role) (filing.Unit, bool) {
		if i := slices.IndexFunc(meanings, func(m filing.Meaning) bool { return m.Role == role && m.Unit != filing.NoUnit }); i >= 0 {
			return meanings[i].Unit, true
		}
		return filing.NoUnit, false
	}
	has := func(roles ...filing.Role) bool {
		return slices.ContainsFunc(meanings, func(m filing.Meaning) bool { return slices.Contains(roles, m.Role) })
	}
	switch role := meanings[c.Index].Role; role {
	case filing.Distance:
		farField := has(filing.Density, filing.SafeDistance) || !has(filing.Result) && has(filing.Gain)
		if farField && c.Every(func(v float64) bool { return v != 5 }) || c.Every(func(v float64) bool { return v == 0.5 }) {
			return filing.CM
		}
		return filing.MM
	case filing.DensityLimit:
		if unit, ok := unitOf(filing.Density); ok {
			return unit
		}
	case filing.Gain:
		if unit, _ := unitOf(filing.Gain); unit == filing.DBi || c.Any(vocab.Numeric) {
			return filing.NoUnit
		}
	}
	return usualUnits[meanings[c.Index].Role]
}

var usualUnits = [filing.RoleCount]filing.Unit{
	filing.Measured: filing.DBm, filing.Nominal: filing.DBm, filing.TuneUpMin: filing.DBm, filing.TuneUpMax: filing.DBm, filing.Averaged: filing.DBm, filing.Used: filing.DBm,
	filing.Gain: filing.DBi, filing.Loss: filing.DB, filing.SafeDistance: filing.CM, filing.Threshold: filing.MW,
	filing.Density: filing.MWPerCM2, filing.DensityLimit: filing.MWPerCM2,
}

// Belies reports whether the column's figures cannot have a meaning: a power of 2402 dBm, or a frequency of 5±1.
func (c *Column) Belies(meaning filing.Meaning) bool {
	const highestDBm, highestDBi = 100, 70
	isFrequency := c.Every(func(v float64) bool { return v > 2000 && quantity.LooksLikeMHz(v) })
	headed := c.classify(c.HeadingUnit()).Role
	switch role := meaning.Role; {
	case c.byUser:
		return false
	case c.Mostly(c.verdicts), c.Mostly(c.forms[quantity.Spread]):
		return (filing.Frequencies | 1<<filing.Distance | 1<<filing.DensityLimit).Has(headed) && c.forms[quantity.Tolerance] == 0 && (c.verdicts > 0 || headed != filing.Distance)
	case filing.Frequencies.Has(role):
		return meaning.Unit == filing.MHz && c.Every(func(v float64) bool { return v <= 0 })
	case meaning.Unit == filing.DBm:
		return c.Every(func(v float64) bool { return v > highestDBm })
	case meaning.Unit == filing.DBi:
		return c.Every(func(v float64) bool { return v > highestDBi })
	}
	return isFrequency && filing.RolesOf(filing.Distance, filing.Result, filing.Limit, filing.Density, filing.DensityLimit, filing.Tolerance, filing.Gain).Has(meaning.Role)
}

// CouldHead reports whether the column's heading would suit figures with a meaning, whatever its own cells hold.
func (c *Column) CouldHead(meaning filing.Meaning) bool {
	headed := c.classify(c.HeadingUnit())
	if filing.Powers.Has(meaning.Role) {
		return filing.Powers.Has(headed.Role) && (headed.Unit == meaning.Unit || headed.Unit == filing.NoUnit)
	}
	return (1<<headed.Role | otherRoles[headed.Role]).Has(meaning.Role) && (headed.Unit == meaning.Unit || headed.Unit == filing.NoUnit || meaning.Role == filing.Result)
}
