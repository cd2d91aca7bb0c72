package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
)

// checkNumbers finds the numbering that fits most rows, and flags the rest.
func (a *auditor) checkNumbers(run []channel) {
	var best exposure.Numbering
	var bestPlan *exposure.Plan
	numbered, mostFitted, serial := 0, -1, true
	for _, c := range run {
		if c.isNumbered() {
			numbered++
			serial = serial && c.number.Value == float64(numbered)
		}
	}
	if numbered == 0 {
		return
	}
	for _, plan := range run[slices.IndexFunc(run, channel.isNumbered)].plans {
		for _, numbering := range plan.Numberings {
			fitted := 0
			for _, c := range run {
				if c.isNumbered() && c.fits(numbering) {
					fitted++
				}
			}
			if fitted == numbered {
				return
			}
			if fitted > mostFitted {
				best, bestPlan, mostFitted = numbering, plan, fitted
			}
		}
	}
	// Rows numbered 1, 2, 3 are counted, not named.
	if best == nil || serial && numbered > 2 {
		return
	}
	for _, c := range run {
		if !c.isNumbered() || c.fits(best) || !bestPlan.Band.Holds(c.mhz) {
			continue
		}
		message, expected := fmt.Sprintf("%s is not %s channel %s", digits.MHz(c.mhz), bestPlan.Name, c.number), ""
		if n := best.NumberOf(c.mhz); n >= 0 {
			expected = fmt.Sprint(n)
			message += "; it is channel " + expected
		}
		a.flagChannel(channelNumber, c, c.number, expected, message)
	}
}

// checkUWBNumbers holds a frequency to the whole width of its channel.
func (a *auditor) checkUWBNumbers(run []channel) {
	for _, c := range run {
		if c.entry.Scope.Radio != exposure.UWB || c.entry.UnknownPlan || c.number == nil {
			continue
		}
		span, known := exposure.UWBChannels[int(c.number.Value)]
		if low, high := c.frequency.Span(); known && (high < float64(span.Low) || low > float64(span.High)) {
			a.flagChannel(channelNumber, c, c.number, "", fmt.Sprintf("%s is not in UWB channel %s, which is %s–%s",
				digits.MHz(c.mhz), c.number, digits.Exact(float64(span.Low)), digits.MHz(span.High)))
		}
	}
}

func (c channel) isNumbered() bool { return c.number != nil && len(c.plans) > 0 && c.mhz == c.nearest }

func (c channel) fits(numbering exposure.Numbering) bool {
	return numbering(int(c.number.Value)) == c.mhz
}
