package compare

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
)

// has reports whether a line of the digest starts with the first part of want, and has each later part. Parts end at "…".
func has(lines []string, want string) bool {
	parts := strings.Split(want, "…")
	return slices.ContainsFunc(lines, func(line string) bool {
		return strings.HasPrefix(line, parts[0]) && !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(line, part) })
	})
}

// expect takes a want that starts with "no " for a line that must be absent.
func expect(t *testing.T, lines []string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if line, isAbsent := strings.CutPrefix(want, "no "); has(lines, line) == isAbsent {
			t.Errorf("want %q in:\n%s", want, strings.Join(lines, "\n"))
		}
	}
}

func TestWaysToMakeAFindingVanish(t *testing.T) {
	const (
		// 6 dBm is 4 mW, which gives 1.3 at 2480 MHz and 1.2 at 2402 MHz; 7 dBm is 5 mW, which gives 1.6.
		tuned    = "Mode,MHz,Measured (dBm),Tune-up (dBm),Distance (mm),Result\nBLE,2402,5.31,6,5,1.2\n"
		exceeded = tuned + "GFSK,2480,6.32,6,5,1.3\n"
		// At 20 cm, 3000 mW is 0.597 mW/cm², 2500 mW 0.497 and 1500 mW 0.298.
		densities = "FCC ID: 2AXYZ-G1\nRadio,MHz,Tune-up (mW),Gain (dBi),Distance (cm),S (mW/cm2),Limit (mW/cm2)\nBT,2480,3000,0,20,0.597,1\n"
		two       = densities + "Wi-Fi,5180,2500,0,20,0.497,1\n"
		over      = "\nSimultaneous transmission: 0.597 + 0.497 = 1.094 < 1\n"
		within    = "\nSimultaneous transmission: 0.597 + 0.298 = 0.895 < 1\n"
		together  = "\nBT and Wi-Fi can transmit simultaneously.\n"
		listed    = "FCC ID: 2AXYZ-H1\nMode,MHz,Tune-up (mW)\nGFSK,2402,4\n"
		evaluated = "\n" + heading + "GFSK,2402,4,5,1.2\n"
		declared  = "FCC ID: 2AXYZ-H1\nOperating frequency\nBluetooth: 2402-2480 MHz\nWi-Fi: 5180-5240 MHz\n\n"
		skipped   = listed + "8DPSK,2480,12\n" + evaluated
	)
	for _, test := range []struct {
		name, before, after string
		want                []string
	}{
		{"the tune-up is raised", exceeded, tuned + "GFSK,2480,6.32,7,5,1.6\n", []string{"fixed tune-up/exceeded", "no check", "no question"}},
		{"and the file is rewritten", exceeded, "| Mode | Frequency (MHz) | Tune-up (dBm) | Measured (dBm) | Distance (mm) | Result |\n|-|-|-|-|-|-|\n| GFSK | 2480 | 7 | 6.32 | 5 | 1.6 |\n| BLE | 2402 | 6 | 5.31 | 5 | 1.2 |\n",
			[]string{"fixed tune-up/exceeded", "no check"}},
		{"the measured power is deleted", exceeded, tuned + "GFSK,2480,,6,5,1.3\n", []string{"unverified tune-up/exceeded…no longer gives the measured power", "no fixed"}},
		{"the measured column is deleted", exceeded, "Mode,MHz,Tune-up (dBm),Distance (mm),Result\nBLE,2402,6,5,1.2\nGFSK,2480,6,5,1.3\n", []string{"unverified tune-up/exceeded…measured power", "no fixed"}},
		{"the tune-up is deleted", exceeded, "Mode,MHz,Measured (dBm),Distance (mm),Result\nBLE,2402,5.31,5,0.9\nGFSK,2480,6.32,5,1.3\n", []string{"unverified tune-up/exceeded…the tune-up", "no fixed"}},
		{"the measured power is lowered", exceeded, tuned + "GFSK,2480,5.92,6,5,1.3\n", []string{"check GFSK 2480 MHz…lowered from 4.285 mW…tune-up/exceeded"}},

		{"a sum's power is lowered", two + over, densities + "Wi-Fi,5180,1500,0,20,0.298,1\n" + within, []string{"fixed sum/exceeded", "check Wi-Fi…power lowered from 2500 mW to 1500 mW"}},
		{"a sum's gain is lowered", two + over, densities + "Wi-Fi,5180,2500,-2.22,20,0.298,1\n" + within, []string{"fixed sum/exceeded", "check Wi-Fi…gain lowered from 0 dBi to -2.22 dBi"}},
		{"a sum's distance is raised", two + over, densities + "Wi-Fi,5180,2500,0,25.82,0.298,1\n" + within, []string{"check Wi-Fi…distance raised"}},
		{"a duty cycle is added", two + over, "FCC ID: 2AXYZ-G1\nRadio,MHz,Tune-up (mW),Duty cycle (%),Gain (dBi),Distance (cm),S (mW/cm2),Limit (mW/cm2)\nBT,2480,3000,100,0,20,0.597,1\nWi-Fi,5180,2500,60,0,20,0.298,1\n" + within,
			[]string{"check Wi-Fi…duty cycle lowered from 100 % to 60 %"}},
		{"a sum is added up rightly, and is over", two + strings.Replace(over, "1.094", "0.994", 1), two + over, []string{"fixed sum/wrong", "remaining sum/exceeded"}},
		{"the sum is deleted", two + over, two, []string{"unverified sum/exceeded", "no fixed"}},
		{"a radio is deleted", two + together, densities + together, []string{"unverified sum/exceeded…Wi-Fi 5180 MHz was not found", "no fixed"}},
		{"the radios no longer transmit together", two + together, two + "\nBT and Wi-Fi cannot transmit simultaneously.\n", []string{"unverified sum/exceeded…transmit together", "check…never transmit together", "no fixed"}},
		{"silence on transmitting together is broken", two, two + "\nBT and Wi-Fi cannot transmit simultaneously.\n", []string{"fixed coverage/simultaneous", "check…never transmit together"}},
		{"silence is cured by dropping a radio", two, densities, []string{"unverified coverage/simultaneous", "no fixed"}},

		{"a skipped power is lowered", skipped, listed + "8DPSK,2480,3\n" + evaluated, []string{"fixed channel/worst-skipped", "check 8DPSK 2480 MHz…lowered from 12 mW to 3 mW"}},
		{"a skipped power is deleted", skipped, listed + evaluated, []string{"unverified channel/worst-skipped…no longer gives the power", "no fixed"}},
		{"a skipped power is evaluated", listed + "8DPSK,2480,8\n" + evaluated, listed + "8DPSK,2480,8\n" + evaluated + "8DPSK,2480,8,5,2.5\n", []string{"fixed channel/worst-skipped", "no check"}},

		{"a declared radio is evaluated", declared + heading + gfsk, declared + heading + gfsk + "802.11a,5180,2,5,0.9\n", []string{"fixed coverage/radio", "no check"}},
		{"a declared radio is deleted", declared + heading + gfsk, strings.Replace(declared, "Wi-Fi: 5180-5240 MHz\n", "", 1) + heading + gfsk, []string{"unverified coverage/radio", "no fixed"}},
		{"a slip is corrected in a row with no frequency", "Mode,Tune-up (dBm),Tune-up (mW),Distance (mm),Result\nGFSK,6,3.16,5,1.3\n", "Mode,Tune-up (dBm),Tune-up (mW),Distance (mm),Result\nGFSK,6,3.98,5,1.3\n",
			[]string{"fixed power/conversion"}},
		{"a slip becomes another", heading + rootless, heading + "GFSK,2480,4,5,1.7\n", []string{"unverified sqrt-f/omitted", "no fixed"}},

		{"another FCC ID", "FCC ID: 2AXYZ-A1\n" + heading + rootless, "FCC ID: 2AXYZ-B2\n" + heading + gfsk, []string{"question…2AXYZ-B2…2AXYZ-A1", "unverified sqrt-f/omitted", "no fixed"}},
		{"another device's measurements", exceeded, "Mode,MHz,Measured (dBm),Tune-up (dBm),Distance (mm),Result\nBLE,2402,5.77,6,5,1.2\nGFSK,2480,5.84,6,5,1.3\n", []string{"question", "no fixed"}},
		{"another device's powers", heading + rootless, heading + "GFSK,2480,8,5,2.5\n", []string{"question", "no fixed"}},
		{"a short table within a long one", heading + rootless, heading + gfsk + "GFSK,2402,2,5,0.6\nGFSK,2441,2,5,0.6\n", []string{"question", "no fixed"}},
		{"another radio of the device", "FCC ID: 2AXYZ-A1\n" + heading + rootless, "FCC ID: 2AXYZ-A1\n" + heading + "802.11a,5180,2,5,0.9\n", []string{"question…none of the first version's rows", "no fixed"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			expect(t, digest(Sides(sideFrom(t, "first.csv", test.before), sideFrom(t, "second.txt", test.after)).Pairs[0]), test.want...)
		})
	}
}

func TestAChargeThatBecomesADoubtIsNotFixed(t *testing.T) {
	const skipped = "Mode,MHz,Tune-up (mW)\nGFSK,2402,4\n8DPSK,2480,12\n\n" + heading + "GFSK,2402,4,5,1.2\n"
	after := sideFrom(t, "a.csv", skipped)
	for i, f := range after.outcomes[0].Result.Findings {
		after.outcomes[0].Result.Findings[i] = audit.Withhold(f, "it may be misread")
	}
	expect(t, digest(Sides(sideFrom(t, "a.csv", skipped), after).Pairs[0]), "unverified channel/worst-skipped…now raised as input/uncertain", "no fixed")
}
