package table

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
)

// relatePowerUnits finds dBm and mW columns that convert into each other.
func (g *region) relatePowerUnits() {
	for _, c := range g.with(filing.Powers) {
		if c.Unit == filing.NoUnit && c.Basis == filing.Field {
			c.setUnit(filing.DBuVPerM, byHeading)
		} else if c.Unit == filing.NoUnit && !c.all(func(v float64) bool { return v > 0 }) {
			c.setUnit(filing.DBm, byValues)
		}
	}
	open := g.with(filing.Powers | 1<<filing.NoRole)
	for _, log := range open {
		for _, linear := range open {
			if log == linear || !linear.mayConvert(log) {
				continue
			}
			if log.Role == filing.NoRole {
				log.settle(filing.Meaning{Role: max(linear.Role, filing.Measured), Basis: linear.Basis}, byArithmetic)
			}
			if linear.Role == filing.NoRole {
				linear.settle(filing.Meaning{Role: log.topRole(), Basis: log.Basis}, byArithmetic)
			}
			if log.Unit == filing.NoUnit {
				log.setUnit(filing.DBm, byArithmetic)
			}
			if linear.Unit == filing.NoUnit {
				linear.setUnit(filing.MW, byArithmetic)
			}
		}
	}
}

// mayConvert reports whether a column is another's dBm in mW, where that would tell something new of either.
func (c *column) mayConvert(log *column) bool {
	unitsFit := (log.Unit == filing.DBm || log.Unit == filing.NoUnit) && (c.Unit == filing.MW || c.Unit == filing.NoUnit)
	settled := log.Role != filing.NoRole && c.Role != filing.NoRole && log.Unit != filing.NoUnit && c.Unit != filing.NoUnit
	// Whole numbers are too coarse to tell a conversion from chance.
	coarse := c.all(isWhole) && (c.Role == filing.NoRole || c.Unit == filing.NoUnit)
	return unitsFit && !settled && !coarse && c.follows(0.003, func(i int) float64 { return exposure.DB(log.tops[i]).Ratio() })
}

// topRole is the stage that a column's tops are.
func (c *column) topRole() filing.Role {
	if c.Role == filing.Nominal && c.forms[quantity.Spread] > 0 {
		return filing.TuneUpMax
	}
	return c.Role
}
