package page

import (
	"crypto/sha256"
	"encoding/hex"
	"html/template"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// Desk is what the page needs for a review to be done on it.
type Desk struct {
	// Papers are all of the batch, as they were judged.
	Papers []*application.Paper
	// Pictures gives the address to which a page's number is added for its picture, or "" for a paper that has none.
	Pictures func(*application.Paper) string
	// Download gives the address of a file that is made from the batch, such as "letter.docx".
	Download func(name string) string

	// only is the id of the one subject to render, unless it is nil.
	only   *string
	byPath map[string]*application.Paper
}

// Batch gives a writer its applications and filings, and returns their summary.
type Batch func(report.Writer) (*report.Summary, error)

// Body renders the list and every subject, for a page that has Style and the scripts in Files.
func (d Desk) Body(options report.Options, write Batch) (template.HTML, error) {
	return d.render("report", options, write)
}

// Update renders the parts that an edit can change, each under the id that it has in the body, with the one subject that is open.
func (d Desk) Update(options report.Options, write Batch, open string) (template.HTML, error) {
	d.only = &open
	return d.render("update", options, write)
}

// deskWriter leaves the closing to render.
type deskWriter struct{ *writer }

func (deskWriter) Close(*report.Summary) error { return nil }

func (d *Desk) render(name string, options report.Options, write Batch) (template.HTML, error) {
	d.byPath = map[string]*application.Paper{}
	for _, p := range d.Papers {
		d.byPath[p.Path] = p
	}
	w := newWriter(nil, options)
	w.desk = d
	summary, err := write(deskWriter{w})
	if err != nil {
		return "", err
	}
	return markupOf(name, w.batchOf(summary))
}

func (d *Desk) wants(id string) bool { return d == nil || d.only == nil || *d.only == id }

// paperOf gives the paper of a filing that is part of no application.
func (d *Desk) paperOf(result *audit.Result) *application.Paper {
	if d != nil && d.byPath[result.Path] != nil {
		return d.byPath[result.Path]
	}
	return &application.Paper{Path: result.Path, SHA256: result.SHA256, Book: result.Book, Result: result}
}

// FCCIDs are those to which a paper can be moved.
func (d *Desk) FCCIDs() []string {
	var ids []string
	for _, p := range d.Papers {
		if p.FCCID != "" {
			ids = append(ids, wording.Line(p.FCCID))
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// digest makes a name fit for an anchor.
func digest(name string) string {
	sum := sha256.Sum256([]byte(name))
	return hex.EncodeToString(sum[:5])
}
