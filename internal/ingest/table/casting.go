package table

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/vocab"
)

// casting is a guess at which columns, in which units, a formula was worked from.
// A nil column stands for the formula's usual value.
type casting struct {
	frequency, power, distance, gain *column
}

func (k casting) distanceAt(i int, usual exposure.Millimetres) exposure.Millimetres {
	if k.distance == nil {
		return usual
	}
	return exposure.Millimetres(k.distance.linear(i))
}

// formulaSlack forgives operands that were rounded for print.
const formulaSlack = 0.02

// statedDistance is that in a heading such as "Belt clip (15 mm)", or else the usual one.
func (c *column) statedDistance(usual exposure.Millimetres) exposure.Millimetres {
	for _, amount := range c.stated {
		if amount.Unit.Dimension() == filing.OfLength {
			return exposure.Millimetres(amount.Value * amount.Unit.Scale())
		}
	}
	return usual
}

func (k casting) yieldsStepA(result *column) bool {
	if k.frequency == nil || result.all(isWhole) && result.Role == filing.NoRole && len(result.values) < 3 {
		return false
	}
	worked := func(strict bool) func(int) float64 {
		return func(i int) float64 {
			p, d, f := k.power.linear(i), k.distanceAt(i, result.statedDistance(exposure.DistanceFloor)), exposure.MHz(k.frequency.linear(i))
			if strict {
				p, d = float64(exposure.RoundPower(exposure.Milliwatts(p))), exposure.RoundDistance(d)
			}
			return p / float64(max(d, exposure.DistanceFloor)) * f.Root()
		}
	}
	return result.follows(formulaSlack, worked(false)) || result.follows(0, worked(true))
}

func (k casting) yieldsDensity(result *column) bool {
	return !result.all(isWhole) && k.givesDensity(result)
}

func (k casting) givesDensity(result *column) bool {
	return result.follows(formulaSlack, func(i int) float64 {
		eirp := k.power.linear(i)
		if k.gain != nil && k.power.Basis == filing.Conducted {
			eirp *= k.gain.linear(i)
		}
		return float64(exposure.PowerDensity(exposure.Milliwatts(eirp), k.distanceAt(i, result.statedDistance(exposure.MobileDistance)))) / result.Unit.Scale()
	})
}

// trial is a column as it would be with another meaning.
type trial struct {
	column
	original *column
}

// trials lists the readings of the columns in a role, or of the unknown ones if there are none.
func (g *region) trials(role filing.Role, roles filing.Roles, units ...filing.Unit) []*trial {
	const maxUnknown = 10
	columns := g.with(roles)
	if len(columns) == 0 {
		columns = slices.DeleteFunc(g.in(filing.NoRole), func(c *column) bool {
			return role == filing.Distance && c.all(exposure.IsNumericLimit) || role == filing.Gain && len(c.values) > 1 && c.isSerial() || c.statedDistance(0) > 0
		})
	}
	var trials []*trial
	for _, c := range slices.Backward(columns[:min(len(columns), maxUnknown)]) {
		possible := units
		if c.Unit != filing.NoUnit || c.says(vocab.Numeric) {
			possible = []filing.Unit{c.Unit}
		}
		for _, unit := range possible {
			t := &trial{column: *c, original: c}
			if t.Unit = unit; t.Role == filing.NoRole {
				t.Role = role
			}
			trials = append(trials, t)
		}
	}
	return trials
}

func (t *trial) asColumn() *column {
	if t == nil {
		return nil
	}
	return &t.column
}

func (t *trial) confirm() {
	if t != nil {
		t.original.settle(t.Meaning, byArithmetic)
	}
}

// distinct reports whether no column is cast twice.
func distinct(result *column, trials ...*trial) bool {
	seen := []*column{result}
	for _, t := range trials {
		if t != nil {
			if slices.Contains(seen, t.original) {
				return false
			}
			seen = append(seen, t.original)
		}
	}
	return true
}

// orUsual adds the choice of no column, unless the table has one in that role.
func orUsual(trials []*trial) []*trial {
	if len(trials) > 0 && trials[0].original.Role != filing.NoRole {
		return trials
	}
	return append(trials, nil)
}
