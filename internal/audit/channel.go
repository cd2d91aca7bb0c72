package audit

import (
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/parallel"
)

const clauseChannelPlan = "the technology's channel plan"

var (
	channelPosition = register(Rule{
		ID: "channel/position", Grading: always(Warning), Clause: clauseChannelPlan, RestsOn: onFrequency,
		Summary:    "Low, Middle or High contradicts the frequency.",
		Example:    "2480 MHz is labelled Middle, but is the highest Bluetooth channel.",
		Correction: "Correct the channel's label or its frequency.",
	})
	channelNumber = register(Rule{
		ID: "channel/number", Grading: always(Warning), Clause: clauseChannelPlan, RestsOn: onFrequency,
		Summary:    "The channel number contradicts the frequency, in every numbering that fits the rest of the table.",
		Example:    "Wi-Fi channel 10 is printed at 2437 MHz, which is channel 6.",
		Correction: "Correct the channel's number or its frequency.",
	})
	channelOffPlan = register(Rule{
		ID: "channel/off-plan", Grading: always(Warning), Clause: clauseChannelPlan, RestsOn: onFrequency,
		Summary:    "The frequency is no channel of the technology named, or lies outside the cellular band named. A band's name or edge claims no channel.",
		Example:    "802.11a is evaluated at 5205 MHz; the nearest channel is 5200 MHz.",
		Correction: "Correct the frequency.",
	})
	channelConflict = register(Rule{
		ID: "channel/conflict", Grading: always(Warning), Clause: ofMethod, RestsOn: onFrequency,
		Summary:    "A calculation restates one measurement under a different frequency.",
		Example:    "3.03 mW is measured at 2440 MHz and evaluated at 2441 MHz.",
		Correction: "Use the same frequency in the measurement and the calculation.",
	})
	channelWorstSkipped = register(Rule{
		ID: "channel/worst-skipped", Grading: grading("warning; error if it fails", Warning, Error), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "A listed mode or channel gives a higher value than any evaluated, or a stated band, or its top, is never evaluated and would fail.",
		Example:    "Only 802.11a at 2 mW is evaluated, while 802.11ac is listed at 4 mW.",
		Correction: "Evaluate the worst-case mode and channel.",
	})
)

func init() {
	channelOffPlan.onFiling((*auditor).checkChannels)
	channelOffPlan.onRow(declaring, filing.Frequencies, (*evaluation).checkCellularBand)
	channelPosition.sharesCheckOf = channelOffPlan
	channelNumber.sharesCheckOf = channelOffPlan
	channelConflict.sharesCheckOf = channelOffPlan
	channelWorstSkipped.onFiling((*auditor).checkReadings)
	channelWorstSkipped.onFiling((*auditor).checkBandTops)
}

// channel is an entry's claim about where in the spectrum it is.
type channel struct {
	entry                               *filing.Entry
	row                                 int32
	frequency, number, position, listed *filing.Fact
	mhz                                 exposure.MHz
	*placing
}

// channelOf finds the first fact in each of its roles, in one pass from the end.
func channelOf(entry *filing.Entry, row int32) channel {
	c := channel{entry: entry, row: row}
	for i := len(entry.Facts) - 1; i >= 0; i-- {
		switch fact := &entry.Facts[i]; fact.Role {
		case filing.Frequency:
			c.frequency = fact
		case filing.Channel:
			c.number = fact
		case filing.Position:
			c.position = fact
		case filing.MeasuredAt:
			c.listed = fact
		}
	}
	return c
}

// placing is where a frequency falls in the plans of a technology.
type placing struct {
	plans []*exposure.Plan
	// nearest is the closest channel of any of them.
	nearest exposure.MHz
}

type placingKey struct {
	radio    exposure.Radio
	mhz      exposure.MHz
	sounding bool
}

// placingKeyOf leaves out the radio of an entry that is held to no plan.
func placingKeyOf(entry *filing.Entry, f exposure.MHz) placingKey {
	if entry.UnknownPlan {
		return placingKey{mhz: f}
	}
	return placingKey{entry.Scope.Radio, f, entry.Scope.Modes&filing.Sounding != 0}
}

