package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var (
	sumWrong = register(Rule{
		ID: "sum/wrong", Grading: always(Warning), Clause: clauseSimultaneous,
		Summary:    "A simultaneous-transmission sum, estimated SAR or SPLSR does not follow from its terms, or is lower than the evaluations give; or a result takes one transmit chain of several.",
		Example:    "0.168 + 0.377 + 1.15 is printed as 1.527; it is 1.695.",
		Correction: "Recalculate with every transmitter that can be on at the same time.",
	})
	sumExceeded = register(Rule{
		ID: "sum/exceeded", Grading: always(Error), Clause: clauseSimultaneous,
		Summary:    "The true sum is over its limit, and the filing says or implies that it passes.",
		Example:    "MPE ratios of 0.50, 0.44 and 0.26 add up to 1.20 > 1.",
		Correction: "Evaluate simultaneous transmission by measurement, or reduce the powers.",
	})
)

func init() {
	sumWrong.onRow(concluding, 1<<filing.EstimatedSAR, (*evaluation).checkEstimate)
	sumWrong.onRow(concluding, 0, (*evaluation).recordTerms)
	sumWrong.onFiling((*auditor).checkSums)
	sumWrong.onSlip(oneChain, ranks{stepA: 160, farField: 70})
	sumExceeded.onFiling((*auditor).checkTogether)
}

const clauseRatioSum = method.ClauseExemptions + "(ii)(B)"

// term is a figure of a row that a sum may quote, with its true value.
type term struct {
	printed, due float64
	kind         filing.SumKind
}

// recordTerms keeps the figures of a row that a sum may quote.
func (e *evaluation) recordTerms() {
	if len(e.auditor.Sums) == 0 || !Known(e.Share()) {
		return
	}
	if result := e.first[filing.Result]; result != nil {
		e.out.terms = append(e.out.terms, term{result.Value, e.Value, filing.ValueSum})
	}
	// A density is its own ratio only under a limit of 1, which is why labs forget to divide.
	if density := e.first[filing.Density]; density != nil {
		e.out.terms = append(e.out.terms, term{density.Linear(), e.Share(), filing.RatioSum})
	}
	if ratio := e.first[filing.Ratio]; ratio != nil {
		e.out.terms = append(e.out.terms, term{ratio.Linear(), e.Share(), filing.RatioSum})
	} else if Known(e.ReportedShare) && e.Method != method.StepA {
		e.out.terms = append(e.out.terms, term{e.ReportedShare, e.Share(), filing.RatioSum})
	}
}

func (e *evaluation) checkRatio() {
	if !Known(e.Share()) {
		return
	}
	ratio, slack := e.first[filing.Ratio], 0.01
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
		return ratio.ShowsAbout(share, slack) || ratio.ShowsAbout(100*share, slack)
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
	if i := slices.IndexFunc(accepted, func(sar float64) bool { return estimate.ShowsAbout(sar, 0.01) }); i >= 0 {
		due = accepted[i]
	} else if result := e.first[filing.Result]; result == nil || !estimate.ShowsAbout(result.Value/e.Tissue.SARDivisor(), 0.01) {
		expected := inTermsOf(estimate, due)
		e.flag(sumWrong, Warning, estimate, expected, fmt.Sprintf("the estimated SAR of %s at %s is %s, not %s", digits.MW(e.Power), digits.MM(e.Distance), expected, estimate))
	}
	e.out.terms = append(e.out.terms, term{estimate.Linear(), due, filing.SARSum})
}

// trueTerm is the recomputed value of the row whose figure of that kind a sum quotes, or Unknown.
func (a *auditor) trueTerm(quoted *filing.Fact, kind filing.SumKind) float64 {
	if kind == filing.SPLSR {
		kind = filing.SARSum
	}
	low, high := quoted.Range()
	at, _ := slices.BinarySearchFunc(a.terms, low, func(t term, value float64) int { return cmp.Compare(t.printed, value) })
	printed, closest := quoted.Linear(), Unknown
	for _, t := range a.terms[at:min(at+longestRun, len(a.terms))] {
		if t.printed <= high && t.kind == kind && !(math.Abs(t.due-printed) >= math.Abs(closest-printed)) {
			closest = t.due
		}
	}
	return closest
}

// unquotedTerm takes a term that no row prints as it stands, unless it is an estimated SAR lower than any row gives.
func (a *auditor) unquotedTerm(t *filing.Fact) float64 {
	if t.Role != filing.EstimatedSAR {
		return t.Linear()
	}
	least := math.Inf(1)
	for i := range a.rows[:min(len(a.rows), longestRun)] {
		if row := &a.rows[i]; row.Method.Cited == filing.D01 && row.Outcome != Undecided {
			least = min(least, float64(exposure.EstimatedSAR(min(row.Power, exposure.RoundPower(row.Power)), row.Distance, row.Frequency, row.Tissue)))
		}
	}
	if _, high := t.Span(); !Known(least) || high >= least*0.98 {
		return t.Linear()
	}
	a.add(Finding{Rule: sumWrong, Severity: Warning, Place: t.Place, Row: NoRow, Reported: t.String(), Expected: inTermsOf(t, least),
		Message: fmt.Sprintf("the estimated SAR of %s is less than any evaluation gives; the least is %s", t, inTermsOf(t, least))})
	return least
}

