package serve

import (
	"bytes"
	"errors"
	"net/http"
	"path"
	"strings"

	"sarcheck/internal/compare"
	"sarcheck/internal/report/comments"
	"sarcheck/internal/report/formats"
	"sarcheck/internal/report/word"
)

var errNoReport = refusal{http.StatusNotFound, errors.New("there is no such report")}

// getDownload makes a file when it is asked for, so that it follows the review as it then stands.
func (s *Server) getDownload(w http.ResponseWriter, r *http.Request, d drop) error {
	j, err := s.judgeDrop(r.Context(), d)
	if err != nil {
		return err
	}
	name := r.PathValue("name")
	format, isFormat := formats.Find(path.Ext(name))
	var content []byte
	switch stem := strings.TrimSuffix(name, path.Ext(name)); {
	case name == markedUpName:
		format.MediaType = "application/zip"
		content, err = j.markedUp()
	case name == "record.html":
		format, _ = formats.Find("record")
		content, err = j.report(format)
	case stem == "report" && isFormat:
		content, err = j.report(format)
	case stem == "letter":
		content, err = j.letter(r.URL.Query().Get("subject"), format)
	case stem == "comparison":
		content, err = s.comparison(r, d, format)
	default:
		err = errNoReport
	}
	if err != nil {
		return err
	}
	return send(w, format.MediaType, content)
}

// letter writes the one whose subject is the file with a hash.
func (j *judged) letter(sha256 string, format formats.Format) ([]byte, error) {
	for _, l := range j.letters() {
		switch {
		case l.Subject.SHA256 != sha256:
		case format.Name == "docx":
			return word.Letter(l)
		case format.Name == "markdown":
			return comments.Markdown(l), nil
		}
	}
	return nil, errNoReport
}

// comparison sets a reply against the round that it answers, or against the one that the request names.
func (s *Server) comparison(r *http.Request, d drop, format formats.Format) ([]byte, error) {
	answered, err := d.answered(r.URL.Query().Get("against"))
	write := compare.Writers[format.Name]
	if err != nil || write == nil {
		return nil, errNoReport
	}
	earlier, err := s.judgeDrop(r.Context(), answered)
	if err != nil {
		return nil, err
	}
	reply, err := s.judgeSent(r.Context(), d)
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	err = write(&content, compare.Sides(earlier.side(), reply.side()), reply.reporting)
	return content.Bytes(), err
}

func (j *judged) side() compare.Side {
	side := compare.Side{Options: j.auditing}
	for _, outcome := range j.outcomes {
		side.Add(outcome)
	}
	return side
}
