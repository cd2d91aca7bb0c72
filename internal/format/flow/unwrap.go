package flow

import "slices"

// unwrap replaces the tables that only arrange the page with their content,
// so that no table is left within another.
func unwrap(blocks []Block) []Block {
	flat := make([]Block, 0, len(blocks))
	for _, block := range blocks {
		if table, ok := block.(Table); ok {
			flat = append(flat, table.unwrap()...)
		} else {
			flat = append(flat, block)
		}
	}
	return flat
}

// unwrap cuts the table at each row that holds another table, and puts that row's content between the pieces.
func (t Table) unwrap() []Block {
	var flat []Block
	start := 0
	for i, row := range t.Rows {
		for j := range row {
			row[j].Blocks = unwrap(row[j].Blocks)
		}
		if slices.ContainsFunc(row, Cell.holdsTable) {
			flat = append(append(flat, piece(t.Rows[start:i])...), contentOf(row)...)
			start = i + 1
		}
	}
	return append(flat, piece(t.Rows[start:])...)
}

// piece is a table only if some row has cells side by side. Otherwise it is a frame around paragraphs.
func piece(rows []Row) []Block {
	if slices.ContainsFunc(rows, Row.hasColumns) {
		return []Block{Table{Rows: rows}}
	}
	return contentOf(rows...)
}

func contentOf(rows ...Row) []Block {
	var content []Block
	for _, row := range rows {
		for _, cell := range row {
			content = append(content, cell.Blocks...)
		}
	}
	return content
}

func (c Cell) holdsTable() bool {
	return slices.ContainsFunc(c.Blocks, func(block Block) bool {
		_, isTable := block.(Table)
		return isTable
	})
}

func (r Row) hasColumns() bool {
	first := slices.IndexFunc(r, Cell.isFilled)
	return first >= 0 && slices.ContainsFunc(r[first+1:], Cell.isFilled)
}
