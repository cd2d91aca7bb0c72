package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// rowDoubt is what the gate knows against the reading of one row. A sure row has none.
type rowDoubt struct {
	// misread says why nothing in the row can be trusted.
	misread string
	// stray names a figure of the row that was not understood, and may be what a finding says is absent.
	stray string
	// mayLackFactor is set where the lab's result is not reproduced, so that there being no duty cycle or loss is only assumed.
	mayLackFactor bool
	// raised are the rules that the row raises by itself, as read.
	raised []*Rule
	others []reading

	// withheld is the gravest finding that the gate kept back, for the reason in objection.
	withheld  *Finding
	objection string
}

// reading is a row under other premises: without those that are not proven, or with a rival's.
type reading struct {
	// differs says how, for a message.
	differs string
	// changed are the inputs that have another value, or none.
	changed filing.InputSet
	raised  []*Rule
	// matters is set if the reviewer must hear of it even where no finding is withheld.
	matters bool
}

func (r *reading) raises(rule *Rule) bool { return slices.Contains(r.raised, rule) }

// examine tries the row just audited under every other reading, and marks the premises that turn out not to be proven.
// Findings are those that the row raised.
func (e *evaluation) examine(findings []Finding) *rowDoubt {
	entry := e.entry
	e.unexplained = e.isUnexplained(findings)
	if inputs := e.notBorneOut(findings); inputs != 0 && !e.hasExplainedNeighbour() {
		e.unsupported = inputs
	}
	unproven := slices.IndexFunc(entry.Facts, func(f filing.Fact) bool { return !e.proves(&f) })
	restsOnDefault := e.assumesDistance() && (e.Reported == "" || e.unsupported != 0)
	misread, stray := e.whyMisread(findings), e.strayFigure()
	if unproven < 0 && !restsOnDefault && misread == "" && stray == "" && entry.Doubt == nil {
		return nil
	}
	d := &rowDoubt{misread: misread, raised: rulesOf(findings, Note)}
	if misread != "" {
		e.unproven = filing.AllInputs
		return d
	}
	if unproven >= 0 || restsOnDefault {
		d.others = append(d.others, e.provenReading())
	}
	d.stray, d.mayLackFactor = stray, raisedAny(findings, resultUnexplained, resultDecimalPoint) && !(e.ReportedShare > 1)
	if entry.Doubt != nil {
		for i := range entry.Doubt.Rivals {
			if other, ok := e.rivalReading(&entry.Doubt.Rivals[i], findings); ok {
				d.others = append(d.others, other)
			}
		}
	}
	for _, other := range d.others {
		e.unproven |= other.changed
	}
	return d
}

// strayFigure names a figure of the row that was not understood, or that is likelier a power than what it was taken for.
func (e *evaluation) strayFigure() string {
	result, threshold := e.first[filing.Result], e.first[filing.Threshold]
	switch {
	case e.unexplained && result != nil && result.Unit.Dimension() == filing.OfPower:
		return "the result of " + result.String()
	case e.unexplained && e.otherDistance() != nil:
		return "the distance of " + e.first[filing.Distance].String() + ", beside one of " + e.otherDistance().String() + ","
	case e.Method.FarField() && threshold != nil && threshold.Evidence != filing.ByLabel:
		return "the figure of " + threshold.String()
	}
	return cmp.Or(e.entry.Doubt, &noDoubt).Stray
}

// otherDistance is a second distance of the row that differs from the one evaluated, or nil.
func (e *evaluation) otherDistance() *filing.Fact {
	for i := range e.entry.Facts {
		if fact := &e.entry.Facts[i]; fact.Role == filing.Distance && e.first[filing.Distance] != nil && !fact.Agrees(e.first[filing.Distance]) {
			return fact
		}
	}
	return nil
}

// isUnexplained reports whether the lab's figure follows neither from the row nor, if the reviewer corrected it, from the row as it was read.
func (e *evaluation) isUnexplained(findings []Finding) bool {
	if e.entry.AsRead != nil && raisedAny(findings, resultUnexplained) {
		_, findings = e.auditor.alone(e.entry.AsRead)
	}
	return raisedAny(findings, resultUnexplained)
}

func (e *evaluation) assumesDistance() bool {
	return Known(e.Distance) && e.first[filing.Distance] == nil && (e.first[filing.SafeDistance] == nil || !e.Method.FarField())
}

