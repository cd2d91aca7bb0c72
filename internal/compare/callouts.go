package compare

import (
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// callOut marks the changes by which a finding was made to go, or to become less grave, where they ease what it rested on.
func (r *revision) callOut(f *audit.Finding, e evidence, effect string) {
	charge := chargeOf(f)
	if charge.Severity == audit.Note || r.isQuestioned || r.after.Error != "" {
		return
	}
	clears, isEased := ", which "+effect+" "+string(charge.Rule.ID), false
	for _, i := range slices.Concat(e.rows, e.models) {
		for _, k := range r.changesOf[i] {
			c := &r.changes[k]
			isOfMeasurement := c.Input == "power_mw" && charge.Rule.ID == "tune-up/exceeded" // the measured power is called out below
			if !c.eases || isOfMeasurement || f.Row != audit.NoRow && charge.Rule.RestsOn.Inputs&c.restsOn == 0 {
				continue
			}
			if isEased = true; c.Callout == "" {
				c.Callout = "has its " + c.movement() + clears
			}
		}
	}
	for _, s := range e.statements {
		if c, ok := r.loweredFigure(s); ok && !r.hasChange(c) {
			c.Callout = "has its " + c.movement() + clears
			r.changes = append(r.changes, c)
		}
	}
	if e.sum != nil && e.sum.Outcome == audit.Fails && !isEased {
		if sum := r.newSumOf(e.sum); sum != nil && sum.Outcome == audit.Passes {
			r.callOutWords("sum", "sum", e.sum.Working, sum.Working, "the sum now passes with other terms: "+e.sum.Working+" has become "+sum.Working)
		}
	}
	was, is := &r.before.read.Device, &r.after.read.Device
	if family := charge.Rule.ID.Family(); family == "sum" || family == "coverage" {
		if is.NeverTogether.Known() && !was.NeverTogether.Known() {
			r.callOutWords("simultaneous", "simultaneous transmission", "", "never", "the filing now says that its radios never transmit together")
		}
		if len(is.WorstCases) > len(was.WorstCases) && len(r.rows.loneNew()) == 0 {
			r.callOutWords("worst_case", "worst case", "", "stated", "the filing now says that its rows are the worst case, and evaluates nothing more")
		}
	}
}

func (r *revision) callOutWords(key, name, before, after, callout string) {
	c := textChange(key, name, before, after)
	if c.Callout = callout; !r.hasChange(c) {
		r.changes = append(r.changes, c)
	}
}

func (r *revision) hasChange(c Change) bool {
	return slices.ContainsFunc(r.changes, func(other Change) bool {
		return other.Callout != "" && other.Old == c.Old && other.New == c.New && other.rowName() == c.rowName()
	})
}

// loweredFigure is the change to a measured or listed power that the new version gives as less.
func (r *revision) loweredFigure(s statement) (Change, bool) {
	_, isRow := r.oldRows[s.entry]
	if s.fact == nil || s.noun != measuredNoun && (isRow || s.noun != powerNoun) {
		return Change{}, false
	}
	listings := []*filing.Entry{r.newEntryOf(s.entry)}
	if listings[0] == nil || !r.gives(r.after, listings[0], s) {
		listings = r.listings(r.after, s)
	}
	var highest *filing.Fact
	for _, e := range listings {
		for _, fact := range filing.Only(e.Facts, filing.Powers) {
			isAlike := fact.Plane == s.fact.Plane && (s.noun == powerNoun || fact.Role == filing.Measured)
			if isAlike && (highest == nil || fact.Linear() > highest.Linear()) {
				highest = &fact
			}
		}
	}
	if highest == nil || highest.Linear() >= s.fact.Linear()*(1-powerSlack) {
		return Change{}, false
	}
	listed := audit.Row{Label: s.entry.Label, Inputs: audit.Inputs{Frequency: s.entry.Frequency()}}
	c := Change{Input: "listed_power_mw", name: "listed power", moved: "lowered", subject: listed.Name(), Old: audit.Brief(s.fact.Linear()) + " mW", New: audit.Brief(highest.Linear()) + " mW",
		OldFigure: s.fact.Linear(), NewFigure: highest.Linear()}
	if s.noun == measuredNoun {
		c.Input, c.name = "measured_power_mw", "measured power"
	}
	return c, true
}
