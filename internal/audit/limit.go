package audit

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var (
	limitWrong = register(Rule{
		ID: "limit/wrong", Grading: ifUnderstated, Clause: ofMethod, RestsOn: onPlacement,
		Summary:    "The limit or threshold is not the one for that frequency, distance, exposure or country, or a sum of ratios is held to another limit than 1. Most cells of RSS-102's SAR table are unverified, and a finding that rests on one says so.",
		Example:    "915 MHz is held to 1.0 mW/cm²; the limit is 0.61 mW/cm².",
		Correction: "Use the limit that applies, and review the verdict.",
	})
	limitApproximate = register(Rule{
		ID: "limit/approximate", Grading: grading("note; warning if the verdict turns on it", Note, Warning), Clause: ofMethod, RestsOn: onPlacement,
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
	if !e.Method.Numeric() || limit.Value == e.Limit || slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool { return f.Role == filing.Limit && f.Value == e.Limit }) {
		return
	}
	// Labs also head a column of power thresholds "Limit".
	if as := (filing.Fact{Meaning: filing.Meaning{Unit: filing.MW}, Value: limit.Value, Decimals: limit.Decimals}); Known(e.Frequency) &&
		e.isQuotable(e.Method, e.Inputs, &as) && limit.Value != exposure.Extremity.NumericLimit() {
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
		return routes&m.Cited != 0 && e.isQuotable(m, e.Inputs, printed)
	})
}

// checkThresholds checks each power threshold that the entry prints or quotes.
func (e *evaluation) checkThresholds() {
	m := e.Method
	if !m.CanPlace(e.Inputs) || m.Thresholds == nil {
		return
	}
	due := m.Thresholds(e.Inputs)[0]
	right := false
	for i := range e.entry.Facts {
		printed := &e.entry.Facts[i]
		if printed.Role != filing.Threshold {
			continue
		}
		expected, above := inTermsOf(printed, due), printed.Linear() > due
		decides := e.Outcome == Fails && exposure.Within(e.comparedPower(), printed.Linear())
		switch {
		case e.isQuotable(m, e.Inputs, printed):
			right = true
			if above && decides && e.comparedPower() > due || printed.Linear() > due*(1+harmlessRounding) {
				e.flag(limitApproximate, warningIf(decides), printed, expected,
					fmt.Sprintf("%s is a rounded figure; %s is %s", printed, e.thresholdName(), expected)+m.Caveats(e.Inputs))
			}
		case printed.Marks&filing.Quoted != 0, right && e.isThreshold(m, e.withOtherTissue(), printed), e.isOfOtherRoute(printed):
		case above && !decides && printed.Linear() < due*(1+harmlessRounding):
			e.flag(limitWrong, Note, printed, expected, e.wrongThreshold(printed, expected))
		default:
			e.flag(limitWrong, warningIf(above), printed, expected, e.wrongThreshold(printed, expected))
		}
	}
}

func (e *evaluation) thresholdName() string {
	switch {
	case e.Method.Anywhere():
		return "the threshold"
	case !e.Method.Operands.Has(filing.Distance):
		return "the threshold at " + digits.MHz(e.Frequency)
	}
	return "the threshold at " + digits.MHz(e.Frequency) + " and " + digits.MM(e.Distance)
}

func (e *evaluation) wrongThreshold(printed *filing.Fact, expected string) string {
	message := fmt.Sprintf("%s is %s, not %s", e.thresholdName(), expected, printed)
	if source := e.sourceOfThreshold(printed); source != "" {
		message += ", which is " + source
	}
	return message + e.Method.Caveats(e.Inputs)
}

// sourceOfThreshold says where a wrong threshold seems to come from, or is empty.
func (e *evaluation) sourceOfThreshold(printed *filing.Fact) string {
	m := e.Method
	if m.Anywhere() {
		return ""
	}
	if other := e.withOtherTissue(); e.isThreshold(m, other, printed) {
		return "that for " + other.Tissue.String() + " exposure"
	}
	if m.Jurisdiction == method.ISED {
		if source := e.sourceOfCanadianThreshold(printed); source != "" {
			return source
		}
	}
	in := e.Inputs
	for _, in.Frequency = range e.auditor.frequencies {
		if printed.Shows(m.Thresholds(in)[0]) {
			return "that for " + digits.MHz(in.Frequency)
		}
	}
	return ""
}

func (e *evaluation) withOtherTissue() Inputs {
	other := e.Inputs
	other.Tissue = exposure.Body + exposure.Extremity - e.Tissue
	return other
}

// isQuotable reports whether a figure is a method's threshold, or the entry of its table that stands for it.
func (e *evaluation) isQuotable(m *Method, in Inputs, printed *filing.Fact) bool {
	return e.isThreshold(m, in, printed) || m.IsTableEntry(in, printed)
}

func (e *evaluation) checkDensityLimit() {
	printed := e.first[filing.DensityLimit]
	if !e.Method.FarField() || !Known(e.Frequency) {
		return
	}
	atTop := e.limitAt(cmp.Or(e.first.Band().High, e.Frequency))
	decides := e.Outcome == Fails && e.Value <= printed.Linear()
	for i := range e.entry.Facts {
		fact := &e.entry.Facts[i]
		if fact.Role == filing.DensityLimit && (!decides || inTermsOf(fact, e.Limit) == fact.String()) &&
			(method.IsCutShort(fact, e.Limit) || fact.Shows(e.Limit) && (fact.Linear() <= e.Limit || fact.Decimals > 0) ||
				fact.Linear() >= e.Limit && fact.Linear() <= max(e.Limit*(1+harmlessRounding), atTop)) {
			return
		}
	}
	expected := inTermsOf(printed, e.Limit)
	message := fmt.Sprintf("the %s limit at %s is %s, not %s", e.Population, digits.MHz(e.Frequency), expected, printed)
	if e.Method.Jurisdiction == method.ISED && printed.ShowsAbout(method.MPE.Assess(e.Inputs).Limit, harmlessRounding) {
		message += ", which is the FCC's"
	}
	e.flag(limitWrong, warningIf(printed.Linear() > e.Limit), printed, expected, message+e.Method.Caveats(e.Inputs))
}

// limitAt is the limit of the entry's method at a frequency.
func (e *evaluation) limitAt(f exposure.MHz) float64 {
	in := e.Inputs
	in.Frequency = f
	return cmp.Or(e.Method, method.MPE).Assess(in).Limit
}
