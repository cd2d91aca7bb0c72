package audit

import (
	"maps"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	coverageRadio = register(Rule{
		ID: "coverage/radio", Grading: always(Warning), Clause: "47 CFR 1.1307(b)(1)", RestsOn: onWhatItQuotes,
		Summary:    "The filing declares a transmitter or band and never evaluates it. A receiver, a radio whose power is listed, and one that a stated worst case covers raise nothing.",
		Example:    "The description lists BLE and 802.11b/g/n, and only BLE has a row.",
		Correction: "Evaluate every transmitter and band, or say why one needs no evaluation.",
	})
	coverageSimultaneous = register(Rule{
		ID: "coverage/simultaneous", Grading: grading("note; warning if the sum would fail", Note, Warning), Clause: ofSum, RestsOn: onTerms,
		Summary:    "Several radios are evaluated, with neither a sum nor a word on whether they transmit together.",
		Example:    "Wi-Fi and LoRa each take 0.6 of the MPE limit, and nothing says that they never transmit together.",
		Correction: "Add up the radios that can transmit at the same time, or state that they cannot.",
	})
)

func init() {
	coverageRadio.onFiling((*auditor).checkRadiosCovered)
	coverageSimultaneous.onFiling((*auditor).checkSimultaneousCovered)
}

// use is a radio at a frequency that some evaluation or listed power is for. Either may be 0.
type use struct {
	radio    exposure.Radio
	mhz      exposure.MHz
	cellular exposure.CellularBands
	// named is set when the entry has a label of its own, and so does not take its radios from the description.
	named bool
}

func (a *auditor) uses() []use {
	uses := map[use]bool{}
	for _, entries := range [][]filing.Entry{a.Evaluations, a.Readings} {
		for i := range entries {
			// A power in the text with no word on its radio or frequency is a restatement, and stands for none.
			if e := &entries[i]; e.Method != "" || e.Has(filing.Powers|1<<filing.SAR) && (e.Frequency() > 0 || e.Scope.Radio != 0) && (e.Form == filing.InTable || !e.Scope.NamesSeveral() && !a.onlyDeclares(e)) {
				uses[use{e.Scope.Radio, e.Frequency(), e.Cellular, e.Label != ""}] = true
			}
		}
	}
	for _, sar := range a.Device.SARs {
		uses[use{radio: sar.Scope.Radio, named: true}] = true
	}
	return slices.Collect(maps.Keys(uses))
}

// onlyDeclares reports whether a power is part of a radio's description, in a band that has no evaluation.
func (a *auditor) onlyDeclares(reading *filing.Entry) bool {
	band := filing.BandOf(reading.Frequency())
	return band != 0 && slices.ContainsFunc(a.Device.Radios, func(r filing.Radio) bool { return r.Place.SameLine(reading.Place) }) &&
		!slices.ContainsFunc(a.worst, func(i int) bool { return !a.Evaluations[i].Scope.Conflicts(filing.Scope{Band: band}) })
}

func (a *auditor) checkRadiosCovered() {
	// An evaluation that was not audited may be of any radio, unless it is the Canadian twin of one that was.
	if len(a.Device.Radios) == 0 || len(a.rows) == 0 || len(a.Unsupported) > 0 && a.cited&filing.Canadian == 0 {
		return
	}
	uses := a.uses()
	var declared exposure.Radio
	for _, radio := range a.Device.Radios {
		declared |= radio.Scope.Radio
	}
	var reported []filing.Radio
	for _, radio := range a.Device.Radios {
		isReported := func(other filing.Radio) bool {
			return !other.Scope.Conflicts(radio.Scope) && (other.Cellular == 0 || other.Cellular == radio.Cellular) && (other.Scope.Radio != 0 || radio.Scope.Band != 0)
		}
		if !slices.ContainsFunc(reported, isReported) && !slices.ContainsFunc(uses, func(u use) bool { return u.covers(radio, declared) }) && !a.isSummed(radio) {
			reported = append(reported, radio)
			a.reportUncovered(radio, uses)
		}
	}
}

// isSummed reports whether a sum has a term for the radio, which must then come from an evaluation elsewhere.
func (a *auditor) isSummed(radio filing.Radio) bool {
	return slices.ContainsFunc(a.Sums, func(s filing.Sum) bool {
		return s.Scope.Radio&radio.Scope.Radio != 0 || s.Scope.Radio == 0 && (s.Kind == filing.SARSum || len(s.Terms) > len(a.worst))
	})
}

