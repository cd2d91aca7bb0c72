package serve

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"sarcheck/internal/report"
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
	if r.PostForm.Has("was") {
		if err := refuseOverwriting(d.Case.Review, edits[0], r.PostForm.Get("was")); err != nil {
			return err
		}
	}
	_, err = s.Cases.Edit(d.Case.ID, edits...)
	return done(w, err)
}

// refuseOverwriting keeps one tab from replacing, unseen, the words that another has saved since it began to edit them.
func refuseOverwriting(r *review.Review, edit review.Edit, was string) error {
	file, saved := r.File(edit.Subject.SHA256), ""
	switch {
	case edit.Op == review.Reword:
		saved = file.Choice(edit.Subject.Topic).Text
	case edit.Op == review.SetHeading && file.Heading != nil:
		saved = file.Heading.Value
	}
	if saved == "" || sameWords(saved, was) || sameWords(saved, edit.Text) {
		return nil
	}
	return refusal{http.StatusConflict, fmt.Errorf("meanwhile this was reworded in another tab, to “%s”", saved)}
}

func sameWords(a, b string) bool {
	words := func(text string) string { return strings.Join(strings.Fields(report.Printable(text)), " ") }
	return words(a) == words(b)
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
