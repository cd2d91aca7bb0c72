package serve

import (
	"bytes"
	"embed"
	"encoding/json"
	"errors"
	"html/template"
	"net/http"
	"path"
	"sync"

	"sarcheck/internal/report/formats"
	"sarcheck/internal/report/wording"
)

var (
	//go:embed assets
	assets embed.FS
	//go:embed desk.html
	pageSource   string
	pageTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(pageSource)) })
)

func (s *Server) getPage(w http.ResponseWriter, _ *http.Request) error {
	var page bytes.Buffer
	err := pageTemplate().Execute(&page, struct {
		Version   string
		MostBytes int64
	}{s.reporting.Version, s.mostBytes})
	if err != nil {
		return err
	}
	w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
	return send(w, "text/html; charset=utf-8", page.Bytes())
}

// event is one line of the answer to a drop. The last has Drop or Error.
type event struct {
	Done  int    `json:"done"`
	Total int    `json:"total"`
	Drop  *drop  `json:"drop,omitempty"`
	Error string `json:"error,omitempty"`
}

// postDrop audits the files and tells of its progress. The audit ends if the client goes.
func (s *Server) postDrop(w http.ResponseWriter, r *http.Request) error {
	uploads, err := s.receive(w, r)
	var first *drop
	if id := r.URL.Query().Get("against"); id != "" && err == nil {
		first, err = s.drops.find(id)
	}
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/x-ndjson")
	tell := func(e event) {
		if json.NewEncoder(w).Encode(e) == nil {
			_ = http.NewResponseController(w).Flush()
		}
	}
	d, err := s.newDrop(r.Context(), uploads, first, func(done, total int) { tell(event{Done: done, Total: total}) })
	if err != nil {
		tell(event{Error: wording.Sentence(err.Error())})
		return nil
	}
	s.drops.add(d)
	tell(event{Drop: d})
	return nil
}

func (s *Server) getDrop(w http.ResponseWriter, r *http.Request) error {
	d, err := s.drops.find(r.PathValue("id"))
	if err != nil {
		return err
	}
	description, err := json.Marshal(d)
	if err != nil {
		return err
	}
	return send(w, "application/json", description)
}

func (s *Server) deleteDrop(w http.ResponseWriter, r *http.Request) error {
	s.drops.remove(r.PathValue("id"))
	w.WriteHeader(http.StatusNoContent)
	return nil
}

func (s *Server) getReport(w http.ResponseWriter, r *http.Request) error {
	d, err := s.drops.find(r.PathValue("id"))
	if err != nil {
		return err
	}
	content := d.reports[r.PathValue("name")]
	if content == nil {
		return refusal{http.StatusNotFound, errors.New("there is no such report")}
	}
	format, _ := formats.Find(path.Ext(r.PathValue("name")))
	return send(w, format.MediaType, content.Bytes())
}
