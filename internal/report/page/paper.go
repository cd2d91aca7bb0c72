package page

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// paper is one file as the page shows it.
type paper struct {
	*application.Paper
	ID, Name, Folder string
	// Application is the FCC ID of the one that it is part of, or empty.
	Application string
	// NotRead says why it gave no text, and Remark what else there is to say of it.
	NotRead, Remark string
	// Subject is that of an edit to the paper. It is empty in a saved report, and for a file that was not opened.
	Subject string
	// Pictures is the address of its pages on a desk.
	Pictures string
	// Cells is empty if they are not shown.
	Cells excerpt
	rowList

	onDesk bool
	// judged is its result with the application's findings that lie in it, which across gives in full. A copy has none.
	judged  *audit.Result
	across  map[*audit.Finding]*application.Finding
	adopted []*audit.Finding
	entries []review.Entry
	// supplied are the inputs that its application takes from other papers.
	supplied map[rowInput]*link
	// linked are the places that links lead to, the most wanted first.
	linked []grid.Place
	// crops and pages are the pictures that the page shows of it.
	crops, pages []*crop
	// subjects names the parts of judged.
	subjects func() review.Subjects
}

func (w *writer) paperOf(id string, source *application.Paper) *paper {
	p := &paper{Paper: source, ID: id, onDesk: w.desk != nil, supplied: map[rowInput]*link{}}
	p.Folder, p.Name = wording.Path(source.Path)
	if p.onDesk && source.SHA256 != "" {
		p.Subject, p.Pictures = review.OfFile(source.SHA256, source.Path).String(), w.desk.Pictures(source)
	}
	return p
}

func (w *writer) skippedPaper(file report.SkippedFile) *paper {
	source := &application.Paper{Path: file.Path}
	if w.desk != nil {
		source = cmp.Or(w.desk.byPath[file.Path], source)
	}
	p := w.paperOf("skipped-"+digest(file.Path), source)
	p.Remark = wording.Sentence(string(file.Reason)) + " " + wording.Sentence(file.Advice)
	return p
}

func (p *paper) join(app *application.Application) {
	p.Application = wording.Line(app.FCCID)
	p.Folder = strings.TrimPrefix(p.Folder, wording.Line(app.Folder)+"/")
	switch {
	case p.CopyOf != nil:
		p.Remark = "The same file as " + wording.Line(p.CopyOf.Name()) + "."
	case !p.IsRead():
		p.NotRead = wording.Sentence(cmp.Or(p.Unread, string(report.NotRead)))
	}
}

// takeFindings has the letter's paper, whose last findings are the application's that lie in it.
func (p *paper) takeFindings(judged letter.Paper, app *application.Application, r *review.Review) {
	p.judged, p.entries, p.adopted = judged.Result, judged.Entries, r.File(p.SHA256).Adopted(judged.Result)
	p.subjects = sync.OnceValue(func() review.Subjects { return review.SubjectsOf(p.judged) })
	if app == nil {
		return
	}
	p.across = map[*audit.Finding]*application.Finding{}
	last := len(p.judged.Findings)
	for i := range slices.Backward(app.Findings) {
		if f := &app.Findings[i]; f.Paper == p.Paper {
			last--
			p.across[&p.judged.Findings[last]] = f
		}
	}
}

// Pages counts those of a PDF, and is 0 for any other file.
func (p *paper) Pages() int {
	if !p.isPDF() || len(p.Book.Sheets) == 0 {
		return 0
	}
	return len(p.Book.Sheets[0].PageStarts)
}

func (p *paper) isPDF() bool { return p.Book != nil && p.Book.Format == grid.PDF }

// CanOpen reports whether the viewer has something to show of the paper as a whole.
func (p *paper) CanOpen() bool { return p.Pictures != "" || !p.isPDF() && len(p.Cells.Sheets) > 0 }

var kindTitles = map[filing.PaperKind]string{
	filing.ExposureReport: "RF exposure report", filing.SARReport: "SAR report", filing.TestReport: "Test report", filing.Grant: "Grant",
	filing.AntennaSheet: "Antenna sheet", filing.Manual: "Manual", filing.TuneUpPaper: "Tune-up procedure", filing.OtherKind: "Other",
}

// link leads to a figure in a paper.
type link struct {
	Text  string
	Paper *paper
	place grid.Place
	// Page is 0 but in a PDF.
	Page  int
	boxes []grid.Box
}

// linkTo has the name of the figure's place as its text. It is nil for no place.
func (p *paper) linkTo(figure report.Figure) *link {
	if !figure.Place.Known() {
		return nil
	}
	l := &link{Text: wording.Place(&audit.Result{Book: p.Book}, figure.Place), Paper: p, place: figure.Place, boxes: joinedByLine(figure.Boxes(p.Book))}
	if len(l.boxes) > 0 {
		l.Page = int(l.boxes[0].Page)
	} else if p.isPDF() {
		l.Page = p.Book.Page(figure.Place)
	}
	p.linked = append(p.linked, figure.Place)
	return l
}

// Cell is the anchor of the figure's cell, or empty if the page does not show it.
func (l *link) Cell() string { return l.Paper.Cells.anchors[l.place] }

// Opens reports whether the viewer has something to show for the link.
func (l *link) Opens() bool {
	return l.Cell() != "" || l.Paper.Pictures != "" || slices.ContainsFunc(l.Paper.Drawn(), func(c *crop) bool { return c.Page() == l.Page })
}

// Boxes are as viewer.js takes them.
func (l *link) Boxes() string {
	var boxes []string
	for _, box := range l.boxes {
		if r := around(box); int(box.Page) == l.Page {
			boxes = append(boxes, fmt.Sprintf("%.1f %.1f %.1f %.1f", r.X, r.Y, r.Width, r.Height))
		}
	}
	return strings.Join(boxes, ",")
}

// Saying is the link with another text.
func (l link) Saying(text string) *link {
	l.Text = text
	return &l
}
