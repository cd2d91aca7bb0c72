package compare

import (
	"math"
	"strconv"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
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
	// Callout is set if a failing row was made to pass, or to vanish, by this change.
	Callout string

	// name is Input for a reader.
	name string
}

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
}

func fell(before, after float64) bool { return after < before }

func rose(before, after float64) bool { return after > before }

var inputs = []input{
	{key: "frequency_mhz", name: "frequency", unit: "MHz", slack: 1e-7, moved: "was changed", figure: func(r *audit.Row) float64 { return float64(r.Frequency) }},
	{key: "power_mw", name: "power", unit: "mW", slack: 0.005, eased: fell, moved: "was lowered", figure: func(r *audit.Row) float64 { return float64(r.Power) }},
	{key: "gain_dbi", name: "antenna gain", unit: "dBi", slack: 0.005, eased: fell, moved: "was lowered", figure: gainOf},
	{key: "distance_mm", name: "distance", unit: "mm", slack: 0.001, eased: rose, moved: "grew", figure: func(r *audit.Row) float64 { return float64(r.Distance) }},
	{key: "exposure", name: "exposure", moved: "was changed", text: func(r *audit.Row) string { return r.Tissue.String() }},
	{key: "population", name: "population", moved: "was changed", text: func(r *audit.Row) string { return r.Population.String() }},
	{key: "issue", name: "issue of RSS-102", moved: "was changed", text: issueOf},
	{key: "method", name: "method", moved: "was changed", text: func(r *audit.Row) string { return string(r.Method.ID) }},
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
		c := Change{Input: in.key, name: in.name, OldRow: before, NewRow: after}
		c.Old, c.OldFigure = in.of(before)
		c.New, c.NewFigure = in.of(after)
		// However small, a difference counts if the verdict turns with it.
		negligible := math.Abs(c.NewFigure-c.OldFigure) <= in.slack*math.Abs(c.OldFigure) && before.Outcome == after.Outcome
		if c.Old == c.New || negligible {
			continue
		}
		if nowPasses(before, after) && c.Old != "" && c.New != "" && (in.eased == nil || in.eased(c.OldFigure, c.NewFigure)) {
			c.Callout = "now passes because its " + in.name + " " + in.moved + " from " + c.Old + " to " + c.New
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

// changes are in the order of the old rows, and end with the rows that are new.
func (r *revision) changes() []Change {
	var changes []Change
	if differentDevices(r.before, r.after) {
		changes = append(changes, textChange("fcc_id", "FCC ID", r.before.FCCID, r.after.FCCID))
	}
	if r.before.Error != "" || r.after.Error != "" {
		return changes
	}
	for i, j := range r.rows.newOf {
		if j == unmatched {
			changes = append(changes, rowRemoved(&r.before.Rows[i]))
		} else {
			changes = append(changes, changesOfRow(&r.before.Rows[i], &r.after.Rows[j])...)
		}
	}
	for _, j := range r.rows.loneNew() {
		changes = append(changes, rowAdded(&r.after.Rows[j]))
	}
	return changes
}