// plans are those whose band holds the frequency.
func (key placingKey) plans() []*exposure.Plan {
	if key.sounding && exposure.ChannelSounding.Band.Holds(key.mhz) {
		return []*exposure.Plan{exposure.ChannelSounding}
	}
	// Labs also write plain "802.15.4" for its amendment g, which alone has channels between whole megahertz.
	if sun := exposure.PlansFor(exposure.WiSUN, key.mhz); key.radio&exposure.IEEE802154 != 0 && len(sun) > 0 && hasFraction(key.mhz) {
		return sun
	}
	return exposure.PlansFor(key.radio, key.mhz)
}

func placingOf(key placingKey) *placing {
	p := &placing{plans: key.plans()}
	// Just over the top of its band, a frequency is still meant as one of the band's channels.
	if len(p.plans) == 0 {
		p.plans = placingKey{key.radio, key.mhz * 0.995, key.sounding}.plans()
	}
	// With a technology that has no plan among those named, any frequency may be right.
	if key.radio&exposure.Unplanned != 0 {
		p.plans = nil
	}
	for i, plan := range p.plans {
		if centre := plan.Nearest(key.mhz); i == 0 || math.Abs(float64(centre-key.mhz)) < math.Abs(float64(p.nearest-key.mhz)) {
			p.nearest = centre
		}
	}
	return p
}

func (a *auditor) checkChannels() {
	a.take(parallel.Each(parallel.Cuts(len(a.Evaluations)), func(from, to int) ledger {
		share := *a
		share.ledger = ledger{}
		share.checkRuns(a.Evaluations[from:to], func(i int) int32 { return int32(from + i) })
		return share.ledger
	})...)
	a.checkRuns(a.Readings, func(int) int32 { return NoRow })
}

// checkRuns goes through each run of entries that share a table and a technology.
func (a *auditor) checkRuns(entries []filing.Entry, rowOf func(int) int32) {
	placings := map[placingKey]*placing{}
	var run []channel
	for i := range entries {
		c := channelOf(&entries[i], rowOf(i))
		if c.frequency == nil || !c.frequency.Sensible() {
			continue
		}
		c.mhz = c.frequency.MHz()
		key := placingKeyOf(c.entry, c.mhz)
		if c.placing = placings[key]; c.placing == nil {
			c.placing = placingOf(key)
			placings[key] = c.placing
		}
		if len(run) > 0 && !run[0].runsOnTo(c, len(run)) {
			a.checkRun(run)
			run = run[:0]
		}
		if !a.checkConflict(c) && !a.checkOnPlan(c) && !a.checkWidth(c) && (c.number != nil || c.position != nil) {
			run = append(run, c)
		}
	}
	a.checkRun(run)
}

// longestRun is enough rows to tell a table's numbering.
const longestRun = 256

func (c channel) runsOnTo(next channel, length int) bool {
	return length < longestRun && c.entry.Group == next.entry.Group && c.entry.Scope.Radio == next.entry.Scope.Radio &&
		c.entry.Scope.Band == next.entry.Scope.Band && (c.sharesNumberingWith(next) || c.entry.Label == next.entry.Label)
}

// sharesNumberingWith reports whether two modes of one radio must be numbered alike. "Bluetooth" rows
// may be BR/EDR, LE or Channel Sounding, and each rate of Wi-SUN has its own spacing.
func (c channel) sharesNumberingWith(next channel) bool {
	return len(c.plans) < 2 && c.entry.Scope.Radio != exposure.WiSUN && (c.entry.Scope.Modes^next.entry.Scope.Modes)&filing.Sounding == 0
}

func (a *auditor) checkRun(run []channel) {
	a.checkUWBNumbers(run)
	a.checkNumbers(run)
	for len(run) > 0 {
		end := 1
		for end < len(run) && run[end].entry.Label == run[0].entry.Label {
			end++
		}
		a.checkPositions(run[:end])
		run = run[end:]
	}
}

