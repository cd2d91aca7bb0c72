package application

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Radio is one transmitter of the device in one band, with all that the papers say of it.
type Radio struct {
	// Transmitter has the label and the range. Its Place is in no particular paper; Sources say where it is named.
	filing.Transmitter
	// Sources are where it is tested or granted.
	Sources []Quote
	// Rows are its evaluations.
	Rows []Row
	// Claims have each other paper's least cautious figures.
	Claims []Claim

	// absence stands in the table for the rows of a radio that has none.
	absence Figure
	// firstClaims has the index in Claims of each paper's first.
	firstClaims map[*Paper]int
}

// Evaluated reports whether any row is for the radio.
func (r *Radio) Evaluated() bool { return len(r.Rows) > 0 }

func (r *Radio) rowsIn(p *Paper) []Row {
	return slices.DeleteFunc(slices.Clone(r.Rows), func(row Row) bool { return row.Paper != p })
}

func (r *Radio) isNamedIn(p *Paper) bool {
	return slices.ContainsFunc(r.Sources, func(q Quote) bool { return q.Paper == p })
}

// Range is "2412–2462 MHz", or empty.
func (r *Radio) Range() string {
	switch {
	case r.High == 0:
		return ""
	case r.Low == r.High:
		return digits.MHz(r.High)
	}
	return digits.Exact(float64(r.Low)) + "–" + digits.MHz(r.High)
}

// Name is the label with the range.
func (r *Radio) Name() string {
	if r.Label == "" || r.High == 0 {
		return cmp.Or(r.Label, r.Range(), "the transmitter")
	}
	if last := r.Label[len(r.Label)-1]; last >= '0' && last <= '9' {
		return r.Label + " at " + r.Range()
	}
	return r.Label + " " + r.Range()
}

// shortName is the radio's label, with its range if another radio has that label too.
func (a *Application) shortName(r *Radio) string {
	if r.Label == "" || slices.ContainsFunc(a.Radios, func(other *Radio) bool { return other != r && other.Label == r.Label }) {
		return r.Name()
	}
	return r.Label
}

// Claim is a figure that a paper states.
type Claim struct {
	filing.Claim
	Paper *Paper
	Mark  Mark
}

// Quote is where the claim is printed.
func (c Claim) Quote() Quote { return Quote{c.Paper, c.Place, c.Printed.Digits()} }

// Text is the claim in the unit that the table uses for its input: "9.21 dBm peak".
func (c Claim) Text() string {
	switch {
	case c.Input == filing.DistanceInput:
		return distanceText(c.Value)
	case c.Input == filing.GainInput:
		return decibels(c.Value) + " dBi"
	case c.Printed.Plane == filing.Field:
		return c.qualified(powerText(c.Value) + " EIRP")
	}
	return c.qualified(powerText(c.Value))
}

func (c Claim) qualified(power string) string {
	if plane := c.Printed.Plane; plane == filing.EIRP || plane == filing.ERP {
		power += " " + plane.String()
	}
	return strings.TrimSpace(power + " " + c.Detector.String())
}

// AsPrinted is Text, after the paper's own figure if that is in another unit.
func (c Claim) AsPrinted() string {
	if text := c.Text(); !strings.Contains(text, " "+c.Printed.Unit.String()) {
		return c.Printed.String() + " (" + text + ")"
	}
	return c.Text()
}

// Row is an evaluation in one of the application's filings.
type Row struct {
	*audit.Row
	Paper *Paper
	// Index is its place in the filing's rows.
	Index int
}

func (row Row) premise(in filing.Input) (filing.Premise, bool) {
	for _, premise := range row.Premises() {
		if premise.Input == in {
			return premise, true
		}
	}
	return filing.Premise{}, false
}

// quote is where one of the row's premises is printed, or else the row.
func (row Row) quote(premise filing.Premise) Quote {
	for i := range row.Entry.Facts {
		if fact := &row.Entry.Facts[i]; fact.Place == premise.Place && premise.Input.Roles().Has(fact.Role) {
			return Quote{row.Paper, fact.Place, fact.Digits()}
		}
	}
	return Quote{Paper: row.Paper, Place: row.Place}
}

// strongest is the row with the highest power, and among equals the one nearest to its limit.
func strongest(rows []Row) Row {
	return slices.MaxFunc(rows, func(a, b Row) int { return cmp.Or(cmp.Compare(a.Power, b.Power), cmp.Compare(a.Share(), b.Share())) })
}

func toDecibels(ratio float64) float64 { return float64(exposure.Decibels(ratio)) }

func roundTo(x float64, decimals int) float64 { return exposure.Round(x, decimals) }
