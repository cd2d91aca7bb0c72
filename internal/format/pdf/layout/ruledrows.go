package layout

import "slices"

func newDrawnTable(part []*compartment) *table {
	t := &table{drawn: true}
	padding := paddingOf(part)
	for len(part) > 0 {
		end := 1
		for end < len(part) && part[end].firstRow == part[0].firstRow {
			end++
		}
		t.addRuledRow(part[:end], padding)
		part = part[end:]
	}
	t.settleSpans()
	return t
}

// paddingOf is the least room that any line leaves at the side of its cell. Word's is 5.4 unless changed.
func paddingOf(part []*compartment) float32 {
	padding := float32(6)
	for _, c := range part {
		if len(c.words) == 0 {
			continue
		}
		for _, line := range c.lines {
			padding = min(padding, max(0, (c.Width()-line.Width())/2))
		}
	}
	return padding
}

// addRuledRow takes the compartments that start at one rule.
func (t *table) addRuledRow(row []*compartment, padding float32) {
	stacked := stackedRows(row)
	first := len(t.rows)
	for range stacked {
		t.rows = append(t.rows, tableRow{top: row[0].Top})
	}
	for _, c := range row {
		room := c.Width() - 2*padding
		if stacked == 1 || len(c.lines) != stacked || c.lastRow > c.firstRow {
			t.rows[first].cells = append(t.rows[first].cells, &cell{Rect: c.Rect, text: cellText(c.lines, room)})
			continue
		}
		for i := range stacked {
			part := &cell{Rect: c.Rect, text: cellText(c.lines[i:i+1], room)}
			part.Bottom = part.Top
			t.rows[first+i].cells = append(t.rows[first+i].cells, part)
		}
	}
}

// stackedRows is the number of rows between two rules: more than one where most cells have a figure on each of as many lines.
func stackedRows(row []*compartment) int {
	depth, stacks, filled := 1, 0, 0
	for _, c := range row {
		if len(c.lines) == 0 || c.lastRow > c.firstRow {
			continue
		}
		filled++
		if len(c.lines) == 1 || slices.ContainsFunc(c.lines, func(line *phrase) bool { return !isFigure(line.String()) }) || continuesFigure(c.lines[0].String(), c.lines[1].String()) {
			continue
		}
		if depth > 1 && len(c.lines) != depth {
			return 1
		}
		depth, stacks = len(c.lines), stacks+1
	}
	if stacks < 2 || 2*stacks < filled {
		return 1
	}
	return depth
}
