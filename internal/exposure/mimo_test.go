package exposure_test

import (
	"math"
	"testing"

	"sarcheck/internal/exposure"
)

func TestDirectionalGain(t *testing.T) {
	for _, c := range []struct {
		gains                    []exposure.DB
		correlated, uncorrelated float64
	}{
		{[]exposure.DB{3, 3, 3, 3}, 9.02, 3},
		{[]exposure.DB{2, 6}, 7.24, 4.45}, // (1.259 + 1.995)² / 2 and (1.585 + 3.981) / 2
	} {
		correlated, uncorrelated := float64(exposure.CorrelatedGain(c.gains)), float64(exposure.UncorrelatedGain(c.gains))
		if math.Abs(correlated-c.correlated) > 0.005 || math.Abs(uncorrelated-c.uncorrelated) > 0.005 {
			t.Errorf("%v dBi give %.3f correlated and %.3f uncorrelated, want %v and %v", c.gains, correlated, uncorrelated, c.correlated, c.uncorrelated)
		}
	}
}

func TestServiceLimits(t *testing.T) {
	for f, want := range map[exposure.MHz]float64{663: 36.92, 698: 46.92, 824: 40.60, 1710: 30, 1850: 33.01, 2305: 23.98, 3550: 23, 3700: 30} {
		if got := float64(exposure.ServiceLimitAt(f).EIRP.DBm()); math.Abs(got-want) > 0.005 {
			t.Errorf("the EIRP limit at %v MHz is %.3f dBm, want %v", f, got, want)
		}
	}
	for _, f := range []exposure.MHz{814, 915, 1960, 2437} {
		if limit := exposure.ServiceLimitAt(f); limit != nil {
			t.Errorf("%v MHz has the limit of %s", f, limit.Clause)
		}
	}
}
