package application

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// takesGain reports whether an antenna's gain enters the row: its method is radiated, and its power is not so already.
func (row Row) takesGain() bool { return row.Method.Radiated() && !row.isRadiated() }

// gain is the highest that the row states, with the most that its digits allow. Without one it is what the row's EIRP implies, or 0 dBi.
func (row Row) gain() (gain, most float64) {
	gains := filing.Only(row.Entry.Facts, 1<<filing.Gain)
	if len(gains) == 0 {
		gain = toDecibels(float64(row.Radiated() / row.Power))
		return gain, gain + float64(row.lastDigit())
	}
	highest := slices.MaxFunc(gains, func(f, g filing.Fact) int {
		return cmp.Or(oneIf(f.Unit.Logarithmic())-oneIf(g.Unit.Logarithmic()), cmp.Compare(f.Linear(), g.Linear()))
	})
	_, high := highest.Range()
	// A numeric gain of 1 is a setting, as a whole number of decibels is.
	const coarsest = 0.25
	return highest.Decibels(), min(toDecibels(high), highest.Decibels()+coarsest)
}

func (a *Application) compareGain(g *gap, rows []Row) {
	// An antenna sheet's peak may lie at the band's edge, beyond the outermost channel.
	const acrossBand = 0.5
	c := g.claim
	if rows = slices.DeleteFunc(rows, func(row Row) bool { return !row.takesGain() || !exposure.Known(row.Power) }); len(rows) == 0 {
		return
	}
	gainOf := func(row Row) float64 {
		gain, _ := row.gain()
		return gain
	}
	row := slices.MaxFunc(rows, func(r, s Row) int { return cmp.Compare(gainOf(r), gainOf(s)) })
	gain, most := row.gain()
	over := c.Value - most - float64(rounding)
	isSweep := c.Paper.Kind == filing.AntennaSheet && c.Of.High > 0 && c.Of.Low == c.Of.High
	// A module's report works out the highest gain that a host may use, and its grant repeats that.
	allows := func(row Row) bool {
		allowed := row.Entry.HighestAllowedGain()
		return allowed != nil && c.Value <= allowed.Decibels()+float64(rounding)
	}
	switch {
	case over <= 0, c.Source == filing.Granted && slices.ContainsFunc(rows, allows):
		g.mark = Agrees
	case isSweep && over <= acrossBand, a.ties[c.Paper] == asModule: // a host may fit its module with another antenna
	default:
		g.mark, g.value, g.evaluated = Disagrees, c.Value, decibels(gain)+" dBi"
		g.rows = slices.DeleteFunc(rows, func(r Row) bool { return gainOf(r) != gain })
		switch {
		case !row.hasGain():
			g.doubt = "the row states no gain, and its power may have it in already"
		case c.Source == filing.Granted && g.radio.Radio == exposure.Cellular:
			g.doubt = "the grant may allow that for another system in the band, or the report may work it out elsewhere"
		case gain != 0 && !isSweep && c.standsWith(decibels(gain)):
			g.doubt = "that cell has the evaluated gain too, and the higher one may be another band's"
		}
	}
}

// standsWith reports whether the claim's cell also has a figure, which is given without trailing zeros.
func (c Claim) standsWith(figure string) bool {
	if !c.Place.Known() {
		return false
	}
	cell, _ := c.Paper.Book.CellAt(c.Place)
	for word := range strings.FieldsFuncSeq(cell.Text, func(r rune) bool { return !strings.ContainsRune("-.0123456789", r) }) {
		if value, err := strconv.ParseFloat(word, 64); err == nil && strings.Contains(word, ".") && decibels(value) == figure {
			return true
		}
	}
	return false
}

