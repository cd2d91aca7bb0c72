package serve

import (
	"archive/zip"
	"bytes"
	"net/http"
	"os"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/annotate"
)

const markedUpName = "marked-up.zip"

// getMarkedUp makes the copies only when they are asked for, since they cost more than the audit.
func (s *Server) getMarkedUp(w http.ResponseWriter, r *http.Request) error {
	d, err := s.drops.find(r.PathValue("id"))
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "sarcheck-marked-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	inputs := batch.FromUploads(d.uploads)
	copies, err := annotate.Open(annotate.Plan{Folder: folder, Inputs: batch.PathsRead(inputs), Jobs: s.auditing.Jobs})
	if err != nil {
		return err
	}
	if _, err := s.run(r.Context(), inputs, report.Writers{copies}, nil); err != nil {
		return err
	}
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	if err := archive.AddFS(os.DirFS(folder)); err != nil {
		return err
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return send(w, "application/zip", packed.Bytes())
}
