package format

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/format/charset"
	"sarcheck/internal/format/delimited"
	"sarcheck/internal/format/document"
	"sarcheck/internal/format/webpage"
	"sarcheck/internal/grid"
)

func readText(name string, data []byte) (*grid.Book, error) {
	text, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	book, err := splitText(name, text.Content)
	if err != nil {
		return nil, err
	}
	book.Dialect = text.Encoding + ", " + book.Dialect
	if text.Damaged {
		book.Doubts = append(book.Doubts, damagedFigure(book.Sheets[0])...)
	}
	return book, nil
}

// pageExtensions are the names under which HTML is a page. Many programs export a table so, and call it a workbook.
var pageExtensions = []string{".html", ".htm", ".xhtml", ".xls", ".xlsx", ".doc"}

func splitText(name, text string) (*grid.Book, error) {
	extension := strings.ToLower(filepath.Ext(name))
	if webpage.Is(text, slices.Contains(pageExtensions, extension)) {
		return webpage.Read(text)
	}
	if err := refuseForeignText(text); err != nil {
		return nil, err
	}
	if document.HasHTMLTable(text) {
		return document.Read(text) // its styles and entities are full of commas and semicolons
	}
	guess := delimited.Sniff(text)
	namedDelimited := extension == ".csv" || extension == ".tsv"
	hasPages := strings.Contains(text, "\f")
	if guess.Plain && (namedDelimited || !hasPages) || namedDelimited && (guess.Separator == delimited.Comma || !document.HasMarkup(text)) {
		book, err := delimited.Read(text, guess.Separator)
		// Text pasted into one column may still have columns of its own, set out with spaces.
		if err == nil && !hasColumns(book) && !strings.Contains(text, `"`) {
			if aligned, err := document.Read(text); err == nil && hasColumns(aligned) {
				return aligned, nil
			}
		}
		return book, err
	}
	return document.Read(text)
}

func hasColumns(book *grid.Book) bool {
	for i := range book.Sheets[0].Len() {
		if book.Sheets[0].Row(i).Len() > 1 {
			return true
		}
	}
	return false
}

// damagedFigure finds the first lost character that stands beside a digit, where
// it may have been a sign. One lost from a word changes no result.
func damagedFigure(sheet *grid.Sheet) []grid.Doubt {
	for i := range sheet.Len() {
		row := sheet.Row(i)
		for j := range row.Len() {
			if cell := row.Cell(j); hasLossBesideDigit(cell.Text) {
				return []grid.Doubt{{
					Place:  grid.At(0, row.Line, cell.Column),
					Reason: "a character beside a figure was lost to the file's encoding; export it again as UTF-8",
				}}
			}
		}
	}
	return nil
}

func hasLossBesideDigit(text string) bool {
	var last rune
	for _, r := range text {
		if r == unicode.ReplacementChar && unicode.IsDigit(last) || last == unicode.ReplacementChar && unicode.IsDigit(r) {
			return true
		}
		last = r
	}
	return false
}
