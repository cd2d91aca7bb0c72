package prose_test

import (
	"fmt"
	"strings"
	"testing"

	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/prose"
)

// read takes each line of a text as a row of one cell.
func read(t *testing.T, lines string) *prose.Text {
	t.Helper()
	book, err := format.Read("text.csv", []byte(`"`+strings.ReplaceAll(lines, "\n", "\"\n\"")+`"`))
	if err != nil {
		t.Fatal(err)
	}
	text := prose.New(&filing.Filing{}, &quantity.Reader{})
	for i := range book.Sheets[0].Len() {
		text.AddRow(0, book.Sheets[0].Row(i))
	}
	text.Flush()
	return text
}

// check compares what describe lists of each text with the list wanted.
func check(t *testing.T, cases map[string]string, describe func(*prose.Text) []string) {
	t.Helper()
	for lines, want := range cases {
		if got := strings.Join(describe(read(t, lines)), "; "); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", lines, got, want)
		}
	}
}

func TestFigures(t *testing.T) {
	check(t, map[string]string{
		"Max. tune-up power: 8 ± 1 dBm": "nominal 8 dBm; tolerance 1 dB",
		"The EIRP is 12.5 mW":           "measured EIRP 12.5 mW",
		"Frequency range: 2402-2480":    "band-low 2402 MHz; band-high 2480 MHz",
		"Operating band: 1710-1755":     "band-low 1710 MHz; band-high 1755 MHz",
		"The rated output is 5 W and may not exceed 6 W\nwith tune-up tolerance.": "nominal 5 W; tune-up-max 6 W",
		"Antenna gain: 2":        "gain 2 dBi",
		"Antenna: High Gain 12":  "",
		"Antenna gain: 4021":     "",
		"Model: XR720W":          "",
		"Rated frequency: 60 Hz": "",
		"Supply: DC 7.4 V battery, adapter 240 V 50/60 Hz": "",
		"- at or above 6 GHz: 5 W":                         "",
		"Pth = ERP20 (d/20 cm)^x for 20 cm < d":            "",
		"the distance that meets 0.6 mW/cm2":               "density-limit 0.6 mW/cm²; verdict passes",
		"S = 100 × 2 / (4π × 20²) = 0.0398 mW/cm2":         "density 0.0398 mW/cm²; distance 20 cm; measured 100 mW; gain 2",
		"EIRP = 30 dBm + 6 dBi - 1.5 dB = 34.5 dBm":        "gain 6 dBi; cable-loss 1.5 dB; measured 30 dBm; measured EIRP 34.5 dBm",
		"The radio is on for two tenths of the time":       "duty-cycle 0.2000",
		"It transmits at most 15% of the time":             "duty-cycle 0.1500",
		"It is idle 90% of the time":                       "",
		"It sends a burst of 20 ms every second":           "duty-cycle 0.0200",
	}, func(text *prose.Text) (facts []string) {
		for _, statement := range text.Statements {
			for _, fact := range statement.Facts {
				facts = append(facts, filing.Meaning{Role: fact.Role, Plane: fact.Plane}.String()+" "+fact.String())
			}
		}
		return facts
	})
}

