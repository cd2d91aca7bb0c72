package workbook

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/grid"
)

// sheetReader gathers a worksheet. Cells wait here because the merges that may
// cover them come last, and because they need not be stored in order.
type sheetReader struct {
	*scanner
	values *valueReader
	used   *usage

	cells         []filledCell
	merges        []grid.Merge
	hiddenColumns []columnRange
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

func readSheet(archive *archive, entry sheetEntry, values *valueReader, used *usage) (*grid.Sheet, error) {
	r := sheetReader{values: values, used: used}
	err := archive.scan(entry.part, func(s *scanner) {
		r.scanner = s
		for section := range s.children() {
			switch section.name() {
			case "cols":
				r.readColumns()
			case "sheetData":
				r.readRows()
			case "mergeCells":
				r.readMerges()
			}
		}
	})
	if err != nil {
		return nil, err
	}
	sheet, err := assemble(r.cells, r.merges, r.hiddenColumns)
	if err != nil {
		return nil, err
	}
	sheet.Name, sheet.Hidden = entry.name, entry.hidden
	return sheet, nil
}

func (r *sheetReader) readColumns() {
	for column := range r.children() {
		if isHidden(column, "width") && len(r.hiddenColumns) < grid.MaxColumns {
			r.hiddenColumns = append(r.hiddenColumns, columnRange{column.number("min") - 1, column.number("max") - 1})
		}
	}
}

// isHidden also covers a row or column that was dragged shut.
func isHidden(e element, size string) bool { return e.flag("hidden") || e.attribute(size) == "0" }

func (r *sheetReader) readRows() {
	line := 0
	for row := range r.children() {
		if row.name() != "row" {
			continue
		}
		line++
		if stated := row.attribute("r"); stated != "" {
			line = row.number("r")
		}
		if line < 1 || line > maxLines {
			r.fail(damaged("a row is numbered " + strconv.Itoa(line)))
		}
		r.readRow(line, isHidden(row, "ht"))
	}
}

// readRow places a cell without an address next to the one before it.
func (r *sheetReader) readRow(line int, hidden bool) {
	column := -1
	for start := range r.children() {
		if start.name() != "c" {
			continue
		}
		column++
		if address := start.attribute("r"); address != "" {
			line, column = r.locate(address)
		}
		if column >= grid.MaxColumns {
			r.fail(fmt.Errorf("a cell on line %d %w", line, grid.ErrTooWide))
		}
		r.readCell(start, filledCell{line: int32(line), column: uint16(column), hiddenRow: hidden})
	}
}

func (r *sheetReader) readCell(start element, cell filledCell) {
	text, detail, err := r.values.display(readRawCell(r.scanner, start))
	if grid.TooLong(text) || r.err == errLongToken {
		r.err, err = nil, grid.ErrCellTooLong
	}
	if err != nil {
		r.fail(fmt.Errorf("cell %s %w", grid.At(0, int(cell.line), int(cell.column)).Cell(), err))
		return
	}
	if cell.text = strings.TrimSpace(text); cell.text == "" {
		return
	}
	if detail.HasStored || detail.Fault != "" {
		cell.detail = new(detail)
	}
	if err := r.used.add(cell.text); err != nil {
		r.fail(err)
	}
	r.cells = append(r.cells, cell)
}

func (r *sheetReader) readMerges() {
	for merge := range r.children() {
		from, to, isRange := strings.Cut(merge.attribute("ref"), ":")
		if !isRange {
			continue
		}
		line1, column1 := r.locate(from)
		line2, column2 := r.locate(to)
		r.merges = append(r.merges, grid.Merge{
			FirstLine: min(line1, line2), LastLine: max(line1, line2),
			FirstColumn: min(column1, column2), LastColumn: max(column1, column2),
		})
		if len(r.merges) > grid.MaxCells {
			r.fail(grid.ErrTooManyCells)
		}
	}
}

func (r *sheetReader) locate(address string) (line, column int) {
	column, line, err := excelize.CellNameToCoordinates(address)
	if err != nil || column < 1 || line < 1 || line > maxLines {
		r.fail(fmt.Errorf("%.20q is no cell within the limit of 16,384 columns and 1,048,576 rows", address))
		return 1, 0
	}
	return line, column - 1
}
