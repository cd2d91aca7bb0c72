package page

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
)

// mostFindings is how many findings of a cause are listed.
const mostFindings = 25

// card is a cause as the page shows it.
type card struct {
	report.Cause
	// Label is a comment's number in the whole letter, or a letter of the alphabet for what only the reviewer sees.
	Label, Anchor string
	// Comment is nil for what only the reviewer sees.
	Comment *letter.Comment
	// Key stands for the comment's findings in the stored choices.
	Key   string
	First finding
	// Filed and Strict are the lead's arithmetic.
	Filed, Strict string
	// Repeats is set when an earlier card has shown that arithmetic.
	Repeats bool
	Others  []finding
	// More counts the findings besides the lead, and Unlisted those of them that are not in Others.
	More, Unlisted int
	Picture        []strip
}

type finding struct {
	wording.Finding
	// Anchor is that of the cell, or empty if the grid does not show it.
	Anchor string
}

// cardsOf puts the reviewer's own doubts after the failures and before the rest of the letter.
func cardsOf(filingID string, l letter.Letter) []card {
	var comments, asides []card
	for i := range l.Comments {
		comment := &l.Comments[i]
		comments = append(comments, card{Cause: comment.Cause, Label: strconv.Itoa(i + 1), Comment: comment, Key: commentKey(comment)})
	}
	for i, aside := range l.Asides {
		asides = append(asides, card{Cause: aside, Label: grid.ColumnName(i)})
	}
	failures := 0
	for failures < len(comments) && comments[failures].Weight == report.Refuting {
		failures++
	}
	cards := slices.Insert(comments, failures, asides...)
	for i := range cards {
		cards[i].Anchor = filingID + "-c" + cards[i].Label
	}
	return cards
}

// word fills in a card's texts.
func (c *card) word(result *audit.Result, anchors map[grid.Place]string, earlier []card) {
	var shown []finding
	for _, found := range wording.Foremost(c.Cause, mostFindings) {
		shown = append(shown, finding{wording.Of(result, found), anchors[found.Place]})
	}
	c.First, c.Others, c.More, c.Unlisted = shown[0], shown[1:], len(c.Findings)-1, len(c.Findings)-len(shown)
	c.Filed, c.Strict = wording.Arithmetic(result, c.Lead)
	c.Repeats = c.Strict != "" && slices.ContainsFunc(earlier, func(e card) bool {
		return e.Lead.Place == c.Lead.Place && e.Filed == c.Filed && e.Strict == c.Strict
	})
}

// keyBytes is how much of a hash goes into a key.
const keyBytes = 10

// filingKey follows a filing's name and content, so that choices hold when it is audited again, and a revision starts afresh.
func filingKey(name string, book *grid.Book) string {
	hash := sha256.New()
	fmt.Fprintln(hash, name)
	for _, sheet := range book.Sheets {
		for i := range sheet.Len() {
			fmt.Fprintln(hash, sheet.Row(i).Text())
		}
	}
	return hex.EncodeToString(hash.Sum(nil)[:keyBytes])
}

// commentKey follows a comment's figures, so that a rewording is not used for other findings.
func commentKey(comment *letter.Comment) string {
	hash := sha256.New()
	for _, f := range comment.Findings {
		fmt.Fprintln(hash, f.Severity, f.Place.Cell(), f.Reported, f.Expected)
	}
	return string(comment.Topic) + ":" + hex.EncodeToString(hash.Sum(nil)[:keyBytes])
}
