package paper

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/quantity"
)

// target is what some words say of the transmitter that a figure is for. An empty part says nothing.
type target struct {
	radio exposure.Radio
	// band is from a name such as "5 GHz" or 802.11a, and span from figures.
	band filing.Band
	span exposure.Span
	// system is a cellular one, such as "LTE".
	system   string
	cellular exposure.CellularBands
	place    grid.Place
}

const gsm = "GSM"

// systems names a cellular system by the start of a word.
var systems = [][2]string{
	{"gsm", gsm}, {"gprs", gsm}, {"egprs", gsm}, {"edge", gsm}, {"pcs", gsm}, {"wcdma", "WCDMA"}, {"umts", "WCDMA"}, {"hs", "WCDMA"},
	{"cdma", "CDMA"}, {"lte", "LTE"}, {"nbiot", "NB-IoT"}, {"nr", "NR"},
}

// targetIn reads a label. A bare "Band 4" is cellular only in a cellular setting.
func targetIn(p phrase, isCellular bool) target {
	t := target{radio: radiosIn(p), band: p.scope().Band | bandsOfStandards(p), place: p.place()}
	if t.radio&exposure.Cellular != 0 || t.radio == 0 && isCellular {
		if t.cellular = cellular.Parse(p.text()).Bands; t.cellular != 0 {
			t.radio, t.band = t.radio|exposure.Cellular, 0
		}
		for i := 0; i < len(p.terms) && t.system == ""; i++ {
			if at := slices.IndexFunc(systems, func(s [2]string) bool { return strings.HasPrefix(p.terms[i].Text, s[0]) }); at >= 0 {
				t.system = systems[at][1]
			}
		}
	}
	for _, q := range p.amounts(filing.OfFrequency) {
		if span, ok := spanOf(q, q.Unit); ok {
			t.span = union(t.span, span)
		} else if q.Unit == filing.GHz {
			t.band |= filing.BandOf(exposure.MHz(q.Value * q.Unit.Scale()))
		}
	}
	if t.span.High == 0 {
		t.span = namedBands(p)
	}
	return t
}

// bandNames are the names of the parts of the 5 and 6 GHz bands, and a frequency in each.
var bandNames = map[string]exposure.MHz{
	"unii1": 5200, "unii2a": 5300, "unii2c": 5500, "unii3": 5800, "unii5": 6000, "unii6": 6500, "unii7": 6700, "unii8": 7000,
	"5.1g": 5200, "5.2g": 5200, "5.3g": 5300, "5.5g": 5500, "5.6g": 5500, "5.8g": 5800,
}

func namedBands(p phrase) (span exposure.Span) {
	text := strings.ReplaceAll(strings.ReplaceAll(p.text(), " ", ""), "-", "")
	for name, f := range bandNames {
		if strings.Contains(text, name) {
			span = union(span, target{span: exposure.Span{Low: f, High: f}}.reach())
		}
	}
	return span
}

// spanOf reports false for a channel's width, and for a band's name such as 2.4 GHz.
func spanOf(q quantity.Quantity, unit filing.Unit) (exposure.Span, bool) {
	const widestChannel = 160
	inMHz := func(a quantity.Amount) exposure.MHz {
		fact := filing.Fact{Value: a.Value, Meaning: filing.Meaning{Unit: quantity.FrequencyUnit(a.Value, cmp.Or(a.Unit, unit))}}
		return fact.MHz()
	}
	low := inMHz(q.Amount)
	if q.Form == quantity.Range {
		return exposure.Span{Low: low, High: inMHz(q.Upper)}, low > 0 && low <= inMHz(q.Upper)
	}
	isWidth := low <= widestChannel && (q.Decimals < 2 || low < 1)
	isName := float64(low) != q.Value && q.Decimals < 2
	return exposure.Span{Low: low, High: low}, !isWidth && !isName && q.Form != quantity.Tolerance
}

func union(a, b exposure.Span) exposure.Span {
	if a.High == 0 || b.High == 0 {
		return cmp.Or(a, b)
	}
	return exposure.Span{Low: min(a.Low, b.Low), High: max(a.High, b.High)}
}

func (t target) isEmpty() bool { return t == target{place: t.place} }

