package compare

import (
	"math"
	"strconv"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// Change is an input that differs between two versions, or a row that only one has.
type Change struct {
	// Input is named as in the JSON report. It is "row" for a whole row, and "fcc_id" for the filing's.
	Input string
	// Old and New are the values for a reader, and empty where there is none.
	Old, New string
	// OldFigure and NewFigure are Unknown unless the input is a number.
	OldFigure, NewFigure float64
	// OldRow and NewRow are nil where there is no such row.
	OldRow, NewRow *audit.Row
	// Callout is set if this change made a failing row pass or vanish, or cleared a finding.
	Callout string
	// Support is set for an eased input of a filing that has other papers, and SupportDetail quotes them.
	Support       Support
	SupportDetail string

	// name is Input for a reader, and moved the verb for the change.
	name, moved string
	// subject names a listed power, which has no row.
	subject string
	// eases is set if the change makes a row easier to pass, and restsOn has the premises that it changes.
	eases   bool
	restsOn filing.InputSet
}

// movement is "power lowered from 10 mW to 8 mW".
func (c Change) movement() string { return c.name + " " + c.moved + " from " + c.Old + " to " + c.New }

// input is one of the things that a row is judged by. It has a figure, or else a text.
type input struct {
	key, name, unit string
	figure          func(*audit.Row) float64
	text            func(*audit.Row) string
	// slack is how far two figures may differ and be one, as a share. 1.58 mW and 2 dBm are 0.3% apart.
	slack float64
	// eased says how the input moves when it makes a row easier to pass; moved is the verb for it.
	eased func(before, after float64) bool
	moved string
	// restsOn has the premises that it is worked from.
	restsOn filing.InputSet
}

const powerSlack = 0.005

func fell(before, after float64) bool { return after < before }

func rose(before, after float64) bool { return after > before }

var inputs = []input{
	{key: "frequency_mhz", name: "frequency", unit: "MHz", slack: 1e-7, moved: "changed", figure: func(r *audit.Row) float64 { return float64(r.Frequency) }},
	{key: "power_mw", name: "power", unit: "mW", slack: powerSlack, eased: fell, moved: "lowered", restsOn: 1 << filing.PowerInput, figure: func(r *audit.Row) float64 { return float64(r.Power) }},
	{key: "gain_dbi", name: "antenna gain", unit: "dBi", slack: 0.005, eased: fell, moved: "lowered", restsOn: 1<<filing.GainInput | 1<<filing.LossInput, figure: gainOf},
	{key: "duty_percent", name: "duty cycle", unit: "%", slack: 0.005, eased: fell, moved: "lowered", restsOn: 1 << filing.DutyInput, figure: dutyOf},
	{key: "distance_mm", name: "distance", unit: "mm", slack: 0.001, eased: rose, moved: "raised", restsOn: 1 << filing.DistanceInput, figure: func(r *audit.Row) float64 { return float64(r.Distance) }},
	{key: "exposure", name: "exposure", moved: "changed", text: func(r *audit.Row) string { return r.Tissue.String() }},
	{key: "population", name: "population", moved: "changed", text: func(r *audit.Row) string { return r.Population.String() }},
	{key: "issue", name: "issue of RSS-102", moved: "changed", text: issueOf},
	{key: "method", name: "method", moved: "changed", text: func(r *audit.Row) string { return string(r.Method.ID) }},
}

func issueOf(row *audit.Row) string {
	if row.Method.Jurisdiction != method.ISED || row.Issue == exposure.EitherIssue {
		return ""
	}
	return strconv.Itoa(int(row.Issue))
}

// gainOf is net of any cable loss, to a hundredth of a dB.
func gainOf(row *audit.Row) float64 {
	return math.Round(100*float64(exposure.Decibels(float64(row.EIRP/row.Power))))/100 + 0 // + 0 turns -0 into 0
}

// verb follows the input's name: "its power was lowered", "its distance grew".
func (in input) verb() string {
	if in.moved == "raised" {
		return "grew"
	}
	return "was " + in.moved
}

// dutyOf is 100 where no duty cycle is stated.
func dutyOf(row *audit.Row) float64 {
	for _, p := range row.Premises() {
		if p.Input == filing.DutyInput {
			return p.Value
		}
	}
	return 100
}

func (in input) of(row *audit.Row) (text string, figure float64) {
	if in.figure == nil {
		return in.text(row), audit.Unknown
	}
	if figure = in.figure(row); !audit.Known(figure) {
		return "", audit.Unknown
	}
	// A channel such as 433.92 MHz needs more digits than a power does.
	if in.unit == "MHz" {
		return strconv.FormatFloat(figure, 'g', 9, 64) + " MHz", figure
	}
	return audit.Brief(figure) + " " + in.unit, figure
}

func nowPasses(before, after *audit.Row) bool {
	return before.Outcome == audit.Fails && after.Outcome == audit.Passes
}

func changesOfRow(before, after *audit.Row) []Change {
	var changes []Change
	for _, in := range inputs {
		c := Change{Input: in.key, name: in.name, moved: in.moved, restsOn: in.restsOn, OldRow: before, NewRow: after}
		c.Old, c.OldFigure = in.of(before)
		c.New, c.NewFigure = in.of(after)
		// However small, a difference counts if the verdict turns with it.
		negligible := math.Abs(c.NewFigure-c.OldFigure) <= in.slack*math.Abs(c.OldFigure) && before.Outcome == after.Outcome
		if c.Old == c.New || negligible {
			continue
		}
		c.eases = c.Old != "" && c.New != "" && (in.eased == nil || in.eased(c.OldFigure, c.NewFigure))
		if premise, isPremise := filing.ParseInput(in.key); isPremise && isCorrected(after, premise) {
			c.New, c.eases = c.New+" (the reviewer's)", false
		} else if isPremise && isCorrected(before, premise) {
			c.Old += " (the reviewer's)"
		}
		if c.eases && nowPasses(before, after) {
			c.Callout = "now passes because its " + in.name + " " + in.verb() + " from " + c.Old + " to " + c.New
		}
		changes = append(changes, c)
	}
	return changes
}

func rowRemoved(row *audit.Row) Change {
	c := textChange("row", "row", row.Name(), "")
	if c.OldRow = row; row.Outcome == audit.Fails {
		c.Callout = "failed, and is no longer evaluated"
	}
	return c
}

func rowAdded(row *audit.Row) Change {
	c := textChange("row", "row", "", row.Name())
	c.NewRow = row
	return c
}

func textChange(key, name, before, after string) Change {
	return Change{Input: key, name: name, Old: before, New: after, OldFigure: audit.Unknown, NewFigure: audit.Unknown}
}

// listChanges goes in the order of the old rows, and ends with the rows that are new.
func (r *revision) listChanges() {
	if before, after := r.before.FCCID, r.after.FCCID; before != "" && after != "" && squeezed(before) != squeezed(after) {
		r.changes = append(r.changes, textChange("fcc_id", "FCC ID", before, after))
	}
	if r.before.Error != "" || r.after.Error != "" {
		return
	}
	for i, j := range r.rows.newOf {
		if j == unmatched {
			r.changes = append(r.changes, rowRemoved(&r.before.Rows[i]))
			continue
		}
		for _, c := range changesOfRow(&r.before.Rows[i], &r.after.Rows[j]) {
			in, _ := filing.ParseInput(c.Input)
			if a := r.after.application; a != nil && c.eases && c.restsOn != 0 && in != filing.DutyInput && !r.isQuestioned {
				c.Support, c.SupportDetail = supportFor(a, c.NewRow, in)
			}
			r.changesOf[i], r.changes = append(r.changesOf[i], len(r.changes)), append(r.changes, c)
		}
	}
	for _, j := range r.rows.loneNew() {
		r.changes = append(r.changes, rowAdded(&r.after.Rows[j]))
	}
}
