package table

import (
	"cmp"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/vocab"
)

// timeColumns are a duty cycle, and the columns that it follows from. Any may be nil.
type timeColumns struct {
	on, off, period, bursts, slots *column
	// duty is the share, or its decibels where the table has only those. correction is the decibels beside a share.
	duty, correction *column
}

func (g *region) timeColumns() (times timeColumns) {
	for _, c := range g.columns {
		switch isCount := c.Seconds == 0 && c.Unit == filing.NoUnit && c.Figures > 0; {
		case c.Role == filing.Duty && c.Unit == filing.DB:
			times.correction = c
		case c.Role == filing.Duty:
			times.duty = cmp.Or(times.duty, c)
		case c.Role != filing.Ignored && c.Role != filing.NoRole:
		case c.Any(vocab.Bursts) && isCount:
			times.bursts = c
		case c.Any(vocab.Slots) && isCount:
			times.slots = cmp.Or(times.slots, c)
		case c.Any(vocab.OnTime):
			times.on = c
		case c.Any(vocab.Period):
			times.period = c
		case c.Any(vocab.OffTime):
			times.off = c
		}
	}
	if times.duty == nil {
		times.duty, times.correction = times.correction, nil
	}
	return times
}

// timeIn reads a column of times, or of counts. The column may be nil.
func (d *deriver) timeIn(c *column) filing.Time {
	if c == nil || !d.figures.Cell(d.current[c.Index].Text).Figure {
		return filing.Time{}
	}
	q := d.figures.Cell(d.current[c.Index].Text).Quantities[0]
	return filing.Time{Value: q.Value, Decimals: q.Decimals, Unit: cmp.Or(q.Seconds, c.Seconds)}
}

func (d *deriver) readTimes() {
	const slotsInFrame = 8
	times := &d.derived.times
	duty, ok := d.figure(times.duty)
	if !ok {
		return
	}
	if correction, ok := d.figure(times.correction); ok {
		d.record(filing.DutyInDecibels(correction, duty))
	}
	timing := filing.Timing{On: d.timeIn(times.on), Off: d.timeIn(times.off), Period: d.timeIn(times.period), Bursts: d.timeIn(times.bursts).Value}
	// With an on-time for one burst and one for all, the later column has them added up.
	if times.bursts != nil && times.on != nil && times.on.Any(vocab.Sum) {
		timing.Bursts = 0
	}
	if derivation, ok := timing.Duty(duty); ok {
		d.record(derivation)
		return
	}
	label := d.names
	if times.slots != nil {
		label += " " + d.current[times.slots.Index].Text + " slots"
	}
	// Labs also print the 8 of 1:8 as the duty cycle.
	if slots := cellular.Parse(label).Slots; slots > 0 && (times.duty.Unit != filing.NoUnit || duty.Value <= 1) {
		d.record(filing.DutyOfSlots(duty, float64(slots), slotsInFrame))
	}
}
