package propose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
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
