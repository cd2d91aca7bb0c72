package serve

import (
	"bytes"
	"cmp"
	"context"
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
	if _, err := s.run(r.Context(), batch.FromUploads(uploads), []report.Writer{format.Start(&content, s.reporting)}, nil); err != nil {
		return err
	}
	return send(w, format.MediaType, content.Bytes())
}

// run audits the inputs and completes the reports. If observe is not nil, it sees each outcome.
func (s *Server) run(ctx context.Context, inputs []batch.Input, writers report.Writers, observe func(batch.Outcome)) (*report.Summary, error) {
	defer writers.Discard()
	summary, err := batch.Run(ctx, inputs, s.auditing, func(outcome batch.Outcome) error {
		if observe != nil {
			observe(outcome)
		}
		if outcome.Result == nil {
			return nil
		}
		return writers.Add(outcome.Result)
	})
	switch {
	case err != nil:
		return nil, err
	case summary.Files == 0:
		return nil, refusal{http.StatusUnprocessableEntity, batch.NoFiling("these files", summary)}
	}
	return summary, writers.Close(summary)
}
