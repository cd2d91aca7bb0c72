package audit

import (
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	methodOutOfRange = register(Rule{
		ID: "method/out-of-range", Grading: "warning; error if no step applies", Clause: ofMethod,
		Summary:    "A formula was used outside its range of frequency or distance.",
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
		ID: "method/unsupported", Grading: alwaysWarning, Clause: ofMethod,
		Summary:    "An evaluation is under a method that sarcheck does not audit (RSS-102, the old 60/f rule). It gets no row.",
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

// claimedMethod tells the lab's method by units and arithmetic first, and by
// citations second. It reports an unaudited one, and returns nil for it.
func (e *evaluation) claimedMethod() *Method {
	foreign := e.entry.Hint & filing.Unaudited
	if cited := e.auditor.cited; cited != 0 && cited&^filing.Unaudited == 0 {
		foreign |= cited
	}
	threshold := e.first[filing.Threshold]
	var m *Method
	switch density := e.first[filing.Density]; {
	case density != nil && density.Unit == filing.WPerM2 && foreign != 0:
	case density != nil || threshold == nil && e.first[filing.Result] == nil && e.entry.Has(1<<filing.SafeDistance|1<<filing.DensityLimit):
		m = methodByID(MPE)
	case e.first[filing.Result] != nil || threshold == nil && e.first[filing.Limit] != nil:
		m = methodByID(StepA)
	default:
		m = e.likeliestMethod()
		fits := e.fit(m) == exactFit || e.fit(m) > 0 && e.auditor.cited&m.cited != 0
		if threshold != nil && !fits && Known(e.Frequency) && near(threshold.Linear(), 60/e.Frequency.GHz(), 0.02) {
			foreign |= filing.SixtyOverF
		}
		if foreign != 0 && !fits {
			m = nil
		}
	}
	if m == nil {
		e.index = NoRow
		e.report(unsupported(filing.Remark{Place: e.Place, Text: foreign.UnauditedName()}))
	}
	return m
}

// How well a method's threshold fits the one printed.
const (
	tableFit = 0.6
	exactFit = 1.0
)

func (e *evaluation) fit(m *Method) float64 {
	printed := e.first[filing.Threshold]
	if printed == nil || m.thresholds == nil || !m.anywhere && !Known(e.Frequency) {
		return 0
	}
	in := e.Inputs
	if !Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	// Only step a) is carried beyond its range by habit; the others would fit there by chance.
	if m.ID != StepA && !m.covers(in) && e.entry.Hint&m.cited == 0 && (m.cited == filing.D01 || e.auditor.cited&m.cited == 0) {
		return 0
	}
	switch {
	case e.isThreshold(m, in, printed) && (printed.Decimals > 0 || printed.Linear() >= 20):
		return exactFit
	case e.isThreshold(m, in, printed) || m.isTableEntry(in, printed):
		return tableFit
	}
	return 0
}

// likeliestMethod weighs the evidence for each method that compares a power with a threshold.
func (e *evaluation) likeliestMethod() *Method {
	in := e.Inputs
	if !Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	var best *Method
	bestScore := math.Inf(-1)
	for _, m := range methods {
		if m.thresholds == nil {
			continue
		}
		score := 10 * e.fit(m)
		if h := e.auditor.habits[e.entry.Group]; h.rows > 0 {
			score += 10 * h.fits[m] / float64(h.rows)
		}
		family := m.cited
		if family != filing.D01 {
			family = filing.D04
		}
		for _, evidence := range []struct {
			holds  bool
			weight float64
		}{
			{e.entry.Hint&m.cited != 0, 2},
			{e.auditor.cited&m.cited != 0 && family != filing.D01, 1},
			{e.auditor.cited&family != 0, 2},
			{m.anywhere || Known(in.Frequency) && m.covers(in), 1.5},
			{m.anywhere && e.fit(m) == 0 && (e.first[filing.Threshold] != nil || e.auditor.cited&m.cited == 0), -5},
			{m.ID == MPEBased && in.Distance < exposure.MobileDistance, -0.5},
			{m.cited == filing.D01 && in.Distance >= exposure.MobileDistance, -1},
		} {
			if evidence.holds {
				score += evidence.weight
			}
		}
		if score > bestScore {
			best, bestScore = m, score
		}
	}
	return best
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
	finding.Message += fmt.Sprintf("; under %s, %s", other.Method.Clause, other.Working())
	// A power density says nothing of SAR, so that row stays what the lab made it, without a verdict.
	if !claimed.farField || other.Outcome != Fails {
		finding.Severity = Warning
	}
	e.report(finding)
	if !claimed.farField {
		e.Method = other.Method
	}
	return false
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
