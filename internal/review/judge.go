package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// AddsRows reports whether the reviewer typed rows in for a file, which is then a filing even if nothing of it was read.
func (r *Review) AddsRows(sha256 string) bool { return len(r.File(sha256).Added) > 0 }

// Judge audits a filing as the reviewer corrected it, and applies the dismissals and adoptions. The filing
// stays as it was read. It and the book may be nil for a scan. The caller fills in the result's Path.
func (r *Review) Judge(sha256 string, book *grid.Book, read *filing.Filing) *audit.Result {
	file := r.File(sha256)
	amended, struck := file.amend(anchorsOf(book), cmp.Or(read, &filing.Filing{}))
	result := audit.Audit(amended)
	result.SHA256, result.Book, result.Struck = sha256, book, struck
	file.settle(result)
	return result
}

// Settle applies the dismissals and adoptions to all the findings across papers that lie in one paper.
func (r *Review) Settle(sha256 string, book *grid.Book, findings ...*audit.Finding) {
	result := &audit.Result{Book: book}
	for _, f := range findings {
		across := *f
		across.Row = audit.NoRow
		result.Findings = append(result.Findings, across)
	}
	r.File(sha256).settle(result)
	for i, f := range findings {
		f.Dismissed, f.For = result.Findings[i].Dismissed, result.Findings[i].For
	}
}

func (f *File) settle(result *audit.Result) {
	subjects := SubjectsOf(result)
	for _, dismissal := range f.Dismissals {
		for _, finding := range subjects.find(dismissal.FindingID) {
			finding.Dismissed = dismissal.Reason
		}
	}
	for _, finding := range f.Adopted(result) {
		finding.For = audit.Lab
	}
}

// Adopted returns the doubts of a result that go into the letter.
func (f *File) Adopted(result *audit.Result) []*audit.Finding {
	var adopted []*audit.Finding
	subjects := SubjectsOf(result)
	for _, adoption := range f.Adoptions {
		adopted = append(adopted, subjects.find(adoption.FindingID)...)
	}
	return adopted
}

func (f *File) amend(anchors *grid.Anchors, read *filing.Filing) (amended *filing.Filing, struck []filing.Entry) {
	if len(f.Added)+len(f.Corrections)+len(f.Struck) == 0 {
		return read, nil
	}
	amended = read.Clone()
	for _, row := range f.Added {
		amended.Add(row.entry())
	}
	f.correct(anchors, amended)
	for _, strike := range f.Struck {
		if entry := entryAt(amended, anchors, strike.Row); entry != nil {
			struck = append(struck, *entry)
			amended.Strike(entry.ID())
		}
	}
	return amended, struck
}

// correct goes in the order of the inputs, since a power replaces any duty cycle that the row had.
func (f *File) correct(anchors *grid.Anchors, amended *filing.Filing) {
	var asRead []audit.Row
	if slices.ContainsFunc(f.Corrections, func(c Correction) bool { return c.Confirms }) {
		asRead = audit.Audit(amended.Clone()).Rows
	}
	for input := range filing.InputCount {
		for _, c := range f.Corrections {
			if c.Input != input.ID() {
				continue
			}
			premise := byReviewer(input, *c.Value)
			switch entry := entryAt(amended, anchors, c.Row); {
			case entry == nil:
			case c.Confirms && isReadAs(asRead, entry.ID(), premise):
				entry.Confirm(premise)
			default:
				// A value that was confirmed stands, even where this release reads another.
				entry.Set(premise)
			}
		}
	}
}

func byReviewer(input filing.Input, value float64) filing.Premise {
	return filing.Premise{Input: input, Value: value, Basis: filing.Reviewer, Origin: filing.Correction}
}

func isReadAs(rows []audit.Row, id filing.EntryID, confirmed filing.Premise) bool {
	const sameValue = 1e-9
	row := rowWith(rows, id)
	return row != nil && slices.ContainsFunc(row.Premises(), func(p filing.Premise) bool {
		return p.Input == confirmed.Input && (p.Value == confirmed.Value || exposure.Near(p.Value, confirmed.Value, sameValue))
	})
}

func rowWith(rows []audit.Row, id filing.EntryID) *audit.Row {
	for i := range rows {
		if rows[i].Entry.ID() == id {
			return &rows[i]
		}
	}
	return nil
}

func entryAt(f *filing.Filing, anchors *grid.Anchors, row Place) *filing.Entry {
	if id, found := row.find(anchors); found {
		return f.Evaluation(id)
	}
	return nil
}

// name is the row's label with its page, as it has no place that would give it.
func (row AddedRow) name() string {
	if row.Page == 0 {
		return row.Label
	}
	return strings.TrimSpace(fmt.Sprintf("%s (page %d)", row.Label, row.Page))
}

func (row AddedRow) entry() filing.Entry {
	// With a tune-up maximum to replace, the power that is set counts as one.
	entry := filing.Entry{Label: row.name(), Rank: uint16(addedRanks + row.Number), Group: -1,
		Facts: []filing.Fact{{Meaning: filing.Meaning{Role: filing.TuneUpMax, Unit: filing.MW}}}}
	entry.Method, entry.Issue = row.Method, exposure.Issue(row.Issue)
	if row.Extremity {
		entry.Tissue = exposure.Extremity
	}
	if row.Occupational {
		entry.Population = exposure.Occupational
	}
	for input := range filing.InputCount {
		if value, given := row.Inputs[input.ID()]; given {
			entry.Set(byReviewer(input, value))
		}
	}
	return entry
}
