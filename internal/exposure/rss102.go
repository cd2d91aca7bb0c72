package exposure

import (
	"math"
	"slices"
)

// Issue is an edition of ISED's RSS-102.
type Issue uint8

// The issues that are audited. Where a filing names none, either will do.
const (
	EitherIssue Issue = 0
	Issue5      Issue = 5
	Issue6      Issue = 6
)

// The ranges of RSS-102's provisions.
const (
	// RSS102LocalHighest ends the 1 mW exemption that takes over from the SAR table above 6 GHz.
	RSS102LocalHighest MHz = 30000
	// RSS102DensityLowest and RSS102Highest bound the power density limits. Below them there are only field strengths.
	RSS102DensityLowest MHz = 10
	RSS102Highest       MHz = 300000
)

// RSS102Rows are the frequencies of the SAR exemption table. Its columns are 5 to 50 mm, in steps of 5.
var RSS102Rows = []MHz{300, 450, 835, 1900, 2450, 3500, 5800}

const rss102Columns = 10

// exemptionTable is Issue 5 Table 1 or Issue 6 Table 11.
type exemptionTable struct {
	milliwatts [7][rss102Columns]float64
	// verified counts the first cells of each row that were seen in print. The rest are from memory.
	verified [7]int
}

var exemptionTables = map[Issue]*exemptionTable{
	Issue5: {milliwatts: [...][rss102Columns]float64{
		{71, 101, 132, 162, 193, 223, 254, 284, 315, 345},
		{52, 70, 88, 106, 123, 141, 159, 177, 195, 213},
		{17, 30, 42, 55, 67, 80, 92, 105, 117, 130},
		{7, 10, 18, 34, 60, 99, 153, 225, 316, 431},
		{4, 7, 15, 30, 52, 83, 123, 173, 235, 309},
		{2, 6, 16, 32, 55, 86, 124, 170, 225, 290},
		{1, 6, 15, 27, 41, 56, 71, 85, 97, 106},
	}, verified: [7]int{4: 2}},
	Issue6: {milliwatts: [...][rss102Columns]float64{
		{45, 116, 139, 163, 189, 216, 246, 280, 319, 362},
		{32, 71, 87, 104, 124, 147, 175, 208, 248, 296},
		{21, 32, 41, 54, 72, 96, 129, 172, 228, 298},
		{6, 10, 18, 33, 57, 92, 138, 194, 257, 323},
		{3, 7, 16, 32, 56, 89, 128, 170, 209, 245},
		{2, 6, 15, 29, 50, 72, 94, 114, 134, 158},
		{1, 5, 13, 23, 32, 41, 54, 74, 102, 128},
	}, verified: [7]int{4: 5, 6: 5}},
}

// between is a place among a table's rows or columns: a share of the way from one to the next.
type between struct {
	low, high int
	share     float64
}

func rowsAround(f MHz) between {
	high, exact := slices.BinarySearch(RSS102Rows, f)
	if exact || high == 0 || high == len(RSS102Rows) {
		row := min(high, len(RSS102Rows)-1)
		return between{low: row, high: row}
	}
	return between{high - 1, high, float64((f - RSS102Rows[high-1]) / (RSS102Rows[high] - RSS102Rows[high-1]))}
}

func columnsAround(d Millimetres) between {
	column := min(max(float64(d)/5-1, 0), rss102Columns-1)
	return between{int(column), int(math.Ceil(column)), column - math.Floor(column)}
}

func (b between) interpolate(at func(int) float64) float64 {
	return at(b.low) + b.share*(at(b.high)-at(b.low))
}

// RSS102Exemption is the SAR exemption limit for the head or body of the general public, interpolated
// in frequency and distance. Beyond its ends the table's first or last row and column hold.
func RSS102Exemption(d Millimetres, f MHz, issue Issue) Milliwatts {
	switch {
	case !Known(d) || !Known(f):
		return Milliwatts(Unknown)
	case issue == EitherIssue:
		return max(RSS102Exemption(d, f, Issue5), RSS102Exemption(d, f, Issue6))
	}
	table, columns := exemptionTables[issue], columnsAround(d)
	return Milliwatts(rowsAround(f).interpolate(func(row int) float64 {
		return columns.interpolate(func(column int) float64 { return table.milliwatts[row][column] })
	}))
}

// RSS102Verified reports whether every cell behind that limit was seen in print.
func RSS102Verified(d Millimetres, f MHz, issue Issue) bool {
	switch {
	case !Known(d) || !Known(f):
		return false
	case issue == EitherIssue:
		return RSS102Verified(d, f, Issue5) && RSS102Verified(d, f, Issue6)
	}
	verified, rows := exemptionTables[issue].verified, rowsAround(f)
	return columnsAround(d).high < min(verified[rows.low], verified[rows.high])
}

// RSS102Factor raises the SAR exemption limit for a limb, or for controlled use. No rule has both at once.
func RSS102Factor(t Tissue, who Population) float64 { return max(t.Factor(), who.Factor()) }

// RSS102EIRP is the exemption limit beyond 20 cm (Issue 5, 2.5.2).
func RSS102EIRP(f MHz) Milliwatts {
	watts := Unknown
	switch mhz := float64(f); {
	case f < 20:
		watts = 1
	case f < 48:
		watts = 4.49 / math.Sqrt(mhz)
	case f < 300:
		watts = 0.6
	case f < 6000:
		watts = 0.0131 * math.Pow(mhz, 0.6834)
	case f >= 6000:
		watts = 5
	}
	return Milliwatts(1000 * watts)
}

// densityLimits are the reference levels of Safety Code 6 in W/m²: a coefficient times a power of f, up to a frequency.
var densityLimits = [...][]struct {
	upTo                  MHz
	coefficient, exponent float64
}{
	General:      {{20, 2, 0}, {48, 8.944, -0.5}, {300, 1.291, 0}, {6000, 0.02619, 0.6834}, {150000, 10, 0}, {RSS102Highest, 6.67e-5, 1}},
	Occupational: {{20, 10, 0}, {48, 44.72, -0.5}, {100, 6.455, 0}, {6000, 0.6455, 0.5}, {150000, 50, 0}, {RSS102Highest, 3.33e-4, 1}},
}

// RSS102DensityLimit is the power density limit, or unknown outside 10 MHz to 300 GHz.
func RSS102DensityLimit(f MHz, who Population) Density {
	for _, limit := range densityLimits[who] {
		if f >= RSS102DensityLowest && f <= limit.upTo {
			return Density(limit.coefficient * math.Pow(float64(f), limit.exponent) / 10)
		}
	}
	return Density(Unknown)
}
