package ingest

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/paper"
)

// ReadPaper interprets any document of an application. Its name, with the folder that it lies in,
// tells its kind where its content does not.
func ReadPaper(book *grid.Book, name string, options Options) (*filing.Paper, error) {
	document := paper.Survey(book)
	p := &filing.Paper{
		FCCID: document.FCCID, FCCIDPlace: document.FCCIDPlace, Modules: document.CitedIDs,
		HasText: slices.ContainsFunc(book.Sheets, func(s *grid.Sheet) bool { return s.Len() > 0 }),
	}
	p.Kind, p.KindIsKnown = document.Kind(name)
	if evidence := document.Evidence(p.Kind); evidence != paper.NoEvidence {
		f, err := readFiling(book, document, options)
		if err != nil {
			return nil, err
		}
		if evidence == paper.Evaluates || paper.HasRadioFigures(f, p.Kind) {
			p.Filing = f
		}
	}
	if p.Filing != nil && (p.Kind == filing.OtherKind || p.Kind == filing.TuneUpPaper) {
		p.Kind, p.KindIsKnown = filing.ExposureReport, true
	}
	document.ReadClaims(p)
	return p, nil
}

// ReadAs gives a paper the kind that the reviewer says it is, and reads its claims again. The book may be nil.
func ReadAs(p *filing.Paper, book *grid.Book, kind filing.PaperKind) {
	if kind != p.Kind && book != nil {
		p.Kind, p.Transmitters, p.Claims, p.Conditions = kind, nil, nil, nil
		paper.Survey(book).ReadClaims(p)
	}
	p.Kind, p.KindIsKnown = kind, true
}

// KindOfName is the kind of paper that a file's name, or else its folder's, suggests.
func KindOfName(name string) (kind filing.PaperKind, known bool) { return paper.KindOfName(name) }
