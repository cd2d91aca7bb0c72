package engine

import "sarcheck/internal/format/pdf/content"

type point struct{ x, y float32 }

func (p point) rect() content.Rect { return content.Rect{Left: p.x, Top: p.y, Right: p.x, Bottom: p.y} }

// matrix is a PDF transformation: x' = ax + cy + e, y' = bx + dy + f.
type matrix struct{ a, b, c, d, e, f float32 }

func (m matrix) apply(p point) point {
	return point{m.a*p.x + m.c*p.y + m.e, m.b*p.x + m.d*p.y + m.f}
}

// bounds is the rectangle around the image of the one with these opposite corners.
func (m matrix) bounds(p, q point) content.Rect {
	return m.apply(p).rect().Union(m.apply(q).rect()).Union(m.apply(point{p.x, q.y}).rect()).Union(m.apply(point{q.x, p.y}).rect())
}

// then is m followed by n.
func (m matrix) then(n matrix) matrix {
	origin := n.apply(point{m.e, m.f})
	return matrix{m.a*n.a + m.b*n.c, m.a*n.b + m.b*n.d, m.c*n.a + m.d*n.c, m.c*n.b + m.d*n.d, origin.x, origin.y}
}

func (m matrix) determinant() float32 { return m.a*m.d - m.b*m.c }

func (m matrix) inverse() matrix {
	det := m.determinant()
	return matrix{m.d / det, -m.b / det, -m.c / det, m.a / det, (m.c*m.f - m.d*m.e) / det, (m.b*m.e - m.a*m.f) / det}
}

// view is how a viewer shows a page: cropped, turned, and measured from the top left.
type view struct {
	matrix
	width, height float32
}

// newView takes the page's box in PDF space, where y grows upwards, and its /Rotate in quarter turns.
func newView(left, top, right, bottom float32, turns int) view {
	width, height := right-left, top-bottom
	switch turns {
	case 1:
		return view{matrix{0, 1, 1, 0, -bottom, -left}, height, width}
	case 2:
		return view{matrix{-1, 0, 0, 1, right, -bottom}, width, height}
	case 3:
		return view{matrix{0, -1, -1, 0, top, right}, height, width}
	}
	return view{matrix{1, 0, 0, -1, -left, top}, width, height}
}

func abs(x float32) float32 { return max(x, -x) }
