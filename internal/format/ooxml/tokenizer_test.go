package ooxml

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const sample = `<?xml version="1.0"?><!-- a > b --><r a="1>2" b='"'>x &amp; y<e/><![CDATA[<3>]]></r >`

func tokensOf(xml string, chunk int) []token {
	t := tokenizer{source: strings.NewReader(xml), chunk: make([]byte, chunk)}
	var tokens []token
	for next, err := t.next(); err == nil; next, err = t.next() {
		if next.kind != remark {
			tokens = append(tokens, next)
		}
	}
	return tokens
}

func TestTokens(t *testing.T) {
	want := []token{{startTag, `r a="1>2" b='"'`}, {escapedText, "x &amp; y"}, {emptyTag, "e"}, {literalText, "<3>"}, {endTag, "r "}}
	if diff := cmp.Diff(want, tokensOf(sample, chunkSize), cmp.AllowUnexported(token{})); diff != "" {
		t.Error(diff)
	}
}

func FuzzChunksDoNotChangeTokens(f *testing.F) {
	for chunk := range uint8(16) {
		f.Add(sample, chunk)
	}
	f.Fuzz(func(t *testing.T, xml string, chunk uint8) {
		if diff := cmp.Diff(tokensOf(xml, len(xml)+1), tokensOf(xml, int(chunk)+1), cmp.AllowUnexported(token{})); diff != "" {
			t.Error(diff)
		}
	})
}
