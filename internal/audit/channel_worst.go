package audit

import (
	"cmp"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// transmitter is a radio in one band, on one antenna.
type transmitter struct {
	radio   exposure.Radio
	band    filing.Band
	antenna filing.Mode
	under   method.Jurisdiction
}

func transmitterOf(entry *filing.Entry) transmitter {
	return transmitter{radio: entry.Scope.Radio, band: filing.BandOf(entry.Frequency())}
}

// worstUnder keeps the worst rows of one jurisdiction.
func (a *auditor) worstUnder(j method.Jurisdiction) []int {
	return slices.DeleteFunc(slices.Clone(a.worst), func(i int) bool { return a.rows[i].Method.Jurisdiction != j })
}

// homeJurisdiction is the FCC's, unless the filing is evaluated for Canada alone.
func (a *auditor) homeJurisdiction() method.Jurisdiction {
	if len(a.rows) > 0 && len(a.worstUnder(method.FCC)) == 0 && a.rows[0].Method.Jurisdiction == method.ISED {
		return method.ISED
	}
	return method.FCC
}

// worstRows returns for each transmitter the index of its row nearest to the limit.
func (a *auditor) worstRows() []int {
	var worst []int
	var transmitters []transmitter
	for i := range a.rows {
		row := &a.rows[i]
		if row.Outcome == Undecided || row.Method.Measured() {
			continue
		}
		key := transmitter{a.Evaluations[i].Scope.Radio, filing.BandOf(row.Frequency), a.Evaluations[i].Scope.Modes & filing.Antennas, row.Method.Jurisdiction}
		if j := slices.Index(transmitters, key); j < 0 {
			worst, transmitters = append(worst, i), append(transmitters, key)
		} else if row.Share() > a.rows[worst[j]].Share() {
			worst[j] = i
		}
	}
	return worst
}

// margin allows an unrounded method for the digits that a restated power loses.
const margin = 1.015

// checkReadings checks each listed power in itself, and whether it is worse than all that were evaluated.
func (a *auditor) checkReadings() {
	if len(a.Readings) == 0 {
		return
	}
	worst := a.worstUnder(a.homeJurisdiction())
	highest := 0.0
	for _, i := range worst {
		highest = max(highest, a.rows[i].Share())
	}
	skipped := map[transmitter]Row{}
	e := &evaluation{auditor: a}
	for i := range a.Readings {
		found := len(e.out.findings)
		e.load(&a.Readings[i], NoRow)
		e.run(declaring, using)
		e.checkEstimate()
		row, model, ok := e.asIfEvaluated(worst)
		if ok && e.restates(model) {
			e.checkRestated(&row, model)
			continue
		}
		if e.bandIsEvaluated() || ok && row.Outcome == Passes && e.exceedsOwnRow(model, found) {
			continue
		}
		if key := transmitterOf(e.entry); ok && row.Share() > highest*margin || ok && row.Method.Numeric() && row.Share() > highest {
			if other, seen := skipped[key]; !seen || row.Share() > other.Share() {
				skipped[key] = row
			}
		}
	}
	a.take(e.out)
	for _, row := range skipped {
		a.reportSkipped(&row, NoRow, row.Name()+" at "+digits.MW(row.Power)+" is not evaluated, and is worse than all that are: ")
	}
}

// bandIsEvaluated reports whether a row covers a reading's cellular band at no less power. Each band has its own gain, so no other row is its model.
func (e *evaluation) bandIsEvaluated() bool {
	const mostRows = 256
	a := e.auditor
	for i := 0; i < min(len(a.rows), mostRows) && e.entry.Cellular != 0; i++ {
		if a.Evaluations[i].Cellular == e.entry.Cellular && e.Power <= a.rows[i].Power*margin {
			return true
		}
	}
	return false
}

// exceedsOwnRow reports whether a reading's channel is evaluated, and a finding from the given one on says that it is over its tune-up.
func (e *evaluation) exceedsOwnRow(model, from int) bool {
	return e.Frequency == e.auditor.rows[model].Frequency && !e.entry.Scope.Conflicts(e.auditor.Evaluations[model].Scope) &&
		slices.ContainsFunc(e.out.findings[from:], func(f Finding) bool { return f.Rule == tuneUpExceeded })
}

// asIfEvaluated assesses a reading as the lab did the evaluation most like it.
func (e *evaluation) asIfEvaluated(models []int) (row Row, like int, ok bool) {
	a := e.auditor
	measured := e.first[filing.Measured]
	unlabelled := measured != nil && measured.Marks&filing.Unlabelled != 0
	// A radio with a measured SAR has had its test.
	if len(models) == 0 || !Known(e.Power) || e.entry.Hint&filing.Foreign != 0 && a.rows[models[0]].Method.Jurisdiction == method.FCC || e.first[filing.SAR] != nil || e.isRemark() && unlabelled {
		return Row{}, 0, false
	}
	i := slices.MinFunc(models, func(i, j int) int { return cmp.Compare(e.unlikeness(i), e.unlikeness(j)) })
	model := evaluation{auditor: a}
	model.load(&a.Evaluations[i], NoRow)
	row, sameRadio := e.Row, e.unlikeness(i) < otherRadio
	if !sameRadio && !Known(row.Frequency) {
		row.Frequency = usualTop(e.entry.Scope)
	}
	if !Known(row.Frequency) && !sameRadio {
		return Row{}, 0, false
	}
	// A radiated reading beside a conducted evaluation holds a gain, which may be a dipole's if none is stated.
	backedOut := sameRadio && e.powers.plane != filing.Conducted && model.powers.plane == filing.Conducted
	if backedOut {
		if e.entry.Form == filing.InText || model.powers.conducted(filing.Measured).fact() != nil {
			return Row{}, 0, false // it says less than a conducted measurement, or may be anything
		}
		row.Power = row.EIRP / exposure.Milliwatts(max(e.powers.gain, model.powers.gain, dipole))
	}
	row.Method, row.Conditions = a.rows[i].Method, a.rows[i].Conditions
	if !Known(row.Frequency) {
		row.Frequency = a.rows[i].Frequency
	}
	if !Known(row.Distance) {
		row.Distance = a.rows[i].Distance
	}
	if sameRadio && !Known(row.EIRP) {
		row.EIRP = row.Power * model.EIRP / model.Power
	}
	if duty := exposure.Milliwatts(model.powers.duty); sameRadio && e.powers.duty == 1 {
		row.Power, row.EIRP = row.Power*duty, row.EIRP*duty
	}
	// A row beyond 50 mm may have its own evaluation elsewhere, so it counts only if it fails.
	if beyond := method.StepB; row.Method.Numeric() && beyond.Covers(row.Inputs) && beyond.Assess(row.Inputs).Outcome == Fails && !admitsFailure(e.entry) {
		row.Method = beyond
	}
	row.Assessment = row.Method.Assess(row.Inputs)
	return row, i, row.Method.Covers(row.Inputs) && (row.Outcome == Fails || row.Outcome == Passes && !backedOut)
}

// How unlike a reading's transmitter is to an evaluation's.
const (
	sameTransmitter = iota
	mayBeSame
	otherRadio
)

func (e *evaluation) unlikeness(i int) int {
	scope, own := e.auditor.Evaluations[i].Scope, e.entry.Scope
	scope.Modes, own.Modes = 0, 0
	switch {
	case scope == own:
		return sameTransmitter
	case !scope.Conflicts(own):
		return mayBeSame
	}
	return otherRadio
}

// usualTop is the highest channel of the first plan that a scope names, or Unknown.
func usualTop(scope filing.Scope) exposure.MHz {
	for _, plan := range exposure.Plans {
		if plan.Radio&scope.Radio != 0 && !scope.Conflicts(filing.Scope{Band: filing.BandOf(plan.Usual.High)}) {
			return plan.Usual.High
		}
	}
	return exposure.MHz(Unknown)
}

func (a *auditor) reportSkipped(row *Row, index int32, message string) {
	severity := Warning
	if row.Outcome == Fails {
		severity = row.failureSeverity()
	}
	f := Finding{Rule: channelWorstSkipped, Severity: severity, Place: row.Place, Row: index, Clause: row.Method.Clause,
		Expected: row.ValueText(), Message: message + row.Working(), unverified: row.Outcome == Fails && row.hasUnverifiedLimit()}
	if index == NoRow {
		// The listed power's distance is that of a row, where it has none of its own.
		f.Premises = slices.DeleteFunc(row.Premises(), func(p filing.Premise) bool { return !p.Place.Known() })
	}
	a.add(f)
}
