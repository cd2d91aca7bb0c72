package table

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// totalPower is the column that adds up the powers of several antennas, or nil.
func (g *region) totalPower() *column {
	measured := g.in(filing.Measured)
	isPlain := func(c *column) bool { return !c.Any(vocab.Peak, vocab.Average, vocab.Max) }
	i := slices.IndexFunc(measured, func(c *column) bool { return c.Any(vocab.Sum) })
	if i < 2 || slices.ContainsFunc(measured[:i], func(c *column) bool { return isPlain(c) != isPlain(measured[i]) }) {
		return nil
	}
	return measured[i]
}

// addUpChains adds the sum of the antennas' powers where the column that should hold it has less.
func (r *recorder) addUpChains() {
	if r.total == nil {
		return
	}
	sum, chains := 0.0, 0
	for _, fact := range r.entry.Facts {
		switch isTotal := fact.Place == r.current[r.total.Index].Place; {
		case fact.Meaning != r.total.Meaning:
		case !isTotal:
			sum, chains = sum+fact.Linear(), chains+1
		case chains > 1 && sum > fact.Linear()*exposure.DB(0.1).Ratio():
			fact.Value, fact.Decimals, fact.Unit = float64(exposure.Decibels(sum)), 2, filing.DBm
			fact.Marks |= filing.Worked
			r.entry.Facts = append(r.entry.Facts, fact)
		}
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
