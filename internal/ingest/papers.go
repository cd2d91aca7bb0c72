package ingest

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// ReadPaper interprets any document of an application. Its name, with the folders that it lies in,
// tells its kind where its content does not.
func ReadPaper(book *grid.Book, name string, options Options) (*filing.Paper, error) {
	f, err := Read(book, options)
	if err != nil {
		return nil, err
	}
	p := &filing.Paper{FCCID: f.FCCID, HasText: slices.ContainsFunc(book.Sheets, func(s *grid.Sheet) bool { return s.Len() > 0 })}
	if len(f.Evaluations)+len(f.Unsupported) > 0 || f.ShowsSigns() {
		p.Kind, p.Filing = filing.ExposureReport, f
	}
	return p, nil
}
