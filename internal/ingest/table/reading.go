package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/bind"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/propose"
	"sarcheck/internal/ingest/table/layout"
)

// rival is the same table under another plausible reading.
type rival struct {
	*region
	// says ends a sentence that starts "read with".
	says   string
	stated bool
}

func newRegion(shape *layout.Table, t *propose.Table, reading bind.Reading) *region {
	g := &region{Table: shape, headings: t.Columns, reading: reading, listsLimits: t.ListsLimits()}
	for i, c := range t.Columns {
		g.columns = append(g.columns, &column{c, reading.Meanings[i], reading.Clue(i)})
	}
	return g
}

func bestOf(shape *layout.Table, t *propose.Table) *region {
	best, others := bind.Columns(t)
	g := newRegion(shape, t, best)
	for _, other := range others {
		var changes []string
		for _, i := range best.Differences(&other) {
			changes = append(changes, fmt.Sprintf("%s as %s", g.columns[i].name(), other.Meanings[i]))
		}
		g.rivals = append(g.rivals, rival{newRegion(shape, t, other), strings.Join(changes, " and "), false})
	}
	return g
}

// solved reads a table by its headings. Where its arithmetic does not bear those out and they may
// be out of place, it is read by its arithmetic alone.
func solved(shape *layout.Table, t *propose.Table) *region {
	g := bestOf(shape, t)
	if g.contradicted = t.Contradicted(); g.mayBeScrambled() {
		if bare := bestOf(shape, t.Headless()); bare.supersedes(g) {
			if bare.headings = g.headings; !shape.Misaligned && g.contradicted == nil {
				bare.rivals = append(bare.rivals, rival{g, "the headings as they stand", true})
			}
			g = bare
		}
	}
	g.findDoubts()
	return g
}

func (g *region) mayBeScrambled() bool {
	figures := slices.DeleteFunc(slices.Clone(g.columns), func(c *column) bool { return c.Figures == 0 })
	if len(figures) < layout.HeadlessFigures || g.listsLimits || !slices.ContainsFunc(g.columns, (*column).isHeaded) {
		return false
	}
	powers := g.with(filing.Powers)
	unconverted := slices.ContainsFunc(powers, func(c *column) bool {
		return c.Unit == filing.MW && !g.reading.Relates(c.Index) && slices.ContainsFunc(powers, func(other *column) bool { return other != c && other.Plane == c.Plane })
	})
	return g.Misaligned || g.contradicted != nil || (unconverted || !g.reading.Reproduces()) && g.has(filing.Result, filing.Density, filing.Limit, filing.DensityLimit, filing.Threshold)
}

// supersedes reports whether the reading without headings is the better. One column read in another
// unit is the lab's slip. It takes the same headings in another order, and more of the arithmetic.
func (g *region) supersedes(headed *region) bool {
	explainsMore := g.reading.Arithmetic() > headed.reading.Arithmetic()
	if g.Misaligned {
		return g.reading.Reproduces() || g.has(filing.Result, filing.Density) && explainsMore
	}
	differing := 0
	for i, c := range g.columns {
		if c.Role != filing.NoRole && c.Role != filing.Channel && headed.columns[i].isHeaded() && !headed.columns[i].CouldHead(c.Meaning) {
			differing++
		}
	}
	// Some formula fits by chance, if a figure that is headed as an input may be left out.
	isTelling := !slices.ContainsFunc(g.in(filing.NoRole), func(c *column) bool { return needed.Has(headed.columns[c.Index].Role) })
	return g.reading.Reproduces() && (headed.contradicted != nil || differing > 1 && explainsMore && isTelling) && len(g.in(filing.NoRole)) < 2 && g.isReordering(headed)
}

// isReordering reports whether each figure that the formula needs has one of the headings, if not its own.
func (g *region) isReordering(headed *region) bool {
	free, roles := slices.Clone(headed.headings), needed
	if headed.contradicted != nil {
		roles &^= filing.Frequencies // which its figures show well enough
	} else if verdict := g.firstIn(filing.Verdict); verdict != nil {
		free = slices.Delete(free, verdict.Index, verdict.Index+1) // "Exempt" is taken
	}
	for _, c := range g.with(roles) {
		i := slices.IndexFunc(free, func(heading *propose.Column) bool { return heading.CouldHead(c.Meaning) })
		if i < 0 {
			return false
		}
		free = slices.Delete(free, i, i+1)
	}
	return true
}

