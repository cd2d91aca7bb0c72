// Package flow lays out a document of paragraphs, tables and pictures, such as
// a Word document or a web page, as one sheet with an outline.
package flow

import (
	"slices"
	"strings"

	"sarcheck/internal/format/styled"
)

// Block is a Paragraph, a Table or a Picture.
type Block interface{ isBlock() }

// Paragraph is running text. It may hold line breaks and tabs.
type Paragraph struct {
	Text string
	// Heading is set by a heading's style or tag.
	Heading bool
	// Bold and Size hold for all of the text. Size is in any one unit, or 0.
	Bold bool
	Size int
	// Fault is as in grid.Detail.
	Fault string
}

// ParagraphOf joins runs of text.
func ParagraphOf(runs []styled.Run) Paragraph {
	text, struckFigure := styled.Join(runs)
	if struckFigure {
		return Paragraph{Text: text, Fault: styled.FaultStruck}
	}
	return Paragraph{Text: text}
}

// An image smaller than this, in points, is a logo, a signature or a tick.
const (
	MinPictureWidth  = 144
	MinPictureHeight = 20
)

// Picture is an image or object large enough to hold a table or a formula.
type Picture struct{}

// Table is rows of cells.
type Table struct{ Rows []Row }

// Row has the cells that start in it, from left to right.
type Row []Cell

// Cell covers Columns by Rows places of its table, at least one of each.
type Cell struct {
	Column, Columns, Rows int
	Blocks                []Block
}

func (Paragraph) isBlock() {}
func (Picture) isBlock()   {}
func (Table) isBlock()     {}

// Text is all the text of blocks, a line to each paragraph.
func Text(blocks []Block) string {
	var lines []string
	eachLeaf(blocks, func(block Block) {
		if paragraph, ok := block.(Paragraph); ok && !isBlank(paragraph) {
			lines = append(lines, strings.TrimSpace(strings.ReplaceAll(paragraph.Text, "\t", " ")))
		}
	})
	return strings.Join(lines, "\n")
}

// eachLeaf visits paragraphs and pictures in reading order, those in tables included.
func eachLeaf(blocks []Block, visit func(Block)) {
	for _, block := range blocks {
		table, ok := block.(Table)
		if !ok {
			visit(block)
		}
		for _, row := range table.Rows {
			for _, cell := range row {
				eachLeaf(cell.Blocks, visit)
			}
		}
	}
}

func isBlank(block Block) bool {
	paragraph, ok := block.(Paragraph)
	return ok && strings.TrimSpace(paragraph.Text) == ""
}

func (c Cell) isFilled() bool {
	return slices.ContainsFunc(c.Blocks, func(block Block) bool { return !isBlank(block) })
}
