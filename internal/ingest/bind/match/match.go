// Package match decides how each entry of a filing is to be judged: under which
// method, and for which exposure. Units and arithmetic tell it first, and
// citations second.
package match

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
	"sarcheck/internal/parallel"
)

// matcher is what holds for all the entries of a filing.
type matcher struct {
	// cited are the procedures that the filing names, and hints those that any evaluation points to.
	cited, hints filing.Procedure
	patterns     map[int32]*pattern
	// domesticBands are those that the filing evaluates for the FCC. It is set only if Canada is mentioned.
	domesticBands filing.Band
	implant       bool
}

// subject is the entry being matched. One value is reused from entry to entry.
type subject struct {
	*matcher
	entry   *filing.Entry
	pattern *pattern
	first   filing.Index
	// roles are those that first has a fact in.
	roles filing.Roles
	// Inputs has no power, since no decision here turns on one.
	method.Inputs
}

// Methods fills in the Match of every entry, and moves the evaluations under
// methods that are not audited to f.Unsupported. Rivals are other readings of
// the filing's entries; one under such a method is left without a Method.
func Methods(f *filing.Filing, rivals ...*filing.Entry) {
	m := &matcher{cited: f.Cited(), implant: f.Device.Implant.Known()}
	m.findPatterns(f.Evaluations)
	if (m.cited|m.hints)&filing.RSS102 != 0 {
		m.domesticBands = bandsOfDomestic(f.Evaluations)
	}
	unsupported := slices.Concat(parallel.Each(parallel.Cuts(len(f.Evaluations)), func(from, to int) (remarks []filing.Remark) {
		s := &subject{matcher: m}
		for i := from; i < to; i++ {
			if other := s.match(&f.Evaluations[i]); other != 0 {
				remarks = append(remarks, filing.Remark{Place: s.entry.Place, Text: other.UnauditedName()})
			}
		}
		return remarks
	})...)
	if len(unsupported) > 0 {
		f.Unsupported = append(f.Unsupported, unsupported...)
		f.Evaluations = slices.DeleteFunc(f.Evaluations, func(e filing.Entry) bool { return e.Method == "" })
	}
	s := &subject{matcher: m}
	for i := range f.Readings {
		s.load(&f.Readings[i])
		s.entry.Conditions = s.Conditions
		s.readLabel()
	}
	for _, rival := range rivals {
		s.match(rival)
	}
}

func (s *subject) load(entry *filing.Entry) {
	if s.entry == nil || s.entry.Group != entry.Group {
		s.pattern = cmp.Or(s.patterns[entry.Group], &noTable)
	}
	s.first.Clear(s.roles)
	s.entry = entry
	s.roles = s.first.Fill(entry)
	unknown := exposure.Milliwatts(exposure.Unknown)
	s.Inputs = method.Inputs{Frequency: s.first.Frequency(), Distance: s.first.Distance(), Power: unknown, EIRP: unknown}
	if s.Implant = s.implant; s.cites(filing.RSS102) {
		s.Issue = s.issue()
	}
	s.Tissue = s.tissue()
	s.Population = s.population(method.MPE)
}

// match records the decisions on an entry. If its method is not audited, it returns the procedure instead.
func (s *subject) match(entry *filing.Entry) (unaudited filing.Procedure) {
	s.load(entry)
	s.recastResultAsThreshold()
	m, unaudited := s.claimedMethod()
	if m == nil {
		entry.Match = filing.Match{}
		return unaudited
	}
	s.Population = s.population(m)
	entry.Match = filing.Match{Method: m.ID, Conditions: s.Conditions, Blank: s.isBlank() && (m.Numeric() || !s.roles.Has(filing.Side))}
	s.readLabel()
	if m.IsRoute() {
		entry.Routes = s.printedRoutes()
	}
	return 0
}

// recastResultAsThreshold reads a column that holds the step a) value up to 50 mm, and the threshold in mW beyond.
func (s *subject) recastResultAsThreshold() {
	result := s.first[filing.Result]
	if result == nil || !s.isPlaced() || result.Unit == filing.NoUnit && method.StepA.Covers(s.Inputs) {
		return
	}
	threshold := *result
	threshold.Role, threshold.Unit = filing.Threshold, cmp.Or(result.Unit, filing.MW)
	step := method.StepB
	if s.Frequency < exposure.StepALowest {
		step = method.StepC
	}
	if !step.Covers(s.Inputs) || result.Unit.Dimension() != filing.OfPower && !exposure.Near(threshold.Linear(), step.Thresholds(s.Inputs)[0], 0.1) {
		return
	}
	s.entry.Facts = append(filing.Only(s.entry.Facts, ^filing.RolesOf(filing.Result, filing.Limit)), threshold)
	s.entry.Hint |= filing.D01
	s.load(s.entry)
}

// isPlaced reports whether the entry has both a frequency and a distance.
func (s *subject) isPlaced() bool { return exposure.Known(s.Frequency) && exposure.Known(s.Distance) }

// cites reports whether the filing, or the entry's own wording, names one of the procedures.
func (s *subject) cites(procedures filing.Procedure) bool {
	return (s.cited|s.entry.Hint)&procedures != 0
}
