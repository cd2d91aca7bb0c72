package table

import (
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// column is a table's column and what is known of it so far.
type column struct {
	lane  int
	parts []string // its heading, from the top down
	sense vocab.Sense
	// units are those that the heading names, such as both of "dBm/mW".
	units []filing.Unit
	// stated are the figures in the heading, such as the 20 cm of "S at 20 cm".
	stated []quantity.Amount

	// spanning has for each record the one that holds its cell, if the cells are centred.
	spanning []int

	filing.Meaning
	reason evidence
	sample
}

// evidence is what settled a column's meaning.
type evidence string

const (
	byHeading    evidence = "heading"
	byValues     evidence = "values"
	byArithmetic evidence = "arithmetic"
	byUser       evidence = "--column"
)

func (c *column) heading() string {
	return strings.Join(strings.Fields(strings.Join(c.parts, " ")), " ")
}

func (c *column) says(concepts vocab.Concept) bool { return c.sense.Concepts.Any(concepts) }

// settle gives the column a meaning, unless the user has.
func (c *column) settle(meaning filing.Meaning, reason evidence) {
	if c.reason == byUser {
		if c.Unit == filing.NoUnit && c.Role == meaning.Role {
			c.Unit = meaning.Unit
		}
		return
	}
	// Evidence that only bears the heading out does not replace it.
	if meaning != c.Meaning || c.reason == "" {
		c.Meaning, c.reason = meaning, reason
	}
}

// recast changes the role and keeps the unit and basis.
func (c *column) recast(role filing.Role, reason evidence) {
	c.settle(filing.Meaning{Role: role, Basis: c.Basis, Unit: c.Unit}, reason)
}

func (c *column) setUnit(unit filing.Unit, reason evidence) {
	c.settle(filing.Meaning{Role: c.Role, Basis: c.Basis, Unit: unit}, reason)
}

// newColumn reads a heading.
func newColumn(lane int, parts []string) *column {
	c := &column{lane: lane, parts: parts}
	// Read as one text, so that a word broken between header rows joins up.
	text := strings.Join(parts, " ")
	if last := len(parts) - 1; last > 0 && len(parts[last]) == 1 {
		text = strings.Join(parts[:last], " ") + ", " + parts[last] // m or W, which after a word is no unit
	}
	text, _, _ = strings.Cut(text, ` \ `) // a corner cell heads the columns too
	terms := vocab.Read(text, grid.Place{})
	c.sense = terms.Sense()
	var letters vocab.Concept
	isFormula := false
	for i := 0; i < len(terms); i++ {
		term := &terms[i]
		letters |= term.Concepts
		isFormula = isFormula || term.Is('/', token.Times)
		if term.Is(token.Root) {
			letters |= vocab.Root
		}
		if amount, end := quantity.ParseAmount(terms, i); term.Kind == token.Number && (c.states(amount, terms.At(i+1)) || terms.At(i-1).Concepts.Any(vocab.Channel) && terms.At(i+1).Kind != token.Unit) {
			if amount.Unit.Dimension() == filing.OfPower {
				amount.Unit, end = filing.NoUnit, i+1 // "CH1 (dBm)"
			}
			c.stated, i = append(c.stated, amount), end-1
		} else if term.Kind == token.Unit {
			c.units = append(c.units, term.Unit)
		}
	}
	switch {
	case isFormula && letters.All(vocab.Power|vocab.Distance) && letters.Any(vocab.Root|vocab.Frequency) && !letters.Any(vocab.Limit|vocab.Gain),
		isFormula && c.names(filing.OfPower) && c.names(filing.OfLength) && c.names(filing.OfFrequency):
		c.sense.Concepts, c.units = vocab.Result, nil
	case isFormula && c.names(filing.OfPower) && c.names(filing.OfLength):
		c.sense.Concepts, c.units = vocab.Aside, nil // P/d, a step on the way
	case letters.Any(vocab.Root) && !letters.Any(vocab.Power|vocab.Distance|vocab.Limit|vocab.Result):
		c.sense.Concepts, c.units = vocab.Root, nil
	case len(terms) == 3 && terms[0].Is(token.Open): // "(d)" only numbers the column
	case !c.says(vocab.Nouns | vocab.Mode | vocab.SAR):
		c.sense.Concepts |= letters
	}
	// A power headed "(dB)" is in dBm.
	if c.settle(vocab.Classify(c.sense.Concepts, c.headingUnit()), byHeading); c.Role == filing.NoRole && c.Unit == filing.DB && c.says(vocab.Power) {
		c.settle(vocab.Classify(c.sense.Concepts, filing.DBm), byHeading)
	}
	return c
}

// states tells the figure of "at 20 cm" from the number of "Antenna 1 (dBm)".
func (c *column) states(amount quantity.Amount, next *vocab.Term) bool {
	switch amount.Unit.Dimension() {
	case filing.OfLength:
		return next.Kind == token.Unit
	case filing.OfFrequency:
		return next.Kind == token.Unit || quantity.LooksLikeMHz(amount.Value)
	}
	return amount.Unit == filing.NoUnit && amount.Value > 800 && quantity.LooksLikeMHz(amount.Value)
}

func (c *column) names(dimension filing.Dimension) bool {
	for _, unit := range c.units {
		if unit.Dimension() == dimension {
			return true
		}
	}
	return false
}

// headingUnit is the last unit named, which is that of the lowest header row.
func (c *column) headingUnit() filing.Unit {
	if len(c.units) == 0 {
		return filing.NoUnit
	}
	return c.units[len(c.units)-1]
}

// Overrides are the meanings that the user gives to headings.
type Overrides map[string]filing.Meaning

// Set settles a heading, whatever its case and spacing.
func (o Overrides) Set(heading string, meaning filing.Meaning) { o[headingKey(heading)] = meaning }

func headingKey(heading string) string {
	return strings.Join(strings.Fields(token.Normalize(heading)), "")
}

// apply matches the whole heading, one row of it, or the heading without its unit.
func (o Overrides) apply(c *column) {
	if len(o) == 0 {
		return
	}
	withoutUnit, _, _ := strings.Cut(token.Normalize(c.heading()), "(")
	for _, heading := range append([]string{c.heading(), withoutUnit}, c.parts...) {
		if meaning, ok := o[headingKey(heading)]; ok {
			if meaning.Unit == filing.NoUnit && meaning.Role != filing.Result && meaning.Role != filing.Limit {
				meaning.Unit = c.Unit
			}
			if meaning.Role == filing.Limit && c.Unit.Dimension() == filing.OfPower {
				meaning = filing.Meaning{Role: filing.Threshold, Unit: c.Unit}
			}
			c.Meaning, c.reason = meaning, byUser
			return
		}
	}
}

// UnitOf reads a unit as a heading would give it.
func UnitOf(text string) filing.Unit { return newColumn(0, []string{text}).headingUnit() }
