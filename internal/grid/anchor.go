package grid

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Anchor names a cell by what its file shows, so that a later release finds it in the same bytes.
// Reviews store it: fields may be added, never renamed. The zero Anchor is no cell at all.
type Anchor struct {
	// Sheet and Cell are the address in a workbook or delimited text.
	Sheet string `json:"sheet,omitempty"`
	Cell  string `json:"cell,omitempty"`
	// Page and Box (left, top, right, bottom) are where a PDF prints Text.
	Page int        `json:"page,omitempty"`
	Box  [4]float32 `json:"box,omitzero"`
	Text string     `json:"text,omitempty"`
	// Row is the text of the whole row in another document, if that is more than Text.
	Row string `json:"row_text,omitempty"`
	// Where several cells have this Text and Row, this one is the Nth, counted from 1, Of so many.
	Nth int `json:"nth,omitempty"`
	Of  int `json:"of,omitempty"`
	// Beside is how many columns to the right of Text a blank cell is.
	Beside int `json:"beside,omitempty"`
}

// Anchors turns the places of one book into anchors and back. It is safe for concurrent use.
type Anchors struct {
	book *Book
	// index has a document's cells in reading order.
	index func() map[anchorKey][]Place
}

// anchorKey is a page in a PDF, and elsewhere the letters of a cell and of its row.
type anchorKey struct {
	page      int
	text, row string
}

// Anchors returns a value to keep for all the places of a book, since its first use may index the book.
func (b *Book) Anchors() *Anchors {
	return &Anchors{book: b, index: sync.OnceValue(b.anchorIndex)}
}

func (b *Book) anchorIndex() map[anchorKey][]Place {
	index := map[anchorKey][]Place{}
	for s, sheet := range b.Sheets {
		for i := range sheet.Len() {
			row := sheet.Row(i)
			rowLetters := letters(row.Text())
			for j := range row.Len() {
				cell := row.Cell(j)
				key := anchorKey{text: letters(cell.Text), row: rowLetters}
				if box := cell.box(); box.Page > 0 {
					key = anchorKey{page: int(box.Page)}
				}
				index[key] = append(index[key], At(s, row.Line, cell.Column))
			}
		}
	}
	return index
}

// letters leaves out the spaces, which depend on how a text was laid out.
func letters(text string) string { return strings.Join(strings.Fields(text), "") }

// box is around the words of a cell on its first page.
func (c Cell) box() (around Box) {
	if c.Detail == nil {
		return around
	}
	for i, word := range c.Detail.Words {
		if b := word.Box; i == 0 {
			around = b
		} else if b.Page == around.Page {
			around = Box{b.Page, min(around.Left, b.Left), min(around.Top, b.Top), max(around.Right, b.Right), max(around.Bottom, b.Bottom)}
		}
	}
	return around
}

// Of returns the anchor of a place. That of a blank line in a document is zero.
func (a *Anchors) Of(p Place) Anchor {
	if !p.Known() {
		return Anchor{}
	}
	sheet := a.book.Sheets[p.Sheet]
	if a.book.Format == Workbook || a.book.Format == Delimited {
		return Anchor{Sheet: sheet.Name, Cell: p.Cell()}
	}
	i := sheet.Search(int(p.Line))
	if i == sheet.Len() || sheet.Row(i).Line != int(p.Line) {
		return Anchor{}
	}
	row := sheet.Row(i)
	cell := row.Cell(0)
	for j := 1; j < row.Len() && row.Cell(j).Column <= int(p.Column); j++ {
		cell = row.Cell(j)
	}
	anchor := Anchor{Text: cell.Text, Beside: int(p.Column) - cell.Column}
	if box := cell.box(); box.Page > 0 {
		tenths := func(x float32) float32 { return float32(math.Round(float64(x)*10) / 10) }
		anchor.Page, anchor.Box = int(box.Page), [4]float32{tenths(box.Left), tenths(box.Top), tenths(box.Right), tenths(box.Bottom)}
		return anchor
	}
	if row.Len() > 1 {
		anchor.Row = row.Text()
	}
	if alike := a.alike(anchor); len(alike) > 1 {
		anchor.Nth, anchor.Of = slices.Index(alike, At(int(p.Sheet), row.Line, cell.Column))+1, len(alike)
	}
	return anchor
}

func (a *Anchors) alike(anchor Anchor) []Place {
	key := anchorKey{text: letters(anchor.Text), row: letters(anchor.Row)}
	if key.row == "" {
		key.row = key.text
	}
	return a.index()[key]
}

// Find returns the place of an anchor, or false if it is gone or could be one of several.
// An anchor written by hand may give only a cell, or only a page and a text.
func (a *Anchors) Find(anchor Anchor) (Place, bool) {
	var places []Place
	switch {
	case anchor.Cell != "":
		return a.book.addressed(anchor.Sheet, anchor.Cell)
	case anchor.Page > 0:
		places = a.printed(anchor)
	default:
		places = a.alike(anchor)
	}
	nth := max(anchor.Nth, 1)
	if len(places) != max(anchor.Of, 1) || nth > len(places) {
		return Place{}, false
	}
	p := places[nth-1]
	column := int(p.Column) + anchor.Beside
	if column < 0 || column >= MaxColumns {
		return Place{}, false
	}
	return At(int(p.Sheet), int(p.Line), column), true
}

// printed returns the cells that are an anchor's text at its box, or else those that hold it among more.
func (a *Anchors) printed(anchor Anchor) []Place {
	var same, longer []Place
	wanted, hasBox := letters(anchor.Text), anchor.Box != [4]float32{}
	x, y := (anchor.Box[0]+anchor.Box[2])/2, (anchor.Box[1]+anchor.Box[3])/2
	for _, p := range a.index()[anchorKey{page: anchor.Page}] {
		cell, _ := a.book.CellAt(p)
		if box := cell.box(); hasBox && (x < box.Left || x > box.Right || y < box.Top || y > box.Bottom) {
			continue
		}
		if letters(cell.Text) == wanted {
			same = append(same, p)
		} else if lastMention(cell.Text, anchor.Text) >= 0 {
			longer = append(longer, p)
		}
	}
	if len(same) > 0 {
		return same
	}
	return longer
}

// addressed finds a cell such as "E2". The sheet's name may be left out where there is one sheet. A PDF's lines are no addresses.
func (b *Book) addressed(sheetName, cell string) (Place, bool) {
	sheet := slices.IndexFunc(b.Sheets, func(s *Sheet) bool { return s.Name == sheetName || sheetName == "" && len(b.Sheets) == 1 })
	cell = strings.ToUpper(cell)
	digits := strings.TrimLeft(cell, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	column := 0
	for _, letter := range cell[:len(cell)-len(digits)] {
		column = min(26*column+int(letter-'A')+1, MaxColumns+1)
	}
	line, err := strconv.ParseInt(digits, 10, 32)
	if b.Format == PDF || sheet < 0 || err != nil || line < 1 || column < 1 || column > MaxColumns {
		return Place{}, false
	}
	return At(sheet, int(line), column-1), true
}

// lastMention is where a figure last stands whole in a text, or -1: there is no 0.3 in 10.35.
func lastMention(text, figure string) int {
	const digits = "0123456789"
	for end := len(text); figure != ""; {
		at := strings.LastIndex(text[:end], figure)
		if at < 0 {
			break
		}
		before, after := strings.TrimSuffix(text[:at], "."), strings.TrimPrefix(text[at+len(figure):], ".")
		if strings.TrimRight(before, digits) == before && strings.TrimLeft(after, digits) == after {
			return at
		}
		end = at + len(figure) - 1
	}
	return -1
}
