package batch

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/filing"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// exposureOf passes at 15 mm (13 / 15 × √2.48 = 1.4), and fails at the 5 mm that userManual allows.
func exposureOf(fccID string) string {
	return "FCC ID: " + fccID + "\nMHz,Tune-up (mW),Distance (mm),Result\n2480,13,15,1.4\n"
}

const userManual = "# User manual\n\nTo limit RF exposure, keep a distance of at least 5 mm between the device and your body.\n"

func scan() string {
	var d pdftest.Document
	d.AddPage().Image(0, 0, pdftest.Width, pdftest.Height)
	return string(d.Bytes())
}

func uploaded(files ...file) []Input {
	var uploads []Upload
	for _, f := range files {
		uploads = append(uploads, Upload{Name: f.Name, Content: []byte(f.Content)})
	}
	return FromUploads(uploads)
}

func TestLooseFilesAreOneApplication(t *testing.T) {
	expect(t, uploaded(named("a.csv", exposureOf("2AXYZ-1")), named("b.md", userManual), named("c.pdf", scan()), named("label.heic", "\x00\x00\x00\x18ftypheic")),
		"a.csv pass", skip("b.md", report.NoEvaluation), skip("c.pdf", report.NotRead), skip("label.heic", report.NotRead))
}

func TestAReportInAFormatThatIsNotReadGetsAdvice(t *testing.T) {
	packed := batchtest.Zip(t, named("a.rtf", `{\rtf1}`), named("b.tif", "II*\x00"), named("c.7z", "7z\xbc\xaf"),
		named("RF exposure.jpg", "\xff\xd8\xff"), named("IMG_1.jpg", "\xff\xd8\xff"), named("photos.tif", "II*\x00"))
	expect(t, uploaded(named("z.zip", packed)), skip("z.zip/IMG_1.jpg", report.OtherKind), "z.zip/RF exposure.jpg unread this is a picture",
		"z.zip/a.rtf unread this is a Rich Text", "z.zip/b.tif unread this is a picture", "z.zip/c.7z unread this is a 7-Zip", skip("z.zip/photos.tif", report.NotRead))
}

func TestWhatMayBeAnEvaluationStaysUnreadInAnApplication(t *testing.T) {
	expect(t, uploaded(named("x/a.csv", exposureOf("2AXYZ-1")), named("x/b.md", userManual), named("x/MPE report.pdf", scan()), named("x/c.7z", "7z\xbc\xaf"), named("x/d.pdf", brokenPDF),
		named("x/e.pdf", ""), named("x/f.rtf", `{\rtf1}`), named("x/letter.rtf", `{\rtf1}`)),
		"x/MPE report.pdf unread", "x/a.csv pass", skip("x/b.md", report.NoEvaluation), "x/c.7z unread", "x/d.pdf unread",
		"x/e.pdf unread the file is empty", "x/f.rtf unread", skip("x/letter.rtf", report.NotRead))
}

// manyApplications has each one's manual far from its report, in path order.
func manyApplications(count int) (files []file) {
	for i := range count {
		files = append(files, named(fmt.Sprintf("all/%04d/a.csv", i), exposureOf(fmt.Sprintf("2AXYZ-N%d", i))), named(fmt.Sprintf("all/%04d/z/manual.md", i), userManual))
		for j := range i % 4 {
			files = append(files, named(fmt.Sprintf("all/%04d/sales %d.csv", i, j), sales))
		}
	}
	return files
}

func TestALongBatchStreamsAndPartsNoApplication(t *testing.T) {
	const count = 300
	inputs := uploaded(manyApplications(count)...)
	read, mostHeld := 0, 0
	var paths []string
	summary, err := Run(t.Context(), inputs, Options{Jobs: 3, Progress: func() { read++ }}, func(outcome Outcome) error {
		mostHeld, paths = max(mostHeld, read-len(paths)), append(paths, outcome.Paper.Path)
		return nil
	})
	if err != nil || summary.ApplicationsByStatus[audit.Fail] != count || summary.Applications != count || summary.Gravest != audit.Error {
		t.Fatalf("%v: %s", err, summary)
	}
	if len(paths) != len(inputs) || !slices.IsSorted(paths) || mostHeld > usualPatience/leastWeight {
		t.Errorf("%d outcomes for %d files, of which %d were held back at a time", len(paths), len(inputs), mostHeld)
	}
}

