package skim

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// A word may end where a glyph is moved this far, in ems. Kerning moves one back by less than half.
const (
	leastGap     = 0.05
	leastOverlap = 0.5
)

// mostOperands allows for the array of a long line that is placed glyph by glyph.
const mostOperands = 100_000

// textState is the part of the graphics state that bears on letters.
type textState struct {
	font                *font
	size, letterSpacing float64
}

// interpreter follows the operators of one content stream that show text (ISO 32000-1, 9.3 and 9.4).
type interpreter struct {
	*skimmer
	tokenizer
	textState
	saved     []textState
	resources types.Dict
	// named has the fonts of resources that were used so far.
	named map[string]*font
	depth int
	text  []byte
	// actualText, if set, is what stands in for the next glyphs.
	actualText *string
}

// textOf is Unknown as a whole if the content cannot be followed.
func (s *skimmer) textOf(content []byte, resources types.Dict, depth int) string {
	in := interpreter{skimmer: s, tokenizer: tokenizer{rest: content}, resources: resources, named: map[string]*font{}, depth: depth}
	var operands []token
	for len(operands) < mostOperands && len(in.text) <= s.room {
		switch next := in.next(); {
		case next.kind == endToken:
			return s.keep(string(in.text))
		case next.kind == brokenToken:
			return Unknown
		case next.kind != keywordToken:
			operands = append(operands, next)
		case !in.operate(next.bytes, operands):
			return Unknown
		default:
			operands, in.strings = operands[:0], in.strings[:0]
		}
	}
	return Unknown
}

func (in *interpreter) operate(operator []byte, operands []token) (understood bool) {
	fromLast := func(i int) token {
		if i >= len(operands) {
			return token{}
		}
		return operands[len(operands)-1-i]
	}
	switch string(operator) {
	case "q":
		in.saved = append(in.saved, in.textState)
	case "Q":
		if n := len(in.saved); n > 0 {
			in.textState, in.saved = in.saved[n-1], in.saved[:n-1]
		}
	case "gs":
		return in.dict(in.resource("ExtGState", fromLast(0)))["Font"] == nil
	case "Tf":
		in.font, in.size = in.fontNamed(fromLast(1)), fromLast(0).number()
	case "Tc":
		in.letterSpacing = fromLast(0).number()
	case `"`:
		in.letterSpacing = fromLast(1).number()
		in.show([]token{fromLast(0)})
	case "Tj", "'", "TJ":
		in.show(operands)
	case "BDC":
		in.noteActualText(operands)
		return fromLast(0).kind != nameToken || in.dict(in.resource("Properties", fromLast(0)))["ActualText"] == nil
	case "Do":
		in.text = append(in.text, in.form(in.resource("XObject", fromLast(0)), in.resources, in.depth+1)...)
	case "ID":
		return in.skipInlineImage()
	default:
		return isKeyword(operator)
	}
	return true
}

// isKeyword tells the other operators, and the values that are words, from stray data.
func isKeyword(word []byte) bool {
	const longestOperator = 3
	if len(word) > longestOperator {
		return slices.Contains([]string{"true", "false", "null"}, string(word))
	}
	return !bytes.ContainsFunc(word, func(r rune) bool { return r < '*' || r > 'z' })
}

func (in *interpreter) resource(kind string, name token) types.Object {
	return in.dict(in.resources[kind])[name.name()]
}

func (in *interpreter) fontNamed(name token) *font {
	named, known := in.named[string(name.bytes)]
	if !known {
		named = in.fontOf(in.resource("Font", name))
		in.named[string(name.bytes)] = named
	}
	return named
}

// show takes strings, and between them the thousandths of an em by which the next is moved back.
func (in *interpreter) show(operands []token) {
	// Distiller reaches the next cell of a table by spacing two letters that far apart.
	afterGlyph, start := "", len(in.text)
	if math.Abs(in.letterSpacing) > leastGap*math.Abs(in.size) {
		afterGlyph = " "
	}
	for _, operand := range operands {
		switch operand.kind {
		case numberToken:
			if gap := -operand.number() / 1000; gap > leastGap || gap < -leastOverlap {
				in.text = append(in.text, ' ')
			}
		case stringToken:
			in.text = in.font.spell(in.text, operand.bytes, afterGlyph)
		}
	}
	// PDFium gives either of the two, so they must agree.
	if in.actualText != nil && unspaced(*in.actualText) != unspaced(string(in.text[start:])) {
		in.text = append(in.text, Unknown...)
	}
	in.text, in.actualText = append(in.text, ' '), nil
}

// noteActualText looks in the properties of marked content. Chromium writes "/ActualText (fi)" for each ligature.
func (in *interpreter) noteActualText(properties []token) {
	for i := 1; i < len(properties); i++ {
		if key := properties[i-1]; key.kind == nameToken && string(key.bytes) == "ActualText" {
			// The decoders replace what they cannot read, and give no error.
			text, _, _ := transform.Bytes(unicode.BOMOverride(charmap.ISO8859_1.NewDecoder()), properties[i].bytes)
			in.actualText = new(plain(string(text)))
		}
	}
}

func unspaced(text string) string { return strings.ReplaceAll(text, " ", "") }
