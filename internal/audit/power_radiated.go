package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// sumAllowance is 0.05 dB, for gains rounded in print and for 2.17 in place of 2.15.
const sumAllowance = 0.012

// checkGain checks a numeric gain against its dBi figure.
func (e *evaluation) checkGain() {
	numeric, due := e.numericGain(), e.powers.gain
	if numeric != nil && !numeric.ShowsAbout(due, sumAllowance) {
		expected := inTermsOf(numeric, due)
		e.flag(powerGain, Warning, numeric, expected, fmt.Sprintf("the antenna gain as a factor is %s, not %s", expected, numeric))
	}
}

// numericGain is the highest gain that is printed as a factor, or nil.
func (e *evaluation) numericGain() *filing.Fact {
	var numeric *filing.Fact
	for i := range e.entry.Facts {
		if fact := &e.entry.Facts[i]; fact.Role == filing.Gain && !fact.Unit.Logarithmic() && (numeric == nil || fact.Value > numeric.Value) {
			numeric = fact
		}
	}
	return numeric
}

func (e *evaluation) checkRadiatedPowers() {
	for plane := filing.EIRP; plane < min(e.powers.planes, filing.Field); plane++ {
		e.checkRadiated(plane)
	}
}

// checkRadiated checks each EIRP, or each ERP, against what it was derived from.
func (e *evaluation) checkRadiated(plane filing.Plane) {
	p := &e.powers
	for _, role := range [...]filing.Role{filing.Measured, filing.TuneUpMax} {
		f := p.on[plane].at(role)
		fact := f.source()
		if fact == nil || fact.Marks&filing.Operand != 0 {
			continue
		}
		scale := 1.0
		if plane == filing.ERP {
			scale = 1 / dipole
		}
		fromConducted := p.top[filing.Conducted] > 0 && e.first[filing.Gain] != nil && !e.precedesConducted(fact)
		switch {
		case plane == filing.ERP && e.followsFrom(fact, filing.EIRP, scale, sumAllowance),
			e.followsFrom(fact, filing.Field, scale, fieldAllowance), e.followsFrom(fact, plane, 1, 0) && p.declared[plane] > 0 && !fromConducted:
		case fromConducted && (p.top[filing.Field] == 0 || e.followsFrom(fact, filing.Conducted, scale*p.gain, sumAllowance)):
			if !e.checkSum(fact, scale) {
				continue
			}
		case p.top[filing.Field] > 0:
			e.flagField(fact, scale)
		case plane == filing.ERP && p.top[filing.EIRP] > 0 && e.isFromEIRP(fact):
			expected := inTermsOf(fact, p.top[filing.EIRP]*scale)
			e.flag(powerGain, Warning, fact, expected, fmt.Sprintf("the EIRP less 2.15 dB is an ERP of %s, not %s", expected, fact))
		}
		if fromConducted || p.top[filing.Field] > 0 {
			e.markReported(f.log, f.linear)
		}
	}
}

// isFromEIRP reports whether an ERP was worked from the entry's EIRP. Two that only stand together in the text may be of two bands.
func (e *evaluation) isFromEIRP(erp *filing.Fact) bool {
	return e.entry.Form == filing.InTable && erp.Origin == filing.Own || erp.Marks&filing.Worked != 0 ||
		e.followsFrom(erp, filing.EIRP, 1, sumAllowance) || e.followsFrom(erp, filing.EIRP, dipole, sumAllowance)
}

// precedesConducted reports whether a radiated power was not worked from the conducted figures, as it stands before them all.
// It is a measured EIRP that is below them with their gain, or the last word of the text on the evaluation before.
func (e *evaluation) precedesConducted(radiated *filing.Fact) bool {
	isMeasured := radiated.Plane == filing.EIRP && radiated.Linear() < e.powers.peak*e.powers.gain
	return radiated.Role == filing.Measured && (isMeasured || radiated.Origin == filing.Text && e.index > 0) &&
		!slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool {
			return filing.Powers.Has(f.Role) && f.Plane == filing.Conducted && f.Place.Compare(radiated.Place) <= 0
		})
}

