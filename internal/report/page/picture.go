package page

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html/template"
	"image"
	"image/color"
	"image/png"
	"slices"

	"sarcheck/internal/format/pdf"
	"sarcheck/internal/grid"
)

const (
	// PixelsPerPoint is 144 dpi, which stays sharp on a dense screen. A point is shown at shownPerPoint CSS pixels.
	PixelsPerPoint = 2
	shownPerPoint  = 1.4
	// mostPages is how many whole pages of one paper a saved report holds.
	mostPages = 8
)

// WholePage is larger than any page, and is cut to it when it is drawn.
func WholePage(page int) grid.Box {
	const largest = 14_400
	return grid.Box{Page: int32(page), Right: largest, Bottom: largest}
}

// crop is a part of a page. A saved report draws each once, and a desk takes it from the picture of the page.
type crop struct {
	ID  string
	box grid.Box
	// Source is empty until it is drawn.
	Source template.URL
}

func (c *crop) Page() int { return int(c.box.Page) }

// Area is where it lies on its page.
func (c *crop) Area() rectangle {
	return rectangle{c.box.Left, c.box.Top, c.box.Right - c.box.Left, c.box.Bottom - c.box.Top}
}

// ShownWidth is in CSS pixels.
func (c *crop) ShownWidth() int { return int(c.Area().Width * shownPerPoint) }

// strip is a crop with some figures boxed.
type strip struct {
	*crop
	Paper *paper
	// Lead are the boxes of the figure that is meant, and Others those of the card's other findings.
	Lead, Others []rectangle
}

// IsShown is false in a saved report that has no room for the picture.
func (s strip) IsShown() bool { return s.Source != "" || s.Paper.Pictures != "" }

// rectangle is in points from the top left of a page.
type rectangle struct{ X, Y, Width, Height float32 }

// around is the rectangle that is drawn round a figure.
func around(b grid.Box) rectangle {
	const gap = 2
	return rectangle{b.Left - gap, b.Top - gap, b.Right - b.Left + 2*gap, b.Bottom - b.Top + 2*gap}
}

// stripsOf shows a link's figure among the text or the table that it stands in.
func stripsOf(lead *link, others []*link) []strip {
	if lead == nil || len(lead.boxes) == 0 {
		return nil
	}
	var strips []strip
	p := lead.Paper
	for _, box := range cropsOf(p.Book, lead.place, int32(lead.Page)) {
		s := strip{crop: p.cropOf(box), Paper: p, Lead: lead.rectanglesIn(box)}
		for _, other := range others {
			for _, r := range other.rectanglesIn(box) {
				if !slices.Contains(s.Lead, r) && !slices.Contains(s.Others, r) {
					s.Others = append(s.Others, r)
				}
			}
		}
		strips = append(strips, s)
	}
	return strips
}

func (l *link) rectanglesIn(crop grid.Box) []rectangle {
	var within []rectangle
	for _, b := range l.boxes {
		if b.Page == crop.Page && union(crop, b) == crop {
			within = append(within, around(b))
		}
	}
	return within
}

func (p *paper) cropOf(box grid.Box) *crop {
	if at := slices.IndexFunc(p.crops, func(c *crop) bool { return c.box == box }); at >= 0 {
		return p.crops[at]
	}
	p.crops = append(p.crops, &crop{ID: fmt.Sprintf("%s-i%d", p.ID, len(p.crops)+1), box: box})
	return p.crops[len(p.crops)-1]
}

// Crops are those that are drawn.
func (p *paper) Crops() []*crop {
	return slices.DeleteFunc(slices.Clone(p.crops), func(c *crop) bool { return c.Source == "" })
}

func (p *paper) wantPage(page int) {
	if len(p.pages) < mostPages && !slices.ContainsFunc(p.pages, func(c *crop) bool { return c.Page() == page }) {
		p.pages = append(p.pages, &crop{box: WholePage(page)})
	}
}

// Drawn are the whole pages that a saved report holds.
func (p *paper) Drawn() []*crop {
	return slices.DeleteFunc(slices.Clone(p.pages), func(c *crop) bool { return c.Source == "" })
}

func (p *paper) pictures() []*crop { return slices.Concat(p.crops, p.pages) }

// draw gives the paper's crops and pages their sources.
func (p *paper) draw() error {
	var boxes []grid.Box
	pictures := p.pictures()
	for _, c := range pictures {
		boxes = append(boxes, c.box)
	}
	if len(boxes) == 0 {
		return nil
	}
	images, err := pdf.Crops(p.Book.Original, boxes, PixelsPerPoint)
	for i, drawn := range images {
		pictures[i].Source = dataURL(drawn)
	}
	return err
}

// joinedByLine makes one box of the words that follow one another on a line.
func joinedByLine(words []grid.Box) []grid.Box {
	var lines []grid.Box
	for _, word := range words {
		if last := len(lines) - 1; last >= 0 && word.Page == lines[last].Page && word.Top < lines[last].Bottom-1 && word.Left >= lines[last].Left {
			lines[last] = union(lines[last], word)
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// greys are few, which makes a PNG a fraction of the size, and leaves colour to the boxes.
const greys = 16

func dataURL(drawn *image.RGBA) template.URL {
	palette := make(color.Palette, greys)
	for i := range palette {
		palette[i] = color.Gray{Y: uint8(i * 255 / (greys - 1))}
	}
	grey := image.NewPaletted(drawn.Rect, palette)
	for i := range grey.Pix {
		pixel := drawn.Pix[4*i:]
		luma := (299*int(pixel[0]) + 587*int(pixel[1]) + 114*int(pixel[2])) / 1000
		grey.Pix[i] = uint8((luma*(greys-1) + 127) / 255)
	}
	var encoded bytes.Buffer
	_ = png.Encode(&encoded, grey) // a crop is never empty, and a buffer takes any write
	return template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes()))
}
