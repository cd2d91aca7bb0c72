package application

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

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
	// Beside rows that name Bluetooth LE, a plain "BT" or "GFSK" is BR/EDR.
	isClassic := func(r *Radio) bool { return r.Radio&exposure.Bluetooth == exposure.BluetoothClassic }
	isLE := func(row Row) bool {
		return row.Entry.Scope.Radio == exposure.BluetoothLE || row.Entry.Scope.Modes&(filing.Rate1M|filing.Rate2M) != 0
	}
	for _, r := range a.Radios {
		if r.Radio&exposure.Bluetooth == exposure.BluetoothLE && slices.ContainsFunc(r.rowsIn(p), isLE) && slices.ContainsFunc(a.Radios, isClassic) {
			r.Rows = slices.DeleteFunc(r.Rows, func(row Row) bool { return row.Paper == p && !isLE(row) })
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
