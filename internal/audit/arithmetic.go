package audit

import (
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

var resultArithmetic = register(Rule{
	ID: "result/arithmetic", Grading: ifUnderstated, Clause: ofMethod, RestsOn: onWhatItQuotes,
	Summary: "A derived figure does not follow from the operands printed with it: a sum of chains, a directional or net gain, or a link budget. " +
		"Where it is too low, the rows and their sums are judged with the true figure.",
	Example:    "4.5 dBi + 10 log(4) is printed as 7.51 dBi; it is 10.52 dBi.",
	Correction: "Correct the figure, and those that follow from it.",
})

func init() {
	resultArithmetic.onRow(correcting, 0, (*evaluation).takeTrueFigures)
	resultArithmetic.onFiling((*auditor).checkDerivations)
}

// steps gives each step of arithmetic its rule, and the input that it leads to.
var steps = [...]struct {
	rule   func() *Rule
	input  filing.Input
	clause string
}{
	filing.ChainStep:        {func() *Rule { return resultArithmetic }, filing.PowerInput, exposure.ClauseMIMO},
	filing.DirectionalStep:  {func() *Rule { return resultArithmetic }, filing.GainInput, exposure.ClauseMIMO},
	filing.ArrayStep:        {func() *Rule { return resultArithmetic }, filing.GainInput, exposure.ClauseMIMO},
	filing.NetGainStep:      {func() *Rule { return resultArithmetic }, filing.GainInput, ""},
	filing.BudgetStep:       {func() *Rule { return resultArithmetic }, filing.PowerInput, ""},
	filing.DutyStep:         {func() *Rule { return powerDutyCycle }, filing.DutyInput, ""},
	filing.DutyDecibelsStep: {func() *Rule { return powerDutyCycle }, filing.DutyInput, ""},
	filing.AverageStep:      {func() *Rule { return powerDutyCycle }, filing.PowerInput, ""},
}

// derivedFigure is a derivation with its true value.
type derivedFigure struct {
	filing.Derivation
	// due is the linear value from the true operands, which differ from the printed ones after an earlier slip.
	due float64
	// follows is set if the printed figure follows from the printed operands.
	follows bool
}

func (d *derivedFigure) isTooLow() bool {
	return !d.isMisread() && !d.Unproven && d.due > d.Printed.Linear() && (!d.follows || d.due > d.Worked*(1+sumAllowance))
}

// isMisread reports whether the formula and its outcome are further apart than a slip of units would leave them.
func (d *derivedFigure) isMisread() bool {
	const widestSlip = 2000
	return !(d.due < widestSlip*d.Printed.Linear() && d.Printed.Linear() < widestSlip*d.Worked)
}

// restates reports whether the figure is the one before it in another unit, with the same slip.
func (d *derivedFigure) restates(before *derivedFigure) bool {
	return !before.follows && d.Printed.Place.SameLine(before.Printed.Place) && d.Printed.Unit != before.Printed.Unit && d.Step == before.Step && d.Printed.Agrees(&before.Printed)
}

// derivedFigures is the arithmetic of a filing on the way to its inputs, worked again.
type derivedFigures struct {
	all []derivedFigure
	// tooLow are those that understate exposure, in reading order, and tooLowAt the same by their place.
	tooLow   []*derivedFigure
	tooLowAt map[grid.Place][]*derivedFigure
	// arrays are the findings on gains of several antennas that no one formula settles.
	arrays []arrayFinding
}

// mostCarried bounds how many derivations are compared with figures that stand elsewhere, which keeps the audit linear.
const mostCarried = 64

func (a *auditor) findDerived() *derivedFigures {
	found := &derivedFigures{tooLowAt: map[grid.Place][]*derivedFigure{}}
	derivations := slices.Concat(a.Derivations, a.deriveArrays(&found.arrays))
	slices.SortStableFunc(derivations, func(d, e filing.Derivation) int { return d.Printed.Place.Compare(e.Printed.Place) })
	found.all = make([]derivedFigure, len(derivations))
	for i := range derivations {
		d := &found.all[i]
		d.Derivation, d.due = derivations[i], derivations[i].Worked
		d.follows = a.follows(&d.Derivation)
		for j := range d.Operands {
			if earlier := found.source(&d.Operands[j], d.Scope); earlier != nil {
				d.due *= earlier.due / earlier.Printed.Linear()
			}
		}
		if d.isTooLow() {
			found.tooLow, found.tooLowAt[d.Printed.Place] = append(found.tooLow, d), append(found.tooLowAt[d.Printed.Place], d)
		}
	}
	return found
}

// follows reports whether a printed figure is what its formula gives.
func (a *auditor) follows(d *filing.Derivation) bool {
	printed, slack := d.Printed, d.Slack+sumAllowance
	if d.Step == filing.DutyDecibelsStep {
		// Labs print a correction with either sign, and average a field strength by 20·log.
		printed.Value = -math.Abs(printed.Value)
		hasField := func(e filing.Entry) bool {
			return slices.ContainsFunc(e.Facts, func(f filing.Fact) bool { return f.Plane == filing.Field })
		}
		if printed.ShowsAbout(d.Worked*d.Worked, 2*slack) && a.lists(hasField) {
			return true
		}
	}
	// A lab may round up to whole decibels.
	roundsUp := printed.Unit.Logarithmic() && printed.Decimals == 0 && printed.Linear() > d.Worked && printed.Linear() < d.Worked*exposure.DB(1).Ratio()
	return roundsUp || printed.ShowsAbout(d.Worked, slack)
}

// source returns the derivation, too low, from which a figure was taken, or nil.
func (f *derivedFigures) source(figure *filing.Fact, scope filing.Scope) *derivedFigure {
	isSource := func(d *derivedFigure) bool {
		sameKind := d.Printed.Role == figure.Role || filing.Powers.Has(d.Printed.Role) && filing.Powers.Has(figure.Role) ||
			d.Printed.Role == filing.ArrayGain && figure.Role == filing.Gain && figure.Basis == filing.Assumed
		return sameKind && d.Printed.Plane == figure.Plane && d.Printed.Agrees(figure)
	}
	if i := slices.IndexFunc(f.tooLowAt[figure.Place], isSource); i >= 0 {
		return f.tooLowAt[figure.Place][i]
	}
	var source *derivedFigure
	for i := range f.all[:min(len(f.all), mostCarried)] {
		switch d := &f.all[i]; {
		case d.Printed.Role == filing.NoRole || !isSource(d) || d.Scope.Conflicts(scope):
		case !d.isTooLow():
			return nil // the figure may as well be this one, which is right
		case source == nil:
			source = d
		}
	}
	return source
}

// takeTrueFigures judges a row with the true value of each derived figure that the lab got too low.
// The lab's later figures have been checked against the printed one, so that the slip is reported once.
func (e *evaluation) takeTrueFigures() {
	if len(e.auditor.Derivations)+len(e.auditor.Arrays) == 0 || len(e.auditor.derived().tooLow) == 0 || !Known(e.Power) {
		return
	}
	power, gain := e.shortfalls(nil)
	if power*gain > 1 {
		e.Power, e.EIRP = e.Power*exposure.Milliwatts(power), e.EIRP*exposure.Milliwatts(power*gain)
		if !e.outOfRange {
			e.Assessment = e.Method.Assess(e.Inputs)
		}
	}
}

// shortfalls are the factors by which the entry's power and gain are too low. Each derivation that they come from is marked in carried, unless that is nil.
func (e *evaluation) shortfalls(carried map[*derivedFigure]bool) (power, gain float64) {
	p, peak, duty := &e.powers, 1.0, 1.0
	gain = 1
	for i := range e.entry.Facts {
		fact := &e.entry.Facts[i]
		d := e.auditor.derived().source(fact, e.entry.Scope)
		if d == nil {
			continue
		}
		switch shortfall := d.due / fact.Linear(); {
		case fact.Role == filing.Gain && p.plane == filing.Conducted:
			gain = max(gain, d.due*p.arrayGain/p.gain)
		case fact.Role == filing.ArrayGain:
			gain = max(gain, shortfall)
		case fact.Role == filing.Duty && p.duty < 1:
			duty = max(duty, min(d.due, 1)/p.duty)
		case fact.Role == filing.Averaged && fact.Plane == p.plane:
			duty = max(duty, d.due/float64(e.Power))
		case !filing.Powers.Has(fact.Role) || fact.Plane != p.plane:
			continue
		case fact.Role == filing.Nominal, fact.Role == filing.Measured && e.first[filing.Nominal] == nil && e.first[filing.TuneUpMax] == nil:
			peak = max(peak, d.due*p.tolerance/p.peak)
		default:
			peak = max(peak, d.due/p.peak)
		}
		if carried != nil {
			carried[d] = true
		}
	}
	return peak * duty, gain
}

// checkDerivations reports each derived figure that does not follow from its operands.
func (a *auditor) checkDerivations() {
	if len(a.Derivations)+len(a.Arrays) == 0 {
		return
	}
	derived := a.derived()
	for _, f := range derived.arrays {
		a.warnOfFailure(&f.Finding, f.scope, f.shortfall)
		a.add(f.Finding)
	}
	carried, reported := a.carriedFigures(), a.reportedFigures()
	for i := range derived.all {
		d := &derived.all[i]
		if d.follows || i > 0 && d.restates(&derived.all[i-1]) || reported[printedAt{d.Printed.Place, d.Printed.String()}] {
			continue
		}
		if d.Unproven && d.Printed.Linear() > d.Worked {
			continue // whatever its formula, it understates nothing
		}
		step, expected := steps[d.Step], inTermsOf(&d.Printed, d.Worked)
		finding := Finding{Rule: step.rule(), Severity: warningIf(d.isTooLow()), Place: d.Printed.Place, Row: NoRow, Clause: step.clause,
			Reported: d.Printed.String(), Expected: expected, Premises: []filing.Premise{quotedPremise(step.input, &d.Printed)},
			Message: fmt.Sprintf("the %s does not follow: %s is %s, not %s", d.Step, d.Formula, expected, &d.Printed)}
		if finding.Clause == "" && len(a.rows) > 0 {
			finding.Clause = a.rows[0].Method.Clause
		}
		if finding.Rule == powerDutyCycle {
			finding.Severity = Warning
		}
		if d.isMisread() {
			finding.Rule, finding.Severity, finding.Expected, finding.Premises = inputUncertain, Warning, "", nil
			finding.Message = fmt.Sprintf("the %s of %s is nothing like %s, so one of them may be misread", d.Step, &d.Printed, d.Formula)
		} else if d.Unproven {
			finding.Rule, finding.Severity, finding.Premises = inputUncertain, Warning, nil
			finding.Message = fmt.Sprintf("it is not clear how the %s was reached; %s is %s, not %s", d.Step, d.Formula, expected, &d.Printed)
			a.warnOfFailure(&finding, d.Scope, d.Worked/d.Printed.Linear())
		}
		if d.isTooLow() && !carried[d] && !a.carriesOn(d, carried) {
			a.warnOfFailure(&finding, d.Scope, d.due/d.Printed.Linear())
		}
		a.add(finding)
	}
}

// quotedPremise is a figure that stands under its own label, as a premise.
func quotedPremise(input filing.Input, fact *filing.Fact) filing.Premise {
	value := fact.Linear() / input.Unit().Scale()
	if input.Unit().Logarithmic() {
		value = fact.Decibels()
	}
	return filing.Premise{Input: input, Value: value, Place: fact.Place, Basis: filing.Stated, Origin: fact.Origin}
}

// carriedFigures are the derivations whose true value some row has taken.
func (a *auditor) carriedFigures() map[*derivedFigure]bool {
	carried, e := map[*derivedFigure]bool{}, &evaluation{auditor: a}
	for i := 0; i < len(a.Evaluations) && len(a.derived().tooLow) > 0; i++ {
		e.load(&a.Evaluations[i], NoRow)
		e.shortfalls(carried)
	}
	return carried
}

// carriesOn reports whether a figure reaches a row by way of a later derivation.
func (a *auditor) carriesOn(d *derivedFigure, carried map[*derivedFigure]bool) bool {
	tooLow := a.derived().tooLow
	return slices.ContainsFunc(tooLow[:min(len(tooLow), mostCarried)], func(later *derivedFigure) bool {
		return carried[later] && slices.ContainsFunc(later.Operands, func(f filing.Fact) bool { return a.derived().source(&f, later.Scope) == d })
	})
}

// printedAt is a figure in its place. A line of text has several in one.
type printedAt struct {
	place   grid.Place
	printed string
}

// reportedFigures are those of which the checks of the rows have already said what is wrong.
func (a *auditor) reportedFigures() map[printedAt]bool {
	reported := map[printedAt]bool{}
	for _, findings := range a.taken {
		for i := range findings {
			if f := &findings[i]; f.Rule.ID.Family() == "power" {
				reported[printedAt{f.Place, f.Reported}] = true
			}
		}
	}
	return reported
}

// warnOfFailure ends a finding by naming a row in a scope that would fail with its exposure raised by a factor, if there is one.
func (a *auditor) warnOfFailure(f *Finding, scope filing.Scope, factor float64) {
	for _, i := range a.worst {
		in := a.rows[i].Inputs
		in.Power, in.EIRP = in.Power*exposure.Milliwatts(factor), in.EIRP*exposure.Milliwatts(factor)
		if failure := failureWith(&a.rows[i], in); failure != "" && !a.Evaluations[i].Scope.Conflicts(scope) {
			f.Message, f.turnsVerdict = f.Message+failure, true
			return
		}
	}
}
