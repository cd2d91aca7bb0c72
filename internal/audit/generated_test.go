package audit_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
)

// made is a correct filing, worked out here from the regulation's formulas.
type made struct {
	before, after [][]string
	headings      []string
	rows          [][]string
	// figures are the columns whose figures are an input or a result.
	figures []int
}

// lab makes up filings.
type lab struct{ *rand.Rand }

func (l lab) oneOf(texts ...string) string { return texts[l.IntN(len(texts))] }

func fixed(x float64, decimals int) string { return fmt.Sprintf("%.*f", decimals, x) }

func milliwatts(dBm float64) float64 { return math.Pow(10, dBm/10) }

var channels = []float64{2402, 2440, 2480}

func (l lab) filing() made {
	return []func() made{l.stepATable, l.densityTable, l.exemptionTable, l.workedLine, l.densityBlock}[l.IntN(5)]()
}

func (l lab) powerHeadings() []string {
	return []string{
		l.oneOf("Mode", "Technology", "Test mode"),
		l.oneOf("Frequency (MHz)", "Freq. [MHz]", "Channel (MHz)", "f (MHz)"),
		l.oneOf("Measured power (dBm)", "Conducted Power (dBm)", "Output power [dBm]"),
		l.oneOf("Tune-up (dBm)", "Target power (dBm)", "Tune up tolerance (dBm)"),
		l.oneOf("Max tune-up (mW)", "Max. Power (mW)", "Maximum tune up power (mW)"),
	}
}

func (l lab) powerCells(mhz float64, nominal int) []string {
	return []string{"BLE", fixed(mhz, 0), fixed(float64(nominal)-0.8+1.6*l.Float64(), 2), fmt.Sprintf("%d±1", nominal), fixed(milliwatts(float64(nominal+1)), 2)}
}

func (l lab) stepATable() made {
	f := made{before: [][]string{{"SAR test exclusion under KDB 447498 D01"}}, figures: []int{2, 4, 5, 6}}
	f.headings = append(l.powerHeadings(), l.oneOf("Distance (mm)", "Min. separation (mm)", "d (mm)"),
		l.oneOf("Result", "Calculated value", "Calc. thresholds"), l.oneOf("Limit", "SAR exclusion threshold", "1-g SAR"))
	nominal, distance := 2+l.IntN(6), float64(10+5*l.IntN(2))
	for _, mhz := range channels[l.IntN(3):] {
		value := math.Round(milliwatts(float64(nominal+1))) / distance * math.Sqrt(mhz/1000)
		f.rows = append(f.rows, append(l.powerCells(mhz, nominal), fixed(distance, 0), fixed(value, 1), "3.0"))
	}
	return f
}

func (l lab) densityTable() made {
	f := made{before: [][]string{{"MPE evaluation under 47 CFR 1.1310"}}, figures: []int{2, 4, 5, 6, 7}}
	f.headings = append(l.powerHeadings(), l.oneOf("Antenna gain (dBi)", "Gain [dBi]"), l.oneOf("Distance (cm)", "R (cm)"),
		l.oneOf("Power density (mW/cm2)", "S (mW/cm²)", "Result (mW/cm^2)"), l.oneOf("Limit (mW/cm2)", "MPE limit"))
	// From 14 to 19 dBm, a power cannot be taken for the 20 cm in either unit.
	nominal, gain := 13+l.IntN(6), math.Round(100+400*l.Float64())/100
	for _, mhz := range channels[l.IntN(3):] {
		density := milliwatts(float64(nominal+1)+gain) / (4 * math.Pi * 400)
		f.rows = append(f.rows, append(l.powerCells(mhz, nominal), fixed(gain, 2), "20", fixed(density, 5), "1.0"))
	}
	return f
}

func (l lab) exemptionTable() made {
	f := made{before: [][]string{{"SAR-based exemption under 47 CFR 1.1307(b)(3)(i)(B)"}}, figures: []int{2, 4, 5, 6}}
	f.headings = append(l.powerHeadings(), l.oneOf("Distance (mm)", "Separation (mm)"), l.oneOf("Pth (mW)", "Exemption limit (mW)"))
	nominal, distance := 2+l.IntN(5), float64(10+5*l.IntN(2))
	for _, mhz := range channels[l.IntN(3):] {
		pth := 3060 * math.Pow(distance/200, -math.Log10(60/(3060*math.Sqrt(mhz/1000))))
		f.rows = append(f.rows, append(l.powerCells(mhz, nominal), fixed(distance, 0), fixed(pth, 2)))
	}
	return f
}

