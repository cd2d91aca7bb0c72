package exposure

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func within(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

// The entries of KDB 447498 D01 Appendix A, in mW at 5 to 50 mm.
var appendixA = map[MHz][10]float64{
	150:  {39, 77, 116, 155, 194, 232, 271, 310, 349, 387},
	300:  {27, 55, 82, 110, 137, 164, 192, 219, 246, 274},
	450:  {22, 45, 67, 89, 112, 134, 157, 179, 201, 224},
	835:  {16, 33, 49, 66, 82, 98, 115, 131, 148, 164},
	900:  {16, 32, 47, 63, 79, 95, 111, 126, 142, 158},
	1500: {12, 24, 37, 49, 61, 73, 86, 98, 110, 122},
	1900: {11, 22, 33, 44, 54, 65, 76, 87, 98, 109},
	2450: {10, 19, 29, 38, 48, 57, 67, 77, 86, 96},
	3600: {8, 16, 24, 32, 40, 47, 55, 63, 71, 79},
	5200: {7, 13, 20, 26, 33, 39, 46, 53, 59, 66},
	5400: {6, 13, 19, 26, 32, 39, 45, 52, 58, 65},
	5800: {6, 12, 19, 25, 31, 37, 44, 50, 56, 62},
}

func TestAppendixAFollowsFromStepA(t *testing.T) {
	for _, f := range AppendixAFrequencies {
		for i, want := range appendixA[f] {
			if d := Millimetres(5 * (i + 1)); float64(RoundPower(StepAThreshold(d, f, Body))) != want {
				t.Errorf("%v MHz, %v mm: %v, want %v", f, d, StepAThreshold(d, f, Body), want)
			}
		}
	}
}

func TestStepAValue(t *testing.T) {
	for _, test := range []struct {
		p    Milliwatts
		d    Millimetres
		f    MHz
		want float64
	}{
		{61, 30, 2250, 3.1}, // 3.05 exactly
		{7, 10, 2250, 1.1},  // 1.05 exactly
		{9.5, 5, 2480, 3.1},
		{9.49, 5, 2480, 2.8},
		{0.49, 5, 2402, 0},
		{2.58, 0, 2402, 0.9},
		{10, 6.5, 2402, 2.2},
	} {
		within(t, "step a)", StepAValue(test.p, test.d, test.f), test.want, 0)
	}
}

// exactTenths finds the n with (n − ½)² ≤ (10·P/d)²·f < (n + ½)², in rationals alone.
func exactTenths(p, d, megahertz int64) int64 {
	square := big.NewRat(100*p*p*megahertz, d*d*1000)
	n := int64(0)
	for big.NewRat((2*n+1)*(2*n+1), 4).Cmp(square) <= 0 {
		n++
	}
	return n
}

func TestStepAAgreesWithRationalArithmetic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	// Ties can only fall at frequencies with a rational root.
	squares := []int64{160, 250, 360, 490, 640, 810, 1000, 1210, 1440, 1690, 1960, 2250, 2560, 4000, 5290, 5760}
	for i := range 4000 {
		p, d, f := random.Int64N(80), 5+random.Int64N(46), 100+random.Int64N(5901)
		if i%2 == 0 {
			f = squares[random.IntN(len(squares))]
		}
		// Anything that rounds to p and d must give the same.
		power, distance := Milliwatts(max(float64(p)-0.5+0.999*random.Float64(), 0)), Millimetres(float64(d)-0.5+0.999*random.Float64())
		if got, want := StepAValue(power, distance, MHz(f)), float64(exactTenths(p, d, f))/10; got != want {
			t.Fatalf("%v mW, %v mm, %d MHz: %v, want %v", power, distance, f, got, want)
		}
	}
}

func TestStepAHighestIsTheLastPowerThatPasses(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range 500 {
		d, f, tissue := 5+random.Int64N(46), 100+random.Int64N(5901), Tissue(i%2)
		p, limit := int64(StepAHighest(Millimetres(d), MHz(f), tissue)), int64(10*tissue.NumericLimit())
		if exactTenths(p, d, f) > limit || exactTenths(p+1, d, f) <= limit {
			t.Fatalf("%d mm, %d MHz, %v: %d mW", d, f, tissue, p)
		}
	}
}

func TestStepFor(t *testing.T) {
	for _, test := range []struct {
		f    MHz
		d    Millimetres
		want Step
	}{{100, 50.4, StepA}, {6000, 0, StepA}, {2450, 50.5, StepB}, {99.9, 199, StepC}, {13.56, 200, NoStep}, {6001, 5, NoStep}, {0, 5, NoStep}} {
		if got := StepFor(test.f, test.d); got != test.want {
			t.Errorf("%v MHz, %v mm: step %d, want %d", test.f, test.d, got, test.want)
		}
	}
}

