package audit

import (
	"fmt"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// checkPositions checks the Low, Middle and High of one mode: against the plan, and else against each other.
func (a *auditor) checkPositions(mode []channel) {
	for i, c := range mode {
		if c.position == nil {
			continue
		}
		due, reason := c.positionInPlan()
		if due == 0 {
			due, reason = positionAmong(mode, i)
		}
		if due != 0 {
			expected := filing.Fact{Meaning: c.position.Meaning, Value: float64(due)}
			a.flagChannel(channelPosition, c, c.position, expected.String(), fmt.Sprintf("%s is labelled %s, but is %s", digits.MHz(c.mhz), c.position, reason))
		}
	}
}

var positionWords = [...]string{filing.Low: "lowest", filing.Middle: "middle", filing.High: "highest"}

// positionInPlan returns the position that the plan gives a channel whose label it contradicts, or 0.
func (c channel) positionInPlan() (due int, reason string) {
	if len(c.plans) == 0 || c.mhz != c.nearest || c.straddles() {
		return 0, ""
	}
	plan, label := c.plans[0], int(c.position.Value)
	span := plan.SubBand(c.mhz)
	share := float64((c.mhz - span.Low) / (span.High - span.Low))
	switch {
	case share <= 0:
		due = filing.Low
	case share >= 1:
		due = filing.High
	// Labs that test several sub-bands as one may call any inner channel low, middle or high.
	case len(plan.SubBands) > 0, plan.UsedInPart:
		return 0, ""
	case label == filing.Low && share > 0.45, label == filing.High && share < 0.55:
		return filing.Middle, "well inside the " + plan.Name + " band"
	}
	innerEdge := label == filing.Middle && c.mhz > plan.Usual.Low && c.mhz < plan.Usual.High
	if due == 0 || due == label || innerEdge || share > 1 && label == filing.High {
		return 0, ""
	}
	return due, "the " + positionWords[due] + " " + plan.Name + " channel" + c.subBandText(plan, span)
}

func (c channel) straddles() bool { return len(c.plans) > 0 && c.plans[0].Straddles(c.mhz) }

func (c channel) subBandText(plan *exposure.Plan, span exposure.Span) string {
	if len(plan.SubBands) == 0 {
		return ""
	}
	return fmt.Sprintf(" of %s–%s", digits.Exact(float64(span.Low)), digits.MHz(span.High))
}

// positionAmong judges the i-th label by the mode's other channels in its band. It
// needs all three of a set in view, in one place in the table.
func positionAmong(mode []channel, i int) (due int, reason string) {
	const setSize = 3
	if len(mode)%setSize != 0 {
		return 0, ""
	}
	c, below := mode[i], 0
	first := i - i%setSize
	for j, other := range mode[first : first+setSize] {
		switch {
		case other.position == nil || other.straddles() || !exposure.Near(float64(other.mhz), float64(c.mhz), 0.1) || other.mhz == c.mhz && first+j != i,
			len(c.plans) > 0 && c.plans[0].SubBand(c.mhz) != c.plans[0].SubBand(other.mhz):
			return 0, ""
		case other.mhz < c.mhz:
			below++
		}
	}
	// A column of one label, such as the "High" of a power setting, names no channels.
	if set := mode[first : first+setSize]; set[0].position.Value == set[1].position.Value && set[1].position.Value == set[2].position.Value {
		return 0, ""
	}
	if due = filing.Low + below; due == int(c.position.Value) {
		return 0, ""
	}
	return due, "the " + positionWords[due] + " of the three channels listed"
}
