package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
)

// chainTotal is a column that adds up the powers of several antennas.
type chainTotal struct {
	total  *column
	chains []*column
	// parts also has the same powers in other units.
	parts []*column
	// mayBeDeclared is set where a round figure may be a tune-up that is declared apart from those for each antenna alone.
	mayBeDeclared bool
	// inOneColumn is set where no heading says that there are chains. A record may list them in a cell, or on a line each.
	inOneColumn bool
}

// isOfEqualChains reports whether one column stands for each chain.
func (t *chainTotal) isOfEqualChains() bool {
	return len(t.chains) == 1 && t.chains[0].Any(vocab.PerChain)
}

// chainTotals finds each total, and before it the run of like columns that it adds up.
func (g *region) chainTotals() (totals []chainTotal) {
	from := 0
	for i, c := range g.columns {
		addsUp := c.Any(vocab.Sum) || c.Adds && c.Role == filing.Measured
		isOfAll := c.Adds || c.Scope.Modes&filing.MIMO != 0 && c.Scope.Modes.AntennaCount() != 1
		if !filing.Powers.Has(c.Role) || !addsUp && !isOfAll || c.Any(vocab.Simultaneous) {
			continue
		}
		total := chainTotal{total: c, chains: chainsOf(c, g.columns[from:i]), mayBeDeclared: !addsUp}
		namesAntennas := len(total.chains) > 1 && total.chains[0].Scope.Modes.AntennaCount() == 1
		mayListChains := len(total.chains) == 1 && total.chains[0].Scope.Modes == 0 && !total.isOfEqualChains() && !total.chains[0].Any(vocab.SISO)
		if !addsUp && (!namesAntennas && !mayListChains || c.Unit != filing.DBm || c.Every(isRound)) {
			continue
		}
		total.parts = slices.DeleteFunc(slices.Clone(g.columns[from:i]), func(part *column) bool {
			return !slices.Contains(total.chains, part) && (part.Role != c.Role || part.Plane != c.Plane || part.Scope.Modes.AntennaCount() != 1)
		})
		total.inOneColumn = len(total.chains) == 1 && !total.isOfEqualChains() && total.chains[0].Scope.Modes.AntennaCount() <= 1
		total.mayBeDeclared = total.mayBeDeclared && (!total.inOneColumn || c.Any(vocab.TuneUp))
		if from = i + 1; len(total.chains) > 0 {
			totals = append(totals, total)
		}
	}
	return totals
}

// isRound reports whether a power is in whole quarters of a decibel, as one that is declared is, and a sum seldom.
func isRound(decibels float64) bool { return math.Mod(decibels, 0.25) == 0 }

// chainsOf picks, from the columns before a total, those that are one power on different antennas.
func chainsOf(total *column, before []*column) (chains []*column) {
	kinds := vocab.Positions.With(vocab.Peak, vocab.Average, vocab.Max, vocab.Min)
	for _, c := range slices.Backward(before) {
		switch {
		case filing.RolesOf(filing.Duty, filing.Loss, filing.Tolerance).Has(c.Role) && len(chains) == 0:
			return nil // the total may have it added
		case !filing.Powers.Has(c.Role) || c.Named.Plane != total.Named.Plane || c.Any(vocab.SISO):
		case slices.ContainsFunc(chains, func(other *column) bool { return other.Scope.Modes&c.Scope.Modes&filing.Antennas != 0 }):
		case len(chains) == 0:
			if c.Named.Role != total.Named.Role && total.Named.Role != filing.Measured || c.Any(vocab.Peak) && total.Any(vocab.Average) || c.Any(vocab.Average) && total.Any(vocab.Peak) {
				return nil
			}
			chains = append(chains, c)
		case c.Named == chains[0].Named && c.Among(kinds) == chains[0].Among(kinds) && c.Scope.Radio == chains[0].Scope.Radio && c.Scope.Band == chains[0].Scope.Band:
			chains = append(chains, c)
		}
	}
	slices.Reverse(chains)
	return chains
}

