package vocab

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/token"
)

// mostChains is more than any radio has.
const mostChains = 16

// Feed is what the terms say of how antennas are driven: "4TX beamforming, Nss = 1", "2x2 CDD".
func (t Terms) Feed() (feed filing.Feed) {
	denied := false
	for i := range t {
		switch term := &t[i]; {
		case term.Any(Not):
			denied = true
		case term.Is(',', ';', '.', token.Break):
			denied = false
		case term.Any(Uncorrelated), term.Any(Correlated) && (denied || t.isDeniedAfter(i)):
			feed.Signals |= filing.Uncorrelated
		case term.Any(Correlated):
			feed.Signals |= filing.Correlated
		case term.Any(Streams):
			feed.Streams = max(feed.Streams, t.countOf(i))
		case term.Any(Chains):
			feed.Chains = max(feed.Chains, t.countOf(i))
		default:
			feed.Chains = max(feed.Chains, t.chainsAt(i))
		}
	}
	return feed
}

// isDeniedAfter finds "beamforming is not supported" and "Beamforming: No".
func (t Terms) isDeniedAfter(i int) bool {
	const reach = 3
	after := t[i+1 : min(i+1+reach, len(t))].Sense()
	return after.Any(Not) || after.In(RuledOut)
}

// countOf is the number that is given for the i-th term: "Nss = 2", "Nss2", "2 spatial streams".
func (t Terms) countOf(i int) int {
	for _, at := range [...]int{i + 1, i + 2, i - 1} {
		isGiven := at != i+2 || t.At(i+1).Is(token.Equals, ':', token.Break)
		if n := t.At(at).Count(); isGiven && n > 0 && n <= mostChains {
			return int(n)
		}
	}
	return 0
}

// chainsAt reads the 4 of "4TX", "4T4R", "4x4" and "four antennas".
func (t Terms) chainsAt(i int) int {
	n, next, third := t[i].Count(), t.At(i+1), t.At(i+2)
	if t[i].Text == "both" {
		n = 2
	}
	isMatrix := (next.Acts(Matrix) || next.Is(token.Times)) && third.Count() == n && t.At(i+3).Kind != token.Unit
	if n <= mostChains && (next.Acts(Transmitters) || isMatrix || n > 1 && (next.Acts(Antennas) || third.Acts(Antennas))) {
		return int(n)
	}
	return 0
}

// CapsGain reports whether words set a highest gain: "must not exceed", "maximum allowed".
func (s Sense) CapsGain() bool {
	return s.Any(Gain) && (s.Any(Limit) || s.All(Required, Under) || s.Any(Under) && s.In(Able))
}