func (a *auditor) flagChannel(rule *Rule, c channel, at *filing.Fact, expected, message string) {
	f := Finding{Rule: rule, Severity: Warning, Place: at.Place, Row: c.row, Reported: at.String(), Expected: expected, Message: message}
	if c.row == NoRow {
		f.Premises = []filing.Premise{premiseOf(c.frequency)}
	}
	a.add(f)
}

// checkConflict lets a lab carry its highest power to the top of the band, which is on the safe side.
func (a *auditor) checkConflict(c channel) bool {
	listed := c.listed
	if listed == nil || c.row == NoRow || listed.Agrees(c.frequency) && c.frequency.Unit == filing.GHz && c.frequency.Decimals < 3 && c.mhz >= listed.MHz() {
		return false
	}
	isTop := exposure.IsLandmark(c.mhz) || len(c.plans) > 0 && c.plans[0].SubBand(c.mhz).High == c.mhz ||
		len(a.Readings) > 0 && slices.ContainsFunc(a.Readings[:min(len(a.Readings), longestRun)], func(r filing.Entry) bool { return r.Frequency() == c.mhz }) &&
			!slices.ContainsFunc(a.frequencies, func(f exposure.MHz) bool { return f > c.mhz && filing.BandOf(f) == filing.BandOf(c.mhz) })
	if isTop && c.mhz > listed.MHz() {
		return false
	}
	a.add(Finding{Rule: channelConflict, Severity: Warning, Place: c.frequency.Place, Row: c.row, Clause: a.rows[c.row].Method.Clause,
		Reported: digits.MHz(c.mhz), Expected: digits.MHz(listed.MHz()),
		Message: fmt.Sprintf("this power is evaluated at %s, but the table of measurements lists it at %s", digits.MHz(c.mhz), digits.MHz(listed.MHz()))})
	return true
}

// roundsNearest reports whether the frequency is a channel's, printed to fewer digits: 2.44 GHz for 2441 MHz, or 1922 MHz for 1921.536.
func (c channel) roundsNearest() bool {
	isCoarse := c.frequency.Unit == filing.GHz && c.frequency.Decimals < 3
	return (isCoarse || hasFraction(c.nearest)) && c.frequency.Shows(float64(c.nearest))
}

func hasFraction(f exposure.MHz) bool { return float64(f) != math.Trunc(float64(f)) }

// checkWidth reports whether a Wi-Fi mode that has no 240 MHz channel stands at the centre of that channel.
func (a *auditor) checkWidth(c channel) bool {
	const earlier = filing.Dot11a | filing.Dot11n | filing.Dot11ac | filing.Dot11ax
	const narrower = filing.Width20 | filing.Width40 | filing.Width80 | filing.Width160
	modes := c.entry.Scope.Modes
	mayBe240 := modes&filing.Width240 != 0 || modes&narrower == 0 && (modes&earlier == 0 || modes&filing.Dot11be != 0)
	if len(c.plans) == 0 || c.mhz != exposure.Centre240 || mayBe240 {
		return false
	}
	a.flagChannel(channelOffPlan, c, c.frequency, "", digits.MHz(c.mhz)+" is no channel of this mode; it is the centre of the 240 MHz channel of 802.11be")
	return true
}

// checkOnPlan reports whether the frequency is off its technology's plan.
func (a *auditor) checkOnPlan(c channel) bool {
	if len(c.plans) == 0 || c.nearest == c.mhz || exposure.IsLandmark(c.mhz) || c.roundsNearest() {
		return false
	}
	// The middle of a stated band is a figure of the lab's, and no channel.
	if low, high := c.entry.Find(filing.BandLow), c.entry.Find(filing.BandHigh); low != nil && high != nil && c.mhz == (low.MHz()+high.MHz())/2 {
		return false
	}
	a.flagChannel(channelOffPlan, c, c.frequency, digits.MHz(c.nearest),
		fmt.Sprintf("%s is no %s channel; the nearest is %s", digits.MHz(c.mhz), c.plans[0].Name, digits.MHz(c.nearest)))
	return true
}