// within fills in from a heading or an earlier line what t leaves open, unless that is about another transmitter.
func (t target) within(outer target) target {
	if t.radio == 0 && t.span.High > 0 && !outer.radio.MayUse(t.span.Low) {
		return t
	}
	if !t.matches(outer) {
		if t.radio == 0 && (outer.radio == exposure.Cellular || outer.radio == exposure.WiFi && outer.radio.MayUse(t.span.Low)) {
			t.radio = outer.radio
		}
		if t.radio == outer.radio {
			t.system = cmp.Or(t.system, outer.system)
		}
		return t
	}
	t.radio, t.band, t.span = cmp.Or(t.radio&outer.radio, t.radio, outer.radio), cmp.Or(t.band, outer.band), cmp.Or(t.span, outer.span)
	t.system, t.cellular = cmp.Or(t.system, outer.system), cmp.Or(t.cellular, outer.cellular)
	return t
}

// matches reports whether nothing tells two targets apart.
func (t target) matches(u target) bool {
	a, b := t.reach(), u.reach()
	return !t.scope().Conflicts(u.scope()) && (a.High == 0 || b.High == 0 || a.Low < b.High && b.Low < a.High) &&
		(t.cellular == 0 || u.cellular == 0 || t.cellular&u.cellular != 0) && (t.system == "" || u.system == "" || t.system == u.system)
}

func (t target) scope() filing.Scope {
	if t.span.High == 0 {
		return filing.Scope{Radio: t.radio, Band: t.band}
	}
	// Every bit from the lowest band to the highest.
	low, high := filing.BandOf(t.span.Low), filing.BandOf(t.span.High)
	return filing.Scope{Radio: t.radio, Band: high | (high - low)}
}

// allocations are the unlicensed bands, within each of which one radio's channels are one transmitter.
var allocations = []exposure.Span{
	{Low: 902, High: 928}, {Low: 1920, High: 1930}, {Low: 2400, High: 2483.5}, {Low: 5150, High: 5250}, {Low: 5250, High: 5350}, {Low: 5470, High: 5725},
	{Low: 5725, High: 5895}, {Low: 5925, High: 6425}, {Low: 6425, High: 6525}, {Low: 6525, High: 6875}, {Low: 6875, High: 7125},
}

// reach is the target's band, or else its span with a little room.
func (t target) reach() exposure.Span {
	const room = 0.01
	if bands := t.cellular.List(); len(bands) == 1 {
		return bands[0].Uplink
	}
	for _, allocation := range allocations {
		if allocation.Holds(t.span.Low) && allocation.Holds(t.span.High) && t.radio != exposure.Cellular {
			return allocation
		}
	}
	return exposure.Span{Low: t.span.Low * (1 - room), High: t.span.High * (1 + room)}
}

// withSpan gives a target that has only a name the frequencies that go with that.
func (t target) withSpan() target {
	if bands := t.cellular.List(); t.span.High == 0 && len(bands) == 1 {
		t.span = bands[0].Uplink
	}
	plans := slices.DeleteFunc(slices.Clone(exposure.Plans), func(p *exposure.Plan) bool {
		return p.Radio&t.radio == 0 || t.scope().Conflicts(filing.Scope{Band: filing.BandOf(p.Usual.Low)})
	})
	if t.span.High == 0 && len(plans) > 0 && !slices.ContainsFunc(plans, func(p *exposure.Plan) bool { return p.Usual != plans[0].Usual }) {
		t.span = plans[0].Usual
	}
	return t
}

// narrowestBand is the width in MHz from which a range has room for several channels.
const narrowestBand = 20

// radiosSpanning are those whose channels start and end where a span does. Makers' own radios borrow Bluetooth's and Zigbee's.
func radiosSpanning(span exposure.Span) (radios exposure.Radio) {
	for _, plan := range exposure.Plans {
		isWiFi := plan.Radio == exposure.WiFi && span.High-span.Low >= narrowestBand && plan.Nearest(span.Low) == span.Low && plan.Nearest(span.High) == span.High
		switch {
		case isWiFi:
			return exposure.WiFi
		case plan.Usual == span:
			radios |= plan.Radio | exposure.Proprietary
		}
	}
	return radios
}

func (t target) transmitter() filing.Transmitter {
	t = t.withSpan()
	label := filing.RadioName(t.radio)
	switch bands := t.cellular.List(); {
	case len(bands) == 1:
		label = fmt.Sprintf("%s band %d", cmp.Or(t.system, "cellular"), bands[0].Number)
	case t.system != "":
		label = t.system
	}
	return filing.Transmitter{Radio: t.radio, Span: t.span, Label: label, Place: t.place}
}
