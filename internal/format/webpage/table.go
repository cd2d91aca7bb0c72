package webpage

import (
	"golang.org/x/net/html"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/grid"
)

// maxColumnSpan is where browsers stop.
const maxColumnSpan = 1000

// tableOf returns a table after its caption. Its foot comes last, wherever it is written.
func tableOf(table *html.Node, l look) []flow.Block {
	var caption []flow.Block
	var rows, foot []flow.Row
	for part := range table.ChildNodes() {
		switch part.Data {
		case "caption":
			caption = append(caption, blocksOf(part, l)...)
		case "thead", "tbody":
			rows = append(rows, rowsOf(part, l)...)
		case "tfoot":
			foot = append(foot, rowsOf(part, l)...)
		}
	}
	return append(caption, flow.Table{Rows: append(rows, foot...)})
}

// rowsOf reads one group of rows, past whose end no cell reaches.
func rowsOf(group *html.Node, l look) []flow.Row {
	lines := elementsIn(group)
	rows := make([]flow.Row, len(lines))
	var freeFrom []int // by column, the first row that no cell above covers
	for i, line := range lines {
		column := 0
		for _, element := range elementsIn(line) {
			for column < len(freeFrom) && freeFrom[column] > i {
				column++
			}
			cell := cellOf(element, column, len(lines)-i, l.within(line))
			for covered := column; cell.Rows > 1 && covered < min(column+cell.Columns, grid.MaxColumns); covered++ {
				freeFrom = append(freeFrom, make([]int, max(covered+1-len(freeFrom), 0))...)
				freeFrom[covered] = i + cell.Rows
			}
			rows[i], column = append(rows[i], cell), column+cell.Columns
		}
	}
	return rows
}

func cellOf(element *html.Node, column, rowsLeft int, l look) flow.Cell {
	columns, _ := number(element, "colspan")
	rows, stated := number(element, "rowspan")
	if stated && rows == 0 {
		rows = rowsLeft
	}
	return flow.Cell{
		Column: column, Columns: min(max(columns, 1), maxColumnSpan), Rows: min(max(rows, 1), rowsLeft),
		Blocks: blocksOf(element, l.within(element)),
	}
}

func elementsIn(parent *html.Node) []*html.Node {
	var elements []*html.Node
	for node := range parent.ChildNodes() {
		if node.Type == html.ElementNode && !unseen[node.Data] && node.Data != "form" && node.Data != "input" {
			elements = append(elements, node)
		}
	}
	return elements
}
