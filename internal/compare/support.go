package compare

import (
	"cmp"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// Support says whether the other papers of an application bear out an input that was eased.
type Support string

// The answers. A change that was not held against any paper has none.
const (
	BorneOut     Support = "borne-out"
	Contradicted Support = "contradicted"
	NotChecked   Support = "not-checked"
)

// supportFor holds an eased power, gain or distance of a new row against the claims for its radio.
func supportFor(a *application.Application, row *audit.Row, in filing.Input) (Support, string) {
	var claims []application.Claim
	for _, radio := range a.Radios {
		if slices.ContainsFunc(radio.Rows, func(r application.Row) bool { return r.Entry == row.Entry }) {
			claims = append(claims, radio.Claims...)
		}
	}
	claims = slices.DeleteFunc(claims, func(c application.Claim) bool {
		return c.Input != in || in == filing.PowerInput && c.Source != filing.Tested && c.Source != filing.Granted
	})
	if len(claims) == 0 {
		return NotChecked, "no " + map[filing.Input]string{filing.PowerInput: "test report or grant", filing.GainInput: "other paper", filing.DistanceInput: "manual or grant"}[in] + " gives its " + in.String()
	}
	c := slices.MaxFunc(claims, func(c, d application.Claim) int { return cmp.Compare(c.Mark, d.Mark) })
	says := c.Quote().String() + " gives " + c.AsPrinted()
	// A claim is held against its radio's highest power, which may be another row's.
	const rounding = 1.02
	isOfAnotherRow := in == filing.PowerInput && c.Printed.Plane == filing.Conducted && c.Value > rounding*float64(row.Power)
	switch {
	case c.Mark == application.Disagrees:
		return Contradicted, "not borne out: " + says
	case c.Mark == application.Agrees && c.Basis.Proven() && !isOfAnotherRow:
		return BorneOut, "borne out: " + says
	}
	return NotChecked, "compare by hand: " + says
}
