package annotate

import (
	"context"
	"fmt"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/wording"
)

// mostListed is how many findings a copy's own sheet lists.
const mostListed = 20_000

// markedCopy is a finished workbook.
type markedCopy struct {
	content   []byte
	extension string
}

// draft is what goes into a copy, however it is made.
type draft struct {
	result *audit.Result
	// findings and marks are the gravest first.
	findings []*audit.Finding
	marks    []mark
}

// markUp marks the filing's own workbook where that is safe, and otherwise one rebuilt from its grid.
func markUp(ctx context.Context, result *audit.Result) (markedCopy, error) {
	d := draft{result: result, findings: gravestFirst(result)}
	d.marks = marksOf(d.findings)
	if result.Book.Original == nil {
		return guarded(func() (markedCopy, error) { return d.rebuild(ctx) })
	}
	if marked, err := guarded(d.markOriginal); err == nil {
		return marked, ctx.Err()
	}
	return guarded(func() (markedCopy, error) {
		return d.rebuild(ctx, "This copy was rebuilt from the cells' values, because the workbook is too large or unusual to mark in place. Its formulas, notes, pictures and layout are left out.")
	})
}

func guarded(build func() (markedCopy, error)) (marked markedCopy, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the workbook could not be made (%v)", cause)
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
	title := fmt.Sprintf("%s: %s (%s)", strings.ToUpper(string(d.result.Status())), d.result.Path, report.Overview(d.result))
	preamble := []excel.Cell{excel.Text(wording.Line(title)).Strong(), excel.Text(report.NotChecked)}
	for _, remark := range remarks {
		preamble = append(preamble, excel.Text(remark))
	}
	table := book.AddTable(report.Creator, excel.FindingColumns, preamble...)
	for _, f := range d.findings[:min(len(d.findings), mostListed)] {
		table.Add(excel.FindingCells(d.result, f)...)
	}
	table.Finish()
	if err := book.Err(); err != nil {
		return markedCopy{}, err
	}
	content, err := book.File.WriteToBuffer()
	return markedCopy{content.Bytes(), extension}, err
}
