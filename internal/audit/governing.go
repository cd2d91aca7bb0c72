package audit

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// figure is one power as the lab printed it: in decibels, in watts, or both.
type figure struct {
	log, linear *filing.Fact
	// milliwatts is from the dBm figure, or from the mW figure if the two disagree and that is higher. It is 0 if there is neither.
	milliwatts float64
}

// fact is the figure that the lab went on from.
func (f *figure) fact() *filing.Fact {
	if f.linear != nil {
		return f.linear
	}
	return f.log
}

// source is the figure from which the other was converted.
func (f *figure) source() *filing.Fact {
	if f.log != nil {
		return f.log
	}
	return f.linear
}

// isRounded reports whether the mW figure is the dBm one to the nearest mW, which a spreadsheet may show as 3.0.
func (f *figure) isRounded() bool {
	return f.linear != nil && f.linear.Unit == filing.MW && f.linear.Value > 1 && f.linear.Value == exposure.Round(f.log.Linear(), 0)
}

// stages are a power at each step from the meter to the formula, on one plane.
type stages [filing.Used - filing.Measured + 1]figure

func (s *stages) at(role filing.Role) *figure { return &s[role-filing.Measured] }

// powers is all that an entry says of its power, and what follows from it. Each figure is in mW, or 0.
type powers struct {
	on [filing.Field + 1]stages
	// planes is one more than the last plane on which there is any figure.
	planes filing.Plane
	// tolerance, gain, loss and duty are factors, which are 1 if not stated or not applied.
	tolerance, gain, loss, duty float64
	// arrayGain is the factor in gain that several antennas add to one's.
	arrayGain float64
	// declared is the top of the tune-up range on each plane, and top the highest power there.
	declared, top [filing.Field + 1]float64
	// plane is that of the governing power, which peak is before any duty cycle.
	plane filing.Plane
	peak  float64
	// reported are wrong figures, already reported, that the lab's later figures may rightly follow from.
	reported []*filing.Fact
}

// reset clears only the planes in use, which for most rows is one of the four.
func (p *powers) reset() {
	clear(p.on[:p.planes])
	clear(p.declared[:])
	clear(p.top[:])
	p.planes, p.plane, p.reported = 0, filing.Conducted, p.reported[:0]
}

func (p *powers) conducted(role filing.Role) *figure { return p.on[filing.Conducted].at(role) }

// resolvePower finds the governing power: the highest that the filing supports.
func (e *evaluation) resolvePower() {
	p := &e.powers
	p.tolerance, p.gain, p.loss, p.duty = e.first.Factor(filing.Tolerance), e.first.Factor(filing.Gain), 1, 1
	p.tolerance = max(p.tolerance, 1/p.tolerance)
	hasTuneUp := false
	for i := range e.entry.Facts {
		if fact := &e.entry.Facts[i]; filing.Powers.Has(fact.Role) && fact.Sensible() {
			e.enter(p.on[fact.Plane].at(fact.Role), fact)
			p.planes = max(p.planes, fact.Plane+1)
			hasTuneUp = hasTuneUp || fact.Role == filing.Nominal || fact.Role == filing.TuneUpMax
		} else if fact.Role == filing.Gain && fact.Unit.Logarithmic() && fact.Sensible() {
			p.gain = e.highestGain()
		}
	}
	if p.arrayGain = 1; e.roles&(1<<filing.Loss|1<<filing.ArrayGain) != 0 {
		p.loss, p.arrayGain = e.totalLoss(), e.first.Factor(filing.ArrayGain)
		p.gain *= p.arrayGain
	}
	for plane := range p.planes {
		s := &p.on[plane]
		p.declared[plane] = s.at(filing.Nominal).milliwatts * p.tolerance
		// An EIRP's tolerance holds for the field that it was worked out from, unless it is on a nominal.
		raisesField := plane == filing.Field && p.top[filing.Conducted] == 0 && e.first[filing.Nominal] == nil && s.at(filing.TuneUpMax).fact() == nil
		if (!hasTuneUp || raisesField) && e.first[filing.Tolerance] != nil {
			p.declared[plane] = s.at(filing.Measured).milliwatts * p.tolerance
		}
		p.declared[plane] = higher(p.declared[plane], s.at(filing.TuneUpMax))
		p.top[plane] = higher(p.declared[plane], s.at(filing.Measured))
	}
	e.settlePeak()
	e.settleDuty()
	e.settleLoss()
	e.settleArrayGain()
	e.settleAllowedGain()
	e.Power, e.EIRP = exposure.Milliwatts(p.peak*p.duty), exposure.Milliwatts(e.peakEIRP()*p.duty)
	if p.peak == 0 && e.first[filing.Used] == nil && e.first[filing.Measured] == nil && e.first[filing.TuneUpMax] == nil {
		e.Power, e.EIRP = exposure.Milliwatts(Unknown), exposure.Milliwatts(Unknown)
	}
}

// losses are the factors of the entry's losses, whichever sign the lab gave them.
func (e *evaluation) losses() (factors []float64) {
	for _, loss := range filing.Only(e.entry.Facts, 1<<filing.Loss) {
		if loss.Sensible() {
			factors = append(factors, max(loss.Linear(), 1/loss.Linear()))
		}
	}
	return factors
}

// totalLoss adds up the losses, but for one that is the total of those before it.
func (e *evaluation) totalLoss() float64 {
	total := 1.0
	for i, factor := range e.losses() {
		if i < 2 || !exposure.Near(factor, total, sumAllowance) {
			total *= factor
		}
	}
	return total
}