// notBorneOut are the inputs that the lab's figure turns on, if the row does not give that figure with known slips.
// At an assumed 5 mm a misplaced decimal point is no such slip, since 50 mm gives the same.
func (e *evaluation) notBorneOut(findings []Finding) filing.InputSet {
	switch {
	case e.isUnexplained(findings), e.assumesDistance() && e.Method.Numeric() && raisedAny(findings, resultDecimalPoint):
		return filing.AllInputs
	case e.first[filing.Result] == nil && e.first[filing.Threshold] != nil && raisedAny(findings, limitWrong):
		return onPlacement.Inputs
	}
	return 0
}

// hasExplainedNeighbour reports whether a row nearby in the same table gives its figure, which bears out what the two share.
func (e *evaluation) hasExplainedNeighbour() bool {
	const reach = 4 // rows
	shares := e.assumesDistance() || slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool { return f.Basis == filing.SoleStatement })
	if !shares || e.entry.Form != filing.InTable {
		return false
	}
	all := e.auditor.Evaluations
	for i := max(int(e.index)-reach, 0); i < min(int(e.index)+reach+1, len(all)); i++ {
		if all[i].Group != e.entry.Group || !all[i].Has(filing.Outcomes) || !sharesStatements(e.entry, &all[i]) {
			continue
		}
		other := &evaluation{auditor: e.auditor}
		if other.audit(&all[i], NoRow); other.notBorneOut(other.out.findings) == 0 {
			return true
		}
	}
	return false
}

func sharesStatements(entry, with *filing.Entry) bool {
	return !slices.ContainsFunc(entry.Facts, func(f filing.Fact) bool { return f.Basis == filing.SoleStatement && !slices.Contains(with.Facts, f) })
}

func raisedAny(findings []Finding, rules ...*Rule) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return slices.Contains(rules, f.Rule) })
}

// proves reports whether the row may rest on a fact. One that stands apart must give the lab's result, with known slips at most.
func (r *Row) proves(fact *filing.Fact) bool {
	return !filing.GradedRoles.Has(fact.Role) || fact.Basis.Proven() && !(fact.Basis == filing.SoleStatement && r.unsupported.Has(inputOf(fact)))
}

// The bounds of physics. A figure beyond them is a misreading, wherever it stands.
const (
	mostMilliwatts         = 1e8
	mostMilliwattsWhenWorn = 1e6
	mostGain               = 1e7 // 70 dBi
	leastDensity           = 1e-13
)

// whyMisread says why a row cannot be trusted at all, if it cannot. The reviewer's word on every input settles that.
func (e *evaluation) whyMisread(findings []Finding) string {
	doubt, why := cmp.Or(e.entry.Doubt, &noDoubt), ""
	switch {
	case doubt.Guess != "":
		why = doubt.Guess
	case doubt.IfFailing != "" && e.Outcome == Fails:
		why = doubt.IfFailing
	case e.restsOnStrayThreshold(findings):
		why = "its threshold is that of no method that the filing cites"
	case e.Power > mostMilliwatts || e.Power > mostMilliwattsWhenWorn && e.Distance < exposure.MobileDistance:
		why = "no such device has this power"
	case e.powers.gain > mostGain:
		why = "no antenna has this gain"
	case e.Value > 0 && e.Value < leastDensity && e.Method.FarField():
		why = "no transmitter has so low a power density"
	default:
		return ""
	}
	if !slices.ContainsFunc(e.Row.Premises(), func(p filing.Premise) bool { return p.Basis != filing.Reviewer && p.Place.Known() }) {
		return ""
	}
	return why + ", so the row may be misread"
}

// restsOnStrayThreshold reports whether nothing but a figure in a sentence makes the row an evaluation under its method.
func (e *evaluation) restsOnStrayThreshold(findings []Finding) bool {
	isCited := (e.auditor.cited|e.entry.Hint)&(e.Method.Family|e.Method.Cited) != 0
	return !isCited && e.entry.Form == filing.InText && e.roles&filing.Outcomes == 1<<filing.Threshold &&
		e.first[filing.Threshold].Marks&filing.Worked == 0 && raisedAny(findings, limitWrong)
}

var noDoubt filing.Doubt

