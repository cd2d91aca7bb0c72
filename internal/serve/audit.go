package serve

import (
	"bytes"
	"cmp"
	"fmt"
	"net/http"
	"strings"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/formats"
)

// postAudit answers with one report, and keeps nothing.
func (s *Server) postAudit(w http.ResponseWriter, r *http.Request) error {
	name := cmp.Or(r.URL.Query().Get("format"), "html")
	format, ok := formats.Find(name)
	if !ok {
		return refusal{http.StatusBadRequest, fmt.Errorf("unknown format %q; choose from %s", name, strings.Join(formats.Names(), ", "))}
	}
	uploads, err := s.receive(w, r)
	if err != nil {
		return err
	}
	var content bytes.Buffer
	writers := report.Writers{format.Start(&content, s.Reporting)}
	defer writers.Discard()
	summary, err := batch.Run(r.Context(), batch.FromUploads(uploads), s.Auditing, func(outcome batch.Outcome) error { return outcome.Report(writers) })
	if err != nil {
		return err
	}
	if err := cmp.Or(refuseEmpty(summary), writers.Close(summary)); err != nil {
		return err
	}
	return send(w, format.MediaType, content.Bytes())
}

func refuseEmpty(summary *report.Summary) error {
	if summary.IsEmpty() {
		return refusal{http.StatusUnprocessableEntity, batch.NoFiling("these files", summary)}
	}
	return nil
}
