package exposure

import (
	"testing"
)

func TestRSS102ExemptionIsInterpolated(t *testing.T) {
	for _, c := range []struct {
		d        Millimetres
		f        MHz
		issue    Issue
		want     float64
		verified bool
	}{
		{5, 2450, Issue5, 4, true},
		{0, 2450, Issue6, 3, true},
		{5, 2450, EitherIssue, 4, true},
		{5, 2402, Issue5, 4.262, false}, // 7 − 3 × 502/550
		{5, 915, Issue6, 19.87, false},  // 21 − 15 × 80/1065
		{12.5, 2450, Issue5, 11, false},
		{22.5, 5900, Issue6, 27.5, true},
		{200, 13.56, Issue5, 345, false},
	} {
		got := RSS102Exemption(c.d, c.f, c.issue)
		if verified := RSS102Verified(c.d, c.f, c.issue); !Near(float64(got), c.want, 3e-4) || verified != c.verified {
			t.Errorf("%+v: got %v mW, verified %t", c, got, verified)
		}
	}
}

// Each EIRP limit is the public density limit over a sphere of 20 cm, cut short.
func TestRSS102LimitsAgreeAt20Centimetres(t *testing.T) {
	for _, f := range []MHz{13.56, 27, 150, 433.92, 902, 2402, 5800, 24000} {
		atLimit := PowerDensity(RSS102EIRP(f), MobileDistance)
		if share := atLimit / RSS102DensityLimit(f, General); share > 1 || share < 0.92 {
			t.Errorf("at %v MHz the EIRP limit gives %.3f of the density limit", f, share)
		}
	}
	if got := RSS102EIRP(2440); !Near(float64(got), 2705.3, 1e-4) {
		t.Errorf("the EIRP limit at 2440 MHz is %v mW", got)
	}
	if Known(RSS102DensityLimit(6.78, General)) {
		t.Error("there is a density limit below 10 MHz")
	}
}
