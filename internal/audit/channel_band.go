package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// widestSubBand is U-NII-2C.
const widestSubBand = 255

// checkBandTops carries each transmitter's worst row to the top of its bands, if the filing never goes there.
func (a *auditor) checkBandTops() {
	for _, i := range a.worst {
		entry, f := &a.Evaluations[i], a.rows[i].Frequency
		top := a.bandTop(entry, f)
		reachesTop := func(other filing.Entry) bool {
			return other.Frequency() == top && other.Scope.Radio == entry.Scope.Radio
		}
		if row, ok := a.failsAt(i, top); ok && !a.lists(reachesTop) {
			a.reportSkipped(&row, int32(i), fmt.Sprintf("the band reaches %s, which is never evaluated and would fail at this power: ", digits.MHz(top)))
		}
		for _, other := range a.bandsListedWith(f) {
			// A lab may evaluate several 5 GHz bands at the top of the last.
			inBand := func(e filing.Entry) bool {
				return filing.BandOf(e.Frequency()) == filing.BandOf(other.MHz()) && (e.Frequency() > other.MHz()-widestSubBand || filing.BandOf(f) != filing.BandOf(other.MHz()))
			}
			// The other band's power may be lower, so this is never an error.
			if row, ok := a.failsAt(i, other.MHz()); ok && !a.lists(inBand) && !a.declaresBandOf(other.MHz(), f) {
				a.add(Finding{Rule: channelWorstSkipped, Severity: Warning, Place: other.Place, Row: NoRow, Clause: row.Method.Clause, Expected: row.ValueText(),
					Premises: append(a.premisesOfRows(i), premiseOf(&other)), unverified: row.hasUnverifiedLimit(),
					Message: fmt.Sprintf("the band up to %s is never evaluated, and would fail at the power of %s: %s", digits.MHz(other.MHz()), a.rows[i].Name(), row.Working())})
			}
		}
	}
}

// declaresBandOf reports whether the description lists a radio in another band than a row's, which coverage/radio then speaks of.
func (a *auditor) declaresBandOf(top, evaluated exposure.MHz) bool {
	band := filing.BandOf(top)
	return band != filing.BandOf(evaluated) && slices.ContainsFunc(a.Device.Radios, func(r filing.Radio) bool { return r.Scope.Band == band && r.Scope.Radio != 0 })
}

// failsAt moves a row that passes to a higher frequency, and reports whether it then fails.
func (a *auditor) failsAt(i int, f exposure.MHz) (Row, bool) {
	row := a.rows[i]
	if row.Outcome != Passes || f <= row.Frequency {
		return row, false
	}
	row.Frequency = f
	row.Assessment = row.Method.Assess(row.Inputs)
	return row, row.Outcome == Fails && row.Method.Covers(row.Inputs)
}

// lists reports whether some evaluation or reading meets the test.
func (a *auditor) lists(test func(filing.Entry) bool) bool {
	return slices.ContainsFunc(a.Evaluations, test) || slices.ContainsFunc(a.Readings, test)
}

// bandTop is the highest channel that the text states for the entry's band, or else that of its plan, or 0.
func (a *auditor) bandTop(entry *filing.Entry, f exposure.MHz) exposure.MHz {
	if entry.Scope.Modes&filing.WideChannels != 0 {
		return 0
	}
	var top exposure.MHz
	if plans := placingKeyOf(entry, f).plans(); len(plans) > 0 && !plans[0].UsedInPart {
		top = plans[0].SubBand(f).High
	}
	for i, high := range a.Layout.Statements {
		if a.endsBandAround(i, f) && (top == 0 || high.MHz() < top) {
			return high.MHz()
		}
	}
	return top
}

// endsBandAround reports whether the text's i-th figure is the top of a band that holds f.
func (a *auditor) endsBandAround(i int, f exposure.MHz) bool {
	facts := a.Layout.Statements
	return i > 0 && facts[i].Role == filing.BandHigh && !exposure.IsLandmark(facts[i].MHz()) &&
		exposure.Span{Low: facts[i-1].MHz(), High: facts[i].MHz()}.Holds(f)
}

// bandsListedWith returns the top of each other band on or next to the first line that states the band of f.
func (a *auditor) bandsListedWith(f exposure.MHz) []filing.Fact {
	facts := a.Layout.Statements
	for i, own := range facts {
		if !a.endsBandAround(i, f) {
			continue
		}
		var tops []filing.Fact
		for _, other := range facts[max(i-longestRun, 0):min(i+longestRun, len(facts))] {
			band := filing.BandOf(other.MHz())
			if other.Role == filing.BandHigh && other.Place.Sheet == own.Place.Sheet && max(other.Place.Line-own.Place.Line, own.Place.Line-other.Place.Line) <= 1 && other.MHz() > f+widestSubBand {
				tops = append(slices.DeleteFunc(tops, func(top filing.Fact) bool { return filing.BandOf(top.MHz()) == band }), other)
			}
		}
		return tops
	}
	return nil
}
