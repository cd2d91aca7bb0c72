package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// term is a figure of a row that a sum may quote, with its true value.
type term struct {
	printed, due float64
	kind         filing.SumKind
	under        method.Jurisdiction
	// row is an index into the rows, or NoRow for a reading.
	row int32
}

func (e *evaluation) recordTerm(printed, due float64, kind filing.SumKind) {
	t := term{printed: printed, due: due, kind: kind, row: e.index}
	if e.Method != nil {
		t.under = e.Method.Jurisdiction
	}
	e.out.terms = append(e.out.terms, t)
}

// recordTerms keeps the figures of a row that a sum may quote.
func (e *evaluation) recordTerms() {
	if len(e.auditor.Sums) == 0 || !Known(e.Share()) {
		return
	}
	if result := e.first[filing.Result]; result != nil {
		e.recordTerm(result.Value, e.Value, filing.ValueSum)
	}
	// A density is its own ratio only under a limit of 1, which is why labs forget to divide.
	if density := e.first[filing.Density]; density != nil {
		e.recordTerm(density.Linear(), e.Share(), filing.RatioSum)
	}
	printed := e.ReportedShare
	if ratio := e.first[filing.Ratio]; ratio != nil {
		printed = ratio.Linear()
	} else if e.Method.Numeric() {
		return
	}
	// Under RSS-102 a lab may add the exposure ratio, or the plain share of the limit, which is stricter.
	if share := e.shareInSum(); e.Method == method.RSS102SAR {
		e.recordTerm(share, share, filing.RatioSum)
		e.recordTerm(printed, share, filing.RatioSum)
	} else if Known(printed) {
		e.recordTerm(printed, e.Share(), filing.RatioSum)
	}
}

// shareInSum is the part of the limit that a row takes up beside other sources, or Unknown if its procedure gives it none.
func (r *Row) shareInSum() float64 {
	switch {
	case r.Method.Family == filing.D01 && r.Frequency < exposure.StepALowest:
		return Unknown
	case r.Method.Family == filing.D01:
		return float64(exposure.EstimatedSAR(r.Power, r.Distance, r.Frequency, r.Tissue) / r.Tissue.SARLimit())
	case r.Method.Anywhere():
		return r.shareByOtherRoute()
	case r.Method == method.RSS102SAR:
		return exposure.RSS102ExposureRatio(r.Share(), r.Frequency)
	}
	return r.Share()
}

// shareByOtherRoute is the least term that a source under 1 mW can have in a (ii)(B) sum, which has no P / 1 mW.
func (r *Row) shareByOtherRoute() float64 {
	least, in := Unknown, r.Inputs
	if !Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	for _, m := range method.All() {
		isOther := m.Jurisdiction == method.FCC && !m.Anywhere() && (m.IsRoute() || m.FarField())
		if share := m.Assess(in).Share(); isOther && m.Admits(in) && !(share >= least) {
			least = share
		}
	}
	return least
}

// checkEstimate holds an estimated SAR to the formula of the filing's own procedure.
func (e *evaluation) checkEstimate() {
	estimate := e.first[filing.EstimatedSAR]
	if estimate == nil || !Known(e.Power) || !Known(e.Frequency) || !Known(e.Distance) {
		return
	}
	accepted, clause, caveat := e.estimates()
	if len(accepted) == 0 {
		e.recordTerm(estimate.Linear(), estimate.Linear(), filing.SARSum)
		return
	}
	due, result := accepted[0], e.first[filing.Result]
	if i := slices.IndexFunc(accepted, func(sar float64) bool { return estimate.ShowsAbout(sar, 0.01) }); i >= 0 {
		due = accepted[i]
	} else if result == nil || !estimate.ShowsAbout(result.Value/e.Tissue.SARDivisor(), 0.01) {
		expected := inTermsOf(estimate, due)
		e.report(Finding{Rule: sumWrong, Severity: Warning, Place: estimate.Place, Clause: clause, Reported: estimate.String(), Expected: expected, unverified: caveat != "",
			Message: fmt.Sprintf("the estimated SAR of %s at %s is %s, not %s%s", digits.MW(e.Power), digits.MM(e.Distance), expected, estimate, caveat)})
	}
	e.recordTerm(estimate.Linear(), due, filing.SARSum)
}

