package page

import (
	"cmp"
	"slices"
	"strconv"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

const (
	// mostFindings is how many findings of a card are listed.
	mostFindings = 25
	// mostSeparate is how many doubts of one paper that are about no row get a card each.
	mostSeparate = 12
	// mostIllustrated is how many cards of one subject get a picture.
	mostIllustrated = 60
)

// audience is who a card is for.
type audience string

const (
	forLab      audience = "lab"
	forReviewer audience = "reviewer"
	dismissed   audience = "dismissed"
)

// cardGroup is the cards for one audience, the gravest first.
type cardGroup struct {
	Audience audience
	Cards    []*card
}

// card is some findings of one paper that are shown together.
type card struct {
	report.Cause
	slot
	// Label is its comment's number in the letter, or a letter of the alphabet for what only the reviewer sees. It may be empty.
	Label, Anchor string
	// PaperName is empty where the subject has one filing, and the card is about it alone.
	PaperName string
	// OnlyRounds is set for the one card of a filing's rounding that changes no verdict.
	OnlyRounds bool
	First      finding
	// Filed and Strict are the lead's arithmetic.
	Filed, Strict string
	// Repeats is set when an earlier card has shown that arithmetic.
	Repeats bool
	Others  []finding
	// More counts the findings besides the lead, and Unlisted those of them that are not in Others.
	More, Unlisted int
	Picture        []strip
	// Sides are the papers that disagree. Recomputed is the row with the other paper's figure, or empty.
	Sides      []side
	Recomputed string
	answers

	paper *paper
}

// slot is where the letter has put a finding.
type slot struct {
	Audience audience
	// Comment is nil unless it is for the lab.
	Comment *commentView
}

type finding struct {
	wording.Finding
	// Link is nil for a fault of the whole filing, and RowAnchor empty for one that is about no row.
	Link      *link
	RowAnchor string
	// Subject is that of an edit to it, and empty in a saved report.
	Subject string
}

// side is one paper's part in a disagreement.
type side struct {
	Paper *paper
	// Link is nil for the paper as a whole. Line is the text that the figure stands in, for a paper that has no pictures.
	Link    *link
	Line    string
	Picture []strip
}

func (a *article) cardsOf() []*card {
	var cards []*card
	for _, p := range a.Papers {
		if p.judged != nil {
			for _, cause := range p.causes(a.Letter.slots) {
				cards = append(cards, &card{Cause: cause, slot: a.Letter.slots[cause.Lead], paper: p, OnlyRounds: p.judged.OnlyRounds(cause.Lead)})
			}
		}
	}
	slices.SortStableFunc(cards, func(x, y *card) int {
		return cmp.Or(cmp.Compare(y.Severity, x.Severity), cmp.Compare(y.Weight, x.Weight),
			slices.Index(a.Letter.Comments, x.Comment)-slices.Index(a.Letter.Comments, y.Comment))
	})
	doubts := 0
	for i, c := range cards {
		switch {
		case c.Audience == forReviewer:
			c.Label = grid.ColumnName(doubts)
			doubts++
		case c.Audience == forLab && !c.Comment.Omitted:
			c.Label = strconv.Itoa(c.Comment.Number)
		}
		c.Anchor = a.anchor("c" + digest(c.paper.ID+string(c.Rule.ID)+c.Findings[0].Place.Cell()))
		if across := c.paper.across[c.Lead]; across != nil {
			a.setSideBySide(c, across)
		} else if len(a.Filings) > 1 {
			c.PaperName = c.paper.Name
		}
		c.word(cards[:i], i < mostIllustrated)
		c.answers = c.paper.answersTo(c)
	}
	return cards
}

// causes folds the findings that the letter treats alike. A disagreement between papers has a card
// to itself, and so has a doubt that is about no row, as each needs its own answer.
func (p *paper) causes(slots map[*audit.Finding]slot) []report.Cause {
	isAlone, separate := map[*audit.Finding]bool{}, 0
	for i := range p.judged.Findings {
		f := &p.judged.Findings[i]
		if isAlone[f] = p.across[f] != nil; f.Rule.ForReviewer && f.Row == audit.NoRow && separate < mostSeparate {
			isAlone[f] = true
			separate++
		}
	}
	return report.Fold(p.judged, func(a, b *audit.Finding) bool {
		if isAlone[a] || isAlone[b] || slots[a] != slots[b] || a.Dismissed != b.Dismissed || p.judged.OnlyRounds(a) != p.judged.OnlyRounds(b) {
			return false
		}
		return p.judged.OnlyRounds(a) || slots[a].Comment != nil || cmp.Or(a.Withheld, a).Rule == cmp.Or(b.Withheld, b).Rule
	})
}

// groupsOf puts the reviewer's own doubts first, unless something fails.
func groupsOf(cards []*card) []cardGroup {
	order := []audience{forReviewer, forLab, dismissed}
	if slices.ContainsFunc(cards, func(c *card) bool { return c.Audience == forLab && c.Weight == report.Refuting }) {
		order = []audience{forLab, forReviewer, dismissed}
	}
	var groups []cardGroup
	for _, audience := range order {
		if own := slices.DeleteFunc(slices.Clone(cards), func(c *card) bool { return c.Audience != audience }); len(own) > 0 {
			groups = append(groups, cardGroup{audience, own})
		}
	}
	return groups
}

// word fills in a card's texts and its picture.
func (c *card) word(earlier []*card, illustrated bool) {
	var shown []finding
	var links []*link
	for _, f := range wording.Foremost(c.Cause, mostFindings) {
		view := c.paper.findingOf(f)
		if shown = append(shown, view); view.Link != nil {
			links = append(links, view.Link)
		}
	}
	c.First, c.Others, c.More, c.Unlisted = shown[0], shown[1:], len(c.Findings)-1, len(c.Findings)-len(shown)
	if c.Sides != nil {
		return
	}
	c.Filed, c.Strict = wording.Arithmetic(c.paper.judged, c.Lead)
	c.Repeats = c.Strict != "" && slices.ContainsFunc(earlier, func(e *card) bool {
		return e.paper == c.paper && e.Audience == c.Audience && e.Lead.Place == c.Lead.Place && e.Filed == c.Filed && e.Strict == c.Strict
	})
	if illustrated && c.Audience != dismissed {
		c.Picture = stripsOf(c.First.Link, links)
	}
}

func (p *paper) findingOf(f *audit.Finding) finding {
	view := finding{Finding: wording.Of(p.judged, f), Link: p.linkTo(report.FaultyFigure(p.judged, f))}
	if f.Row != audit.NoRow {
		view.RowAnchor = p.rowAnchor(&p.judged.Rows[f.Row])
	}
	if p.Subject != "" {
		view.Subject = p.subjects().Finding(f).String()
	}
	return view
}

func (a *article) setSideBySide(c *card, f *application.Finding) {
	// Two pages can be compared at a glance, and four still can.
	const mostSides = 4
	quotes := append([]application.Quote{f.Quote()}, f.Related...)
	for _, quote := range quotes[:min(len(quotes), mostSides)] {
		s := side{Paper: a.bySource[quote.Paper], Link: a.linkToQuote(quote)}
		if s.Paper == nil {
			continue
		}
		if s.Link != nil && c.Audience != dismissed {
			s.Picture, s.Line = stripsOf(s.Link, nil), lineAt(s.Paper.Book, quote.Place)
		}
		c.Sides = append(c.Sides, s)
	}
	if f.Recomputed != nil {
		c.Recomputed = f.Recomputed.Working()
	}
}

func lineAt(book *grid.Book, place grid.Place) string {
	if _, filled := book.CellAt(place); !filled {
		return ""
	}
	sheet := book.Sheets[place.Sheet]
	return wording.Line(sheet.Row(sheet.Search(int(place.Line))).Text())
}

// Title is that of its comment, or says what the reviewer is to do.
func (c *card) Title() string {
	switch {
	case c.Comment != nil:
		return c.Comment.Title
	case c.Audience == dismissed:
		return "Dismissed"
	case c.Lead.Withheld != nil:
		return "Is this read rightly?"
	}
	return "To check by hand"
}

// Rules are those of its findings, each once.
func (c *card) Rules() []*audit.Rule {
	var rules []*audit.Rule
	for _, f := range c.Findings {
		if !slices.Contains(rules, f.Rule) {
			rules = append(rules, f.Rule)
		}
	}
	return rules
}

// Figures counts the places of its findings.
func (c *card) Figures() int {
	places := map[grid.Place]bool{}
	for _, f := range c.Findings {
		places[f.Place] = true
	}
	return len(places)
}
