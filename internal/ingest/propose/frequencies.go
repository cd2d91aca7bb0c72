package propose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
)

// frequencyValues finds a frequency that no heading names. One under 800 may be a result that only looks like GHz.
func (t *Table) frequencyValues() {
	// A cellular channel's number may look like MHz too.
	isGiven := slices.ContainsFunc(t.named(1<<filing.Frequency), func(c *Column) bool { return c.Mostly(c.forms[quantity.Single]) && !c.namesBands() })
	for _, c := range t.likeFrequencies() {
		if isGiven && c.Named.Role == filing.Channel {
			continue
		}
		if p := t.offer(FrequencyValues, c.is(filing.Frequency)); c.Every(func(v float64) bool { return v < 800 }) {
			p.unless(1 << filing.Frequency).scaled(0.9 - float64(c.Index)/1000)
		} else if c.Named.Role == filing.Channel || c.Named.Role == filing.Label {
			p.scaled(2)
		}
	}
}

func (t *Table) likeFrequencies() []*Column {
	return slices.DeleteFunc(t.named(unnamed|1<<filing.Channel|1<<filing.Label), func(c *Column) bool {
		return !c.Mostly(c.Figures) || !c.Every(quantity.LooksLikeFrequency) || len(c.Stated) > 0
	})
}

func (t *Table) frequencies() []cast {
	columns := t.named(filing.Frequencies)
	if len(columns) == 0 {
		columns = t.likeFrequencies()
	}
	var casts []cast
	for _, c := range columns {
		casts = append(casts, c.castIn(filing.MHz))
	}
	return casts
}
