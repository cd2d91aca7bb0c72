package batch

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/report"
)

type file = batchtest.File

const (
	passing, failing, sales = batchtest.Passing, batchtest.Failing, batchtest.Sales
	brokenPDF               = "%PDF-1.7\n"
)

func named(name, content string) file { return file{Name: name, Content: content} }

// expect audits the inputs. Each of want is how a line "path status error" or "path skipped reason" starts.
func expect(t *testing.T, inputs []Input, want ...string) {
	t.Helper()
	var got []string
	_, err := Run(t.Context(), inputs, Options{Jobs: 2}, func(outcome Outcome) error {
		if result := outcome.Result; result != nil {
			got = append(got, filepath.ToSlash(result.Path)+" "+string(result.Status())+" "+result.Error)
		} else {
			got = append(got, skip(filepath.ToSlash(outcome.Skipped.Path), outcome.Skipped.Reason))
		}
		return nil
	})
	same := err == nil && len(got) == len(want)
	for i := 0; same && i < len(want); i++ {
		same = strings.HasPrefix(got[i], want[i])
	}
	if !same {
		t.Errorf("error %v, got:\n%s\nwant:\n%s", err, strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func skip(path string, reason report.SkipReason) string { return path + " skipped " + string(reason) }

// find writes the files in a working folder of their own, and finds one path there.
func find(t *testing.T, path string, files ...file) []Input {
	t.Chdir(batchtest.Folder(t, files...))
	return Finder{}.Find(path)
}

func TestBystandersAreSkippedUnlessNamed(t *testing.T) {
	expect(t, find(t, ".", named("a.csv", passing), named("blank.txt", ""), named("broken.pdf", brokenPDF),
		named("empty.csv", ""), named("photo.jpg", ""), named("sales.csv", sales), named("Thumbs.db", "")),
		"a.csv pass", skip("blank.txt", report.NoEvaluation), "broken.pdf unread", "empty.csv unread",
		skip("photo.jpg", report.OtherKind), skip("sales.csv", report.NoEvaluation))
	expect(t, Finder{}.Find("sales.csv"), "sales.csv unread")
	if inputs := (Finder{}).Find(".", "sales.csv"); inputs[len(inputs)-1].found {
		t.Error("a file that is named as well as found counts as found")
	}
}

func TestAnExportStandsInOnlyForTheSameRows(t *testing.T) {
	expect(t, find(t, ".", named("a.pdf", brokenPDF), named("a.txt", passing), named("b.csv", passing), named("b.pdf", failing),
		named("c.csv", failing), named("c.pdf", failing), named("sub/c.pdf", failing)),
		"a.pdf unread", "a.txt pass", "b.csv pass", "b.pdf fail", "c.csv fail", skip("c.pdf", report.Exported), "sub/c.pdf fail")
}

func TestOwnPageIsNoFiling(t *testing.T) {
	page := `<!doctype html><meta name="generator" content="sarcheck 1"><table><tr><td>2480 MHz<td>4 mW</table>`
	expect(t, find(t, ".", named("a.html", page), named("b.zip", batchtest.Zip(t, named("a.html", page)))),
		skip("a.html", report.OwnReport), skip("b.zip/a.html", report.OwnReport))
}

func TestUploads(t *testing.T) {
	expect(t, FromUploads([]Upload{
		{Name: "sales.csv", Content: []byte(sales)},
		{Name: "lab/sales.csv", Content: []byte(sales)},
		{Name: "a.csv", Content: []byte(passing)},
		{Name: "a.csv", Content: []byte(failing)},
		{Name: "lab/.DS_Store"},
		{Name: "big.csv", Err: errors.New("too big")},
		{Name: "z.zip", Content: []byte(batchtest.Zip(t, named("a.csv", passing)))},
	}), "a (2).csv fail", "a.csv pass", "big.csv unread too big", skip("lab/sales.csv", report.NoEvaluation), "sales.csv unread", "z.zip/a.csv pass")
}
