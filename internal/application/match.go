package application

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// listRadios makes one radio of the transmitters that several papers name. The more exact come first, for the vaguer ones to join.
func (a *Application) listRadios() {
	type named struct {
		filing.Transmitter
		paper *Paper
	}
	var all []named
	for _, p := range a.ofKind(filing.TestReport, filing.Grant, filing.SARReport) {
		for _, t := range p.Transmitters {
			all = append(all, named{t, p})
		}
	}
	vagueness := func(t named) int {
		return 4*oneIf(t.High == 0) + 2*oneIf(t.paper.Kind != filing.TestReport) + oneIf(t.Radio == 0)
	}
	slices.SortStableFunc(all, func(t, u named) int { return cmp.Compare(vagueness(t), vagueness(u)) })
	for _, t := range all {
		radios := a.radiosLike(t.Transmitter)
		if len(radios) == 0 {
			radios = []*Radio{{Transmitter: withLikelyRadio(t.Transmitter)}}
			a.Radios = append(a.Radios, radios[0])
		}
		if r := radios[0]; len(radios) == 1 && vagueness(t) == 0 {
			r.Low, r.High = min(r.Low, t.Low), max(r.High, t.High)
		}
		for _, r := range radios {
			if !r.isNamedIn(t.paper) {
				r.Sources = append(r.Sources, Quote{Paper: t.paper, Place: t.Place})
			}
		}
	}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// radiosLike are those that a transmitter can be: the ones of its technology, or else of its very range, or else all that it overlaps.
func (a *Application) radiosLike(t filing.Transmitter) []*Radio {
	t = withLikelyRadio(t)
	radios := slices.DeleteFunc(slices.Clone(a.Radios), func(r *Radio) bool { return !r.mayBe(t) })
	for _, differs := range []func(*Radio) bool{func(r *Radio) bool { return r.Radio&t.Radio == 0 }, func(r *Radio) bool { return r.Span != t.Span }} {
		if alike := slices.DeleteFunc(slices.Clone(radios), differs); len(alike) > 0 {
			return alike
		}
	}
	return radios
}

// subGigahertz is the top of the bands in which papers give one radio several names: LoRa, FSK, a maker's own.
const subGigahertz = 1000

func (r *Radio) mayBe(t filing.Transmitter) bool {
	own, other := r.Radio&^exposure.Proprietary, t.Radio&^exposure.Proprietary
	switch {
	case r.High > 0 && t.High > 0 && !overlap(r.Span, t.Span):
		return false
	case own == exposure.Cellular && other == exposure.Cellular:
		return systemOf(r.Label) == "" || systemOf(t.Label) == "" || r.Label == t.Label
	case own != 0 && other != 0:
		return own&other != 0
	}
	return r.Covers(t) || r.High > 0 && r.High < subGigahertz && own|other != exposure.Cellular
}

// cellularSystems share their bands, and each has its own power. One whose name is part of another's comes after it.
var cellularSystems = []struct {
	system string
	names  []string
}{
	{gsm, []string{"GSM", "GPRS", "EDGE", "PCS1900", "PCS 1900"}}, {"WCDMA", []string{"WCDMA", "W-CDMA", "UMTS", "HSPA", "HSDPA", "HSUPA"}},
	{"LTE", []string{"LTE", "CAT-M", "CAT M", "EMTC", "NB-IOT", "NBIOT"}}, {"NR", []string{"NR"}}, {"CDMA", []string{"CDMA", "EVDO"}},
}

const gsm = "GSM"

// systemOf is the cellular system that a label names, or empty.
func systemOf(label string) string {
	label = strings.ToUpper(label)
	for _, s := range cellularSystems {
		if slices.ContainsFunc(s.names, func(name string) bool { return strings.Contains(label, name) }) {
			return s.system
		}
	}
	return ""
}

// withLikelyRadio gives a bare range, such as a grant's, the technologies whose usual channels it spans. A maker's own radio may span them too.
func withLikelyRadio(t filing.Transmitter) filing.Transmitter {
	if t.Radio != 0 {
		return t
	}
	for _, plan := range exposure.Plans {
		// Wi-Fi's wide channels stop short of the usual ends, and no other radio has both its ends on Wi-Fi's channels.
		isWiFi := plan.Radio == exposure.WiFi && t.Low < t.High && slices.Contains(plan.Centres, t.Low) && slices.Contains(plan.Centres, t.High)
		if isWiFi || plan.Usual == t.Span && !plan.UsedInPart {
			t.Radio |= plan.Radio | exposure.Proprietary
		}
	}
	return t
}

// unlicensedBands are those within which a lab may evaluate, or an antenna sheet sweep, at any frequency.
var unlicensedBands = []exposure.Span{{Low: 902, High: 928}, {Low: 2400, High: 2483.5}, {Low: 5150, High: 5250}, {Low: 5250, High: 5350}, {Low: 5470, High: 5725}, {Low: 5725, High: 5850}}

// band is the radio's range, widened to its unlicensed band or by the rounding of its ends.
func (r *Radio) band() exposure.Span {
	const rounding = 0.003
	band := exposure.Span{Low: r.Low * (1 - rounding), High: r.High * (1 + rounding)}
	for _, b := range unlicensedBands {
		if r.Radio != exposure.Cellular && r.Low < b.High && r.High > b.Low {
			band.Low, band.High = min(band.Low, b.Low), max(band.High, b.High)
		}
	}
	return band
}

// fit says how well a row answers to a radio.
type fit uint8

const (
	noFit fit = iota
	// looseFit is a row that nothing tells from the radio. It is taken only if it fits no other radio better.
	looseFit
	closeFit
)

func (r *Radio) fit(row Row) fit {
	radio, isNamed := row.technology()
	isOther := radio != 0 && r.Radio != 0 && radio&r.Radio == 0
	switch {
	case !r.mayUse(row), isOther && !r.hasLooseName(row), r.isOtherSystem(row):
		return noFit
	case isOther:
		return looseFit
	case isNamed && r.Radio != 0, r.Holds(row.Frequency), exposure.IsLandmark(row.Frequency):
		return closeFit
	}
	return looseFit
}

// hasLooseName reports whether a row may call the radio by another technology's name, as papers do a maker's own and any below 1 GHz.
func (r *Radio) hasLooseName(row Row) bool {
	radio, _ := row.technology()
	if (radio|r.Radio)&(exposure.Cellular|exposure.WiFi) != 0 || r.High == 0 {
		return false
	}
	return r.High < subGigahertz && radio.MayUse(r.High) || r.Holds(row.Frequency) && (r.Radio == exposure.Proprietary || radio == exposure.Proprietary)
}

func (r *Radio) isOtherSystem(row Row) bool {
	own, other := systemOf(r.Label), systemOf(row.Label)
	return r.Radio == exposure.Cellular && own != "" && other != "" && own != other
}

// mayUse reports whether the row's frequency, or what it says of its band, is the radio's.
func (r *Radio) mayUse(row Row) bool {
	if r.High == 0 {
		return true
	}
	bands := row.Entry.Cellular
	if radio, _ := row.technology(); radio == exposure.Cellular && exposure.Known(row.Frequency) && bands == 0 {
		bands = exposure.AllCellularBands.Holding(row.Frequency)
	}
	if slices.ContainsFunc(bands.List(), func(b *exposure.CellularBand) bool { return overlap(b.Uplink, r.Span) }) {
		return true
	}
	if !exposure.Known(row.Frequency) {
		band := row.band()
		return bands == 0 && (band == 0 || band&(filing.BandOf(r.Low)|filing.BandOf(r.High)) != 0)
	}
	if low := row.Entry.Find(filing.BandLow); low != nil && low.MHz() < row.Frequency {
		return overlap(exposure.Span{Low: low.MHz(), High: row.Frequency}, r.Span)
	}
	// A round figure such as 2.5 GHz stands for the whole of its band.
	isRound := exposure.IsLandmark(row.Frequency) && r.Radio != exposure.Cellular && exposure.Near(float64(row.Frequency), float64(r.High), 0.03)
	return isRound || r.band().Holds(row.Frequency)
}

// band is the part of the spectrum that a row without a frequency names, or 0.
func (row Row) band() filing.Band {
	if row.Entry.Scope.Band == 0 && row.Entry.Scope.Modes&(filing.Dot11b|filing.Dot11g) != 0 {
		return filing.BandOf(2437)
	}
	return row.Entry.Scope.Band
}

func overlap(s, t exposure.Span) bool { return s.Low <= t.High && t.Low <= s.High }

// technology is the row's. It is not named if the row only takes all those of the device's description.
func (row Row) technology() (radio exposure.Radio, isNamed bool) {
	radio = row.Entry.Scope.Radio
	return radio, radio != 0 && (row.Label != "" || !(filing.Scope{Radio: radio}).NamesSeveral())
}

// radiosOf returns the tested or granted radios that a row is for.
func (a *Application) radiosOf(row Row) []*Radio {
	var radios []*Radio
	best := looseFit
	for _, r := range a.Radios {
		switch fit := r.fit(row); {
		case len(r.Sources) == 0:
		case fit > best:
			radios, best = []*Radio{r}, fit
		case fit == best:
			radios = append(radios, r)
		}
	}
	// Bluetooth's range holds all of Wi-Fi's channels, on which labs do not test it.
	_, isNamed := row.technology()
	isWiFi := func(r *Radio) bool { return r.Radio&exposure.WiFi != 0 }
	if !isNamed && !exposure.IsLandmark(row.Frequency) && exposure.RadiosWithChannel(row.Frequency)&exposure.WiFi != 0 && slices.ContainsFunc(radios, isWiFi) {
		return slices.DeleteFunc(radios, func(r *Radio) bool { return !isWiFi(r) })
	}
	return radios
}

// rowsOf are a filing's rows under the FCC's rules, or all of them if it has only Canada's.
func rowsOf(p *Paper) []Row {
	var rows []Row
	for i := range p.Result.Rows {
		rows = append(rows, Row{&p.Result.Rows[i], p, i})
	}
	isCanadian := func(row Row) bool { return row.Method.Jurisdiction != method.FCC }
	if fcc := slices.DeleteFunc(slices.Clone(rows), isCanadian); len(fcc) > 0 {
		return fcc
	}
	return rows
}

// placeRows gives each row to its radios. One that no paper tests makes a radio of its own.
func (a *Application) placeRows(p *Paper) {
	for _, row := range rowsOf(p) {
		radios := a.radiosOf(row)
		if len(radios) == 0 {
			radios = []*Radio{a.untestedRadio(row)}
		}
		for _, r := range radios {
			r.Rows = append(r.Rows, row)
			r.Label = cmp.Or(r.Label, row.radioName())
		}
	}
}

func (a *Application) untestedRadio(row Row) *Radio {
	t := filing.Transmitter{Radio: row.Entry.Scope.Radio}
	if exposure.Known(row.Frequency) {
		t.Low, t.High = row.Frequency, row.Frequency
	}
	for _, r := range a.Radios {
		isInBand := filing.BandOf(r.High) == filing.BandOf(t.High) && (t.Radio != exposure.Cellular || r.Rows != nil && r.Rows[0].Entry.Cellular == row.Entry.Cellular && systemOf(r.Rows[0].Label) == systemOf(row.Label))
		if len(r.Sources) == 0 && r.Radio == t.Radio && isInBand {
			r.Low, r.High = min(r.Low, t.Low), max(r.High, t.High)
			return r
		}
	}
	a.Radios = append(a.Radios, &Radio{Transmitter: t})
	return a.Radios[len(a.Radios)-1]
}

// placeByPlan gives a radio for which no paper has a frequency the usual range of its technology, if that can be in only one band.
// Of several, those count that its rows name, or else that an antenna sheet sweeps.
func (a *Application) placeByPlan(r *Radio) {
	if r.High > 0 || !r.Evaluated() {
		return
	}
	var spans []exposure.Span
	for _, plan := range exposure.Plans {
		isSwept := slices.ContainsFunc(a.ofKind(filing.AntennaSheet), func(p *Paper) bool {
			return slices.ContainsFunc(p.Claims, func(c filing.Claim) bool { return c.Of.High > 0 && overlap(c.Of.Span, plan.Usual) })
		})
		band := r.Rows[0].band()
		if plan.Radio&r.Radio != 0 && (band&filing.BandOf(plan.Usual.High) != 0 || band == 0 && isSwept) {
			spans = append(spans, plan.Usual)
		}
	}
	if spans = slices.Compact(spans); len(spans) == 1 {
		r.Span = spans[0]
	}
}

// radioName is that of the row's technology, or else its own label.
func (row Row) radioName() string {
	radio, isNamed := row.technology()
	if name := (filing.Radio{Scope: filing.Scope{Radio: radio}}).String(); isNamed && radio != exposure.Cellular && !strings.HasPrefix(name, "a") {
		return name
	}
	return row.Label
}
