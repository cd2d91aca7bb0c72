package vocab

import (
	"strings"

	"sarcheck/internal/ingest/lex/token"
)

// neutralWords can stand with a figure without making it another thing's than the device's.
var neutralWords = setOf(`
	the this that these those its their our any each every which whose where while here there then than thus hence therefore however because since
	and but also only just even still about around from for into onto per via between among during until according accordingly based following follows
	has have had having been being does did will would should could might
	eut dut uut device product unit equipment sample apparatus module model system terminal applicant manufacturer customer client grantee
	user users person persons people human operator bystander bystanders skin hand hands
	radio wireless signal transmit transmits transmitting transmitted transmission transmissions transmitter tx radiating radiator radiation element
	structure structures exposure port input connector feed fed delivered internal external integral integrated built pcb chip ceramic dipole monopole pifa fpc patch
	operate operates operating operated operation work works working use uses used using usage normal normally intended worn kept keep keeps maintain maintained
	case cases condition conditions range level levels factor source time available effective equivalent specific absolute overall final
	largest smallest closest nearest shortest least most less more lower higher same equal fundamental carrier center centre
	state states stated declare declares specify specifies specified specification specifications provide provides provided supplied given give gave shown
	show shows listed report reports reported record recorded refer referring obtained found take takes taken assume assumed assuming apply applied applies
	consider chosen selected set determine determined derived converted convert conversion corrected evaluate evaluated assessed tested prediction predicted
	production manufacturing procedure document data sheet datasheet information description parameter parameters table appendix annex section clause formula equation
	general sum worse classified designed capable corresponding respectively please see away apart far free space air direction`)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// MayBeOfAnother reports whether the figure in t[start:end] may be another thing's than the device's, as in "the charging dock
// has a power of 17 dBm". It goes by positive evidence: any word of the figure's clause that is neither of the trade nor neutral will do.
func (t Terms) MayBeOfAnother(start, end int) bool {
	for ; start > 0 && !t.endsSentence(start-1); start-- {
	}
	if next := t.At(end).Text; next == "for" || next == "of" {
		for ; end < len(t) && t[end].Kind == token.Word; end++ {
		}
	}
	for i := start; i < end; i++ {
		// A "test antenna" is the lab's.
		if t[i].isStranger() || t[i].Any(Test) && t.At(i+1).Any(Antenna) {
			return true
		}
	}
	return false
}

// endsSentence passes over the dot of an abbreviation, which is a word of the trade, as in "Max. power".
func (t Terms) endsSentence(i int) bool {
	return t[i].Is(';') || t[i].Is('.') && !t.At(i+1).Glued && t.At(i-1).Sense == Sense{}
}

func (t *Term) isStranger() bool {
	const longestSymbol = 2 // such as Pt or Gn, and words such as "to"
	if t.Any(Unrelated) {
		return true
	}
	_, isListed := dictionary.senses[t.Text]
	return t.Kind == token.Word && t.Sense == Sense{} && !isListed && len(t.Text) > longestSymbol && !neutralWords[t.Text]
}
