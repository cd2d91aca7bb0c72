package audit

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// evaluation is the audit of one entry. One value is reused from entry to entry.
type evaluation struct {
	auditor *auditor
	out     ledger
	search  search
	// withoutDefaults leaves an input unknown that the entry does not state.
	withoutDefaults bool

	entry *filing.Entry
	first filing.Index
	// roles are those that first has a fact in.
	roles  filing.Roles
	powers powers
	// index is that of the row, or NoRow for a reading.
	index int32
	// outOfRange is set when the method that the lab applied does not cover the inputs.
	outOfRange bool
	Row
}

// load resolves an entry's inputs.
func (e *evaluation) load(entry *filing.Entry, index int32) {
	e.first.Clear(e.roles)
	e.powers.reset()
	e.entry, e.index, e.outOfRange = entry, index, false
	e.Row = Row{Label: entry.Label, Place: entry.Place, Entry: entry, ReportedShare: Unknown}
	e.roles = e.first.Fill(entry)
	e.Frequency, e.Distance, e.Conditions = e.first.Frequency(), e.first.Distance(), entry.Conditions
	e.Field = e.first[filing.FieldReading]
	e.resolvePower()
	e.radiated = e.powers.plane != filing.Conducted
}

// audit recomputes an evaluation, and takes it through every check that concerns it alone.
func (e *evaluation) audit(entry *filing.Entry, index int32) {
	e.load(entry, index)
	e.Method = method.ByID(entry.Method)
	e.takePassingRoute()
	claimed := e.Method
	e.run(filling, filling)
	e.takeWorstOfBand()
	e.run(ranging, using)
	e.Assessment = e.Method.Assess(e.Inputs)
	if e.outOfRange && e.Method == claimed {
		e.Outcome, e.Headroom = Undecided, exposure.DB(Unknown)
	}
	e.noteReported()
	if !e.outOfRange {
		e.run(reviewing, reviewing)
	}
	e.run(correcting, concluding)
}

// takePassingRoute judges a row that prints the thresholds of several routes under one that passes, as any one is enough.
func (e *evaluation) takePassingRoute() {
	if e.entry.Routes&^e.Method.Cited == 0 || len(filing.Only(e.entry.Facts, 1<<filing.Threshold)) < 2 {
		return
	}
	in := e.Inputs
	if !Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	for _, m := range slices.Concat([]*Method{e.Method}, method.All()) {
		if e.entry.Routes&m.Cited != 0 && m.Covers(in) && m.Assess(in).Outcome == Passes {
			e.Method = m
			return
		}
	}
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
	if bottom.Frequency = e.lowestFrequency(); e.Method.Assess(bottom).Share() > e.Method.Assess(e.Inputs).Share() {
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
	case e.Field != nil:
		e.Reported, e.ReportedShare = e.Field.Digits(), e.Share()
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
	if f.Row = e.index; f.Clause == "" && (f.Rule.Clause == ofMethod || f.Rule.Clause == ofSum) && e.Method != nil {
		f.Clause = e.Method.Clause
	}
	if !f.Place.Known() {
		f.Place = e.Place
	}
	if e.entry.Method == "" {
		f.Premises = append(f.Premises, e.printedPremises(f.Rule.RestsOn.Inputs)...)
	}
	e.out.add(f)
}

// flag records a finding about one figure.
func (e *evaluation) flag(rule *Rule, severity Severity, at *filing.Fact, expected, message string) {
	e.report(Finding{Rule: rule, Severity: severity, Place: at.Place, Reported: at.String(), Expected: expected, Message: message})
}
