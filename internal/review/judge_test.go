package review_test

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review"
	"sarcheck/internal/review/reviewtest"
)

func power(b *reviewtest.Batch, row int) (review.Subject, filing.Premise) {
	result := b.Result()
	premises := result.Rows[row].Premises()
	premise := premises[slices.IndexFunc(premises, func(p filing.Premise) bool { return p.Input == filing.PowerInput })]
	return review.SubjectsOf(result).Premise(&result.Rows[row], premise), premise
}

func entries(b *reviewtest.Batch) string {
	var lines []string
	for _, entry := range b.Letter().Papers[0].Entries {
		lines = append(lines, entry.String())
	}
	return strings.Join(lines, "\n")
}

func wantStanding(t *testing.T, b *reviewtest.Batch, status audit.Status, conclusion audit.Conclusion) {
	t.Helper()
	if result := b.Result(); result.Status() != status || result.Conclusion() != conclusion {
		t.Errorf("the filing is %s and %s, want %s and %s: %+v", result.Status(), result.Conclusion(), status, conclusion, result.Findings)
	}
}

func TestCorrectionRecomputesTheRowAndCanBeUndone(t *testing.T) {
	for name, content := range map[string]string{"a.csv": reporttest.Sound, "a.pdf": reporttest.PDF(reporttest.Sound, nil)} {
		b := reviewtest.File(t, name, content)
		subject, _ := power(b, 0)
		b.Edit(review.Edit{Op: review.Correct, Subject: subject, Value: new(8.0)})
		subject, _ = power(b, 0)
		b.Edit(review.Edit{Op: review.Correct, Subject: subject, Value: new(20.0), Text: "see the tune-up"})
		// 20 / 5 × √2.402 is 6.2.
		if _, premise := power(b, 0); b.Result().Rows[0].Value != 6.2 || premise.Basis != filing.Reviewer {
			t.Errorf("%s: the row is %s, on %+v", name, b.Result().Rows[0].Working(), premise)
		}
		wantStanding(t, b, audit.Fail, audit.ConclusionFails)
		reporttest.WantInOrder(t, entries(b), "power corrected from 4 mW to 20 mW (GFSK 2402 MHz); reason: see the tune-up")
		b.Edit(b.Letter().Papers[0].Entries[0].Undo)
		wantStanding(t, b, audit.Pass, audit.ConclusionHolds)
	}
}

func TestConfirmedValueStandsWhereALaterReleaseReadsAnother(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Flipped)
	subject, _ := power(b, 1)
	b.Edit(review.Edit{Op: review.Confirm, Subject: subject})
	if _, premise := power(b, 1); premise.Basis != filing.Reviewer || premise.Place.Cell() != "C3" {
		t.Errorf("the premise is %+v", premise)
	}
	b.Finding("rounding/power")
	b.Review.Files[0].Corrections[0].Value = new(4.0)
	if row := b.Result().Rows[1]; row.Power != 4 {
		t.Errorf("the row is %s", row.Working())
	}
}

func TestStaleTabsConfirmationKeepsACorrection(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Sound)
	subject, _ := power(b, 0)
	b.Edit(review.Edit{Op: review.Correct, Subject: subject, Value: new(20.0)}, review.Edit{Op: review.Confirm, Subject: subject})
	wantStanding(t, b, audit.Fail, audit.ConclusionFails)
}

func TestStruckRowIsKeptApart(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Flipped)
	b.Edit(review.Edit{Op: review.StrikeRow, Subject: b.Row(1), Text: "an example"})
	wantStanding(t, b, audit.Pass, audit.ConclusionHolds)
	if got := entries(b); got != "E3: row struck (8DPSK 2402 MHz); reason: an example" || len(b.Result().Struck) != 1 {
		t.Errorf("the entries are %q", got)
	}
	b.Edit(review.Edit{Op: review.StrikeRow, Subject: b.Row(0)})
	wantStanding(t, b, audit.Unread, audit.ConclusionUnsure)
}

func typed(milliwatts float64) *review.AddedRow {
	return &review.AddedRow{Label: "BLE", Page: 1, Method: "d01-a", Inputs: map[string]float64{"power_mw": milliwatts, "frequency_mhz": 2480, "distance_mm": 5}}
}

func TestRowsAreTypedInForAScan(t *testing.T) {
	var scan pdftest.Document
	scan.AddPage().Image(0, 0, 612, 792)
	b := reviewtest.File(t, "exposure.pdf", string(scan.Bytes()))
	wantStanding(t, b, audit.Unread, audit.ConclusionUnsure)
	file := b.Letter().Subject
	b.Edit(review.Edit{Op: review.AddRow, Subject: file, Row: typed(4)})
	wantStanding(t, b, audit.Pass, audit.ConclusionHolds)

	// 10 / 5 × √2.48 is 3.1.
	b.Edit(review.Edit{Op: review.AddRow, Subject: file, Row: typed(10)})
	wantStanding(t, b, audit.Fail, audit.ConclusionFails)
	reporttest.WantInOrder(t, b.Letter().Text(), "BLE (page 1)", "10 mW / 5 mm × √2.48 = 3.1 > 3.0")

	// The dismissal does not pass to a row that takes the place of its own.
	b.Edit(review.Edit{Op: review.Dismiss, Subject: b.Finding("verdict/wrong"), Text: "tested"})
	b.Edit(review.Edit{Op: review.AddRow, Undo: true, Subject: b.Row(1)}, review.Edit{Op: review.AddRow, Subject: file, Row: typed(10)})
	wantStanding(t, b, audit.Fail, audit.ConclusionFails)
	reporttest.WantInOrder(t, entries(b), "its subject is gone: added row: verdict/wrong dismissed")
}

