package serve

import (
	"archive/zip"
	"bytes"
	"errors"
	"net/http"
	"os"

	"sarcheck/internal/report/annotate"
)

const markedUpName = "marked-up.zip"

// markedUp packs the marked-up copies. Where there are none it says why, and gives no empty archive.
func (j *judged) markedUp() ([]byte, error) {
	folder, err := os.MkdirTemp("", "sarcheck-marked-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	plan := annotate.Plan{Folder: folder, Jobs: j.auditing.Jobs, Review: j.reporting.Review}
	for _, p := range j.judgedPapers() {
		if p.SHA256 != "" {
			plan.Inputs = append(plan.Inputs, p.Path)
		}
	}
	copies, err := annotate.Open(plan)
	if err != nil {
		return nil, err
	}
	if err := j.write(copies); err != nil {
		return nil, err
	}
	if made, err := os.ReadDir(folder); err == nil && len(made) == 0 {
		return nil, refusal{http.StatusUnprocessableEntity, errors.New("there is nothing to mark up: no paper that could be opened has a comment in the letter")}
	}
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	if err := archive.AddFS(os.DirFS(folder)); err != nil {
		return nil, err
	}
	err = archive.Close()
	return packed.Bytes(), err
}
