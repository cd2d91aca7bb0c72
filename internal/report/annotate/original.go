package annotate

import (
	"errors"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
)

var errAltered = errors.New("excelize did not keep the workbook as it was")

// markOriginal keeps the filing's formulas, formats and layout.
func (d draft) markOriginal() (markedCopy, error) {
	parts, err := unpackTidily(d.result.Book.Original)
	if err != nil {
		return markedCopy{}, err
	}
	extension, err := survey(parts)
	if err != nil {
		return markedCopy{}, err
	}
	if marked, err := d.markParts(parts, extension, open); err == nil {
		return marked, nil
	}
	return d.markParts(parts, extension, openWithNotesRedrawn)
}

func open(parts []part) (*excelize.File, error) {
	workbook, err := pack(parts)
	if err != nil {
		return nil, err
	}
	// With equal limits no part goes to a temporary file.
	return excelize.OpenReader(workbook, excelize.Options{UnzipSizeLimit: mostUnpacked, UnzipXMLSizeLimit: mostUnpacked})
}

func (d draft) markParts(parts []part, extension string, open func([]part) (*excelize.File, error)) (markedCopy, error) {
	file, err := open(parts)
	if err != nil {
		return markedCopy{}, err
	}
	defer file.Close()
	source := d.result.Book
	book := excel.Wrap(file)
	tints := tints{book: book, made: map[tint]int{}}
	for _, m := range d.marks {
		tints.apply(source.SheetName(m.place), m)
	}
	for index, sheet := range source.Sheets {
		d.addComments(book, index, sheet.Name)
	}
	marked, err := d.finish(book, extension)
	if err != nil {
		return markedCopy{}, err
	}
	if saved, err := format.Read(extension, marked.content); err != nil || !report.IsOwn(saved) || !keeps(saved, source) {
		return markedCopy{}, errAltered
	}
	return marked, nil
}

// addComments joins ours to any that a cell has, as it can have only one.
func (d draft) addComments(book *excel.Book, index int, sheet string) {
	marks := slices.DeleteFunc(slices.Clone(d.commented()), func(m mark) bool { return int(m.place.Sheet) != index })
	if len(marks) == 0 {
		return
	}
	earlier := commentsOn(book, sheet)
	for _, m := range marks {
		note, had := earlier[m.place.Cell()]
		if had {
			book.Check(book.File.DeleteComment(sheet, m.place.Cell()))
		}
		book.Check(book.File.AddComment(sheet, m.comment(note)))
	}
	// Where a sheet's notes are not kept under the usual names, excelize files ours where nothing finds them.
	firstLine, _, _ := strings.Cut(noteOn(marks[0].remarks), "\n")
	if !strings.Contains(commentsOn(book, sheet)[marks[0].place.Cell()], firstLine) {
		book.Check(errAltered)
	}
}

func commentsOn(book *excel.Book, sheet string) map[string]string {
	comments, err := book.File.GetComments(sheet)
	book.Check(err)
	byCell := map[string]string{}
	for _, comment := range comments {
		byCell[comment.Cell] = comment.Text
		for _, run := range comment.Paragraph {
			byCell[comment.Cell] += run.Text
		}
	}
	return byCell
}

// keeps reports whether a copy shows all that its source does.
func keeps(saved, source *grid.Book) bool {
	return len(saved.Sheets) > len(source.Sheets) && slices.EqualFunc(saved.Sheets[:len(source.Sheets)], source.Sheets, func(a, b *grid.Sheet) bool {
		same := a.Len() == b.Len()
		for i := 0; same && i < a.Len(); i++ {
			same = a.Row(i).Line == b.Row(i).Line && a.Row(i).Text() == b.Row(i).Text()
		}
		return same
	})
}

// tint is a style of the filing's, with a severity's fill.
type tint struct {
	style    int
	severity audit.Severity
}

type tints struct {
	book *excel.Book
	made map[tint]int
}

// apply copies the cell's style record itself, since going through GetStyle loses parts of it.
func (t tints) apply(sheet string, m mark) {
	file, cell := t.book.File, m.place.Cell()
	style, err := file.GetCellStyle(sheet, cell)
	t.book.Check(err)
	id, made := t.made[tint{style, m.severity}]
	if !made {
		fill := t.book.Style(excel.Look{Fill: excel.SeverityFills[m.severity]})
		records := file.Styles.CellXfs
		record := records.Xf[style]
		record.FillID, record.ApplyFill = records.Xf[fill].FillID, new(true)
		id, records.Xf = len(records.Xf), append(records.Xf, record)
		records.Count, t.made[tint{style, m.severity}] = len(records.Xf), id
	}
	t.book.Check(file.SetCellStyle(sheet, cell, cell, id))
}
