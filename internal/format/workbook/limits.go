package workbook

import (
	"bytes"
	"errors"
	"io"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/grid"
)

const (
	maxSheets = 1<<16 - 1 // what a grid.Place can tell apart
	maxLines  = 1 << 20
)

var (
	errTooManySheets = errors.New("the workbook has more than the limit of 65,535 sheets")
	errTooManyStyles = errors.New("the workbook has more than the limit of 262,144 styles; copy its tables into a new workbook")
)

// refuseTooManyCells counts the values of large sheets without parsing them,
// which is some twenty times faster than finding out by reading. It never counts
// too many, and leaves damage for the reading to report.
func refuseTooManyCells(a *ooxml.Archive, sheets []sheetEntry) error {
	var size uint64
	for _, sheet := range sheets {
		if file := a.File(sheet.part); file != nil {
			size += file.UncompressedSize64
		}
	}
	if size > grid.MaxUnpacked {
		return ooxml.ErrUnpackedSize // several sheets share one part
	}
	if size < grid.MaxCells*uint64(len("<c><v>1</v></c>")) {
		return nil
	}
	var counter valueCounter
	for _, sheet := range sheets {
		part, err := a.OpenPart(sheet.part)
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
