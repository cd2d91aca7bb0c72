package workbook

import (
	"errors"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/ingest/format/ooxml"
)

// contents is where a workbook keeps its parts, and the settings that bear on values.
type contents struct {
	sheets        []sheetEntry
	sharedStrings string
	styles        []style
	creator       string
	date1904      bool
	// neverCalculated marks the work of a library that leaves formulas to Excel.
	neverCalculated bool
}

type sheetEntry struct {
	name, part string
	hidden     bool
}

const usualMainPart = "xl/workbook.xml"

// otherZips are told by a part that only they have.
var otherZips = []struct{ part, advice string }{
	{"xl/workbook.bin", "this is a binary workbook (.xlsb); open it and save it as .xlsx"},
	{"ppt/presentation.xml", "this is a PowerPoint presentation; copy its tables into a workbook"},
	{"content.xml", "this is an OpenDocument file (.ods or .odt); open it and save it as .xlsx or .csv"},
	{"Index/Document.iwa", "this is a Numbers or Pages document; export it as .xlsx or .csv"},
}

func findMainPart(archive *ooxml.Archive) (string, error) {
	if archive.Has(usualMainPart) {
		return usualMainPart, nil
	}
	for _, other := range otherZips {
		if archive.Has(other.part) {
			return "", errors.New(other.advice)
		}
	}
	if part := archive.MainPart(); part != "" {
		return part, nil
	}
	return "", errors.New("this is a zip archive with no workbook structure; unpack it and give the files inside")
}

func readContents(archive *ooxml.Archive) (contents, error) {
	var c contents
	mainPart, err := findMainPart(archive)
	if err != nil {
		return c, err
	}
	links, err := archive.Links(mainPart)
	if err != nil {
		return c, err
	}
	stylesPart := usualStylesPart
	c.sharedStrings = "xl/sharedStrings.xml"
	linkByID := make(map[string]ooxml.Link, len(links))
	for _, link := range links {
		linkByID[link.ID] = link
		switch link.Kind {
		case "sharedStrings":
			c.sharedStrings = link.Part
		case "styles":
			stylesPart = link.Part
		}
	}
	file, err := openOutline(archive, mainPart, stylesPart)
	if err != nil {
		return c, err
	}
	defer file.Close()
	c.styles = stylesOf(file)
	c.date1904 = file.WorkBook.WorkbookPr != nil && file.WorkBook.WorkbookPr.Date1904
	if settings := file.WorkBook.CalcPr; settings != nil && settings.FullCalcOnLoad != nil {
		c.neverCalculated = *settings.FullCalcOnLoad
	}
	// Damage to the properties costs no figure.
	if properties, err := file.GetDocProps(); err == nil {
		c.creator = properties.Creator
	}
	c.sheets, err = sheetsOf(file, linkByID)
	return c, err
}

// sheetsOf leaves out chart, dialog and macro sheets, which hold no tables.
func sheetsOf(file *excelize.File, linkByID map[string]ooxml.Link) ([]sheetEntry, error) {
	var sheets []sheetEntry
	for _, sheet := range file.WorkBook.Sheets.Sheet {
		link, ok := linkByID[sheet.ID]
		switch {
		case !ok && sheet.State != "veryHidden": // Excel lists old macro modules so, with no part
			return nil, ooxml.Damaged("the sheet " + sheet.Name + " is missing")
		case len(sheets) == maxSheets:
			return nil, errTooManySheets
		case link.Kind == "worksheet":
			sheets = append(sheets, sheetEntry{name: sheet.Name, part: link.Part, hidden: sheet.State != "" && sheet.State != "visible"})
		}
	}
	return sheets, nil
}
