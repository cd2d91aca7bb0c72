package serve

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"net/url"
	"strconv"

	"sarcheck/internal/filing"
	"sarcheck/internal/report/page"
	"sarcheck/internal/review"
)

// form is one of the page's forms. It names an op, or in "undo" the op to take back, and has a "subject" for each edit.
type form struct{ url.Values }

func (f form) edits() ([]review.Edit, error) {
	edit := review.Edit{Op: review.Op(cmp.Or(f.Get("undo"), f.Get("op"))), Undo: f.Has("undo"), Text: f.Get("text")}
	if f.Has("was") {
		edit.Replaces = new(f.Get("was"))
	}
	subjects, err := f.subjects("subject")
	switch {
	case err != nil:
		return nil, err
	case edit.Op == review.SetReviewer, edit.Op == review.SetTitle:
		return []review.Edit{edit}, nil
	case len(subjects) == 0:
		return nil, errors.New("choose at least one")
	case edit.Undo:
	case edit.Op == review.Correct:
		input, _ := filing.ParseInput(subjects[0].Input)
		edit.Value, err = f.figure("value", input)
	case edit.Op == review.AddRow:
		edit.Row, err = f.row()
	case edit.Op == review.SetOrder:
		edit.Order, err = f.order()
	}
	edits := make([]review.Edit, len(subjects))
	for i, subject := range subjects {
		edits[i], edits[i].Subject = edit, subject
	}
	return edits, err
}

func (f form) subjects(field string) ([]review.Subject, error) {
	subjects := make([]review.Subject, len(f.Values[field]))
	for i, text := range f.Values[field] {
		if err := json.Unmarshal([]byte(text), &subjects[i]); err != nil {
			return nil, fmt.Errorf("the %s is not one that the page gave: %w", field, err)
		}
	}
	return subjects, nil
}

// figure converts a field from the unit that was chosen to the input's own. It is nil for an empty field.
func (f form) figure(field string, input filing.Input) (*float64, error) {
	if f.Get(field) == "" {
		return nil, nil
	}
	value, err := strconv.ParseFloat(f.Get(field), 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return nil, fmt.Errorf("the %s must be a number, not %q", input, f.Get(field))
	}
	chosen := cmp.Or(f.Get("unit_"+input.ID()), input.Unit().String())
	for _, unit := range page.TypedUnits(input) {
		if unit.String() != chosen {
			continue
		}
		if unit != input.Unit() {
			typed := filing.Fact{Meaning: filing.Meaning{Unit: unit}, Value: value}
			// The digits are cut to those that a float holds truly: 2.402 GHz is 2402 MHz, not 2402.0000000000005.
			value, _ = strconv.ParseFloat(strconv.FormatFloat(typed.Linear(), 'g', 12, 64), 64)
		}
		return &value, nil
	}
	return nil, fmt.Errorf("%q is no unit of the %s", chosen, input)
}

func (f form) row() (*review.AddedRow, error) {
	row := &review.AddedRow{Label: f.Get("label"), Method: filing.MethodID(f.Get("method")), Reason: f.Get("text"),
		Extremity: f.Has("extremity"), Occupational: f.Has("occupational"), Inputs: map[string]float64{}}
	row.Page, _ = strconv.Atoi(f.Get("page")) // it may be left empty
	for input := range filing.InputCount {
		value, err := f.figure(input.ID(), input)
		if err != nil {
			return nil, err
		}
		if value != nil {
			row.Inputs[input.ID()] = *value
		}
	}
	return row, nil
}

// order is that of the comments, after the one whose index is in "up" or "down" has moved.
func (f form) order() ([]review.Subject, error) {
	order, err := f.subjects("order")
	first, _ := strconv.Atoi(cmp.Or(f.Get("down"), f.Get("up")))
	if f.Has("up") {
		first--
	}
	if first >= 0 && first+1 < len(order) {
		order[first], order[first+1] = order[first+1], order[first]
	}
	return order, err
}
