package vocab

import (
	"slices"
	"strings"

	"sarcheck/internal/ingest/lex/token"
)

// Sides is a set of names for sides of a device. One side may have two, as in "Edge 1 (top)".
type Sides uint32

// The sides that have a word. Those with a number or a letter follow.
const (
	Front Sides = 1 << iota
	Back
	Top
	Bottom
	Left
	Right
	Hinge
	firstNumbered
	firstLettered = firstNumbered << mostCounted

	mostCounted = 8
	// AmbiguousSides may also name channels, or the two halves of a pair of earphones.
	AmbiguousSides = Top | Bottom | Left | Right
)

var sideWords = map[string]Sides{
	"front": Front, "正面": Front, "前": Front,
	"back": Back, "rear": Back, "backside": Back, "背面": Back, "后": Back,
	"top": Top, "topside": Top, "顶部": Top, "顶边": Top,
	"bottom": Bottom, "base": Bottom, "underside": Bottom, "底部": Bottom, "底边": Bottom,
	"left": Left, "左侧": Left, "左边": Left,
	"right": Right, "右侧": Right, "右边": Right,
	"hinge": Hinge,
}

// edgeWords name a side only before "edge" or "side".
var edgeWords = map[string]Sides{"upper": Top, "lower": Bottom}

var (
	// surfaceWords say that a side is meant, and may have its number or letter after them.
	surfaceWords = strings.Fields("edge edges side sides face surface position pos point")
	// mountWords tell a device's antennas apart.
	mountWords = strings.Fields("main aux auxiliary primary secondary diversity div ant antenna chain")
)

// SideAt reads the name of a side that starts at the i-th token, and returns how many tokens it has, which may be none.
func SideAt(tokens []token.Token, i int) (side Sides, length int) {
	next := token.Token{}
	if i+1 < len(tokens) {
		next = tokens[i+1]
	}
	if side = sideWords[tokens[i].Text]; side != 0 {
		switch {
		case side == Bottom && next.Text == "face": // of a tablet that lies screen up
			return Back, 2
		case slices.Contains(surfaceWords, next.Text):
			return side, 2
		}
		return side, 1
	}
	if side = edgeWords[tokens[i].Text]; side != 0 && (next.Text == "edge" || next.Text == "side") {
		return side, 2
	}
	if !slices.Contains(surfaceWords, tokens[i].Text) {
		return 0, 0
	}
	hasUnit := i+2 < len(tokens) && tokens[i+2].Kind == token.Unit
	switch {
	case next.Kind == token.Number && next.Decimals == 0 && next.Value >= 1 && next.Value <= mostCounted && !hasUnit:
		return firstNumbered << (int(next.Value) - 1), 2
	case len(next.Text) == 1 && next.Text[0] >= 'a' && next.Text[0] < 'a'+mostCounted:
		return firstLettered << (next.Text[0] - 'a'), 2
	}
	return 0, 0
}

// NamesMount reports whether a token is a word such as "Main" or "Aux".
func NamesMount(t token.Token) bool { return slices.Contains(mountWords, t.Text) }
