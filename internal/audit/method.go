package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	methodOutOfRange = register(Rule{
		ID: "method/out-of-range", Grading: "warning; error if no step applies", Clause: ofMethod,
		Summary:    "A formula was used outside its range of frequency or distance, or a portable device is evaluated only from 20 cm.",
		Example:    "Step a) is applied at 80 mm, where step b) applies.",
		Correction: "Evaluate under the provision that covers this frequency and distance.",
	})
	methodCitation = register(Rule{
		ID: "method/citation", Grading: alwaysNote, Clause: "KDB 447498",
		Summary:    "The filing cites one procedure and applies another, or mixes the two.",
		Example:    "KDB 447498 D04 is cited, and the D01 formula is applied.",
		Correction: "Cite the procedure that is applied, and apply only one.",
	})
	methodUnsupported = register(Rule{
		ID: "method/unsupported", Grading: alwaysWarning, Clause: ofMethod, ForReviewer: true,
		Summary:    "An evaluation is under a method that sarcheck does not audit (RSS-102, the old 60/f rule, field-strength limits). It gets no row.",
		Example:    "A power is compared with the 4 mW of RSS-102 Table 1.",
		Correction: "None, if a check by hand finds the evaluation right.",
	})
)

// MethodID names a method in reports. An id never changes.
type MethodID string

// Method is one way to show that a transmitter needs no test: its range, its formula and its slips.
type Method struct {
	ID     MethodID
	Clause string
	// Unit is that of the value and the limit.
	Unit string
	// Range says where it applies.
	Range string

	// cited is how a filing names it; failure is what is said of a row that fails it.
	cited   filing.Procedure
	failure string
	// A radiated method takes the antenna gain into its value, and a farField one a power density.
	radiated, farField bool
	// anywhere is set when it needs neither frequency nor distance.
	anywhere bool
	// usualDistance is assumed when none is stated, unless it is 0.
	usualDistance exposure.Millimetres

	covers  func(Inputs) bool
	assess  func(Inputs) Assessment
	working func(Inputs, Assessment) string
	// thresholds are the figures in mW that a lab may rightly print, the true one first.
	thresholds func(Inputs) []float64
	// tableFrequencies are the rows of its published table of rounded thresholds.
	tableFrequencies []exposure.MHz
	// review checks the lab's own figures.
	review func(*evaluation)
	// instead are tried in turn where it does not apply.
	instead []MethodID
}

// methods is filled in by init, as their checks refer back to the list.
var methods []*Method

func init() {
	methods = []*Method{stepA(), stepB(), stepC(), oneMilliwatt(), sarBased(), mpeBased(), mpe()}
}

// Methods lists the methods that are audited.
func Methods() []*Method { return slices.Clone(methods) }

func methodByID(id MethodID) *Method {
	return methods[slices.IndexFunc(methods, func(m *Method) bool { return m.ID == id })]
}

func (m *Method) format(figure float64) string {
	switch {
	case !Known(figure):
		return ""
	case m.Unit == "":
		return fixed(figure, 1)
	}
	return Brief(figure) + " " + m.Unit
}

// compare assesses a value that rises in step with the power.
func compare(value, limit float64) Assessment {
	a := Assessment{Value: value, Limit: limit, Headroom: exposure.Decibels(limit / value)}
	if Known(value) && Known(limit) {
		if a.Outcome = Fails; exposure.Within(value, limit) {
			a.Outcome = Passes
		}
	}
	return a
}

// checkRange moves the evaluation to the method that applies, and reports whether the lab's did.
func (e *evaluation) checkRange() bool {
	claimed := e.Method
	if !Known(e.Frequency) || !Known(e.Distance) || claimed.covers(e.Inputs) {
		return true
	}
	finding := Finding{Rule: methodOutOfRange, Severity: Error, Message: fmt.Sprintf("%s at %s is outside %s, which covers %s",
		megahertz(e.Frequency), millimetres(e.Distance), claimed.Clause, claimed.Range)}
	i := slices.IndexFunc(claimed.instead, func(id MethodID) bool { return methodByID(id).covers(e.Inputs) })
	if i < 0 {
		finding.Message += "; no other step of it applies"
		e.report(finding)
		return false
	}
	other := Row{Method: methodByID(claimed.instead[i]), Inputs: e.Inputs}
	other.Assessment = other.Method.assess(e.Inputs)
	if working := other.Working(); working != "" {
		finding.Message += fmt.Sprintf("; under %s, %s", other.Method.Clause, working)
	}
	// The steps of D01 take over from one another. Any other row stays what the lab made it, without a verdict.
	takesOver := other.Method.cited == claimed.cited
	if takesOver || other.Outcome != Fails {
		finding.Severity = Warning
	}
	if e.report(finding); takesOver {
		e.Method = other.Method
	}
	return false
}

// checkPortable reports a device that is declared portable and evaluated only from 20 cm, where it would be mobile.
func (a *auditor) checkPortable() {
	claim := (&filing.Entry{Facts: a.Layout.Statements}).Find(filing.Portable)
	if claim == nil || len(a.rows) == 0 || slices.ContainsFunc(a.rows, func(row Row) bool {
		return row.Method == nil || !(row.Distance >= exposure.MobileDistance) || exposure.MPEApplies(exposure.DistanceFloor, row.Frequency)
	}) {
		return
	}
	a.add(Finding{Rule: methodOutOfRange, Severity: Warning, Place: claim.Place, Row: NoRow, Clause: "47 CFR 2.1093(b)",
		Message: "the device is declared portable, which is used within 20 cm, but is evaluated only at 20 cm or more"})
}

func (a *auditor) checkCitation() {
	var applied filing.Procedure
	for i := range a.rows {
		switch m := a.rows[i].Method; {
		case m == nil || m.cited == filing.MPE:
		case m.cited == filing.D01:
			applied |= filing.D01
		default:
			applied |= filing.D04
		}
	}
	const both = filing.D01 | filing.D04
	names := map[filing.Procedure]string{filing.D01: "KDB 447498 D01", filing.D04: "KDB 447498 D04 or 47 CFR 1.1307(b)(3)"}
	finding := Finding{Rule: methodCitation, Severity: Note, Row: NoRow}
	switch cited := a.cited & both; {
	case applied == both:
		finding.Message = "the filing mixes " + names[filing.D01] + " with " + names[filing.D04]
	case applied != 0 && cited == both&^applied:
		finding.Message = "the filing cites " + names[cited] + " and applies " + names[applied]
		finding.Place = a.Citations[slices.IndexFunc(a.Citations, func(c filing.Citation) bool { return c.Procedures&cited != 0 })].Place
	default:
		return
	}
	a.add(finding)
}

func unsupported(remark filing.Remark) Finding {
	return Finding{Rule: methodUnsupported, Severity: Warning, Place: remark.Place, Row: NoRow,
		Message: "this evaluation is under " + remark.Text + ", which is not audited; check it by hand"}
}

func (a *auditor) reportUnsupported() {
	for _, remark := range a.Unsupported {
		a.add(unsupported(remark))
	}
}