func TestDerivations(t *testing.T) {
	check(t, map[string]string{
		"Directional gain = 3 dBi + 10log(4) = 9 dBi":                                 "directional gain 7.98",
		"DG = 10 log[(10^(2/20) + 10^(6/20))^2 / 2] = 7.24 dBi":                       "directional gain 5.29",
		"Directional gain = 10 log[(102.5/20 + 103.5/20)2 / 2] = 6.02 dBi":            "",
		"Gain = 9 dBi - 2 dB = 7 dBi":                                                 "net gain 5.01",
		"Total power = 50 mW + 60 mW = 110 mW":                                        "sum of the chains 110",
		"Total power = 20 dBm + 20 dBm = 23 dBm":                                      "sum of the chains 200",
		"Total power = 10 log(10^(20/10) + 10^(20/10)) = 23 dBm":                      "sum of the chains 200",
		"Total power = 20 dBm + 10 log(4) = 26 dBm":                                   "sum of the chains 400",
		"Time-averaged power = 20 dBm + 10 log(1/8) = 11 dBm":                         "time-averaged power 12.5",
		"Average EIRP = 1 W × 25% = 25 mW":                                            "time-averaged power 250",
		"ERP = 20 dBm + 2.15 dBi = 20 dBm":                                            "",
		"Duty cycle = 50 × 100 µs / 20 ms × 100% = 25%":                               "duty cycle 0.25",
		"Duty cycle = 2 ms / (2 ms + 6 ms) = 0.25\nCorrection = 10 log(0.25) = -6 dB": "duty cycle 0.25; duty cycle correction 0.25",
		"Duty cycle = 50 × 100 / 20000 × 100 = 25%":                                   "duty cycle 0.25",
		"Duty cycle = 500 / 2000 = 0.025%":                                            "",
		"Duty cycle = 4 sweeps x 2 ms / 100 ms = 8%":                                  "",
		"Distance factor = 20 log(1/3) = -9.54 dB":                                    "",
		"On time: 2 ms\nOff time: 6 ms\nDuty cycle: 20%":                              "duty cycle 0.25",
		"On time: 2 ms\nOn time: 3 ms\nPeriod: 8 ms\nDuty cycle: 20%":                 "",
		"It uses 2 of 8 time slots, a duty cycle of 12.5%":                            "duty cycle 0.25",
	}, func(text *prose.Text) (steps []string) {
		for _, d := range text.Derivations {
			steps = append(steps, fmt.Sprintf("%s %.3g", d.Step, d.Worked))
		}
		return steps
	})
}

func TestTimesAndSlots(t *testing.T) {
	check(t, map[string]string{
		"On-time: 500 us\nPeriod: 10 ms":       "0.05",
		"Ton (ms): 2\nPeriod (ms): 8":          "0.25",
		"The handset uses 2 of 24 time slots.": "0.0833",
		"Averaging period: 30 minutes":         "",
	}, func(text *prose.Text) (shares []string) {
		for _, share := range text.Device.OnShares {
			shares = append(shares, fmt.Sprint(share.Printed()))
		}
		return shares
	})
}

func TestFeeds(t *testing.T) {
	check(t, map[string]string{
		"The device supports 4TX beamforming, Nss = 2":               "correlated, 4 chains, 2 streams",
		"2x2 MIMO with CDD":                                          "uncorrelated, 2 chains, 0 streams",
		"The signals are not correlated":                             "uncorrelated, 0 chains, 0 streams",
		"Directional gain = 10 log[(10^(G1/20) + 10^(G2/20))^2 / N]": "correlated, 0 chains, 0 streams",
		"If any signals are correlated, the gains add up":            "",
	}, func(text *prose.Text) (feeds []string) {
		for _, feed := range text.Feeds {
			signals := map[filing.Signals]string{filing.Correlated: "correlated", filing.Uncorrelated: "uncorrelated"}[feed.Signals]
			feeds = append(feeds, fmt.Sprintf("%s, %d chains, %d streams", signals, feed.Chains, feed.Streams))
		}
		return feeds
	})
}

func TestGainLimits(t *testing.T) {
	check(t, map[string]string{
		"The gain must not exceed 9 dBi in band 2 and 10 dBi in bands 5 and 13": "9 dBi [2] 0; 10 dBi [5 13] 0",
		"Maximum allowed gain: LTE B2 9 dBi, LTE B5 10 dBi":                     "9 dBi [2] 0; 10 dBi [5] 0",
		"The gain shall not exceed 6 dBi for 1710-1755 MHz":                     "6 dBi [] 1710",
		"The antenna gain in LTE band 2 is 3 dBi":                               "",
	}, func(text *prose.Text) (limits []string) {
		for _, limit := range text.GainLimits {
			var bands []int
			for _, band := range limit.Bands.List() {
				bands = append(bands, band.Number)
			}
			limits = append(limits, fmt.Sprint(&limit.Gain, " ", bands, " ", limit.Span.Low))
		}
		return limits
	})
}
