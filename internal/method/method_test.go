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
		if method.ByID(m.ID) != m || !filing.Outcomes.Has(m.Outcome) || !m.Operands.Has(filing.Used) || m.FarField() != (m.Thresholds == nil) {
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
