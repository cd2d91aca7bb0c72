package workbook

import (
	"errors"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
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
	{"word/document.xml", "this is a Word document; save it as plain text, or copy its tables into a workbook"},
	{"ppt/presentation.xml", "this is a PowerPoint presentation; copy its tables into a workbook"},
	{"content.xml", "this is an OpenDocument file (.ods or .odt); open it and save it as .xlsx or .csv"},
	{"Index/Document.iwa", "this is a Numbers or Pages document; export it as .xlsx or .csv"},
}

func findMainPart(archive *archive) (string, error) {
	if archive.has(usualMainPart) {
		return usualMainPart, nil
	}
	for _, other := range otherZips {
		if archive.has(other.part) {
			return "", errors.New(other.advice)
		}
	}
	links, _ := readLinks(archive, "")
	for _, link := range links {
		if link.kind == "officeDocument" {
			return link.part, nil
		}
	}
	return "", errors.New("this is a zip archive with no workbook structure; unpack it and give the files inside")
}

func readContents(archive *archive) (contents, error) {
	var c contents
	mainPart, err := findMainPart(archive)
	if err != nil {
		return c, err
	}
	links, err := readLinks(archive, mainPart)
	if err != nil {
		return c, err
	}
	stylesPart := usualStylesPart
	c.sharedStrings = "xl/sharedStrings.xml"
	linkByID := make(map[string]link, len(links))
	for _, link := range links {
		linkByID[link.id] = link
		switch link.kind {
		case "sharedStrings":
			c.sharedStrings = link.part
		case "styles":
			stylesPart = link.part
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
func sheetsOf(file *excelize.File, linkByID map[string]link) ([]sheetEntry, error) {
	var sheets []sheetEntry
	for _, sheet := range file.WorkBook.Sheets.Sheet {
		link, ok := linkByID[sheet.ID]
		switch {
		case !ok && sheet.State != "veryHidden": // Excel lists old macro modules so, with no part
			return nil, damaged("the sheet " + sheet.Name + " is missing")
		case len(sheets) == maxSheets:
			return nil, errTooManySheets
		case link.kind == "worksheet":
			sheets = append(sheets, sheetEntry{name: sheet.Name, part: link.part, hidden: sheet.State != "" && sheet.State != "visible"})
		}
	}
	return sheets, nil
}

// link is a relationship from one part to another.
type link struct{ id, kind, part string }

// readLinks returns the links of a part, or for "" those of the whole archive.
func readLinks(archive *archive, from string) ([]link, error) {
	folder, file := path.Split(from)
	var links []link
	err := archive.scan(folder+"_rels/"+file+".rels", func(s *scanner) {
		for element := range s.children() {
			target := element.attribute("Target")
			if !strings.HasPrefix(target, "/") {
				target = path.Join(folder, target)
			}
			links = append(links, link{id: element.attribute("Id"), kind: path.Base(element.attribute("Type")), part: target})
			if len(links) > 2*maxSheets {
				s.fail(errTooManySheets)
			}
		}
	})
	return links, err
}
