// Package delimited reads CSV and its relatives, whatever their separator.
package delimited

import (
	"fmt"
	"strings"

	"sarcheck/internal/grid"
)

// Read splits text, whose lines end in "\n", into cells. Rows are numbered as a
// spreadsheet numbers them.
func Read(text string, separator Separator) (*grid.Book, error) {
	if _, rest, ok := cutDeclaration(text); ok {
		text = rest
	}
	r := reader{separator: separator}
	lines := strings.Count(text, "\n") + 1
	cells := lines
	if separator != None {
		cells += strings.Count(text, string(separator))
	}
	// A filled cell takes a byte that is no separator, so a file of bare commas costs nothing.
	filled := min(cells, len(text)-cells+1, grid.MaxCells)
	r.builder.Grow(len(text)-cells+1, filled, min(lines, filled))

	for line := 1; text != ""; line++ {
		if row, rest, _ := strings.Cut(text, "\n"); r.isSimple(row) {
			r.splitRow(row, line)
			text = rest
			continue
		}
		var err error
		if text, err = r.readRow(text, line); err != nil {
			return nil, err
		}
	}
	return &grid.Book{
		Format:  grid.Delimited,
		Dialect: separator.String(),
		Sheets:  []*grid.Sheet{r.builder.Sheet()},
		Doubts:  r.doubts,
	}, nil
}

type reader struct {
	separator Separator
	builder   grid.Builder
	doubts    []grid.Doubt
	lastWidth int // cells in the last row that had a separator
}

// isSimple reports whether a row has nothing to unquote and is too short to break a limit.
func (r *reader) isSimple(row string) bool {
	return len(row) < grid.MaxColumns && r.builder.Cells()+len(row) <= grid.MaxCells &&
		strings.IndexByte(row, '"') < 0 && strings.IndexByte(row, '\'') < 0
}

// splitRow is readRow for a simple row, and much faster.
func (r *reader) splitRow(row string, line int) {
	start, column, mark := 0, 0, byte(r.separator)
	for i := range len(row) {
		if row[i] == mark {
			r.builder.Add(line, column, row[start:i])
			start, column = i+1, column+1
		}
	}
	r.builder.Add(line, column, row[start:])
	if column > 0 {
		r.lastWidth = column + 1
	}
}

// readRow reads the row at the start of text and returns what follows it.
func (r *reader) readRow(text string, line int) (string, error) {
	for column := 0; ; column++ {
		cell, end, ok := cutCell(text, r.separator)
		if !ok {
			return "", fmt.Errorf(`cell %s%d opens a quote (") that is never closed; close or remove it`, grid.ColumnName(column), line)
		}
		if cell.quoted && r.swallowsRows(cell.text) {
			r.doubts = append(r.doubts, grid.Doubt{
				Place:  grid.At(0, line, column),
				Reason: `a stray quote (") seems to have joined several rows into this cell`,
			})
		}
		if err := r.builder.AddWithinLimits(line, column, unwrapText(cell.text)); err != nil {
			return "", err
		}
		if end < len(text) && text[end] != '\n' {
			text = text[end+1:]
			continue
		}
		if column > 0 {
			r.lastWidth = column + 1
		}
		return text[min(end+1, len(text)):], nil
	}
}

// swallowsRows reports whether a quoted cell spans lines and holds a row's worth
// of separators. Those before a space are punctuation.
func (r *reader) swallowsRows(text string) bool {
	if r.lastWidth == 0 || !strings.Contains(text, "\n") {
		return false
	}
	mark := string(r.separator)
	return strings.Count(text, mark)-strings.Count(text, mark+" ") >= max(r.lastWidth-1, 3)
}

// unwrapText removes what is written around a figure to make Excel keep it as
// text: ="2402" and '2402.
func unwrapText(text string) string {
	switch {
	case len(text) < 2:
		return text
	case text[0] == '\'' && strings.Count(text, "'") == 1:
		return text[1:]
	case text[0] == '=' && text[1] == '"' && strings.Count(text, `"`) == 2 && strings.HasSuffix(text, `"`):
		return text[2 : len(text)-1]
	}
	return text
}
