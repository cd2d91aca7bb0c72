package audit

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// transmitter is a radio in one band.
type transmitter struct {
	radio exposure.Radio
	band  filing.Band
}

func transmitterOf(entry *filing.Entry) transmitter {
	return transmitter{entry.Scope.Radio, filing.BandOf(entry.Frequency())}
}

// worstRows returns for each transmitter the index of its row nearest to the limit.
func (a *auditor) worstRows() []int {
	var worst []int
	var transmitters []transmitter
	for i := range a.rows {
		row := &a.rows[i]
		if row.Method == nil || row.Outcome == Undecided {
			continue
		}
		key := transmitter{a.Evaluations[i].Scope.Radio, filing.BandOf(row.Frequency)}
		if j := slices.Index(transmitters, key); j < 0 {
			worst, transmitters = append(worst, i), append(transmitters, key)
		} else if row.Share() > a.rows[worst[j]].Share() {
			worst[j] = i
		}
	}
	return worst
}

// checkReadings checks each listed power in itself, and whether it is worse than all that were evaluated.
func (a *auditor) checkReadings() {
	if len(a.Readings) == 0 {
		return
	}
	worst := a.worstRows()
	highest := 0.0
	for _, i := range worst {
		highest = max(highest, a.rows[i].Share())
	}
	skipped := map[transmitter]Row{}
	e := &evaluation{auditor: a}
	for i := range a.Readings {
		e.load(&a.Readings[i], NoRow)
		e.checkPowers()
		e.checkEstimate()
		// Unrounded methods need a margin for the digits that a restated power loses.
		const margin = 1.015
		row, ok := e.asIfEvaluated(worst)
		if key := transmitterOf(e.entry); ok && row.Share() > highest*margin || ok && row.Method.ID == StepA && row.Share() > highest {
			if other, seen := skipped[key]; !seen || row.Share() > other.Share() {
				skipped[key] = row
			}
		}
	}
	a.take(e.out)
	for _, row := range skipped {
		a.reportSkipped(&row, NoRow, row.Name()+" is not evaluated, and is worse than all that are: ")
	}
}

// asIfEvaluated assesses a reading as the lab did the evaluation most like it.
func (e *evaluation) asIfEvaluated(models []int) (Row, bool) {
	a := e.auditor
	// A power in a sentence may be anything, unless the sentence says whose it is.
	measured := e.first[filing.Measured]
	if len(models) == 0 || !Known(e.Power) || e.entry.Hint&filing.Unaudited != 0 || e.entry.Group == 0 &&
		(e.entry.Scope.Radio == 0 && e.first[filing.Frequency] == nil || measured != nil && measured.Marks&filing.Unlabelled != 0) {
		return Row{}, false
	}
	unlikeness := func(i int) int {
		scope, own := a.Evaluations[i].Scope, e.entry.Scope
		scope.Modes, own.Modes = 0, 0
		switch {
		case scope == own:
			return 0
		case !scope.Conflicts(own):
			return 1
		}
		return 2
	}
	i := slices.MinFunc(models, func(i, j int) int { return cmp.Compare(unlikeness(i), unlikeness(j)) })
	model := evaluation{auditor: a}
	model.load(&a.Evaluations[i], NoRow)
	row, sameRadio := e.Row, unlikeness(i) < 2
	// The text may give the power that was evaluated in another guise, such as before a cable loss.
	if sameRadio && e.entry.Group == 0 && (e.first[filing.Frequency] == nil || row.Frequency == a.rows[i].Frequency) {
		return Row{}, false
	}
	if sameRadio && e.powers.basis != filing.Conducted && model.powers.basis == filing.Conducted || !sameRadio && !Known(row.Frequency) {
		return Row{}, false
	}
	row.Method, row.Tissue, row.Population = a.rows[i].Method, a.rows[i].Tissue, a.rows[i].Population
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
	row.Assessment = row.Method.assess(row.Inputs)
	return row, row.Method.covers(row.Inputs) && row.Outcome != Undecided
}

func (a *auditor) reportSkipped(row *Row, index int32, message string) {
	severity := Warning
	if row.Outcome == Fails {
		severity = Error
	}
	a.add(Finding{Rule: channelWorstSkipped, Severity: severity, Place: row.Place, Row: index, Clause: row.Method.Clause,
		Expected: row.ValueText(), Message: message + row.Working()})
}

// checkBandTops carries each transmitter's worst row to the top of its band, if the filing never goes there.
func (a *auditor) checkBandTops() {
	for _, i := range a.worstRows() {
		row, entry := a.rows[i], &a.Evaluations[i]
		top := a.bandTop(entry, row.Frequency)
		if row.Outcome != Passes || top <= row.Frequency {
			continue
		}
		row.Frequency = top
		if row.Assessment = row.Method.assess(row.Inputs); row.Outcome != Fails || !row.Method.covers(row.Inputs) {
			continue
		}
		reachesTop := func(other filing.Entry) bool {
			return other.Frequency() == top && other.Scope.Radio == entry.Scope.Radio
		}
		if !slices.ContainsFunc(a.Evaluations, reachesTop) && !slices.ContainsFunc(a.Readings, reachesTop) {
			a.reportSkipped(&row, int32(i), fmt.Sprintf("the band reaches %s, which is never evaluated and would fail at this power: ", megahertz(top)))
		}
	}
}

// bandTop is the highest channel that the text states for the entry's band, or else that of its plan, or 0.
func (a *auditor) bandTop(entry *filing.Entry, f exposure.MHz) exposure.MHz {
	if entry.Scope.Modes&filing.WideChannels != 0 {
		return 0
	}
	var top exposure.MHz
	if plans := exposure.PlansFor(entry.Scope.Radio, f); len(plans) > 0 {
		top = plans[0].SubBand(f).High
	}
	facts := a.Layout.Statements
	for i := 1; i < len(facts); i++ {
		stated := exposure.Span{Low: facts[i-1].MHz(), High: facts[i].MHz()}
		if facts[i].Role == filing.BandHigh && stated.Holds(f) && !exposure.IsLandmark(stated.High) && (top == 0 || stated.High < top) {
			return stated.High
		}
	}
	return top
}
