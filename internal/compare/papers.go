package compare

import (
	"path/filepath"
	"slices"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/filing"
)

// PaperState is what became of a paper.
type PaperState string

// The states.
const (
	Added     PaperState = "added"
	Changed   PaperState = "changed"
	Unchanged PaperState = "unchanged"
	// Gone is for a paper that a whole new application leaves out.
	Gone PaperState = "gone"
	// Carried is for one that a reply of only the revised papers leaves out. The reply is judged with it.
	Carried PaperState = "carried"
)

// PaperChange is one paper of an application. Old is nil if it was added, and New if it is gone.
type PaperChange struct {
	Old, New *application.Paper
	State    PaperState
}

func distinct(papers []*application.Paper) []*application.Paper {
	return slices.DeleteFunc(slices.Clone(papers), func(p *application.Paper) bool { return p.CopyOf != nil })
}

// pairPapers goes by bytes, then by name, and then by kind and radios. One radio's test report never replaces another's.
func pairPapers(olds, news []*application.Paper) *matching {
	m := newMatching(len(olds), len(news))
	by := func(key func(*application.Paper) string) map[string]group {
		return groupBy(m, func(i int) string { return key(olds[i]) }, func(j int) string { return key(news[j]) })
	}
	nameOf := func(p *application.Paper) string { return strings.ToLower(filepath.Base(p.Path)) }
	for _, g := range by(func(p *application.Paper) string { return p.SHA256 }) {
		m.inOrder(g)
	}
	for _, key := range nameKeys {
		for _, g := range by(func(p *application.Paper) string { return key(nameOf(p)) }) {
			m.byLikeness(g, func(i, j int) float64 { return paperLikeness(olds[i], news[j]) })
		}
	}
	for _, g := range by(func(p *application.Paper) string { return p.Kind.String() }) {
		m.byLikeness(g, func(i, j int) float64 {
			if likeness := paperLikeness(olds[i], news[j]); likeness > 0 && olds[i].Kind != filing.OtherKind {
				return likeness + overlap(wordsOf(nameOf(olds[i])), wordsOf(nameOf(news[j])))
			}
			return 0
		})
	}
	return m
}

// paperLikeness is 0 for papers that are about different radios, and above 1 for those that share some.
func paperLikeness(a, b *application.Paper) float64 {
	olds, news := transmittersOf(a), transmittersOf(b)
	if len(olds) == 0 || len(news) == 0 {
		return 1
	}
	shared := 0
	for _, t := range olds {
		if slices.ContainsFunc(news, t.Covers) {
			shared++
		}
	}
	return float64(min(shared, 1)) + float64(shared)/float64(len(olds))
}

// transmittersOf are those that a paper tests or grants, or else evaluates.
func transmittersOf(p *application.Paper) []filing.Transmitter {
	if len(p.Transmitters) > 0 || p.Result == nil {
		return p.Transmitters
	}
	var transmitters []filing.Transmitter
	for _, i := range worstRows(p.Result.Rows) {
		transmitters = append(transmitters, filing.Transmitter{Radio: scopeOf(&p.Result.Rows[i]).Radio})
	}
	return transmitters
}

// paperChanges lists the old papers in their order, and then those that are new.
// A reply is a whole application if it sends some paper again as it was, and has most of the others.
func paperChanges(olds, news []*application.Paper) (changes []PaperChange) {
	m := pairPapers(olds, news)
	for i, j := range m.newOf {
		switch {
		case j == unmatched:
			changes = append(changes, PaperChange{Old: olds[i], State: Gone})
		case olds[i].SHA256 != "" && olds[i].SHA256 == news[j].SHA256:
			changes = append(changes, PaperChange{olds[i], news[j], Unchanged})
		default:
			changes = append(changes, PaperChange{olds[i], news[j], Changed})
		}
	}
	isWhole := 2*len(m.loneOld()) < len(olds) && slices.ContainsFunc(changes, func(c PaperChange) bool { return c.State == Unchanged })
	for i, c := range changes {
		if c.State == Gone && !isWhole {
			changes[i] = PaperChange{c.Old, c.Old, Carried}
		}
	}
	for _, j := range m.loneNew() {
		changes = append(changes, PaperChange{New: news[j], State: Added})
	}
	return changes
}
