package layout

import (
	"slices"
	"strings"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/format/running"
)

// marginDepth is the share of a page's height, at its top and at its foot, in which running text may stand.
const marginDepth = 0.2

// removeRunningText takes the headers and footers out of pages, and returns each once.
func removeRunningText(pages []*page, pageCount int) []string {
	var all []*page
	var outlines []running.Page
	for _, p := range pages {
		for _, part := range append([]*page{p}, p.sideways...) {
			all, outlines = append(all, part), append(outlines, part.outline())
		}
	}
	const drift = 14
	cuts, texts := running.Find(outlines, pageCount, drift)
	for i, p := range all {
		p.blocks = p.blocks[cuts[i].Head : len(p.blocks)-cuts[i].Foot]
	}
	return texts
}

func (p *page) outline() running.Page {
	outline := running.Page{Number: p.number, Lines: make([]running.Line, len(p.blocks))}
	for i, b := range p.blocks {
		line := running.Line{FromTop: b.Top, FromFoot: p.bounds.Bottom - b.Bottom, Height: b.Height()}
		line.InHead = b.Bottom < marginDepth*p.bounds.Bottom
		line.InFoot = b.Top > (1-marginDepth)*p.bounds.Bottom
		if b.line != nil {
			line.Cells = len(splitAtGaps(b.line))
		}
		switch {
		case b.line != nil && (line.InHead || line.InFoot || line.Cells > 2):
			line.Text = b.line.String()
		case line.InHead || line.InFoot:
			line.Text = b.table.String()
		}
		outline.Lines[i] = line
	}
	return outline
}

// watermarkText joins a page's watermarks, and gives one that is tiled over the page once.
func watermarkText(words []content.Word) string {
	var texts []string
	seen := map[string]bool{}
	for _, w := range words {
		if !seen[w.Text] {
			seen[w.Text], texts = true, append(texts, w.Text)
		}
	}
	return strings.Join(texts, " ")
}

func watermarksOf(pages []*page) []string {
	var texts []string
	for _, p := range pages {
		if p.watermark != "" && !slices.Contains(texts, p.watermark) {
			texts = append(texts, p.watermark)
		}
	}
	return texts
}
