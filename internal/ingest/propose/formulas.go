package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/method"
)

// The slack that forgives operands which were rounded for print, and that of operands which were not.
const looseSlack, tightSlack = 0.02, 0.004

// reproduces says how well a binding gives an outcome, as it stands or times a factor: 1 for every row to its last digit, and 0 for not most.
func (b *binding) reproduces(m *method.Method, outcome cast, factor float64) float64 {
	scale := factor / outcome.unit.Scale()
	unrounded := func(i int) float64 { return formulaValue(m, b.inputs(i)) * scale }
	// Labs round the operands and leave the result, too.
	rounded := func(i int) float64 {
		in := b.inputs(i)
		in.Power, in.Distance = exposure.RoundPower(in.Power), exposure.RoundDistance(in.Distance)
		return formulaValue(m, in) * scale
	}
	strength := 0.9 * outcome.agreement(looseSlack, unrounded)
	if strength > 0 {
		strength = max(strength, outcome.agreement(tightSlack, unrounded))
	}
	if m.Unrounded != nil {
		strength = max(strength, outcome.agreement(0, rounded))
	}
	return strength
}

// formulaValue is what a method's formula gives before any rounding.
func formulaValue(m *method.Method, in method.Inputs) float64 {
	if m.Unrounded == nil {
		return m.Assess(in).Value
	}
	unrounded, _ := m.Unrounded(in)
	return unrounded
}

// workedMethods are those whose value labs print: step a), and the far-field density.
func workedMethods() []*method.Method {
	return slices.DeleteFunc(slices.Clone(method.All()), func(m *method.Method) bool {
		return m.Outcome == filing.Threshold || m.Measured() || m.Jurisdiction != method.FCC
	})
}

// outcomeCasts are the columns that may hold a method's value: those named as a result or, if none is, any that could be.
func (t *Table) outcomeCasts(m *method.Method) []cast {
	isLimit := func(c *Column) bool { return c.Every(exposure.IsNumericLimit) }
	columns := slices.DeleteFunc(t.named(1<<filing.Result|1<<filing.Density), isLimit)
	if len(columns) == 0 {
		columns = slices.DeleteFunc(t.named(filing.RolesOf(filing.NoRole, filing.Limit, filing.Threshold, filing.Used, filing.SAR, filing.EstimatedSAR, filing.Ratio, filing.Root)), isLimit)
	}
	var casts []cast
	for _, c := range columns {
		unit := c.Named.Unit
		switch {
		case c.Every(isWhole) && (m.FarField() || c.Named.Role == filing.NoRole && (len(c.values) < 3 || !c.HasFractions())), c.Every(func(v float64) bool { return v <= 0 }):
		case m.FarField() && unit == filing.NoUnit && (c.Named.Role != filing.Ratio || t.first(filing.DensityLimit) != nil):
			casts = append(casts, c.castIn(filing.MWPerCM2))
		case m.FarField() && unit.Dimension() == filing.OfDensity:
			casts = append(casts, c.castIn(unit))
		// A lone threshold is what its heading says.
		case !m.FarField() && unit.Dimension() != filing.OfDensity && (c.Named.Role != filing.Threshold || len(t.named(1<<filing.Limit|1<<filing.Threshold)) > 1):
			casts = append(casts, c.castIn(filing.NoUnit))
		}
	}
	return casts
}

// formulas finds the columns that a method's formula yields, and with them the roles and units of its operands.
func (t *Table) formulas() {
	powers := t.withDuty(t.powerCasts())
	// "Maximum allowed power" is the tune-up maximum, if a result is worked from it.
	if len(t.named(filing.Powers)) == 0 {
		powers = append(powers, slices.DeleteFunc(castsIn(t.named(1<<filing.Threshold), filing.MW), func(k cast) bool { return !k.Any(vocab.Power) })...)
	}
	for _, m := range workedMethods() {
		for _, outcome := range t.outcomeCasts(m) {
			if !t.formula(Formula, m, outcome, powers, 1) && outcome.Named.Role == filing.NoRole {
				t.formula(FormulaWithSlip, m, outcome, powers, 10)
				t.formula(FormulaWithSlip, m, outcome, powers, 0.1)
			}
		}
	}
}

func (t *Table) formula(clue Clue, m *method.Method, outcome cast, powers []cast, factor float64) (found bool) {
	for b := range t.bindings(m, outcome.Column, powers) {
		strength := b.reproduces(m, outcome, factor)
		if strength == 0 || m.FarField() && b.distance.at(0) <= float64(exposure.StepAReach) {
			continue
		}
		claims := b.claims(outcome.is(m.Outcome).in(outcome.unit))
		for i := range claims {
			if claims[i].Column.Named.Role == filing.Threshold && claims[i].Roles == filing.Powers {
				claims[i].Role = filing.TuneUpMax
			}
		}
		// Of two bindings, the one that leaves fewer columns over is the likelier.
		t.offer(clue, claims...).scaled(strength * (0.7 + 0.1*float64(len(claims)-1))).soleIfUnheaded()
		found = true
	}
	if found {
		t.twins(outcome, m.Outcome)
	}
	return found
}

// soleIfUnheaded lets a table have just one outcome that no heading names, as a second formula would hold by chance.
func (p *Proposal) soleIfUnheaded() {
	if c := p.Claims[0].Column; c.Named.Role == filing.NoRole && c.statedDistance() == 0 && len(c.Lines) < 2 && c.Scope == (filing.Scope{}) {
		p.Unless = filing.Outcomes
	}
}

// twins gives an outcome's meaning to the columns that are the same for other positions.
func (t *Table) twins(outcome cast, role filing.Role) {
	lastLine := func(c *Column) []string { return c.Lines[max(len(c.Lines)-1, 0):] }
	for _, c := range t.Columns {
		sameHeading := len(t.named(1<<filing.Distance)) > 1 && len(c.Lines) > 0 && slices.Equal(lastLine(c), lastLine(outcome.Column))
		if c != outcome.Column && c.Named == outcome.Named && (sameHeading || c.statedDistance() > 0 && outcome.statedDistance() > 0) {
			t.offer(TwinOutcome, c.is(role).in(outcome.unit)).given(outcome.is(role))
		}
	}
}

// yieldsOutcome reports whether a result that is named as one was worked from a power, times a count if that is not nil.
func (t *Table) yieldsOutcome(power, count *Column) bool {
	powers := castsIn([]*Column{power}, filing.DBm)
	for i := 0; count != nil && i < len(count.values); i++ {
		powers[0].linear[i] *= count.values[i]
	}
	for _, m := range workedMethods() {
		for _, outcome := range t.outcomeCasts(m) {
			for b := range t.bindings(m, outcome.Column, powers) {
				if outcome.Named.Role == m.Outcome && b.reproduces(m, outcome, 1) > 0 {
					return true
				}
			}
		}
	}
	return false
}
