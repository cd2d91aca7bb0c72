package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var (
	limitWrong = register(Rule{
		ID: "limit/wrong", Grading: ifUnderstated, Clause: ofMethod,
		Summary:    "The limit or threshold is not the one for that frequency, distance or exposure.",
		Example:    "915 MHz is held to 1.0 mW/cm²; the limit is 0.61 mW/cm².",
		Correction: "Use the limit that applies, and review the verdict.",
	})
	limitApproximate = register(Rule{
		ID: "limit/approximate", Grading: grading("note; warning if the verdict turns on it", Note, Warning), Clause: ofMethod,
		Summary:    "A rounded table entry, over 2% above the true threshold, is quoted as the limit.",
		Example:    "10 mW is quoted for 2450 MHz and 5 mm, where 10 mW gives 3.1.",
		Correction: "Decide by the formula; the published table is approximate.",
	})
)

func init() {
	limitWrong.onRow(reviewing, 1<<filing.Limit, (*evaluation).checkNumericLimit)
	limitWrong.onRow(reviewing, 1<<filing.Threshold, (*evaluation).checkThresholds)
	limitWrong.onRow(reviewing, 1<<filing.DensityLimit, (*evaluation).checkDensityLimit)
	limitApproximate.sharesCheckOf = limitWrong
}

// harmlessRounding is how far a threshold may be rounded up unremarked.
const harmlessRounding = 0.02

func (e *evaluation) checkNumericLimit() {
	limit := e.first[filing.Limit]
	if e.Method != method.StepA || limit.Value == e.Limit || slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool { return f.Role == filing.Limit && f.Value == e.Limit }) {
		return
	}
	// Labs also head a column of power thresholds "Limit".
	if as := (filing.Fact{Meaning: filing.Meaning{Unit: filing.MW}, Value: limit.Value, Decimals: limit.Decimals}); Known(e.Frequency) &&
		(e.isThreshold(e.Method, e.Inputs, &as) || e.Method.IsTableEntry(e.Inputs, &as)) && limit.Value != exposure.Extremity.NumericLimit() {
		e.flag(limitWrong, Warning, limit, e.LimitText(), fmt.Sprintf("%s is the threshold in mW; the result must be held to %s", limit, e.LimitText()))
		return
	}
	e.flag(limitWrong, warningIf(limit.Value > e.Limit), limit, e.LimitText(),
		fmt.Sprintf("the limit for %s exposure is %s, not %s", e.Tissue, e.LimitText(), limit))
}

func (e *evaluation) isThreshold(m *Method, in Inputs, printed *filing.Fact) bool {
	return m.IsThreshold(in, e.first.Band(), printed)
}

// isOfOtherRoute reports whether a threshold is that of a second route, printed beside the one taken.
func (e *evaluation) isOfOtherRoute(printed *filing.Fact) bool {
	routes := e.entry.Routes
	return routes&e.Method.Cited != 0 && slices.ContainsFunc(method.All(), func(m *Method) bool {
		return routes&m.Cited != 0 && (e.isThreshold(m, e.Inputs, printed) || m.IsTableEntry(e.Inputs, printed))
	})
}

// checkThresholds checks each power threshold that the entry prints or quotes.
func (e *evaluation) checkThresholds() {
	m := e.Method
	if !m.Anywhere() && (!Known(e.Frequency) || !Known(e.Distance)) || m.Thresholds == nil {
		return
	}
	due := m.Thresholds(e.Inputs)[0]
	other := e.Inputs
	other.Tissue = 1 - e.Tissue
	right := false
	for i := range e.entry.Facts {
		printed := &e.entry.Facts[i]
		if printed.Role != filing.Threshold {
			continue
		}
		expected, above := inTermsOf(printed, due), printed.Linear() > due
		decides := e.Outcome == Fails && exposure.Within(e.comparedPower(), printed.Linear())
		switch {
		case e.isThreshold(m, e.Inputs, printed) || m.IsTableEntry(e.Inputs, printed):
			right = true
			if above && decides && e.comparedPower() > due || printed.Linear() > due*(1+harmlessRounding) {
				e.flag(limitApproximate, warningIf(decides), printed, expected,
					fmt.Sprintf("%s is a rounded figure; the threshold at %s and %s is %s", printed, digits.MHz(e.Frequency), digits.MM(e.Distance), expected))
			}
		case printed.Marks&filing.Quoted != 0, right && e.isThreshold(m, other, printed), e.isOfOtherRoute(printed):
		case above && !decides && printed.Linear() < due*(1+harmlessRounding):
			e.flag(limitWrong, Note, printed, expected, e.wrongThreshold(printed, expected, other))
		default:
			e.flag(limitWrong, warningIf(above), printed, expected, e.wrongThreshold(printed, expected, other))
		}
	}
}

func (e *evaluation) wrongThreshold(printed *filing.Fact, expected string, otherTissue Inputs) string {
	message := fmt.Sprintf("the threshold at %s and %s is %s, not %s", digits.MHz(e.Frequency), digits.MM(e.Distance), expected, printed)
	if e.Method.Anywhere() {
		return fmt.Sprintf("the threshold is %s, not %s", expected, printed)
	}
	if e.isThreshold(e.Method, otherTissue, printed) {
		return message + ", which is that for " + otherTissue.Tissue.String() + " exposure"
	}
	in := e.Inputs
	for _, in.Frequency = range e.auditor.frequencies {
		if printed.Shows(e.Method.Thresholds(in)[0]) {
			return message + ", which is that for " + digits.MHz(in.Frequency)
		}
	}
	return message
}

func (e *evaluation) checkDensityLimit() {
	printed := e.first[filing.DensityLimit]
	if !e.Method.FarField() || !Known(e.Frequency) {
		return
	}
	highest := e.Frequency
	if top := e.first[filing.BandHigh]; top != nil {
		highest = top.MHz()
	}
	atTop := float64(exposure.MPELimit(highest, e.Population))
	decides := e.Outcome == Fails && e.Value <= printed.Linear()
	for i := range e.entry.Facts {
		fact := &e.entry.Facts[i]
		if fact.Role == filing.DensityLimit && !decides &&
			(method.IsCutShort(fact, e.Limit) || fact.Shows(e.Limit) && (fact.Linear() <= e.Limit || fact.Decimals > 0) ||
				fact.Linear() >= e.Limit && fact.Linear() <= max(e.Limit*(1+harmlessRounding), atTop)) {
			return
		}
	}
	expected := inTermsOf(printed, e.Limit)
	e.flag(limitWrong, warningIf(printed.Linear() > e.Limit), printed, expected,
		fmt.Sprintf("the %s limit at %s is %s, not %s", e.Population, digits.MHz(e.Frequency), expected, printed))
}
