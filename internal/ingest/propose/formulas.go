package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
	"sarcheck/internal/method"
)

// binding gives each operand of a formula a column. One with no column has the same value in every row.
type binding struct{ frequency, power, distance, gain cast }

func (t *Table) constant(value float64) cast {
	return cast{linear: slices.Repeat([]float64{value}, len(t.Columns[0].values))}
}

func (b *binding) inputs(i int) method.Inputs {
	in := method.Inputs{Frequency: exposure.MHz(b.frequency.at(i)), Distance: exposure.Millimetres(b.distance.at(i)), Power: exposure.Milliwatts(b.power.at(i))}
	if in.EIRP = in.Power; b.power.Column != nil && b.power.Named.Basis == filing.Conducted {
		in.EIRP *= exposure.Milliwatts(b.gain.at(i))
	}
	return in
}

// claims adds the operands' claims to the outcome's. It returns nil if a column is taken twice.
func (b *binding) claims(outcome Claim) []Claim {
	claims := []Claim{outcome}
	for role, k := range map[filing.Role]cast{filing.Frequency: b.frequency, filing.Measured: b.power, filing.Distance: b.distance, filing.Gain: b.gain} {
		switch {
		case k.Column == nil:
		case role == filing.Frequency:
			claims = append(claims, k.among(filing.Frequencies, role))
		case role == filing.Measured:
			claims = append(claims, k.isPower().in(k.unit))
		default:
			claims = append(claims, k.is(role).in(k.unit))
		}
	}
	slices.SortFunc(claims[1:], func(a, b Claim) int { return a.Column.Index - b.Column.Index })
	return claims
}

// statedDistance is that in a heading such as "Belt clip (15 mm)", or 0.
func (c *Column) statedDistance() float64 {
	for _, amount := range c.Stated {
		if amount.Unit.Dimension() == filing.OfLength {
			return amount.Value * amount.Unit.Scale()
		}
	}
	return 0
}

// operand lists what an operand may be: the columns that are named for it or, if none is, those
// without a name, the figures that the text states, and the usual value.
func (t *Table) operand(role filing.Role, usual float64, isLike func(cast) bool, units ...filing.Unit) []cast {
	if named := t.named(1 << role); len(named) > 0 {
		return castsIn(named, units...)
	}
	open := t.named(unnamed)
	casts := slices.DeleteFunc(castsIn(open[:min(len(open), mostUnnamed)], units...), func(k cast) bool { return k.statedDistance() > 0 || !isLike(k) })
	for i := range t.context {
		if t.context[i].Role == role && t.context[i].Linear() != usual {
			casts = append(casts, t.constant(t.context[i].Linear()))
		}
	}
	return append(casts, t.constant(usual))
}

func (t *Table) frequencies() []cast {
	columns := t.named(filing.Frequencies)
	if len(columns) == 0 {
		columns = t.likeFrequencies()
	}
	var casts []cast
	for _, c := range columns {
		casts = append(casts, c.castIn(filing.MHz))
	}
	return casts
}

// distances are those that a method's formula may have taken for an outcome.
func (t *Table) distances(m *method.Method, outcome *Column) []cast {
	usual := float64(m.UsualDistance)
	if stated := outcome.statedDistance(); stated > 0 {
		usual = stated
	}
	units, low, high := []filing.Unit{filing.MM, filing.CM}, 1.0, float64(exposure.PthReach)
	if m.FarField() {
		units, low, high = []filing.Unit{filing.CM, filing.Metre, filing.MM}, float64(exposure.MobileDistance), 2000
	}
	return t.operand(filing.Distance, usual, func(k cast) bool {
		// Distances are chosen, not measured: but for a few millimetres, they are round.
		isRound := k.Every(func(v float64) bool {
			return isWhole(v) || v <= 20 && k.unit == filing.MM && isWhole(10*v) || isWhole(2*v) || k.unit == filing.Metre && isWhole(10*v)
		})
		return isRound && !k.Every(exposure.IsNumericLimit) && !slices.ContainsFunc(k.linear, func(mm float64) bool { return mm < low || mm > high })
	}, units...)
}

// bindings yields each way to give a method's operands different columns.
func (t *Table) bindings(m *method.Method, outcome *Column, powers []cast) func(yield func(*binding) bool) {
	frequencies, gains := t.frequencies(), []cast{t.constant(1)}
	if m.FarField() {
		frequencies, gains = []cast{t.constant(exposure.Unknown)}, t.gains()
	}
	return func(yield func(*binding) bool) {
		b := &binding{}
		for _, b.distance = range t.distances(m, outcome) {
			for _, b.frequency = range frequencies {
				for _, b.gain = range gains {
					for _, b.power = range powers {
						if distinct(outcome, b.frequency.Column, b.power.Column, b.distance.Column, b.gain.Column) && !yield(b) {
							return
						}
					}
				}
			}
		}
	}
}

