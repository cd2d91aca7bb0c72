package compare

import (
	"cmp"
	"slices"
)

const unmatched = -1

// matching pairs the items of two lists, one to one. Passes are made from the surest to the
// least sure, and each takes only what the earlier ones have left.
type matching struct {
	// newOf and oldOf hold, for each item, the index of its partner or unmatched.
	newOf, oldOf []int
}

func newMatching(olds, news int) *matching {
	return &matching{slices.Repeat([]int{unmatched}, olds), slices.Repeat([]int{unmatched}, news)}
}

func (m *matching) join(i, j int) { m.newOf[i], m.oldOf[j] = j, i }

func (m *matching) loneOld() []int { return lone(m.newOf) }

func (m *matching) loneNew() []int { return lone(m.oldOf) }

func lone(partners []int) []int {
	var indexes []int
	for i, partner := range partners {
		if partner == unmatched {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// group is the unmatched items that share a key.
type group struct{ olds, news []int }

// groupBy leaves out the items whose key is the zero value.
func groupBy[Key comparable](m *matching, oldKey, newKey func(int) Key) map[Key]group {
	groups := map[Key]group{}
	for _, i := range m.loneOld() {
		key := oldKey(i)
		groups[key] = group{olds: append(groups[key].olds, i)}
	}
	for _, j := range m.loneNew() {
		key := newKey(j)
		groups[key] = group{groups[key].olds, append(groups[key].news, j)}
	}
	var none Key
	delete(groups, none)
	return groups
}

// left is the part of a group that is still unmatched.
func (m *matching) left(g group) group {
	return group{slices.DeleteFunc(g.olds, func(i int) bool { return m.newOf[i] != unmatched }), slices.DeleteFunc(g.news, func(j int) bool { return m.oldOf[j] != unmatched })}
}

// inOrder pairs the first with the first, and so on.
func (m *matching) inOrder(g group) {
	for k := range min(len(g.olds), len(g.news)) {
		m.join(g.olds[k], g.news[k])
	}
}

// ifAlone pairs two items only if neither has a rival.
func (m *matching) ifAlone(g group) {
	if len(g.olds) == 1 && len(g.news) == 1 {
		m.inOrder(g)
	}
}

// byLikeness pairs the most alike first, and none whose likeness is 0 or less.
// It leaves alone a group that is too large to try every pair of.
func (m *matching) byLikeness(g group, likeness func(i, j int) float64) {
	const mostPairs = 250_000
	if len(g.olds)*len(g.news) > mostPairs {
		return
	}
	type candidate struct {
		i, j     int
		likeness float64
	}
	var candidates []candidate
	for _, i := range g.olds {
		for _, j := range g.news {
			if score := likeness(i, j); score > 0 {
				candidates = append(candidates, candidate{i, j, score})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.likeness, a.likeness) })
	for _, c := range candidates {
		if m.newOf[c.i] == unmatched && m.oldOf[c.j] == unmatched {
			m.join(c.i, c.j)
		}
	}
}

// overlap is the share of two lists' distinct items that both have, from 0 to 1.
func overlap[Item comparable](a, b []Item) float64 {
	const inA, inB = 1, 2
	sides := map[Item]int{}
	for _, item := range a {
		sides[item] |= inA
	}
	for _, item := range b {
		sides[item] |= inB
	}
	shared := 0
	for _, side := range sides {
		if side == inA|inB {
			shared++
		}
	}
	return float64(shared) / float64(max(len(sides), 1))
}
