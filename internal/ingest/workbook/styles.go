package workbook

import "sarcheck/internal/ingest/workbook/numfmt"

// style is what a cell's style says about how to read the cell.
type style struct {
	format numfmt.Format
	struck bool
}

// readStyles returns the cell styles by id. Without the part, every cell is General.
func readStyles(archive *archive, part string) ([]style, error) {
	if !archive.has(part) {
		return nil, nil
	}
	var styles []style
	var struckFonts []bool
	formats := map[int]numfmt.Format{}
	err := archive.scan(part, func(s *scanner) {
		for section := range s.children() {
			switch section.name() {
			case "numFmts":
				for format := range s.children() {
					if len(formats) < maxStyles {
						formats[format.number("numFmtId")] = numfmt.Parse(format.attribute("formatCode"))
					}
				}
			case "fonts":
				for range s.children() {
					struckFonts = append(struckFonts, readStruck(s))
				}
			case "cellXfs":
				styles = readCellStyles(s, formats, struckFonts)
				s.stop()
			}
		}
	})
	return styles, err
}

func readStruck(s *scanner) (struck bool) {
	for property := range s.children() {
		struck = struck || property.name() == "strike" && property.switchedOn()
	}
	return struck
}

func readCellStyles(s *scanner, formats map[int]numfmt.Format, struckFonts []bool) []style {
	var styles []style
	for element := range s.children() {
		id, font := element.number("numFmtId"), element.number("fontId")
		format, ok := formats[id]
		if !ok {
			format = numfmt.BuiltIn(id)
		}
		styles = append(styles, style{format: format, struck: font >= 0 && font < len(struckFonts) && struckFonts[font]})
		if len(styles) > maxStyles {
			s.fail(damaged("it has more cell styles than Excel allows"))
		}
	}
	return styles
}