// followsFrom reports whether a figure is any stage of another plane, times a factor.
func (e *evaluation) followsFrom(fact *filing.Fact, plane filing.Plane, factor, allowance float64) bool {
	p := &e.powers
	if p.declared[plane] > 0 && fact.ShowsAbout(p.declared[plane]*factor, allowance) {
		return true
	}
	for i := range p.on[plane] {
		f := &p.on[plane][i]
		if f.source() != nil && f.source() != fact && fact.ShowsAbout(f.milliwatts*factor, allowance) ||
			f.linear != nil && f.linear != fact && fact.ShowsAbout(f.linear.Linear()*factor, allowance) {
			return true
		}
	}
	return false
}

// checkSum checks a radiated power against the conducted power and the gain. It
// reports whether what follows from the figure needs no further explanation.
func (e *evaluation) checkSum(fact *filing.Fact, scale float64) bool {
	p := &e.powers
	factor := scale * p.gain / p.loss
	due := p.peak * factor
	factors := []float64{factor, factor * p.duty, factor * p.loss}
	if numeric := e.numericGain(); numeric != nil {
		factors = append(factors, scale*numeric.Value/p.loss)
	}
	for _, factor := range factors {
		if fact.ShowsAbout(p.peak*factor, sumAllowance) || e.followsFromReported(fact, factor) {
			return true
		}
	}
	expected := inTermsOf(fact, due)
	for _, factor := range factors {
		if !e.followsFrom(fact, filing.Conducted, factor, sumAllowance) {
			continue
		}
		// The measured EIRP is a fact like any other, unless it is all that the lab compares.
		lesser := e.lesserStage(fact, factor)
		if lesser == nil || e.Method == nil || !e.Method.Radiated() || e.Method.FarField() ||
			max(p.top[filing.EIRP], p.top[filing.ERP]*dipole) > due/scale*(1-sumAllowance) || p.conducted(filing.Used).fact() != nil {
			return false
		}
		e.flag(tuneUpNotApplied, Warning, fact, expected,
			fmt.Sprintf("the %s of %s comes from the %s power; with its tune-up tolerance it is %s", fact.Plane, fact, lesser.Role, expected))
		return true
	}
	conducted := p.conducted(filing.Measured).source()
	cause := ""
	switch {
	// The other table's own row is checked with the power that stands in it.
	case fact.Origin == filing.OtherTable && conducted != nil && conducted.Origin == filing.Own && e.first[filing.Gain].Place.SameLine(fact.Place):
		return false
	case conducted != nil && conducted.Evidence != filing.ByLabel && e.followsFrom(fact, filing.Conducted, scale, sumAllowance):
		e.flag(inputUncertain, Warning, fact, expected, fmt.Sprintf("the %s of %s is the power of %s with no gain; if that power is conducted, it is %s", fact.Plane, fact, conducted, expected))
		return true
	case fact.ShowsAbout(due/scale, sumAllowance):
		cause = ", which is the EIRP"
	case fact.ShowsAbout(due/dipole, sumAllowance):
		cause = ", which is 2.15 dB lower"
	case fact.ShowsAbout(due/p.gain*e.first[filing.Gain].Value, sumAllowance):
		cause = ", which takes the dBi figure as a factor"
	}
	gain := e.first[filing.Gain].String()
	if p.loss > 1 {
		gain += " and a loss of " + Brief(float64(exposure.Decibels(p.loss))) + " dB"
	}
	e.flag(powerGain, Warning, fact, expected, fmt.Sprintf("%s with a gain of %s is an %s of %s, not %s%s",
		digits.MW(p.peak), gain, fact.Plane, expected, fact, cause))
	return true
}

