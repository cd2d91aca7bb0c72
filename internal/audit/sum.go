package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	sumWrong = register(Rule{
		ID: "sum/wrong", Grading: alwaysWarning, Clause: clauseSimultaneous,
		Summary:    "A simultaneous-transmission sum, estimated SAR or SPLSR does not follow from its terms.",
		Example:    "0.168 + 0.377 + 1.15 is printed as 1.527; it is 1.695.",
		Correction: "Recalculate with every transmitter that can be on at the same time.",
	})
	sumExceeded = register(Rule{
		ID: "sum/exceeded", Grading: alwaysError, Clause: clauseSimultaneous,
		Summary:    "The true sum is over its limit, and the filing says or implies that it passes.",
		Example:    "MPE ratios of 0.50, 0.44 and 0.26 add up to 1.20 > 1.",
		Correction: "Evaluate simultaneous transmission by measurement, or reduce the powers.",
	})
)

const clauseRatioSum = clauseExemptions + "(ii)(B)"

// term is a figure of a row that a sum may quote, with its true value.
type term struct {
	printed, due float64
	kind         filing.SumKind
}

// checkTerms checks a row's ratio and estimated SAR, and records them for the sums.
func (e *evaluation) checkTerms() {
	e.checkEstimate()
	ratio := e.first[filing.Ratio]
	if ratio != nil && Known(e.Share()) {
		e.checkRatio(ratio)
	}
	if len(e.auditor.Sums) == 0 || !Known(e.Share()) {
		return
	}
	if ratio != nil {
		e.out.terms = append(e.out.terms, term{ratio.Linear(), e.Share(), filing.RatioSum})
	} else if Known(e.ReportedShare) && e.Method.ID != StepA {
		e.out.terms = append(e.out.terms, term{e.ReportedShare, e.Share(), filing.RatioSum})
	}
}

func (e *evaluation) checkRatio(ratio *filing.Fact) {
	slack := 0.01
	for _, role := range [...]filing.Role{filing.Result, filing.Density, filing.DensityLimit} {
		if fact := e.first[role]; fact != nil {
			slack += slackOf(fact)
		}
	}
	shares := []float64{e.Share(), e.ReportedShare}
	if threshold := e.first[filing.Threshold]; threshold != nil {
		for i := range e.entry.Facts {
			if power := &e.entry.Facts[i]; filing.Powers.Has(power.Role) {
				shares = append(shares, power.Linear()/threshold.Linear())
			}
		}
	}
	// A ratio in per cent often lacks its sign.
	if !slices.ContainsFunc(shares, func(share float64) bool {
		return showsAbout(ratio, share, slack) || showsAbout(ratio, 100*share, slack)
	}) {
		expected := inTermsOf(ratio, e.Share())
		e.reportUnexplained(ratio, expected, e.ValueText()+" / "+e.LimitText()+" = "+expected)
	}
}

// checkEstimate accepts the power rounded or not, since 4.3.2 b) prescribes neither.
func (e *evaluation) checkEstimate() {
	estimate := e.first[filing.EstimatedSAR]
	if estimate == nil || !Known(e.Power) || !Known(e.Frequency) || !Known(e.Distance) {
		return
	}
	from := func(power exposure.Milliwatts) float64 {
		return float64(exposure.EstimatedSAR(power, e.Distance, e.Frequency, e.Tissue))
	}
	due := from(e.Power)
	accepted := []float64{due, from(exposure.RoundPower(e.Power)), exposure.StepAValue(e.Power, e.Distance, e.Frequency) / e.Tissue.SARDivisor()}
	if i := slices.IndexFunc(accepted, func(sar float64) bool { return showsAbout(estimate, sar, 0.01) }); i >= 0 {
		due = accepted[i]
	} else if result := e.first[filing.Result]; result == nil || !showsAbout(estimate, result.Value/e.Tissue.SARDivisor(), 0.01) {
		expected := inTermsOf(estimate, due)
		e.flag(sumWrong, Warning, estimate, expected, fmt.Sprintf("the estimated SAR of %s at %s is %s, not %s", milliwatts(e.Power), millimetres(e.Distance), expected, estimate))
	}
	e.out.terms = append(e.out.terms, term{estimate.Linear(), due, filing.SARSum})
}

// trueTerm is the recomputed value of the row that a sum's term quotes, or else the term as printed.
func (a *auditor) trueTerm(quoted *filing.Fact, kind filing.SumKind) float64 {
	low, high := quoted.Range()
	at, _ := slices.BinarySearchFunc(a.terms, low, func(t term, value float64) int { return cmp.Compare(t.printed, value) })
	printed, closest := quoted.Linear(), Unknown
	for _, t := range a.terms[at:min(at+longestRun, len(a.terms))] {
		if t.printed <= high && (t.kind == filing.RatioSum) == (kind == filing.RatioSum) && !(math.Abs(t.due-printed) >= math.Abs(closest-printed)) {
			closest = t.due
		}
	}
	if Known(closest) {
		return closest
	}
	return printed
}

func (a *auditor) checkSums() {
	slices.SortFunc(a.terms, func(s, t term) int { return cmp.Compare(s.printed, t.printed) })
	// Where the peaks are far enough apart, the SARs may add up to more than the limit.
	hasSPLSR := slices.ContainsFunc(a.Sums, func(s filing.Sum) bool { return s.Kind == filing.SPLSR })
	for i := range a.Sums {
		a.checkSum(&a.Sums[i], hasSPLSR)
	}
}