func TestTheEndOfAHeapIsNoApplication(t *testing.T) {
	files := []file{named("heap/zz.csv", exposureOf("2AXYZ-LAST")), named("heap/zzz.md", userManual)}
	for i := range 300 {
		files = append(files, named(fmt.Sprintf("heap/%03d.csv", i), sales))
	}
	files[2].Content = exposureOf("2AXYZ-FIRST")
	files[3].Content = exposureOf("2AXYZ-SECOND")
	if summary, err := Run(t.Context(), uploaded(files...), Options{}, func(Outcome) error { return nil }); err != nil || summary.Applications != 0 {
		t.Errorf("%v: %s", err, summary)
	}
}

// dismisser sets aside every finding of an application, and can give every paper a kind.
type dismisser struct{ kinds map[string]filing.PaperKind }

func (d dismisser) Kind(sha256 string) (filing.PaperKind, bool) {
	kind, ok := d.kinds[sha256]
	return kind, ok
}
func (dismisser) Application(string) (string, bool) { return "", false }
func (dismisser) Has(string) bool                   { return true }
func (dismisser) AddsRows(string) bool              { return false }
func (dismisser) Judge(_ string, _ *grid.Book, f *filing.Filing) *audit.Result {
	return audit.Audit(f)
}
func (dismisser) Settle(_ string, _ *grid.Book, findings ...*audit.Finding) {
	for _, f := range findings {
		f.Dismissed = "known"
	}
}

func TestPapersAreReadOnceAndJudgedAgain(t *testing.T) {
	papers, err := Read(t.Context(), uploaded(named("a.csv", exposureOf("2AXYZ-1")), named("b.csv", exposureOf("2AXYZ-1")), named("m.md", userManual)), Options{Jobs: 2})
	if err != nil || papers[0].Book != papers[1].Book {
		t.Fatalf("error %v, or identical files have a book each", err)
	}
	for _, c := range []struct {
		options Options
		want    string
	}{
		{Options{}, "1 application: 1 fail"},
		{Options{Ignored: audit.Select("exhibit")}, "1 application: 0 fail, 0 review, 1 pass, 0 unread; 2 filings: 0 fail, 0 review, 2 pass, 0 unread; 1 other file skipped; 1 finding ignored"},
		{Options{Review: dismisser{}}, "1 application: 0 fail, 0 review, 1 pass, 0 unread; 2 filings: 0 fail, 0 review, 2 pass, 0 unread; 1 other file skipped; 1 finding dismissed"},
		{Options{Review: dismisser{map[string]filing.PaperKind{papers[2].SHA256: filing.OtherKind}}}, "2 filings"},
		{Options{}, "1 application: 1 fail"},
	} {
		if summary, err := Judge(papers, c.options, func(Outcome) error { return nil }); err != nil || !strings.HasPrefix(summary.String(), c.want) {
			t.Errorf("%v: got %s, want %s", err, summary, c.want)
		}
	}
}

// portfolio is a PDF with a blank cover and one attachment.
func portfolio(name, content string) string {
	return string(pdftest.Assemble("<</Type /Catalog /Pages 2 0 R /Names <</EmbeddedFiles <</Names [(a) 4 0 R]>>>>>>",
		"<</Type /Pages /Count 1 /Kids [3 0 R]>>", "<</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842]>>",
		"<</Type /Filespec /F ("+name+") /EF <</F 5 0 R>>>>", pdftest.Stream("", content)))
}

func TestAttachmentsAreMembers(t *testing.T) {
	expect(t, uploaded(named("a.pdf", portfolio("r.csv", failing)), named("b.pdf", portfolio("r.rtf", `{\rtf1}`))),
		skip("a.pdf", report.Portfolio), "a.pdf/r.csv fail", "b.pdf unread", "b.pdf/r.rtf unread this is a Rich Text")
	expect(t, find(t, "a.pdf/r.csv", named("a.pdf", portfolio("r.csv", failing))), "a.pdf/r.csv fail")
	nested := portfolio("2.pdf", portfolio("3.pdf", portfolio("r.csv", failing)))
	expect(t, uploaded(named("1.pdf", nested)), "1.pdf unread", "1.pdf/2.pdf unread", "1.pdf/2.pdf/3.pdf unread", "1.pdf/2.pdf/3.pdf/r.csv unread archives nest deeper")
}
