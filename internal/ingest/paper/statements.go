package paper

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// longestClaim is the most words in a statement about the device. The rule's own sentences are longer.
const longestClaim = 25

// readTogether finds "BLE and Wi-Fi cannot transmit simultaneously", and a "Not applicable" under such a heading.
func (r *describer) readTogether(c phrase) {
	const longestAnswer = 4
	said := c.said()
	denied := said.has(denies) && (said.has(together) || r.previous.has(together) && c.terms.Words() <= longestAnswer)
	if (denied || said.has(inTurn)) && !r.NeverTogether.Known() && (!c.recites() || c.scope().Radio != 0) {
		r.NeverTogether = c.place()
	}
}

// readWorstCase finds "only the worst case is shown", and which radios that speaks for.
func (r *describer) readWorstCase(c phrase) {
	said, scope := c.said(), c.scope()
	if !said.has(worstCase) || !said.has(shown) || said.has(together) || said.has(condition) && !said.has(everything) || c.terms.Words() > 2*longestClaim {
		return
	}
	statement := filing.WorstCase{Place: c.place(), Covers: scope.Radio}
	// "Wi-Fi is the worst case" compares radios, where "802.11b is the worst case" compares one radio's modes.
	if scope.Radio == 0 && said.has(everything) || scope.Radio != 0 && scope.Modes == 0 && !scope.NamesSeveral() && !c.namesRadioAfter(towards) {
		statement.Covers = ^exposure.Radio(0)
	}
	r.WorstCases = append(r.WorstCases, statement)
}

// namesRadioAfter finds the likes of "the worst case for Wi-Fi".
func (p phrase) namesRadioAfter(c cue) bool {
	for i := range p.terms {
		if (p.cues[i].has(c) || p.terms[i].Text == "of") && p.terms.At(i+1).Scope.Radio != 0 {
			return true
		}
	}
	return false
}

// readImplant finds a statement that the device is an implant, and not the rule's words on implants, or a device that talks to one.
func (r *describer) readImplant(c phrase) {
	const longestTitle = 6
	at, said := c.index(implant), c.said()
	if at < 0 || r.Implant.Known() || said.has(denies|notImplant|recites|option|notOwn) || c.slice(0, at).said().has(towards) {
		return
	}
	before := c.slice(0, at).said()
	if before.has(ownDevice) && before.has(possesses) || c.terms.Words() <= longestTitle && c.fact(filing.Used, filing.OfPower) == nil {
		r.Implant = c.terms[at].Place
	}
}

// readSpacing finds the distance between antennas, which is not that to the user.
func (r *describer) readSpacing(c phrase) {
	said := c.said()
	if !said.has(apart) || said.has(person|recites) || c.terms.Words() > longestClaim {
		return
	}
	spacing := c.fact(filing.Distance, filing.OfLength)
	ofAntennas := said.has(antennas) || c.scope().NamesSeveral()
	if spacing != nil && ofAntennas && (r.Spacing == nil || spacing.Linear() < r.Spacing.Linear()) {
		r.Spacing = spacing
	}
}

// readSAR finds the measured SAR of one radio.
func (r *describer) readSAR(c phrase) {
	said := c.said()
	if !said.has(sar) || !said.has(measured) || said.has(derived|together) || c.terms.Words() > longestClaim {
		return
	}
	// What follows the figure may be its limit, but nothing before it.
	for at := range c.amounts(filing.OfSAR) {
		if before := c.slice(0, at); !before.recites() && c.scope().Radio != 0 && !c.scope().NamesSeveral() {
			r.SARs = append(r.SARs, filing.Scoped{Fact: *c.fact(filing.SAR, filing.OfSAR), Scope: c.scope()})
		}
		return
	}
}
