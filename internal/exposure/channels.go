package exposure

import (
	"math"
	"slices"
)

// Radio is a set of technologies. A bare "Bluetooth" names two.
type Radio uint16

// The technologies that filings name.
const (
	BluetoothClassic Radio = 1 << iota
	BluetoothLE
	WiFi
	IEEE802154
	DECT
	Cellular
	LoRa
	NFC
	UWB
	Proprietary
	HaLow
	WiSUN
	DSRC

	Bluetooth = BluetoothClassic | BluetoothLE
	// Unplanned technologies have no Plan here.
	Unplanned = Cellular | LoRa | NFC | UWB | Proprietary
)

// Numbering is one way of numbering a plan's channels. It returns 0 for a
// number that it does not have.
type Numbering func(n int) MHz

// Plan is the channels of one technology in one band.
type Plan struct {
	Name  string
	Radio Radio
	Band  Span
	// Usual is from the lowest to the highest channel in common US use.
	Usual Span
	// SubBands are tested separately, each with its own low, middle and high.
	SubBands []Span
	// Straddling channels lie across two sub-bands, and may be the High of one or the Low of the other.
	Straddling []MHz
	// UsedInPart is set where a device may keep to any part of the band, so that any inner channel may be its Low or High.
	UsedInPart bool
	// Numberings has the standard's own first. With none, only Centres is known.
	Numberings []Numbering
	Centres    []MHz
}

// Span is a range of frequencies, ends included.
type Span struct{ Low, High MHz }

// Holds reports whether f lies in the span.
func (s Span) Holds(f MHz) bool { return f >= s.Low && f <= s.High }

// Plans are the channel plans. A technology's plans do not overlap.
var Plans = []*Plan{
	plan(Plan{Name: "Bluetooth", Radio: BluetoothClassic, Band: Span{2400, 2483.5}, Usual: Span{2402, 2480},
		Numberings: []Numbering{evenly(0, 78, 2402, 1), evenly(1, 79, 2402, 1)}}),
	plan(Plan{Name: "Bluetooth LE", Radio: BluetoothLE, Band: Span{2400, 2483.5}, Usual: Span{2402, 2480},
		Numberings: []Numbering{evenly(0, 39, 2402, 2), evenly(1, 40, 2402, 2), linkLayerIndex}}),
	plan(Plan{Name: "2.4 GHz Wi-Fi", Radio: WiFi, Band: Span{2400, 2495}, Usual: Span{2412, 2462},
		Numberings: []Numbering{either(evenly(1, 13, 2412, 5), evenly(14, 14, 2484, 0))}}),
	plan(Plan{Name: "5 GHz Wi-Fi", Radio: WiFi, Band: Span{5150, 5895}, Usual: Span{5180, 5825},
		SubBands:   []Span{{5180, 5240}, {5260, 5320}, {5500, 5720}, {5745, 5825}, {5835, 5885}},
		Straddling: []MHz{5690, 5710, 5720, 5835, 5845, 5855}, Numberings: []Numbering{wifi5}}),
	plan(Plan{Name: "6 GHz Wi-Fi", Radio: WiFi, Band: Span{5925, 7125}, Usual: Span{5935, 7115},
		SubBands:   []Span{{5935, 6415}, {6435, 6515}, {6535, 6855}, {6875, 7115}},
		Straddling: []MHz{6865, 6875, 6885}, Numberings: []Numbering{wifi6}}),
	plan(Plan{Name: "Wi-Fi HaLow", Radio: HaLow, Band: Span{902, 928}, Usual: Span{902.5, 927.5}, UsedInPart: true,
		Numberings: []Numbering{evenly(1, 51, 902.5, 0.5)}}),
	plan(Plan{Name: "802.11p", Radio: DSRC, Band: Span{5850, 5925}, Usual: Span{5855, 5920}, UsedInPart: true,
		Numberings: []Numbering{evenly(171, 184, 5855, 5)}}),
	plan(Plan{Name: "Wi-SUN", Radio: WiSUN, Band: Span{902, 928}, Usual: Span{902.2, 927.8}, UsedInPart: true, Numberings: wiSUN()}),
	plan(Plan{Name: "IEEE 802.15.4", Radio: IEEE802154, Band: Span{2400, 2483.5}, Usual: Span{2405, 2480},
		Numberings: []Numbering{evenly(11, 26, 2405, 5)}}),
	plan(Plan{Name: "sub-GHz IEEE 802.15.4", Radio: IEEE802154, Band: Span{902, 928}, Usual: Span{906, 924},
		Numberings: []Numbering{evenly(1, 10, 906, 2)}}),
	// DECT carriers are numbered upwards, downwards or from 23, so numbers tell nothing.
	{Name: "DECT", Radio: DECT, Band: Span{1920, 1930}, Usual: Span{1921.536, 1928.448},
		Centres: []MHz{1921.536, 1923.264, 1924.992, 1926.720, 1928.448}},
}

