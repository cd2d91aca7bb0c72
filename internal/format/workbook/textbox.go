package workbook

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/format/docx"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
	"sarcheck/internal/format/symbolfont"
	"sarcheck/internal/grid"
)

// drawing is what floats over a sheet's cells.
type drawing struct {
	boxes      []textBox
	hasPicture bool
}

// textBox is the text of a shape. Its line is 0 if it is tied to no cell.
type textBox struct {
	line, column int
	lines        []string
}

type drawingReader struct {
	*ooxml.Scanner
	drawing
	used *ooxml.Usage
	// line and column are those of the current anchor's top left corner.
	line, column int
}

func readDrawing(archive *ooxml.Archive, sheetPart, id string, used *ooxml.Usage) (drawing, error) {
	if id == "" {
		return drawing{}, nil
	}
	links, err := archive.Links(sheetPart)
	i := slices.IndexFunc(links, func(link ooxml.Link) bool { return link.ID == id && archive.Has(link.Part) })
	if i < 0 {
		return drawing{}, err
	}
	r := drawingReader{used: used}
	err = archive.Scan(links[i].Part, func(s *ooxml.Scanner) {
		r.Scanner = s
		for range s.Children() {
			r.line, r.column = 0, 0
			r.readShapes()
		}
	})
	return r.drawing, err
}

// readShapes reads an anchor, a group or a shape, and reports whether it is hidden.
func (r *drawingReader) readShapes() (hidden bool) {
	for element := range r.Children() {
		switch name := element.Name(); {
		case hidden:
		case name == "from":
			r.readCorner()
		case name == "cNvPr":
			hidden = element.Flag("hidden")
		case name == "nvSpPr" || name == "nvGrpSpPr":
			hidden = r.readShapes()
		case name == "sp" || name == "grpSp":
			r.readShapes()
		case name == "pic":
			r.hasPicture = true
		case name == "txBody":
			r.readBox()
		}
	}
	return hidden
}

func (r *drawingReader) readCorner() {
	for element := range r.Children() {
		switch number, _ := strconv.Atoi(strings.TrimSpace(r.Text())); element.Name() {
		case "row":
			r.line = min(max(number, 0)+1, maxLines)
		case "col":
			r.column = min(max(number, 0), grid.MaxColumns-1)
		}
	}
}

func (r *drawingReader) readBox() {
	box := textBox{line: r.line, column: r.column}
	for range r.Children() {
		runs := r.readRuns()
		if !slices.ContainsFunc(runs, func(run styled.Run) bool { return !run.Struck }) {
			continue
		}
		text, _ := styled.Join(runs)
		for line := range strings.Lines(text) {
			if line = strings.TrimSpace(line); grid.TooLong(line) {
				r.Fail(ooxml.ErrLongToken)
			} else if err := r.used.Add(line); err != nil {
				r.Fail(err)
			} else if line != "" {
				box.lines = append(box.lines, line)
			}
		}
	}
	if len(box.lines) > 0 {
		r.boxes = append(r.boxes, box)
	}
}

// readRuns reads a paragraph.
func (r *drawingReader) readRuns() (runs []styled.Run) {
	for element := range r.Children() {
		switch element.Name() {
		case "r", "fld":
			runs = append(runs, r.readRun())
		case "br":
			runs = append(runs, styled.Run{Text: "\n"})
		case "m":
			runs = append(runs, r.readRuns()...)
		case "oMath", "oMathPara":
			runs = append(runs, styled.Run{Text: strings.Map(symbolfont.PlainLetter, docx.Equation(r.Scanner, element))})
		}
	}
	return runs
}

func (r *drawingReader) readRun() (run styled.Run) {
	fontName := ""
	for element := range r.Children() {
		switch element.Name() {
		case "t":
			run.Text = styled.Spell(unescape(r.Text()), fontName)
		case "rPr":
			run.Struck = cmp.Or(element.Attribute("strike"), "noStrike") != "noStrike"
			run.Underlined = cmp.Or(element.Attribute("u"), "none") != "none"
			if shift := element.Number("baseline"); shift > 0 {
				run.Level = styled.Raised
			} else if shift < 0 {
				run.Level = styled.Lowered
			}
			for property := range r.Children() {
				if property.Name() == "latin" {
					fontName = property.Attribute("typeface")
				}
			}
		}
	}
	return run
}

// withTextBoxes gives each line of a box a row: where the box stands if those rows are blank, and otherwise below all others.
// Tabs part a line into cells.
func withTextBoxes(cells []filledCell, merges []grid.Merge, boxes []textBox) []filledCell {
	if len(boxes) == 0 {
		return cells
	}
	taken, last := map[int]bool{}, 0
	for _, cell := range cells {
		taken[int(cell.line)], last = true, max(last, int(cell.line))
	}
	for _, merge := range merges {
		last = max(last, merge.LastLine)
	}
	isFree := func(first, end int) bool {
		for line := first; line < end; line++ {
			if taken[line] {
				return false
			}
		}
		return first > 0 && !slices.ContainsFunc(merges, func(m grid.Merge) bool { return m.FirstLine < end && m.LastLine >= first })
	}
	slices.SortStableFunc(boxes, func(a, b textBox) int { return cmp.Or(a.line-b.line, a.column-b.column) })
	for _, box := range boxes {
		if !isFree(box.line, box.line+len(box.lines)) {
			box.line, box.column = last+2, 0
		}
		for i, text := range box.lines {
			line := box.line + i
			taken[line], last = true, max(last, line)
			for j, part := range strings.FieldsFunc(text, func(r rune) bool { return r == '\t' }) {
				if part = strings.TrimSpace(part); part != "" && box.column+j < grid.MaxColumns {
					cells = append(cells, filledCell{text: part, line: int32(line), column: uint16(box.column + j)})
				}
			}
		}
	}
	return cells
}
