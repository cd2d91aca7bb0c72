package delimited

import "strings"

type cell struct {
	text   string
	quoted bool
}

// cutCell reads the cell at the start of text, up to the separator or line end
// at index end. It fails on a quote that is never closed.
//
// encoding/csv cannot stand in: strictly it rejects `5" gap`, and with
// LazyQuotes an unclosed quote swallows the rest of the file.
func cutCell(text string, separator Separator) (c cell, end int, ok bool) {
	open := skipSpaces(text, 0)
	if open+1 < len(text) && text[open] == '=' && text[open+1] == '"' {
		open++
	}
	if open == len(text) || text[open] != '"' {
		end = cellEnd(text, open, separator)
		return cell{text: text[:end]}, end, true
	}
	closing := closingQuote(text, open+1)
	if closing < 0 {
		return cell{}, 0, false
	}
	inside := text[open+1 : closing]
	end = cellEnd(text, closing+1, separator)
	if strings.TrimSpace(text[closing+1:end]) == "" {
		return cell{text: strings.ReplaceAll(inside, `""`, `"`), quoted: true}, end, true
	}
	// Text follows the quote. On one line that is a quotation, as in `"Low" channel`;
	// on a later line the quote belongs to some other cell.
	return cell{text: text[:end]}, end, !strings.Contains(inside, "\n")
}

// closingQuote finds the first quote from index i that is not doubled, or -1.
func closingQuote(text string, i int) int {
	for {
		next := strings.IndexByte(text[i:], '"')
		if next < 0 {
			return -1
		}
		i += next
		if i+1 == len(text) || text[i+1] != '"' {
			return i
		}
		i += 2
	}
}

func cellEnd(text string, i int, separator Separator) int {
	for i < len(text) && text[i] != byte(separator) && text[i] != '\n' {
		i++
	}
	return i
}

func skipSpaces(text string, i int) int {
	for i < len(text) && text[i] == ' ' {
		i++
	}
	return i
}
