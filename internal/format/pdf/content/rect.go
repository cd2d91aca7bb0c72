package content

// Rect is a rectangle on a page.
type Rect struct{ Left, Top, Right, Bottom float32 }

// Width is from left to right.
func (r Rect) Width() float32 { return r.Right - r.Left }

// Height is from top to bottom.
func (r Rect) Height() float32 { return r.Bottom - r.Top }

// Area is the width times the height.
func (r Rect) Area() float32 { return r.Width() * r.Height() }

// CentreX is halfway across.
func (r Rect) CentreX() float32 { return (r.Left + r.Right) / 2 }

// CentreY is halfway down.
func (r Rect) CentreY() float32 { return (r.Top + r.Bottom) / 2 }

// Union is the smallest rectangle around both.
func (r Rect) Union(o Rect) Rect {
	return Rect{min(r.Left, o.Left), min(r.Top, o.Top), max(r.Right, o.Right), max(r.Bottom, o.Bottom)}
}

// Within is the part of r that lies in o. It means something only if they meet.
func (r Rect) Within(o Rect) Rect {
	return Rect{max(r.Left, o.Left), max(r.Top, o.Top), min(r.Right, o.Right), min(r.Bottom, o.Bottom)}
}

// Grown is r with a margin on every side.
func (r Rect) Grown(margin float32) Rect {
	return Rect{r.Left - margin, r.Top - margin, r.Right + margin, r.Bottom + margin}
}

// Meets reports whether two rectangles touch or overlap.
func (r Rect) Meets(o Rect) bool {
	return r.Left <= o.Right && o.Left <= r.Right && r.Top <= o.Bottom && o.Top <= r.Bottom
}

// Holds reports whether the centre of o is in r.
func (r Rect) Holds(o Rect) bool {
	x, y := o.CentreX(), o.CentreY()
	return r.Left <= x && x <= r.Right && r.Top <= y && y <= r.Bottom
}
