package application

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// checkCoverage reports the radios that have no row, and says in the table why each has none.
func (a *Application) checkCoverage() {
	open := slices.DeleteFunc(slices.Clone(a.Radios), (*Radio).Evaluated)
	switch isMissing := len(a.Filings())+len(a.ofKind(filing.SARReport)) == 0; {
	case isMissing && a.lacked != "":
		for _, r := range open {
			r.absence = Figure{Text: "not compared", Mark: NotCompared}
		}
	case isMissing && len(open) == 0 && len(a.ofKind(filing.TestReport)) > 0:
		report := Quote{Paper: a.ofKind(filing.TestReport)[0]}
		a.charge(warning(audit.ExhibitMissing, report, audit.ConclusionUnsure, "no paper evaluates RF exposure"), "no transmitter was read in "+report.String()+", and the device may have none")
	case isMissing && len(open) > 0:
		a.reportMissing(open)
	default:
		for _, r := range open {
			r.absence = a.checkRadio(r)
		}
	}
}

const notEvaluated = "not evaluated"

func (a *Application) reportMissing(radios []*Radio) {
	sources := slices.Clone(radios[0].Sources)
	for _, r := range radios[1:] {
		sources = append(sources, r.Sources[0])
	}
	message := listed(radios, (*Radio).account) + ", and no paper evaluates RF exposure"
	mark := markOf(a.charge(warning(audit.ExhibitMissing, sources[0], audit.ConclusionUnsure, message, sources[1:]...), ""))
	for _, r := range radios {
		r.absence = Figure{Text: notEvaluated, Mark: mark}
	}
}

// account is "LoRa 915 MHz is tested in report.pdf, page 4".
func (r *Radio) account() string {
	name := r.Name()
	if r.Label == "" && r.High > 0 {
		name = "a transmitter at " + name
	}
	return fmt.Sprintf("%s is %s in %s", name, r.Sources[0].verb(), r.Sources[0])
}

func (a *Application) checkRadio(r *Radio) Figure {
	for _, p := range a.ofKind(filing.SARReport) {
		if r.isNamedIn(p) || len(p.Transmitters) == 0 {
			return Figure{"see the SAR report", NotCompared, Quote{Paper: p}}
		}
	}
	evaluations := a.evaluations()
	if len(evaluations) == 0 && len(a.Filings()) > 0 && len(a.ofKind(filing.SARReport)) == 0 {
		return Figure{Text: "not read", Mark: NotCompared}
	}
	for _, p := range evaluations {
		if where, ok := r.coveredIn(p); ok {
			return Figure{"within the worst case", NotCompared, where}
		}
	}
	at, related := r.Sources[0], r.Sources[1:]
	if len(evaluations) > 0 {
		p := evaluations[max(slices.IndexFunc(evaluations, func(p *Paper) bool { return p.Kind == filing.ExposureReport }), 0)]
		at, related = Quote{Paper: p, Place: p.Result.Rows[0].Place}, r.Sources
	}
	message := r.account() + ", and no row evaluates it"
	if evaluated := slices.DeleteFunc(slices.Clone(a.Radios), func(r *Radio) bool { return !r.Evaluated() }); len(evaluated) > 0 {
		message += "; the rows are for " + a.names(evaluated)
	}
	isCharged := a.charge(warning(audit.ExhibitRadio, at, audit.ConclusionUnsure, message, related...), a.doubtOfAbsence(r))
	return Figure{Text: notEvaluated, Mark: markOf(isCharged)}
}

// coveredIn finds where a filing lists the radio's power, or names it in a statement of the worst case.
// Neither covers a radio whose tested power is above that of every row.
func (r *Radio) coveredIn(p *Paper) (Quote, bool) {
	highest := strongest(rowsOf(p))
	isHigher := func(c Claim) bool {
		return c.Input == filing.PowerInput && c.Source != filing.Advertised && c.Detector != filing.PeakDetector && c.least() > highest.beforeDuty()*highest.lastDigit().Ratio()
	}
	if p.Filing == nil || slices.ContainsFunc(r.Claims, isHigher) {
		return Quote{}, false
	}
	for i := range p.Filing.Readings {
		e := &p.Filing.Readings[i]
		isIts := e.Scope.Radio&r.Radio != 0 && !e.Scope.NamesSeveral() || e.Scope.Radio == 0 && r.Low > 0 && e.Frequency() == r.Low
		if e.Form == filing.InTable && e.Has(filing.Powers) && isIts && (e.Frequency() == 0 || r.High == 0 || r.band().Holds(e.Frequency())) {
			return Quote{Paper: p, Place: e.Place}, true
		}
	}
	for _, worst := range p.Filing.Device.WorstCases {
		if worst.Covers&r.Radio&^exposure.Proprietary != 0 {
			return Quote{Paper: p, Place: worst.Place}, true
		}
	}
	return Quote{}, false
}

// doubtOfAbsence says why a radio may have an evaluation after all, or is empty.
func (a *Application) doubtOfAbsence(r *Radio) string {
	isModule := !slices.ContainsFunc(r.Sources, func(q Quote) bool { return a.ties[q.Paper] != asModule })
	switch {
	case a.hasNeighbour:
		return "an exposure report that gives no FCC ID lies beside these papers"
	case isModule:
		return "only a module's papers name it, and the device may not use it"
	case len(a.ofKind(filing.SARReport)) > 0:
		return "the SAR report may cover it"
	}
	var doubt string
	for _, p := range a.distinct() {
		if p.Result != nil {
			doubt = cmp.Or(doubt, a.mayEvaluate(p, r))
		}
	}
	return doubt
}

func (a *Application) mayEvaluate(p *Paper, r *Radio) string {
	f := cmp.Or(p.Filing, &filing.Filing{})
	isUnaudited := len(f.Unsupported) > 0 && f.Cited()&filing.Canadian == 0
	mayStandFor := func(row Row) bool {
		radio, isNamed := row.technology()
		isNear := !exposure.Known(row.Frequency) || r.High == 0 || filing.BandOf(row.Frequency) == filing.BandOf(r.High)
		// One channel may be the worst of all Wi-Fi's 5 GHz bands, but a range speaks only for itself.
		mayBeWorst := radio&r.Radio != 0 && radio != exposure.Cellular && !row.Entry.Has(1<<filing.BandLow)
		return isNear && (!isNamed && r.mayUse(row) || mayBeWorst)
	}
	// A sum that names Wi-Fi says nothing of a further band of it, unless it has more terms than there are rows.
	hasOtherBand := slices.ContainsFunc(a.Radios, func(other *Radio) bool { return other.Evaluated() && other.Radio&r.Radio != 0 })
	hasTerm := func(s filing.Sum) bool {
		return s.Scope.Radio&r.Radio != 0 && (!hasOtherBand || len(s.Terms) > len(rowsOf(p)))
	}
	switch {
	case p.Result.Error != "", len(f.Unreadable)+len(f.Uncertain) > 0, isUnaudited:
		return "it may be in what was not understood of " + p.Name()
	case len(f.Device.WorstCases) > 0:
		return "the worst case that " + p.Name() + " speaks of may cover it"
	case slices.ContainsFunc(f.Sums, hasTerm):
		return "a sum in " + p.Name() + " has a term for it"
	case slices.ContainsFunc(rowsOf(p), mayStandFor):
		return "a row of " + p.Name() + " in that part of the spectrum may be meant for it"
	}
	return ""
}
