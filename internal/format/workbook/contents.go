package workbook

import (
	"errors"

	"sarcheck/internal/format/ooxml"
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

const (
	usualMainPart  = "xl/workbook.xml"
	propertiesPart = "docProps/core.xml"
)

func findMainPart(archive *ooxml.Archive) (string, error) {
	if archive.Has(usualMainPart) {
		return usualMainPart, nil
	}
	if part := archive.MainPart(); part != "" {
		return part, nil
	}
	return "", errors.New("this is a zip archive with no workbook structure; unpack it and give the files inside")
}

func readContents(archive *ooxml.Archive) (contents, error) {
	c := contents{sharedStrings: "xl/sharedStrings.xml", creator: readCreator(archive)}
	mainPart, err := findMainPart(archive)
	if err != nil {
		return c, err
	}
	links, err := archive.Links(mainPart)
	if err != nil {
		return c, err
	}
	stylesPart := "xl/styles.xml"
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
	if c.styles, err = readStyles(archive, stylesPart); err != nil {
		return c, err
	}
	err = archive.Scan(mainPart, func(s *ooxml.Scanner) { c.readMainPart(s, linkByID) })
	return c, err
}

func (c *contents) readMainPart(s *ooxml.Scanner, linkByID map[string]ooxml.Link) {
	for element := range s.Children() {
		switch element.Name() {
		case "workbookPr":
			c.date1904 = element.Flag("date1904")
		case "calcPr":
			c.neverCalculated = element.Flag("fullCalcOnLoad")
		case "sheets":
			c.readSheetList(s, linkByID)
		}
	}
}

// readSheetList leaves out chart, dialog and macro sheets, which hold no tables.
func (c *contents) readSheetList(s *ooxml.Scanner, linkByID map[string]ooxml.Link) {
	for sheet := range s.Children() {
		name, state := unescape(sheet.Attribute("name")), sheet.Attribute("state")
		link, ok := linkByID[sheet.Attribute("id")]
		switch {
		case !ok && state != "veryHidden": // Excel lists old macro modules so, with no part
			s.Fail(ooxml.Damaged("the sheet " + name + " is missing"))
		case len(c.sheets) == maxSheets:
			s.Fail(errTooManySheets)
		case link.Kind == "worksheet":
			c.sheets = append(c.sheets, sheetEntry{name: name, part: link.Part, hidden: state != "" && state != "visible"})
		}
	}
}

func readCreator(archive *ooxml.Archive) (creator string) {
	// Damage to the properties costs no figure.
	_ = archive.Scan(propertiesPart, func(s *ooxml.Scanner) {
		for element := range s.Children() {
			if element.Name() == "creator" {
				creator = s.Text()
			}
		}
	})
	return creator
}
