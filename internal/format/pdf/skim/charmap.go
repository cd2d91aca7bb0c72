package skim

import "unicode/utf16"

// characterMap is a font's ToUnicode stream (ISO 32000-1, 9.10.3).
type characterMap []codeRange

// codeRange maps its first code to units of UTF-16, and each next code to the next character.
type codeRange struct {
	first, last code
	units       []uint16
}

const (
	// longestSpelling is in units. A ligature has up to three letters.
	longestSpelling = 8
	// mostRanges is one for each code.
	mostRanges = 1 << 16
)

func parseCharacterMap(content []byte) (ranges characterMap) {
	tokens := tokenizer{rest: content}
	for next := tokens.next(); next.kind != endToken; next = tokens.next() {
		isRange := string(next.bytes) == "beginbfrange"
		if next.kind == keywordToken && (isRange || string(next.bytes) == "beginbfchar") {
			ranges = ranges.withEntries(&tokens, isRange)
		}
	}
	return ranges
}

// withEntries reads entries such as "<03> <0020>", "<04> <06> <0041>" or "<04> <05> [<0041> <0058>]", up to the next keyword.
func (m characterMap) withEntries(tokens *tokenizer, isRange bool) characterMap {
	for source := tokens.next(); source.kind == stringToken && len(m) < mostRanges; source = tokens.next() {
		first, last := codeOf(source), codeOf(source)
		if isRange {
			last = codeOf(tokens.next())
		}
		target := tokens.next()
		if target.kind != bracketToken {
			m = append(m, codeRange{first, last, unitsOf(target)})
			continue
		}
		for target = tokens.next(); target.kind == stringToken && len(m) < mostRanges; target = tokens.next() {
			m, first = append(m, codeRange{first, first, unitsOf(target)}), first+1
		}
	}
	return m
}

func codeOf(t token) (c code) {
	for _, b := range t.bytes {
		c = c<<8 | code(b)
	}
	return c
}

// unitsOf is empty for what is no short string of UTF-16.
func unitsOf(t token) (units []uint16) {
	if t.kind != stringToken || len(t.bytes)%2 != 0 || len(t.bytes) > 2*longestSpelling {
		return nil
	}
	for i := 0; i < len(t.bytes); i += 2 {
		units = append(units, uint16(t.bytes[i])<<8|uint16(t.bytes[i+1]))
	}
	return units
}

// lookUp gives Unknown for a code whose entries are damaged, or differ.
func (m characterMap) lookUp(c code) (letters string, found bool) {
	for _, r := range m {
		if c < r.first || c > r.last {
			continue
		}
		spelt := r.spelling(c)
		if found && spelt != letters {
			return Unknown, true
		}
		letters, found = spelt, true
	}
	return letters, found
}

func (r codeRange) spelling(c code) string {
	if len(r.units) == 0 {
		return Unknown
	}
	characters := utf16.Decode(r.units)
	characters[len(characters)-1] += rune(c - r.first)
	return string(characters)
}
