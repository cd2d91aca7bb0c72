// Package document reads text converted from PDF.
package document

import (
	"strings"

	"sarcheck/internal/ingest/grid"
)

// HasMarkup reports whether text has LaTeX.
func HasMarkup(text string) bool { return strings.Contains(text, `\sqrt`) }

// Read splits text into cells, one grid line for each line of text.
func Read(text string) (*grid.Book, error) {
	var builder grid.Builder
	for i, line := range strings.Split(text, "\n") {
		for column, cell := range strings.Split(line, "\t") {
			if err := builder.AddWithinLimits(i+1, column, cell); err != nil {
				return nil, err
			}
		}
	}
	return &grid.Book{Format: grid.Document, Dialect: "plain text", Sheets: []*grid.Sheet{builder.Sheet()}}, nil
}
