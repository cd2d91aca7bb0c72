// Package reviewtest reviews small batches for tests, by the calls that a page makes.
package reviewtest

import (
	"bytes"
	"io"
	"slices"
	"testing"
	"time"

	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review"
)

// Date is that of every edit.
var Date = time.Date(2026, 3, 4, 12, 0, 0, 0, time.UTC)

// Application is an evaluation at 4 mW that leaves the root out of E4, and a grant for 20 mW.
var Application = []batchtest.File{
	{Name: "hs1/exposure.csv", Content: "RF exposure evaluation\nFCC ID: 2AXYZ-HS1\n" +
		"Mode,Frequency (MHz),Max tune-up power (mW),Distance (mm),Result,Limit\nBluetooth GFSK,2480,4,5,0.8,3.0\n"},
	{Name: "hs1/grant.txt", Content: "GRANT OF EQUIPMENT AUTHORIZATION\nCertification\nFCC IDENTIFIER: 2AXYZ-HS1\n\n" +
		"Grant Notes   FCC Rule Parts   Frequency Range (MHZ)   Output Watts\n              15C              2402.0 - 2480.0         0.02\n\nOutput power listed is conducted.\n"},
}

// Batch is some papers that were read once, and the review of them.
type Batch struct {
	Review *review.Review
	t      *testing.T
	papers []*batch.Paper
}

// Read starts the review of some files.
func Read(t *testing.T, files ...batchtest.File) *Batch {
	t.Helper()
	var uploads []batch.Upload
	for _, file := range files {
		uploads = append(uploads, batch.Upload{Name: file.Name, Content: []byte(file.Content)})
	}
	papers, err := batch.Read(t.Context(), batch.FromUploads(uploads), batch.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &Batch{Review: review.New(), t: t, papers: papers}
}

// File starts the review of one.
func File(t *testing.T, name, content string) *Batch {
	t.Helper()
	return Read(t, batchtest.File{Name: name, Content: content})
}

// Edit makes edits, and takes the review through its stored form.
func (b *Batch) Edit(edits ...review.Edit) {
	b.t.Helper()
	for _, edit := range edits {
		if err := b.Review.Apply(edit, Date); err != nil {
			b.t.Fatal(err)
		}
	}
	text, err := b.Review.JSON()
	if err == nil {
		b.Review, err = review.Parse(text)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}

// Write judges the batch for a writer, and closes it.
func (b *Batch) Write(w report.Writer) {
	b.t.Helper()
	summary, err := batch.Judge(b.papers, batch.Options{Review: b.Review}, func(o batch.Outcome) error { return o.Report(report.Writers{w}) })
	if err == nil {
		err = w.Close(summary)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}

// Report returns the batch in a format.
func (b *Batch) Report(format func(io.Writer, report.Options) report.Writer) []byte {
	b.t.Helper()
	var out bytes.Buffer
	b.Write(format(&out, report.Options{Version: "v1.2.3", Review: b.Review, Settings: "--distance 10"}))
	return out.Bytes()
}

type collector struct{ letter.Writer }

func (*collector) Close(*report.Summary) error { return nil }

// Letter is the batch's only one.
func (b *Batch) Letter() letter.Letter {
	b.t.Helper()
	var letters []letter.Letter
	b.Write(&collector{letter.Writer{Review: b.Review, Write: func(l letter.Letter) error {
		letters = append(letters, l)
		return nil
	}}})
	if len(letters) != 1 {
		b.t.Fatalf("there are %d letters", len(letters))
	}
	return letters[0]
}

// Result is that of the letter's first paper.
func (b *Batch) Result() *audit.Result { return b.Letter().Papers[0].Result }

// Finding is the subject of the first finding of a rule in the first paper.
func (b *Batch) Finding(rule audit.RuleID) review.Subject {
	b.t.Helper()
	result := b.Result()
	at := slices.IndexFunc(result.Findings, func(f audit.Finding) bool { return f.Rule.ID == rule })
	if at < 0 {
		b.t.Fatalf("no finding is of %s", rule)
	}
	return review.SubjectsOf(result).Finding(&result.Findings[at])
}

// Row is the subject of a row of the first paper.
func (b *Batch) Row(index int) review.Subject {
	result := b.Result()
	return review.SubjectsOf(result).Row(&result.Rows[index])
}

// Comment is the letter's first on a topic.
func (b *Batch) Comment(topic review.Topic) letter.Comment {
	b.t.Helper()
	l := b.Letter()
	at := slices.IndexFunc(l.Comments, func(c letter.Comment) bool { return c.Topic == topic })
	if at < 0 {
		b.t.Fatalf("no comment is on %s in:\n%s", topic, l.Text())
	}
	return l.Comments[at]
}

// ThreeFaults fails in E3 once its power is rounded, and leaves the root out of E4.
const ThreeFaults = reporttest.Flipped + "LE,2402,6,5,1.2,3.0\n"

// Chosen makes each kind of choice on ThreeFaults, in any format. The letter, "Project 7", then has an own
// comment, "Take the root." and the comment on the limit, and not that on rounding.
func Chosen(t *testing.T, name, content string) *Batch {
	t.Helper()
	b := File(t, name, content)
	whole := b.Letter().Subject
	b.Edit(review.Edit{Op: review.Omit, Subject: b.Comment("rounding").Subject},
		review.Edit{Op: review.Reword, Subject: b.Comment("sqrt-f/omitted").Subject, Text: "Take the root."},
		review.Edit{Op: review.Write, Subject: whole, Text: "Send the <manual> & *all*."},
		review.Edit{Op: review.SetHeading, Subject: whole, Text: "Project 7"})
	b.Edit(review.Edit{Op: review.SetOrder, Subject: whole, Order: []review.Subject{b.Comment("own/1").Subject, b.Comment("sqrt-f/omitted").Subject}})
	return b
}
