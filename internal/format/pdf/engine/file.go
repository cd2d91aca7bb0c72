package engine

import (
	"errors"
	"time"

	"sarcheck/internal/format/pdf/content"
)

// File is a PDF as far as it has been read.
type File struct {
	Pages []content.Page
	// Skimmed has the text of each page, as package skim gives it. It is nil if every page was read at once.
	Skimmed []string
	// Deadline is when the file's time runs out. Waiting for an engine moves it.
	Deadline time.Time

	pdf []byte
}

// ReadAll reads every page.
func ReadAll(pdf []byte) (*File, error) {
	answer, err := children.ask(request{Task: readAll}, pdf)
	return &File{Pages: answer.Pages, Deadline: answer.deadline, pdf: pdf}, err
}

// Skim passes over the pages of a long PDF, and keeps their text. It reads a short one, and one that cannot be skimmed.
func Skim(pdf []byte) (*File, error) {
	answer, err := children.ask(request{Task: skimOrReadAll}, pdf)
	if errors.Is(err, ErrCrashed) {
		return ReadAll(pdf)
	}
	f := &File{Pages: answer.Pages, Skimmed: answer.Skimmed, Deadline: answer.deadline, pdf: pdf}
	for range f.Skimmed {
		f.Pages = append(f.Pages, content.Page{PassedOver: true})
	}
	return f, err
}

// Read reads pages that were passed over, by their numbers.
func (f *File) Read(numbers []int) error {
	left := time.Until(f.Deadline)
	if left <= 0 {
		return ErrTooSlow
	}
	answer, err := children.ask(request{Task: readChosen, Chosen: numbers, timeLeft: left}, f.pdf)
	if err != nil {
		return err
	}
	f.Deadline = answer.deadline
	for i, number := range numbers {
		f.Pages[number-1] = answer.Pages[i]
	}
	words := 0
	for _, page := range f.Pages {
		words += len(page.Words)
	}
	if words > maxWords {
		return ErrTooLarge
	}
	return nil
}
