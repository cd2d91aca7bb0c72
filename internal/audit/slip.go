package audit

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// working is a calculation as a lab may have done it. With no slip, it is the strict one.
type working struct {
	power, gain, distance float64
	// term is the frequency's factor, √f in the strict working; termText says what it was.
	term, frequency float64
	termText        string
	scale           float64
	// slack is the share by which the printed operands leave the outcome open.
	slack float64
	// stage is that of the power, where a slip took a lesser one.
	stage filing.Role
	// radiated is set when the power already holds the gain.
	radiated   bool
	roundPower rounding
	misrounds  bool
	rootOfAll  bool
	unsquared  bool
}

type rounding uint8

const (
	toNearest rounding = iota
	unrounded
	downwards
)

// stage is a step of a calculation, at which a lab makes at most one slip.
type stage uint8

const (
	powerChoice stage = iota
	powerRounding
	gainChoice
	distanceChoice
	frequencyTerm
	decimalPoint
	lastDigit
)

// slip is one way to get a calculation wrong.
type slip struct {
	// rule and ranks are filled in by Rule.onSlip.
	rule  *Rule
	ranks ranks
	stage stage
	// change makes the n-th variant of the slip, and reports whether there is one.
	change func(e *evaluation, w *working, n int) bool
	// says finishes a sentence that starts with the lab's figure.
	says func(e *evaluation, w *working) string
	// A common slip is one of rounding, and combines freely with others.
	common bool
	// A graded slip is a warning only if the figure understates exposure; a harmless one never is.
	graded, harmless bool
	// lowers, if set, says whether a graded slip has any part in that.
	lowers func(e *evaluation, w *working) bool
}

// severity is that of the slip in a working whose figure does or does not understate exposure.
func (s *slip) severity(e *evaluation, w *working, understates bool) Severity {
	isHarmless := s.harmless || s.stage == lastDigit && e.search.decimals > 1
	return warningIf(!isHarmless && (!s.graded || understates && (s.lowers == nil || s.lowers(e, w))))
}

// formula is a calculation whose printed outcome can be explained.
type formula struct {
	value func(w *working) float64
	text  func(w *working) string
	// slips gives the sets of slips, the smallest first and among equals the commonest.
	slips func() [][]*slip
}

// ranks place a slip among those of each formula, the commonest lowest. It does not occur in a formula where it has 0.
type ranks struct{ stepA, farField int }

// slipsBy gathers a formula's slips from the rules, when they are first needed.
func slipsBy(rank func(ranks) int) func() [][]*slip {
	return sync.OnceValue(func() [][]*slip {
		var slips []*slip
		for _, rule := range Rules() {
			slips = append(slips, rule.slips...)
		}
		slips = slices.DeleteFunc(slips, func(s *slip) bool { return rank(s.ranks) == 0 })
		slices.SortStableFunc(slips, func(s, t *slip) int { return cmp.Compare(rank(s.ranks), rank(t.ranks)) })
		return combine(slips...)
	})
}

const mostSlips = 4

// combine lists every set of slips, given commonest first, that has at most one a stage and two uncommon ones.
func combine(slips ...*slip) [][]*slip {
	sets := [][]*slip{nil}
	for from := 0; from < len(sets); from++ {
		set, next := sets[from], 0
		if len(set) == mostSlips {
			break
		}
		if len(set) > 0 {
			next = slices.Index(slips, set[len(set)-1]) + 1
		}
		for _, s := range slips[next:] {
			longer := append(slices.Clip(set), s)
			if uncommon(longer) <= 2 && !slices.ContainsFunc(set, func(t *slip) bool { return t.stage == s.stage }) {
				sets = append(sets, longer)
			}
		}
	}
	return sets
}

func uncommon(slips []*slip) int {
	n := 0
	for _, s := range slips {
		if !s.common {
			n++
		}
	}
	return n
}

func (w *working) roundedPower() float64 {
	switch w.roundPower {
	case toNearest:
		return exposure.Round(w.power, 0)
	case downwards:
		return math.Floor(w.power)
	}
	return w.power
}

func (w *working) scaleText() string {
	if w.scale == 1 {
		return ""
	}
	return " × " + digits.Exact(w.scale)
}
