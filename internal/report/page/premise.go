package page

import (
	"fmt"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// premise is a figure that some rows rest on, with where it came from.
type premise struct {
	filing.Premise
	// Text is the value with its unit, and is empty for an input that is not stated. Also is the same in another unit, or empty.
	Text, Also string
	// Source says where it came from, as far as Link does not.
	Source string
	Link   *link
	// Of counts its rows, or names its row where it is shown apart from it.
	Of string
	// Subjects are those of an edit to it, one for each row. A saved report has none.
	Subjects []string
}

// basisMeanings explain the bases.
var basisMeanings = map[filing.Basis]string{
	filing.Assumed: "A default, or a guess at an unlabelled figure", filing.Borrowed: "Taken from elsewhere because it is plausible",
	filing.Confirmed: "Taken from elsewhere, and it gives the lab's result", filing.Stated: "Printed under its own label or unit",
	filing.Reviewer: "Set or confirmed by the reviewer",
}

// TypedUnits are those in which the reviewer may give an input, the usual one first.
func TypedUnits(input filing.Input) []filing.Unit {
	others := map[filing.Input][]filing.Unit{filing.PowerInput: {filing.DBm, filing.W}, filing.FrequencyInput: {filing.GHz}, filing.DistanceInput: {filing.CM}}
	return append([]filing.Unit{input.Unit()}, others[input]...)
}

func (p *paper) premiseOf(source filing.Premise, rows ...*audit.Row) *premise {
	view := &premise{Premise: source}
	if len(rows) > 1 {
		view.Of = report.Count(len(rows), "row")
	}
	if audit.Known(source.Value) {
		view.Text = digits.Exact(exposure.Round(source.Value, 3)) + " " + source.Input.Unit().String()
	}
	if source.Input == filing.PowerInput && source.Value > 0 {
		view.Text, view.Also = digits.MW(source.Value), fmt.Sprintf("%.2f dBm", exposure.Decibels(source.Value))
	}
	switch supplied := p.supplied[rowInput{rows[0].Place, source.Input}]; {
	case source.Origin == filing.Own && source.Place.Known(), source.Origin == filing.OtherTable, source.Origin == filing.Text:
		view.Link = p.linkTo(printedFigure(source, rows[0]))
	case source.Origin == filing.OtherPaper && supplied != nil:
		view.Link = supplied
		view.Source = "from " + view.Link.Paper.Name + ", "
	case source.Origin != filing.Own:
		view.Source = "from " + source.Origin.String()
	default:
		view.Source = "not stated"
	}
	if p.Subject != "" {
		for _, r := range rows {
			view.Subjects = append(view.Subjects, p.subjects().Premise(r, source).String())
		}
	}
	return view
}

func printedFigure(source filing.Premise, r *audit.Row) report.Figure {
	for i := range r.Entry.Facts {
		if fact := &r.Entry.Facts[i]; fact.Place == source.Place && source.Input.Roles().Has(fact.Role) {
			return report.FigureOf(fact)
		}
	}
	return report.Figure{Place: source.Place}
}

// NeedsName is set where the unit alone does not say what the figure is.
func (p *premise) NeedsName() bool { return p.Input == filing.DutyInput || p.Input == filing.LossInput }

// CanConfirm is false for an input that is not stated, and for one that the reviewer has already settled.
func (p *premise) CanConfirm() bool { return p.Text != "" && p.Basis != filing.Reviewer }

// IsReviewers reports whether the reviewer set or confirmed it.
func (p *premise) IsReviewers() bool { return p.Basis == filing.Reviewer && p.Origin != filing.Option }

// sharedPremise is one with all the rows that rest on it.
type sharedPremise struct {
	filing.Premise
	rows []*audit.Row
}

// sharedPremises gathers the rows by each of their premises that is wanted, in reading order.
func sharedPremises(result *audit.Result, wanted func(filing.Premise) bool) []sharedPremise {
	var shared []sharedPremise
	index := map[filing.Premise]int{}
	for i := range result.Rows[:min(len(result.Rows), mostRowsOnDesk)] {
		for _, premise := range slices.DeleteFunc(result.Rows[i].Premises(), func(premise filing.Premise) bool { return !wanted(premise) }) {
			if premise.Origin == filing.Correction {
				premise.Place = grid.Place{}
			}
			at, known := index[premise]
			if !known {
				at, index[premise], shared = len(shared), len(shared), append(shared, sharedPremise{Premise: premise})
			}
			shared[at].rows = append(shared[at].rows, &result.Rows[i])
		}
	}
	return shared
}

// typedInputs are those of a row that the reviewer types in.
var typedInputs = []filing.Input{filing.FrequencyInput, filing.PowerInput, filing.DistanceInput, filing.GainInput}

// rowInput is one input of the row at a place.
type rowInput struct {
	row   grid.Place
	input filing.Input
}

// linkSupplied links each input that an evaluation takes from another paper to its place there.
func (a *article) linkSupplied(app *application.Application) {
	for _, supplied := range app.Supplied {
		if p := a.bySource[supplied.To.Paper]; p != nil {
			p.supplied[rowInput{supplied.To.Place, supplied.Input}] = a.linkToQuote(supplied.From)
		}
	}
}
