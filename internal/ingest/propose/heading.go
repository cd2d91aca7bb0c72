package propose

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// Column is what a column says of itself, by its heading and its first cells.
type Column struct {
	Index int
	Lines []string // of its heading, from the top down
	vocab.Sense
	// Units are those that the heading names, such as both of "dBm/mW".
	Units []filing.Unit
	// Stated are the figures in the heading, such as the 20 cm of "S at 20 cm".
	Stated []quantity.Amount
	// Seconds is the length of the unit of time that the heading names, or 0.
	Seconds float64
	// Feed is what the heading says of how antennas are driven.
	Feed filing.Feed
	// Adds is set for a heading such as "Ant 1+2".
	Adds bool
	// Named is the meaning that it states.
	Named filing.Meaning
	// Marks are those that its powers have: filing.Mean under "Average power".
	Marks filing.Mark
	// UnitOnly is set for a power whose heading has, besides its unit, only words that the vocabulary lacks.
	UnitOnly bool
	Sample

	// possible are the roles that do not contradict it.
	possible filing.Roles
	// letters is what the heading says with its formula letters.
	letters vocab.Concepts
	byUser  bool
}

// Heading is the heading on one line.
func (c *Column) Heading() string {
	return strings.Join(strings.Fields(strings.Join(c.Lines, " ")), " ")
}

// Headed reads a heading.
func Headed(lines ...string) *Column {
	c := &Column{Lines: lines}
	// Read as one text, so that a word broken between header rows joins up.
	text := strings.Join(lines, " ")
	if last := len(lines) - 1; last > 0 && len(lines[last]) == 1 {
		text = strings.Join(lines[:last], " ") + ", " + lines[last] // m or W, which after a word is no unit
	}
	text, _, _ = strings.Cut(text, ` \ `) // a corner cell heads the columns too
	terms := vocab.Read(text, grid.Place{})
	c.Sense = terms.Sense()
	if text == "N" { // as KDB 662911 writes the number of antennas
		c.Concepts = vocab.Of(vocab.Chains)
	}
	c.readFigures(terms)
	c.readTime(terms)
	c.readLetters(terms)
	c.Feed = terms.Feed()
	c.Adds = slices.ContainsFunc(terms, func(t vocab.Term) bool { return t.Is('+') }) && c.Scope.Modes&filing.Antennas != 0 && !c.Any(vocab.Gain, vocab.Tolerance, vocab.Duty)
	c.Named = c.classify(c.HeadingUnit())
	if filing.Powers.Has(c.Named.Role) && c.Any(vocab.Average) && !c.Any(vocab.Peak) {
		c.Marks = filing.Mean
	}
	c.UnitOnly = c.Named.Role == filing.Measured && c.letters.Empty() && c.Scope == filing.Scope{} && len(c.Stated) == 0 && terms.Words() > 0
	return c
}

// settleHeading names the columns whose heading means something only with their cells: whole numbers under "Port", and single figures under "S / limit".
func (c *Column) settleHeading() {
	if c.byUser || len(c.Units) > 0 || c.Figures != c.Filled || c.pairs > 0 {
		return
	}
	dividend, divisor, divides := strings.Cut(c.Heading(), "/")
	switch {
	case c.Named.Role == filing.NoRole && c.Scope.Modes == 0 && c.Every(isWhole) && Headed(c.Heading()+" 1").Scope.Modes.AntennaCount() == 1:
		c.Named.Role = filing.Ignored
	case divides && Headed(dividend).Named.Role == filing.Density && Headed(divisor).Any(vocab.Limit):
		c.Concepts, c.Named = vocab.Of(vocab.Ratio), filing.Meaning{Role: filing.Ratio}
	}
}

// classify takes a power headed "(dB)" to be in dBm.
func (c *Column) classify(unit filing.Unit) filing.Meaning {
	meaning := vocab.Classify(c.Concepts, unit)
	if meaning.Role == filing.NoRole && unit == filing.DB && c.Any(vocab.Power) {
		return vocab.Classify(c.Concepts, filing.DBm)
	}
	isCableLength := meaning.Role == filing.Distance && c.Any(vocab.Loss) && !c.Any(vocab.Distance)
	isLossByLength := meaning.Role == filing.Loss && c.names(filing.OfLength) && len(c.Stated) == 0
	if isCableLength || isLossByLength {
		meaning.Role = filing.Ignored
	}
	if (meaning.Role == filing.Gain || meaning.Role == filing.AllowedGain) && unit.Dimension() == filing.OfGain {
		meaning.Role = c.gainRole(meaning.Role)
	}
	return meaning
}

