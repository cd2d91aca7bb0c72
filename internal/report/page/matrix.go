package page

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/report/wording"
)

// matrix shows rows by mode and side, the way round that the lab printed them.
type matrix struct {
	// Corner says what the lines are.
	Corner  string
	Columns []string
	Lines   []matrixLine
}

type matrixLine struct {
	Name string
	// Cells has nil where the lab evaluated nothing.
	Cells []*matrixCell
}

type matrixCell struct {
	*row
	Value, Limit, Distance string
}

// matricesOf has one for each table whose rows have sides. It also reports whether they hold all the rows that are shown.
func matricesOf(result *audit.Result, shown map[*audit.Row]*row) (matrices []*matrix, holdAll bool) {
	var groups []int32
	byGroup, count := map[int32][]*audit.Row{}, 0
	for i := range result.Rows {
		r := &result.Rows[i]
		if shown[r] == nil || r.Entry == nil {
			continue
		}
		if _, side := r.Entry.ModeAndSide(); side != "" {
			if byGroup[r.Entry.Group] == nil {
				groups = append(groups, r.Entry.Group)
			}
			byGroup[r.Entry.Group] = append(byGroup[r.Entry.Group], r)
			count++
		}
	}
	for _, group := range groups {
		matrices = append(matrices, matrixOf(byGroup[group], shown))
	}
	return matrices, count > 0 && count == len(shown)
}

func matrixOf(rows []*audit.Row, shown map[*audit.Row]*row) *matrix {
	m, turned := &matrix{Corner: "Mode"}, sidesRunDown(rows)
	if turned {
		m.Corner = "Side"
	}
	names := func(r *audit.Row) (line, column string) {
		mode, side := modeAndSide(r)
		if turned {
			return side, mode
		}
		return mode, side
	}
	for _, r := range rows {
		if _, column := names(r); !slices.Contains(m.Columns, column) {
			m.Columns = append(m.Columns, column)
		}
	}
	for _, r := range rows {
		name, column := names(r)
		x := slices.Index(m.Columns, column)
		y := slices.IndexFunc(m.Lines, func(line matrixLine) bool { return line.Name == name && line.Cells[x] == nil })
		if y < 0 {
			y, m.Lines = len(m.Lines), append(m.Lines, matrixLine{name, make([]*matrixCell, len(m.Columns))})
		}
		cell := &matrixCell{row: shown[r], Value: r.ValueText(), Limit: r.LimitText()}
		if audit.Known(r.Distance) {
			cell.Distance = digits.MM(r.Distance)
		}
		m.Lines[y].Cells[x] = cell
	}
	return m
}

// modeAndSide names the mode with its frequency.
func modeAndSide(r *audit.Row) (mode, side string) {
	mode, side = r.Entry.ModeAndSide()
	if audit.Known(r.Frequency) && !strings.Contains(mode, digits.MHz(r.Frequency)) {
		mode = strings.TrimSpace(mode + " " + digits.MHz(r.Frequency))
	}
	return wording.Line(cmp.Or(mode, "All modes")), wording.Line(side)
}

// sidesRunDown reports whether the lab gave each side a line of its own: two of its results stand on one.
func sidesRunDown(rows []*audit.Row) bool {
	for i, r := range rows {
		for _, other := range rows[:i] {
			if other.Place.SameLine(r.Place) {
				_, side := r.Entry.ModeAndSide()
				_, otherSide := other.Entry.ModeAndSide()
				return side == otherSide
			}
		}
	}
	return false
}
