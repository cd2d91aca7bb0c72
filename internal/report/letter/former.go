package letter

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sarcheck/internal/audit"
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

// formerKey is a comment's topic and a hash of its findings' figures.
func formerKey(topic Topic, findings []*audit.Finding) string {
	hash := sha256.New()
	for _, f := range findings {
		fmt.Fprintln(hash, f.Severity, f.Place.Cell(), f.Reported, f.Expected)
	}
	return string(topic) + ":" + hex.EncodeToString(hash.Sum(nil)[:formerKeyBytes])
}

// TakeOver turns the browser's items, by name, into edits to the letter's comments, and names the items that it has used.
// A paper on whose comments the review already has choices is left alone. A choice whose comment is gone is kept as such.
func (l Letter) TakeOver(r *review.Review, items map[string]string) (edits []review.Edit, used []string) {
	for _, paper := range l.Papers {
		if len(items) == 0 || paper.Book == nil || len(r.File(paper.SHA256).Comments) > 0 {
			continue
		}
		name := FormerName(paper.Result)
		var former formerChoices
		if json.Unmarshal([]byte(items[name]), &former) != nil || former.Version != formerVersion {
			continue
		}
		edits, used = append(edits, former.edits(paper.Result)...), append(used, name)
	}
	return edits, used
}

// edits finds each choice's comment by its topic. Where a topic has several, as under other options, that with today's figures wins.
func (former formerChoices) edits(result *audit.Result) []review.Edit {
	byTopic := map[Topic][]*audit.Finding{}
	for i := range result.Findings {
		f := &result.Findings[i]
		byTopic[topicOf(f)] = append(byTopic[topicOf(f)], f)
	}
	var edits []review.Edit
	for _, key := range slices.Sorted(maps.Keys(former.Comments)) {
		name, digest, _ := strings.Cut(key, ":")
		topic, choice := Topic(name), former.Comments[key]
		today := formerKey(topic, byTopic[topic])
		if _, hasBetter := former.Comments[today]; hasBetter && key != today || topic == "" || topic.IsOwn() {
			continue
		}
		subject := review.OfFile(result.SHA256, result.Path)
		// Figures that are not today's mark the choice as outdated.
		if subject.Topic, subject.Figures = topic, digest; key == today {
			subject.Figures = ""
		}
		// An emptied comment was left out.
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