// estimates are the SARs that a lab may rightly estimate for the entry, the usual one first. A reading goes by the filing's rows.
func (e *evaluation) estimates() (accepted []float64, clause, caveat string) {
	m := e.Method
	if m == nil && len(e.auditor.rows) > 0 {
		m = e.auditor.rows[0].Method
	}
	switch {
	case m == method.RSS102SAR:
		clause = clauseCanadianSum
	case m != nil && m.IsRoute():
		m, clause = method.SARBased, clauseD04Sum
	case e.Frequency < exposure.StepALowest:
		return nil, "", ""
	default:
		// 4.3.2 b) does not say whether the power is rounded.
		from := func(power exposure.Milliwatts) float64 {
			return float64(exposure.EstimatedSAR(power, e.Distance, e.Frequency, e.Tissue))
		}
		return []float64{from(e.Power), from(exposure.RoundPower(e.Power)), exposure.StepAValue(e.Power, e.Distance, e.Frequency) / e.Tissue.SARDivisor()}, clauseSimultaneous, ""
	}
	if !m.Covers(e.Inputs) {
		return nil, "", ""
	}
	share := m.Assess(e.Inputs).Share()
	return []float64{share * float64(e.Tissue.SARAtThreshold()), share * float64(e.Tissue.SARLimit())}, clause, " (in proportion to its share of the threshold; the factor is unverified)"
}

// quotedTerms are the rows' figures of a kind that a sum's term may be a copy of, the closest to it first.
func (a *auditor) quotedTerms(quoted *filing.Fact, kind filing.SumKind, under method.Jurisdiction) []term {
	if kind == filing.SPLSR {
		kind = filing.SARSum
	}
	low, high := quoted.Range()
	at, _ := slices.BinarySearchFunc(a.terms, low, func(t term, value float64) int { return cmp.Compare(t.printed, value) })
	var terms []term
	for _, t := range a.terms[at:min(at+longestRun, len(a.terms))] {
		if t.printed <= high && t.kind == kind && t.under == under {
			terms = append(terms, t)
		}
	}
	slices.SortStableFunc(terms, func(s, t term) int {
		return cmp.Compare(math.Abs(s.due-quoted.Linear()), math.Abs(t.due-quoted.Linear()))
	})
	return terms
}

// unquotedTerm takes a term that no row prints as it stands, unless it is an estimated SAR lower than any row gives.
func (a *auditor) unquotedTerm(t *filing.Fact) float64 {
	if t.Role != filing.EstimatedSAR {
		return t.Linear()
	}
	least, source := math.Inf(1), NoRow
	for i := range a.rows[:min(len(a.rows), longestRun)] {
		if row := &a.rows[i]; row.Method.Cited == filing.D01 && row.Frequency >= exposure.StepALowest && row.Outcome != Undecided {
			if sar := float64(exposure.EstimatedSAR(min(row.Power, exposure.RoundPower(row.Power)), row.Distance, row.Frequency, row.Tissue)); sar < least {
				least, source = sar, i
			}
		}
	}
	if _, high := t.Span(); !Known(least) || high >= least*0.98 {
		return t.Linear()
	}
	a.add(Finding{Rule: sumWrong, Severity: Warning, Place: t.Place, Row: NoRow, Clause: clauseSimultaneous, Reported: t.String(), Expected: inTermsOf(t, least), Premises: a.premisesOfRows(source),
		Message: fmt.Sprintf("the estimated SAR of %s is less than any evaluation gives; the least is %s", t, inTermsOf(t, least))})
	return least
}
