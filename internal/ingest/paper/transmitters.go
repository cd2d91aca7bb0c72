package paper

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// settle gives each claim to its transmitter, and keeps the least cautious of each kind.
func (r *claimReader) settle() {
	if r.paper.Kind == filing.TestReport && r.body.Has(vocab.OnReceiverRule) && !r.body.Has(vocab.OnTransmitterRule) {
		return // a digital device's report describes radios that it does not test
	}
	transmitters, hasOneGain := r.transmitters(), r.hasOneGain()
	for i := 0; i < len(transmitters) && r.isReport(); i++ {
		r.paper.Transmitters = append(r.paper.Transmitters, transmitters[i].transmitter())
	}
	for _, c := range r.claims {
		// A paper's only gain is that of all its radios, whichever heading it follows.
		if c.Input == filing.GainInput && c.isUnnamed && hasOneGain {
			c.of = target{}
		}
		matching := slices.DeleteFunc(slices.Clone(transmitters), func(t target) bool { return !t.matches(c.of) })
		if c.Input == filing.GainInput && len(matching) > 1 && c.of.isEmpty() && !hasOneGain {
			c.Basis = filing.Borrowed
		}
		r.give(c, matching)
	}
	r.paper.Claims = slices.DeleteFunc(slices.Clone(r.paper.Claims), func(weak filing.Claim) bool {
		return weak.Basis != filing.Stated && slices.ContainsFunc(r.paper.Claims, func(c filing.Claim) bool {
			return c.Basis == filing.Stated && areAlike(c, weak) && !isLessCautious(weak, c)
		})
	})
}

// give keeps a claim for the transmitters that it may be of. A power that may be of different radios is left out.
func (r *claimReader) give(c claim, matching []target) {
	switch {
	case c.Input == filing.DistanceInput:
		r.keep(c, target{})
	case r.paper.Kind == filing.AntennaSheet && c.of.span.High > 0, len(matching) == 0 && !r.isReport():
		if c.of.withSpan().span.High == 0 {
			c.Basis = filing.Borrowed
		}
		r.keep(c, c.of)
	// A field strength counts only at the transmitter's own frequency, and for want of a power.
	case c.Printed.Plane == filing.Field && (len(matching) != 1 || r.hasPowerFor(matching[0])):
	case len(matching) == 1, c.Input == filing.GainInput:
		for _, t := range matching {
			r.keep(c, t)
		}
	case len(matching) > 1:
		all := target{place: c.of.place}
		for _, t := range matching {
			all.radio, all.span = all.radio|t.radio, union(all.span, t.withSpan().span)
		}
		if c.Basis = filing.Borrowed; !all.scope().NamesSeveral() {
			r.keep(c, all)
		}
	}
}

func (r *claimReader) hasOneGain() bool {
	gains := slices.DeleteFunc(slices.Clone(r.claims), func(c claim) bool { return c.Input != filing.GainInput })
	return len(slices.CompactFunc(gains, func(a, b claim) bool { return a.Value == b.Value })) == 1
}

func (r *claimReader) hasPowerFor(t target) bool {
	return slices.ContainsFunc(r.claims, func(c claim) bool { return c.isOutputPower() && t.matches(c.of) })
}

func (c claim) isOutputPower() bool {
	return c.Input == filing.PowerInput && c.Printed.Plane != filing.Field
}

func (r *claimReader) keep(c claim, of target) {
	c.Of = of.transmitter()
	if of.system == gsm && c.Input == filing.PowerInput && c.Printed.Role != filing.Averaged {
		c.Detector = filing.PeakDetector // a burst's power, which the frame's average is well under
	}
	r.add(c.Claim)
}

func (r *claimReader) add(c filing.Claim) {
	const most = 2000 // far more than the points of an antenna's sweep
	i := slices.IndexFunc(r.paper.Claims, func(kept filing.Claim) bool { return kept.Basis == c.Basis && areAlike(kept, c) })
	switch {
	case i < 0 && len(r.paper.Claims) < most:
		r.paper.Claims = append(r.paper.Claims, c)
	case i >= 0 && isLessCautious(c, r.paper.Claims[i]):
		r.paper.Claims[i] = c
	}
}

func areAlike(a, b filing.Claim) bool {
	a.Of.Place = b.Of.Place
	return a.Input == b.Input && a.Of == b.Of && a.Printed.Plane == b.Printed.Plane && a.Detector == b.Detector && a.Source == b.Source
}

