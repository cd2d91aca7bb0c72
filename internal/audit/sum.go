package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/method"
)

var (
	sumWrong = register(Rule{
		ID: "sum/wrong", Grading: always(Warning), Clause: ofSum, RestsOn: onTerms,
		Summary:    "A simultaneous-transmission sum, estimated SAR or SPLSR does not follow from its terms, repeats one, has a P / 1 mW term, or is lower than the evaluations give; or a result takes one transmit chain of several.",
		Example:    "0.168 + 0.377 + 1.15 is printed as 1.527; it is 1.695.",
		Correction: "Recalculate with every transmitter that can be on at the same time.",
	})
	sumExceeded = register(Rule{
		ID: "sum/exceeded", Grading: grading("error; warning under RSS-102, whose rule for sums is unverified", Error, Warning), Clause: ofSum, RestsOn: onTerms,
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

// printedSum is one of the filing's sums, recomputed.
type printedSum struct {
	filing.Sum
	under method.Jurisdiction
	// values are the true ones of its terms, and rows the rows that they quote, or NoRow.
	values []float64
	rows   []int32
	// due is its true value.
	due                float64
	arithmetic, clause string
	outcome            Outcome
}

// Sum is a simultaneous-transmission sum of the filing, recomputed.
type Sum struct {
	Label string
	Place grid.Place
	// Reported is the lab's total as printed, or empty.
	Reported     string
	Value, Limit float64
	Outcome      Outcome
	// Working is the strict arithmetic, such as "0.2 + 0.35 = 0.55 ≤ 1".
	Working string
	Clause  string
	// Rows are the indexes of the rows that its terms quote, and Premises those rows'.
	Rows     []int32
	Premises []filing.Premise
}

// Share is the sum as a fraction of its limit.
func (s *Sum) Share() float64 { return s.Value / s.Limit }

func (a *auditor) recomputedSums() []Sum {
	var sums []Sum
	for _, s := range a.sums {
		sum := Sum{Label: s.Label, Place: s.Place, Value: s.due, Limit: a.limitOf(s), Clause: s.clause, Outcome: s.outcome}
		if total := s.Find(filing.Total); total != nil {
			sum.Reported = total.Digits()
		}
		if sum.Outcome != Undecided {
			comparison := " ≤ "
			if !exposure.Within(sum.Value, sum.Limit) {
				comparison = " > "
			}
			sum.Working = s.arithmetic + " = " + Brief(sum.Value) + comparison + Brief(sum.Limit)
		}
		sum.Rows = slices.DeleteFunc(slices.Clone(s.rows), func(row int32) bool { return row == NoRow })
		sum.Premises = a.premisesOfTerms(s)
		sums = append(sums, sum)
	}
	return sums
}

func (a *auditor) checkSums() {
	slices.SortFunc(a.terms, func(s, t term) int { return cmp.Or(cmp.Compare(s.printed, t.printed), cmp.Compare(s.row, t.row)) })
	for _, sum := range a.Sums {
		s := &printedSum{Sum: sum}
		s.under = a.jurisdictionOf(s)
		s.Kind = a.kindOf(s)
		a.keepWorstTerms(s)
		a.resolveTerms(s)
		a.checkSum(s)
		a.checkLimitOfRatios(s)
		a.sums = append(a.sums, s)
	}
}

// quotes counts the terms of a sum that are figures of a kind in one jurisdiction's rows.
func (a *auditor) quotes(s *printedSum, kind filing.SumKind, under method.Jurisdiction) (n int) {
	for i := range s.Terms {
		n += min(len(a.quotedTerms(&s.Terms[i], kind, under)), 1)
	}
	return n
}

// jurisdictionOf tells a sum by its heading, or else by the rows that it quotes.
func (a *auditor) jurisdictionOf(s *printedSum) method.Jurisdiction {
	if len(a.worstUnder(method.ISED)) > 0 && (s.Hint&filing.RSS102 != 0 || a.quotes(s, s.Kind, method.ISED) > a.quotes(s, s.Kind, method.FCC)) {
		return method.ISED
	}
	return a.homeJurisdiction()
}

// kindOf tells a sum of bare figures by its limit, or else by the rows that it quotes.
func (a *auditor) kindOf(s *printedSum) filing.SumKind {
	switch limit := s.statedLimit(); {
	case s.Kind == filing.SPLSR:
	case limit == 1, len(s.Terms) > 0 && s.Terms[0].Unit != filing.WPerKg && a.isAllFarField() && a.quotes(s, filing.RatioSum, s.under) == len(s.Terms):
		return filing.RatioSum
	case slices.Contains(sarLimits, limit):
		return filing.SARSum
	case exposure.IsNumericLimit(limit):
		return filing.ValueSum
	case s.Kind != filing.RatioSum || a.quotes(s, filing.RatioSum, s.under) > 0:
	case a.quotes(s, filing.SARSum, s.under) > 0:
		return filing.SARSum
	case a.quotes(s, filing.ValueSum, s.under) > 0:
		return filing.ValueSum
	}
	return s.Kind
}

// resolveTerms finds the true value of each term, and reports those that may not be in the sum.
func (a *auditor) resolveTerms(s *printedSum) {
	for i := range s.Terms {
		quoted := a.quotedTerms(&s.Terms[i], s.Kind, s.under)
		if len(quoted) == 0 {
			s.values, s.rows = append(s.values, a.unquotedTerm(&s.Terms[i])), append(s.rows, NoRow)
			continue
		}
		// Equal terms are of different rows, if there are any.
		t := quoted[max(slices.IndexFunc(quoted, func(t term) bool { return !slices.Contains(s.rows, t.row) }), 0)]
		s.values, s.rows = append(s.values, quoted[0].due), append(s.rows, t.row)
	}
	s.clause = a.clauseOfSum(s.Kind, s.under)
	a.checkRepeatedTerm(s)
	a.checkMilliwattTerms(s)
}

func (a *auditor) premisesOfTerms(s *printedSum) (premises []filing.Premise) {
	for _, row := range s.rows {
		premises = append(premises, a.premisesOfRows(int(row))...)
	}
	return premises
}

func (a *auditor) flagTerm(s *printedSum, i int, message string) {
	a.add(Finding{Rule: sumWrong, Severity: Warning, Place: s.Terms[i].Place, Row: NoRow, Clause: s.clause, Reported: s.Terms[i].Digits(), Message: message,
		Premises: a.premisesOfTerms(s)})
}

// checkRepeatedTerm finds a sum with a term for each radio, that quotes one row twice and another radio not at all.
func (a *auditor) checkRepeatedTerm(s *printedSum) {
	if s.Kind != filing.RatioSum && s.Kind != filing.SARSum || s.Scope != (filing.Scope{}) && !s.Scope.NamesSeveral() || slices.Contains(s.rows, NoRow) {
		return
	}
	radios := a.oneRowEach(a.worstUnder(s.under), s.Scope)
	left := slices.DeleteFunc(slices.Clone(radios), func(radio int) bool {
		return slices.ContainsFunc(s.rows, func(row int32) bool { return !a.Evaluations[row].Scope.Conflicts(a.Evaluations[radio].Scope) })
	})
	if len(radios) != len(s.Terms) || len(left) != 1 {
		return
	}
	omitted := &a.rows[left[0]]
	value := omitted.shareInSum()
	if s.Kind == filing.SARSum {
		value *= float64(omitted.Tissue.SARLimit())
	}
	for i, row := range s.rows {
		if slices.Contains(s.rows[:i], row) && Known(value) && !s.Terms[i].ShowsAbout(value, harmlessRounding) {
			a.flagTerm(s, i, fmt.Sprintf("the term of %s is added twice, and the %s of %s not at all", a.rows[row].Name(), Brief(value), omitted.Name()))
			s.values[i] = value
			return
		}
	}
}

// checkMilliwattTerms finds P / 1 mW beside the terms of other routes. It is harmless where a proper term would be no more.
func (a *auditor) checkMilliwattTerms(s *printedSum) {
	isMilliwatt := func(row int32) bool { return row != NoRow && a.rows[row].Method.Anywhere() }
	// With no other term, a total under 1 is one under 1 mW, which (ii)(A) exempts.
	if s.Kind != filing.RatioSum || !slices.ContainsFunc(s.rows, func(row int32) bool { return !isMilliwatt(row) }) && total(s.values) < 1 {
		return
	}
	for i, row := range s.rows {
		if !isMilliwatt(row) {
			continue
		}
		if proper := a.rows[row].shareInSum(); Known(proper) {
			s.values[i] = proper
		} else {
			a.flagTerm(s, i, "the 1 mW exemption gives no term of a sum, and no other route covers "+a.rows[row].Name()+"; it must be evaluated")
		}
	}
}

func total(values []float64) (sum float64) {
	for _, value := range values {
		sum += value
	}
	return sum
}

// rangeOfSum is the span in which the sum of some figures lies, given their printed digits.
func rangeOfSum(terms []filing.Fact) (low, high float64) {
	for i := range terms {
		termLow, termHigh := terms[i].Range()
		low, high = low+termLow, high+termHigh
	}
	return low, high
}

// checkSum holds the printed total to its terms, and the true one to its limit.
func (a *auditor) checkSum(s *printedSum) {
	low, high := rangeOfSum(s.Terms)
	texts := make([]string, len(s.Terms))
	for i := range s.Terms {
		texts[i] = Brief(s.values[i])
	}
	arithmetic, printed := strings.Join(texts, " + "), s.Find(filing.Total)
	if s.due = total(s.values); s.Kind == filing.SPLSR {
		distance := s.Find(filing.Distance)
		if distance == nil || distance.Value <= 0 {
			a.add(Finding{Rule: inputMissing, Severity: Warning, Place: s.Place, Row: NoRow, Clause: s.clause,
				Message: "no distance between the SAR peaks is stated, so the SPLSR cannot be checked"})
			return
		}
		ratio := func(sar float64) float64 { return exposure.SPLSR(exposure.SAR(max(sar, 0)), distance.Millimetres()) }
		low, high, s.due, arithmetic = ratio(low), ratio(high), ratio(s.due), fmt.Sprintf("(%s)^1.5 / %s", arithmetic, digits.MM(distance.Millimetres()))
	}
	finding := Finding{Place: s.Place, Row: NoRow, Expected: Brief(s.due), Clause: s.clause}
	if printed != nil {
		finding.Reported = printed.Digits()
		printedLow, printedHigh := printed.Span()
		if len(s.Terms) == 0 {
			s.due, arithmetic = printed.Linear(), "the total"
		} else if (printedHigh < low || printedLow > high) && !printed.Shows(s.due) {
			finding.Rule, finding.Severity, finding.Message = sumWrong, Warning, fmt.Sprintf("%s = %s, not %s", arithmetic, Brief(s.due), printed)
			a.add(finding)
		}
	}
	// A sum that is over its limit as printed rests on no row.
	if exposure.Within(low, a.limitOf(s)) {
		finding.Premises = a.premisesOfTerms(s)
	}
	a.checkSumLimit(s, finding, arithmetic)
}
