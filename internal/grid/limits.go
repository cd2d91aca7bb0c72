package grid

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// The limits past which a file is refused, whatever its format.
const (
	MaxFileSize   = 64 << 20
	MaxUnpacked   = 512 << 20 // all that a file holds packed
	MaxCells      = 5_000_000 // filled cells in a book
	MaxColumns    = 16_384
	MaxCellLength = 32_767 // characters
)

// The errors of the limits. Those about one cell end a sentence that names it.
var (
	ErrFileTooLarge = errors.New("the file is larger than the limit of 64 MB; export only the RF exposure tables")
	ErrTooManyCells = errors.New("the file has more than the limit of 5 million filled cells; export only the RF exposure tables")
	ErrTooWide      = errors.New("is past the limit of 16,384 columns")
	ErrCellTooLong  = errors.New("holds more than the limit of 32,767 characters")
)

// TooLong reports whether text is more than a cell may hold.
func TooLong(text string) bool {
	return len(text) > MaxCellLength && utf8.RuneCountInString(text) > MaxCellLength
}

// AddWithinLimits is Add for the one sheet of a text file: it refuses a cell
// that would break a limit.
func (b *Builder) AddWithinLimits(line, column int, text string) error {
	if column >= MaxColumns || len(text) > MaxCellLength || b.Cells() >= MaxCells {
		if err := b.checkLimits(line, column, strings.TrimSpace(text)); err != nil {
			return err
		}
	}
	b.Add(line, column, text)
	return nil
}

func (b *Builder) checkLimits(line, column int, text string) error {
	switch {
	case text == "":
		return nil
	case column >= MaxColumns:
		return fmt.Errorf("a cell on line %d %w", line, ErrTooWide)
	case TooLong(text):
		return fmt.Errorf("cell %s %w", At(0, line, column).Cell(), ErrCellTooLong)
	case b.Cells() >= MaxCells:
		return ErrTooManyCells
	}
	return nil
}
