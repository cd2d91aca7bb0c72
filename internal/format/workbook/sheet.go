package workbook

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/grid"
)

// sheetReader gathers a worksheet. Cells wait here because the merges that may
// cover them come last, and because they need not be stored in order.
type sheetReader struct {
	*ooxml.Scanner
	values *valueReader
	used   *ooxml.Usage

	cells         []filledCell
	merges        []grid.Merge
	hiddenColumns []columnRange
	// cellError names the cell at which the scan ended, which the scanner cannot.
	cellError error
}

type filledCell struct {
	text      string
	detail    *grid.Detail
	line      int32
	column    uint16
	hiddenRow bool
}

// columnRange counts from 0 and includes its ends.
type columnRange struct{ first, last int }

func readSheet(archive *ooxml.Archive, entry sheetEntry, values *valueReader, used *ooxml.Usage) (*grid.Sheet, error) {
	r := sheetReader{values: values, used: used}
	drawingID := ""
	err := archive.Scan(entry.part, func(s *ooxml.Scanner) {
		r.Scanner = s
		for section := range s.Children() {
			switch section.Name() {
			case "cols":
				r.readColumns()
			case "sheetData":
				r.readRows()
			case "mergeCells":
				r.readMerges()
			case "drawing":
				drawingID = section.Attribute("id")
			}
		}
	})
	if err != nil {
		return nil, cmp.Or(r.cellError, err)
	}
	drawn, err := readDrawing(archive, entry.part, drawingID, used)
	if err != nil {
		return nil, err
	}
	sheet, err := assemble(withTextBoxes(r.cells, r.merges, drawn.boxes), r.merges, r.hiddenColumns)
	if err != nil {
		return nil, err
	}
	sheet.Name, sheet.Hidden = entry.name, entry.hidden
	if drawn.hasPicture && sheet.Len() == 0 {
		sheet.Pictures = []grid.Picture{{}}
	}
	return sheet, nil
}

func (r *sheetReader) readColumns() {
	for column := range r.Children() {
		if isHidden(column, "width") && len(r.hiddenColumns) < grid.MaxColumns {
			r.hiddenColumns = append(r.hiddenColumns, columnRange{column.Number("min") - 1, column.Number("max") - 1})
		}
	}
}

// isHidden also covers a row or column that was dragged shut.
func isHidden(e ooxml.Element, size string) bool { return e.Flag("hidden") || e.Attribute(size) == "0" }

func (r *sheetReader) readRows() {
	line := 0
	for row := range r.Children() {
		if row.Name() != "row" {
			continue
		}
		line++
		if stated := row.Attribute("r"); stated != "" {
			line = row.Number("r")
		}
		if line < 1 || line > maxLines {
			r.Fail(ooxml.Damaged("a row is numbered " + strconv.Itoa(line)))
		}
		r.readRow(line, isHidden(row, "ht"))
	}
}

// readRow places a cell without an address next to the one before it.
func (r *sheetReader) readRow(line int, hidden bool) {
	column := -1
	for start := range r.Children() {
		if start.Name() != "c" {
			continue
		}
		column++
		if address := start.Attribute("r"); address != "" {
			var ok bool
			if line, column, ok = locate(address); !ok {
				r.Fail(fmt.Errorf("%.20q is no cell within the limit of 16,384 columns and 1,048,576 rows", address))
			}
		}
		if column >= grid.MaxColumns {
			r.Fail(fmt.Errorf("a cell on line %d %w", line, grid.ErrTooWide))
		}
		r.readCell(start, filledCell{line: int32(line), column: uint16(column), hiddenRow: hidden})
	}
}

func (r *sheetReader) readCell(start ooxml.Element, cell filledCell) {
	text, detail, err := r.values.display(readRawCell(r.Scanner, start))
	if grid.TooLong(text) || r.Err() == ooxml.ErrLongToken {
		err = grid.ErrCellTooLong
	}
	if err != nil {
		r.cellError = fmt.Errorf("cell %s %w", cell.place().Cell(), err)
		r.Fail(r.cellError)
		return
	}
	if cell.text = strings.TrimSpace(text); cell.text == "" {
		return
	}
	if detail.HasStored || detail.Fault != "" {
		cell.detail = new(detail)
	}
	if err := r.used.Add(cell.text); err != nil {
		r.Fail(err)
	}
	r.cells = append(r.cells, cell)
}

func (r *sheetReader) readMerges() {
	for merge := range r.Children() {
		from, to, _ := strings.Cut(merge.Attribute("ref"), ":")
		line1, column1, ok1 := locate(from)
		line2, column2, ok2 := locate(to)
		if !ok1 || !ok2 {
			continue // it is no range, so it covers nothing
		}
		r.merges = append(r.merges, grid.Merge{
			FirstLine: min(line1, line2), LastLine: max(line1, line2),
			FirstColumn: min(column1, column2), LastColumn: max(column1, column2),
		})
		if len(r.merges) > grid.MaxCells {
			r.Fail(grid.ErrTooManyCells)
		}
	}
}

// locate reads an address such as B7.
func locate(address string) (line, column int, ok bool) {
	address = strings.ToUpper(strings.ReplaceAll(address, "$", ""))
	for ; address != "" && address[0] >= 'A' && address[0] <= 'Z' && column <= grid.MaxColumns; address = address[1:] {
		column = column*26 + int(address[0]-'A') + 1
	}
	line, err := strconv.Atoi(address)
	return line, column - 1, err == nil && line >= 1 && line <= maxLines && column >= 1 && column <= grid.MaxColumns
}
