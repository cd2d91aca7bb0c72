package audit

import (
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	tuneUpMissing = register(Rule{
		ID: "tune-up/missing", Grading: grading("warning; note with 10 dB of headroom", Warning, Note), Clause: ofMethod, RestsOn: onAbsence,
		Summary:    "The filing gives no tune-up or tolerance figure anywhere.",
		Example:    "A measured 8.3 dBm is evaluated as it stands; 1.5 dB of tolerance would break the exclusion.",
		Correction: "State the tune-up tolerance, and evaluate the maximum power that it allows.",
	})
	tuneUpNotApplied = register(Rule{
		ID: "tune-up/not-applied", Grading: always(Warning), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "A tune-up tolerance is declared, but the measured or nominal power was used.",
		Example:    "With 6 ± 1 dBm declared, the result comes from 3.98 mW and not from 5.01 mW.",
		Correction: "Recalculate with the power at the top of the tune-up tolerance.",
	})
	tuneUpSum = register(Rule{
		ID: "tune-up/sum", Grading: always(Warning), Clause: ofMethod, RestsOn: onPower,
		Summary:    "The nominal power plus its tolerance is not the stated maximum.",
		Example:    "2 ± 1.5 dBm is printed beside a maximum of 3.0 dBm; it is 3.5 dBm.",
		Correction: "Correct the tune-up figures so that they agree, and evaluate the true maximum.",
	})
	tuneUpExceeded = register(Rule{
		ID: "tune-up/exceeded", Grading: always(Warning), Clause: clauseTestSample, RestsOn: onPower,
		Summary:    "The measured power is above the tune-up maximum.",
		Example:    "9.73 dBm is measured against a declared maximum of 9.5 dBm.",
		Correction: "Declare a tune-up range that covers the measured power, and evaluate its top.",
	})
	tuneUpFarBelow = register(Rule{
		ID: "tune-up/far-below", Grading: always(Note), Clause: clauseTestSample, RestsOn: onPower,
		Summary:    "The measured power is below the declared range or, with no range, over 2 dB below the maximum.",
		Example:    "−1.4 dBm is measured where 2 ± 1 dBm is declared.",
		Correction: "Confirm that the sample was tested within its tune-up range.",
	})
)

func init() {
	const maxima filing.Roles = 1<<filing.Nominal | 1<<filing.TuneUpMax
	tuneUpMissing.onFiling((*auditor).checkTuneUpDeclared)
	tuneUpNotApplied.onSlip(tuneUpSkipped, ranks{stepA: 70, farField: 10})
	tuneUpSum.onRow(declaring, 1<<filing.TuneUpMax, (*evaluation).checkTuneUpSums)
	tuneUpExceeded.onRow(declaring, maxima, (*evaluation).checkMeasuredInRange)
	tuneUpFarBelow.sharesCheckOf = tuneUpExceeded
}

// hairsbreadth is less than any dBm figure is printed to.
const hairsbreadth = 0.0045

func decibels(milliwatts float64) float64 { return float64(exposure.Decibels(milliwatts)) }

func dBm(milliwatts float64) string { return Brief(exposure.Round(decibels(milliwatts), 2)) + " dBm" }

func (e *evaluation) checkTuneUpSums() {
	tolerance := e.first[filing.Tolerance]
	for plane := range e.powers.planes {
		nominal, maximum := e.powers.on[plane].at(filing.Nominal), e.powers.on[plane].at(filing.TuneUpMax)
		if nominal.log == nil || tolerance == nil || maximum.log == nil {
			continue
		}
		if sum := nominal.log.Value + math.Abs(tolerance.Value); math.Abs(sum-maximum.log.Value) > min(maximum.log.Step()/2, 0.05)+hairsbreadth {
			due := *maximum.log
			due.Value, due.Decimals = sum, max(due.Decimals, nominal.log.Decimals, tolerance.Decimals)
			e.flag(tuneUpSum, Warning, maximum.log, due.String(), fmt.Sprintf("%s + %s is %s, not %s", nominal.log, tolerance, &due, maximum.log))
			e.markReported(maximum.log, maximum.linear)
		}
	}
}

