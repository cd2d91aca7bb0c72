package filing

import "testing"

func TestFixed(t *testing.T) {
	for _, test := range []struct {
		x        float64
		decimals int
		want     string
	}{{0.8, 2, "0.80"}, {-0.004, 2, "0.00"}, {-1.005, 2, "-1.01"}, {2440, 0, "2440"}, {1250, -2, "1300"}, {3e-7, 9, "0.000000300"}, {1e18, 0, "1000000000000000000"}} {
		if got := Fixed(test.x, test.decimals); got != test.want {
			t.Errorf("%v to %d decimals is %s, want %s", test.x, test.decimals, got, test.want)
		}
	}
}

func TestPrintedDigitsDecideAgreement(t *testing.T) {
	dBm := Fact{Meaning: Meaning{Unit: DBm}, Value: 4} // 2.512 mW
	for _, test := range []struct {
		value    float64
		decimals int8
		want     bool
	}{{2.51, 2, true}, {3, 0, true}, {3, 1, false}, {2.4, 1, false}} {
		milliwatts := Fact{Meaning: Meaning{Unit: MW}, Value: test.value, Decimals: test.decimals}
		if got := dBm.Agrees(&milliwatts); got != test.want {
			t.Errorf("4 dBm agrees with %s: %t", &milliwatts, got)
		}
	}
}

func TestEveryRoleHasANameThatParses(t *testing.T) {
	for role := Label; role <= Ignored; role++ {
		if meaning, ok := ParseRole(role.String()); !ok || meaning.Role != role {
			t.Errorf("role %d, %q, parses as %v", role, role, meaning)
		}
	}
}
