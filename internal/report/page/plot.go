package page

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/report/wording"
)

// Both axes are linear up to the limit, where near misses need the room, and
// logarithmic from there to ten times it. The frame in plot.html has the same lengths.
const (
	axisLength  = 400
	limitLength = 300
)

const (
	mostPoints      = 150
	mostBatchPoints = 2000
	// nearMiss is the share of its limit from which a row that passes is marked.
	nearMiss = 0.9
)

// plot sets each row's share of its limit as filed against that recomputed.
type plot struct {
	// Points are in the order of drawing, so the worst are last.
	Points []point
	// Unplotted counts the rows that lack one of the shares; Thinned is set if there were too many to draw.
	Unplotted int
	Thinned   bool
}

type point struct {
	X, Y           int
	Shape          shape
	Filing, Anchor string
	Title          string
}

// shape names a marker in plot.html.
type shape string

const (
	failing     shape = "failing"
	near        shape = "near"
	understated shape = "understated"
	agreeing    shape = "agreeing"
)

var drawingOrder = []shape{agreeing, understated, near, failing}

func along(share float64) int {
	if share <= 1 {
		return int(math.Round(max(share, 0) * limitLength))
	}
	// The least excess still lands beyond the line.
	const clearance = 4
	return limitLength + clearance + int(min(math.Log10(share), 1)*(axisLength-limitLength-clearance))
}

func shapeOf(row *audit.Row) shape {
	const visibly = 0.02
	switch {
	case row.Outcome == audit.Fails:
		return failing
	case row.Share() >= nearMiss:
		return near
	case row.Share() > row.ReportedShare+visibly:
		return understated
	}
	return agreeing
}

// plotOf takes the rows nearest to their limits first. Those that fall on one spot are drawn once.
func (f *filing) plotOf(rows []*audit.Row) plot {
	var p plot
	drawn := map[point]bool{}
	for _, row := range rows {
		if !audit.Known(row.Share()) || !audit.Known(row.ReportedShare) {
			p.Unplotted++
			continue
		}
		spot := point{X: along(row.ReportedShare), Y: axisLength - along(row.Share()), Shape: shapeOf(row)}
		if drawn[spot] {
			continue
		}
		if p.Thinned = len(p.Points) == mostPoints; p.Thinned {
			continue
		}
		drawn[spot] = true
		spot.Filing, spot.Anchor = f.ID, cmp.Or(f.Excerpt.anchors[row.Place], f.ID)
		spot.Title = fmt.Sprintf("%s: filed %s, recomputed %s", wording.Line(row.Name()), percent(row.ReportedShare), percent(row.Share()))
		p.Points = append(p.Points, spot)
	}
	slices.Reverse(p.Points)
	return p
}

// batchPlot shares the points out among the filings, each of which keeps at least its worst.
func batchPlot(entries []*entry) plot {
	var p plot
	total := 0
	for _, e := range entries {
		total += len(e.plot.Points)
	}
	for _, e := range entries {
		points := e.plot.Points
		if total > mostBatchPoints {
			points = points[max(len(points)-max(mostBatchPoints/len(entries), 1), 0):]
		}
		p.Unplotted, p.Thinned = p.Unplotted+e.plot.Unplotted, p.Thinned || e.plot.Thinned || len(points) < len(e.plot.Points)
		for _, spot := range points {
			spot.Anchor, spot.Title = e.ID, e.Name+"\n"+spot.Title
			p.Points = append(p.Points, spot)
		}
	}
	slices.SortStableFunc(p.Points, func(a, b point) int {
		return cmp.Compare(slices.Index(drawingOrder, a.Shape), slices.Index(drawingOrder, b.Shape))
	})
	return p
}

// tick is a mark on both axes.
type tick struct {
	X, Y  int
	Label string
}

func ticks() []tick {
	var marks []tick
	for _, share := range []float64{0, 0.25, 0.5, 0.75, 1, 3, 10} {
		marks = append(marks, tick{along(share), axisLength - along(share), percent(share)})
	}
	marks[len(marks)-1].Label = "≥1000%"
	return marks
}
