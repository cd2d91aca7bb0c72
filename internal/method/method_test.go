package method_test

import (
	"testing"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

func TestEveryMethodIsStatedInFull(t *testing.T) {
	for _, m := range method.All() {
		if m.Clause == "" || m.Range == "" || m.Failure == "" || m.Cited == 0 || m.Family == 0 || m.Covers == nil || m.Assess == nil || m.Working == nil {
			t.Errorf("%s lacks a text or a function", m.ID)
		}
		if method.ByID(m.ID) != m || !filing.Outcomes.Has(m.Outcome) || (m.FarField() || m.Measured()) != (m.Thresholds == nil) {
			t.Errorf("%s is registered twice, or its roles do not fit its formula", m.ID)
		}
		for _, id := range m.Instead {
			if method.ByID(id) == nil {
				t.Errorf("%s falls back on %s, which is no method", m.ID, id)
			}
		}
	}
}

func TestWhatALabWouldPrint(t *testing.T) {
	for _, c := range []struct {
		method         *method.Method
		distance       exposure.Millimetres
		rounding       method.Rounding
		outcome, limit float64
	}{
		{method.StepA, 5, method.Strictly, 3.1, 3},             // 10 / 5 × 1.5652
		{method.StepA, 5, method.Unrounded, 3.0053, 3},         // 9.6 / 5 × 1.5652
		{method.StepB, 60, method.Strictly, 196, 196},          // 96 + 10 × 10
		{method.StepB, 60, method.Unrounded, 195.831, 195.831}, // 150 / 1.5652 + 100
		{method.SARBased, 200, method.Unrounded, 3060, 3060},
		{method.MPEBased, 200, method.Strictly, 768, 768}, // 19.2 W × 0.2²
		{method.MPE, 200, method.Strictly, 0.0038197, 1},  // 19.2 / 5026.55
	} {
		outcome, limit := c.method.Prints(method.Inputs{Frequency: 2450, Power: 9.6, EIRP: 19.2, Distance: c.distance}, c.rounding)
		if !exposure.Near(outcome, c.outcome, 1e-4) || !exposure.Near(limit, c.limit, 1e-4) {
			t.Errorf("%s at %v mm prints %v against %v, want %v against %v", c.method.ID, c.distance, outcome, limit, c.outcome, c.limit)
		}
	}
}

func TestFieldReadingsAreHeldToTheirLimit(t *testing.T) {
	for _, c := range []struct {
		reading      float64
		unit         filing.Unit
		frequency    exposure.MHz
		population   exposure.Population
		value, limit float64
		outcome      method.Outcome
	}{
		{1.63, filing.APerM, 0.125, exposure.General, 1.63, 1.63, method.Passes},
		{2.1, filing.Microtesla, 0.125, exposure.General, 1.6711, 1.63, method.Fails}, // 2.1 / 1.2566
		{100, filing.VPerM, 0.36, exposure.General, 100, 614, method.Passes},
		{100, filing.VPerM, 0.09, exposure.General, 100, 83, method.Fails},
		{0.4, filing.APerM, 6.78, exposure.General, 0.4, 0.32301, method.Fails},       // 2.19 / 6.78
		{0.4, filing.APerM, 6.78, exposure.Occupational, 0.4, 0.72124, method.Passes}, // 4.89 / 6.78
		{30, filing.VPerM, 100, exposure.General, 30, 27.5, method.Fails},
	} {
		reading := &filing.Fact{Value: c.reading, Meaning: filing.Meaning{Role: filing.FieldReading, Unit: c.unit}}
		a := method.MPEField.Assess(method.Inputs{Frequency: c.frequency, Field: reading, Conditions: filing.Conditions{Population: c.population}})
		if !exposure.Near(a.Value, c.value, 1e-4) || !exposure.Near(a.Limit, c.limit, 1e-4) || a.Outcome != c.outcome {
			t.Errorf("%v %s at %v MHz gives %+v, want %v against %v", c.reading, c.unit, c.frequency, a, c.value, c.limit)
		}
	}
}
