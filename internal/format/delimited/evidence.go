package delimited

import (
	"html"
	"strings"
)

// evidence is what a sample shows when it is split on one separator.
type evidence struct {
	marks     int // separators that are unlikely to be punctuation
	firmRows  int // rows that have such a separator
	tableRows int // firm rows as wide as the firm row before
	proseRows int // rows whose separators all look like punctuation
	protected int // cells that are quoted because they need to be
	uncut     int // cells that are plainly several
}

func (e evidence) isWrong() bool { return e.uncut > e.firmRows || e.isProse() }

// isProse reports whether the separator is, but for the odd typo, punctuation:
// a one-column export from a country of decimal commas looks like this.
func (e evidence) isProse() bool {
	return e.tableRows == 0 && e.protected == 0 && e.proseRows > 2*e.firmRows
}

func (e evidence) isPlain(separator Separator) bool {
	switch {
	case e.protected > e.proseRows:
		return true
	case separator == Tab || separator == Pipe:
		return false
	}
	return e.proseRows == 0 || e.tableRows > 0 && 2*(e.tableRows+1) > e.proseRows
}

const (
	// terseCell is the mean length under which cells look like a table's, not like clauses.
	terseCell = 16
	// quotedMarkWeight is high because only a program quotes a cell for holding the separator.
	quotedMarkWeight = 3
)

func gather(sample string, separator Separator) evidence {
	var found evidence
	var row []cell
	lastWidth, lastFirm := 0, false
	for sample != "" {
		row, sample = sampleRow(row[:0], sample, separator)
		firm, length := 0, 0
		for i, c := range row {
			length += len(c.text)
			if c.quoted && needsQuotes(c.text, separator, len(row)) {
				found.protected++
			}
			if c.quoted && strings.IndexByte(c.text, byte(separator)) >= 0 {
				found.marks += quotedMarkWeight
			}
			if !c.quoted && holdsQuotedCells(c.text) {
				found.uncut++
			}
			if i > 0 && separates(row[i-1], c, separator) {
				firm++
			}
		}
		if len(row) == 1 {
			continue
		}
		aligned := len(row) == lastWidth
		if aligned && len(row) > 2 && length < terseCell*len(row) && !splitsDecimal(row, separator) {
			firm, lastFirm = len(row)-1, true // "GFSK, 2402 MHz, 3 dBm" under a row like it
		}
		if firm == 0 {
			found.proseRows++
		} else {
			found.marks += firm
			found.firmRows++
			if aligned && lastFirm {
				found.tableRows++
			}
		}
		lastWidth, lastFirm = len(row), firm > 0
	}
	return found
}

// sampleRow appends the cells of the first row of text, passing over an unclosed quote.
func sampleRow(row []cell, text string, separator Separator) ([]cell, string) {
	for {
		c, end, ok := cutCell(text, separator)
		if !ok {
			end = cellEnd(text, 0, separator)
			c = cell{text: text[:end]}
		}
		row = append(row, c)
		if end == len(text) {
			return row, ""
		}
		if text[end] == '\n' {
			return row, text[end+1:]
		}
		text = text[end+1:]
	}
}

// needsQuotes tells a spreadsheet's quoting from a quotation. Excel also quotes
// commas when it writes tabs.
func needsQuotes(text string, separator Separator, rowWidth int) bool {
	return strings.IndexByte(text, byte(separator)) >= 0 ||
		(rowWidth > 1 || separator == Tab) && strings.ContainsAny(text, "\n\",")
}

// holdsQuotedCells spots `"a";"b"` left in one piece by the wrong separator.
func holdsQuotedCells(text string) bool {
	_, after, _ := strings.Cut(strings.TrimPrefix(text, `"`), `"`)
	return strings.HasPrefix(text, `"`) && strings.IndexAny(after, ",;\t|") == 0
}

// separates reports whether the mark between two cells is more than punctuation,
// a decimal comma or padding.
func separates(left, right cell, separator Separator) bool {
	switch {
	case left.quoted || right.quoted:
		return true
	case separator == Semicolon && endsInEntity(left.text):
		return false
	case separator == Tab || separator == Pipe:
		return strings.Trim(left.text, " ") != "" && strings.Trim(right.text, " ") != "" &&
			!strings.HasSuffix(left.text, ",") && !strings.HasSuffix(left.text, ";") &&
			right.text[0] != ',' && right.text[0] != ';'
	case right.text == "":
		return len(left.text) < 2*terseCell // a long line may just break after a comma
	case right.text[0] == ' ':
		return isFigure(right.text) || strings.HasSuffix(left.text, " ")
	case strings.HasSuffix(left.text, " ") && !strings.HasSuffix(left.text, "  "):
		return isFigure(right.text) // or else the space is on the wrong side: "0 dBi ;so"
	}
	return separator != Comma || !couldBeDecimal(left.text, right.text)
}

// endsInEntity reports whether a semicolon after text would close an HTML entity, such as &nbsp;.
func endsInEntity(text string) bool {
	start := strings.LastIndexByte(text, '&')
	if start < 0 {
		return false
	}
	return !strings.HasSuffix(html.UnescapeString(text[start:]+";"), ";")
}

func splitsDecimal(row []cell, separator Separator) bool {
	for i := 1; separator == Comma && i < len(row); i++ {
		if couldBeDecimal(row[i-1].text, row[i].text) {
			return true
		}
	}
	return false
}

// couldBeDecimal reports whether a comma between left and right could be part of
// a number. Between two bare figures it is taken as a separator: were it a
// decimal comma, the true separator would be beside it.
func couldBeDecimal(left, right string) bool {
	const digits = "0123456789"
	before, after := strings.TrimRight(left, digits), strings.TrimLeft(right, digits)
	return before != left && after != right &&
		!strings.HasSuffix(before, ".") && !startsWithDecimals(after) &&
		!(isFigure(left) && isFigure(right))
}

func startsWithDecimals(text string) bool {
	return len(text) > 1 && text[0] == '.' && isFigure(text[1:2])
}

func isFigure(text string) bool {
	return strings.ContainsAny(text, "0123456789") && strings.Trim(text, " +-.0123456789") == "" &&
		!strings.Contains(strings.TrimSpace(text), "  ") // the gap between two aligned columns
}
