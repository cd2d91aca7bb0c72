package engine

import (
	"fmt"

	"sarcheck/internal/format/pdf/content"
)

// The results of FPDF_GetLastError that are no damage.
const (
	wrongPassword   = 4
	unknownSecurity = 5
)

// readFile also returns the number of pages. The attachments of the whole document come with its first page.
func (l *library) readFile(pdf []byte, share request) (File, int, error) {
	buffer := l.allocate(uint64(len(pdf)))
	defer l.free.call(buffer)
	copy(l.memory.bytes[buffer:], pdf)
	document := l.loadDocument.call(buffer, uint64(len(pdf)), 0)
	if document == 0 {
		return File{}, 0, l.whyUnopened()
	}
	defer l.closeDocument.call(document)

	count := int(l.countPages.count(document))
	if count > maxPages {
		return File{}, 0, ErrTooManyPages
	}
	f := fileReader{library: l, document: document, units: unitsOf(pdf), mayHaveLayers: mayHaveLayers(pdf), pictures: map[pictureKey]*record{}}
	if share.FirstPage == 0 {
		f.readAttachments()
	}
	err := f.readPages(share.Task, share.FirstPage, min(share.EndPage, count))
	return f.file, count, err
}

// fileReader collects what one PDF holds.
type fileReader struct {
	*library
	document uint64
	file     File
	// attached is the size of the attachments so far.
	attached      int
	units         units
	mayHaveLayers bool
	// pictures are those drawn over text, which may recur on every page.
	pictures map[pictureKey]*record
}

func (f *fileReader) readPages(what task, first, end int) error {
	// PDFium forgets the fonts and colour profiles that no open page uses, so a page is closed after the next is loaded.
	var before uint64
	defer func() { f.closePage.call(before) }()
	words := 0
	for i := first; i < end; i++ {
		handle := f.loadPage.call(f.document, uint64(i))
		if handle == 0 {
			return fmt.Errorf("page %d cannot be opened: %w", i+1, ErrDamaged)
		}
		f.closePage.call(before)
		if before = handle; what == loadPages {
			f.closeText.call(f.loadText.call(handle))
			continue
		}
		page := f.readPage(handle, uint64(i))
		f.file.Pages = append(f.file.Pages, page)
		if words += len(page.Words); words > maxWords {
			return ErrTooLarge
		}
	}
	return nil
}

func (l *library) whyUnopened() error {
	switch l.lastError.call() {
	case wrongPassword:
		return ErrPassword
	case unknownSecurity:
		return ErrProtected
	}
	return ErrDamaged
}

// pageReader collects what one page holds.
type pageReader struct {
	*fileReader
	handle uint64
	view   view
	page   content.Page
	// White text can be seen on shades, which are the filled areas, and where the page is pictured.
	shades, pictured []content.Rect
	fonts            map[uint64]font
	// corners is the part of a path that is being traced.
	corners []point
	sight
	// struck are the areas that annotations strike out.
	struck []content.Rect
	// typed has the indexes of the words that annotations add.
	typed []int
}

func (f *fileReader) readPage(handle, index uint64) content.Page {
	f.pageBox.call(handle, f.scratch)
	left, top, right, bottom := f.fourFloats()
	r := pageReader{fileReader: f, handle: handle, fonts: map[uint64]font{}, sight: newSight()}
	r.view = f.units.inPoints(newView(left, top, right, bottom, int(f.pageRotation.count(handle))))
	r.page.Width, r.page.Height = r.view.width, r.view.height
	own := f.countObjects.count(handle)
	if r.readAnnotations() {
		r.printAnnotations(index, left, top, right, bottom)
	}
	for i := range f.countObjects.count(handle) {
		r.readObject(f.object.call(handle, i), container{shown: r.view.matrix, clip: r.page.Bounds(), annotated: i >= own})
	}
	r.readText()
	return r.page
}

func (l *library) fourFloats() (a, b, c, d float32) {
	m, at := l.memory, l.scratch
	return m.float(at, 0), m.float(at, 1), m.float(at, 2), m.float(at, 3)
}

func (l *library) scratchMatrix() matrix {
	a, b, c, d := l.fourFloats()
	return matrix{a, b, c, d, l.memory.float(l.scratch, 4), l.memory.float(l.scratch, 5)}
}

// lightness is how an object's colour looks on white paper, from 0 for black to 1 for white or clear.
func (l *library) lightness(colour *function, object uint64) float32 {
	m, at := l.memory, l.scratch
	if colour.call(object, at, at+4, at+8, at+12) == 0 {
		return 0
	}
	grey, opacity := float32(m.uint(at, 0)+m.uint(at, 1)+m.uint(at, 2))/(3*255), float32(m.uint(at, 3))/255
	return 1 - (1-grey)*opacity
}

// white is the lightness from which nothing shows on paper.
const white = 0.98
