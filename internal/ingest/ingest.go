// Package ingest turns a grid of cells into a filing: typed figures, each with
// its cell and printed digits. It judges nothing.
//
// Package format makes the grid. Each row then goes to package table or, if it is
// in no table, to package prose; both stand on token, vocab and quantity.
// Package link joins what the two found, and package match says under which
// method each evaluation is to be judged.
package ingest

import (
	"fmt"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/link"
	"sarcheck/internal/ingest/match"
	"sarcheck/internal/ingest/prose"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/table"
	"sarcheck/internal/ingest/token"
)

// Options are what the user adds to a filing.
type Options struct {
	Columns table.Overrides
	// Defaults fill in what an entry does not state.
	Defaults []filing.Fact
}

// Read interprets a book. It fails only past the limit on brackets.
func Read(book *grid.Book, options Options) (*filing.Filing, error) {
	if err := checkDepth(book); err != nil {
		return nil, err
	}
	figures := &quantity.Reader{Notation: quantity.NotationOf(book)}
	text, tables := prose.New(figures), table.New(figures, options.Columns)
	for _, doubt := range book.Doubts {
		figures.Doubt(doubt.Place, doubt.Reason)
	}
	for index, sheet := range book.Sheets {
		if sheet.Len() > 0 {
			text.AddTitle(sheet.Name, grid.At(index, sheet.Row(0).Line, 0))
		}
		for row := 0; row < sheet.Len(); {
			extent, isTable := tables.ReadAt(index, sheet, row)
			if !isTable {
				text.AddRow(index, sheet.Row(row))
				row++
				continue
			}
			for _, interlude := range extent.Interludes {
				text.Flush()
				text.AddRow(index, sheet.Row(interlude))
			}
			text.Flush()
			row = extent.End
		}
		text.Flush()
	}
	f := link.Link(text, tables, options.Defaults)
	f.Unreadable = append(f.Unreadable, figures.Doubts...)
	match.Methods(f)
	return f, nil
}

func checkDepth(book *grid.Book) error {
	for index, sheet := range book.Sheets {
		for i := 0; i < sheet.Len() && sheet.Longest > token.MaxDepth; i++ {
			row := sheet.Row(i)
			for j := range row.Len() {
				if cell := row.Cell(j); token.TooDeep(cell.Text) {
					return fmt.Errorf("cell %s nests brackets deeper than the limit of %d", book.Address(grid.At(index, row.Line, cell.Column)), token.MaxDepth)
				}
			}
		}
	}
	return nil
}
