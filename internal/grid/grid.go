// Package grid holds a file as sheets of text cells, whatever format it came in.
//
// Only filled cells are stored, back to back, so a sheet costs what its text
// costs however far its cells are spread.
package grid

import (
	"slices"
	"sort"
	"strings"
)

// Format is the kind of file that a book was read from.
type Format string

// The formats that are read.
const (
	Delimited Format = "delimited text"
	Document  Format = "text document"
	Workbook  Format = "workbook"
	PDF       Format = "PDF"
	DOCX      Format = "Word document"
)

// Book is one file. It is safe for concurrent reading.
type Book struct {
	Format Format
	// Dialect says how the file was saved, such as "UTF-16LE, semicolons".
	Dialect string
	Sheets  []*Sheet
	// Doubts are the places where the content may not be what its author saw.
	Doubts []Doubt
	// Margins are the running headers, footers and watermarks, each once. They are in no cell.
	Margins []string
	// Original is the bytes of a workbook or PDF, from which a marked-up copy is made.
	Original []byte
	// Creator is a workbook's author.
	Creator string
	// Attachments are the files within a PDF.
	Attachments []Attachment
}

// Attachment is a file within another.
type Attachment struct {
	// Name has no folder. Two attachments may share one.
	Name string
	Data []byte
	// Fault says why there is no Data, as a sentence for a reviewer.
	Fault string
}

// Doubt is a fault in how a file was saved that did not stop it being read.
type Doubt struct {
	Place  Place
	Reason string
}

// Sheet is one worksheet, or the whole of any other file. A paragraph is a row with one cell.
type Sheet struct {
	Name   string // empty for a text file
	Hidden bool
	Merges []Merge
	// Longest is the length in bytes of the longest cell.
	Longest int
	// HiddenColumns counts columns from 0.
	HiddenColumns map[int]bool
	Outline

	text string
	// A cell's text runs from its element of starts to the next, of which there is always one.
	starts  []uint32
	columns []uint16
	rows    []rowEntry
	// details has those of the cells that have one, by their index.
	details map[int]*Detail
}

// Merge is a merged range, ends included. Only its first cell is filled.
type Merge struct {
	FirstLine, LastLine     int
	FirstColumn, LastColumn int
}

// Detail is what a format knows of a cell beyond the text that it displays.
type Detail struct {
	// Stored is the number behind the display: 3.049 for "3.0", 0.775 for "78%".
	Stored    float64
	HasStored bool
	// Fault says why the cell cannot be taken as a figure, as the end of a
	// sentence that starts "the cell": "is a formula without a stored value".
	Fault string
	// Words say where the text stands in a PDF, in reading order.
	Words []Word
}

// Cell is a filled cell. Its text is trimmed and never empty.
type Cell struct {
	Column int // from 0
	Text   string
	Detail *Detail // nil when the text is all there is
}

type rowEntry struct {
	line      uint32
	firstCell uint32
	hidden    bool
}

// Len is the number of rows that have a filled cell.
func (s *Sheet) Len() int { return len(s.rows) }

// Row returns the i-th row that has a filled cell.
func (s *Sheet) Row(i int) Row {
	entry, end := s.rows[i], len(s.columns)
	if i+1 < len(s.rows) {
		end = int(s.rows[i+1].firstCell)
	}
	return Row{Line: int(entry.line), Hidden: entry.hidden, sheet: s, first: int(entry.firstCell), end: end}
}

// Search returns the index of the first row on or after line, or Len.
func (s *Sheet) Search(line int) int {
	return sort.Search(len(s.rows), func(i int) bool { return int(s.rows[i].line) >= line })
}

// Row is a view of the filled cells on one line.
type Row struct {
	Line   int // as a spreadsheet shows it, from 1
	Hidden bool

	sheet      *Sheet
	first, end int
}

// Len is the number of filled cells.
func (r Row) Len() int { return r.end - r.first }

// Cell returns the i-th filled cell.
func (r Row) Cell(i int) Cell {
	s, index := r.sheet, r.first+i
	cell := Cell{Column: int(s.columns[index]), Text: s.text[s.starts[index]:s.starts[index+1]]}
	if s.details != nil {
		cell.Detail = s.details[index]
	}
	return cell
}

// At returns the cell in a column, if it is filled.
func (r Row) At(column int) (Cell, bool) {
	columns := r.sheet.columns[r.first:r.end]
	if column < len(columns) && int(columns[column]) == column {
		return r.Cell(column), true
	}
	i, filled := slices.BinarySearch(columns, uint16(column))
	if !filled {
		return Cell{}, false
	}
	return r.Cell(i), true
}

// Text joins the row's cells with spaces.
func (r Row) Text() string {
	// Room for the usual row, which stays off the heap.
	texts := make([]string, 0, 16)
	for i := range r.Len() {
		texts = append(texts, r.Cell(i).Text)
	}
	return strings.Join(texts, " ")
}