// ChannelSounding is the plan of Bluetooth LE while it measures distance. It keeps clear of the advertising channels.
var ChannelSounding = plan(Plan{Name: "Bluetooth Channel Sounding", Radio: BluetoothLE, Band: Span{2400, 2483.5}, Usual: Span{2404, 2478},
	Numberings: []Numbering{
		either(evenly(2, 22, 2404, 1), evenly(26, 76, 2428, 1)),
		either(evenly(0, 20, 2404, 1), evenly(21, 71, 2428, 1)),
		either(evenly(1, 21, 2404, 1), evenly(22, 72, 2428, 1)),
	}})

// Centre240 is that of Wi-Fi 7's one 240 MHz channel. No narrower channel shares it.
const Centre240 MHz = 5650

// UWBChannels are the two in common use, each 499.2 MHz wide. A lab may quote any frequency within one, such as that of the highest emission.
var UWBChannels = map[int]Span{5: {6240, 6739.2}, 9: {7737.6, 8236.8}}

const highestChannelNumber = 233

func plan(p Plan) *Plan {
	for n := range highestChannelNumber + 1 {
		if f := p.Numberings[0](n); f != 0 {
			p.Centres = append(p.Centres, f)
		}
	}
	return &p
}

func evenly(first, last int, lowest, spacing MHz) Numbering {
	return func(n int) MHz {
		if n < first || n > last {
			return 0
		}
		// Whole hertz, so that a centre equals the same figure read from a filing.
		return MHz(math.Round(float64(lowest+spacing*MHz(n-first))*1e6) / 1e6)
	}
}

func either(numberings ...Numbering) Numbering {
	return func(n int) MHz {
		for _, numbering := range numberings {
			if f := numbering(n); f != 0 {
				return f
			}
		}
		return 0
	}
}

// linkLayerIndex numbers the data channels first and the advertising ones last.
var linkLayerIndex = either(evenly(0, 10, 2404, 2), evenly(11, 36, 2428, 2),
	evenly(37, 38, 2402, 24), evenly(39, 39, 2480, 0))

// wiSUN has the 200 kHz plan and the wider ones, whose centres are among its own. Labs count each from 0 or from 1.
func wiSUN() (numberings []Numbering) {
	for _, p := range []struct {
		spacing  MHz
		channels int
	}{{0.2, 129}, {0.4, 64}, {0.6, 42}, {0.8, 32}, {1.2, 21}} {
		numberings = append(numberings, evenly(0, p.channels-1, 902+p.spacing, p.spacing), evenly(1, p.channels, 902+p.spacing, p.spacing))
	}
	return numberings
}

// wifi5 has the 20 MHz channels and the centres of the wider ones between them.
func wifi5(n int) MHz {
	even := n%2 == 0 && (n >= 36 && n <= 64 || n >= 100 && n <= 144)
	odd := n%2 == 1 && n >= 149 && n <= 177
	if !even && !odd {
		return 0
	}
	return 5000 + 5*MHz(n)
}

func wifi6(n int) MHz {
	switch {
	case n == 2:
		return 5935
	case n < 1 || n > highestChannelNumber || n%2 == 0:
		return 0
	}
	return 5950 + 5*MHz(n)
}

