package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// distanceOffers are for an entry that has no distance: those that suit its method, or else any.
func (b *binder) distanceOffers(t target) []offer {
	if likely := b.offersOf(t, likelyDistance); len(likely) > 0 {
		return likely
	}
	return append(b.offersOf(t, anyDistance), b.commonDistance(t)...)
}

// commonDistance offers the one distance that the worked lines use, to a row that has none.
func (b *binder) commonDistance(t target) []offer {
	var distances []filing.Fact
	for i := 0; i < min(len(b.Evaluations), window) && !t.Has(1<<filing.Distance|1<<filing.SafeDistance); i++ {
		if other := &b.Evaluations[i]; other.Form == filing.InText && other.Has(1<<filing.Density) == t.isFarField() && !other.Scope.Conflicts(t.Scope) {
			distances = append(distances, filing.Only(other.Facts, 1<<filing.Distance)...)
		}
	}
	if len(distances) == 0 || slices.ContainsFunc(distances, func(d filing.Fact) bool { return !d.Agrees(&distances[0]) }) {
		return nil
	}
	return []offer{distances[:1]}
}

// statedDistance offers the distance that a block states, where its formula has a greater one or the same figure in another unit.
func (b *binder) statedDistance(t target) []offer {
	operand := t.Find(filing.Distance)
	if operand == nil || operand.Marks&filing.Operand == 0 {
		return nil
	}
	for n := range b.candidates(t, 1<<filing.Distance) {
		stated := slices.MinFunc(filing.Only(n.Facts, 1<<filing.Distance), func(x, y filing.Fact) int { return cmp.Compare(x.Linear(), y.Linear()) })
		wrongUnit := stated.Linear() == 10*operand.Linear()
		isNearer := n.Words <= shortStatement/2 && exposure.RoundDistance(stated.Millimetres()) < exposure.RoundDistance(operand.Millimetres())
		if n.segment == t.segment && (wrongUnit || isNearer) {
			return []offer{{stated}}
		}
		break
	}
	return nil
}
