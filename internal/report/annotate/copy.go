package annotate

import (
	"context"
	"fmt"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/letter"
)

// mostListed is how many findings a copy's own sheet lists.
const mostListed = 20_000

// markedCopy is a finished workbook or PDF.
type markedCopy struct {
	content   []byte
	extension string
	// insteadOfPDF says why a PDF got a workbook, and is empty otherwise.
	insteadOfPDF string
}

// draft is what goes into a copy, however it is made. It has nothing that is for the reviewer alone.
type draft struct {
	result *audit.Result
	// title names the filing and says what the lab is to do.
	title string
	// listed are in the letter's order, and marks the gravest first.
	listed []remark
	marks  []mark
}

func draftOf(l letter.Letter, paper *audit.Result) draft {
	remarks := remarksOn(l, paper)
	return draft{result: paper, title: l.Heading + ": " + l.Opening(), listed: remarks, marks: marksOf(remarks)}
}

// markUp marks the filing's own workbook or PDF where it can, and otherwise a workbook rebuilt from its grid.
func (d draft) markUp(ctx context.Context) (markedCopy, error) {
	rebuilt := func(notices ...string) (markedCopy, error) {
		return guarded(func() (markedCopy, error) { return d.rebuild(ctx, notices...) })
	}
	rebuiltBecause := func(reason string) (markedCopy, error) {
		return rebuilt("This copy was rebuilt from the cells' values, because " + reason + ". Its formulas, notes, pictures and layout are left out.")
	}
	switch book := d.result.Book; {
	case book.Format == grid.PDF:
		marked, refusal := guarded(d.markPDF)
		if refusal == nil {
			return marked, ctx.Err()
		}
		marked, err := rebuilt("This copy is a workbook of the PDF's text, because " + refusal.Error() + ".")
		marked.insteadOfPDF = refusal.Error()
		return marked, err
	case book.Format != grid.Workbook:
		return rebuilt()
	case strings.Contains(book.Creator, report.Creator):
		return rebuiltBecause("the workbook has the marks of an earlier audit")
	}
	if marked, err := guarded(d.markOriginal); err == nil {
		return marked, ctx.Err()
	}
	return rebuiltBecause("the workbook is too large or unusual to mark in place")
}

func guarded(build func() (markedCopy, error)) (marked markedCopy, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the copy could not be made (%v)", cause)
		}
	}()
	return build()
}

func (d draft) commented() []mark { return d.marks[:min(len(d.marks), mostComments)] }

// finish adds the sheet that lists the findings, those of no one cell too, and saves the workbook.
func (d draft) finish(book *excel.Book, extension string, notices ...string) (markedCopy, error) {
	if len(d.marks) > mostComments {
		notices = append(notices, fmt.Sprintf("Of the %d coloured cells, the gravest %d have comments.", len(d.marks), mostComments))
	}
	if len(d.listed) > mostListed {
		notices = append(notices, fmt.Sprintf("Of the %d findings, the first %d are listed; the CSV and XLSX reports have them all.", len(d.listed), mostListed))
	}
	preamble := []excel.Cell{excel.Text(d.title).Strong(), excel.Text(report.NotChecked)}
	for _, notice := range notices {
		preamble = append(preamble, excel.Text(notice))
	}
	table := book.AddTable(report.ListingSheet, listingColumns, preamble...)
	for _, r := range d.listed[:min(len(d.listed), mostListed)] {
		table.Add(r.cells()...)
	}
	table.Finish()
	sign(book)
	if err := book.Err(); err != nil {
		return markedCopy{}, err
	}
	content, err := book.File.WriteToBuffer()
	if err != nil {
		return markedCopy{}, err
	}
	sealed, err := report.SealWorkbook(content.Bytes())
	return markedCopy{content: sealed, extension: extension}, err
}

// sign names sarcheck beside the author, and says that the copy is sealed.
func sign(book *excel.Book) {
	properties, err := book.File.GetDocProps()
	if book.Check(err); err != nil {
		return
	}
	if properties.Creator != report.Creator {
		properties.Creator = strings.TrimPrefix(properties.Creator+"; "+report.Creator, "; ")
	}
	properties.Identifier = report.SealLabel
	book.Check(book.File.SetDocProps(properties))
}
