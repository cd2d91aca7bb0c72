package batch

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"path/filepath"
	"runtime/debug"
	"slices"
	"sync"
	"weak"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

// Paper is a file as it was read, with the audit of its filing alone. Judging never changes it, so it can be kept and judged again.
type Paper struct {
	application.Paper
	found bool
	// skip is set for a file that is no filing, whatever lies beside it.
	skip report.SkipReason
	// fault says why a sound file gave no text. It is nil for one that did, and for one that is damaged.
	fault *format.Unread
}

// isPaper is false for a file that no application lists.
func (p *Paper) isPaper() bool { return p.skip == "" || kindOf(p.Path) == picture }

// gaveNoText reports whether the file is sound, and gave no text for one of some reasons.
func (p *Paper) gaveNoText(kinds ...format.UnreadKind) bool {
	return p.fault != nil && slices.Contains(kinds, p.fault.Kind)
}

var errOwnReport = errors.New("this is " + string(report.OwnReport))

// reader reads the files of one batch.
type reader struct {
	options ingest.Options
	mutex   sync.Mutex
	opened  map[contentKey]*opening
}

// contentKey is the same for files that give the same book.
type contentKey struct{ sha256, extension string }

// opening is what some bytes gave, for as long as any paper holds their book.
type opening struct {
	sync.Mutex
	book weak.Pointer[grid.Book]
	err  error
}

// read lets whatever goes wrong with one file cost only that file.
func (r *reader) read(in Input) (papers []*Paper) {
	p := &Paper{Paper: application.Paper{Path: in.Path}, found: in.found}
	defer func() {
		if cause := recover(); cause != nil {
			p.Book, p.Filing, p.Result, p.Unread = nil, nil, nil, faultOf(cause)
			papers = []*Paper{p}
		}
	}()
	book, err := r.open(in, p)
	if err == nil {
		err = r.interpret(p, book)
	}
	if err != nil {
		p.refuse(err)
	}
	return append([]*Paper{p}, r.readAttachments(in, p)...)
}

// readAttachments takes a PDF's attachments as the members of an archive.
func (r *reader) readAttachments(in Input, cover *Paper) []*Paper {
	if cover.Book == nil || cover.skip != "" {
		return nil
	}
	var papers []*Paper
	for _, member := range in.attachments(cover.Book.Attachments) {
		papers = append(papers, r.read(member)...)
	}
	holdsFiling := slices.ContainsFunc(papers, func(p *Paper) bool { return p.Filing != nil })
	if holdsFiling && (cover.Filing == nil || len(cover.Result.Rows)+len(cover.Result.Findings) == 0) {
		cover.skip = report.Portfolio
	}
	return papers
}

func faultOf(cause any) string {
	return fmt.Sprintf("sarcheck failed on this file, which is a fault in sarcheck: %v", cause)
}

var errOtherKind = errors.New("this is " + string(report.OtherKind))

// open reads the file, unless it is one of sarcheck's own reports.
func (r *reader) open(in Input, p *Paper) (*grid.Book, error) {
	switch {
	case kindOf(in.Path) == savedReview:
		return nil, errOwnReport
	case in.read == nil:
		return nil, errOtherKind
	}
	var book *grid.Book
	content, err := in.read()
	if report.IsOwnContent(content) {
		return nil, errOwnReport
	}
	if err == nil {
		sum := sha256.Sum256(content)
		p.SHA256 = hex.EncodeToString(sum[:])
		book, err = r.bookOf(p, content)
	}
	if err != nil && in.isOnDisk() && report.IsOwnFile(in.Path) {
		return nil, errOwnReport
	}
	return book, err
}

// bookOf reads identical files once.
func (r *reader) bookOf(p *Paper, content []byte) (*grid.Book, error) {
	o := r.openingOf(contentKey{p.SHA256, extensionOf(p.Path)})
	o.Lock()
	defer o.Unlock()
	if book := o.book.Value(); book != nil || o.err != nil {
		return book, o.err
	}
	book, err := format.Read(p.Path, content)
	switch {
	case isSoundWithBook(err):
		return nil, err // which would keep its book alive
	case err != nil:
		o.err = err
	case report.IsOwn(book):
		o.err = errOwnReport
	default:
		report.EmptyListings(book)
		o.book = weak.Make(book)
		return book, nil
	}
	return nil, o.err
}

func isSoundWithBook(err error) bool {
	unread, ok := errors.AsType[*format.Unread](err)
	return ok && unread.Book != nil
}

func (r *reader) openingOf(key contentKey) *opening {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.opened[key] == nil {
		r.opened[key] = &opening{}
	}
	return r.opened[key]
}

func (r *reader) interpret(p *Paper, book *grid.Book) error {
	read, err := ingest.ReadPaper(book, shortName(p.Path), r.options)
	if err != nil {
		return err
	}
	p.Book, p.Paper.Paper = book, *read
	if p.Filing == nil {
		return nil
	}
	collectAfter(p.Filing)
	p.Result = audit.Audit(p.Filing)
	collectAfter(p.Filing)
	return nil
}

// collectAfter frees what one step of a long table has left, for the next step to use.
func collectAfter(f *filing.Filing) {
	const longTable = 100_000
	if len(f.Readings)+len(f.Evaluations) > longTable {
		debug.FreeOSMemory()
	}
}

// shortName is the file's name and its own folder's. Those further up say what the batch is, not the paper.
func shortName(path string) string {
	return filepath.ToSlash(filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path)))
}

// refuse records why a file gave no book.
func (p *Paper) refuse(err error) {
	p.Unread = err.Error()
	p.Kind, p.KindIsKnown = ingest.KindOfName(shortName(p.Path))
	unread, isSound := errors.AsType[*format.Unread](err)
	switch {
	case errors.Is(err, errOwnReport):
		p.skip = report.OwnReport
	case errors.Is(err, errOtherKind):
		if p.skip = report.OtherKind; kindOf(p.Path) == picture {
			p.Unread = "this is a picture; if it shows an evaluation, run it through OCR or type its table into a workbook"
		}
	case !isSound:
	case unread.Kind == format.Empty && p.found && mayBeBlank(p.Path) && p.Kind != filing.ExposureReport:
		p.skip = report.NoEvaluation
	default:
		p.Book, p.fault = unread.Book, unread
	}
}