// checkMeasuredInRange holds the measured power against both ends of the tune-up range.
func (e *evaluation) checkMeasuredInRange() {
	p := &e.powers
	plane, s := p.plane, &p.on[p.plane]
	measured, nominal, maximum, tolerance := s.at(filing.Measured).source(), s.at(filing.Nominal), s.at(filing.TuneUpMax), e.first[filing.Tolerance]
	if measured == nil || maximum.fact() == nil && (nominal.fact() == nil || tolerance == nil) {
		return
	}
	power := measured.Linear()
	if plane == filing.Field {
		power = s.at(filing.Measured).milliwatts
	}
	floor := p.declared[plane] / exposure.DB(2).Ratio()
	if minimum := s.at(filing.TuneUpMin); minimum.fact() != nil {
		floor = minimum.milliwatts
	} else if nominal.fact() != nil && tolerance != nil {
		floor = nominal.milliwatts / p.tolerance
	}
	const margin = 1.001 // a hairsbreadth as a factor
	switch {
	case !measured.Unit.Logarithmic() && (converts(measured, p.declared[plane]) || converts(measured, floor)):
	case power > p.declared[plane]*margin && !(maximum.log == nil && maximum.linear != nil && converts(maximum.linear, power)):
		f := Finding{Rule: tuneUpExceeded, Severity: Warning, Place: measured.Place, Reported: measured.String(), Expected: "at most " + dBm(p.declared[plane]),
			Message: fmt.Sprintf("the measured %s is above the tune-up maximum of %s", measured, dBm(p.declared[plane]))}
		if radiated := p.declared[plane] * p.gain; plane == filing.Conducted && e.first[filing.Gain] != nil && !measured.Unit.Logarithmic() && (converts(measured, radiated) || converts(measured, radiated/dipole)) {
			f = doubtInstead(f, "it equals that maximum's EIRP or ERP, and may be no measurement")
		}
		e.report(f)
		e.markReported(maximum.log, maximum.linear, &filing.Fact{Meaning: filing.Meaning{Unit: filing.MW}, Value: p.declared[plane], Decimals: 6})
	case power > 0 && power*margin < floor:
		e.flag(tuneUpFarBelow, Note, measured, "at least "+dBm(floor),
			fmt.Sprintf("the measured %s is %s dB below the tune-up maximum of %s", measured, digits.Fixed(decibels(p.declared[plane]/power), 1), dBm(p.declared[plane])))
	}
}

// checkTuneUpDeclared points at the row that a tolerance would break first.
func (a *auditor) checkTuneUpDeclared() {
	const declaring = filing.TuneUps &^ (1 << filing.Nominal)
	declares := func(e filing.Entry) bool { return e.Has(declaring) }
	if slices.ContainsFunc(a.Evaluations, declares) || slices.ContainsFunc(a.Readings, declares) || declares(filing.Entry{Facts: a.Layout.Statements}) {
		return
	}
	tightest := NoRow
	for i := range a.rows {
		if row := &a.rows[i]; Known(row.Power) && !row.Method.Measured() && (tightest == NoRow || !(row.Headroom >= a.rows[tightest].Headroom)) {
			tightest = i
		}
	}
	if tightest == NoRow {
		return
	}
	const ample = 10
	row := &a.rows[tightest]
	message := "no tune-up tolerance is stated"
	if row.Outcome == Passes && Known(row.Headroom) {
		message += fmt.Sprintf("; more than %s dB of it would make %s fail", digits.Fixed(exposure.Truncate(float64(row.Headroom), 1), 1), row.Name())
	}
	a.add(Finding{Rule: tuneUpMissing, Severity: warningIf(!(row.Headroom >= ample)), Place: row.Place, Row: int32(tightest),
		Clause: row.Method.Clause, Message: message})
}

var tuneUpSkipped = &slip{
	stage: powerChoice,
	change: func(e *evaluation, w *working, n int) bool {
		p := &e.powers
		roles := [...]filing.Role{filing.Measured, filing.Nominal}
		if n >= 2*len(roles) || p.declared[p.plane] == 0 || w.radiated && p.plane == filing.Conducted {
			return false
		}
		if f := p.on[p.plane].at(roles[n/2]); f.fact() != nil && f.milliwatts < p.peak {
			if w.power, w.stage = f.milliwatts*p.duty, roles[n/2]; n%2 == 1 {
				w.power = f.fact().Linear() * p.duty
			}
		}
		return true
	},
	says: func(e *evaluation, w *working) string {
		return fmt.Sprintf("comes from the %s power, %s; with its tune-up tolerance it is %s", w.stage, digits.MW(w.power), digits.MW(e.Power))
	},
}

// isRemark reports whether a reading is a power in the text that is no declared tune-up.
func (e *evaluation) isRemark() bool {
	return e.entry.Form == filing.InText && !(e.entry.Has(filing.TuneUps&^(1<<filing.Nominal)) && e.powers.declared[filing.Conducted] > 0)
}

// restates reports whether a remark may give an evaluation's power in another guise, such as before a cable loss.
func (e *evaluation) restates(model int) bool {
	return e.isRemark() && e.unlikeness(model) < otherRadio &&
		(e.first[filing.Frequency] == nil || e.Frequency == e.auditor.rows[model].Frequency)
}

// checkRestated reports such a power only where it is above a tune-up maximum, and the verdict turns on that.
func (e *evaluation) checkRestated(row *Row, model int) {
	a, measured := e.auditor, e.first[filing.Measured]
	isPlain := measured != nil && measured.Plane == filing.Conducted && measured.Marks&filing.AtPeak == 0 && measured.Unit != filing.W
	declared := &a.Evaluations[model]
	if isPlain && row.Outcome == Fails && a.rows[model].Outcome == Passes && declared.Has(filing.TuneUps) && !declared.Has(filing.RolesOf(filing.Averaged, filing.Loss)) {
		e.report(Finding{Rule: tuneUpExceeded, Severity: Warning, Place: measured.Place, turnsVerdict: true, unverified: row.hasUnverifiedLimit(),
			Reported: measured.String(), Expected: "at most " + dBm(float64(a.rows[model].Power)),
			Message: fmt.Sprintf("the text gives a power of %s, above the maximum evaluated for %s; with it, %s", measured, a.rows[model].Name(), row.Working())})
	}
}
