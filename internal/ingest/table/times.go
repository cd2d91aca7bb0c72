package table

import (
	"cmp"
	"math"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/vocab"
)

// timeColumns are a duty cycle, and the columns that it follows from. Any may be nil.
type timeColumns struct {
	on, off, period, bursts, slots *column
	// duty is the share, or its decibels where the table has only those. correction is the decibels beside a share.
	duty, correction *column
	// averaged is the time-averaged power of a table that prints no duty cycle.
	averaged *column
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
	if times.duty == nil {
		times.averaged = g.firstIn(filing.Averaged)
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
	times := &d.derived.times
	d.readFrameAverage()
	duty, hasDuty := d.figure(times.duty)
	if correction, ok := d.figure(times.correction); ok && hasDuty {
		d.record(filing.DutyInDecibels(correction, duty))
	}
	timing := filing.Timing{On: d.timeIn(times.on), Off: d.timeIn(times.off), Period: d.timeIn(times.period), Bursts: d.timeIn(times.bursts).Value}
	// With an on-time for one burst and one for all, the later column has them added up.
	if times.bursts != nil && times.on != nil && times.on.Any(vocab.Sum) {
		timing.Bursts = 0
	}
	switch derivation, isTimed := timing.Duty(duty); {
	case isTimed && hasDuty:
		d.record(derivation)
	case isTimed:
		d.device.AddOnShare(derivation.Worked, d.current[times.on.Index].Place, d.scope)
	case hasDuty && d.slots() > 0:
		d.record(filing.DutyOfSlots(duty, d.slots(), slotsInFrame))
	}
}

// slotsInFrame is GSM's.
const slotsInFrame = 8

// slots is how many of a GSM frame's the record in hand uses, or 0.
func (d *deriver) slots() float64 {
	label := d.names
	if c := d.derived.times.slots; c != nil {
		label += " " + d.current[c.Index].Text + " slots"
	}
	return float64(cellular.Parse(label).Slots)
}

// readFrameAverage derives a GSM frame's average from the power of its bursts. Of several powers it takes the one that comes nearest.
func (d *deriver) readFrameAverage() {
	averaged, ok := d.figure(d.derived.times.averaged)
	if !ok || d.slots() == 0 {
		return
	}
	average := filing.DutyOfSlots(filing.Fact{}, d.slots(), slotsInFrame)
	bursts := slices.DeleteFunc(d.filled(d.in(filing.Measured, filing.TuneUpMax)), func(f filing.Fact) bool {
		return f.Plane != averaged.Plane || f.Place.Compare(averaged.Place) > 0 || f.Linear() <= averaged.Linear()
	})
	if len(bursts) == 0 || len(d.in(filing.Nominal, filing.Tolerance)) > 0 {
		return
	}
	miss := func(burst filing.Fact) float64 {
		return math.Abs(math.Log(burst.Linear() * average.Worked / averaged.Linear()))
	}
	burst := slices.MinFunc(bursts, func(a, b filing.Fact) int { return cmp.Compare(miss(a), miss(b)) })
	average.Step, average.Printed = filing.AverageStep, averaged
	average.Formula, average.Worked = burst.String()+" in "+average.Formula, burst.Linear()*average.Worked
	d.record(average)
}
