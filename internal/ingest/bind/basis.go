package bind

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// grade gives a statement's facts the basis that its own words allow.
func (n *note) grade() {
	n.Facts = slices.Clone(n.Facts)
	isNamed := n.Scope.Radio != 0 || n.Scope.Modes != 0
	for i := range n.Facts {
		switch fact := &n.Facts[i]; {
		case fact.Role == filing.Frequency && fact.Marks&filing.Unlabelled != 0, !isPlainlyOwn(fact) && !isNamed:
			fact.Basis = filing.Borrowed
		case n.Describes || n.tabulated:
			fact.Basis = filing.SoleStatement
		default:
			fact.Basis = filing.Stated
		}
	}
}

// isPlainlyOwn reports whether a figure is the radio's by its label alone. Only the device under review
// has a tune-up, but a power in whole watts may be what it draws, or its loudspeaker's.
func isPlainlyOwn(fact *filing.Fact) bool {
	if filing.TuneUps.Has(fact.Role) && fact.Role != filing.Nominal {
		return true
	}
	mayBeRating := (fact.Role == filing.Nominal || fact.Role == filing.Measured) && fact.Plane == filing.Conducted && fact.Unit == filing.W && fact.Value >= 1
	return fact.Evidence == filing.ByLabel && !mayBeRating
}

// isGuessed reports whether the columns of an entry's table are a guess.
func isGuessed(e *filing.Entry) bool { return e.Doubt != nil && e.Doubt.Guess != "" }

// gradeOwn gives a basis to the figures on an entry's own row or line. A column that no heading names waits for the search
// to confirm it, unless the table is only a list of powers, whose columns no result could confirm.
func gradeOwn(e *filing.Entry, isListed bool) {
	for i := range e.Facts {
		switch fact := &e.Facts[i]; {
		case fact.Origin != filing.Own && fact.Basis != filing.Assumed:
		case isGuessed(e):
			fact.Basis = filing.Assumed
		case e.Form == filing.InText, fact.Evidence == filing.ByLabel:
			fact.Basis = filing.Stated
		case fact.Evidence == filing.ByDefault:
			fact.Basis = filing.Assumed
		case isListed:
			fact.Basis = filing.Stated
		default:
			fact.Basis = filing.Borrowed
		}
	}
}

// gradeFor lowers the figures of the text that are less surely an evaluation's than their line's:
// those that only a radio's name ties to it, where it names none, and those outside its block.
// One that is only plausible counts as a sole statement if it stands with the evaluation's power.
func (b *binder) gradeFor(t target, facts []filing.Fact) {
	isNamed := t.Scope.Radio != 0 || t.Scope.Modes != 0
	for i := range facts {
		fact := &facts[i]
		isUntied := fact.Basis >= filing.SoleStatement && !isNamed && !isPlainlyOwn(fact)
		switch {
		case fact.Origin == filing.OtherTable || fact.Place.SameLine(t.Place):
		case (isUntied || fact.Basis == filing.Borrowed) && t.hasPowerBeside(fact):
			fact.Basis = filing.SoleStatement
		case isUntied:
			fact.Basis = filing.Borrowed
		case !b.isInBlock(t, fact.Place):
			fact.Basis = min(fact.Basis, filing.SoleStatement)
		}
	}
}

// hasPowerBeside reports whether a labelled figure, which is no power, shares its cell or paragraph with a proven power of the entry.
func (t target) hasPowerBeside(fact *filing.Fact) bool {
	return !powerChain.Has(fact.Role) && fact.Marks&filing.Unlabelled == 0 && slices.ContainsFunc(t.Facts, func(f filing.Fact) bool {
		return filing.Powers.Has(f.Role) && f.Basis.Proven() && f.Place == fact.Place
	})
}

// isInBlock reports whether a place is among the lines since the evaluation before or, for a row, in its table or a caption or note of it.
func (b *binder) isInBlock(t target, place grid.Place) bool {
	return t.inText() && b.segmentOf(place) == t.segment || b.isBesideTable(t, place)
}

func (b *binder) isBesideTable(t target, place grid.Place) bool {
	const reach = 3 // lines
	if t.inText() || t.Group < 1 || int(t.Group) > len(b.Layout.Tables) {
		return false
	}
	table := &b.Layout.Tables[t.Group-1]
	return place.Sheet == t.Place.Sheet && table.First.Line-reach <= place.Line && place.Line <= table.Last.Line+reach
}

// provenIfAny leaves out the facts in some roles that are only plausible, if any in those roles is proven.
func provenIfAny(facts []filing.Fact, roles filing.Roles) []filing.Fact {
	if !slices.ContainsFunc(facts, func(f filing.Fact) bool { return roles.Has(f.Role) && f.Basis.Proven() }) {
		return facts
	}
	return slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool { return roles.Has(f.Role) && !f.Basis.Proven() })
}

// prove raises a fact that the lab's arithmetic bears out.
func prove(fact *filing.Fact) {
	switch {
	case fact.Basis == filing.SoleStatement:
		fact.Basis = filing.Stated
	case !fact.Basis.Proven():
		fact.Basis = filing.Confirmed
	}
}