func TestStepsBAndC(t *testing.T) {
	within(t, "b) at 2450 MHz, 60 mm", float64(StepBThreshold(60, 2450, Body, RoundedBase)), 96+100, 1e-9)
	within(t, "b) at 900 MHz, 60 mm", float64(StepBThreshold(60, 900, Body, RoundedBase)), 158+60, 1e-9)
	within(t, "b) unrounded", float64(StepBThreshold(60, 2450, Body, UnroundedBase)), 195.83, 0.005)
	within(t, "b) for 10-g", float64(StepBThreshold(60, 2450, Extremity, RoundedBase)), 240+100, 1e-9)
	within(t, "c) at 13.56 MHz", float64(StepCThreshold(5, 13.56, Body, RoundedBase)), 443, 0.5)
	within(t, "c) at 10 MHz, 60 mm", float64(StepCThreshold(60, 10, Body, RoundedBase)), 961, 0.5)
}

func TestPthReproducesTheOrdersTable(t *testing.T) {
	// FCC 19-126 Table 1, at 5 to 20 mm.
	for f, entries := range map[MHz][4]float64{300: {39, 65, 88, 110}, 450: {22, 44, 67, 89}, 835: {9.2, 25, 44, 66}} {
		for i, want := range entries {
			got := float64(Pth(Millimetres(5*(i+1)), f, Body))
			within(t, "Pth", Round(got, map[bool]int{true: 1}[got < 10]), want, 0)
		}
	}
	within(t, "Pth under 5 mm", float64(Pth(0, 2480, Body)), 2.717, 0.0005)
	within(t, "Pth for an extremity", float64(Pth(5, 2480, Extremity)), 6.793, 0.0005)
	within(t, "Pth at 40 cm", float64(Pth(400, 915, Body)), 1866.6, 1e-9)
}

func TestERPThreshold(t *testing.T) {
	for f, watts := range map[MHz]float64{1: 1920, 10: 34.5, 100: 3.83, 915: 11.712, 2450: 19.2} {
		within(t, "ERP threshold at 1 m", float64(ERPThreshold(1000, f)), 1000*watts, 1e-6)
	}
	if ERPThresholdApplies(300, 150) || !ERPThresholdApplies(320, 150) {
		t.Error("λ/2π at 150 MHz is 318 mm")
	}
}

func TestMPE(t *testing.T) {
	for f, want := range map[MHz][2]float64{1: {100, 100}, 2: {45, 100}, 10: {1.8, 9}, 100: {0.2, 1}, 915: {0.61, 3.05}, 2450: {1, 5}} {
		within(t, "general limit", float64(MPELimit(f, General)), want[0], 1e-9)
		within(t, "occupational limit", float64(MPELimit(f, Occupational)), want[1], 1e-9)
	}
	within(t, "density", float64(PowerDensity(5026.55, 200)), 1, 1e-6)
	within(t, "compliance distance", float64(ComplianceDistance(5026.55, 1)), 200, 1e-3)
	if MPEApplies(199, 6000) || !MPEApplies(200, 6000) || !MPEApplies(5, 6001) {
		t.Error("MPE applies from 20 cm, or above 6 GHz")
	}
}

func TestConversions(t *testing.T) {
	within(t, "9.8 dBm", float64(DBm(9.8).Milliwatts()), 9.549926, 1e-6)
	within(t, "−45.678 dBm", float64(DBm(-45.678).Milliwatts()), 2.70520e-5, 1e-10)
	within(t, "95.23 dBµV/m at 3 m", float64(FieldStrength(95.23).EIRP(3000).DBm()), 0, 0.005)
	within(t, "estimated SAR", float64(EstimatedSAR(4, 3, 2480, Body)), 0.168, 0.0005)
	within(t, "estimated SAR beyond 50 mm", float64(EstimatedSAR(4, 60, 2480, Extremity)), 1, 0)
	within(t, "SPLSR", SPLSR(4, 100), 0.08, 1e-12)
	within(t, "1.005 to two decimals", Round(1.005, 2), 1.01, 0)
	within(t, "2440 to nine decimals", Round(2440, 9), 2440, 0)
	within(t, "−2.5 to none", Round(-2.5, 0), -3, 0)
	within(t, "0.29 cut to two", Truncate(0.29, 2), 0.29, 0)
}

func TestChannelPlans(t *testing.T) {
	for _, test := range []struct {
		radio             Radio
		numbering, number int
		f                 MHz
	}{
		{BluetoothClassic, 0, 78, 2480}, {BluetoothClassic, 1, 40, 2441}, {BluetoothLE, 0, 19, 2440}, {BluetoothLE, 2, 38, 2426},
		{BluetoothLE, 2, 11, 2428}, {WiFi, 0, 14, 2484}, {WiFi, 0, 42, 5210}, {WiFi, 0, 165, 5825}, {WiFi, 0, 2, 5935},
		{WiFi, 0, 233, 7115}, {IEEE802154, 0, 26, 2480}, {IEEE802154, 0, 1, 906},
	} {
		plan := PlansFor(test.radio, test.f)[0]
		if got := plan.Numberings[test.numbering].NumberOf(test.f); got != test.number || plan.Nearest(test.f) != test.f {
			t.Errorf("%s: %v MHz is channel %d, want %d", plan.Name, test.f, got, test.number)
		}
	}
}