// gains also has the least gain that a module's table allows, where the table gives no other.
func (t *Table) gains() []cast {
	gains := t.operand(filing.Gain, 1, cast.isLikeGain, filing.DBi, filing.NoUnit)
	for _, c := range t.named(1 << filing.Ignored) {
		if c.Named.Unit.Dimension() == filing.OfGain {
			c.possible |= 1 << filing.Gain
			gains = append(gains, c.castIn(c.Named.Unit))
		}
	}
	return gains
}

func distinct(columns ...*Column) bool {
	for i, c := range columns {
		if c != nil && slices.Contains(columns[:i], c) {
			return false
		}
	}
	return true
}

// The slack that forgives operands which were rounded for print, and that of operands which were not.
const looseSlack, tightSlack = 0.02, 0.004

// reproduces says how well a binding gives an outcome, as it stands or times a factor: 1 for every row to its last digit, and 0 for not most.
func (b *binding) reproduces(m *method.Method, outcome cast, factor float64) float64 {
	scale := factor / outcome.unit.Scale()
	strict := func(i int) float64 { return m.Assess(b.inputs(i)).Value * scale }
	unrounded := strict
	if m.Unrounded != nil {
		unrounded = func(i int) float64 { value, _ := m.Unrounded(b.inputs(i)); return value * scale }
		// Labs round the operands and leave the result, too.
		strict = func(i int) float64 {
			in := b.inputs(i)
			in.Power, in.Distance = exposure.RoundPower(in.Power), exposure.RoundDistance(in.Distance)
			value, _ := m.Unrounded(in)
			return value * scale
		}
	}
	loosely := outcome.agreement(looseSlack, unrounded)
	if m.Unrounded == nil && loosely == 0 {
		return 0
	}
	return max(0.9*loosely, outcome.agreement(tightSlack, unrounded), outcome.agreement(0, strict))
}

// workedMethods are those whose value labs print: step a), and the far-field density.
func workedMethods() []*method.Method {
	return slices.DeleteFunc(slices.Clone(method.All()), func(m *method.Method) bool { return m.Outcome == filing.Threshold || m.Jurisdiction != method.FCC })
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
	powers := t.powerCasts()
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

// thresholdFormulas finds the column that holds a method's threshold, by its frequency and distance.
func (t *Table) thresholdFormulas() {
	candidates := slices.DeleteFunc(t.named(unnamed|1<<filing.Limit|1<<filing.Threshold|1<<filing.Measured), func(c *Column) bool {
		return !c.possible.Has(filing.Threshold) || c.Every(exposure.IsNumericLimit) || c.Named.Unit.Logarithmic() || c.Named.Role == filing.NoRole && c.Every(func(v float64) bool { return v < 100 && isWhole(v) })
	})
	for _, m := range method.All() {
		if m.Thresholds == nil || m.Anywhere() || m.Jurisdiction != method.FCC {
			continue
		}
		for _, threshold := range castsIn(candidates, filing.MW) {
			for b := range t.bindings(m, threshold.Column, []cast{t.constant(exposure.Unknown)}) {
				share := threshold.agreement(0.001, func(i int) float64 {
					if in := b.inputs(i); m.Covers(in) {
						return m.Thresholds(in)[0] / threshold.unit.Scale()
					}
					return -1
				})
				if claims := b.claims(threshold.is(filing.Threshold).in(threshold.unit)); share > 0 {
					t.offer(ThresholdFormula, claims...).scaled(share * (0.8 + 0.1*float64(len(claims)-1))).soleIfUnheaded()
				}
			}
		}
	}
}

// safeDistances finds the distance that is solved for, and the "calculated distance" that is the one calculated with.
func (t *Table) safeDistances() {
	limit := t.first(filing.DensityLimit)
	for _, distance := range castsIn(t.named(1<<filing.Distance|1<<filing.SafeDistance), filing.CM) {
		if distance.Named.Role == filing.SafeDistance {
			needs := filing.RolesOf(filing.Result, filing.Threshold)
			if distance.Every(isWhole) {
				needs |= 1 << filing.Density
			}
			t.offer(DistanceUsed, distance.is(filing.Distance)).needing(needs).unless(1 << filing.Distance)
		}
		if limit == nil || t.first(filing.Density) != nil || distance.Named.Role == filing.Distance && distance.Index < limit.Index {
			continue
		}
		if distance.HasFractions() && !distance.Every(isWhole) {
			t.offer(DistanceAfterLimit, distance.is(filing.SafeDistance)).unless(1<<filing.Density | 1<<filing.Result)
		}
		b := binding{frequency: t.constant(exposure.Unknown), distance: distance}
		for _, b.gain = range t.gains() {
			for _, b.power = range castsIn(t.named(filing.Powers), filing.DBm) {
				if b.reproduces(method.MPE, castsIn([]*Column{limit}, filing.MWPerCM2)[0], 1) > 0 && !distance.Mostly(distance.forms[quantity.Range]) {
					t.offer(SolvedDistance, distance.is(filing.SafeDistance))
				}
			}
		}
	}
}
