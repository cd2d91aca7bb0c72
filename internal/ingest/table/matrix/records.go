package matrix

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
)

// field is a cell with what its headings say it holds.
type field struct {
	Cell
	kind    kind
	heading string
	// answer is a verdict's, and from the table that it stands in.
	answer answer
	from   *block
	// ofLine is set for a cell that serves every side of its line.
	ofLine bool
}

// record is what one table says of one transmitter at one side.
type record struct {
	from *block
	side side
	// order counts the records of its table, and line its groups of rows.
	order, line int
	fields      []field
	// lent is set once another record has taken a field from it.
	lent bool
	// guess says why it cannot be judged, and joined that it has a figure from another table.
	guess  string
	joined bool
}

func (r *record) find(k kind) *field {
	if i := slices.IndexFunc(r.fields, func(f field) bool { return f.kind == k }); i >= 0 {
		return &r.fields[i]
	}
	return nil
}

func (r *record) has(k kind) bool { return r.find(k) != nil }

func (r *record) all(k kind) []field {
	return slices.DeleteFunc(slices.Clone(r.fields), func(f field) bool { return f.kind != k })
}

func (r *record) drop(k kind) {
	r.fields = slices.DeleteFunc(r.fields, func(f field) bool { return f.kind == k })
}

// label joins the names of the record's antenna and mode.
func (r *record) label() string {
	var names []string
	for _, f := range r.fields {
		if text := strings.Join(strings.Fields(f.Text), " "); f.kind == name && !slices.Contains(names, text) {
			names = append(names, text)
		}
	}
	return strings.Join(names, " ")
}

// figureOf returns a field's first figure, in its own unit or else its heading's.
func (s *survey) figureOf(f field) (filing.Fact, bool) {
	parsed := s.figures.Cell(f.Text)
	if !parsed.Figure {
		return filing.Fact{}, false
	}
	q := parsed.Quantities[0]
	fact := filing.Fact{Value: q.Value, Decimals: q.Decimals, Meaning: filing.Meaning{Unit: cmp.Or(q.Unit, s.wording(f.heading).unit)}}
	if q.Form == quantity.Spread {
		fact.Value += q.Upper.Value
	} else if q.Form == quantity.Range {
		fact.Value = q.Upper.Value
	}
	return fact, true
}

// linear is the greatest figure of a kind in MHz, mW or mm, or unknown.
func (s *survey) linear(r *record, k kind) float64 {
	greatest := exposure.Unknown
	for _, f := range r.fields {
		if f.kind != k {
			continue
		}
		if fact, ok := s.figureOf(f); ok {
			if k == frequency {
				fact.Unit = quantity.FrequencyUnit(fact.Value, fact.Unit)
			}
			if value := fact.Linear(); !(value <= greatest) {
				greatest = value
			}
		}
	}
	return greatest
}
