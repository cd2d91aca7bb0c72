package page

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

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

// plot sets each row's and sum's share of its limit as filed against that recomputed.
type plot struct {
	// Points are in the order of drawing, so the worst are last.
	Points []point
	// Unplotted counts the rows that lack one of the shares; Thinned is set if there were too many to draw.
	Unplotted int
	Thinned   bool
}

type point struct {
	X, Y            int
	Shape           shape
	Subject, Anchor string
	Title           string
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

// share is how near a row or a sum comes to its limit, as filed and as recomputed. Either may be unknown.
type share struct {
	name              func() string
	filed, recomputed float64
	outcome           audit.Outcome
}

func rowShare(row *audit.Row) share {
	return share{row.Name, row.ReportedShare, row.Share(), row.Outcome}
}

// sumShare takes a sum that has no printed total as filed at its true value.
func sumShare(sum *audit.Sum) share {
	s := share{func() string { return cmp.Or(sum.Label, "Sum") }, sum.Share(), sum.Share(), sum.Outcome}
	if total, err := strconv.ParseFloat(sum.Reported, 64); err == nil {
		s.filed = total / sum.Limit
	}
	if isPercentage := s.filed > 10*s.recomputed; isPercentage {
		s.filed /= 100
	}
	return s
}

func sharesOf(result *audit.Result) []share {
	shares := make([]share, 0, len(result.Rows)+len(result.Sums))
	for i := range result.Rows {
		shares = append(shares, rowShare(&result.Rows[i]))
	}
	for i := range result.Sums {
		shares = append(shares, sumShare(&result.Sums[i]))
	}
	return shares
}

func (s share) shape() shape {
	const visibly = 0.02
	switch {
	case s.outcome == audit.Fails:
		return failing
	case s.recomputed >= nearMiss:
		return near
	case s.recomputed > s.filed+visibly:
		return understated
	}
	return agreeing
}

// plotOf takes those nearest to their limits first. Those that fall on one spot are drawn once.
func plotOf(subjectID string, shares []share) plot {
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.recomputed, a.recomputed) })
	var p plot
	drawn := map[point]bool{}
	for _, s := range shares {
		if !audit.Known(s.recomputed) || !audit.Known(s.filed) {
			p.Unplotted++
			continue
		}
		spot := point{X: along(s.filed), Y: axisLength - along(s.recomputed), Shape: s.shape()}
		if drawn[spot] {
			continue
		}
		if p.Thinned = len(p.Points) == mostPoints; p.Thinned {
			continue
		}
		drawn[spot] = true
		spot.Subject, spot.Anchor = subjectID, subjectID+"-rows"
		spot.Title = fmt.Sprintf("%s: filed %s, recomputed %s", wording.Line(s.name()), percent(s.filed), percent(s.recomputed))
		p.Points = append(p.Points, spot)
	}
	slices.Reverse(p.Points)
	return p
}

// batchPlot shares the points out among the subjects, each of which keeps at least its worst.
func batchPlot(entries []*entry) plot {
	var p plot
	total := 0
	for _, e := range entries {
		total += len(e.Plot.Points)
	}
	for _, e := range entries {
		points := e.Plot.Points
		if total > mostBatchPoints {
			points = points[max(len(points)-max(mostBatchPoints/len(entries), 1), 0):]
		}
		p.Unplotted, p.Thinned = p.Unplotted+e.Plot.Unplotted, p.Thinned || e.Plot.Thinned || len(points) < len(e.Plot.Points)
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
