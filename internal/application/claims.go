package application

import (
	"cmp"
	"math"
	"slices"

	"sarcheck/internal/filing"
)

var comparedInputs = []filing.Input{filing.PowerInput, filing.GainInput, filing.DistanceInput}

// placed is a claim with the radios that it may be about.
type placed struct {
	Claim
	radios []*Radio
}

// checkClaims sets each paper's claims against the rows of their radios, and reports each disagreement once.
func (a *Application) checkClaims() {
	for _, r := range a.Radios {
		r.firstClaims = map[*Paper]int{}
	}
	var claims []placed
	for _, p := range a.distinct() {
		if p.supports() {
			claims = append(claims, a.place(p)...)
		}
	}
	for _, c := range claims {
		for _, r := range c.radios {
			r.add(c.Claim)
		}
	}
	var gaps []gap
	evaluations := a.evaluations()
	for _, c := range claims {
		gaps = append(gaps, a.compare(c, evaluations)...)
	}
	a.reportGaps(gaps)
	for _, r := range a.Radios {
		slices.SortStableFunc(r.Claims, func(c, d Claim) int {
			return cmp.Compare(slices.Index(comparedInputs, c.Input), slices.Index(comparedInputs, d.Input))
		})
	}
}

// place finds the radios of a paper's claims. Of an antenna's sweep, each radio gets one figure.
func (a *Application) place(p *Paper) []placed {
	var claims []placed
	var sweep []filing.Claim
	for _, c := range p.Claims {
		claim := Claim{c, p, NotCompared}
		radios := a.radiosNamed(claim)
		switch {
		case p.Kind == filing.AntennaSheet && c.Of.High > 0 && c.Of.Low == c.Of.High:
			sweep = append(sweep, c)
		case c.Input == filing.GainInput && p.Kind == filing.TestReport && c.Basis.Proven() && countInput(p.Claims, c.Input) == 1:
			// A test report's one gain is that of each radio that it tests.
			for _, r := range radios {
				claims = append(claims, placed{claim, []*Radio{r}})
			}
		case len(radios) > 0:
			claims = append(claims, placed{claim, radios})
		}
	}
	return append(claims, a.placeSweep(p, sweep)...)
}

func countInput(claims []filing.Claim, in filing.Input) (n int) {
	for _, c := range claims {
		n += oneIf(c.Input == in)
	}
	return n
}

func (a *Application) radiosNamed(c Claim) []*Radio {
	isAnothers := func(r *Radio) bool { return !r.isNamedIn(c.Paper) }
	if radios := slices.DeleteFunc(a.radiosLike(c.Of), isAnothers); len(radios) > 0 && c.Input != filing.DistanceInput {
		return radios
	}
	radios := slices.DeleteFunc(slices.Clone(a.Radios), func(r *Radio) bool {
		widened := r.Transmitter
		if len(r.Sources) == 0 || c.Input == filing.GainInput {
			widened.Span = r.band()
		}
		return !widened.Covers(c.Of)
	})
	if len(c.Paper.Transmitters) > 0 && c.Input != filing.DistanceInput {
		return slices.DeleteFunc(radios, isAnothers)
	}
	return radios
}

// placeSweep gives each radio the highest gain within its band, or else the nearest one that is near.
func (a *Application) placeSweep(p *Paper, sweep []filing.Claim) []placed {
	const near = 0.03
	var claims []placed
	for _, r := range a.Radios {
		band := r.band()
		outside := func(c filing.Claim) float64 { return math.Max(0, float64(max(band.Low-c.Of.Low, c.Of.Low-band.High))) }
		if len(sweep) == 0 || r.High == 0 {
			continue
		}
		best := slices.MinFunc(sweep, func(c, d filing.Claim) int {
			return cmp.Or(cmp.Compare(outside(c), outside(d)), cmp.Compare(d.Value, c.Value))
		})
		if i := slices.IndexFunc(claims, func(c placed) bool { return c.Claim.Claim == best }); i >= 0 {
			claims[i].radios = append(claims[i].radios, r)
		} else if outside(best) <= near*float64(r.High) {
			claims = append(claims, placed{Claim{best, p, NotCompared}, []*Radio{r}})
		}
	}
	return claims
}

// add keeps, of a paper's claims of one kind, only the least cautious.
func (r *Radio) add(c Claim) {
	own := r.claimsOf(c.Paper)
	i := slices.IndexFunc(own, func(d Claim) bool {
		return d.Input == c.Input && d.Detector == c.Detector && d.Printed.Plane == c.Printed.Plane && d.Basis == c.Basis
	})
	switch {
	case i < 0:
		r.firstClaims[c.Paper] = len(r.Claims) - len(own)
		r.Claims = append(r.Claims, c)
	case c.Value != own[i].Value && (c.Value > own[i].Value) == (c.Input != filing.DistanceInput):
		own[i] = c
	}
}

// claimsOf is a paper's part of the radio's claims, which stand paper by paper until checkClaims sorts them.
func (r *Radio) claimsOf(p *Paper) []Claim {
	first := r.firstClaims[p]
	end := first
	for end < len(r.Claims) && r.Claims[end].Paper == p {
		end++
	}
	return r.Claims[first:end]
}

// mark raises the mark of a claim that the radio has.
func (r *Radio) mark(c Claim, mark Mark) {
	claims := r.claimsOf(c.Paper)
	for i := range claims {
		if own := &claims[i]; own.Claim == c.Claim {
			own.Mark = max(own.Mark, mark)
		}
	}
}

// gap is how one filing's rows for a radio stand to a claim.
type gap struct {
	claim Claim
	radio *Radio
	mark  Mark

	// The rest is set where they disagree. The rows are those to recompute with the value, which is the claim in their terms.
	rows  []Row
	value float64
	// evaluated is the rows' own figure in words.
	evaluated string
	// doubt says why it is no charge, and caveat why it is no failure. Either may be empty.
	doubt, caveat string
}

// compare returns the disagreements with a claim, and marks it where there is none.
// A power or gain that may be any of several radios' disagrees only if it does with them all.
func (a *Application) compare(c placed, evaluations []*Paper) (gaps []gap) {
	isOfOne := c.Input != filing.DistanceInput && len(c.radios) > 1
	for _, p := range evaluations {
		var found []gap
		isExplained := false
		for _, r := range c.radios {
			g := gap{claim: c.Claim, radio: r, mark: NotCompared}
			if rows := r.rowsIn(p); len(rows) > 0 {
				comparisons[c.Input](a, &g, rows)
			}
			if g.mark == Disagrees {
				found = append(found, g)
				continue
			}
			r.mark(c.Claim, g.mark)
			isExplained = true
		}
		switch {
		case !isOfOne:
			gaps = append(gaps, found...)
		case !isExplained:
			gaps = append(gaps, slices.MaxFunc(found, func(g, h gap) int { return cmp.Compare(g.rows[0].Power, h.rows[0].Power) }))
		}
	}
	return gaps
}

var comparisons = map[filing.Input]func(*Application, *gap, []Row){
	filing.PowerInput: (*Application).comparePower, filing.GainInput: (*Application).compareGain, filing.DistanceInput: (*Application).compareDistance,
}