// provenReading audits the row on its proven facts alone, with no default. What it raises then holds for any value of the others.
func (e *evaluation) provenReading() reading {
	proven := *e.entry
	proven.Facts = slices.DeleteFunc(slices.Clone(proven.Facts), func(f filing.Fact) bool { return !e.proves(&f) })
	bare := &evaluation{auditor: e.auditor, withoutDefaults: true}
	bare.audit(&proven, NoRow)
	other := reading{changed: e.changedIn(&bare.Row), raised: rulesOf(bare.out.findings, Note), differs: "the distance of " + Brief(e.Distance) + " mm is assumed"}
	if fact := e.weakestFact(other.changed); fact != nil {
		name := fact.Role.String()
		if in := inputOf(fact); in < filing.InputCount {
			name = in.String()
		}
		other.differs = fmt.Sprintf("the %s of %s %s", name, fact, howTaken(fact.Basis, fact.Origin))
		other.matters = e.Outcome == Passes && !bare.passesAtWorst()
	}
	return other
}

// weakestFact is the highest figure that is not proven, of the first input that changes without such figures, or else of any.
func (e *evaluation) weakestFact(changed filing.InputSet) (weakest *filing.Fact) {
	rank := func(f *filing.Fact) filing.Input {
		if in := inputOf(f); changed.Has(in) {
			return in
		}
		return filing.InputCount
	}
	for i := range e.entry.Facts {
		fact := &e.entry.Facts[i]
		if !e.proves(fact) && (weakest == nil || rank(fact) < rank(weakest) || inputOf(fact) == inputOf(weakest) && fact.Linear() > weakest.Linear()) {
			weakest = fact
		}
	}
	return weakest
}

// passesAtWorst reports whether a row passes whatever its unknown frequency and distance are, within its method's range
// and wherever the limit that the lab prints would hold, and with an ordinary antenna if its gain is unknown.
func (e *evaluation) passesAtWorst() bool {
	in, frequencies, printed := e.Inputs, []exposure.MHz{e.Frequency}, e.first[filing.DensityLimit]
	if !Known(in.Distance) {
		in.Distance = e.Method.UsualDistance
	}
	if e.assumesNoGain() {
		in.EIRP = in.Power * exposure.Milliwatts(ordinaryGain.Ratio())
	}
	if !Known(in.Frequency) {
		// Every limit is at its lowest at one of these.
		frequencies = []exposure.MHz{100, 300, 1500, 6000}
	}
	passes := false
	for _, in.Frequency = range frequencies {
		assessed := e.Method.Assess(in)
		hasOtherLimit := printed != nil && !exposure.Near(printed.Linear(), assessed.Limit, harmlessRounding)
		if len(frequencies) > 1 && (!e.Method.Covers(in) || hasOtherLimit) {
			continue
		}
		if passes = assessed.Outcome == Passes; !passes {
			break
		}
	}
	return passes
}

// rivalReading reports false for a rival that is not plausible: of two readings that no label tells apart, only the one that explains the lab's figure is.
func (e *evaluation) rivalReading(rival *filing.Rival, findings []Finding) (reading, bool) {
	row, theirs := e.auditor.alone(&rival.Entry)
	if !rival.Stated && raisedAny(theirs, resultUnexplained) && !raisedAny(findings, resultUnexplained) {
		return reading{}, false
	}
	return reading{
		differs: "it can also be read with " + rival.Reading + ", and then " + describe(&row, theirs),
		changed: e.changedIn(&row),
		raised:  rulesOf(theirs, Note),
		matters: row.Outcome != e.Outcome || !slices.Equal(rulesOf(theirs, Warning), rulesOf(findings, Warning)),
	}, true
}

// changedIn lists the inputs that have another value in another reading of the row.
func (r *Row) changedIn(other *Row) (changed filing.InputSet) {
	for in := range filing.InputCount {
		own, theirs := r.valueOf(in), other.valueOf(in)
		if own != theirs && (Known(own) || Known(theirs)) {
			changed |= 1 << in
		}
	}
	return changed
}

// rulesOf lists in order, once each, the rules of the findings that are at least so severe.
func rulesOf(findings []Finding, least Severity) (rules []*Rule) {
	for _, f := range findings {
		if f.Severity >= least {
			rules = append(rules, f.Rule)
		}
	}
	slices.SortFunc(rules, func(a, b *Rule) int { return strings.Compare(string(a.ID), string(b.ID)) })
	return slices.Compact(rules)
}

// describe gives a reading's arithmetic, and the first thing that would be wrong under it.
func describe(row *Row, findings []Finding) string {
	if row.Method == nil || row.Working() == "" {
		return "it cannot be recomputed"
	}
	if i := slices.IndexFunc(findings, func(f Finding) bool { return f.Severity == Warning }); i >= 0 {
		return row.Working() + " (" + string(findings[i].Rule.ID) + ")"
	}
	return row.Working()
}
