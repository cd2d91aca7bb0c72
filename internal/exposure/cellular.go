package exposure

import "slices"

// CellularBand is a band of 3GPP TS 36.101 or 38.101. GSM, WCDMA, LTE and NR share its number.
type CellularBand struct {
	Number int
	// Downlink is where a base station or booster transmits too. It is the uplink again in a TDD band.
	Uplink, Downlink Span
	// Nicknames are the round figures that the band goes by.
	Nicknames []MHz
}

var cellularBands = []CellularBand{
	{2, Span{1850, 1910}, Span{1930, 1990}, []MHz{1900}},
	{4, Span{1710, 1755}, Span{2110, 2155}, []MHz{1700, 2100}},
	{5, Span{824, 849}, Span{869, 894}, []MHz{800, 850}},
	{7, Span{2500, 2570}, Span{2620, 2690}, []MHz{2600}},
	{12, Span{699, 716}, Span{729, 746}, []MHz{700}},
	{13, Span{777, 787}, Span{746, 756}, []MHz{700}},
	{14, Span{788, 798}, Span{758, 768}, []MHz{700}},
	{17, Span{704, 716}, Span{734, 746}, []MHz{700}},
	{25, Span{1850, 1915}, Span{1930, 1995}, []MHz{1900}},
	{26, Span{814, 849}, Span{859, 894}, []MHz{800, 850}},
	{30, Span{2305, 2315}, Span{2350, 2360}, []MHz{2300}},
	{38, Span{2570, 2620}, Span{2570, 2620}, nil},
	{40, Span{2300, 2400}, Span{2300, 2400}, nil},
	{41, Span{2496, 2690}, Span{2496, 2690}, nil},
	{48, Span{3550, 3700}, Span{3550, 3700}, []MHz{3500}},
	{66, Span{1710, 1780}, Span{2110, 2200}, []MHz{1700, 2100}},
	{71, Span{663, 698}, Span{617, 652}, []MHz{600}},
	{77, Span{3300, 4200}, Span{3300, 4200}, nil},
	{78, Span{3300, 3800}, Span{3300, 3800}, nil},
	{85, Span{698, 716}, Span{728, 746}, []MHz{700}},
}

// Holds reports whether f is in the band, within the 1 MHz by which its edges are quoted, or is its nickname.
func (b *CellularBand) Holds(f MHz) bool {
	near := func(s Span) bool { return f >= s.Low-1 && f <= s.High+1 }
	return near(b.Uplink) || near(b.Downlink) || slices.Contains(b.Nicknames, f)
}

// CellularBands is a set of the bands that are listed here.
type CellularBands uint32

// AllCellularBands has every one.
const AllCellularBands = ^CellularBands(0)

// CellularBandNumbered is the set of one band, or empty if that band is not listed.
func CellularBandNumbered(number int) CellularBands {
	if i := slices.IndexFunc(cellularBands, func(b CellularBand) bool { return b.Number == number }); i >= 0 {
		return 1 << i
	}
	return 0
}

// List returns the bands in the order of their numbers.
func (s CellularBands) List() []*CellularBand {
	var list []*CellularBand
	for i := range cellularBands {
		if s&(1<<i) != 0 {
			list = append(list, &cellularBands[i])
		}
	}
	return list
}

// Holding keeps the bands that hold f.
func (s CellularBands) Holding(f MHz) CellularBands {
	var holding CellularBands
	for i := range cellularBands {
		if s&(1<<i) != 0 && cellularBands[i].Holds(f) {
			holding |= 1 << i
		}
	}
	return holding
}

// Overlapping adds the bands whose uplink shares frequencies with one of these, as band 12's does with band 17's.
func (s CellularBands) Overlapping() CellularBands {
	overlapping := s
	for _, band := range s.List() {
		for i, other := range cellularBands {
			if other.Uplink.Low < band.Uplink.High && band.Uplink.Low < other.Uplink.High {
				overlapping |= 1 << i
			}
		}
	}
	return overlapping
}

// ServiceLimit is the most that a radio service lets a mobile station radiate.
type ServiceLimit struct {
	Uplink Span
	Clause string
	// Text is the limit as the clause gives it.
	Text string
	EIRP Milliwatts
}

func erp(power Milliwatts) Milliwatts { return power.Plus(DipoleGain) }

// serviceLimits leaves out 814 to 824 MHz, where 47 CFR 90.635 limits only the conducted power.
var serviceLimits = []ServiceLimit{
	{Span{663, 698}, "47 CFR 27.50(c)(10)", "3 W ERP", erp(3000)},
	{Span{698, 716}, "47 CFR 27.50(c)(9)", "30 W ERP", erp(30000)},
	{Span{777, 787}, "47 CFR 27.50(b)(9)", "30 W ERP", erp(30000)},
	{Span{788, 798}, "47 CFR 90.542(a)(6)", "30 W ERP", erp(30000)},
	{Span{824, 849}, "47 CFR 22.913(a)", "7 W ERP", erp(7000)},
	{Span{1695, 1780}, "47 CFR 27.50(d)(4)", "1 W EIRP", 1000},
	{Span{1850, 1915}, "47 CFR 24.232(c)", "2 W EIRP", 2000},
	{Span{2305, 2315}, "47 CFR 27.50(a)(3)", "250 mW EIRP in 5 MHz", 250},
	{Span{2496, 2690}, "47 CFR 27.50(h)(2)", "2 W EIRP", 2000},
	{Span{3550, 3700}, "47 CFR 96.41(b)", "23 dBm EIRP in 10 MHz", DBm(23).Milliwatts()},
	{Span{3450, 3550}, "47 CFR 27.50(k)(3)", "1 W EIRP (unverified)", 1000},
	{Span{3700, 3980}, "47 CFR 27.50(j)(3)", "1 W EIRP (unverified)", 1000},
}

// ServiceLimitAt returns the limit for an uplink frequency, or nil. Where two ranges meet, the frequency is the bottom of the upper one.
func ServiceLimitAt(f MHz) *ServiceLimit {
	var limit *ServiceLimit
	for i := range serviceLimits {
		if other := &serviceLimits[i]; other.Uplink.Holds(f) && (limit == nil || other.Uplink.Low > limit.Uplink.Low) {
			limit = other
		}
	}
	return limit
}
