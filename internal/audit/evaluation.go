package audit

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// evaluation is the audit of one entry. One value is reused from entry to entry.
type evaluation struct {
	auditor *auditor
	out     ledger
	search  search
	entryState
}

type entryState struct {
	entry *filing.Entry
	// first has the entry's first fact in each role, and its least distance.
	first  [filing.RoleCount]*filing.Fact
	powers powers
	// index is that of the row, or NoRow for a reading.
	index int32
	Row
}

// load resolves an entry's inputs.
func (e *evaluation) load(entry *filing.Entry, index int32) {
	e.entryState = entryState{}
	e.entry, e.index, e.Label, e.Place, e.ReportedShare = entry, index, entry.Label, entry.Place, Unknown
	for i := range entry.Facts {
		fact := &entry.Facts[i]
		if first := e.first[fact.Role]; (first == nil || fact.Role == filing.Distance && fact.Linear() < first.Linear() && (fact.Unit == first.Unit || !fact.Agrees(first))) && sensible(fact) {
			e.first[fact.Role] = fact
		}
	}
	e.Frequency, e.Distance = exposure.MHz(Unknown), exposure.Millimetres(Unknown)
	for _, role := range [...]filing.Role{filing.BandHigh, filing.Frequency} {
		if fact := e.first[role]; fact != nil {
			e.Frequency = fact.MHz()
		}
	}
	if distance := e.first[filing.Distance]; distance != nil {
		e.Distance = distance.Millimetres()
	}
	e.Tissue = e.tissue()
	e.Population = e.population()
	e.resolvePower()
}

// audit takes the i-th evaluation through every check that concerns it alone.
func (e *evaluation) audit(i int) {
	e.load(&e.auditor.Evaluations[i], int32(i))
	e.recastResultAsThreshold()
	claimed := e.claimedMethod()
	if claimed == nil {
		return
	}
	e.Method = claimed
	e.fillInputs()
	e.takeWorstOfBand()
	inRange := e.checkRange()
	e.checkPowers()
	e.Assessment = e.Method.assess(e.Inputs)
	if !inRange && e.Method == claimed {
		e.Outcome, e.Headroom = Undecided, exposure.DB(Unknown)
	}
	e.noteReported()
	if inRange {
		e.Method.review(e)
		e.checkGainOfRadiated()
		e.checkGainStated()
	}
	e.checkVerdict()
	e.checkTerms()
	e.auditor.rows[i] = e.Row
}

// lowestFrequency is the bottom of the band for an entry that states only a band.
func (e *evaluation) lowestFrequency() exposure.MHz {
	if low := e.first[filing.BandLow]; low != nil && e.first[filing.Frequency] == nil {
		return low.MHz()
	}
	return e.Frequency
}

// takeWorstOfBand evaluates a band at its bottom, where a limit that rises with frequency is lowest.
func (e *evaluation) takeWorstOfBand() {
	if e.first[filing.BandLow] == nil {
		return
	}
	bottom := e.Inputs
	if bottom.Frequency = e.lowestFrequency(); e.Method.assess(bottom).Share() > e.Method.assess(e.Inputs).Share() {
		e.Inputs = bottom
	}
}

func (e *evaluation) noteReported() {
	over := func(figure float64, limit *filing.Fact) float64 {
		if limit != nil {
			return figure / limit.Linear()
		}
		return figure / e.Limit
	}
	switch result, density, threshold := e.first[filing.Result], e.first[filing.Density], e.first[filing.Threshold]; {
	case result != nil:
		e.Reported, e.ReportedShare = result.Digits(), result.Printed()/e.Tissue.NumericLimit()
	case density != nil:
		e.Reported, e.ReportedShare = density.Digits(), over(density.Linear(), e.first[filing.DensityLimit])
	case threshold != nil:
		e.Reported, e.ReportedShare = threshold.Digits(), over(e.comparedPower(), threshold)
	case e.first[filing.SafeDistance] != nil:
		e.Reported = e.first[filing.SafeDistance].Digits()
	}
}

// report records a finding about the entry.
func (e *evaluation) report(f Finding) {
	if f.Row = e.index; f.Rule.Clause == ofMethod && e.Method != nil {
		f.Clause = e.Method.Clause
	}
	if !f.Place.Known() {
		f.Place = e.Place
	}
	e.out.add(f)
}

// flag records a finding about one figure.
func (e *evaluation) flag(rule *Rule, severity Severity, at *filing.Fact, expected, message string) {
	e.report(Finding{Rule: rule, Severity: severity, Place: at.Place, Reported: at.String(), Expected: expected, Message: message})
}