// kindOf tells a sum of bare figures by its limit, or else by the rows that it quotes.
func (a *auditor) kindOf(sum *filing.Sum) filing.SumKind {
	quotes := func(kind filing.SumKind) bool {
		return slices.ContainsFunc(sum.Terms, func(t filing.Fact) bool { return Known(a.trueTerm(&t, kind)) })
	}
	limit := statedLimit(sum)
	switch {
	case sum.Kind == filing.SPLSR:
	case limit == 1:
		return filing.RatioSum
	case limit == float64(exposure.Body.SARLimit()) || limit == float64(exposure.Extremity.SARLimit()):
		return filing.SARSum
	case exposure.IsNumericLimit(limit):
		return filing.ValueSum
	case sum.Kind != filing.RatioSum || quotes(filing.RatioSum):
	case quotes(filing.SARSum):
		return filing.SARSum
	case quotes(filing.ValueSum):
		return filing.ValueSum
	}
	return sum.Kind
}

func statedLimit(sum *filing.Sum) float64 {
	if limit := cmp.Or(sum.Find(filing.SARLimit), sum.Find(filing.Limit)); limit != nil {
		return limit.Linear()
	}
	return Unknown
}

func (a *auditor) checkSums() {
	slices.SortFunc(a.terms, func(s, t term) int { return cmp.Compare(s.printed, t.printed) })
	a.highestSums = map[filing.Scope]checkedSum{}
	// Where the peaks are far enough apart, the SARs may add up to more than the limit.
	hasSPLSR := slices.ContainsFunc(a.Sums, func(s filing.Sum) bool { return s.Kind == filing.SPLSR })
	for _, sum := range a.Sums {
		sum.Kind = a.kindOf(&sum)
		due := a.checkSum(&sum, hasSPLSR)
		// Of several sums for the same radios, the highest must be the worst case.
		if earlier, ok := a.highestSums[sum.Scope]; sum.Kind == filing.RatioSum && (!ok || due > earlier.due) {
			a.highestSums[sum.Scope] = checkedSum{sum, due}
		}
	}
}

// checkSum returns the sum's true value.
func (a *auditor) checkSum(sum *filing.Sum, hasSPLSR bool) float64 {
	var low, high, due float64
	texts := make([]string, len(sum.Terms))
	for i := range sum.Terms {
		t := &sum.Terms[i]
		termLow, termHigh := t.Range()
		value := a.trueTerm(t, sum.Kind)
		if !Known(value) {
			value = a.unquotedTerm(t)
		}
		low, high, due, texts[i] = low+termLow, high+termHigh, due+value, Brief(value)
	}
	arithmetic, total := strings.Join(texts, " + "), sum.Find(filing.Total)
	if sum.Kind == filing.SPLSR {
		distance := sum.Find(filing.Distance)
		if distance == nil || distance.Value <= 0 {
			a.add(Finding{Rule: inputMissing, Severity: Warning, Place: sum.Place, Row: NoRow, Clause: clauseSimultaneous,
				Message: "no distance between the SAR peaks is stated, so the SPLSR cannot be checked"})
			return Unknown
		}
		d := distance.Linear()
		ratio := func(sar float64) float64 { return exposure.SPLSR(exposure.SAR(max(sar, 0)), exposure.Millimetres(d)) }
		low, high, due, arithmetic = ratio(low), ratio(high), ratio(due), fmt.Sprintf("(%s)^1.5 / %s", arithmetic, digits.MM(d))
	}
	finding := Finding{Place: sum.Place, Row: NoRow, Expected: Brief(due)}
	if sum.Kind == filing.RatioSum {
		finding.Clause = clauseRatioSum
	}
	if total != nil {
		finding.Reported = total.Digits()
		totalLow, totalHigh := total.Span()
		if len(sum.Terms) == 0 {
			due, arithmetic = total.Linear(), "the total"
		} else if (totalHigh < low || totalLow > high) && !total.Shows(due) {
			finding.Rule, finding.Severity, finding.Message = sumWrong, Warning, fmt.Sprintf("%s = %s, not %s", arithmetic, Brief(due), total)
			a.add(finding)
		}
	}
	if sum.Kind == filing.SPLSR {
		due = exposure.Round(due, 2)
	}
	if limit := limitOf(sum); !exposure.Within(due, limit) && !(sum.Kind == filing.SARSum && hasSPLSR) {
		finding.Rule, finding.Severity = sumExceeded, Error
		if total != nil && total.Linear() > limit {
			finding.Reported, finding.Expected = "passes", "fails"
		}
		finding.Message = fmt.Sprintf("simultaneous transmission is over its limit: %s = %s > %s", arithmetic, Brief(due), Brief(limit))
		if admitsFailure(&sum.Entry) {
			finding.Rule, finding.Severity, finding.Clause = verdictTestRequired, Warning, cmp.Or(finding.Clause, clauseSimultaneous)
			finding.Reported, finding.Expected = "", ""
		}
		a.add(finding)
	}
	return due
}

// limitOf goes by the exposure claimed, unless the sum is held to the limit of the other.
func limitOf(sum *filing.Sum) float64 {
	limitFor := func(t exposure.Tissue) float64 {
		return [...]float64{filing.RatioSum: 1, filing.SARSum: float64(t.SARLimit()),
			filing.ValueSum: float64(t.SARLimit()) * t.SARDivisor(), filing.SPLSR: t.SPLSRLimit()}[sum.Kind]
	}
	tissue, stated := exposure.Body, statedLimit(sum)
	if claim := sum.Find(filing.Tissue); claim != nil && stated != limitFor(exposure.Body) {
		tissue = exposure.Tissue(claim.Value)
	} else if stated == limitFor(exposure.Extremity) {
		tissue = exposure.Extremity
	}
	return limitFor(tissue)
}
