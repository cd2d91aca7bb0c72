package filing

import (
	"cmp"
	"math/bits"

	"sarcheck/internal/exposure"
)

// Index has an entry's first sensible fact in each role, and its least distance.
type Index [RoleCount]*Fact

// Fill enters an entry's facts into an empty index, and returns the roles that it found.
func (x *Index) Fill(e *Entry) Roles {
	var roles Roles
	for i := range e.Facts {
		fact := &e.Facts[i]
		if first := x[fact.Role]; (first == nil || fact.Role == Distance && fact.isNearerThan(first)) && fact.Sensible() {
			x[fact.Role] = fact
			roles |= 1 << fact.Role
		}
	}
	return roles
}

// Clear empties an index that has facts only in these roles, which is quicker than a new one.
func (x *Index) Clear(roles Roles) {
	for ; roles != 0; roles &= roles - 1 {
		x[bits.TrailingZeros64(uint64(roles))] = nil
	}
}

// isNearerThan passes over a distance that is the other one in another unit, as 7.87 in is 20 cm.
func (f *Fact) isNearerThan(other *Fact) bool {
	return f.Linear() < other.Linear() && (f.Unit == other.Unit || !f.Agrees(other))
}

// Frequency is the entry's own, or else the top of its band, or unknown.
func (x *Index) Frequency() exposure.MHz {
	if fact := cmp.Or(x[Frequency], x[BandHigh]); fact != nil {
		return fact.MHz()
	}
	return exposure.MHz(exposure.Unknown)
}

// Distance is the least separation, or unknown.
func (x *Index) Distance() exposure.Millimetres {
	if fact := x[Distance]; fact != nil {
		return fact.Millimetres()
	}
	return exposure.Millimetres(exposure.Unknown)
}

// Factor is the linear value of the fact in a role, or 1 if there is none.
func (x *Index) Factor(role Role) float64 {
	if fact := x[role]; fact != nil {
		return fact.Linear()
	}
	return 1
}

// Band is the range of frequencies that the entry states, or the zero Span.
func (x *Index) Band() exposure.Span {
	if x[BandLow] == nil || x[BandHigh] == nil {
		return exposure.Span{}
	}
	return exposure.Span{Low: x[BandLow].MHz(), High: x[BandHigh].MHz()}
}

// Sensible reports whether a figure can be what its role says. One that cannot counts as missing.
func (f *Fact) Sensible() bool {
	const absurdDecibels, absurdFigure = 200, 1e12
	const factors Roles = 1<<Chains | 1<<Gain | 1<<Loss | 1<<Duty | 1<<TestRange | 1<<Root
	switch {
	case f.Unit.Logarithmic():
		return f.Value > -absurdDecibels && f.Value < absurdDecibels
	case f.Value > absurdFigure:
		return false
	case (Powers | 1<<Distance).Has(f.Role):
		return f.Value >= 0
	case Frequencies.Has(f.Role):
		return f.Value >= 1 || f.MHz() > 0
	case factors.Has(f.Role):
		return f.Value > 0
	}
	return true
}
