package serve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"sarcheck/internal/batch"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
	"sarcheck/internal/review/store"
)

// description is a drop as JSON has it.
type description struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	// Against is the title of the drop that this one is a reply to, if it is one.
	Against string `json:"against,omitempty"`
	// Address is that of the page to show for it.
	Address string `json:"address"`
}

func (d drop) description() *description {
	described := &description{ID: d.ID(), Title: d.Title(), Address: d.Address()}
	if answered, err := d.answered(""); err == nil {
		described.Against, described.Address = answered.Title(), d.Address()+"&view="+string(comparisonView)
	}
	return described
}

// event is one line of the answer to a drop. The last has Drop or Error.
type event struct {
	Done  int          `json:"done"`
	Total int          `json:"total"`
	Drop  *description `json:"drop,omitempty"`
	Error string       `json:"error,omitempty"`
}

// postDrop audits the files, tells of its progress, and keeps them as a case or as a reply in one. The audit ends if the client goes.
// With "resume", files that a case already has lead to that case.
func (s *Server) postDrop(w http.ResponseWriter, r *http.Request) error {
	uploads, err := s.receive(w, r)
	var answered *drop
	if id := r.URL.Query().Get("against"); id != "" && err == nil {
		answered = new(drop)
		*answered, err = s.findDrop(id)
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
	var taken *description
	if slices.ContainsFunc(uploads, func(upload batch.Upload) bool { return review.IsCase(upload.Content) }) {
		taken, err = s.takeExport(r.Context(), uploads)
	} else if r.URL.Query().Has("resume") {
		taken, err = s.dropWith(uploads)
	}
	if taken == nil && err == nil {
		taken, err = s.takeFiles(r.Context(), uploads, answered, func(done, total int) { tell(event{Done: done, Total: total}) })
	}
	if err != nil {
		tell(event{Error: wording.Sentence(err.Error())})
	} else {
		tell(event{Drop: taken})
	}
	return nil
}

// dropWith returns the drop that has just these bytes, under whatever names, or nil.
func (s *Server) dropWith(uploads []batch.Upload) (*description, error) {
	hashes := make([]string, len(uploads))
	for i, upload := range uploads {
		hashes[i] = review.Hash(upload.Content)
	}
	slices.Sort(hashes)
	cases, err := s.Cases.List("")
	for _, summary := range cases {
		c, err := s.Cases.Case(summary.ID)
		if err != nil {
			continue // a case that cannot be opened must not stop a new one
		}
		for _, round := range c.Review.Rounds {
			if d := (drop{round, c}); slices.Equal(d.hashes(), hashes) {
				known := d.description()
				known.Address = d.Address() + "&" + droppedAgain
				return known, nil
			}
		}
	}
	return nil, err
}

// takeFiles starts a case, or adds a reply to a drop that is not nil. Files with nothing to review in them are not kept.
func (s *Server) takeFiles(ctx context.Context, uploads []batch.Upload, answered *drop, tell func(done, total int)) (*description, error) {
	read, err := s.read(ctx, uploads, tell)
	if err != nil {
		return nil, err
	}
	j, err := s.judge(read, nil)
	if err != nil {
		return nil, err
	}
	// A reply may be only the paper that was asked for, such as a corrected manual.
	isReadReply := answered != nil && slices.ContainsFunc(read.papers, (*batch.Paper).IsRead)
	if err := refuseEmpty(j.summary); err != nil && !isReadReply {
		return nil, err
	}
	files, names := make([]store.File, len(uploads)), make([]string, len(uploads))
	for i, upload := range uploads {
		files[i], names[i] = store.File(upload), upload.Name
	}
	var c store.Case
	if answered == nil {
		c, err = s.Cases.Create(j.title(names), files)
	} else {
		c, err = s.Cases.AddRound(answered.Case.ID, answered.Number, files)
	}
	if err != nil {
		return nil, err
	}
	d, err := roundOf(c, "")
	if err != nil {
		return nil, err
	}
	s.readings.put(d.ID()+"/", read)
	_, err = s.judgeDrop(ctx, d)
	return d.description(), err
}

// title is the FCC ID of an application that came as loose files, which has no folder to name it.
func (j *judged) title(names []string) string {
	if a := j.outcomes[0].Application; a != nil && a.Folder == "" && len(a.Papers) == len(j.outcomes) {
		return "FCC ID " + wording.Line(a.FCCID)
	}
	return titleOf(names)
}

func (s *Server) takeExport(ctx context.Context, uploads []batch.Upload) (*description, error) {
	if len(uploads) > 1 {
		return nil, errors.New("an exported case is among these files; drop it by itself, or leave it out")
	}
	c, err := s.Cases.Import(uploads[0].Content)
	if err != nil {
		return nil, fmt.Errorf("cannot open %s: %w", uploads[0].Name, err)
	}
	d, err := roundOf(c, "")
	if err != nil {
		return nil, err
	}
	taken := d.description()
	taken.Address = d.Address() + "&" + handedOver
	// The list of cases has its state from this.
	_, err = s.judgeDrop(ctx, d)
	return taken, err
}

func (s *Server) getDrop(w http.ResponseWriter, _ *http.Request, d drop) error {
	described, err := json.Marshal(d.description())
	if err != nil {
		return err
	}
	return send(w, "application/json", described)
}

// deleteDrop removes a reply, or a case that has none, and closes any other.
func (s *Server) deleteDrop(w http.ResponseWriter, r *http.Request) error {
	d, err := s.findDrop(r.PathValue("id"))
	switch {
	case statusOf(err) == http.StatusNotFound:
		return done(w, nil)
	case err != nil:
		return err
	case len(d.Case.Review.Rounds) == 1:
		err = s.Cases.Delete(d.Case.ID)
	case d.Against == 0:
		// The replies are compared with these files, so the case is closed and keeps them.
		_, err = s.Cases.SetClosed(d.Case.ID, true)
	default:
		_, err = s.Cases.RemoveRound(d.Case.ID, d.Number)
	}
	s.forget(d.ID() + "/")
	return done(w, err)
}
