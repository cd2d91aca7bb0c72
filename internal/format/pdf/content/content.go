// Package content is what the pages of a PDF hold, before anything is made of their layout.
//
// Lengths are in points, and y grows downwards from the top of the page as a viewer shows it.
package content

// Page is what is drawn on one page.
type Page struct {
	Width, Height float32
	// Words are in the order in which they are drawn.
	Words []Word
	// Rules are the thin level and upright shapes, in whatever pieces they are drawn.
	Rules []Rect
	// Slants are the bounds of short slanted lines, such as those of a root sign or a cross.
	Slants []Rect
	// Outlines are the bounds of small curved shapes, which may be letters that were turned into drawings.
	Outlines []Rect
	Images   []Image
	Doubts   []Doubt
}

// Doubt is an area where what is read may not be what is seen.
type Doubt struct {
	Rect
	Reason string
}

// Image is a picture where it is placed.
type Image struct {
	Rect
	// Bytes is the size of its data, which tells a logo that recurs from different pictures in one place.
	Bytes int
}

// Word is a run of characters of one size on one baseline, without a space.
type Word struct {
	// Text has U+FFFD for each glyph that maps to no character.
	Text string
	// Left, Right and Baseline are measured on the page turned so that the word is upright.
	Left, Right, Baseline float32
	Size                  float32
	Turn                  Turn
	Bold                  bool
	// Spaced is set when a space character follows, which tells a space from a gap between cells.
	Spaced bool
	// Watermark is set for text that is slanted, or large and pale.
	Watermark bool
	// Recognised is set for the invisible text that OCR lays over a scan.
	Recognised bool
}

// Letters reach about this far from the baseline, in ems. A font's own figures are no guide: those of Cambria Math span several lines.
const (
	ascent  = 0.78
	descent = 0.2
)

// Rect is the word's bounds on the page turned so that it is upright.
func (w Word) Rect() Rect {
	return Rect{Left: w.Left, Top: w.Baseline - ascent*w.Size, Right: w.Right, Bottom: w.Baseline + descent*w.Size}
}

// IsStrikeHeight reports whether a rule so many ems above a baseline runs through the small letters.
func IsStrikeHeight(rise float32) bool { return rise >= 0.15 && rise <= 0.5 }

// Turn is the direction of text, in quarter turns clockwise from upright: 1 reads down the page.
type Turn uint8

// Turns is the number of directions.
const Turns = 4

// Upright gives a rectangle's place once the page is turned so that text of a direction is upright.
func (p *Page) Upright(r Rect, turn Turn) Rect {
	switch turn {
	case 1:
		return Rect{r.Top, p.Width - r.Right, r.Bottom, p.Width - r.Left}
	case 2:
		return Rect{p.Width - r.Right, p.Height - r.Bottom, p.Width - r.Left, p.Height - r.Top}
	case 3:
		return Rect{p.Height - r.Bottom, r.Left, p.Height - r.Top, r.Right}
	}
	return r
}

// Shown undoes Upright.
func (p *Page) Shown(r Rect, turn Turn) Rect {
	turned := Page{Width: p.Width, Height: p.Height}
	if turn%2 == 1 {
		turned.Width, turned.Height = p.Height, p.Width
	}
	return turned.Upright(r, (Turns-turn)%Turns)
}

// Bounds is the whole page.
func (p *Page) Bounds() Rect { return Rect{Right: p.Width, Bottom: p.Height} }