// PlansFor returns the plans of the technologies whose band holds f.
func PlansFor(radio Radio, f MHz) []*Plan {
	var plans []*Plan
	for _, p := range Plans {
		if p.Radio&radio != 0 && p.Band.Holds(f) {
			plans = append(plans, p)
		}
	}
	return plans
}

// Nearest is the channel centre closest to f.
func (p *Plan) Nearest(f MHz) MHz {
	nearest := p.Centres[0]
	for _, centre := range p.Centres {
		if math.Abs(float64(centre-f)) < math.Abs(float64(nearest-f)) {
			nearest = centre
		}
	}
	return nearest
}

// SubBand is the part of the plan in which f has its own low, middle and high.
func (p *Plan) SubBand(f MHz) Span {
	for _, span := range p.SubBands {
		if span.Holds(f) {
			return span
		}
	}
	return p.Usual
}

// Straddles reports whether the channel at f lies across two sub-bands.
func (p *Plan) Straddles(f MHz) bool { return slices.Contains(p.Straddling, f) }

// bandLandmarks are edges and round names of bands, which claim no channel.
var bandLandmarks = []MHz{900, 902, 915, 928, 1900, 1920, 1925, 1930, 2400, 2450, 2483, 2483.5, 2500,
	5000, 5100, 5150, 5200, 5250, 5300, 5350, 5400, 5470, 5500, 5600, 5700, 5725, 5800, 5850, 5895,
	5900, 5925, 6000, 6425, 6525, 6875, 7125}

// IsLandmark reports whether f names a band or its edge.
func IsLandmark(f MHz) bool {
	for _, landmark := range bandLandmarks {
		if f == landmark {
			return true
		}
	}
	return false
}

// NumberOf is the number of the channel at f, or -1.
func (numbering Numbering) NumberOf(f MHz) int {
	for n := range highestChannelNumber + 1 {
		if numbering(n) == f {
			return n
		}
	}
	return -1
}

// RadiosWithChannel are the technologies that have a channel centred on f.
func RadiosWithChannel(f MHz) (radios Radio) {
	for _, p := range Plans {
		if p.Band.Holds(f) && p.Nearest(f) == f {
			radios |= p.Radio
		}
	}
	return radios
}

// unplanned has the ranges of the technologies that have no plan here, or use more than it. LoRa at 2.4 GHz is left
// out: it is rare, and a Wi-Fi row must not pass for the evaluation of a LoRa radio unless it is labelled so.
var unplanned = map[Radio][]Span{
	IEEE802154:  {{779, 928}},
	Cellular:    {{600, 2400}, {2490, 5000}, {24000, 48000}},
	HaLow:       {{750, 930}},
	WiSUN:       {{169, 960}},
	LoRa:        {{400, 930}},
	NFC:         {{0, 30}, {860, 930}},
	UWB:         {{3100, 10600}},
	Proprietary: {{0, 100000}},
}

// widths has the bandwidths that labels give beside a technology's name, other than Wi-Fi's first four.
var widths = map[Radio][]MHz{
	WiFi:     {5, 10, 240, 320},
	HaLow:    {1, 2, 4, 8, 16},
	DSRC:     {5, 10},
	WiSUN:    {0.2, 0.4, 0.6, 0.8, 1.2},
	LoRa:     {0.125, 0.25, 0.5},
	Cellular: {1.4, 3, 5, 10, 15, 100},
	UWB:      {499.2, 500},
}

// HasWidth reports whether a figure in a label of these technologies is a channel's width, and so not its frequency.
func (r Radio) HasWidth(f MHz) bool {
	for radio, own := range widths {
		if r&radio != 0 && slices.ContainsFunc(own, func(width MHz) bool { return Near(float64(f), float64(width), noise) }) {
			return true
		}
	}
	return f == 20 || f == 40 || f == 80 || f == 160
}

// MayUse reports whether one of the technologies can transmit at f. With none named, any can.
func (r Radio) MayUse(f MHz) bool {
	for radio, spans := range unplanned {
		if r&radio != 0 && slices.ContainsFunc(spans, func(s Span) bool { return s.Holds(f) }) {
			return true
		}
	}
	return r == 0 || len(PlansFor(r, f)) > 0 || r&WiFi != 0 && IsLandmark(f) && f >= 2400
}
