package formats

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"strings"
	"testing"

	"sarcheck/internal/report"
	"sarcheck/internal/report/comments"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/report/word"
	"sarcheck/internal/review/reviewtest"
)

// shown is a document's text as sarcheck's own reader sees it. The document must be known as a report.
func shown(t *testing.T, name string, content []byte) string {
	t.Helper()
	book := reporttest.Load(t, name, content)
	if !report.IsOwn(book) {
		t.Errorf("%s would be taken for a filing", name)
	}
	var lines []string
	for i := range book.Sheets[0].Len() {
		lines = append(lines, book.Sheets[0].Row(i).Text())
	}
	return strings.Join(lines, "\n")
}

func TestEachFormOfTheLetterFollowsTheChoices(t *testing.T) {
	b := reviewtest.Chosen(t, "a.csv", reviewtest.ThreeFaults)
	document, err := word.Letter(b.Letter())
	if err != nil {
		t.Fatal(err)
	}
	markdown, _, _ := bytes.Cut(b.Report(comments.New), []byte("# For the reviewer only"))
	for name, content := range map[string][]byte{"letter.txt": []byte(b.Letter().Text()), "letter.md": comments.Markdown(b.Letter()),
		"report.md": markdown, "letter.docx": document, "report.docx": b.Report(word.New)} {
		text := shown(t, name, content)
		reporttest.WantInOrder(t, text, "Project 7", "does not hold", "Send the ", "Take the root.", "Limit exceeded.", "= 3.1 > 3.0")
		reporttest.WantNone(t, text, "Rounding", "Frequency term")
	}
	reporttest.WantInOrder(t, string(markdown), `1. Send the &lt;manual> & \*all\*.`)
	reporttest.WantInOrder(t, shown(t, "letter.docx", document), "Send the <manual> & *all*.")
}

func TestWordDocumentHasTablesAndOnlyWellFormedParts(t *testing.T) {
	content := reporttest.Write(t, word.New, append(reporttest.Sparse(t), reporttest.HostileResult(t), reporttest.Doubt(reporttest.Audit(t, "a.csv", reporttest.Rootless)))...)
	text := shown(t, "letters.docx", content)
	reporttest.WantInOrder(t, text, "locked.xlsx", "not complete", "<img src=x", "a.csv", "Place Evaluation Printed Due\nE2 GFSK 2402 MHz 0.8 1.2\n")
	reporttest.WantNone(t, text, "misread", "encrypted")
	archive, _ := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	for _, part := range archive.File {
		stream, _ := part.Open()
		var err error
		for decoder := xml.NewDecoder(stream); err == nil; {
			_, err = decoder.Token()
		}
		if err != io.EOF {
			t.Errorf("%s: %v", part.Name, err)
		}
	}
}
