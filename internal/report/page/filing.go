package page

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
)

// mostRows is how many recomputed rows a filing shows.
const mostRows = 100

// filing is what the template of one filing takes.
type filing struct {
	*entry
	Overview string
	// Unread says why the file was not audited.
	Unread string
	// Heading is the letter's. Key stands for the filing in the stored choices, and is empty if it has no letter.
	Heading, Key string
	Cards        []card
	// NoPictures says why a PDF's cards have none.
	NoPictures string
	Excerpt    excerpt
	Rows       []row
	// AllRows is more than len(Rows) if only those nearest to their limits are listed.
	AllRows int
	Plot    plot
}

type row struct {
	Place, Anchor           string
	Name, Printed, Working  string
	Method                  *audit.Method
	Share, Headroom, Result string
}

func filingOf(e *entry, result *audit.Result) filing {
	f := filing{entry: e, Overview: wording.Line(report.Overview(result)), Unread: wording.Sentence(result.Error), AllRows: len(result.Rows)}
	l, rows := letter.Of(result), nearestToLimit(result.Rows)
	if len(l.Comments) > 0 {
		f.Heading, f.Key = l.Heading, filingKey(e.Name, result.Book)
	}
	f.Cards = cardsOf(e.ID, l)
	f.Excerpt = excerptOf(e.ID, result, f.Cards, placesToShow(f.Cards, rows))
	for i := range f.Cards {
		f.Cards[i].word(result, f.Excerpt.anchors, f.Cards[:i])
	}
	f.Plot = f.plotOf(rows)
	rows = rows[:min(len(rows), mostRows)]
	slices.SortStableFunc(rows, func(a, b *audit.Row) int { return a.Place.Compare(b.Place) })
	for _, r := range rows {
		listed := row{Place: wording.Place(result, r.Place), Anchor: f.Excerpt.anchors[r.Place], Name: wording.Line(r.Name()), Printed: wording.Line(r.Reported),
			Working: r.Working(), Method: r.Method, Share: percent(r.Share()), Result: wording.Outcomes[r.Outcome]}
		if audit.Known(r.Headroom) {
			listed.Headroom = fmt.Sprintf("%.2f dB", r.Headroom)
		}
		f.Rows = append(f.Rows, listed)
	}
	return f
}

// nearestToLimit orders rows by their share of the limit, those without one last.
func nearestToLimit(rows []audit.Row) []*audit.Row {
	ordered := make([]*audit.Row, len(rows))
	for i := range rows {
		ordered[i] = &rows[i]
	}
	slices.SortFunc(ordered, func(a, b *audit.Row) int { return cmp.Or(cmp.Compare(b.Share(), a.Share()), a.Place.Compare(b.Place)) })
	return ordered
}

// placesToShow are the cells that the page links to, in the order in which they claim room in a trimmed grid.
func placesToShow(cards []card, nearest []*audit.Row) []grid.Place {
	var leads, others []grid.Place
	for _, c := range cards {
		leads = append(leads, c.Lead.Place)
		for _, f := range wording.Foremost(c.Cause, mostFindings) {
			others = append(others, f.Place)
		}
	}
	if len(nearest) > 0 {
		leads = append(leads, nearest[0].Place)
	}
	return slices.DeleteFunc(append(leads, others...), func(p grid.Place) bool { return !p.Known() })
}

// percent never rounds a share that is over or under the limit onto it.
func percent(share float64) string {
	switch text := fmt.Sprintf("%.0f%%", 100*share); {
	case !audit.Known(share):
		return ""
	case share >= 100:
		return ">9999%"
	case text == "100%" && share > 1+1e-9:
		return ">100%"
	case text == "100%" && share < 1-1e-9:
		return "<100%"
	case text == "0%" && share > 0:
		return "<1%"
	default:
		return text
	}
}
