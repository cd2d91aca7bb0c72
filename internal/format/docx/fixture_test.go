package docx

import (
	"strings"
	"testing"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/ooxml/ooxmltest"
	"sarcheck/internal/grid"
)

// The style ids are those of a Chinese Word, which only numbers them.
const fixtureStyles = `<w:styles><w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val="21"/></w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="a"><w:name w:val="Normal"/></w:style>
<w:style w:type="paragraph" w:styleId="1"><w:name w:val="heading 1"/><w:basedOn w:val="a"/></w:style>
<w:style w:type="paragraph" w:styleId="Clause"><w:name w:val="Clause"/><w:basedOn w:val="1"/></w:style>
<w:style w:type="paragraph" w:styleId="10"><w:name w:val="toc 1"/><w:rPr><w:b/></w:rPr></w:style>
<w:style w:type="character" w:styleId="Up"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style></w:styles>`

func fixture(body string) ooxmltest.Parts {
	return ooxmltest.Parts{
		"word/document.xml": "<w:document><w:body>" + body + "</w:body></w:document>",
		"word/styles.xml":   fixtureStyles,
		"word/_rels/document.xml.rels": `<Relationships><Relationship Type="x/styles" Target="styles.xml"/><Relationship Type="x/footnotes" Target="footnotes.xml"/>
			<Relationship Type="x/header" Target="header1.xml"/><Relationship Type="x/header" Target="header2.xml"/><Relationship Type="x/footer" Target="footer1.xml"/></Relationships>`,
	}
}

func read(t *testing.T, parts ooxmltest.Parts) (*grid.Book, error) {
	t.Helper()
	archive, err := ooxml.Open(parts.Zip(t))
	if err != nil || !Holds(archive) {
		t.Fatalf("no Word document: %v", err)
	}
	return Read(archive)
}

func mustRead(t *testing.T, parts ooxmltest.Parts) *grid.Book {
	t.Helper()
	book, err := read(t, parts)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// tag writes an element. Its name may be followed by attributes.
func tag(name string, content ...string) string {
	return "<" + name + ">" + strings.Join(content, "") + "</" + strings.Fields(name)[0] + ">"
}

func run(text string, properties ...string) string {
	return tag("w:r", tag("w:rPr", properties...), tag("w:t", strings.ReplaceAll(text, "\t", "</w:t><w:tab/><w:t>")))
}

func para(text string, properties ...string) string { return tag("w:p", run(text, properties...)) }

func styledPara(id, text string) string {
	return tag("w:p", tag("w:pPr", `<w:pStyle w:val="`+id+`"/>`), run(text))
}

func cell(text string, properties ...string) string {
	return tag("w:tc", tag("w:tcPr", properties...), para(text))
}

func row(texts ...string) string {
	var cells []string
	for _, text := range texts {
		cells = append(cells, cell(text))
	}
	return tag("w:tr", cells...)
}

func math(text string) string { return tag("m:r", tag("m:t", text)) }

func equation(content ...string) string { return tag("w:p", tag("m:oMath", content...)) }

func picture(width, height string) string {
	return tag("w:r", tag("w:drawing", tag("wp:inline", `<wp:extent cx="`+width+`" cy="`+height+`"/><a:graphic><a:blip/></a:graphic>`)))
}
