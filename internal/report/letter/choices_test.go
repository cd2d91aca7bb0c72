package letter_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review"
	"sarcheck/internal/review/reviewtest"
)

func TestLetterFollowsEachChoice(t *testing.T) {
	text := reviewtest.Chosen(t, "a.csv", reviewtest.ThreeFaults).Letter().Text()
	reporttest.WantInOrder(t, text, "Project 7\n\nThe conclusion of this exhibit does not hold", "\n1. Send the <manual> & *all*.\n", "\n2. Take the root.\n", "\n3. Limit exceeded.")
	reporttest.WantNone(t, text, "Rounding", "Frequency term", "a.csv")
}

func TestLeavingOneCommentOutChangesNoOther(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reviewtest.ThreeFaults)
	before := b.Comment("rounding").Text()
	b.Edit(review.Edit{Op: review.Omit, Subject: b.Comment("verdict/wrong").Subject})
	if after := b.Comment("rounding").Text(); after != before || !strings.Contains(after, "10 mW / 5 mm × √2.402 = 3.1") {
		t.Errorf("the comment was %q, and is %q", before, after)
	}
	reporttest.WantNone(t, b.Letter().Opening(), "hold")
}

func TestOwnCommentWithholdsThatTheConclusionHolds(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Sound)
	b.Edit(review.Edit{Op: review.Write, Subject: b.Letter().Subject, Text: "The antenna is nearer\x1b.\r\n| a | b |\n| 1 | 2 |"})
	reporttest.WantNone(t, b.Letter().Text(), "holds", "\x1b", "\r")
	own := b.Comment("own/1")
	if blocks := own.Blocks(); len(blocks) != 2 || len(blocks[1].Table) != 2 {
		t.Errorf("the blocks are %q", blocks)
	}
	b.Edit(review.Edit{Op: review.Reword, Undo: true, Subject: own.Subject})
	reporttest.WantInOrder(t, b.Letter().Text(), "There are no comments on this exhibit.")
}

func TestRewordingIsMarkedWhenItsFiguresChangeAndKeptWhenTheyGo(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Rootless)
	b.Edit(review.Edit{Op: review.Reword, Subject: b.Comment("sqrt-f/omitted").Subject, Text: "Both lack the root."})
	if b.Comment("sqrt-f/omitted").Outdated {
		t.Error("a new rewording is outdated")
	}
	b.Edit(review.Edit{Op: review.Dismiss, Subject: b.Finding("sqrt-f/omitted"), Text: "cautious"})
	if c := b.Comment("sqrt-f/omitted"); !c.Outdated || c.Text() != "Both lack the root." {
		t.Errorf("the comment is %+v", c)
	}
	b.Edit(review.Edit{Op: review.StrikeRow, Subject: b.Row(1)})
	l := b.Letter()
	if entries := l.Papers[0].Entries; len(l.Comments) != 0 || !entries[len(entries)-1].Gone || entries[len(entries)-1].About != "Both lack the root." {
		t.Errorf("the entries are %+v", entries)
	}
}

func TestOnlyAnAdoptedDoubtReachesTheLab(t *testing.T) {
	result := reporttest.Audit(t, "a.csv", reporttest.Sound)
	result.SHA256 = review.Hash(nil)
	result.Findings = []audit.Finding{audit.Gate(audit.Finding{Rule: reporttest.Rule("sum/exceeded"), Severity: audit.Error, Row: audit.NoRow,
		Message: "the sum is 1.2", Premises: []filing.Premise{{Basis: filing.Borrowed}}})}
	r := review.New()
	if l := letter.ForFiling(r, result); len(l.Comments) != 0 {
		t.Fatalf("the letter is %s", l.Text())
	}
	if err := r.Apply(review.Edit{Op: review.Adopt, Subject: review.SubjectsOf(result).Finding(&result.Findings[0])}, reviewtest.Date); err != nil {
		t.Fatal(err)
	}
	text := letter.ForFiling(r, result).Text()
	reporttest.WantInOrder(t, text, "cannot be confirmed", "1. Simultaneous transmission. The sum is 1.2.", "Please confirm the figures that this rests on. If they are right, please ")
	reporttest.WantNone(t, text, "read", "does not hold")
}

func TestApplicationHasOneLetterThatKeepsItsFilingsChoices(t *testing.T) {
	alone := reviewtest.Read(t, reviewtest.Application[0])
	alone.Edit(review.Edit{Op: review.Reword, Subject: alone.Comment("sqrt-f/omitted").Subject, Text: "Take the root."})
	b := reviewtest.Read(t, reviewtest.Application...)
	b.Review = alone.Review
	// 20 / 5 × √2.48 is 6.3.
	reporttest.WantInOrder(t, b.Letter().Text(), "FCC ID 2AXYZ-HS1, RF exposure\n", "this application does not hold",
		"1. Power. In “exposure.csv”, cell ", "grant.txt", "= 6.3 > 3.0", "2. Take the root.")
}

// local-storage.json is what release 5299362 left in Chromium for the three filings beside it.
// In each the comment on rounding was left out, and that on the root reworded.
func formerItems(t *testing.T) (items map[string]string) {
	content, _ := os.ReadFile("testdata/local-storage.json")
	if err := json.Unmarshal(content, &items); err != nil {
		t.Fatal(err)
	}
	return items
}

func sample(t *testing.T, name string) string {
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestChoicesFromTheBrowserAreTakenOverOnce(t *testing.T) {
	items := formerItems(t)
	for _, name := range []string{"headset.csv", "short.pdf", "long.pdf"} {
		b := reviewtest.File(t, "drop/"+name, sample(t, name))
		edits, used := b.Letter().TakeOver(b.Review, items)
		b.Edit(edits...)
		if root := b.Comment("sqrt-f/omitted"); len(used) != 1 || !b.Comment("rounding").Omitted || root.Omitted || root.Outdated || root.Text() != "Take the root in "+name+"." {
			t.Errorf("of %s, %q were used, and the letter is %s", name, used, b.Letter().Text())
		}
		if again, _ := b.Letter().TakeOver(b.Review, items); len(again) > 0 {
			t.Errorf("those of %s would replace later choices", name)
		}
	}
}

func TestChoicesFromTheBrowserStayWithTheirFiling(t *testing.T) {
	revised := reviewtest.File(t, "headset.csv", sample(t, "headset.csv")+"LE 2M,2402,4,5,1.2,3.0\n")
	if edits, _ := revised.Letter().TakeOver(nil, formerItems(t)); len(edits) > 0 {
		t.Errorf("a revision takes %+v", edits)
	}
	b := reviewtest.File(t, "a.csv", reporttest.Flipped)
	name := letter.FormerName(b.Result())
	for _, item := range []string{`{"version": 2, "comments": {"rounding:0": {"omitted": true}}}`, `[`, `null`} {
		if edits, used := b.Letter().TakeOver(nil, map[string]string{name: item}); len(edits)+len(used) > 0 {
			t.Errorf("%s gives %+v", item, edits)
		}
	}
	edits, _ := b.Letter().TakeOver(nil, map[string]string{name: `{"version": 1, "comments": {"rounding:0": {"text": "Round."}, "verdict/wrong:0": {"text": ""}}}`})
	b.Edit(edits...)
	if c := b.Comment("rounding"); c.Text() != "Round." || !c.Outdated || !b.Comment("verdict/wrong").Omitted {
		t.Errorf("under other figures the letter is %s", b.Letter().Text())
	}
}
