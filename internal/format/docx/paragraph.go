package docx

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"sarcheck/internal/format/charset"
	"sarcheck/internal/format/flow"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
)

// paragraph gathers a <w:p> element.
type paragraph struct {
	style      style
	endDeleted bool
	runs       []styled.Run
	// hasPlain is set once some text is not bold. size is the smallest so far.
	hasPlain bool
	size     int
	// anchored are the text boxes and pictures, which follow the text.
	anchored []flow.Block
}

// contentsLeader stands for the tab that Word fills with dots in a table of contents.
const contentsLeader = " ........ "

func (p *paragraph) add(text string, font font) {
	if font.hidden || text == "" {
		return
	}
	p.runs = append(p.runs, styled.Run{Text: text, Level: font.level, Struck: font.struck || font.doubleStruck, Underlined: font.underlined})
	if strings.TrimSpace(text) != "" {
		p.hasPlain = p.hasPlain || !font.bold
		if p.size == 0 || font.size < p.size {
			p.size = font.size
		}
	}
}

func (p *paragraph) appendTo(blocks []flow.Block) []flow.Block {
	if block := flow.ParagraphOf(p.runs); block.Text != "" {
		text := block.Text
		block.Heading, block.Bold, block.Size = p.style.heading, !p.hasPlain, p.size
		if tab := strings.LastIndexByte(text, '\t'); p.style.contents && tab >= 0 {
			block.Text, block.Bold, block.Size = strings.ReplaceAll(text[:tab], "\t", " ")+contentsLeader+text[tab+1:], false, 0
		}
		blocks = append(blocks, block)
	}
	return append(blocks, p.anchored...)
}

func (r *reader) readParagraph(p *paragraph) {
	p.style, p.endDeleted = r.styles.named(r.styles.normal), false
	for element := range r.content() {
		switch element.Name() {
		case "pPr":
			r.readParagraphProperties(p)
		case "r":
			r.readRun(p)
		case "oMath", "oMathPara":
			r.addText(p, r.readEquation(element), font{size: p.style.font.size})
		}
	}
}

func (r *reader) readParagraphProperties(p *paragraph) {
	for property := range r.Children() {
		switch property.Name() {
		case "pStyle":
			p.style = r.styles.named(property.Attribute("val"))
		case "outlineLvl":
			p.style.heading = isHeadingLevel(property)
		case "rPr":
			p.endDeleted = r.marksDeletion()
		}
	}
}

// marksDeletion reads the properties of a row or of a paragraph's end.
func (r *reader) marksDeletion() bool {
	deleted := false
	for property := range r.Children() {
		deleted = deleted || property.Name() == "del" || property.Name() == "moveFrom"
	}
	return deleted
}

func (r *reader) addText(p *paragraph, text string, font font) {
	r.count(text)
	p.add(text, font)
}

// characters are the elements that stand for one character.
var characters = map[string]string{"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\u00ad"}

func (r *reader) readRun(p *paragraph) {
	font := p.style.font
	for element := range r.Children() {
		switch name := element.Name(); name {
		case "rPr":
			font = r.readFont(font)
		case "drawing", "pict", "object":
			if blocks := r.readDrawing(name == "object"); !font.hidden {
				p.anchored = append(p.anchored, blocks...)
			}
		case "instrText":
			// An EQ field draws a formula from codes of its own, and stores no text.
			if strings.HasPrefix(strings.ToUpper(strings.TrimSpace(r.Text())), "EQ ") {
				p.anchored = append(p.anchored, flow.Picture{})
			}
		case "footnoteReference", "endnoteReference":
			r.citeNote(noteID{kind: strings.TrimSuffix(name, "Reference"), number: element.Attribute("id")})
		default:
			r.addText(p, r.readCharacters(element, font), font)
		}
	}
}

// readCharacters returns the text that an element of a run prints.
func (r *reader) readCharacters(element ooxml.Element, font font) string {
	switch element.Name() {
	case "t":
		return styled.Spell(charset.Repair(r.Text()), font.name)
	case "sym":
		return spellCode(element.Attribute("char"), element.Attribute("font"))
	case "fldChar":
		return r.readFormField()
	}
	return characters[element.Name()]
}

// spellCode returns the character that a <w:sym> gives in hexadecimal.
func spellCode(code, fontName string) string {
	number, err := strconv.ParseUint(code, 16, 16)
	if err != nil {
		return string(utf8.RuneError)
	}
	return styled.Spell(string(rune(number)), fontName)
}
