package record

import (
	"testing"

	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review"
	"sarcheck/internal/review/reviewtest"
)

func TestRecordSaysWhatWasAuditedAndDone(t *testing.T) {
	sales := batchtest.File{Name: "other/sales.csv", Content: batchtest.Sales}
	b := reviewtest.Read(t, reviewtest.Application[0], reviewtest.Application[1], sales)
	gone, elsewhere := b.Row(0), b.Row(0)
	gone.Row.Cell, elsewhere.SHA256, elsewhere.Name = "E9", review.Hash(nil), "first.csv"
	b.Edit(review.Edit{Op: review.SetReviewer, Text: "<b>QA</b>"},
		review.Edit{Op: review.Correct, Subject: b.Row(0), Input: "distance_mm", Value: new(5.0), Text: "from the photographs"},
		review.Edit{Op: review.StrikeRow, Subject: gone}, review.Edit{Op: review.StrikeRow, Subject: elsewhere})
	b.Edit(review.Edit{Op: review.Dismiss, Subject: b.Finding("exhibit/power"), Text: "the grant gives a peak"},
		review.Edit{Op: review.Omit, Subject: b.Comment("sqrt-f/omitted").Subject})
	page := b.Report(New)
	hashOf := func(file batchtest.File) string { return review.Hash([]byte(file.Content)) }
	reporttest.WantInOrder(t, string(page), "<dd>&lt;b&gt;QA&lt;/b&gt;</dd>", "sarcheck v1.2.3", "--distance 10",
		"FCC ID 2AXYZ-HS1", "exposure.csv<code>"+hashOf(reviewtest.Application[0]), "grant.txt<code>"+hashOf(reviewtest.Application[1]),
		"What was checked", "<th>sums</th>", "not-checked", "4 mW / 5 mm × √2.48 = 1.3",
		"<th>left out</th>", "<h3>Corrections", "distance corrected to 5 mm", "from the photographs", "2026-03-0",
		"<h3>Dismissals", "exhibit/power dismissed", "the grant gives a peak",
		"<h3>Choices for the letter", "<h3>Entries whose subject is gone", "E9",
		"Files that were not audited", "other/sales.csv<code>"+hashOf(sales), "not audited here", "first.csv, "+review.Hash(nil), report.NotChecked)
	reporttest.WantNone(t, string(page), "<script", "src=", "href=")
	if !report.IsOwnPage(page) {
		t.Error("the record would be taken for a filing")
	}
}

func TestRecordOfOddResultsWithoutAReview(t *testing.T) {
	page := string(reporttest.Write(t, New, append(reporttest.Sparse(t), reporttest.Doubt(reporttest.HostileResult(t)))...))
	reporttest.WantInOrder(t, page, "not named", "the file was not audited.</b> The workbook is encrypted.", "&lt;img src=x", "Left to check by hand", "may be misread")
	reporttest.WantNone(t, page, "<img", "</script>", "\x1b", "\u202e", "NaN")
}
