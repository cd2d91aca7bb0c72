package application

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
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
			radios = []*Radio{{Transmitter: t.Transmitter}}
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
