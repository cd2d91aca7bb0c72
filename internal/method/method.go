// Package method states each way of showing that a transmitter needs no test:
// its clause, range, operands, formula and thresholds. Reading, matching, the
// audit and calc all work from that one statement.
package method

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Method is one way to show that a transmitter needs no test.
type Method struct {
	ID           filing.MethodID
	Jurisdiction Jurisdiction
	Clause       string
	// Cited is how a filing names it, and Family the procedure that it is part of.
	Cited, Family filing.Procedure
	// Failure is what is said of a row that fails it.
	Failure string

	// Range says in words where it applies, and Covers decides that.
	Range  string
	Covers func(Inputs) bool
	// ForImplants is set if a medical implant may use it.
	ForImplants bool
	// Instead are tried in turn where it does not apply.
	Instead []filing.MethodID
	// UsualDistance is assumed when none is stated, unless it is 0.
	UsualDistance exposure.Millimetres

	// Operands are the roles that its formula takes. Used stands for the power, at whatever stage it is given.
	Operands filing.Roles
	// Outcome is the role of the figure that labs work out and print: Result, Density, Threshold or FieldReading.
	Outcome filing.Role
	// Unit is that of the value and the limit. It is empty for a plain number, and where it depends on the inputs: see UnitFor.
	Unit string
	// RadiatedOnly is set if the conducted power never counts, however low the antenna's gain.
	RadiatedOnly bool

	// Assess is the formula, with any rounding that the clause prescribes.
	Assess func(Inputs) Assessment
	// Unrounded is the formula without that rounding. It is nil where none is prescribed.
	Unrounded func(Inputs) (value, limit float64)
	// Working is the arithmetic that leads to an assessment's value.
	Working func(Inputs, Assessment) string
	// Thresholds are the figures in mW that a lab may rightly print, the true one first. It is nil for a power density.
	Thresholds func(Inputs) []float64
	// Tabulated gives the entries of its published table that a lab may quote for the inputs. It is nil if there is no table.
	Tabulated func(Inputs) []float64

	// Note says what a reader of the working should know, such as that a figure stands in for
	// the clause's own text. Unverified names a figure behind the limit that was not seen
	// in print. Either may be nil, or give "".
	Note, Unverified func(Inputs) string
}

// Jurisdiction is whose rule a method is. Figures of one are never judged by, or added to, another's.
type Jurisdiction uint8

// The jurisdictions.
const (
	FCC Jurisdiction = iota
	ISED
)

// Operands that several methods share.
const (
	conductedOperands filing.Roles = 1<<filing.Used | 1<<filing.Frequency | 1<<filing.Distance
	radiatedOperands               = conductedOperands | 1<<filing.Gain
)

var all []*Method

// register keeps the list in the order of the procedures, whichever file is initialised first.
func register(m *Method) *Method {
	all = append(all, m)
	slices.SortStableFunc(all, func(a, b *Method) int { return cmp.Or(cmp.Compare(a.Cited, b.Cited), cmp.Compare(a.Clause, b.Clause)) })
	return m
}

// All lists the methods that are audited. The caller must not change the list.
func All() []*Method { return all }

// ByID returns the method with an id, or nil.
func ByID(id filing.MethodID) *Method {
	for _, m := range all {
		if m.ID == id {
			return m
		}
	}
	return nil
}

// Admits reports whether the method covers the inputs, and is open to such a device.
func (m *Method) Admits(in Inputs) bool { return m.Covers(in) && (m.ForImplants || !in.Implant) }

// CanPlace reports whether the inputs have the frequency and distance that the method's limit needs.
func (m *Method) CanPlace(in Inputs) bool {
	return (exposure.Known(in.Frequency) || !m.Operands.Has(filing.Frequency)) && (exposure.Known(in.Distance) || !m.Operands.Has(filing.Distance))
}

// Doubt says which figure behind the limit is unverified, or is empty.
func (m *Method) Doubt(in Inputs) string {
	if m.Unverified == nil || m.Unverified(in) == "" {
		return ""
	}
	return m.Unverified(in) + " is unverified"
}

// Caveats are the note and the doubt in brackets, to follow a working, or empty.
func (m *Method) Caveats(in Inputs) string {
	var note string
	if m.Note != nil {
		note = m.Note(in)
	}
	if caveats := strings.Trim(note+"; "+m.Doubt(in), "; "); caveats != "" {
		return " (" + caveats + ")"
	}
	return ""
}

// Radiated reports whether the antenna gain goes into the value.
func (m *Method) Radiated() bool { return m.Operands.Has(filing.Gain) }

// FarField reports whether the value is a power density.
func (m *Method) FarField() bool { return m.Outcome == filing.Density }

// Numeric reports whether the value is a plain number, held to 3.0 or 7.5.
func (m *Method) Numeric() bool { return m.Outcome == filing.Result }

// Measured reports whether the value is a reading, and so follows from no power.
func (m *Method) Measured() bool { return !m.Operands.Has(filing.Used) }

// ForImplantsOf returns the method that a medical implant has in a jurisdiction.
func ForImplantsOf(j Jurisdiction) *Method {
	return all[slices.IndexFunc(all, func(m *Method) bool { return m.ForImplants && m.Jurisdiction == j })]
}

// Anywhere reports whether the method needs neither frequency nor distance.
func (m *Method) Anywhere() bool {
	return !m.Operands.Has(filing.Frequency) && !m.Operands.Has(filing.Distance)
}

// IsRoute reports whether it is one of the routes of 47 CFR 1.1307(b)(3)(i), of which any one is enough.
func (m *Method) IsRoute() bool { return m.Family == filing.D04 }

// UnitFor is the unit of the value and the limit.
func (m *Method) UnitFor(in Inputs) string {
	if in.Field != nil {
		return in.Field.FieldKind().Unit()
	}
	return m.Unit
}

// FormatFor prints a value or limit with its unit, to the digits that the method uses.
func (m *Method) FormatFor(in Inputs, figure float64) string {
	switch {
	case !exposure.Known(figure):
		return ""
	case m.Numeric():
		return digits.Fixed(figure, 1)
	}
	return digits.Brief(figure) + " " + m.UnitFor(in)
}
