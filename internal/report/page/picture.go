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

	"sarcheck/internal/audit"
	"sarcheck/internal/format/pdf"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

const (
	// pixelsPerPoint is 144 dpi, which stays sharp on a dense screen. A point is shown at shownPerPoint CSS pixels.
	pixelsPerPoint = 2
	shownPerPoint  = 1.4
	// mostCrops is for one filing.
	mostCrops = 8
)

// strip is a crop of the lab's page, with a cause's figures boxed.
type strip struct {
	// ID names the image. Source is empty where an earlier strip has it.
	ID     string
	Source template.URL
	Area   rectangle
	// Lead are the boxes of the lead's figure, and Others those of the other findings.
	Lead, Others []rectangle
}

// rectangle is in points from the top left of a page.
type rectangle struct{ X, Y, Width, Height float32 }

// ShownWidth is in CSS pixels.
func (s strip) ShownWidth() int { return int(s.Area.Width * shownPerPoint) }

// drawPictures gives the cards of a PDF their pictures, the gravest first.
func (f *filing) drawPictures(result *audit.Result) error {
	crops, cropsByCard := f.planCrops(result)
	if len(crops) == 0 {
		return nil
	}
	images, err := pdf.Crops(result.Book.Original, crops, pixelsPerPoint)
	if err != nil {
		return err
	}
	for i := range f.Cards {
		for _, at := range cropsByCard[i] {
			s := strip{ID: fmt.Sprintf("%s-p%d", f.ID, at+1), Area: rectangle{crops[at].Left, crops[at].Top,
				float32(images[at].Rect.Dx()) / pixelsPerPoint, float32(images[at].Rect.Dy()) / pixelsPerPoint}}
			if !slices.ContainsFunc(cropsByCard[:i], func(earlier []int) bool { return slices.Contains(earlier, at) }) {
				s.Source = dataURL(images[at])
			}
			s.box(result, f.Cards[i].Cause, crops[at])
			f.Cards[i].Picture = append(f.Cards[i].Picture, s)
		}
	}
	return nil
}

// planCrops returns each crop once, and the indices of those that each card shows.
func (f *filing) planCrops(result *audit.Result) (crops []grid.Box, byCard [][]int) {
	byCard = make([][]int, len(f.Cards))
	var shown [][]grid.Box
	for i, c := range f.Cards {
		boxes := report.Boxes(result, c.Lead)
		// A figure that breaks two rules is shown once.
		isOneFigure := c.Findings[0].Place == c.Findings[len(c.Findings)-1].Place
		isRepeat := isOneFigure && slices.ContainsFunc(shown, func(earlier []grid.Box) bool { return slices.Equal(earlier, boxes) })
		if len(boxes) == 0 || isRepeat {
			continue
		}
		wanted := cropsOf(result.Book, c.Lead.Place, boxes[0].Page)
		fresh := slices.DeleteFunc(slices.Clone(wanted), func(crop grid.Box) bool { return slices.Contains(crops, crop) })
		if len(crops)+len(fresh) > mostCrops {
			continue
		}
		crops, shown = append(crops, fresh...), append(shown, boxes)
		for _, crop := range wanted {
			byCard[i] = append(byCard[i], slices.Index(crops, crop))
		}
	}
	return crops, byCard
}

// box marks the figures of a cause that lie in the crop.
func (s *strip) box(result *audit.Result, cause report.Cause, crop grid.Box) {
	const gap = 2
	for _, f := range wording.Foremost(cause, mostFindings) {
		for _, b := range joinedByLine(report.Boxes(result, f)) {
			r := rectangle{b.Left - gap, b.Top - gap, b.Right - b.Left + 2*gap, b.Bottom - b.Top + 2*gap}
			switch {
			case b.Page != crop.Page || union(crop, b) != crop:
			case f == cause.Lead:
				s.Lead = append(s.Lead, r)
			case !slices.Contains(s.Lead, r) && !slices.Contains(s.Others, r):
				s.Others = append(s.Others, r)
			}
		}
	}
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
