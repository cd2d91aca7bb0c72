package paper

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/grid"
)

// The weight of a mention of an FCC ID, by where it stands.
const (
	inSentence = 1
	inBody     = 2
	inMargin   = 6
)

// citingWords, before an ID in its line, make it that of another device.
var citingWords = strings.Fields("contain contains containing module modular certified approved host original previous refer reference referenced " +
	"parent notebook laptop adapter router phone dongle support uses integrates incorporates")

// Identity is the FCC IDs that a document gives.
type Identity struct {
	// FCCID is its own, first given at FCCIDPlace. One that is only in a running header has no place.
	FCCID      string
	FCCIDPlace grid.Place
	// CitedIDs are those of modules and other devices.
	CitedIDs []string
}

type idMention struct {
	id     string
	place  grid.Place
	weight int
}

// idMentions gathers the FCC IDs, each once.
type idMentions struct {
	own   []idMention
	cited []string
}

// identity takes for the document's own the ID with most weight, the first of equals.
func (b *idMentions) identity() Identity {
	if len(b.own) == 0 {
		return Identity{CitedIDs: b.cited}
	}
	own := slices.MaxFunc(b.own, func(x, y idMention) int { return cmp.Compare(x.weight, y.weight) })
	return Identity{own.id, own.place, slices.DeleteFunc(b.cited, func(id string) bool { return id == own.id })}
}

// read counts the IDs in the cells of one line.
func (b *idMentions) read(cells []string, place grid.Place, weight int) {
	if !slices.ContainsFunc(cells, namesFCC) {
		return
	}
	words := strings.FieldsFunc(strings.Join(cells, " : "), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(":：,;.#*()[]|", r) })
	start := 0
	for i := range words {
		id, end := idAfterLabel(words, i)
		if id == "" {
			continue
		}
		before := words[start:i]
		start = end
		switch {
		case slices.ContainsFunc(before[max(len(before)-citingReach, 0):], isCiting), len(before) > 0 && strings.EqualFold(before[len(before)-1], "with"):
			if !slices.Contains(b.cited, id) {
				b.cited = append(b.cited, id)
			}
		case len(before) > citingReach && weight == inBody:
			b.add(idMention{id, place, inSentence})
		default:
			b.add(idMention{id, place, weight})
		}
	}
}

func namesFCC(text string) bool {
	return strings.Contains(text, "FCC") || strings.Contains(text, "Fcc")
}

// citingReach is how many words before an ID can say whose it is.
const citingReach = 4

func isCiting(word string) bool { return slices.Contains(citingWords, strings.ToLower(word)) }

func (b *idMentions) add(mention idMention) {
	i := slices.IndexFunc(b.own, func(m idMention) bool { return m.id == mention.id })
	if i < 0 {
		b.own = append(b.own, mention)
		return
	}
	b.own[i].weight += mention.weight
	b.own[i].place = cmp.Or(b.own[i].place, mention.place)
}

// idAfterLabel returns the ID after a label such as "FCC ID No." at i, and the index after it.
func idAfterLabel(words []string, i int) (id string, end int) {
	label := ""
	for end = i; end < min(i+3, len(words)-1); end++ {
		switch label += strings.ToLower(strings.ReplaceAll(words[end], "-", "")); label {
		case "fcc":
		case "fccid", "fccidentifier", "fccidno", "fccidnumber", "fccidis":
			if id := strings.Map(plainHyphen, words[end+1]); isID(id) {
				return id, end + 2
			}
		default:
			return "", 0
		}
	}
	return "", 0
}

func plainHyphen(r rune) rune {
	if unicode.Is(unicode.Pd, r) || r == '−' {
		return '-'
	}
	return r
}

// notIDs are the words in capitals that follow the label in a heading, or stand for a missing ID.
var notIDs = strings.Fields("LABEL LABELING LABELLING NUMBER NONE PENDING MODEL SERIAL LOCATION REPORT DATE PAGE XXXX")

// isID holds a word to 47 CFR 2.926: a grantee code of three characters that starts with a letter,
// or of five that starts with a digit from 2, and then a product code of up to 14.
func isID(word string) bool {
	const longestProduct = 14
	grantee := 3
	if word[0] >= '2' && word[0] <= '9' {
		grantee = 5
	} else if word[0] < 'A' {
		return false
	}
	return len(word) > grantee && len(word) <= grantee+longestProduct && !strings.Contains(word[:grantee], "-") &&
		strings.Trim(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") == "" && !slices.Contains(notIDs, word)
}
