package propose

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// cast is a column as it would be in a unit.
type cast struct {
	*Column
	unit filing.Unit
	// linear has its values, at the top of their tolerance, in MHz, mW or mm.
	linear []float64
}

func (c *Column) castIn(unit filing.Unit) cast {
	k := cast{c, unit, make([]float64, len(c.tops))}
	for i, top := range c.tops {
		fact := filing.Fact{Value: top, Meaning: filing.Meaning{Unit: unit}}
		if unit.Dimension() == filing.OfFrequency {
			fact.Unit = quantity.FrequencyUnit(top, c.Named.Unit)
		}
		k.linear[i] = fact.Linear()
	}
	return k
}

// castsIn casts each column in its own unit or, if it states none, in each of the units.
func castsIn(columns []*Column, units ...filing.Unit) []cast {
	var casts []cast
	for _, c := range columns {
		if c.Named.Unit != filing.NoUnit || c.Any(vocab.Numeric) {
			casts = append(casts, c.castIn(c.Named.Unit))
			continue
		}
		for _, unit := range units {
			casts = append(casts, c.castIn(unit))
		}
	}
	return casts
}

// showsPower is the share of rows in which the column holds a power given in mW. A whole number of decibels is exact.
func (k cast) showsPower(milliwatts func(i int) float64) float64 {
	if k.unit.Logarithmic() {
		offset := (&filing.Fact{Meaning: filing.Meaning{Unit: k.unit}}).Decibels()
		return k.shareWithin(func(i int) float64 { return float64(exposure.Decibels(milliwatts(i))) - offset }, func(int, float64) float64 { return 0.055 })
	}
	return k.agreement(0.003, func(i int) float64 { return milliwatts(i) / k.unit.Scale() })
}

func (k cast) at(i int) float64 { return k.linear[i] }

// times is the cast with each value multiplied by another's, raised to a power.
func (k cast) times(factor cast, exponent float64) cast {
	k.linear = slices.Clone(k.linear)
	for i := range k.linear {
		k.linear[i] *= math.Pow(factor.at(i), exponent)
	}
	return k
}
