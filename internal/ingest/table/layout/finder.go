package layout

import (
	"iter"
	"strings"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/matrix"
)

// Finder looks for tables in a run of a sheet's rows.
type Finder struct {
	figures *quantity.Reader
	sheet   *grid.Sheet
	index   int
	merges  map[grid.Place]grid.Merge
	// end is the index of the first row that the table in hand cannot reach.
	end int
	// drawn is set when the format gives that table's cells.
	drawn bool
	// matrices are those of the sheet that have not been passed.
	matrices []*matrix.Table
}

// Finders returns a Finder for each of a book's sheets.
func Finders(book *grid.Book, figures *quantity.Reader) []*Finder {
	var finders []*Finder
	for index, matrices := range matrix.Find(book, figures) {
		f := &Finder{figures: figures, sheet: book.Sheets[index], index: index, merges: map[grid.Place]grid.Merge{}, matrices: matrices}
		for _, m := range f.sheet.Merges {
			f.merges[grid.At(index, m.FirstLine, m.FirstColumn)] = m
		}
		finders = append(finders, f)
	}
	return finders
}

// maxColumns bounds the search for relations, which tries columns in pairs and threes.
const maxColumns = 128

// Tables yields the ways to see a table that starts at a row and stops before end, the likeliest first.
func (f *Finder) Tables(start, end int) iter.Seq[*Table] {
	return func(yield func(*Table) bool) {
		if m := f.nextMatrix(start); m != nil && m.Start <= start {
			yield(f.unfolded(m))
			return
		}
		if !f.mayStart(start, end) {
			return
		}
		for _, find := range []func(int) *Table{f.findTransposed, f.findUpright} {
			if t := find(start); t != nil && !yield(t) {
				return
			}
		}
	}
}

// mayStart reports whether a table can start at a row, and keeps it within the bounds that the format knows.
func (f *Finder) mayStart(start, end int) bool {
	f.end, f.drawn = end, false
	if i, found := f.sheet.TableAt(f.sheet.Row(start).Line); found && f.sheet.Tables[i].Drawn {
		f.end, f.drawn = min(end, f.sheet.Search(f.sheet.Tables[i].LastLine+1)), true
	}
	if m := f.nextMatrix(start); m != nil {
		f.end = min(f.end, m.Start)
	}
	return start < f.end && (f.sheet.Row(start).Len() > 1 || f.spans(start))
}

// nextMatrix returns the matrix that holds a row or is the first after it, or nil. Rows are asked for in order.
func (f *Finder) nextMatrix(row int) *matrix.Table {
	for ; len(f.matrices) > 0; f.matrices = f.matrices[1:] {
		if row < f.matrices[0].End {
			return f.matrices[0]
		}
	}
	return nil
}

func (f *Finder) unfolded(m *matrix.Table) *Table {
	t := &Table{First: f.placeOf(m.Start), End: m.End, Interludes: m.Interludes, Unfolded: m}
	for _, heading := range m.Headings {
		t.Columns = append(t.Columns, Column{Heading: []string{heading}})
	}
	return t
}

func (f *Finder) newTable(start int) *Table {
	return &Table{First: f.placeOf(start), sheet: f.sheet, merges: f.merges}
}

func (f *Finder) placeOf(i int) grid.Place {
	row := f.sheet.Row(i)
	return grid.At(f.index, row.Line, row.Cell(0).Column)
}

// spans reports whether a lone cell is a heading over some columns of the row below.
func (f *Finder) spans(i int) bool {
	return i+1 < f.end && f.sheet.Row(i).Cell(0).Column > f.sheet.Row(i+1).Cell(0).Column
}

// holdsFigure counts a damaged cell too, so that its row is reported and not dropped.
func (f *Finder) holdsFigure(cell grid.Cell) bool {
	return f.figures.IsFigure(cell.Text) || quantity.IsDamaged(cell)
}

// figureLanes are the columns in which a row has figures.
func (f *Finder) figureLanes(row grid.Row) []int {
	var lanes []int
	for i := range row.Len() {
		if f.holdsFigure(row.Cell(i)) {
			lanes = append(lanes, row.Cell(i).Column)
		}
	}
	return lanes
}

func (f *Finder) countFigures(row grid.Row) int { return len(f.figureLanes(row)) }

// LabelWords, in a row's first cells, make it a label and its value and no record.
var LabelWords = vocab.Nouns.Without(vocab.Sum, vocab.Aside)

// isLabelled reports whether the text before a row's first figure names that figure.
func (f *Finder) isLabelled(row grid.Row) bool {
	var said vocab.Sense
	for i := 0; i < row.Len() && !f.holdsFigure(row.Cell(i)); i++ {
		if strings.HasSuffix(row.Cell(i).Text, "=") {
			return true
		}
		said.Add(f.figures.Cell(row.Cell(i).Text).Sense)
	}
	if said.Any(vocab.Low, vocab.Middle, vocab.Sum, vocab.Simultaneous) || said.Among(vocab.Nouns).Only(vocab.Channel) && said.Any(vocab.High) {
		return false
	}
	return said.Meets(LabelWords)
}

func isFilled(row grid.Row, lane int) bool {
	_, filled := row.At(lane)
	return filled
}
