package bind

import (
	"slices"

	"sarcheck/internal/filing"
)

// splitSides makes two evaluations of a block that has a second density and its limit in a
// column of their own, as for the FCC and ISED side by side. They share the other inputs.
func (b *binder) splitSides() {
	for i := len(b.Evaluations) - 1; i >= 0 && b.stated.Has(filing.Density); i-- {
		left := &b.Evaluations[i]
		densities := filing.Only(left.Facts, 1<<filing.Density)
		if left.Form != filing.InText || len(densities) != 2 || densities[0].Place.Column == densities[1].Place.Column {
			continue
		}
		var rightRoles filing.Roles
		isRight := func(f filing.Fact) bool { return f.Place.Column == densities[1].Place.Column }
		for _, fact := range left.Facts {
			if isRight(fact) {
				rightRoles |= 1 << fact.Role
			}
		}
		// The same limit in other units is no second evaluation.
		if limits := filing.Only(left.Facts, 1<<filing.DensityLimit); len(limits) != 2 || !isRight(limits[1]) || limits[0].Agrees(&limits[1]) {
			continue
		}
		right := target{Entry: left}.copy()
		right.Place = densities[1].Place
		right.drop(func(f filing.Fact) bool { return rightRoles.Has(f.Role) && !isRight(f) })
		target{Entry: left}.drop(isRight)
		b.Evaluations = slices.Insert(b.Evaluations, i+1, *right.Entry)
	}
}