// listsChains reports whether the record in hand has several powers in a total's one column of chains.
func (r *recorder) listsChains(t *chainTotal) bool {
	c := t.chains[0]
	if t.total.Any(vocab.Measured) && c.Role != filing.Measured {
		return false // a measurement is no sum of tune-ups
	}
	text := r.current[c.Index].Text
	powers := r.figures.Cell(text).Quantities
	isList := len(powers) > 1 && len(c.Units) == 1 && !strings.ContainsAny(text, "(=") &&
		!slices.ContainsFunc(powers, func(q quantity.Quantity) bool {
			return q.Form != quantity.Single || q.Unit != filing.NoUnit && q.Unit != c.Unit
		})
	lines := r.antennaLines(t.total)
	return isList || lines != nil && !slices.ContainsFunc(lines, func(cells []layout.Cell) bool { return !r.figures.IsFigure(cells[c.Index].Text) })
}

// doubtTotals questions an entry whose total has one tune-up before it that may be a single chain's:
// the total is far above it, or the next line has another antenna of the same transmission.
func (r *recorder) doubtTotals(entry *filing.Entry) {
	const leastSum = 1.25 // two chains, of which one is 6 dB weaker
	for _, t := range r.derived.totals {
		total, chain := r.factOf(t.total), r.factOf(t.chains[0])
		if !t.inOneColumn || total == nil || chain == nil || t.total.Named.Role != filing.Measured || total.Plane != chain.Plane || chain.Role != filing.TuneUpMax {
			continue
		}
		if total.Linear() > leastSum*chain.Linear() || !t.total.Any(vocab.Measured) && r.adjoinsOtherAntenna() {
			entry.Doubt = &filing.Doubt{Guess: fmt.Sprintf("it is not clear which powers the total of %s adds up", total)}
		}
	}
}

func (d *deriver) readTotals() {
	for _, t := range d.derived.totals {
		printed, ok := d.figure(t.total)
		chains := d.filled(t.chains)
		if t.inOneColumn && !d.listsChains(&t) {
			continue
		}
		if len(chains) == 1 && len(t.chains) == 1 {
			if lines := d.antennaLines(t.total); lines != nil {
				chains, ok = d.down(t.chains[0], lines), ok && d.cells[t.total.Index].Text != ""
			}
		}
		if !ok || len(chains) == 0 || t.mayBeDeclared && isRound(printed.Value) {
			continue
		}
		sum := filing.SumOfChains(printed, chains)
		if t.isOfEqualChains() && len(chains) == 1 {
			// With no count in the row, the total is held to the whole number of chains that is nearest.
			count := float64(cmp.Or(d.feedOf(t.total).Chains, max(int(math.Round(printed.Linear()/sum.Worked)), 1)))
			sum.Worked, sum.Formula = sum.Worked*count, fmt.Sprintf("%g × %s", count, sum.Formula)
		}
		d.record(sum)
	}
}

// countChains counts the antennas of a MIMO row whose last powers are one for each, in terms of the strongest.
func (r *recorder) countChains() {
	if r.entry.Scope.Modes&filing.MIMO == 0 || r.entry.Has(1<<filing.Chains) {
		return
	}
	var sum, strongest float64
	var last *filing.Fact
	var antennas filing.Mode
	for i, c := range slices.Backward(r.columns) {
		if !filing.Powers.Has(c.Role) || c.Plane != filing.Conducted {
			continue
		}
		at := slices.IndexFunc(r.entry.Facts, func(f filing.Fact) bool { return f.Place == r.current[i].Place && f.Meaning == c.Meaning })
		antenna := c.Scope.Modes & filing.Antennas
		if at < 0 || antenna == 0 || antennas&antenna != 0 || last != nil && last.Meaning != c.Meaning {
			break
		}
		last, antennas = &r.entry.Facts[at], antennas|antenna
		sum, strongest = sum+last.Linear(), max(strongest, last.Linear())
	}
	if antennas.AntennaCount() > 1 && strongest > 0 {
		r.entry.Facts = append(r.entry.Facts, filing.Fact{Meaning: filing.Meaning{Role: filing.Chains}, Value: sum / strongest, Decimals: 2, Place: last.Place})
	}
}