func (c *Column) readFigures(terms vocab.Terms) {
	for i := 0; i < len(terms); i++ {
		// The watts of "1800W" are a figure's, in a cell that is no heading.
		if terms[i].Kind == token.Unit && !(terms[i].Unit == filing.W && terms.At(i-1).Kind == token.Number) {
			c.Units = append(c.Units, terms[i].Unit)
		}
		amount, end := quantity.ParseAmount(terms, i)
		if terms[i].Kind != token.Number || !states(amount, terms.At(i-1), terms.At(i+1)) {
			continue
		}
		if amount.Unit.Dimension() == filing.OfPower {
			amount.Unit, end = filing.NoUnit, i+1 // "CH1 (dBm)"
		}
		c.Stated, i = append(c.Stated, amount), end-1
	}
}

// readTime finds the unit of an on-time or a period, whose "s" or "min" is no word of the trade there.
func (c *Column) readTime(terms vocab.Terms) {
	for i := 0; i < len(terms) && c.Any(vocab.OnTime, vocab.OffTime, vocab.Period, vocab.Bursts); i++ {
		if seconds := terms[i].Seconds(); seconds > 0 && terms.At(i-1).Kind != token.Number && !terms.At(i+1).Is('.') && terms.At(i+1).Kind != token.Word {
			c.Seconds, c.Units = seconds, []filing.Unit{filing.Other}
		}
	}
}

// states tells the figure of "at 20 cm" or "CH 6" from the number of "Antenna 1 (dBm)".
func states(amount quantity.Amount, before, next *vocab.Term) bool {
	switch dimension := amount.Unit.Dimension(); {
	case before.Any(vocab.Channel) && next.Kind != token.Unit:
		return true
	case dimension == filing.OfLength:
		return next.Kind == token.Unit
	case dimension == filing.OfFrequency:
		return next.Kind == token.Unit || quantity.LooksLikeMHz(amount.Value)
	}
	return amount.Unit == filing.NoUnit && amount.Value > 800 && quantity.LooksLikeMHz(amount.Value)
}

// readLetters reads a heading that is a formula, or only a formula's letter.
func (c *Column) readLetters(terms vocab.Terms) {
	var letters vocab.Concepts
	for i := range terms {
		if letters = letters.Union(terms[i].Concepts); terms[i].Is(token.Root) {
			letters = letters.With(vocab.Root)
		}
	}
	c.letters = letters
	isFormula := slices.ContainsFunc(terms, func(t vocab.Term) bool { return t.Is('/', token.Times) })
	dividesPower := isFormula && c.names(filing.OfPower) && c.names(filing.OfLength)
	switch {
	case isFormula && letters.All(vocab.Power, vocab.Distance) && letters.Any(vocab.Root, vocab.Frequency) && !letters.Any(vocab.Limit, vocab.Gain),
		dividesPower && c.names(filing.OfFrequency):
		c.Concepts, c.Units = vocab.Of(vocab.Result), nil
	case dividesPower:
		c.Concepts, c.Units = vocab.Of(vocab.Aside), nil // P/d, a step on the way
	case letters.Any(vocab.Root) && !letters.Any(vocab.Power, vocab.Distance, vocab.Limit, vocab.Result):
		c.Concepts, c.Units = vocab.Of(vocab.Root), nil
	case len(terms) == 3 && terms[0].Is(token.Open): // "(d)" only numbers the column
	case !c.Meets(vocab.Nouns.With(vocab.Mode, vocab.SAR)):
		c.Concepts = c.Union(letters)
	}
}

func (c *Column) names(dimension filing.Dimension) bool {
	return slices.ContainsFunc(c.Units, func(unit filing.Unit) bool { return unit.Dimension() == dimension })
}

// HeadingUnit is the last unit named, which is that of the lowest header row.
func (c *Column) HeadingUnit() filing.Unit {
	if len(c.Units) == 0 {
		return filing.NoUnit
	}
	return c.Units[len(c.Units)-1]
}

func (c *Column) statesPlane() bool {
	return c.Named.Plane != filing.Conducted || c.Any(vocab.Conducted)
}

func (c *Column) namesAveragingTime() bool {
	return c.Any(vocab.Aside) && c.HeadingUnit() == filing.Other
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