// needed are the roles on which a verdict turns.
const needed = filing.Powers | filing.Frequencies | filing.Outcomes | 1<<filing.Distance | 1<<filing.Gain

func (g *region) findDoubts() {
	if strays := g.in(filing.NoRole); len(strays) > 0 {
		g.doubt.Stray = strays[len(strays)-1].name()
	}
	if c := g.unworkedLoss(); c != nil {
		g.doubt.Stray = c.name()
		g.doubt.IfFailing = "no loss was worked out from " + c.name()
	}
	// A power without its heading may well be the tune-up maximum.
	if powers := g.with(filing.Powers); len(powers) > 0 && len(g.with(filing.TuneUps)) == 0 && powers[len(powers)-1].Named.Role == filing.NoRole &&
		(!g.Misaligned || slices.ContainsFunc(g.headings, func(c *propose.Column) bool { return c.Any(vocab.TuneUp, vocab.Tolerance) })) {
		g.doubt.Stray = powers[len(powers)-1].name()
	}
	hasSlip := slices.ContainsFunc(g.reading.Held, func(p *propose.Proposal) bool { return p.Clue == propose.FormulaWithSlip })
	switch columns := g.with(needed); {
	case g.contradicted != nil:
		g.doubt.Guess = fmt.Sprintf("the cells of %s cannot be what it says", g.columns[g.contradicted.Index].name())
	case g.Misaligned && !g.reading.Reproduces() && !hasSlip:
		g.doubt.Guess = "the headings do not stand over the figures"
	case !g.reading.Reproduces() && g.hasConstantOutcome():
		g.doubt.Guess = "what was taken for its result is the same in every row, as a limit would be"
	case len(g.gainColumns().rivals) > 0:
		g.doubt.Guess = "it is not clear which of its directional gains each row is worked with"
	// Among a handful of figures some formula holds by chance.
	case len(columns) > 0 && !slices.ContainsFunc(columns, (*column).isHeaded) && (g.Len() < 2 || !g.reading.Reproduces() || g.has(filing.NoRole)):
		g.doubt.Guess = "its columns are known only by their arithmetic"
	default:
		if i := slices.IndexFunc(columns, func(c *column) bool { return c.clue == propose.BesideLimit }); i >= 0 {
			g.doubt.Stray = columns[i].name()
		}
	}
}

// unworkedLoss is a column of a cable's length or its loss by length, in a table that may not give the loss that follows. It is nil in most.
func (g *region) unworkedLoss() *column {
	losses := g.in(filing.Loss)
	hasTotal := slices.ContainsFunc(losses, func(c *column) bool { return c.Any(vocab.Sum) })
	for _, c := range g.columns {
		isLength := c.HeadingUnit().Dimension() == filing.OfLength
		if c.Role == filing.Ignored && c.Figures > 0 && c.Any(vocab.Loss) && (len(losses) == 0 || !isLength && !hasTotal) {
			return c
		}
	}
	return nil
}

// hasConstantOutcome reports whether three rows or more with different powers all give one density.
func (g *region) hasConstantOutcome() bool {
	density, powers := g.firstIn(filing.Density), g.with(filing.Powers)
	return density != nil && density.Figures > 2 && density.isConstant() && !g.has(filing.DensityLimit) && len(powers) > 0 && !powers[0].isConstant()
}

func (c *column) isConstant() bool {
	var first float64
	return c.Every(func(v float64) bool {
		first = cmp.Or(first, v)
		return v == first
	})
}

func (c *column) isHeaded() bool { return len(c.Lines) > 0 }

// name is how a message points to the column.
func (c *column) name() string {
	if !c.isHeaded() {
		return fmt.Sprintf("column %d", c.Index+1)
	}
	return fmt.Sprintf("the column %q", clip(c.Heading()))
}
