package table

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/propose"
	"sarcheck/internal/ingest/table/layout"
)

// purpose is what a table is for.
type purpose string

const (
	evaluations purpose = "evaluations"
	powers      purpose = "measured or declared powers"
	sums        purpose = "simultaneous transmission"
	particulars purpose = "particulars of the device"
	limits      purpose = "the rule's limits, not checked"
	otherRule   purpose = "a method that is not audited"
	fields      purpose = "field strengths in a layout that is not read"
	nearField   purpose = "near-field formulas, not audited"
	reprinted   purpose = "a reprinted threshold table"
	readings    purpose = "measured field strengths"
	bySide      purpose = "figures for each side, joined to their evaluations"
	unrelated   purpose = "no part of the evaluation"
	unknown     purpose = "not understood"
)

// setAsideUnaudited ignores the columns for rules that are not audited, and returns the first that held an outcome.
func (g *region) setAsideUnaudited() (outcome *column) {
	for _, c := range g.columns {
		if !c.Foreign() || c.Cites&filing.Unaudited == 0 || c.Figures == 0 && c.Role != filing.Verdict {
			continue
		}
		if outcome == nil && (judging.Has(c.Role) && c.Role != filing.Verdict || c.Cites&filing.SixtyOverF != 0) {
			outcome = c
		}
		c.Meaning = filing.Meaning{Role: filing.Ignored}
	}
	return outcome
}

// judging are the roles of a rule's own figures, which differ from one jurisdiction to another.
const judging = filing.Outcomes | 1<<filing.Limit | 1<<filing.DensityLimit | 1<<filing.Ratio | 1<<filing.Total | 1<<filing.Verdict

func (g *region) says(concepts ...vocab.Concept) bool {
	return slices.ContainsFunc(g.columns, func(c *column) bool { return c.Any(concepts...) })
}

// purpose goes by the columns' roles. Topical says whether the text above is on RF exposure.
func (g *region) purpose(hasUnaudited, topical bool) purpose {
	hasPower := len(g.with(filing.Powers)) > 0
	switch {
	case g.says(vocab.Calibration), !topical && !g.hasRadioQuantity(),
		g.says(vocab.Emission) && !g.reading.Reproduces() && !g.says(vocab.SAR, vocab.MPE, vocab.Exclusion, vocab.TuneUp) && !(hasPower && topical):
		return unrelated
	case g.says(vocab.NearField) && g.has(filing.Density):
		return nearField
	case !hasPower && (g.has(filing.Total, filing.PeakRatio) || g.has(filing.SAR, filing.EstimatedSAR, filing.Ratio) && !g.has(filing.Frequency, filing.Distance)):
		return sums
	case !hasPower && g.listsLimits:
		return limits
	case g.evaluates(hasPower, hasUnaudited):
		return evaluations
	case hasUnaudited:
		return otherRule
	case g.comparesFields():
		return fields
	case hasPower && !g.namesPowerByLetter():
		return powers
	case g.has(filing.Gain, filing.AllowedGain, filing.Distance, filing.Threshold, filing.Duty, filing.Tolerance, filing.Frequency, filing.BandHigh) && !g.looksEvaluated():
		return particulars
	}
	return unknown
}

// hasRadioQuantity reports whether a table could be on RF exposure with no text to say so. "Sum" or "Result" alone is not.
func (g *region) hasRadioQuantity() bool {
	const quantities = filing.Powers | filing.Frequencies | 1<<filing.Gain | 1<<filing.Density | 1<<filing.DensityLimit | 1<<filing.PeakRatio
	return slices.ContainsFunc(g.columns, func(c *column) bool {
		return quantities.Has(c.Role) && (c.Role != filing.Measured || c.Named.Unit != filing.NoUnit || c.Any(vocab.Power) || g.reading.Reproduces()) ||
			c.Any(vocab.SAR, vocab.MPE) || c.Unit == filing.WPerKg || c.Unit.IsField() || c.Scope.Radio|c.Radios != 0
	})
}

// namesPowerByLetter reports whether nothing but a P, as in the model name "X-P09", says that a table of two columns has a power.
func (g *region) namesPowerByLetter() bool {
	power := g.with(filing.Powers)[0]
	return len(g.columns) == 2 && power.Any(vocab.Letter) && power.Named.Unit == filing.NoUnit && !g.has(filing.Frequency)
}

func (g *region) evaluates(hasPower, hasUnaudited bool) bool {
	if g.has(filing.Result, filing.Density, filing.SafeDistance) {
		return hasPower || g.has(filing.Frequency, filing.Distance, filing.Limit, filing.DensityLimit, filing.Label)
	}
	verdict := g.firstIn(filing.Verdict)
	concludes := verdict != nil && !hasUnaudited && (g.has(filing.Distance) || verdict.Any(vocab.Exclusion, vocab.SAR) || verdict.Cites != 0)
	givesShare := g.has(filing.Ratio) && g.has(filing.Distance, filing.Gain)
	return hasPower && (givesShare || g.has(filing.Threshold, filing.Limit, filing.DensityLimit) || concludes || len(g.with(filing.AllowedGains)) > 0)
}

// comparesFields recognises measured E or H fields set against their limits.
func (g *region) comparesFields() bool {
	return slices.ContainsFunc(g.columns, func(c *column) bool {
		return c.Unit.IsField() && c.Any(vocab.Limit) || c.HeadingUnit().IsField() && g.has(filing.Verdict)
	})
}

// looksEvaluated reports whether a table has the marks of an evaluation: frequencies, unknown figures, and a limit or verdict.
func (g *region) looksEvaluated() bool {
	judged := g.has(filing.Verdict, filing.Limit) || slices.ContainsFunc(g.in(filing.NoRole), func(c *column) bool { return c.Every(exposure.IsNumericLimit) })
	return judged && g.has(filing.Frequency) && len(g.in(filing.NoRole)) > 1
}

// confirm tells a table from lines of labels and values, which are better read
// as text, and doubts a purpose that no heading bears out.
func (g *region) confirm(what purpose) (confirmed purpose, isTable bool) {
	var numeric, named, labels int
	for _, c := range g.columns {
		if c.Mostly(c.Labels) {
			labels++
		}
		if c.Figures == 0 || c.IsSerial() || c.Mostly(c.Worked) {
			continue
		}
		byValues := c.clue == propose.FrequencyValues || c.clue.Evidence() == filing.ByLabel && c.clue != propose.Caption && c.clue != propose.UserColumn
		isHeaded := c.Meets(vocab.Nouns.With(vocab.Mode, vocab.SAR, vocab.Exclusion)) || len(c.Units) > 0 || len(c.Stated) > 0 || c.Scope != filing.Scope{}
		if numeric++; c.Role != filing.NoRole && c.Role != filing.Ignored && (isHeaded || !byValues) {
			named++
		}
	}
	// Among columns with no headings, only a whole formula is more than chance.
	if what != evaluations && !slices.ContainsFunc(g.columns, (*column).isHeaded) {
		named = 0
	}
	switch {
	case labels > 0 && numeric < 2 && !g.says(vocab.Calibration):
		return unknown, false
	case what == unrelated:
		return what, named > 0 || g.says(vocab.Calibration, vocab.Emission)
	case what == unknown || named == 0 && what != otherRule && what != fields && what != limits:
		return unknown, g.looksEvaluated() || numeric >= layout.HeadlessFigures && g.Len() >= 3
	}
	return what, true
}