// checkDerivedConducted checks a conducted power that the lab worked out from a field strength.
func (e *evaluation) checkDerivedConducted() {
	p := &e.powers
	fact := p.conducted(filing.Measured).source()
	if fact == nil || fact.Marks&filing.Worked == 0 || p.top[filing.Field] == 0 || p.top[filing.EIRP]+p.top[filing.ERP] > 0 {
		return
	}
	if !e.followsFrom(fact, filing.Field, 1/p.gain, fieldAllowance) && !e.followsFrom(fact, filing.Field, 1, fieldAllowance) {
		e.flagField(fact, 1/p.gain)
	}
}

func (e *evaluation) flagField(fact *filing.Fact, scale float64) {
	s := &e.powers.on[filing.Field]
	field := s.at(filing.TuneUpMax)
	for _, role := range [...]filing.Role{filing.Nominal, filing.Measured} {
		if s.at(role).source() != nil {
			field = s.at(role)
		}
	}
	due := field.milliwatts * scale
	expected := inTermsOf(fact, due)
	e.flag(powerFieldStrength, warningIf(fact.Linear() < due), fact, expected,
		fmt.Sprintf("a field strength of %s gives %s, not %s", field.source(), expected, fact))
	e.markReported(fact, e.powers.on[fact.Plane].at(fact.Role).linear)
}

var decibelsAsFactor = &slip{
	stage: gainChoice,
	change: func(e *evaluation, w *working, n int) bool {
		if gain := e.first[filing.Gain]; gain != nil && !w.radiated {
			w.gain = max(gain.Decibels(), -gain.Decibels())
		}
		return n == 0
	},
	says: func(e *evaluation, _ *working) string {
		return "takes the gain of " + e.first[filing.Gain].String() + " as a factor; the factor is " + Brief(e.powers.gain)
	},
}

var gainLeftOut = &slip{
	stage: gainChoice,
	change: func(_ *evaluation, w *working, n int) bool {
		w.gain = 1
		return n == 0
	},
	says: func(e *evaluation, _ *working) string {
		return "leaves out the antenna gain, a factor of " + Brief(e.powers.gain)
	},
}

var erpAsEIRP = &slip{
	stage: gainChoice,
	change: func(_ *evaluation, w *working, n int) bool {
		w.gain /= dipole
		return n == 0
	},
	says: func(e *evaluation, _ *working) string {
		return "comes from the ERP; the far-field formula takes the EIRP, " + digits.MW(e.EIRP)
	},
}

// radiatedFigures are the EIRP and ERP as stated and as they follow from the gain, or 0.
func (e *evaluation) radiatedFigures() (figures [4]float64) {
	p := &e.powers
	if p.plane != filing.Conducted {
		return figures
	}
	figures[0], figures[1] = p.top[filing.EIRP], p.top[filing.ERP]
	if e.first[filing.Gain] != nil && p.gain != 1 {
		figures[2] = p.top[filing.Conducted] * p.gain
		figures[3] = figures[2] / dipole
	}
	return figures
}

// isRadiated reports whether a figure is the EIRP or ERP, and not the conducted power as well.
func (e *evaluation) isRadiated(fact *filing.Fact) bool {
	if converts(fact, e.powers.top[filing.Conducted]) {
		return false
	}
	for _, radiated := range e.radiatedFigures() {
		if radiated > 0 && converts(fact, radiated) {
			return true
		}
	}
	return false
}

var radiatedForConducted = &slip{
	stage: powerChoice, graded: true,
	change: func(e *evaluation, w *working, n int) bool {
		figures := e.radiatedFigures()
		if n < len(figures) && figures[n] != 0 {
			w.power = figures[n] * e.powers.duty
		}
		return n < len(figures)
	},
	says: func(e *evaluation, w *working) string {
		return "comes from the radiated power, " + digits.MW(w.power) + "; the conducted power is " + digits.MW(e.Power)
	},
}
