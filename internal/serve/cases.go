package serve

import (
	"net/http"
	"strconv"
	"strings"
)

func (s *Server) getCases(w http.ResponseWriter, r *http.Request) error {
	cases, err := s.Cases.List(r.URL.Query().Get("search"))
	if err != nil {
		return err
	}
	return render(w, http.StatusOK, "cases", cases)
}

// getRevision lets a page learn of edits that were made elsewhere.
func (s *Server) getRevision(w http.ResponseWriter, r *http.Request) error {
	caseID, _, _ := strings.Cut(r.PathValue("id"), ".")
	summary, err := s.Cases.Summary(caseID)
	if err != nil {
		return err
	}
	return send(w, "text/plain", strconv.AppendInt(nil, summary.Revision, 10))
}

func (s *Server) getExport(w http.ResponseWriter, r *http.Request) error {
	exported, err := s.Cases.Export(r.PathValue("id"))
	if err != nil {
		return err
	}
	return send(w, "application/octet-stream", exported)
}

func (s *Server) getReview(w http.ResponseWriter, r *http.Request) error {
	c, err := s.Cases.Case(r.PathValue("id"))
	if err != nil {
		return err
	}
	content, err := c.Review.JSON()
	if err != nil {
		return err
	}
	return send(w, "application/json", content)
}

func (s *Server) settingClosed(closed bool) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		_, err := s.Cases.SetClosed(r.PathValue("id"), closed)
		return done(w, err)
	}
}

func (s *Server) deleteCase(w http.ResponseWriter, r *http.Request) error {
	defer s.forget(r.PathValue("id") + ".")
	return done(w, s.Cases.Delete(r.PathValue("id")))
}
