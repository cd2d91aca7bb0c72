package report

import (
	"archive/zip"
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"sarcheck/internal/grid"
)

// The sheets by which sarcheck's workbooks are known.
const (
	FilingsSheet  = "Filings"
	FindingsSheet = "Findings"
	RowsSheet     = "Rows"
	// ListingSheet is added to a marked-up copy, with a number if the name is taken.
	ListingSheet = Creator
)

// workbookFacts are what a workbook's small parts say of it.
type workbookFacts struct {
	Creator    string `xml:"creator"`
	Identifier string `xml:"identifier"`
	Sheets     []struct {
		Name string `xml:"name,attr"`
	} `xml:"sheets>sheet"`
}

func factsOf(archive *zip.Reader) workbookFacts {
	const largestPart = 1 << 20
	var facts workbookFacts
	for _, name := range []string{"docProps/core.xml", "xl/workbook.xml"} {
		if part, err := archive.Open(name); err == nil {
			_ = xml.NewDecoder(io.LimitReader(part, largestPart)).Decode(&facts) // a damaged part says nothing
			part.Close()
		}
	}
	return facts
}

// isOwnUnsealed knows the XLSX report, even once a reviewer has worked in it,
// and an untouched copy from before copies were sealed.
func isOwnUnsealed(archive *zip.Reader) bool {
	facts := factsOf(archive)
	if !strings.Contains(facts.Creator, Creator) || facts.Identifier == SealLabel {
		return false
	}
	isReport := false
	for _, sheet := range facts.Sheets {
		if strings.HasPrefix(sheet.Name, ListingSheet) {
			return !slices.ContainsFunc(archive.File, wasSavedAgain)
		}
		isReport = isReport || slices.Contains([]string{FilingsSheet, FindingsSheet, RowsSheet}, sheet.Name)
	}
	return isReport && facts.Creator == Creator
}

// wasSavedAgain goes by the date of a part: excelize gives none, and spreadsheet programs do.
func wasSavedAgain(part *zip.File) bool {
	const sizesFollow = 0x8 // the flag of a part that was streamed, as excelize does
	return part.Modified.Year() >= 1980 || part.Flags&sizesFollow == 0
}

// EmptyListings keeps the findings listed in an edited copy from being audited as the lab's own words.
func EmptyListings(book *grid.Book) {
	for i, sheet := range book.Sheets {
		if strings.HasPrefix(sheet.Name, ListingSheet) && hasOwnWords(sheet) {
			book.Sheets[i] = &grid.Sheet{Name: sheet.Name}
		}
	}
}
