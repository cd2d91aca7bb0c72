package serve

import (
	"encoding/json"
	"errors"
	"net/http"

	"sarcheck/internal/review"
)

// postEdit saves what one form asks for, all of it or nothing. Its answer comes once that is on the disk.
func (s *Server) postEdit(w http.ResponseWriter, r *http.Request, d drop) error {
	if err := r.ParseForm(); err != nil {
		return refusal{http.StatusBadRequest, err}
	}
	edits, err := form{r.PostForm}.edits()
	if err != nil {
		return refusal{http.StatusUnprocessableEntity, err}
	}
	_, err = s.Cases.Edit(d.Case.ID, edits...)
	return done(w, err)
}

// postFormerChoices takes the browser's stored items, by name, into the review.
func (s *Server) postFormerChoices(w http.ResponseWriter, r *http.Request, d drop) error {
	// A browser stores about half as much.
	const mostStored = 20 << 20
	var items map[string]string
	if err := json.NewDecoder(http.MaxBytesReader(w, r.Body, mostStored)).Decode(&items); err != nil {
		return refusal{http.StatusBadRequest, errors.New("the browser's stored choices could not be read")}
	}
	j, err := s.judgeDrop(r.Context(), d)
	if err != nil {
		return err
	}
	var edits []review.Edit
	for _, l := range j.letters() {
		taken, _ := l.TakeOver(d.Case.Review, items)
		edits = append(edits, taken...)
	}
	if len(edits) > 0 {
		_, err = s.Cases.Edit(d.Case.ID, edits...)
	}
	return done(w, err)
}
