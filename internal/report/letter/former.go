package letter

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// Before there were reviews, the page kept a filing's choices in the browser's localStorage, under FormerPrefix and a key:
//
//	{"version": 1, "comments": {"rounding:1a2b…": {"omitted": true, "text": "…"}}}
const (
	FormerPrefix  = "sarcheck.letter."
	formerVersion = 1
	// formerKeyBytes is how much of a hash went into a key.
	formerKeyBytes = 10
)

type formerChoices struct {
	Version  int                     `json:"version"`
	Comments map[string]formerChoice `json:"comments"`
}

type formerChoice struct {
	Omitted bool    `json:"omitted"`
	Text    *string `json:"text"`
}

// FormerName is that of a filing's item in localStorage. It follows the file's name and text.
func FormerName(result *audit.Result) string {
	hash := sha256.New()
	_, name := wording.Path(result.Path)
	fmt.Fprintln(hash, name)
	for _, sheet := range result.Book.Sheets {
		for i := range sheet.Len() {
			fmt.Fprintln(hash, sheet.Row(i).Text())
		}
	}
	return FormerPrefix + hex.EncodeToString(hash.Sum(nil)[:formerKeyBytes])
}

// formerKey is a comment's topic and a hash of its findings' figures and cells, with so many lines fewer above them.
func formerKey(topic Topic, findings []*audit.Finding, linesFewer int32) string {
	hash := sha256.New()
	for _, f := range findings {
		place := f.Place
		place.Line -= linesFewer
		fmt.Fprintln(hash, f.Severity, place.Cell(), f.Reported, f.Expected)
	}
	return string(topic) + ":" + hex.EncodeToString(hash.Sum(nil)[:formerKeyBytes])
}

// wasReadInPart reports whether a file is a PDF long enough for pages to have been passed over, which changed its text and its lines.
func wasReadInPart(book *grid.Book) bool {
	const fewestPages = 8
	return book.Format == grid.PDF && len(book.Sheets[0].PageStarts) >= fewestPages
}

// formerKeys are those that today's comments on a filing can have had. A key is true if only this filing is likely to have it.
func formerKeys(result *audit.Result) map[string]bool {
	byTopic := map[Topic][]*audit.Finding{}
	for i := range result.Findings {
		f := &result.Findings[i]
		byTopic[topicOf(f)] = append(byTopic[topicOf(f)], cmp.Or(f.Withheld, f))
	}
	keys := map[string]bool{}
	for topic, findings := range byTopic {
		first := findings[0]
		for fewer := int32(1); fewer < first.Place.Line && wasReadInPart(result.Book); fewer++ {
			keys[formerKey(topic, findings, fewer)] = first.Reported != ""
		}
		keys[formerKey(topic, findings, 0)] = first.Place.Known()
	}
	return keys
}

// TakeOver turns the browser's items, by name, into edits to the letter's comments, and names the items that it has used.
// A paper on whose comments the review already has choices is left alone. A choice whose comment is gone is kept as such.
func (l Letter) TakeOver(r *review.Review, items map[string]string) (edits []review.Edit, used []string) {
	stored := map[string]formerChoices{}
	for name, text := range items {
		var former formerChoices
		if json.Unmarshal([]byte(text), &former) == nil && former.Version == formerVersion {
			stored[name] = former
		}
	}
	for _, paper := range l.Papers {
		if len(stored) == 0 || !paper.IsFiling || paper.Book == nil || len(r.File(paper.SHA256).Comments) > 0 {
			continue
		}
		name, keys := FormerName(paper.Result), formerKeys(paper.Result)
		if _, found := stored[name]; !found && wasReadInPart(paper.Book) {
			name = onlyWithKey(stored, keys)
		}
		if former, found := stored[name]; found {
			edits, used = append(edits, former.edits(paper.Result, keys)...), append(used, name)
		}
	}
	return edits, used
}

// onlyWithKey names the one item that has a comment with a telling key. It is empty if none has, or several.
func onlyWithKey(stored map[string]formerChoices, keys map[string]bool) string {
	var names []string
	for name, former := range stored {
		if slices.ContainsFunc(slices.Collect(maps.Keys(former.Comments)), func(key string) bool { return keys[key] }) {
			names = append(names, name)
		}
	}
	if len(names) != 1 {
		return ""
	}
	return names[0]
}

// edits finds each choice's comment by its topic. Where a topic has several, as under other options, that with today's figures wins.
func (former formerChoices) edits(result *audit.Result, today map[string]bool) []review.Edit {
	latest := map[Topic]string{}
	for _, key := range slices.Sorted(maps.Keys(former.Comments)) {
		topic, _, _ := strings.Cut(key, ":")
		if _, isToday := today[key]; isToday || latest[Topic(topic)] == "" {
			latest[Topic(topic)] = key
		}
	}
	var edits []review.Edit
	for _, topic := range slices.Sorted(maps.Keys(latest)) {
		if topic == "" || topic.IsOwn() {
			continue
		}
		key, subject := latest[topic], review.OfFile(result.SHA256, result.Path)
		subject.Topic = topic
		// Figures that are not today's mark the choice as outdated.
		if _, isToday := today[key]; !isToday {
			subject.Figures = key
		}
		// An emptied comment was left out.
		choice := former.Comments[key]
		isEmptied := choice.Text != nil && strings.TrimSpace(*choice.Text) == ""
		if choice.Text != nil && !isEmptied {
			edits = append(edits, review.Edit{Op: review.Reword, Subject: subject, Text: *choice.Text})
		}
		if choice.Omitted || isEmptied {
			edits = append(edits, review.Edit{Op: review.Omit, Subject: subject})
		}
	}
	return edits
}
