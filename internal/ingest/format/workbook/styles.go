package workbook

import (
	"github.com/xuri/excelize/v2"

	"sarcheck/internal/ingest/format/workbook/numfmt"
)

// style is what a cell's style says about how to read the cell.
type style struct {
	format numfmt.Format
	struck bool
}

// stylesOf returns the cell styles by id. Without any, every cell is General.
func stylesOf(file *excelize.File) []style {
	sheet := file.Styles
	if sheet.CellXfs == nil {
		return nil
	}
	formats := map[int]numfmt.Format{}
	if sheet.NumFmts != nil {
		for _, format := range sheet.NumFmts.NumFmt {
			formats[format.NumFmtID] = numfmt.Parse(format.FormatCode)
		}
	}
	styles := make([]style, len(sheet.CellXfs.Xf))
	for i, xf := range sheet.CellXfs.Xf {
		id := 0
		if xf.NumFmtID != nil {
			id = *xf.NumFmtID
		}
		if _, ok := formats[id]; !ok {
			formats[id] = numfmt.BuiltIn(id)
		}
		styles[i].format = formats[id]
		if font := xf.FontID; font != nil && sheet.Fonts != nil && *font >= 0 && *font < len(sheet.Fonts.Font) {
			strike := sheet.Fonts.Font[*font].Strike
			styles[i].struck = strike != nil && *strike.Val
		}
	}
	return styles
}
