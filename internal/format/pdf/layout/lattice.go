package layout

import (
	"cmp"
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// lattice is a set of rules that meet: a table, a frame, a chart or a tick box.
type lattice struct {
	content.Rect
	levels, uprights []rule
}

// findLattices returns the lattices from the smallest up, and the level rules that are in none.
func findLattices(levels, uprights []rule) (lattices []*lattice, loose []rule) {
	sets := newSets(len(levels) + len(uprights))
	for u, upright := range uprights {
		for l := firstFrom(levels, upright.from-reach); l < len(levels) && levels[l].at <= upright.to+reach; l++ {
			if levels[l].from-reach <= upright.at && upright.at <= levels[l].to+reach {
				sets.unite(l, len(levels)+u)
			}
		}
	}
	bySet := map[int]*lattice{}
	for u, upright := range uprights {
		bounds := content.Rect{Left: upright.at, Right: upright.at, Top: upright.from, Bottom: upright.to}
		set := sets.find(len(levels) + u)
		if bySet[set] == nil {
			bySet[set] = &lattice{Rect: bounds}
			lattices = append(lattices, bySet[set])
		}
		bySet[set].uprights, bySet[set].Rect = append(bySet[set].uprights, upright), bySet[set].Union(bounds)
	}
	for i, level := range levels {
		if l := bySet[sets.find(i)]; l != nil {
			l.levels, l.Rect = append(l.levels, level), l.Union(content.Rect{Left: level.from, Right: level.to, Top: level.at, Bottom: level.at})
		} else {
			loose = append(loose, level)
		}
	}
	lattices = slices.DeleteFunc(lattices, func(l *lattice) bool { return len(l.levels) == 0 })
	slices.SortStableFunc(lattices, func(a, b *lattice) int { return cmp.Compare(a.Area(), b.Area()) })
	return lattices, loose
}

// sets is a union-find forest.
type sets []int

func newSets(size int) sets {
	s := make(sets, size)
	for i := range s {
		s[i] = i
	}
	return s
}

func (s sets) find(i int) int {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

func (s sets) unite(a, b int) { s[s.find(a)] = s.find(b) }

// mesh is a lattice cut along all its rules into slots, each of which is part of one compartment.
type mesh struct {
	xs, ys []float32
	slots  []*compartment
	// compartments are in reading order.
	compartments []*compartment
}

// compartment is a rectangle of slots with no rule inside.
type compartment struct {
	content.Rect
	firstRow, lastRow int
	words             []*word
	lines             []*phrase
	// holdsTable is set when another table lies inside.
	holdsTable bool
}

// mostSlots passes over graph paper.
const mostSlots = 1 << 20

// newMesh returns nil for a lattice that has only one column.
func newMesh(l *lattice) *mesh {
	m := &mesh{xs: positionsOf(l.uprights, l.Left, l.Right), ys: positionsOf(l.levels, l.Top, l.Bottom)}
	columns, rows := len(m.xs)-1, len(m.ys)-1
	if columns < 2 || rows < 1 || columns*rows > mostSlots {
		return nil
	}
	m.slots = make([]*compartment, columns*rows)
	leftWalls, topWalls := wallsOf(l.uprights, m.xs, m.ys), wallsOf(l.levels, m.ys, m.xs)
	isOpenLeft := func(row, column int) bool { return !leftWalls[column*rows+row] && m.slots[row*columns+column] == nil }
	isOpenAbove := func(row, first, last int) bool {
		for column := first; column <= last; column++ {
			if topWalls[row*columns+column] || column > first && !isOpenLeft(row, column) {
				return false
			}
		}
		return true
	}
	for slot := range m.slots {
		if m.slots[slot] != nil {
			continue
		}
		row, column := slot/columns, slot%columns
		lastRow, lastColumn := row, column
		for lastColumn+1 < columns && isOpenLeft(row, lastColumn+1) {
			lastColumn++
		}
		for lastRow+1 < rows && isOpenAbove(lastRow+1, column, lastColumn) {
			lastRow++
		}
		m.addCompartment(row, lastRow, column, lastColumn)
	}
	return m
}

func (m *mesh) addCompartment(firstRow, lastRow, firstColumn, lastColumn int) {
	c := &compartment{firstRow: firstRow, lastRow: lastRow}
	c.Rect = content.Rect{Left: m.xs[firstColumn], Right: m.xs[lastColumn+1], Top: m.ys[firstRow], Bottom: m.ys[lastRow+1]}
	m.compartments = append(m.compartments, c)
	for row := firstRow; row <= lastRow; row++ {
		for column := firstColumn; column <= lastColumn; column++ {
			m.slots[row*(len(m.xs)-1)+column] = c
		}
	}
}

// positionsOf includes the lattice's own edges, since a table may be open at its sides.
func positionsOf(rules []rule, start, end float32) []float32 {
	positions := []float32{start, end}
	for _, r := range rules {
		positions = append(positions, r.at)
	}
	return distinct(positions)
}

// wallsOf says, for each position and each step along it, whether a rule passes the middle of the step.
func wallsOf(rules []rule, positions, along []float32) []bool {
	steps := len(along) - 1
	walls := make([]bool, len(positions)*steps)
	for _, r := range rules {
		position := max(0, slotOf(positions, r.at))
		for step := max(0, slotOf(along, r.from)); step < steps; step++ {
			middle := (along[step] + along[step+1]) / 2
			if middle > r.to {
				break
			}
			walls[position*steps+step] = walls[position*steps+step] || middle >= r.from
		}
	}
	return walls
}

// at returns the compartment that holds the centre of a rectangle, or nil.
func (m *mesh) at(r content.Rect) *compartment {
	row, column := slotOf(m.ys, r.CentreY()), slotOf(m.xs, r.CentreX())
	if row < 0 || column < 0 || row >= len(m.ys)-1 || column >= len(m.xs)-1 {
		return nil
	}
	return m.slots[row*(len(m.xs)-1)+column]
}
