package serve

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/review"
	"sarcheck/internal/review/store"
)

// drop is one round of a case, with the case as it stood when it was looked up.
type drop struct {
	review.Round
	Case store.Case
}

// ID is the case's, a full stop and the round's number.
func (d drop) ID() string { return d.Case.ID + "." + strconv.Itoa(d.Number) }

// Address is that of its page.
func (d drop) Address() string { return "?case=" + d.Case.ID + "&round=" + strconv.Itoa(d.Number) }

// Name is "First version" or "Reply 2".
func (d drop) Name() string {
	if at := slices.IndexFunc(d.Case.Review.Rounds, func(round review.Round) bool { return round.Number == d.Number }); at > 0 {
		return "Reply " + strconv.Itoa(at)
	}
	return "First version"
}

// Title names its files.
func (d drop) Title() string {
	names := make([]string, len(d.Files))
	for i, file := range d.Files {
		names[i] = file.Name
	}
	return titleOf(names)
}

// hashes are those of its files, sorted.
func (d drop) hashes() []string {
	hashes := make([]string, len(d.Files))
	for i, file := range d.Files {
		hashes[i] = file.SHA256
	}
	slices.Sort(hashes)
	return hashes
}

// titleOf names the first thing that was dropped, and counts the others.
func titleOf(paths []string) string {
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i], _, _ = strings.Cut(path, "/")
	}
	slices.Sort(names)
	if names = slices.Compact(names); len(names) > 1 {
		return report.Printable(names[0]) + " and " + report.Count(len(names)-1, "other")
	}
	return report.Printable(strings.Join(names, ""))
}

// roundOf returns the round with a number, or the last for "".
func roundOf(c store.Case, number string) (drop, error) {
	rounds := c.Review.Rounds
	for _, round := range slices.Backward(rounds) {
		if number == "" || number == strconv.Itoa(round.Number) {
			return drop{round, c}, nil
		}
	}
	return drop{}, review.ErrNoRound
}

// answered is the earlier round with a number, or for "" the one that the drop is a reply to.
func (d drop) answered(number string) (drop, error) {
	if number == "" {
		number = strconv.Itoa(d.Against)
	}
	earlier, err := roundOf(d.Case, number)
	if err != nil || earlier.Number >= d.Number {
		return drop{}, review.ErrNoRound
	}
	return earlier, nil
}

func (s *Server) findDrop(id string) (drop, error) {
	caseID, number, _ := strings.Cut(id, ".")
	c, err := s.Cases.Case(caseID)
	if errors.Is(err, store.ErrNoCase) {
		return drop{}, refusal{http.StatusNotFound, errors.New("those files have been deleted; drop them again")}
	} else if err != nil {
		return drop{}, err
	}
	return roundOf(c, number)
}

// inDrop finds the drop that a request's path names.
func (s *Server) inDrop(handle func(http.ResponseWriter, *http.Request, drop) error) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		d, err := s.findDrop(r.PathValue("id"))
		if err != nil {
			return err
		}
		return handle(w, r, d)
	}
}

// reading is a drop's files as they were read, which no edit changes.
type reading struct {
	uploads []batch.Upload
	papers  []*batch.Paper
}

func (r *reading) size() (size int) {
	// A paper's grid and audit take some room, however few its bytes.
	const leastPaperSize = 64 << 10
	for _, upload := range r.uploads {
		size += len(upload.Content)
	}
	return size + leastPaperSize*len(r.papers)
}

// read tells after each file how many are done.
func (s *Server) read(ctx context.Context, uploads []batch.Upload, tell func(done, total int)) (*reading, error) {
	inputs, options, done := batch.FromUploads(uploads), s.Auditing, 0
	tell(done, len(inputs))
	options.Progress = func() {
		done++
		tell(done, len(inputs))
	}
	papers, err := batch.Read(ctx, inputs, options)
	return &reading{uploads, papers}, err
}

// readingOf reads a drop's files again only if they are no longer in memory.
func (s *Server) readingOf(ctx context.Context, d drop) (*reading, error) {
	return s.readings.get(d.ID()+"/", func() (*reading, error) {
		files, err := s.Cases.Files(d.Case.ID, d.Round)
		if err != nil {
			return nil, err
		}
		uploads := make([]batch.Upload, len(files))
		for i, file := range files {
			uploads[i] = batch.Upload(file)
		}
		// Other requests may be waiting for the same reading, so it goes on if this one ends.
		return s.read(context.WithoutCancel(ctx), uploads, func(int, int) {})
	})
}

// forget takes out of memory what was made from the drops whose ids have a prefix.
func (s *Server) forget(prefix string) {
	s.readings.forget(prefix)
	s.pictures.forget(prefix)
}