// compareDistance goes by the radio's nearest row, as the others may be for the far sides of the device.
func (a *Application) compareDistance(g *gap, rows []Row) {
	// Every method counts a lesser distance as 5 mm, and inches are rounded.
	const floor, inches = 5, 0.03
	if rows = slices.DeleteFunc(rows, func(row Row) bool { return !exposure.Known(row.Distance) || row.Method.Anywhere() }); len(rows) == 0 {
		return
	}
	nearest := slices.MinFunc(rows, func(r, s Row) int { return cmp.Compare(r.Distance, s.Distance) }).Distance
	if g.value = max(g.claim.Value, floor); g.value >= float64(nearest)*(1-inches) {
		g.mark = Agrees
		return
	}
	g.mark, g.evaluated = Disagrees, distanceText(float64(nearest))
	g.rows = slices.DeleteFunc(rows, func(r Row) bool { return r.Distance != nearest })
	if a.ties[g.claim.Paper] == asModule {
		g.doubt = "that is the module's paper, and the device's own may ask for more"
	}
}

// checkManual reports a device that is evaluated only at 20 cm or more, and whose manuals ask for no distance.
func (a *Application) checkManual() {
	manuals := slices.DeleteFunc(a.ofKind(filing.Manual), func(p *Paper) bool { return a.ties[p] == asModule || a.ties[p] == asUncitedModule })
	var rows []Row
	for _, r := range a.Radios {
		rows = append(rows, r.Rows...)
	}
	rows = slices.DeleteFunc(rows, func(row Row) bool { return !exposure.Known(row.Distance) })
	isRead := slices.IndexFunc(manuals, (*Paper).IsRead)
	if len(rows) == 0 || isRead < 0 || slices.ContainsFunc(manuals, func(p *Paper) bool { return countInput(p.Claims, filing.DistanceInput) > 0 }) {
		return
	}
	row := slices.MinFunc(rows, func(r, s Row) int { return cmp.Compare(r.Distance, s.Distance) })
	if row.Distance < exposure.MobileDistance {
		return
	}
	manual, distance := manuals[isRead], distanceText(float64(row.Distance))
	other, follows, says := Quote{Paper: manual, Place: manual.Condition(filing.ExposureStatement)}, audit.ConclusionHolds, "states no least distance"
	if worn := manual.Condition(filing.BodyWorn); worn.Known() {
		other.Place, follows, says = worn, audit.ConclusionUnsure, "allows use on the body, and states no least distance"
	}
	premise, _ := row.premise(filing.DistanceInput)
	at := row.quote(premise)
	f := warning(audit.ExhibitDistance, at, follows, fmt.Sprintf("the device is evaluated at %s, but %s %s", distance, other, says), other)
	f.Reported, f.figure = distance, at.Figure
	var doubt string
	for _, p := range manuals {
		doubt = cmp.Or(doubt, p.mayState(row.Distance))
	}
	manual.lacksDistance = markOf(a.charge(f, doubt))
}

// mayState says why a manual in which no distance was read may state one all the same, or is empty.
func (p *Paper) mayState(distance exposure.Millimetres) string {
	if !p.IsRead() {
		return p.Name() + " was not read"
	}
	if p.Condition(filing.UnreadDistance).Known() {
		return p.Name() + " keeps people at a distance whose figure was not understood"
	}
	const inch = 25.4
	cm := digits.Brief(distance.Centimetres())
	spellings := []string{cm + "cm", cm + "centi", digits.Brief(float64(distance)) + "mm", digits.Brief(float64(distance)/1000) + "m",
		digits.Brief(roundTo(float64(distance)/inch, 0)) + "inch", "twentyc", "eightinch"}
	for _, sheet := range p.Book.Sheets {
		if len(sheet.ScannedPages) > 0 && !p.Condition(filing.ExposureStatement).Known() {
			return fmt.Sprintf("page %d of %s is a picture, which was not read", sheet.ScannedPages[len(sheet.ScannedPages)-1], p.Name())
		}
		for i := range sheet.Len() {
			text := strings.ToLower(strings.Join(strings.Fields(sheet.Row(i).Text()), ""))
			if slices.ContainsFunc(spellings, func(length string) bool { return hasFigure(text, length) }) {
				return p.Name() + " has that length in a sentence that was not understood"
			}
		}
	}
	return ""
}

// hasFigure finds a figure with its unit that is not the end of a longer one, as the 20cm of 120cm is.
func hasFigure(text, figure string) bool {
	parts := strings.Split(text, figure)
	return slices.ContainsFunc(parts[:len(parts)-1], func(before string) bool {
		return before == strings.TrimRight(before, "0123456789")
	})
}
