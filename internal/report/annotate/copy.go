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
	// findings and marks are the gravest first.
	findings []*audit.Finding
	marks    []mark
}

func draftOf(result *audit.Result) draft {
	l, findings := letter.Of(result), gravestFirst(result)
	opening := l.Opening()
	// Silence would read as approval.
	if len(l.Comments) == 0 && result.Conclusion() != audit.ConclusionHolds {
		opening = "Nothing is marked, but the review of this exhibit is not complete."
	}
	return draft{result: result, title: l.Heading + ": " + opening, findings: findings, marks: marksOf(findings)}
}

// markUp marks the filing's own workbook or PDF where it can, and otherwise a workbook rebuilt from its grid.
func markUp(ctx context.Context, result *audit.Result) (markedCopy, error) {
	d := draftOf(result)
	rebuilt := func(remarks ...string) (markedCopy, error) {
		return guarded(func() (markedCopy, error) { return d.rebuild(ctx, remarks...) })
	}
	rebuiltBecause := func(reason string) (markedCopy, error) {
		return rebuilt("This copy was rebuilt from the cells' values, because " + reason + ". Its formulas, notes, pictures and layout are left out.")
	}
	switch book := result.Book; {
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
func (d draft) finish(book *excel.Book, extension string, remarks ...string) (markedCopy, error) {
	if len(d.marks) > mostComments {
		remarks = append(remarks, fmt.Sprintf("Of the %d coloured cells, the gravest %d have comments.", len(d.marks), mostComments))
	}
	if len(d.findings) > mostListed {
		remarks = append(remarks, fmt.Sprintf("Of the %d findings, the gravest %d are listed; the CSV and XLSX reports have them all.", len(d.findings), mostListed))
	}
	preamble := []excel.Cell{excel.Text(d.title).Strong(), excel.Text(report.NotChecked)}
	for _, remark := range remarks {
		preamble = append(preamble, excel.Text(remark))
	}
	table := book.AddTable(report.ListingSheet, excel.FindingColumns, preamble...)
	for _, f := range d.findings[:min(len(d.findings), mostListed)] {
		table.Add(excel.FindingCells(d.result, f)...)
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
