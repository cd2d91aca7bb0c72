package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// farHigher is how many times greater than the power evaluated a figure must be to matter, where no verdict turns on it.
const farHigher = 20

// unaccounted reports the figures that are higher than any row allows for, and that no finding speaks of: the powers
// that no evaluation took or that the governing power passes over, and the thresholds that are not checked.
func (a *auditor) unaccounted(findings []Finding) (doubts []Finding) {
	candidates := slices.Clone(a.Leftovers[:min(len(a.Leftovers), longestRun)])
	for i := range a.Evaluations[:min(len(a.Evaluations), longestRun)] {
		for _, fact := range a.Evaluations[i].Facts {
			if isPassedOver := fact.Plane != filing.Conducted || fact.Role == filing.Averaged || !fact.Sensible(); filing.Powers.Has(fact.Role) && isPassedOver && fact.Origin != filing.OtherTable {
				candidates = append(candidates, filing.Leftover{Fact: fact, Scope: a.Evaluations[i].Scope})
			}
		}
	}
	report := func(figure *filing.Fact, message string) {
		speaksOfIt := func(f Finding) bool {
			return f.Severity > Note && f.Rule != tuneUpMissing && f.Rule != inputMissing && f.Place.SameLine(figure.Place)
		}
		if message != "" && !slices.ContainsFunc(findings, speaksOfIt) && !slices.ContainsFunc(doubts, speaksOfIt) {
			doubts = append(doubts, Finding{Rule: inputUncertain, Severity: Warning, Place: figure.Place, Row: NoRow, Reported: figure.String(), Message: message})
		}
	}
	for _, power := range candidates {
		report(&power.Fact, a.excessOf(&power))
	}
	for i := range a.Evaluations[:min(len(a.Evaluations), longestRun)] {
		for _, threshold := range filing.Only(a.Evaluations[i].Facts, 1<<filing.Threshold) {
			if row := &a.rows[i]; (threshold.Marks&filing.Quoted != 0 || !Known(row.Frequency)) && threshold.Linear() > farHigher*highestThreshold(row) && !isOutputLimit(&threshold) {
				report(&threshold, fmt.Sprintf("the filing also gives a threshold of %s, which cannot be that of %s", &threshold, row.Name()))
			}
		}
	}
	return doubts
}

// highestThreshold is the row's own or, with no frequency, that of the lowest frequency at which its method applies.
func highestThreshold(row *Row) float64 {
	in := row.Inputs
	for _, f := range []exposure.MHz{in.Frequency, exposure.StepALowest, 300} {
		if in.Frequency = f; Known(f) && row.Method.Thresholds != nil && row.Method.Covers(in) {
			return row.Method.Thresholds(in)[0]
		}
	}
	return Unknown
}

// isOutputLimit recognises the watt or so that Part 15 allows, and that a filing may quote beside its evaluation.
func isOutputLimit(threshold *filing.Fact) bool {
	return threshold.Unit != filing.MW && threshold.Linear() <= 5000 || threshold.Linear() <= 1000
}

// excessOf holds a power against the row that comes nearest to allowing for it, and says what follows if that matters.
func (a *auditor) excessOf(power *filing.Leftover) string {
	// The watts of a charger are its coil's, whose fields are measured.
	const leastCharge = 2.5
	isCharging := power.Unit == filing.W && power.Value >= leastCharge &&
		slices.ContainsFunc(a.rows[:min(len(a.rows), longestRun)], func(r Row) bool { return r.Method.Measured() })
	if power.Plane == filing.Field || isCharging {
		return ""
	}
	nearest, least := NoRow, 0.0
	e := &evaluation{auditor: a}
	for i := range a.Evaluations[:min(len(a.Evaluations), longestRun)] {
		if entry := &a.Evaluations[i]; !entry.Scope.Conflicts(power.Scope) && Known(a.rows[i].Power) {
			e.load(entry, NoRow)
			if excess := power.Linear() / e.allowance(&power.Fact); nearest == NoRow || excess < least {
				nearest, least = i, excess
			}
		}
	}
	const rounding = 1.03
	if nearest == NoRow || !(least > rounding) {
		return ""
	}
	row := a.rows[nearest]
	// Whole watts that are only "rated", on a device that is worn, are its loudspeaker's or its charger's.
	if power.Unit == filing.W && power.Value >= 1 && row.Distance < exposure.MobileDistance && (power.Role == filing.Nominal || power.Marks&filing.Unlabelled != 0) {
		return ""
	}
	row.Power, row.EIRP = row.Power*exposure.Milliwatts(least), row.EIRP*exposure.Milliwatts(least)
	said := fmt.Sprintf("the filing also gives a power of %s, which the evaluation of %s does not allow for", &power.Fact, row.Name())
	if row.Assessment = row.Method.Assess(row.Inputs); row.Outcome == Fails && a.rows[nearest].Outcome == Passes {
		return said + "; with it, " + row.Working()
	}
	if least > farHigher {
		return said
	}
	return ""
}

// allowance is the highest that a figure of this kind can be and still be the entry's power at some stage.
func (e *evaluation) allowance(figure *filing.Fact) float64 {
	const unstatedGain, unstatedAveraging = 10, 100
	p := &e.powers
	allowed := p.peak * max(e.first.Factor(filing.Loss), 1/e.first.Factor(filing.Loss))
	switch gain := e.first[filing.Gain]; {
	case figure.Plane == filing.Conducted && figure.Marks&filing.Unlabelled == 0 && p.plane == filing.Conducted:
	case gain != nil:
		allowed *= max(p.gain, 1/p.gain, 1) * dipole
	default:
		allowed *= unstatedGain
	}
	// A peak is rightly above an average, by a duty cycle that the lab may not give.
	isAverage := p.top[p.plane] == 0 && figure.Role != filing.Averaged && (e.first[filing.Averaged] != nil || e.first[filing.Duty] != nil)
	if figure.Marks&filing.AtPeak != 0 || isAverage {
		allowed *= unstatedAveraging
	}
	return allowed
}
