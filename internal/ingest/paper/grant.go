package paper

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// readGrantLines reads each line of rule parts, frequency range, watts, tolerance and emission designator.
// A file may hold one grant after another, each with its own equipment class and notes.
func (r *claimReader) readGrantLines() {
	var grant []line
	for index, sheet := range r.book.Sheets {
		for i := range min(sheet.Len(), mostRowsSorted) {
			if strings.Contains(sheet.Row(i).Text(), "FCC IDENTIFIER") {
				r.readGrant(grant)
				grant = nil
			}
			grant = append(grant, newLine(index, sheet.Row(i)))
		}
	}
	r.readGrant(grant)
}

func (r *claimReader) readGrant(lines []line) {
	var class vocab.Topic
	var planes vocab.Concepts
	for _, l := range lines {
		class |= vocab.TopicsOf(l.text())
		for _, c := range l.clauses() {
			// "Power listed is ERP" says what the watts are, and a condition on the gain or the EIRP does not.
			said := c.terms.Sense()
			isCondition := said.Any(vocab.Gain) || said.Any(vocab.Limit, vocab.Fail, vocab.Under) && !c.said().has(shown)
			if said.Any(vocab.Power) && !isCondition {
				planes = planes.Union(said.Among(qualifiers[1]))
			}
		}
	}
	for _, l := range lines {
		terms := slices.DeleteFunc(slices.Clone(l.terms), func(t vocab.Term) bool { return t.Is(token.Break) })
		for i := 1; i+2 < len(terms); i++ {
			low, high := &terms[i], &terms[i+2]
			if isRange := low.Decimals > 0 && terms[i+1].Is(token.Minus) && high.Decimals > 0 && low.Value <= high.Value; isRange && terms[:i].Words() <= longestRuleParts {
				r.readGrantLine(terms[:i], exposure.Span{Low: exposure.MHz(low.Value), High: exposure.MHz(high.Value)}, terms[i+2:], class, planes)
				break
			}
		}
	}
}

// longestRuleParts is the most words before a line's range: its notes' codes, and the letters of its rule parts.
const longestRuleParts = 6

// readGrantLine takes the rest of a line from the top of its range on.
func (r *claimReader) readGrantLine(parts vocab.Terms, span exposure.Span, rest vocab.Terms, class vocab.Topic, planes vocab.Concepts) {
	cites := func(numbers ...float64) bool {
		return slices.ContainsFunc(parts, func(t vocab.Term) bool { return t.Kind == token.Number && slices.Contains(numbers, t.Value) })
	}
	if !slices.ContainsFunc(parts, func(t vocab.Term) bool { return t.Kind == token.Number }) || rest.At(1).Kind == token.Unit {
		return
	}
	t := target{span: span, radio: radiosSpanning(span), place: rest[0].Place}
	switch {
	case cites(22, 24, 27, 90, 96) && exposure.Cellular.MayUse((span.Low+span.High)/2):
		t.radio = exposure.Cellular
	case class.Has(vocab.OnHoppingClass) && t.radio&exposure.Bluetooth != 0:
		t.radio &^= exposure.BluetoothLE
	case class.Has(vocab.OnDigitalClass) && t.radio&exposure.Bluetooth != 0:
		t.radio &^= exposure.BluetoothClassic
	}
	transmitter := t.transmitter()
	if !slices.ContainsFunc(r.paper.Transmitters, func(u filing.Transmitter) bool { return u.Radio == t.radio && u.Span == span }) {
		r.paper.Transmitters, r.declared = append(r.paper.Transmitters, transmitter), append(r.declared, t)
	}
	// The watts may be blank, and a tolerance such as "2.5 PM" then comes first.
	watts, after := rest.At(1), rest.At(2)
	if watts.Decimals <= 0 || watts.Value == 0 || after.Text == "pm" || after.Kind == token.Unit {
		return
	}
	plane, basis := grantedPlane(planes, span, cites(15, 90))
	c := filing.Claim{Of: transmitter, Source: filing.Granted}
	c.Printed = r.figures.Fact(quantity.Amount{Value: watts.Value, Decimals: watts.Decimals, Place: watts.Place}, filing.Meaning{Role: filing.Measured, Plane: plane, Unit: filing.W})
	c.Premise = filing.Premise{Input: filing.PowerInput, Value: c.Printed.Linear(), Place: watts.Place, Basis: basis, Origin: filing.OtherPaper}
	// GSM is the only cellular system in a channel of some 250 kHz, and its power is a burst's.
	designator := strings.ReplaceAll(phrase{terms: rest}.text(), " ", "")
	if t.radio == exposure.Cellular && (strings.HasSuffix(designator, "kgxw") || strings.HasSuffix(designator, "kg7w")) {
		c.Detector = filing.PeakDetector
	}
	r.add(c)
}

// lowestEIRP is the frequency in MHz from which the licensed services' limits are in EIRP, and not ERP.
const lowestEIRP = 1000

// grantedPlane reads a grant's notes. Where they name both, ERP is for below 1 GHz, and conducted power for the parts whose limits are conducted.
func grantedPlane(named vocab.Concepts, span exposure.Span, hasConductedLimit bool) (filing.Plane, filing.Basis) {
	basis := filing.Stated
	if !hasConductedLimit && (named.Empty() || named.Any(vocab.Conducted) && named.Any(vocab.ERP, vocab.EIRP)) {
		basis = filing.Borrowed
	}
	switch {
	case named.Only(vocab.Conducted), hasConductedLimit && (named.Empty() || named.Any(vocab.Conducted)):
		return filing.Conducted, basis
	case named.Only(vocab.ERP), span.High < lowestEIRP && !named.Only(vocab.EIRP):
		return filing.ERP, basis
	}
	return filing.EIRP, basis
}