// settleArrayGain takes a "beamforming gain" as the whole gain if the lab's density shows that it is.
func (e *evaluation) settleArrayGain() {
	if p, density := &e.powers, e.first[filing.Density]; p.arrayGain != 1 && density != nil && Known(e.Distance) {
		added := float64(exposure.PowerDensity(exposure.Milliwatts(e.peakEIRP()*p.duty), e.Distance))
		if !density.ShowsAbout(added, sumAllowance) && density.ShowsAbout(added/p.gain*p.arrayGain, sumAllowance) {
			p.gain, p.arrayGain = p.arrayGain, 1
		}
	}
}

// highestGain goes by the dBi figures, from which any numeric ones were converted.
func (e *evaluation) highestGain() float64 {
	gain := 0.0
	for i := range e.entry.Facts {
		if fact := &e.entry.Facts[i]; fact.Role == filing.Gain && fact.Unit.Logarithmic() && fact.Sensible() {
			gain = max(gain, fact.Linear())
		}
	}
	return gain
}

// enter puts a fact into its figure. Of several antennas or modes in one row, the highest counts.
func (e *evaluation) enter(f *figure, fact *filing.Fact) {
	slot := &f.linear
	if fact.Unit.Logarithmic() {
		slot = &f.log
	}
	if *slot == nil || fact.Value > (*slot).Value {
		*slot = fact
	}
	switch {
	case fact.Plane == filing.Field:
		f.milliwatts = f.source().AsPower(e.first[filing.TestRange])
	case f.log != nil && f.isRounded():
		f.milliwatts = f.log.Linear()
	case f.log == nil:
		f.milliwatts = f.linear.Linear()
	default:
		f.milliwatts = higher(f.log.Linear(), &figure{linear: f.linear})
	}
}

// higher returns the greater of a power and a figure, unless the figure is that power rounded for print.
func higher(power float64, f *figure) float64 {
	if f.log != nil {
		return max(power, f.milliwatts)
	}
	if f.linear == nil || power > 0 && converts(f.linear, power) {
		return power
	}
	return max(power, f.linear.Linear())
}

// converts reports whether a mW figure is a power, allowing for a dBm figure that was itself rounded.
func converts(linear *filing.Fact, power float64) bool {
	const hundredthOfADecibel = 0.0024
	return linear.ShowsAbout(power, hundredthOfADecibel)
}

var dipole = exposure.DipoleGain.Ratio()

// radiatedTop is the highest EIRP that the filing states or measures.
func (p *powers) radiatedTop() float64 {
	top := max(p.top[filing.EIRP], p.top[filing.ERP]*dipole)
	// Conversion constants differ by a tenth of a decibel, so the lab's own stands if it is that close.
	// So does one from the averaged field, which has the duty cycle in it.
	if field := p.top[filing.Field]; !exposure.Near(top, field, fieldAllowance) && (top == 0 || !exposure.Near(top, p.on[filing.Field].at(filing.Averaged).milliwatts, fieldAllowance)) {
		top = max(top, field)
	}
	return top
}

// settlePeak takes the conducted power, or with none a radiated one, or with none of those what the lab used.
func (e *evaluation) settlePeak() {
	p := &e.powers
	p.peak = p.top[filing.Conducted]
	radiatedTuneUp := max(p.declared[filing.EIRP], p.declared[filing.ERP]*dipole, p.declared[filing.Field])
	switch {
	case p.peak > 0 && p.declared[filing.Conducted] == 0 && e.first[filing.Gain] != nil:
		if implied := radiatedTuneUp / p.gain; !exposure.Near(implied, p.peak, fieldAllowance) && e.first[filing.Tolerance] != nil {
			p.peak = max(p.peak, implied)
		}
	case p.peak == 0 && p.top[filing.ERP] > 0 && p.top[filing.EIRP]+p.top[filing.Field] == 0:
		p.plane, p.peak = filing.ERP, p.top[filing.ERP]
	case p.peak == 0 && p.radiatedTop() > 0:
		p.plane, p.peak = filing.EIRP, p.radiatedTop()
	}
	used := p.conducted(filing.Used)
	p.peak *= e.first.Factor(filing.Chains)
	if p.peak == 0 {
		for plane := range p.on {
			if averaged := p.on[plane].at(filing.Averaged); averaged.milliwatts > 0 && p.peak == 0 {
				p.plane, p.peak = filing.Plane(plane), averaged.milliwatts
			}
		}
	}
	// A higher figure that is nothing else is an allowance of the lab's own.
	if used.fact() != nil && (p.peak == 0 || !e.isRadiated(used.fact()) && !e.isDecibelsAsMilliwatts(used.fact())) {
		p.peak = higher(p.peak, used)
	}
}

// peakEIRP is Unknown for a conducted power with neither a gain nor a radiated figure.
func (e *evaluation) peakEIRP() float64 {
	p := &e.powers
	switch {
	case p.plane == filing.ERP:
		return p.peak * dipole
	case p.plane == filing.EIRP:
		return p.peak
	case e.first[filing.Gain] != nil:
		return p.peak * p.gain / p.loss
	case p.radiatedTop() > 0:
		return p.radiatedTop()
	}
	return Unknown
}

// settleLoss takes off less than all the losses if the lab's density shows that it did: its power may be net
// of them already, or they may be those of different cables.
func (e *evaluation) settleLoss() {
	p, density := &e.powers, e.first[filing.Density]
	if p.loss == 1 || density == nil || !Known(e.Distance) {
		return
	}
	lossless := float64(exposure.PowerDensity(exposure.Milliwatts(e.peakEIRP()*p.duty), e.Distance)) * p.loss
	losses := slices.Concat([]float64{p.loss, 1}, e.losses())
	if i := slices.IndexFunc(losses, func(loss float64) bool { return density.Shows(lossless / loss) }); i >= 0 {
		p.loss = losses[i]
	}
}