func (a *auditor) checkSum(sum *filing.Sum, hasSPLSR bool) {
	var low, high, due float64
	texts := make([]string, len(sum.Terms))
	for i := range sum.Terms {
		t := &sum.Terms[i]
		termLow, termHigh := t.Range()
		value := a.trueTerm(t, sum.Kind)
		low, high, due, texts[i] = low+termLow, high+termHigh, due+value, Brief(value)
	}
	arithmetic, total := strings.Join(texts, " + "), sum.Find(filing.Total)
	if sum.Kind == filing.SPLSR {
		distance := sum.Find(filing.Distance)
		if distance == nil || distance.Value <= 0 {
			a.add(Finding{Rule: inputMissing, Severity: Warning, Place: sum.Place, Row: NoRow, Clause: clauseSimultaneous,
				Message: "no distance between the SAR peaks is stated, so the SPLSR cannot be checked"})
			return
		}
		d := distance.Linear()
		ratio := func(sar float64) float64 { return exposure.SPLSR(exposure.SAR(max(sar, 0)), exposure.Millimetres(d)) }
		low, high, due, arithmetic = ratio(low), ratio(high), ratio(due), fmt.Sprintf("(%s)^1.5 / %s", arithmetic, millimetres(d))
	}
	finding := Finding{Place: sum.Place, Row: NoRow, Expected: Brief(due)}
	if sum.Kind == filing.RatioSum {
		finding.Clause = clauseRatioSum
	}
	if total != nil {
		finding.Reported = total.Digits()
		totalLow, totalHigh := total.Range()
		if len(sum.Terms) == 0 {
			due, arithmetic = total.Linear(), "the total"
		} else if (totalHigh+(totalHigh-totalLow)/2 < low || totalLow > high) && !total.Shows(due) {
			finding.Rule, finding.Severity, finding.Message = sumWrong, Warning, fmt.Sprintf("%s = %s, not %s", arithmetic, Brief(due), total)
			a.add(finding)
		}
	}
	if sum.Kind == filing.SPLSR {
		due = exposure.Round(due, 2)
	}
	if limit := limitOf(sum); !exposure.Within(due, limit) && !(sum.Kind == filing.SARSum && hasSPLSR) {
		finding.Rule, finding.Severity = sumExceeded, Error
		finding.Message = fmt.Sprintf("simultaneous transmission is over its limit: %s = %s > %s", arithmetic, Brief(due), Brief(limit))
		if admitsFailure(&sum.Entry) {
			finding.Rule, finding.Severity, finding.Clause = verdictTestRequired, Warning, cmp.Or(finding.Clause, clauseSimultaneous)
		}
		a.add(finding)
	}
}

func limitOf(sum *filing.Sum) float64 {
	tissue, stated := exposure.Body, Unknown
	for _, fact := range sum.Facts {
		if fact.Role == filing.Limit || fact.Role == filing.SARLimit {
			stated = fact.Linear()
		}
	}
	if claim := sum.Find(filing.Tissue); claim != nil && stated != float64(exposure.Body.SARLimit()) {
		tissue = exposure.Tissue(claim.Value)
	} else if stated == float64(exposure.Extremity.SARLimit()) || stated == exposure.Extremity.SPLSRLimit() {
		tissue = exposure.Extremity
	}
	switch {
	case sum.Kind == filing.SPLSR:
		return tissue.SPLSRLimit()
	case sum.Kind == filing.SARSum || stated == float64(tissue.SARLimit()):
		return float64(tissue.SARLimit())
	// Some labs add up step a) values and hold them to the numeric limit, which is stricter than 4.3.2.
	case stated == exposure.Body.NumericLimit() || stated == exposure.Extremity.NumericLimit():
		return stated / exposure.Body.NumericLimit() * float64(exposure.Body.SARLimit()) * exposure.Body.SARDivisor()
	}
	return 1
}

// checkTogether adds up the radios that a filing says transmit together but never sums.
func (a *auditor) checkTogether() {
	if len(a.Sums) > 0 || len(a.Together) == 0 {
		return
	}
	worst := a.worstRows()
	for _, together := range a.Together[:min(len(a.Together), longestRun)] {
		var names []string
		sum := 0.0
		for _, i := range a.oneRowEach(worst, together.Scope) {
			row := &a.rows[i]
			share := row.Share()
			if row.Method.cited == filing.D01 {
				share = float64(exposure.EstimatedSAR(row.Power, row.Distance, row.Frequency, row.Tissue) / row.Tissue.SARLimit())
			}
			names, sum = append(names, Brief(share)+" ("+row.Name()+")"), sum+share
		}
		if len(names) > 1 && !exposure.Within(sum, 1) {
			a.add(Finding{Rule: sumExceeded, Severity: Error, Place: together.Place, Row: NoRow, Clause: clauseRatioSum, Expected: Brief(sum),
				Message: fmt.Sprintf("the radios transmit together, and their shares of the limit are never added up: %s = %s > 1", strings.Join(names, " + "), Brief(sum))})
		}
	}
}

// oneRowEach keeps the worst row of each radio in a scope. A radio's bands count apart only where the scope names them.
func (a *auditor) oneRowEach(rows []int, scope filing.Scope) []int {
	scope.Modes = 0
	var kept []int
	for _, i := range rows {
		own := a.Evaluations[i].Scope
		if scope.Radio != 0 && own.Radio&scope.Radio == 0 || own.Radio == exposure.WiFi && own.Conflicts(scope) {
			continue
		}
		same := slices.IndexFunc(kept, func(j int) bool {
			other := a.Evaluations[j].Scope
			return (other.Radio == own.Radio || (other.Radio|own.Radio)&^exposure.Bluetooth == 0) && (scope.Band == 0 || other.Band == own.Band)
		})
		if same < 0 {
			kept = append(kept, i)
		} else if a.rows[i].Share() > a.rows[kept[same]].Share() {
			kept[same] = i
		}
	}
	return kept
}
