package workbook

import (
	"bytes"
	"errors"
	"io"

	"sarcheck/internal/grid"
)

const (
	maxUnpacked = 512 << 20
	// maxText bounds the text of all cells. One shared string can fill millions
	// of them, so the unpacked size does not.
	maxText   = 128 << 20
	maxSheets = 1<<16 - 1 // what a grid.Place can tell apart
	maxLines  = 1 << 20
)

var (
	errUnpackedSize  = errors.New("the workbook unpacks to more than the limit of 512 MB; export only the RF exposure tables")
	errTooMuchText   = errors.New("the cells hold more than the limit of 128 MB of text; export only the RF exposure tables")
	errTooManySheets = errors.New("the workbook has more than the limit of 65,535 sheets")
)

// usage is how much of the limits a workbook has used.
type usage struct{ cells, text int }

func (u *usage) add(text string) error {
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

// refuseTooManyCells counts the values of large sheets without parsing them,
// which is some twenty times faster than finding out by reading. It never counts
// too many, and leaves damage for the reading to report.
func (a *archive) refuseTooManyCells(sheets []sheetEntry) error {
	var size uint64
	for _, sheet := range sheets {
		if file := a.parts[partKey(sheet.part)]; file != nil {
			size += file.UncompressedSize64
		}
	}
	if size > maxUnpacked {
		return errUnpackedSize // several sheets share one part
	}
	if size < grid.MaxCells*uint64(len("<c><v>1</v></c>")) {
		return nil
	}
	var counter valueCounter
	for _, sheet := range sheets {
		part, err := a.open(sheet.part)
		if err != nil {
			continue
		}
		_, err = io.Copy(&counter, part)
		part.Close()
		if errors.Is(err, grid.ErrTooManyCells) {
			return err
		}
	}
	return nil
}

// valueCounter counts the cell values in the XML written to it. One that
// straddles two writes is missed.
type valueCounter int

func (c *valueCounter) Write(xml []byte) (int, error) {
	count := func(mark string) valueCounter { return valueCounter(bytes.Count(xml, []byte(mark))) }
	*c += count("<v>") - count("<v></v>") + count("</t></is>") - count("></t></is>")
	if *c > grid.MaxCells {
		return 0, grid.ErrTooManyCells
	}
	return len(xml), nil
}
