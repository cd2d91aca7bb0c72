package paper

import (
	"slices"
	"strings"
	"time"

	"sarcheck/internal/ingest/lex/vocab"
)

// readStatus finds when the report was issued, whether it is marked as a draft, and whether it speaks of nerve stimulation.
func (d *Document) readStatus() {
	const coverRows = 80
	sheet := d.book.Sheets[d.sections[0].sheet]
	d.Device.AssessesNerves = d.body.Has(vocab.OnNerves)
	for _, margin := range d.book.Margins {
		d.Device.IsDraft = d.Device.IsDraft || marksDraft(margin)
		d.readDate(margin)
	}
	for i := range min(coverRows, sheet.Len()) {
		text := sheet.Row(i).Text()
		// A list of revisions may name the draft that came before.
		d.Device.IsDraft = d.Device.IsDraft || sheet.Row(i).Len() <= 2 && i < coverLines && marksDraft(text)
		d.readDate(text)
	}
}

// marksDraft tells "DRAFT" and "Status: draft" from the draft of a standard.
func marksDraft(text string) bool {
	const longestMark = 8
	said := vocab.TopicsOf(text)
	return said.Has(vocab.OnDraft) && !said.Has(vocab.OnStandard) && len(strings.Fields(text)) <= longestMark
}

// readDate keeps the latest date of issue, which is that of the last revision.
func (d *Document) readDate(text string) {
	label, _, _ := strings.Cut(strings.ToLower(text), ":")
	said := vocab.TopicsOf(text)
	if isOwn := said.Has(vocab.OnIssueDate) || strings.TrimSpace(label) == "date"; !isOwn || said.Has(vocab.OnStandard|vocab.OnOwnRule) {
		return
	}
	if date, ok := dateIn(text); ok && date.After(d.Device.Issued) {
		d.Device.Issued = date
	}
}

// dateLayouts are for the three parts of a date with spaces between them.
var dateLayouts = []string{"2006 1 2", "1 2 2006", "2 1 2006", "Jan 2 2006", "January 2 2006", "2 Jan 2006", "2 January 2006", "2006 Jan 2"}

// dateIn finds the first date in a text. Of 03/04/2025 it gives the earlier reading.
func dateIn(text string) (time.Time, bool) {
	const parts = 3
	words := strings.FieldsFunc(text, func(r rune) bool { return partsWords(r) || strings.ContainsRune("年月日", r) })
	for i := 0; i+parts <= len(words); i++ {
		var readings []time.Time
		for _, layout := range dateLayouts {
			if date, err := time.Parse(layout, strings.Join(words[i:i+parts], " ")); err == nil && date.Year() >= 1990 && date.Year() < 2100 {
				readings = append(readings, date)
			}
		}
		if len(readings) > 0 {
			return slices.MinFunc(readings, time.Time.Compare), true
		}
	}
	return time.Time{}, false
}
