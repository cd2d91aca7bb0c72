package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/propose"
)

const (
	// rivalMargin is how much less a reading may weigh than the best and still be plausible.
	rivalMargin = 1
	mostRivals  = 2
	// mostSteps bounds the search, in proposals tested.
	mostSteps = 2_000_000
)

// Columns finds the reading whose proposals weigh most, and those that weigh nearly as much and differ in what matters.
//
// From the heaviest proposals it climbs to a reading that no one proposal improves. It then tries
// each proposal that is left, with all that follows from it, and starts again from any better reading.
func Columns(t *propose.Table) (best Reading, rivals []Reading) {
	s := &search{proposals: slices.Clone(t.Proposals), gains: make([]float64, 3*len(t.Columns))}
	slices.SortStableFunc(s.proposals, func(a, b *propose.Proposal) int {
		return cmp.Or(cmp.Compare(b.Weight, a.Weight), cmp.Compare(a.Clue, b.Clue))
	})
	for _, c := range t.Columns {
		best.Meanings = append(best.Meanings, c.Named)
	}
	best = s.climb(best.Meanings, nil)
	for i := 0; i < len(s.proposals) && s.steps < mostSteps; i++ {
		p := s.proposals[i]
		if holds(p, best.Meanings) {
			continue
		}
		trial := slices.Clone(best.Meanings)
		for _, c := range t.Columns {
			if p.Unless.Has(trial[c.Index].Role) {
				trial[c.Index] = c.Named
			}
		}
		if !holds(p, adopt(p, trial)) {
			continue
		}
		switch other := s.climb(trial, p); {
		case other.weight > best.weight+1e-9:
			best, rivals, i = other, nil, -1
		case other.weight > best.weight-rivalMargin && len(rivals) < mostRivals && other.differs(&best) &&
			!slices.ContainsFunc(rivals, func(r Reading) bool { return !r.differs(&other) }):
			rivals = append(rivals, other)
		}
	}
	s.finish(&best, t)
	for i := range rivals {
		s.finish(&rivals[i], t)
	}
	return best, rivals
}

type search struct {
	proposals []*propose.Proposal
	gains     []float64
	steps     int
}

func allHold(claims []propose.Claim, meanings []filing.Meaning) bool {
	for i := range claims {
		if !claims[i].Holds(meanings[claims[i].Column.Index]) {
			return false
		}
	}
	return true
}

// couldHold reports whether the conditions of a proposal are met, which adopting it does not bring about.
func couldHold(p *propose.Proposal, meanings []filing.Meaning) bool {
	var others filing.Roles
	for i := 0; i < len(meanings) && p.Needs|p.Unless != 0; i++ {
		if i != p.Claims[0].Column.Index {
			others |= 1 << meanings[i].Role
		}
	}
	return allHold(p.Given, meanings) && (p.Needs == 0 || others&p.Needs != 0) && others&p.Unless == 0
}

func holds(p *propose.Proposal, meanings []filing.Meaning) bool {
	return allHold(p.Claims, meanings) && couldHold(p, meanings)
}

func adopt(p *propose.Proposal, meanings []filing.Meaning) []filing.Meaning {
	for i := range p.Claims {
		at := p.Claims[i].Column.Index
		meanings[at] = p.Claims[i].Amend(meanings[at])
	}
	return meanings
}

// weigh adds up the proposals that hold. A column's name, its figures and its stage are each explained once.
func (s *search) weigh(meanings []filing.Meaning) (weight float64) {
	clear(s.gains)
	s.steps += len(s.proposals)
	for _, p := range s.proposals {
		if gain := &s.gains[3*p.Claims[0].Column.Index+int(p.Clue.Explains())]; *gain == 0 && holds(p, meanings) {
			*gain = p.Weight
			weight += p.Weight
		}
	}
	return weight
}

// climb adopts proposals for as long as one adds weight and leaves kept, which may be nil, holding.
func (s *search) climb(meanings []filing.Meaning, kept *propose.Proposal) Reading {
	r, trial := Reading{Meanings: meanings, weight: s.weigh(meanings)}, make([]filing.Meaning, len(meanings))
	for improved := true; improved && s.steps < mostSteps; {
		improved = false
		for _, p := range s.proposals {
			if allHold(p.Claims, r.Meanings) || !couldHold(p, r.Meanings) {
				continue
			}
			copy(trial, r.Meanings)
			if adopt(p, trial); kept != nil && !holds(kept, trial) {
				continue
			}
			if weight := s.weigh(trial); weight > r.weight+1e-9 {
				r.Meanings, trial, r.weight, improved = trial, r.Meanings, weight, true
			}
		}
	}
	return r
}

// finish takes back the meanings that nothing bears out any more, and gives the usual unit to what has none.
func (s *search) finish(r *Reading, t *propose.Table) {
	r.Held = slices.DeleteFunc(slices.Clone(s.proposals), func(p *propose.Proposal) bool { return !holds(p, r.Meanings) })
	for i, c := range t.Columns {
		if r.Clue(i) == propose.NoClue {
			r.Meanings[i] = c.Named
		}
	}
	for i, c := range t.Columns {
		if r.Meanings[i].Unit == filing.NoUnit && !r.claimsUnit(i) {
			r.Meanings[i].Unit = c.UsualUnit(r.Meanings)
		}
	}
}
