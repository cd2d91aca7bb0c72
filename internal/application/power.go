package application

import (
	"cmp"
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// What may rightly lie between two papers' figures for one transmitter's power.
const (
	// rounding is for a figure that went from dBm to mW and back.
	rounding exposure.DB = 0.05
	// gsmFrame is a burst over its frame average, with one slot in eight.
	gsmFrame exposure.DB = 9.03
	// radiatedError is the usual uncertainty of a field strength, against a power measured at the terminal.
	radiatedError exposure.DB = 3
	// usualGain is the most that the antenna of a device is taken to have where no paper gives it.
	usualGain exposure.DB = 6
)

// crest is how far a radio's peak power may lie above its average.
func crest(radio exposure.Radio) exposure.DB {
	switch {
	case radio == exposure.BluetoothLE:
		return 3
	case radio != 0 && radio&^(exposure.Bluetooth|exposure.Proprietary) == 0 && radio != exposure.Proprietary:
		return 4
	}
	return 13
}

// comparePower sets a claim against the highest power of a radio's rows, on the claim's own plane.
func (a *Application) comparePower(g *gap, rows []Row) {
	c := g.claim
	rows = slices.DeleteFunc(rows, func(row Row) bool { return !exposure.Known(row.Power) })
	// A manual's EIRP, or a power that it stays under, is commonly another market's limit.
	isCeiling := c.Source == filing.Advertised && (c.Printed.Plane != filing.Conducted || c.Printed.Marks&filing.Bound != 0)
	if len(rows) == 0 || isCeiling {
		return
	}
	gain, hasGain := g.radio.highestGain()
	excess := func(row Row) exposure.DB {
		return exposure.Decibels(c.least() / row.on(c.Printed.Plane, row.beforeDuty(), gain))
	}
	row := slices.MinFunc(rows, func(r, s Row) int { return cmp.Compare(excess(r), excess(s)) })
	over := excess(row) - row.lastDigit()
	isConverted := row.isRadiated() != (c.Printed.Plane != filing.Conducted)
	isGuessed := isConverted && !hasGain && !row.hasGain()
	switch {
	case over <= 0 && isGuessed && row.isRadiated():
		return // the row's EIRP may be all gain
	case over <= 0:
		g.mark = Agrees
		return
	case slices.ContainsFunc(rows, func(r Row) bool { return excess(r)-r.lastDigit() <= g.explained(r, rows, isConverted, isGuessed) }):
		return
	}
	g.mark, g.evaluated = Disagrees, row.text(filing.Premise{Input: filing.PowerInput, Value: row.beforeDuty()})
	g.value = float64(row.Power) * c.Value / row.on(c.Printed.Plane, row.beforeDuty(), gain)
	if row.isFrameAverage() {
		g.value /= gsmFrame.Ratio()
	}
	g.rows = slices.DeleteFunc(rows, func(r Row) bool { return r.Power != row.Power || r.plane() != row.plane() })
	switch {
	case isGuessed:
		g.doubt = "one is conducted and the other radiated, and no paper gives the gain"
	case row.isAverage() && c.Detector != filing.AverageDetector:
		g.caveat = "part of the gap may be that between a peak and an average"
	case c.Detector == filing.PeakDetector && !row.isPeak() && over <= crest(g.radio.Radio) && crest(g.radio.Radio) > crest(exposure.Bluetooth):
		g.caveat = "if the evaluated power is an average, the report should say so"
	case c.Source == filing.Granted && over <= crest(g.radio.Radio) && g.radio.isTestedWithin(row):
		g.caveat = "the test report agrees with the evaluation, so the grant may list a peak"
	case c.Printed.Plane == filing.Field && isConverted:
		g.caveat = "a field strength only implies a power"
	}
}

// explained is how far a claim may lie above a row for reasons that are no fault.
func (g *gap) explained(row Row, rows []Row, isConverted, isGuessed bool) (allowed exposure.DB) {
	c := g.claim
	isAverageTested := slices.ContainsFunc(g.radio.Claims, func(d Claim) bool { return d.Input == c.Input && d.Detector == filing.AverageDetector })
	// Beside a grant's line for GSM, which is a peak, its other lines in the band are other systems'.
	isOtherSystem := c.Source == filing.Granted && c.Detector != filing.PeakDetector &&
		slices.ContainsFunc(g.radio.claimsOf(c.Paper), func(d Claim) bool { return d.Detector == filing.PeakDetector })
	switch {
	case row.isFrameAverage() && !isOtherSystem:
		allowed = gsmFrame
	case c.Detector == filing.AverageDetector || c.Source == filing.Advertised || row.isPeak():
	case isAverageTested && c.Printed.Plane == filing.Field:
		// A pulsed signal's average field is any amount below its peak, and the average is compared by itself.
		allowed = exposure.DB(math.Inf(1))
	case isAverageTested, row.isAverage():
		allowed = crest(g.radio.Radio)
	}
	if isConverted && c.Printed.Plane != filing.Conducted {
		allowed += radiatedError
	}
	if isGuessed {
		allowed += usualGain
	}
	return allowed + exposure.Decibels(float64(countAntennas(rows)))
}

// isTestedWithin reports whether a test report has a power for the radio, on the row's plane, that the row covers.
func (r *Radio) isTestedWithin(row Row) bool {
	return slices.ContainsFunc(r.Claims, func(c Claim) bool {
		return c.Input == filing.PowerInput && c.Source == filing.Tested && c.Printed.Plane == row.plane() && c.least() <= row.beforeDuty()*row.lastDigit().Ratio()
	})
}

// countAntennas is how many chains a test report may have added up, of those that the rows take one by one.
func countAntennas(rows []Row) int {
	antennas := map[filing.Mode]bool{}
	for _, row := range rows {
		if antenna := row.Entry.Scope.Modes & filing.Antennas; antenna != 0 {
			antennas[antenna] = true
		}
	}
	return max(len(antennas), 1)
}

// least is the lowest power that prints as the claim does.
func (c Claim) least() float64 {
	low, _ := c.Printed.Range()
	return c.Value * low / c.Printed.Linear()
}

// highestGain is the highest that any paper gives for an antenna that is fitted.
func (r *Radio) highestGain() (gain exposure.DB, ok bool) {
	for _, c := range r.Claims {
		if c.Input == filing.GainInput && (!ok || exposure.DB(c.Value) > gain) {
			gain, ok = exposure.DB(c.Value), true
		}
	}
	return gain, ok
}

func (row Row) powers() []filing.Fact { return filing.Only(row.Entry.Facts, filing.Powers) }

// plane is that of the row's governing power.
func (row Row) plane() filing.Plane {
	has := map[filing.Plane]bool{}
	for _, f := range row.powers() {
		has[f.Plane] = has[f.Plane] || f.Plane != filing.Conducted || f.Role != filing.Used
	}
	switch {
	case has[filing.Conducted]:
	case has[filing.EIRP], has[filing.Field]:
		return filing.EIRP
	case has[filing.ERP]:
		return filing.ERP
	}
	return filing.Conducted
}

func (row Row) isRadiated() bool { return row.plane() != filing.Conducted }

func (row Row) hasGain() bool {
	return row.Entry.Has(1<<filing.Gain) || !row.isRadiated() && exposure.Known(row.EIRP)
}

// on converts a power of the row's to another plane, with the row's own gain or else the one given.
func (row Row) on(plane filing.Plane, power float64, gain exposure.DB) float64 {
	toEIRP := map[filing.Plane]float64{filing.Conducted: gain.Ratio(), filing.EIRP: 1, filing.Field: 1, filing.ERP: exposure.DipoleGain.Ratio()}
	if own := row.Entry.Find(filing.Gain); !row.isRadiated() && exposure.Known(row.EIRP) {
		toEIRP[filing.Conducted] = float64(row.EIRP / row.Power)
	} else if own != nil {
		toEIRP[filing.Conducted] = own.Linear()
	}
	return power * toEIRP[row.plane()] / toEIRP[plane]
}

// beforeDuty is the governing power before any duty cycle, which is what a test report measures.
func (row Row) beforeDuty() float64 {
	power := float64(row.Power)
	if !row.Entry.Has(1<<filing.Duty | 1<<filing.OnShare | 1<<filing.Averaged) {
		return power
	}
	tolerance := 1.0
	if fact := row.Entry.Find(filing.Tolerance); fact != nil {
		tolerance = max(fact.Linear(), 1/fact.Linear())
	}
	for _, f := range row.powers() {
		if f.Plane == row.plane() && f.Role == filing.Nominal {
			power = max(power, f.Linear()*tolerance)
		} else if f.Plane == row.plane() {
			power = max(power, f.Linear())
		} else if f.Plane == filing.Field && row.plane() == filing.EIRP {
			power = max(power, float64(exposure.FieldStrength(f.Value).EIRP(exposure.UsualTestRange)))
		}
	}
	return power
}

// lastDigit is how much higher the row's power may be than it is printed.
func (row Row) lastDigit() exposure.DB {
	powers := row.powers()
	finest := exposure.DB(math.Inf(1))
	for i := range powers {
		_, high := powers[i].Range()
		finest = min(finest, exposure.Decibels(high/powers[i].Linear()))
	}
	if !exposure.Known(finest) {
		return rounding
	}
	return finest + rounding
}

func (row Row) hasMark(mark filing.Mark) bool {
	return slices.ContainsFunc(row.powers(), func(f filing.Fact) bool { return f.Marks&mark != 0 })
}

func (row Row) isPeak() bool { return row.hasMark(filing.AtPeak) && !row.isAverage() }

func (row Row) isAverage() bool {
	onlyAveraged := row.Entry.Has(1<<filing.Averaged) && !row.Entry.Has(filing.Powers&^(1<<filing.Averaged|1<<filing.Used))
	return row.hasMark(filing.Mean) || onlyAveraged
}

// isFrameAverage reports whether the row is GSM's, and does not show the burst that its power may be an average of.
func (row Row) isFrameAverage() bool {
	isGSM := row.Entry.Slots > 0 || systemOf(row.Label) == gsm
	return isGSM && row.beforeDuty() == float64(row.Power)
}
