package serve

import (
	"bytes"
	"context"
	"embed"
	"errors"
	"html/template"
	"io/fs"
	"net/http"
	"net/url"
	"path"
	"strings"
	"sync"

	"sarcheck/internal/application"
	"sarcheck/internal/report"
	"sarcheck/internal/report/page"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review/store"
)

var (
	//go:embed assets templates
	files     embed.FS
	templates = sync.OnceValue(func() *template.Template {
		return template.Must(template.New("").Funcs(template.FuncMap{"count": report.Count, "line": wording.Line, "fccIDs": someFCCIDs}).ParseFS(files, "templates/*.html"))
	})
)

func someFCCIDs(ids []string) string {
	const most = 3
	if len(ids) > most {
		return report.Count(len(ids), "FCC ID")
	}
	return "FCC ID " + wording.Line(strings.Join(ids, ", "))
}

// assetTypes do not come from package mime, which on Windows asks a registry that may call a script plain text.
var assetTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}

// getAsset serves the report's scripts as if they lay beside the server's own.
func getAsset(w http.ResponseWriter, r *http.Request) error {
	name := r.PathValue("name")
	mediaType := assetTypes[path.Ext(name)]
	if name == "report.css" {
		return send(w, mediaType, []byte(page.Style()))
	}
	for _, source := range []fs.FS{files, page.Files} {
		if content, err := fs.ReadFile(source, "assets/"+name); err == nil && mediaType != "" {
			return send(w, mediaType, content)
		}
	}
	return refusal{http.StatusNotFound, errors.New("there is no such file")}
}

// view is one of the ways to look at a round.
type view string

const (
	findingsView   view = "findings"
	comparisonView view = "comparison"
	recordView     view = "record"
)

// These are in the address of a case that has just been imported, or whose files have been dropped again.
const handedOver, droppedAgain = "handed-over", "dropped-again"

// layout is what the page's template takes. It shows a case, or else the start page.
type layout struct {
	Version   string
	MostBytes int64
	// Database is the store's path, and is empty if it is in memory.
	Database string
	Problem  string
	Cases    []store.Summary
	Case     *caseView
}

type caseView struct {
	store.Case
	View     view
	Versions []drop
	Shown    drop
	// Answered is what the round shown is compared with, and Reply the round whose comparison is offered. Each may be nil.
	Answered, Reply              *drop
	IsHandedOver, IsDroppedAgain bool
	// Carried counts the papers that a reply has from the version that it answers.
	Carried  int
	Findings template.HTML
}

// Stem starts the names of downloads.
func (v *caseView) Stem() string {
	stem := wording.Line(v.Title)
	if !strings.Contains(path.Ext(stem), " ") {
		stem = strings.TrimSuffix(stem, path.Ext(stem))
	}
	if v.Answered != nil {
		stem += " " + strings.ToLower(v.Shown.Name())
	}
	return stem
}

// getPage falls back on the start page, with the reason, for a case that cannot be shown.
func (s *Server) getPage(w http.ResponseWriter, r *http.Request) (err error) {
	l, status := layout{Version: s.Reporting.Version, MostBytes: s.mostBytes, Database: s.Cases.Path()}, http.StatusOK
	if query := r.URL.Query(); query.Has("case") {
		if l.Case, err = s.caseViewOf(r.Context(), query); err != nil {
			l.Case, l.Problem, status = nil, wording.Sentence(err.Error()), statusOf(err)
		}
	}
	if l.Case == nil {
		if l.Cases, err = s.Cases.List(""); err != nil {
			return err
		}
	}
	w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
	return render(w, status, "layout", l)
}

func render[View layout | *caseView | []store.Summary](w http.ResponseWriter, status int, name string, shown View) error {
	var markup bytes.Buffer
	if err := templates().ExecuteTemplate(&markup, name, shown); err != nil {
		return err
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = markup.WriteTo(w) // a failure means that the client has gone
	return nil
}

func newCaseView(d drop, against string) *caseView {
	v := &caseView{Case: d.Case, View: findingsView, Shown: d}
	for _, round := range d.Case.Review.Rounds {
		v.Versions = append(v.Versions, drop{round, d.Case})
	}
	if answered, err := d.answered(against); err == nil {
		v.Answered, v.Reply = &answered, &d
	} else if len(v.Versions) > 1 {
		v.Reply = &v.Versions[len(v.Versions)-1]
	}
	return v
}

func (s *Server) caseViewOf(ctx context.Context, query url.Values) (*caseView, error) {
	c, err := s.Cases.Case(query.Get("case"))
	if err != nil {
		return nil, err
	}
	d, err := roundOf(c, query.Get("round"))
	if err != nil {
		return nil, err
	}
	v := newCaseView(d, query.Get("against"))
	v.IsHandedOver, v.IsDroppedAgain = query.Has(handedOver), query.Has(droppedAgain)
	if wanted := view(query.Get("view")); wanted == recordView || wanted == comparisonView && v.Answered != nil {
		v.View = wanted
		return v, nil
	}
	j, err := s.judgeDrop(ctx, d)
	if err != nil {
		return nil, err
	}
	v.Carried = j.carried
	v.Findings, err = deskOf(d, j).Body(j.reporting, j.feed)
	return v, err
}

// getUpdate gives a page that shows the findings the parts that an edit can change.
func (s *Server) getUpdate(w http.ResponseWriter, r *http.Request, d drop) error {
	j, err := s.judgeDrop(r.Context(), d)
	if err != nil {
		return err
	}
	v := newCaseView(d, "")
	if v.Findings, err = deskOf(d, j).Update(j.reporting, j.feed, r.URL.Query().Get("open")); err != nil {
		return err
	}
	return render(w, http.StatusOK, "update", v)
}

func deskOf(d drop, j *judged) page.Desk {
	address := "drops/" + d.ID() + "/"
	return page.Desk{
		Papers:   j.judgedPapers(),
		Download: func(name string) string { return address + name },
		Pictures: func(p *application.Paper) string {
			if !j.hasPictures(d, p) {
				return ""
			}
			return address + "papers/" + p.SHA256 + "/"
		},
	}
}