// covers reports whether the use may be of a radio, among those that the device is declared to have.
func (u use) covers(radio filing.Radio, declared exposure.Radio) bool {
	scope := filing.Scope{Radio: u.radio, Band: filing.BandOf(u.mhz)}
	switch {
	case scope.Conflicts(radio.Scope):
		return false
	case radio.Cellular != 0 && (u.mhz > 0 || u.cellular != 0):
		return (u.cellular|exposure.AllCellularBands.Holding(u.mhz))&radio.Cellular.Overlapping() != 0
	case u.mhz == 0 || radio.Scope.Radio == 0 || u.radio != 0 && (u.named || !(filing.Scope{Radio: u.radio}).NamesSeveral()):
		return true
	}
	// A row that names no radio is of one that has a channel at its frequency, or else of one that can be there, or else of any.
	if onChannel := exposure.RadiosWithChannel(u.mhz) & declared; onChannel != 0 && !exposure.IsLandmark(u.mhz) {
		return radio.Scope.Radio&(onChannel|exposure.Proprietary) != 0
	}
	return radio.Scope.Radio.MayUse(u.mhz) || !declared.MayUse(u.mhz)
}

func (a *auditor) reportUncovered(radio filing.Radio, uses []use) {
	finding := Finding{Rule: coverageRadio, Severity: Warning, Place: radio.Place, Row: NoRow, Message: "the filing declares " + radio.String() + ", and no evaluation covers it"}
	if len(a.Unreadable)+len(a.Uncertain) > 0 {
		finding.Rule, finding.Clause = inputUncertain, coverageRadio.Clause
		finding.Message = "the filing declares " + radio.String() + ", which has no evaluation, unless that is in what could not be read"
	}
	// A worst case that does not say what it covers is taken for the radios of its own band.
	sharesBand := slices.ContainsFunc(uses, func(u use) bool {
		return radio.Cellular == 0 && !radio.Scope.Conflicts(filing.Scope{Band: filing.BandOf(u.mhz)}) && radio.Scope.Radio.MayUse(u.mhz)
	})
	for _, worst := range a.Device.WorstCases {
		switch {
		case worst.Covers&radio.Scope.Radio != 0, worst.Covers != 0 && radio.Scope.Radio == 0, worst.Covers == 0 && sharesBand:
			return
		case worst.Covers == 0:
			finding.Rule, finding.Clause = inputUncertain, coverageRadio.Clause
			finding.Message = "the filing declares " + radio.String() + ", which has no evaluation; the worst case that it speaks of may or may not cover it"
		}
	}
	a.add(finding)
}

func (a *auditor) checkSimultaneousCovered() {
	if len(a.Sums)+len(a.Together) > 0 || a.Device.NeverTogether.Known() {
		return
	}
	var radios exposure.Radio
	under := a.homeJurisdiction()
	for _, i := range a.worstUnder(under) {
		// A row of several radios, or of none, is not known to be a further one.
		if scope := a.Evaluations[i].Scope; !(filing.Scope{Radio: scope.Radio}).NamesSeveral() {
			radios |= scope.Radio
		}
	}
	if !(filing.Scope{Radio: radios}).NamesSeveral() {
		return
	}
	added := a.addUp(under, filing.Scope{Radio: radios})
	// A row that fails by itself has its own finding.
	if len(added.rows) < 2 || a.areExemptTogether(added) || slices.ContainsFunc(added.rows, func(i int) bool { return a.rows[i].Outcome == Fails }) {
		return
	}
	finding := Finding{Rule: coverageSimultaneous, Severity: Note, Place: a.rows[added.rows[1]].Place, Row: NoRow, Clause: a.clauseOfSum(filing.RatioSum, under),
		Message: "the filing does not say whether its radios transmit together"}
	if !exposure.Within(added.sum, 1) {
		finding.Severity, finding.Message = Warning, finding.Message+"; if they do, they are over the limit: "+added.arithmetic+" > 1"
	} else if len(added.leftOut) == 0 {
		finding.Message += "; if they do, they are within the limit: " + added.arithmetic
	}
	a.add(finding)
}