// confirm proves the facts that give the lab's figures, and the powers that arithmetic ties to those.
// Among the few figures of a table whose columns are a guess, some formula holds by chance.
func confirm(e *filing.Entry, given reproduction) {
	if isGuessed(e) {
		return
	}
	for i := range e.Facts {
		fact := &e.Facts[i]
		if fact.Role == filing.Threshold && given.threshold {
			prove(fact)
		}
		for in := range filing.InputCount {
			isPowerUsed := *fact == given.power || fact.Role == filing.Tolerance && given.withTolerance
			if given.inputs.Has(in) && in.Roles().Has(fact.Role) && (in != filing.PowerInput || isPowerUsed) {
				prove(fact)
			}
		}
	}
	tiePowers(e.Facts, nil)
}

// factorsWith are the entry's gains and duty cycles, and those of some notes.
func (t target) factorsWith(notes []*note) []filing.Fact {
	factors := filing.Only(t.Facts, powerFactors)
	for _, n := range notes[:min(len(notes), mostOffers)] {
		factors = append(factors, filing.Only(n.Facts, powerFactors)...)
	}
	return factors
}

// powerFactors lead from one stage of a power to another.
const powerFactors filing.Roles = 1<<filing.Tolerance | 1<<filing.Gain | 1<<filing.Duty | 1<<filing.Loss

// tiePowers proves each power that shares its line with a proven one, or that is a proven one at another stage,
// and the factor between the two. Factors that are not among the facts may be given too.
func tiePowers(facts, factors []filing.Fact) {
	var steps []*filing.Fact
	for _, list := range [][]filing.Fact{facts, factors} {
		for i := range list {
			if powerFactors.Has(list[i].Role) && len(steps) < window {
				steps = append(steps, &list[i])
			}
		}
	}
	var proven []*filing.Fact
	for i := range facts[:min(len(facts), window)] {
		if filing.Powers.Has(facts[i].Role) && facts[i].Basis.Proven() {
			proven = append(proven, &facts[i])
		}
	}
	for next := 0; next < len(proven); next++ {
		for i := range facts[:min(len(facts), window)] {
			power, known := &facts[i], proven[next]
			if !filing.Powers.Has(power.Role) || power == known {
				continue
			}
			step, follows := stepBetween(known, power, steps)
			if step != nil && !step.Basis.Proven() {
				prove(step)
			}
			if !power.Basis.Proven() && (follows || power.Origin != filing.OtherTable && power.Place == known.Place) {
				prove(power)
				proven = append(proven, power)
			}
		}
	}
}

// stepBetween reports whether two powers are one, but for a factor among the steps or the gain of a dipole. It returns the step, if one is needed.
func stepBetween(a, b *filing.Fact, steps []*filing.Fact) (step *filing.Fact, follows bool) {
	const slack = 0.025 // a tenth of a decibel
	ratio, dipole := b.AsPower(nil)/a.AsPower(nil), 1.0
	switch {
	case b.Plane == filing.ERP && a.Plane != filing.ERP:
		dipole = exposure.DipoleGain.Ratio()
	case a.Plane == filing.ERP && b.Plane != filing.ERP:
		dipole = 1 / exposure.DipoleGain.Ratio()
	}
	if a.Agrees(b) || exposure.Near(ratio*dipole, 1, slack) {
		return nil, true
	}
	for _, step := range steps {
		if factor := step.Linear(); exposure.Near(ratio*dipole, factor, slack) || exposure.Near(ratio*dipole, 1/factor, slack) {
			return step, true
		}
	}
	return nil, false
}

// tableProof is what the rows of one table have shown. What gives the result of one row holds for them all.
type tableProof struct {
	// tried counts the rows searched for the sake of a proof alone.
	tried int
	// columns is set once a row's figures are given, which bears out how its columns were read.
	columns bool
	// shared are the facts from elsewhere that a row has proven.
	shared []filing.Fact
}

// isWantedBy reports whether an entry has a fact that the search may yet prove.
func (p *tableProof) isWantedBy(e *filing.Entry) bool {
	for i := range e.Facts {
		fact := &e.Facts[i]
		if fact.Basis >= filing.Stated || !filing.GradedRoles.Has(fact.Role) || p.covers(fact) {
			continue
		}
		p.tried++
		return p.tried <= longestProof
	}
	return false
}

// longestProof is how many rows of a table are tried, which keeps a long one quick.
const longestProof = 256

// covers reports whether another row has proven the fact, or its column.
func (p *tableProof) covers(fact *filing.Fact) bool {
	return fact.Origin == filing.Own && p.columns || p.has(fact)
}

func (p *tableProof) has(fact *filing.Fact) bool {
	return slices.ContainsFunc(p.shared, func(f filing.Fact) bool { return f.Place == fact.Place && f.Role == fact.Role && f.Value == fact.Value })
}

func (p *tableProof) record(e *filing.Entry, given reproduction) {
	if given.figures == 0 || isGuessed(e) {
		return
	}
	p.columns = p.columns || given.inputs.Has(filing.PowerInput) || !e.Has(results)
	for _, fact := range e.Facts {
		if isProven := fact.Basis == filing.Confirmed || fact.Basis == filing.Stated; isProven && fact.Origin != filing.Own && !p.has(&fact) && len(p.shared) < window {
			p.shared = append(p.shared, fact)
		}
	}
}

func (p *tableProof) extendTo(e *filing.Entry) {
	for i := 0; i < len(e.Facts) && (p.columns || len(p.shared) > 0); i++ {
		if fact := &e.Facts[i]; fact.Basis < filing.Stated && p.covers(fact) {
			prove(fact)
		}
	}
}
