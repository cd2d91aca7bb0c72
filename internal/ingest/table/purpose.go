package table

import (
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

// purpose is what a table is for.
type purpose string

const (
	evaluations purpose = "evaluations"
	powers      purpose = "measured or declared powers"
	sums        purpose = "simultaneous transmission"
	particulars purpose = "particulars of the device"
	limits      purpose = "the rule's limits, not checked"
	unaudited   purpose = "a method that is not audited"
	reprinted   purpose = "a reprinted threshold table"
	unknown     purpose = "not understood"
)

// read settles a region's columns and takes its records. It reports whether the region is a table at all.
func (r *Reader) read(g *region) bool {
	r.takeSample(g)
	caption := newColumn(0, []string{g.caption})
	for _, c := range g.columns {
		r.overrides.apply(c)
		c.judgeValues(caption)
	}
	foreign := g.setAsideForeign()
	// Among the rule's own figures any arithmetic is chance.
	if len(g.with(filing.Powers)) > 0 || !g.listsLimits() {
		g.relate()
	}
	g.setAsidePart15Limit()
	what := g.purpose(foreign != nil)
	what, isTable := g.confirm(what)
	if !isTable {
		return false
	}
	for _, c := range g.columns {
		if c.sense.Cites != 0 {
			r.Citations = append(r.Citations, filing.Citation{Place: g.first, Procedures: c.sense.Cites})
		}
	}
	if foreign != nil {
		r.Unsupported = append(r.Unsupported, filing.Remark{Place: g.place(0, foreign), Text: foreign.sense.Cites.UnauditedName()})
	} else if what == unaudited {
		r.Unsupported = append(r.Unsupported, filing.Remark{Place: g.first, Text: "the field-strength limits of 47 CFR 1.1310"})
	}
	for _, c := range g.in(filing.Used) {
		if what == powers && !c.says(vocab.Rounded) { // the "Result (dBm)" of a test system
			c.recast(filing.Measured, byValues)
		}
	}
	if what == evaluations || what == powers {
		r.assumeDecibels(g, caption)
	}
	g.findCentred()
	r.describe(g, what)
	switch what {
	case unknown:
		if g.looksEvaluated() {
			r.figures.Doubt(g.first, "the table looks like an evaluation, but its columns were not understood; name them with --column")
		}
	case sums:
		r.readSums(g)
	case evaluations, powers, particulars:
		// With no outcome in view, a column that was not understood may well be it.
		if strays := g.in(filing.NoRole); what == evaluations && len(g.with(filing.Outcomes)) == 0 && len(strays) > 0 && !strays[len(strays)-1].isSerial() {
			stray := strays[len(strays)-1]
			r.figures.Doubt(g.place(0, stray), fmt.Sprintf("the column %q was not understood, and may be the result; name it with --column", stray.heading()))
		}
		r.readRecords(g, what)
	}
	return true
}

// confirm tells a table from lines of labels and values, which are better read
// as text, and doubts a purpose that no heading bears out.
func (g *region) confirm(what purpose) (confirmed purpose, isTable bool) {
	var numeric, named, labels int
	for _, c := range g.columns {
		if c.mostly(c.labels) {
			labels++
		}
		if c.figures == 0 || c.isSerial() || c.mostly(c.worked) {
			continue
		}
		if numeric++; c.Role != filing.NoRole && c.Role != filing.Ignored && (c.reason != byValues || c.says(vocab.Nouns|vocab.Mode) || len(c.stated) > 0 || c.sense.Scope != filing.Scope{}) {
			named++
		}
	}
	// Among columns with no headings, only a whole formula is more than chance.
	if what != evaluations && !slices.ContainsFunc(g.columns, func(c *column) bool { return len(c.parts) > 0 }) {
		named = 0
	}
	switch {
	case labels > 0 && numeric < 2:
		return unknown, false
	case what == unknown || named == 0 && what != unaudited && what != limits:
		return unknown, g.looksEvaluated() || numeric >= headlessFigures && len(g.records) >= 3
	}
	return what, true
}

// isSerial reports whether the column only counts the rows.
func (c *column) isSerial() bool {
	return c.Role == filing.NoRole && c.follows(0, func(i int) float64 { return float64(i + 1) })
}

// setAsideForeign ignores the columns for other rules than the FCC's, and returns the first that held an outcome.
func (g *region) setAsideForeign() (outcome *column) {
	if outcomes := g.with(filing.Outcomes); len(outcomes) == 1 && outcomes[0].sense.Cites&filing.Unaudited == 0 && outcomes[0].sense.Foreign() {
		return nil // the table is Canada's alone
	}
	for _, c := range g.columns {
		if !c.sense.Foreign() || c.figures == 0 && c.Role != filing.Verdict {
			continue
		}
		if outcome == nil && ((filing.Outcomes | filing.RolesOf(filing.Limit, filing.DensityLimit)).Has(c.Role) || c.sense.Cites&filing.SixtyOverF != 0) {
			outcome = c
		}
		c.settle(filing.Meaning{Role: filing.Ignored}, byHeading)
	}
	return outcome
}

// part15Limits are the output limits of 15.247 and 15.407 in mW, which a table of measured power often repeats.
var part15Limits = []float64{125, 250, 1000, 4000}

func (g *region) setAsidePart15Limit() {
	for _, c := range g.in(filing.Threshold) {
		isOutputLimit := func(value float64) bool {
			as := filing.Fact{Value: value, Meaning: c.Meaning}
			return slices.ContainsFunc(part15Limits, func(limit float64) bool {
				return as.Linear() > 0.99*limit && as.Linear() < 1.01*limit || c.reason == byValues && value == exposure.Round(float64(exposure.Decibels(limit)), 0)
			})
		}
		if g.firstIn(filing.Distance) == nil && !c.says(vocab.Exclusion|vocab.SAR) && c.all(isOutputLimit) {
			c.settle(filing.Meaning{Role: filing.Ignored}, byValues)
		}
	}
}

func (g *region) purpose(foreign bool) purpose {
	has := func(roles ...filing.Role) bool { return len(g.in(roles...)) > 0 }
	hasPower := len(g.with(filing.Powers)) > 0
	hasResult := has(filing.Result, filing.Density, filing.SafeDistance)
	switch {
	case !hasPower && (has(filing.Total, filing.PeakRatio) || has(filing.SAR, filing.EstimatedSAR, filing.Ratio) && !has(filing.Frequency, filing.Distance)):
		return sums
	case !hasPower && g.listsLimits():
		return limits
	case hasResult && (hasPower || has(filing.Frequency, filing.Distance, filing.Limit, filing.DensityLimit, filing.Label)),
		hasPower && has(filing.Threshold, filing.Limit, filing.DensityLimit),
		hasPower && has(filing.Verdict) && (has(filing.Distance) || g.firstIn(filing.Verdict).judgesExposure()) && !foreign:
		return evaluations
	case foreign, g.comparesFields():
		return unaudited
	case hasPower:
		return powers
	case has(filing.Gain, filing.Distance, filing.Threshold, filing.Duty, filing.Tolerance, filing.Frequency, filing.BandHigh) && !g.looksEvaluated():
		return particulars
	}
	return unknown
}

// comparesFields recognises measured E or H fields set against their limits.
func (g *region) comparesFields() bool {
	return slices.ContainsFunc(g.columns, func(c *column) bool {
		return c.Unit == filing.FieldUnit && c.says(vocab.Limit) || c.headingUnit() == filing.FieldUnit && g.firstIn(filing.Verdict) != nil
	})
}

func (c *column) judgesExposure() bool {
	return c.says(vocab.Exclusion|vocab.SAR) || c.sense.Cites != 0
}

// listsLimits recognises 1.1310 Table 1 and its kin by frequency ranges wider than any band.
func (g *region) listsLimits() bool {
	return slices.ContainsFunc(g.columns, func(c *column) bool {
		return c.forms[quantity.Range] > 0 && c.Role != filing.Distance && c.tops[0] >= 2*c.values[0] ||
			c.Role == filing.Ignored && c.says(vocab.Aside) && c.headingUnit() == filing.Other
	})
}

// looksEvaluated reports whether a table has the marks of an evaluation: frequencies, unknown figures, and a limit or verdict.
func (g *region) looksEvaluated() bool {
	judged := len(g.in(filing.Verdict, filing.Limit)) > 0 || slices.ContainsFunc(g.in(filing.NoRole), func(c *column) bool { return c.all(exposure.IsNumericLimit) })
	return judged && g.firstIn(filing.Frequency) != nil && len(g.in(filing.NoRole)) > 1
}

// assumeDecibels settles a power whose unit neither its heading nor any arithmetic gave away.
func (r *Reader) assumeDecibels(g *region, caption *column) {
	columns := g.with(filing.Powers)
	anyKnown := slices.ContainsFunc(columns, func(c *column) bool { return c.Unit != filing.NoUnit })
	for _, c := range columns {
		switch {
		case c.Unit != filing.NoUnit || c.figures == 0:
		case caption.headingUnit().Dimension() == filing.OfPower:
			c.setUnit(caption.headingUnit(), byHeading)
		default:
			c.setUnit(filing.DBm, c.reason)
			if !anyKnown && g.firstIn(filing.Tolerance) == nil {
				r.figures.Doubt(g.place(0, c), fmt.Sprintf("%q has no unit, and can be dBm or mW; it was taken as dBm", c.heading()))
			}
		}
	}
}

func (r *Reader) describe(g *region, what purpose) {
	table := filing.Table{First: g.first, Last: g.place(len(g.records)-1, g.columns[len(g.columns)-1]), Purpose: string(what), Transposed: g.transposed}
	for _, c := range g.columns {
		table.Columns = append(table.Columns, filing.Column{Place: g.place(0, c), Heading: c.heading(), Meaning: c.Meaning, Reason: string(c.reason)})
	}
	r.Layout.Tables = append(r.Layout.Tables, table)
}
