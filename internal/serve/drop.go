package serve

import (
	"bytes"
	"context"
	"crypto/rand"
	"slices"
	"strings"

	"sarcheck/internal/batch"
	"sarcheck/internal/compare"
	"sarcheck/internal/report"
	"sarcheck/internal/report/formats"
)

// drop is the files that were dropped together, and their reports. It does not change once it is on the shelf.
type drop struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	// Against is the title of the drop that this one is a reply to, if it is one.
	Against string `json:"against,omitempty"`

	// uploads are kept for marked-up copies, and for a reply to be compared with.
	uploads []batch.Upload
	// reports are keyed by file name, such as "report.html".
	reports map[string]*bytes.Buffer
}

// progress is told after each file how many are done.
type progress func(done, total int)

// newDrop writes every report of the uploads. If first is not nil, they are a reply to it, and are compared with it too.
func (s *Server) newDrop(ctx context.Context, uploads []batch.Upload, first *drop, tell progress) (*drop, error) {
	d := &drop{ID: rand.Text(), Title: titleOf(uploads), uploads: uploads, reports: map[string]*bytes.Buffer{}}
	inputs := batch.FromUploads(uploads)
	var firstInputs []batch.Input
	if first != nil {
		d.Against, firstInputs = first.Title, batch.FromUploads(first.uploads)
	}
	done, total := 0, len(firstInputs)+len(inputs)
	tell(done, total)
	observer := func(side *compare.Side) func(batch.Outcome) {
		return func(outcome batch.Outcome) {
			if first != nil {
				side.Add(outcome)
			}
			done++
			tell(done, total)
		}
	}
	var writers report.Writers
	for _, format := range formats.All {
		writers = append(writers, format.Start(d.newReport("report", format), s.reporting))
	}
	var before, after compare.Side
	if _, err := s.run(ctx, inputs, writers, observer(&after)); err != nil || first == nil {
		return d, err
	}
	if _, err := s.run(ctx, firstInputs, nil, observer(&before)); err != nil {
		return nil, err
	}
	return d, d.writeComparison(compare.Sides(before, after), s.reporting)
}

func (d *drop) newReport(stem string, format formats.Format) *bytes.Buffer {
	content := new(bytes.Buffer)
	d.reports[stem+format.Extensions[0]] = content
	return content
}

func (d *drop) writeComparison(comparison compare.Comparison, options report.Options) error {
	for name, write := range compare.Writers {
		format, _ := formats.Find(name)
		if err := write(d.newReport("comparison", format), comparison, options); err != nil {
			return err
		}
	}
	return nil
}

func (d *drop) size() (size int) {
	for _, upload := range d.uploads {
		size += len(upload.Content)
	}
	for _, content := range d.reports {
		size += content.Len()
	}
	return size
}

// titleOf names the first thing that was dropped, and counts the others.
func titleOf(uploads []batch.Upload) string {
	var names []string
	for _, upload := range uploads {
		name, _, _ := strings.Cut(upload.Name, "/")
		names = append(names, name)
	}
	slices.Sort(names)
	if names = slices.Compact(names); len(names) > 1 {
		return report.Printable(names[0]) + " and " + report.Count(len(names)-1, "other")
	}
	return report.Printable(names[0])
}
