// Package engine runs PDFium, compiled to WebAssembly, in child processes of this program.
//
// A child is started when a PDF is first met, and kept for the next. One that hangs is killed,
// which is cheaper than making WebAssembly interruptible. Any program that imports this package,
// a test included, can serve as the child.
package engine

import (
	"errors"
	"image"
	"time"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

// The limits for one PDF.
const (
	maxTime   = time.Minute
	maxPages  = 5000
	maxMemory = 1 << 30
	// maxWords is about as many as the parent can lay out in maxMemory.
	maxWords = 1_500_000
)

// The reasons why a PDF is refused, as sentences for a reviewer.
var (
	ErrPassword     = errors.New("the PDF needs a password; open it with its password and save a copy without one")
	ErrProtected    = errors.New("the PDF is locked with a certificate or a rights manager; ask the lab for an unlocked copy")
	ErrDamaged      = errors.New("the PDF is damaged or cut short; download it again, or ask the lab for another copy")
	ErrTooManyPages = errors.New("the PDF has more than the limit of 5,000 pages; save the RF exposure pages as a PDF of their own")
	ErrTooLarge     = errors.New("the PDF needs more than the limit of 1 GB of memory; save the RF exposure pages as a PDF of their own")
	ErrTooSlow      = errors.New("the PDF takes more than the limit of 60 s to read; save the RF exposure pages as a PDF of their own")
	ErrCrashed      = errors.New("the PDF stopped the PDF reader; print it to a new PDF, or ask the lab for another copy")
	ErrNotesBarred  = errors.New("the PDF is locked against notes")
	ErrNoSuchPlace  = errors.New("the PDF has no such page, or the area is empty or too large to draw")
)

// refusals are the errors that a child can send. They cross as text.
var refusals = []error{ErrPassword, ErrProtected, ErrDamaged, ErrTooManyPages, ErrTooLarge, ErrCrashed, ErrNotesBarred, ErrNoSuchPlace}

type task uint8

const (
	readPages task = iota
	loadPages
	drawCrops
	addNotes
)

// request is followed on the pipe by the PDF's bytes.
type request struct {
	Task task
	Size int
	// FirstPage and EndPage bound the pages to read or load, counted from 0.
	FirstPage, EndPage int
	Boxes              []grid.Box
	Scale              float64
	Notes              []Note
}

type reply struct {
	Refusal string
	// Spent is set by a child that should be replaced, since WebAssembly never gives memory back.
	Spent bool
	File  File
	// PageCount is that of the whole file.
	PageCount int
	Images    []*image.RGBA
	Copy      []byte
}

// File is what a PDF holds.
type File struct {
	Pages       []content.Page
	Attachments []grid.Attachment
	// Deadline is when the file's time runs out. The parent sets it.
	Deadline time.Time
}

// Read reads every page and attachment.
func Read(pdf []byte) (File, error) { return children.read(readPages, pdf) }

// Load has PDFium load every page and its text, and takes nothing from them. The benchmark times it as the least that Read could cost.
func Load(pdf []byte) error {
	_, err := children.read(loadPages, pdf)
	return err
}

// Crops draws parts of pages, at scale pixels to a point. Each box is cut to its page.
func Crops(pdf []byte, boxes []grid.Box, scale float64) ([]*image.RGBA, error) {
	answer, err := children.ask(request{Task: drawCrops, Boxes: boxes, Scale: scale}, pdf)
	return answer.Images, err
}

// Annotate returns a copy with notes.
func Annotate(pdf []byte, notes []Note) ([]byte, error) {
	answer, err := children.ask(request{Task: addNotes, Notes: notes}, pdf)
	return answer.Copy, err
}
