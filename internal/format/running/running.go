// Package running finds the running headers and footers of a document's pages.
//
// A running line stands at the same place near the top or foot of many pages, and is the same on each but for its page number.
package running

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Page is the lines of one page, from the top down.
type Page struct {
	Number int
	Lines  []Line
}

// Line is a line of text, or a whole table. Its lengths may be in any one unit.
type Line struct {
	// Text may be left empty for a line of under three cells that is in neither head nor foot.
	Text string
	// Cells is the number of parts that wide gaps cut it into.
	Cells int
	// InHead and InFoot are set where it is near enough to that edge to be running text.
	InHead, InFoot            bool
	FromTop, FromFoot, Height float32
}

// Reach is how many pages on each side a page is compared with. It is few, since an annex may have a header of its own.
const Reach = 3

// Cut is how many of a page's first and last lines are running text.
type Cut struct{ Head, Foot int }

// Find returns a cut for each page, and each running text once. A page may come in several parts with one number.
// drift is how far running text may move from page to page.
func Find(pages []Page, pageCount int, drift float32) ([]Cut, []string) {
	f := finder{pageCount: pageCount, drift: drift, sightings: map[string][]sighting{}, headings: map[string]bool{}, given: map[string]bool{}}
	for _, page := range pages {
		f.survey(page)
	}
	cuts := make([]Cut, len(pages))
	for i, page := range pages {
		cuts[i].Head = f.peel(page.Number, page.Lines, head)
		rest := slices.Clone(page.Lines[cuts[i].Head:])
		slices.Reverse(rest)
		cuts[i].Foot = f.peel(page.Number, rest, foot)
		f.collect(page.Lines[:cuts[i].Head])
		f.collect(page.Lines[len(page.Lines)-cuts[i].Foot:])
	}
	return cuts, f.texts
}

type edge bool

const head, foot edge = false, true

// depth is how far a line is from an edge, and whether that is near enough.
func (l Line) depth(from edge) (float32, bool) {
	if from == head {
		return l.FromTop, l.InHead
	}
	return l.FromFoot, l.InFoot
}

type sighting struct {
	Line
	page int
}

type finder struct {
	pageCount int
	drift     float32
	// sightings are the lines near an edge, by their text without its digits.
	sightings map[string][]sighting
	// headings are the lines of several cells in the body of a page. One that recurs at the top is a table's heading.
	headings map[string]bool
	texts    []string
	given    map[string]bool
}

var digits = regexp.MustCompile(`[0-9]+`)

// pattern is the text without its spaces, and with a # for each run of digits.
func pattern(text string) string {
	inNumber := false
	return strings.Map(func(r rune) rune {
		wasInNumber := inNumber
		switch inNumber = r >= '0' && r <= '9'; {
		case unicode.IsSpace(r), inNumber && wasInNumber:
			return -1
		case inNumber:
			return '#'
		}
		return r
	}, text)
}

func (f *finder) survey(page Page) {
	for _, line := range page.Lines {
		if line.InHead || line.InFoot {
			key := pattern(line.Text)
			f.sightings[key] = append(f.sightings[key], sighting{line, page.Number})
		} else if line.Cells > 2 {
			f.headings[pattern(line.Text)] = true
		}
	}
}

// peel counts the running lines at the start of lines, which go inwards from an edge.
func (f *finder) peel(page int, lines []Line, from edge) int {
	count := 0
	for count < len(lines) && f.isRunning(sighting{lines[count], page}, from) {
		count++
	}
	// What runs straight on into the body is part of it.
	for count > 0 && count < len(lines) && !isSetApart(lines[count-1], lines[count], from) {
		count--
	}
	return count
}

func isSetApart(outer, inner Line, from edge) bool {
	outerDepth, _ := outer.depth(from)
	innerDepth, _ := inner.depth(from)
	gap := innerDepth - outerDepth - outer.Height
	isTableHeading := outer.Cells > 2 && inner.Cells >= outer.Cells-1 && gap < 1.5*outer.Height
	return pageNumber.MatchString(outer.Text) || !isTableHeading
}

var (
	// pageNumber does not match "see page 18 of OET Bulletin 65".
	pageNumber = regexp.MustCompile(`(?i)\bpage *:? *\d+ *(of|/) *\d+\b|^ *page *\d+ *$`)
	// quantity marks a line that two pages of one template share, such as "Distance: 5 mm".
	quantity = regexp.MustCompile(`\d ?(mW|dBm|dBi|dB|mm|cm)\b|\((mW|dBm)\)|=`)
)

func (f *finder) isRunning(line sighting, from edge) bool {
	depth, isNear := line.depth(from)
	if !isNear || quantity.MatchString(line.Text) {
		return false
	}
	key := pattern(line.Text)
	if pageNumber.MatchString(line.Text) {
		return true
	}
	if f.headings[key] {
		return false
	}
	all := f.sightings[key]
	first, _ := slices.BinarySearchFunc(all, line.page-Reach, func(s sighting, page int) int { return s.page - page })
	repeats, lastPage := 0, 0
	for _, other := range all[first:] {
		if other.page > line.page+Reach {
			break
		}
		otherDepth, _ := other.depth(from)
		if other.page != line.page && other.page != lastPage && max(depth-otherDepth, otherDepth-depth) <= f.drift && differsByPageNumber(line, other) {
			repeats, lastPage = repeats+1, other.page
		}
	}
	return repeats >= 2 || repeats == 1 && f.pageCount <= 3
}

// differsByPageNumber takes lines of one pattern.
func differsByPageNumber(a, b sighting) bool {
	inA, inB := digits.FindAllString(a.Text, -1), digits.FindAllString(b.Text, -1)
	return slices.EqualFunc(inA, inB, func(x, y string) bool {
		m, _ := strconv.Atoi(x)
		n, _ := strconv.Atoi(y)
		return x == y || m-n == a.page-b.page
	})
}

func (f *finder) collect(lines []Line) {
	for _, line := range lines {
		// Two headers may differ in nothing but the digits of an FCC ID.
		key := pattern(line.Text)
		for _, number := range digits.FindAllString(line.Text, -1) {
			if len(number) > len(strconv.Itoa(f.pageCount)) {
				key += " " + number
			}
		}
		if !f.given[key] {
			f.given[key], f.texts = true, append(f.texts, strings.Join(strings.Fields(line.Text), " "))
		}
	}
}
