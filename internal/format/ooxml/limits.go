package ooxml

import (
	"errors"

	"sarcheck/internal/grid"
)

const (
	// MaxToken is more than the longest cell takes with every character escaped.
	MaxToken = 1 << 20
	// maxText bounds the text of all cells. One shared string can fill millions
	// of them, so the unpacked size does not.
	maxText = 128 << 20
	// maxDepth leaves room for tables within text boxes within tables.
	maxDepth = 256
	maxLinks = 1 << 17
)

// The errors of the limits.
var (
	ErrUnpackedSize = errors.New("the file unpacks to more than the limit of 512 MB; export only the RF exposure tables")
	ErrLongToken    = errors.New("a piece of text holds more than the limit of 32,767 characters in a cell")
	errTooMuchText  = errors.New("the cells hold more than the limit of 128 MB of text; export only the RF exposure tables")
)

// Usage is how much of the limits a file has used.
type Usage struct{ cells, text int }

// Add counts a cell, and returns the error of a limit that it breaks.
func (u *Usage) Add(text string) error {
	u.cells++
	u.text += len(text)
	switch {
	case u.cells > grid.MaxCells:
		return grid.ErrTooManyCells
	case u.text > maxText:
		return errTooMuchText
	}
	return nil
}