func TestAddedRowTakesItsGainAndConditions(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Sound)
	limb := typed(20)
	limb.Extremity = true
	b.Edit(review.Edit{Op: review.AddRow, Subject: b.Letter().Subject, Row: limb}, review.Edit{Op: review.AddRow, Subject: b.Letter().Subject,
		Row: &review.AddedRow{Method: "mpe", Occupational: true, Inputs: map[string]float64{"power_mw": 1000, "gain_dbi": 10, "frequency_mhz": 2450, "distance_mm": 200}}})
	// 10,000 mW / (4π × 400 cm²) is 1.989.
	rows := b.Result().Rows
	reporttest.WantInOrder(t, rows[1].Working()+"\n"+rows[2].Working(), "= 6.3 ≤ 7.5\n", "= 1.989 mW/cm² ≤ 5 mW/cm²")
}

func TestDismissalClearsTheStatusAndNotAFailure(t *testing.T) {
	b := reviewtest.File(t, "a.csv", reporttest.Heading+"GFSK,2402,20,5,6.2,3.0\n")
	b.Edit(review.Edit{Op: review.Dismiss, Subject: b.Finding("verdict/wrong"), Text: "a SAR report is on file"})
	if result := b.Result(); result.Status() != audit.Pass || result.Conclusion() == audit.ConclusionHolds || result.Findings[0].Dismissed != "a SAR report is on file" {
		t.Errorf("the filing is %s and %s", result.Status(), result.Conclusion())
	}
	if text := b.Letter().Text(); !strings.Contains(text, "not complete") || strings.Contains(text, "6.2") {
		t.Errorf("the letter is %s", text)
	}
}

func TestDismissalOutlastsItsMessageAndIsNotMovedToATwin(t *testing.T) {
	finding := func(message string, severity audit.Severity) audit.Finding {
		return audit.Finding{Rule: reporttest.Rule("coverage/radio"), Severity: severity, Row: audit.NoRow, Place: grid.At(0, 2, 0), Message: message}
	}
	wifi, lora := finding("Wi-Fi is not evaluated", audit.Warning), finding("LoRa is not evaluated", audit.Warning)
	book := reporttest.Load(t, "a.csv", []byte(reporttest.Sound))
	for name, test := range map[string]struct {
		then, now []audit.Finding
		want      string
	}{
		"reworded":          {[]audit.Finding{wifi}, []audit.Finding{finding("no row covers Wi-Fi", audit.Warning)}, "no row covers Wi-Fi"},
		"graver":            {[]audit.Finding{wifi}, []audit.Finding{finding(wifi.Message, audit.Error)}, ""},
		"twins":             {[]audit.Finding{wifi, lora}, []audit.Finding{lora, wifi}, wifi.Message},
		"only the twin":     {[]audit.Finding{wifi, lora}, []audit.Finding{lora}, ""},
		"a twin comes late": {[]audit.Finding{wifi}, []audit.Finding{lora, wifi}, wifi.Message},
	} {
		r, then := review.New(), &audit.Result{SHA256: review.Hash(nil), Book: book, Findings: test.then}
		if err := r.Apply(review.Edit{Op: review.Dismiss, Subject: review.SubjectsOf(then).Finding(&then.Findings[0]), Text: "off"}, reviewtest.Date); err != nil {
			t.Fatal(err)
		}
		var now []*audit.Finding
		for i := range test.now {
			now = append(now, &test.now[i])
		}
		r.Settle(then.SHA256, book, now...)
		dismissed := ""
		for _, f := range now {
			if f.Dismissed != "" {
				dismissed += f.Message
			}
		}
		if dismissed != test.want {
			t.Errorf("%s: %q is dismissed, want %q", name, dismissed, test.want)
		}
	}
}

func TestPlaceInAPDFIsItsPageBoxAndText(t *testing.T) {
	b := reviewtest.File(t, "a.pdf", reporttest.PDF(reporttest.Flipped, nil))
	subject := b.Row(1)
	if place := subject.Row; place.Page != 2 || place.Text != "2.96" || place.Cell != "" {
		t.Errorf("the place is %+v", place)
	}
	subject.Row.Text = "2.97"
	b.Edit(review.Edit{Op: review.StrikeRow, Subject: subject})
	wantStanding(t, b, audit.Fail, audit.ConclusionFails)
	reporttest.WantInOrder(t, entries(b), "its subject is gone: page 2, “2.97”: row struck (8DPSK 2402 MHz)")
}

func TestFindingAcrossPapersIsDismissedAndAPaperMoved(t *testing.T) {
	b := reviewtest.Read(t, reviewtest.Application...)
	grant := b.Letter().Papers[1]
	dismissal := review.Edit{Op: review.Dismiss, Subject: b.Finding("exhibit/power"), Text: "a peak"}
	b.Edit(dismissal)
	if a := b.Letter().Application; a.Gravest() != 0 || a.Findings[0].Dismissed != "a peak" || strings.Contains(entries(b), "gone") {
		t.Errorf("the findings are %+v, and the entries %s", a.Findings, entries(b))
	}
	for _, edit := range []review.Edit{{Op: review.SetApplication}, {Op: review.SetKind, Text: "other"}} {
		edit.Subject = review.OfFile(grant.SHA256, grant.Path)
		b.Edit(edit)
		reporttest.WantInOrder(t, entries(b), "its subject is gone", "exhibit/power dismissed")
		edit.Undo = true
		b.Edit(edit)
		reporttest.WantNone(t, entries(b), "gone")
	}
}
