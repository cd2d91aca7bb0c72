package docx

import (
	"strings"
	"testing"
)

func TestTogglesThroughStyles(t *testing.T) {
	const styles = `<w:styles><w:style w:styleId="P"><w:rPr><w:X/></w:rPr></w:style><w:style w:styleId="C"><w:rPr><w:X/></w:rPr></w:style>
		<w:style w:styleId="Child"><w:basedOn w:val="C"/><w:rPr><w:X/></w:rPr></w:style></w:styles>`
	const inC, off = `<w:rStyle w:val="C"/>`, `<w:X w:val="0"/>`
	for _, c := range []struct {
		paragraph, run string
		shown          bool
	}{
		{"P", "", false},
		{"", inC, false},
		{"P", inC, true},
		{"P", off, true},
		{"P", "<w:X/>", false},                   // direct formatting sets, and does not toggle
		{"", `<w:rStyle w:val="Child"/>`, false}, // nor does a style toggle its parent
	} {
		for _, property := range []string{"strike", "vanish"} {
			named := strings.NewReplacer("w:X", "w:"+property).Replace
			body := tag("w:p", tag("w:pPr", `<w:pStyle w:val="`+c.paragraph+`"/>`), run("max", off), run(" old", c.run))
			text := mustRead(t, fixture(named(body)).With("word/styles.xml", named(styles))).Sheets[0].Row(0).Text()
			if shown := text == "max old"; shown != c.shown {
				t.Errorf("%s in %q with %s: read %q", property, c.paragraph, c.run, text)
			}
		}
	}
}
