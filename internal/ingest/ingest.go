// Package ingest turns a grid of cells into a filing: typed figures, each with its cell, its printed
// digits and the evidence for its meaning. It judges nothing.
//
// Package paper says which rows to read, and describes the device. Package layout finds the tables, propose
// offers meanings for their columns and for the figures in the text, and bind chooses. Package
// table makes entries of the rows, and match says under which method each is to be judged.
package ingest

import (
	"fmt"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/bind"
	"sarcheck/internal/ingest/bind/match"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/paper"
	"sarcheck/internal/ingest/propose"
	"sarcheck/internal/ingest/prose"
	"sarcheck/internal/ingest/table"
	"sarcheck/internal/ingest/table/layout"
)

// Options are what the user adds to a filing.
type Options struct {
	Columns propose.Overrides
	// Defaults fill in what an entry does not state.
	Defaults []filing.Fact
}

// Read interprets a book as a filing, whether or not it is one. It fails only past the limit on brackets.
func Read(book *grid.Book, options Options) (*filing.Filing, error) {
	return readFiling(book, paper.Survey(book), options)
}

func readFiling(book *grid.Book, document *paper.Document, options Options) (*filing.Filing, error) {
	if err := checkDepth(book); err != nil {
		return nil, err
	}
	f := &filing.Filing{Device: document.Device, FCCID: document.FCCID, Layout: filing.Layout{Skipped: document.Skipped}}
	figures := &quantity.Reader{Notation: quantity.NotationOf(book)}
	r := reader{book: book, document: document, text: prose.New(f, figures), tables: table.New(f, figures, options.Columns)}
	finders := layout.Finders(book, figures)
	for i, part := range document.Parts {
		if i == 0 || part.Sheet != document.Parts[i-1].Sheet {
			sheet := book.Sheets[part.Sheet]
			r.finder = finders[part.Sheet]
			r.text.AddTitle(sheet.Name, grid.At(part.Sheet, sheet.Row(0).Line, 0))
		}
		r.read(part)
	}
	implyEvaluations(f, r.text.Statements)
	bind.Filing(f, r.text.Statements, r.tables.Particulars, options.Defaults)
	if document.IsUnderForeignRules() {
		for i := range f.Evaluations {
			f.Evaluations[i].Hint = filing.OtherCountry
		}
	}
	match.Methods(f, rivalsIn(f)...)
	f.RankEvaluations()
	f.Unreadable = slices.Concat(f.Unreadable, figures.Doubts, document.Doubts())
	markSpoilt(book, f.Unreadable)
	if document.MeasuredSAR.Known() {
		f.Unsupported = append(f.Unsupported, filing.Remark{Place: document.MeasuredSAR, Text: "the procedures for measuring SAR"})
	}
	return f, nil
}

// reader hands each row to the table that it is part of, or else to the text.
type reader struct {
	book     *grid.Book
	document *paper.Document
	finder   *layout.Finder
	text     *prose.Text
	tables   *table.Reader
}

func (r *reader) read(part paper.Part) {
	sheet := r.book.Sheets[part.Sheet]
	r.text.Describes = part.Describes
	for row := part.First; row < part.End; {
		end, interludes := r.readTable(part, row)
		if end == row {
			if !part.Describes || r.document.GivesInput(part, row) {
				r.text.AddRow(part.Sheet, sheet.Row(row))
			} else {
				r.text.Flush()
			}
			row++
			continue
		}
		for _, interlude := range interludes {
			r.text.Flush()
			r.text.AddRow(part.Sheet, sheet.Row(interlude))
		}
		r.text.Flush()
		row = end
	}
	r.text.Flush()
}

// readTable returns the end of the table that starts at a row, which is that row if none does, and the lines of text within it.
func (r *reader) readTable(part paper.Part, row int) (end int, interludes []int) {
	if reprint, end, ok := r.finder.Reprint(row, part.End); ok {
		r.tables.AddReprint(reprint)
		return end, nil
	}
	for shape := range r.finder.Tables(row, part.End) {
		if r.tables.Read(shape, table.Setting{Stated: r.text.Context(), Describes: part.Describes, Topical: r.document.IsOnExposure()}) {
			return shape.End, shape.Interludes
		}
	}
	return row, nil
}

// markSpoilt finds the remarks that are about a damaged cell. Characters that are lost from a PDF may be plain on its page.
func markSpoilt(book *grid.Book, remarks []filing.Remark) {
	for i, remark := range remarks {
		cell, ok := book.CellAt(remark.Place)
		remarks[i].Spoilt = ok && book.Format != grid.PDF && quantity.IsDamaged(cell)
	}
}

func rivalsIn(f *filing.Filing) (rivals []*filing.Entry) {
	for i := range f.Evaluations {
		if doubt := f.Evaluations[i].Doubt; doubt != nil {
			for j := range doubt.Rivals {
				rivals = append(rivals, &doubt.Rivals[j].Entry)
			}
		}
	}
	return rivals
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
