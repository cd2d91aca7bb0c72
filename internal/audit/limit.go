package audit

import (
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	limitWrong = register(Rule{
		ID: "limit/wrong", Grading: ifUnderstated, Clause: ofMethod,
		Summary:    "The limit or threshold is not the one for that frequency, distance or exposure.",
		Example:    "915 MHz is held to 1.0 mW/cm²; the limit is 0.61 mW/cm².",
		Correction: "Use the limit that applies, and review the verdict.",
	})
	limitApproximate = register(Rule{
		ID: "limit/approximate", Grading: "note; warning if the verdict turns on it", Clause: ofMethod,
		Summary:    "A rounded table entry, over 2% above the true threshold, is quoted as the limit.",
		Example:    "10 mW is quoted for 2450 MHz and 5 mm, where 10 mW gives 3.1.",
		Correction: "Decide by the formula; the published table is approximate.",
	})
)

// harmlessRounding is how far a threshold may be rounded up unremarked.
const harmlessRounding = 0.02

func (e *evaluation) checkNumericLimit() {
	limit := e.first[filing.Limit]
	if limit == nil || slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool { return f.Role == filing.Limit && f.Value == e.Limit }) {
		return
	}
	// Labs also head a column of power thresholds "Limit".
	if as := (filing.Fact{Meaning: filing.Meaning{Unit: filing.MW}, Value: limit.Value, Decimals: limit.Decimals}); Known(e.Frequency) &&
		(e.isThreshold(e.Method, e.Inputs, &as) || e.Method.isTableEntry(e.Inputs, &as)) && limit.Value != exposure.Extremity.NumericLimit() {
		e.flag(limitWrong, Warning, limit, e.LimitText(), fmt.Sprintf("%s is the threshold in mW; the result must be held to %s", limit, e.LimitText()))
		return
	}
	e.flag(limitWrong, warningIf(limit.Value > e.Limit), limit, e.LimitText(),
		fmt.Sprintf("the limit for %s exposure is %s, not %s", e.Tissue, e.LimitText(), limit))
}

// isThreshold reports whether a printed figure is the method's threshold, for any frequency that the entry states.
func (e *evaluation) isThreshold(m *Method, in Inputs, printed *filing.Fact) bool {
	frequencies := []exposure.MHz{in.Frequency}
	if low, high := e.first[filing.BandLow], e.first[filing.BandHigh]; low != nil && high != nil {
		frequencies = append(frequencies, low.MHz(), high.MHz(), (low.MHz()+high.MHz())/2)
	}
	for _, in.Frequency = range frequencies {
		for _, threshold := range m.thresholds(in) {
			if showsAbout(printed, threshold, harmlessShare) || cutShort(printed, threshold) {
				return true
			}
		}
	}
	return false
}

// cutShort reports whether a figure is a limit with its last digits dropped or set to zero, as 0.60 is of 0.611.
func cutShort(printed *filing.Fact, limit float64) bool {
	if printed.Unit.Logarithmic() {
		return false
	}
	for decimals := int(printed.Decimals) - 1; decimals >= int(printed.Decimals)-3; decimals-- {
		if cut := exposure.Truncate(limit/printed.Unit.Scale(), decimals); cut == printed.Value && near(printed.Linear(), limit, 0.1) {
			return true
		}
	}
	return false
}

// isTableEntry reports whether a figure is in the published table, in a row or column next to the entry's.
func (m *Method) isTableEntry(in Inputs, printed *filing.Fact) bool {
	above, _ := slices.BinarySearch(m.tableFrequencies, in.Frequency)
	for _, frequency := range m.tableFrequencies[max(above-1, 0):min(above+1, len(m.tableFrequencies))] {
		for _, distance := range [...]exposure.Millimetres{in.Distance, exposure.Millimetres(5 * math.Floor(float64(in.Distance)/5))} {
			entry := exposure.Round(m.thresholds(Inputs{Frequency: frequency, Distance: distance})[0], 0) * in.Tissue.Factor()
			if m.ID == StepB { // whose distance term does not grow for an extremity
				entry = exposure.Round(m.thresholds(Inputs{Frequency: frequency, Distance: distance, Tissue: in.Tissue})[0], 0)
			}
			// The nearer row is the one to quote; the other only if it is on the safe side.
			fair := near(float64(frequency), float64(in.Frequency), 0.12) || entry < m.thresholds(in)[0]
			if fair && (printed.Linear() == entry || printed.Decimals > 0 && printed.Shows(entry)) {
				return true
			}
		}
	}
	return false
}

// checkThresholds checks each power threshold that the entry prints or quotes.
func (e *evaluation) checkThresholds() {
	m := e.Method
	if !m.anywhere && (!Known(e.Frequency) || !Known(e.Distance)) || e.first[filing.Threshold] == nil {
		return
	}
	e.checkCompared()
	due := m.thresholds(e.Inputs)[0]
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
		case e.isThreshold(m, e.Inputs, printed) || m.isTableEntry(e.Inputs, printed):
			right = true
			if above && decides && e.comparedPower() > due || printed.Linear() > due*(1+harmlessRounding) {
				e.flag(limitApproximate, warningIf(decides), printed, expected,
					fmt.Sprintf("%s is a rounded figure; the threshold at %s and %s is %s", printed, megahertz(e.Frequency), millimetres(e.Distance), expected))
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
	message := fmt.Sprintf("the threshold at %s and %s is %s, not %s", megahertz(e.Frequency), millimetres(e.Distance), expected, printed)
	if e.Method.anywhere {
		return fmt.Sprintf("the threshold is %s, not %s", expected, printed)
	}
	if e.isThreshold(e.Method, otherTissue, printed) {
		return message + ", which is that for " + otherTissue.Tissue.String() + " exposure"
	}
	in := e.Inputs
	for _, in.Frequency = range e.auditor.frequencies {
		if printed.Shows(e.Method.thresholds(in)[0]) {
			return message + ", which is that for " + megahertz(in.Frequency)
		}
	}
	return message
}

func (e *evaluation) checkDensityLimit() {
	printed := e.first[filing.DensityLimit]
	if printed == nil || !Known(e.Frequency) {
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
			(cutShort(fact, e.Limit) || fact.Shows(e.Limit) && (fact.Linear() <= e.Limit || fact.Decimals > 0) ||
				fact.Linear() >= e.Limit && fact.Linear() <= max(e.Limit*(1+harmlessRounding), atTop)) {
			return
		}
	}
	expected := inTermsOf(printed, e.Limit)
	e.flag(limitWrong, warningIf(printed.Linear() > e.Limit), printed, expected,
		fmt.Sprintf("the %s limit at %s is %s, not %s", e.Population, megahertz(e.Frequency), expected, printed))
}
