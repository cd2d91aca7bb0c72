package audit

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// search is the state of a search for the slips behind one figure.
type search struct {
	formula *formula
	// starts are the strict working from each printed or full-precision form of its operands.
	starts []working
	// printed is the figure, in the formula's unit, to be matched to its digits.
	printed  float64
	decimals int
	unit     float64
	loosely  bool
	// root, if set, is the frequency term that the working must have.
	root *filing.Fact
	// trail[i] is the working after i slips.
	trail [mostSlips + 1]working
}

// explain finds the smallest set of slips that gives the figure: exactly if any
// does, and else allowing each operand half a unit of its last digit.
func (e *evaluation) explain(figure *filing.Fact, decimals int) (slips []*slip, w *working, ok bool) {
	s := &e.search
	s.printed, s.decimals, s.unit = exposure.Round(figure.Value, decimals), decimals, figure.Unit.Scale()
	// A workbook's stored value tells more of how it was reached than its display does.
	if storedDecimals := decimals + 3; figure.Value != figure.Printed() {
		if slips, w, ok = e.explain(new(storedForm(figure, storedDecimals)), storedDecimals); ok {
			return slips, w, true
		}
		s.printed, s.decimals = exposure.Round(figure.Value, decimals), decimals
	}
	// Two digits are too few to tell two rare slips from chance.
	mostUncommon := 1
	if s.printed >= 100*math.Pow10(-decimals) {
		mostUncommon = 2
	}
	// A corrected input accounts for a difference by itself, so rarer slips than the printed inputs need would fit by chance.
	if needed, follows := e.slipsAsRead(figure); follows {
		mostUncommon = min(mostUncommon, needed)
	}
	for pass := range 3 {
		s.loosely = pass == 1
		for _, set := range s.formula.slips() {
			// Past the prescribed precision, a last digit that is one out is likelier a rounded operand.
			offByOne := decimals > 1 && len(set) > 0 && slices.ContainsFunc(set, func(t *slip) bool { return t.stage == lastDigit })
			if offByOne != (pass == 2) || uncommon(set) > mostUncommon {
				continue
			}
			for i := range s.starts {
				if s.trail[0] = s.starts[i]; e.reproduces(set, 0) {
					return set, &s.trail[len(set)], true
				}
			}
		}
	}
	return nil, nil, false
}

// slipsAsRead reports whether a figure of a corrected row follows from the inputs as they were read, and by how many uncommon slips.
func (e *evaluation) slipsAsRead(figure *filing.Fact) (needed int, follows bool) {
	if e.entry.AsRead == nil {
		return 0, false
	}
	row, findings := e.auditor.alone(e.entry.AsRead)
	for _, f := range findings {
		switch {
		case f.Place != figure.Place:
		case f.Rule == resultUnexplained, f.Rule == inputMissing && f.Reported != "":
			return 0, false
		case uncommon(f.Rule.slips) > 0:
			needed++
		}
	}
	return needed, row.Method != nil && Known(row.Value)
}

func storedForm(figure *filing.Fact, decimals int) filing.Fact {
	stored := *figure
	stored.Decimals = int8(decimals)
	stored.Value = stored.Printed()
	return stored
}

// reproduces tries every variant of the slips from depth on.
func (e *evaluation) reproduces(slips []*slip, depth int) bool {
	s := &e.search
	if depth == len(slips) {
		return s.matches(&s.trail[depth])
	}
	for n := 0; ; n++ {
		s.trail[depth+1] = s.trail[depth]
		if !slips[depth].change(e, &s.trail[depth+1], n) {
			return false
		}
		// A variant that changes nothing was tried with the smaller set.
		if s.trail[depth+1] != s.trail[depth] && e.reproduces(slips, depth+1) {
			return true
		}
	}
}

func (s *search) matches(w *working) bool {
	if s.root != nil && !s.root.Shows(w.term) {
		return false
	}
	value, step := s.formula.value(w)/s.unit, math.Pow10(-s.decimals)
	switch {
	case w.misrounds:
		return math.Abs(value-s.printed) < step*(1-1e-9)
	case s.loosely:
		return math.Abs(value-s.printed) <= step/2+value*w.slack && w.roundPower == unrounded
	}
	// On the edge between two last digits, the unprinted digits of the power decide.
	onEdge := w.roundPower == unrounded && s.decimals > 1 && math.Abs(value-s.printed) < step/2+min(value*w.slack, step/10)
	return onEdge || exposure.Round(value, s.decimals) == s.printed
}

// startFrom adds the strict working from each form of the governing power: full
// precision, each printed figure that states it, and each wrong figure already reported.
func (e *evaluation) startFrom(strict working) {
	s, p := &e.search, &e.powers
	strict.power, strict.scale = float64(e.Power), 1
	s.starts = append(s.starts, strict)
	for i := range e.entry.Facts {
		fact := &e.entry.Facts[i]
		if !filing.Powers.Has(fact.Role) || fact.Plane == filing.Field {
			continue
		}
		for _, duty := range [...]float64{p.duty, 1} {
			// A power cut short to a whole mW is a slip, and no form of the power.
			truncated := strict.roundPower == toNearest && fact.Decimals == 0 && fact.Unit == filing.MW && fact.Value < exposure.Round(float64(e.Power)/duty, 0)
			if (converts(fact, float64(e.Power)/duty) || p.plane != filing.Conducted && fact.ShowsAbout(float64(e.Power)/duty, fieldAllowance)) && !truncated {
				s.addStart(strict, fact, duty)
				break
			}
		}
	}
	for _, fact := range p.reported {
		if fact.Plane == filing.Conducted || p.plane != filing.Conducted {
			if s.addStart(strict, fact, 1); fact.Role < filing.Averaged {
				s.addStart(strict, fact, p.duty)
			}
		}
	}
}

func (s *search) addStart(w working, power *filing.Fact, factor float64) {
	printed := *power
	printed.Value = power.Printed()
	w.power, w.slack = printed.Linear()*factor, w.slack+slackOf(power)
	for i := range s.starts {
		if other := &s.starts[i]; other.power == w.power && other.gain == w.gain && other.term == w.term {
			other.slack = max(other.slack, w.slack)
			return
		}
	}
	s.starts = append(s.starts, w)
}

// slackOf is half a unit of a figure's last digit, as a share of it.
func slackOf(fact *filing.Fact) float64 {
	if fact.Unit.Logarithmic() && fact.Decimals < 2 {
		return 0 // a setting, not a reading
	}
	low, high := fact.Range()
	return min((high-low)/(high+low), 0.1)
}

// reportSlips explains a figure that is not the strict one. It returns false if nothing does.
func (e *evaluation) reportSlips(figure *filing.Fact, decimals int, expected string, understates bool) bool {
	slips, w, ok := e.explain(figure, decimals)
	if !ok || len(slips) == 0 {
		return ok
	}
	printed := figure.Digits()
	arithmetic := e.search.formula.text(w) + " = " + printed
	for _, s := range slips {
		e.report(Finding{Rule: s.rule, Severity: s.severity(e, w, understates), Place: figure.Place, Reported: printed, Expected: expected,
			Message: printed + " " + s.says(e, w), Working: arithmetic})
	}
	return true
}