// block lays out labels and values, whose order is free.
func (l lab) block(title string, lines ...[]string) made {
	l.Shuffle(len(lines)-1, func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
	return made{before: [][]string{{title}}, rows: lines, figures: []int{1}}
}

func (l lab) workedLine() made {
	dBm, mhz := float64(3+l.IntN(6)), channels[l.IntN(3)]
	power := math.Round(milliwatts(dBm))
	return l.block("SAR test exclusion under KDB 447498 D01",
		[]string{l.oneOf("Maximum tune-up power", "Power including tune-up tolerance"), fixed(dBm, 1), "dBm"},
		[]string{l.oneOf("Separation distance", "Min. test distance"), "10", "mm"},
		[]string{fmt.Sprintf("(%.0f mW / 10 mm) × √%.3f =", power, mhz/1000), fixed(power/10*math.Sqrt(mhz/1000), 1), "< 3.0"})
}

func (l lab) densityBlock() made {
	dBm, gain := float64(12+l.IntN(12)), float64(1+l.IntN(5))
	f := l.block("MPE evaluation at 2440 MHz under 47 CFR 1.1310",
		[]string{l.oneOf("Maximum tune-up power", "Conducted power with tune-up"), fixed(dBm, 2), "dBm"},
		[]string{l.oneOf("Antenna gain", "Peak gain"), fixed(gain, 1), "dBi"},
		[]string{l.oneOf("Prediction distance", "Separation"), "20", "cm"},
		[]string{l.oneOf("Power density", "Calculated S"), fixed(milliwatts(dBm+gain)/(4*math.Pi*400), 5), "mW/cm2"})
	f.after = [][]string{{"Limit", "1.0", "mW/cm2"}}
	return f
}

// unrelatedPages are what a Part 15 report has besides its exposure section, with figures like an evaluation's.
var unrelatedPages = [][][]string{
	{{"Test Equipment"}, {"Instrument", "Model", "Range", "Calibration due"}, {"Power meter", "ML-2495W", "2402 MHz", "2027-03-01"}, {"Attenuator 10 dB, 2 W", "A20", "6 GHz", "2027-01-09"}},
	{{"Measurement Uncertainty"}, {"Conducted output power", "±0.8 dB"}, {"Radiated emission at 3 m", "±4.9 dB"}},
	{{"Radiated Spurious Emissions"}, {"Frequency (MHz)", "Reading (dBuV)", "Factor (dB)", "Result", "Limit", "Polarization"}, {"2483.5", "51.20", "3.0", "54.20", "74.00", "V"}, {"4804", "42.11", "5.0", "47.11", "74.00", "H"}},
	{{"Occupied Bandwidth"}, {"Frequency (MHz)", "Result (MHz)", "Limit", "Verdict"}, {"2402", "0.71", "0.5", "Pass"}, {"2480", "0.69", "0.5", "Pass"}},
	{{"Power Spectral Density"}, {"The power density shall not exceed 8 dBm in any 3 kHz band."}, {"Frequency (MHz)", "Power density", "Limit"}, {"2402", "-11.4", "8"}},
}

// surround numbers the filing as one section among the unrelated pages.
func (l lab) surround(f made) made {
	own := l.IntN(len(unrelatedPages) + 1)
	var before, after [][]string
	for number, i := range l.Perm(len(unrelatedPages)) {
		page := unrelatedPages[i]
		if number < own {
			before = slices.Concat(before, [][]string{{fmt.Sprint(number+1, " ", page[0][0])}}, page[1:])
		} else {
			after = slices.Concat(after, [][]string{{fmt.Sprint(number+2, " ", page[0][0])}}, page[1:])
		}
	}
	f.before, f.after = slices.Concat(before, [][]string{{fmt.Sprint(own+1, " RF Exposure")}}, f.before), slices.Concat(f.after, after)
	return f
}

func (f made) String() string {
	records := slices.Clone(f.before)
	if len(f.headings) > 0 {
		records = append(records, f.headings)
	}
	var text strings.Builder
	if err := csv.NewWriter(&text).WriteAll(slices.Concat(records, f.rows, f.after)); err != nil {
		panic(err)
	}
	return text.String()
}
