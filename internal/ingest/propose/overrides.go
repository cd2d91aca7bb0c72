package propose

import (
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/token"
)

// Overrides are the meanings that the user gives to headings.
type Overrides map[string]filing.Meaning

// Set settles a heading, whatever its case and spacing.
func (o Overrides) Set(heading string, meaning filing.Meaning) { o[headingKey(heading)] = meaning }

func headingKey(heading string) string {
	return strings.Join(strings.Fields(token.Normalize(heading)), "")
}

// apply matches the whole heading, one row of it, or the heading without its unit.
func (o Overrides) apply(c *Column) {
	if len(o) == 0 {
		return
	}
	withoutUnit, _, _ := strings.Cut(token.Normalize(c.Heading()), "(")
	for _, heading := range append([]string{c.Heading(), withoutUnit}, c.Lines...) {
		if meaning, ok := o[headingKey(heading)]; ok {
			if meaning.Unit == filing.NoUnit && meaning.Role != filing.Result && meaning.Role != filing.Limit {
				meaning.Unit = c.Named.Unit
			}
			if meaning.Role == filing.Limit && c.Named.Unit.Dimension() == filing.OfPower {
				meaning = filing.Meaning{Role: filing.Threshold, Unit: c.Named.Unit}
			}
			c.Named, c.byUser = meaning, true
			return
		}
	}
}
