package vocab

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/token"
)

// plainWords stand in the labels of rows, and leave the channel plan as it is.
var plainWords = strings.Fields(`
	for and the in on with only case data normal default radio module chip device eut rf tx rx transmit transmitting ism mhz ghz
	main aux left right front back rear side edge internal external pcb dipole pifa chain port core path wf
	siso cdd stbc sdm txbf bf beamforming non diversity ru su mu tone tones full partial mcs nss ss ht vht he eht bg bgn abg abgn an gn ac ax
	dsss cck ofdm ofdma fhss dts dss afh hopping bpsk qpsk oqpsk dbpsk dqpsk dpsk psk qam pi mbps kbps bps
	classic basic enhanced legacy smart dual coded uncoded phy long range adv advertising dh mesh matter pro
	nii ii iii iv dfs lpi sp vlp indoor outdoor client ap sta master slave direct hotspot straddle
	ieee fan us hrp bprf hprf base handset fp pp`)

// sunWords are the modulations that 802.15.4 has only in its later amendments, each with channels of its own.
var sunWords = []string{"fsk", "gfsk", "ofdm"}

// NamesUnknownPlan reports whether a row's label names a technology, or a variant of one, that the vocabulary
// lacks: "Wirepas GFSK", "DECT NR+", "802.11bd". Its channels may be any, whatever radio the row is taken for.
func (t Terms) NamesUnknownPlan() bool {
	scope := t.Sense().Scope
	for i := range t {
		switch term := &t[i]; {
		case scope.Radio&exposure.IEEE802154 != 0 && slices.Contains(sunWords, term.Text):
			return true
		// Half-rate and quarter-rate channels lie between the usual ones.
		case scope.Radio == exposure.WiFi && (term.Value == 5 || term.Value == 10) && t.At(i+1).Unit == filing.MHz:
			return true
		case !t.isUnknownName(i):
		case scope.Radio == 0, scope.Radio&exposure.Bluetooth != 0 && term.Text == "cs":
			return true
		// Beside "802.11b", which has one plan, a word is a remark. Beside a family's name it is a variant.
		case t.neighbour(i, -1).namesFamily() || t.neighbour(i, 1).namesFamily():
			return true
		}
	}
	return false
}

func (t Terms) isUnknownName(i int) bool {
	term := &t[i]
	if term.Kind != token.Word || term.Sense != (Sense{}) || term.Text[0] < 'a' || term.Text[0] > 'z' {
		return false
	}
	if len(term.Text) == 1 {
		// One letter names an amendment, as in 802.11j.
		return term.Glued && strings.HasPrefix(t.At(i-1).Text, "802.")
	}
	_, listed := dictionary.senses[term.Text]
	return !listed && !slices.Contains(plainWords, term.Text)
}

// neighbour is the next word in a direction.
func (t Terms) neighbour(i, step int) *Term {
	for i += step; i >= 0 && i < len(t) && t[i].Kind != token.Word; {
		i += step
	}
	return t.At(i)
}

func (t *Term) namesFamily() bool { return t.Scope.Radio != 0 && t.Scope.Modes == 0 }