// isLessCautious prefers decibels to the same power rounded up in watts.
func isLessCautious(a, b filing.Claim) bool {
	switch {
	case a.Input == filing.DistanceInput:
		return a.Value < b.Value
	case a.Input == filing.PowerInput && a.Printed.Unit != b.Printed.Unit && a.Printed.Agrees(&b.Printed):
		return a.Printed.Unit.Logarithmic()
	}
	return a.Value > b.Value
}

// transmitters are those that the paper describes or gives a power for, one for each radio in each band.
func (r *claimReader) transmitters() (all []target) {
	if r.paper.Kind == filing.AntennaSheet {
		return slices.CompactFunc(r.declared, func(a, b target) bool { return a.span == b.span })
	}
	if r.paper.Kind == filing.TestReport && len(r.declared) == 0 {
		r.declared = r.plottedChannels()
	}
	var sources []target
	for _, t := range r.declared {
		sources = append(sources, r.withRadio(t)...)
	}
	// A range that no named radio can use, beside ones that they can, is that of an antenna or a rule.
	if r.named != 0 && slices.ContainsFunc(sources, func(t target) bool { return t.radio != 0 }) {
		sources = slices.DeleteFunc(sources, func(t target) bool { return t.radio == 0 && t.span.High-t.span.Low > narrowestBand })
	}
	for _, c := range r.claims {
		if !c.isOutputPower() || c.of.isReceived() || c.of.withSpan().span.High == 0 {
			continue
		}
		// A name such as 802.11b adds nothing to a declared range.
		if c.of.span.High > 0 || !slices.ContainsFunc(sources, c.of.matches) {
			sources = append(sources, c.of.withSpan())
		}
	}
	for _, t := range sources {
		i := slices.IndexFunc(all, t.matches)
		if i < 0 {
			all = append(all, t)
			continue
		}
		if all[i].span.High == 0 || all[i].reach() == t.reach() && t.span != t.reach() {
			all[i].span = union(all[i].span, t.span)
		}
		all[i].radio = cmp.Or(all[i].radio&t.radio, all[i].radio, t.radio)
	}
	return all
}

// plottedChannels are the bands of a report that has no description, such as the second part of one. Its plots' captions name their channels.
func (r *claimReader) plottedChannels() (bands []target) {
	const leastPlots = 3
	var plots []int
	for index, sheet := range r.book.Sheets {
		for i, topics := range r.topics[index] {
			if !topics.Has(vocab.OnFrequency) || !isTitle(sheet.Row(i)) {
				continue
			}
			t := targetIn(newLine(index, sheet.Row(i)).phrase, false)
			if t.span.Low != t.span.High || exposure.RadiosWithChannel(t.span.Low) == 0 || exposure.IsLandmark(t.span.Low) {
				continue
			}
			at := slices.IndexFunc(bands, t.matches)
			if at < 0 {
				at, bands, plots = len(bands), append(bands, t), append(plots, 0)
			}
			bands[at].span, bands[at].radio = union(bands[at].span, t.span), cmp.Or(bands[at].radio, t.radio)
			plots[at]++
		}
	}
	var plotted []target
	for i, band := range bands {
		if plots[i] >= leastPlots {
			plotted = append(plotted, band)
		}
	}
	return plotted
}

// withRadio finds the radios of a range that is declared without any: those that have powers in it, or else its channels, or else are named.
func (r *claimReader) withRadio(t target) (each []target) {
	if t.radio != 0 {
		return []target{t}
	}
	spanning := radiosSpanning(t.span)
	for _, c := range r.claims {
		if isInRange := c.isOutputPower() && c.of.radio != 0 && c.of.withSpan().matches(t); isInRange && (spanning == 0 || spanning&c.of.radio != 0) {
			if one := (target{radio: c.of.radio, system: c.of.system, cellular: c.of.cellular, span: t.span, place: t.place}); !slices.Contains(each, one) {
				each = append(each, one)
			}
		}
	}
	if len(each) > 0 {
		return each
	}
	var named exposure.Radio
	for radio := exposure.Radio(1); radio != 0 && radio <= r.named; radio <<= 1 {
		if middle := (t.span.Low + t.span.High) / 2; r.named&radio != 0 && radio.MayUse(middle) && (radio != exposure.Cellular || exposure.AllCellularBands.Holding(middle) != 0) {
			named |= radio
		}
	}
	t.radio = cmp.Or(named&spanning, spanning, named)
	return []target{t}
}

// isReceived reports whether the span is a cellular downlink or a navigation satellite's.
func (t target) isReceived() bool {
	satellites := exposure.Span{Low: 1559, High: 1610}
	return satellites.Holds(t.span.Low) || slices.ContainsFunc(t.cellular.List(), func(b *exposure.CellularBand) bool {
		return b.Downlink != b.Uplink && b.Downlink.Holds(t.span.Low+1)
	})
}
