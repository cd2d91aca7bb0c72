package workbook

import (
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/workbook/numfmt"
)

// maxStyles is four times what Excel allows.
const maxStyles = 1 << 18

// style is what a cell's style says about how to read the cell.
type style struct {
	format numfmt.Format
	font
}

type font struct {
	fontName string
	struck   bool
}

// styleRecord is a cell style as it is stored.
type styleRecord struct{ formatID, fontID int }

type styleSheet struct {
	formats map[int]numfmt.Format
	fonts   []font
	records []styleRecord
}

// readStyles returns the cell styles by id. Without any, every cell is General.
func readStyles(archive *ooxml.Archive, part string) ([]style, error) {
	if !archive.Has(part) || archive.File(part).UncompressedSize64 == 0 {
		return nil, nil
	}
	sheet := styleSheet{formats: map[int]numfmt.Format{}}
	if err := archive.Scan(part, sheet.read); err != nil {
		return nil, err
	}
	styles := make([]style, len(sheet.records))
	for i, record := range sheet.records {
		format, isCustom := sheet.formats[record.formatID]
		if !isCustom {
			format = numfmt.BuiltIn(record.formatID)
		}
		styles[i].format = format
		if record.fontID >= 0 && record.fontID < len(sheet.fonts) {
			styles[i].font = sheet.fonts[record.fontID]
		}
	}
	return styles, nil
}

func (sheet *styleSheet) read(s *ooxml.Scanner) {
	for list := range s.Children() {
		for item := range s.Children() {
			switch {
			case max(len(sheet.formats), len(sheet.fonts), len(sheet.records)) > maxStyles:
				s.Fail(errTooManyStyles)
			case list.Name() == "numFmts":
				sheet.formats[item.Number("numFmtId")] = numfmt.Parse(unescape(item.Attribute("formatCode")))
			case list.Name() == "fonts" && item.Name() == "font":
				sheet.fonts = append(sheet.fonts, readFont(s))
			case list.Name() == "cellXfs" && item.Name() == "xf":
				sheet.records = append(sheet.records, styleRecord{item.Number("numFmtId"), item.Number("fontId")})
			}
		}
	}
}

func readFont(s *ooxml.Scanner) font {
	var f font
	for property := range s.Children() {
		switch property.Name() {
		case "name":
			f.fontName = property.Attribute("val")
		case "strike":
			f.struck = property.SwitchedOn()
		}
	}
	return f
}
