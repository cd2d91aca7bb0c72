package page

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// A filing shows so many of its recomputed rows. A desk shows more, as only those shown can be corrected.
const mostRows, mostRowsOnDesk = 100, 400

// rowList is a filing's recomputed rows and sums.
type rowList struct {
	Matrices []*matrix
	Rows     []*row
	// RowsAreFolded is set when the matrices show them all.
	RowsAreFolded bool
	// Shared are the premises that several rows take from one place.
	Shared []*premise
	Sums   []sum
}

type row struct {
	ID                      string
	Link                    *link
	Name, Printed, Working  string
	Method                  *audit.Method
	Share, Headroom, Result string
	Premises                []*premise
	// IsAdded is set for a row that the reviewer typed in.
	IsAdded bool
	// Subject is that of an edit to the row, and empty in a saved report.
	Subject string
}

type sum struct {
	Link                                          *link
	Name, Printed, Working, Share, Result, Clause string
}

func (p *paper) listRows() {
	result, most := p.judged, mostRows
	if p.onDesk {
		most = mostRowsOnDesk
	}
	rows := foremostRows(result, most)
	views := map[*audit.Row]*row{}
	for _, r := range rows {
		views[r] = p.rowOf(r)
	}
	// The result has its rows in reading order.
	for i := range result.Rows {
		if view := views[&result.Rows[i]]; view != nil {
			p.Rows = append(p.Rows, view)
		}
	}
	p.Matrices, p.RowsAreFolded = matricesOf(result, views)
	for _, shared := range sharedPremises(result, func(filing.Premise) bool { return true }) {
		if len(shared.rows) > 1 && p.onDesk {
			p.Shared = append(p.Shared, p.premiseOf(shared.Premise, shared.rows...))
		}
	}
	for i := range result.Sums[:min(len(result.Sums), most)] {
		s := &result.Sums[i]
		p.Sums = append(p.Sums, sum{p.linkTo(report.Figure{Place: s.Place, Digits: s.Reported, Role: filing.Total}), wording.Line(cmp.Or(s.Label, "Sum")),
			wording.Line(s.Reported), wording.Line(s.Working), percent(s.Share()), wording.Outcomes[s.Outcome], s.Clause})
	}
}

// foremostRows are the reviewer's own and those with a finding that stands, and then those nearest to their limits.
func foremostRows(result *audit.Result, most int) []*audit.Row {
	ordered := make([]*audit.Row, len(result.Rows))
	for i := range result.Rows {
		ordered[i] = &result.Rows[i]
	}
	urgency := map[*audit.Row]int{}
	for _, cause := range report.Causes(result) {
		if cause.Lead.Row != audit.NoRow {
			urgency[&result.Rows[cause.Lead.Row]] = 1
		}
	}
	for _, r := range ordered {
		if r.Entry != nil && slices.ContainsFunc(r.Entry.Facts, func(f filing.Fact) bool { return f.Origin == filing.Correction }) {
			urgency[r] = 2
		}
	}
	slices.SortStableFunc(ordered, func(a, b *audit.Row) int { return cmp.Or(urgency[b]-urgency[a], cmp.Compare(b.Share(), a.Share())) })
	return ordered[:min(len(ordered), most)]
}

func (p *paper) rowAnchor(r *audit.Row) string {
	id := filing.EntryID{Place: r.Place}
	if r.Entry != nil {
		id = r.Entry.ID()
	}
	return fmt.Sprintf("%s-r%d%s-%d", p.ID, id.Place.Sheet+1, id.Place.Cell(), id.Rank)
}

func (p *paper) rowOf(r *audit.Row) *row {
	view := &row{ID: p.rowAnchor(r), Link: p.linkTo(report.Figure{Place: r.Place, Digits: r.Reported, Role: filing.Result}),
		Name: wording.Line(r.Name()), Printed: wording.Line(r.Reported), Working: r.Working(), Method: r.Method, Result: wording.Outcomes[r.Outcome]}
	if !report.IsAtSafeDistance(r) {
		view.Share = percent(r.Share())
		if audit.Known(r.Headroom) {
			view.Headroom = fmt.Sprintf("%.2f dB", r.Headroom)
		}
	}
	if r.Entry == nil {
		return view
	}
	view.IsAdded = review.AddedNumber(r.Entry.ID()) > 0
	premises := r.Premises()
	for _, premise := range premises {
		view.Premises = append(view.Premises, p.premiseOf(premise, r))
	}
	if p.Subject == "" {
		return view
	}
	view.Subject = p.subjects().Row(r).String()
	for input := range filing.InputCount {
		isGiven := slices.ContainsFunc(premises, func(premise filing.Premise) bool { return premise.Input == input })
		if !isGiven && r.Method.Operands&input.Roles() != 0 {
			view.Premises = append(view.Premises, p.premiseOf(filing.Premise{Input: input, Value: audit.Unknown}, r))
		}
	}
	return view
}

// UsualMethod is that of the filing's last row, or nil.
func (l rowList) UsualMethod() *audit.Method {
	if len(l.Rows) == 0 {
		return nil
	}
	return l.Rows[len(l.Rows)-1].Method
}
