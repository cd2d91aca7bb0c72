package engine

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/format/symbolfont"
)

func wordyPDF(pages int) []byte {
	var d pdftest.Document
	for range pages {
		page := d.AddPage()
		for line := range 50 {
			page.Text(72, float64(100+12*line), strings.Repeat("word ", 15))
		}
	}
	return d.Bytes()
}

func testPool(t *testing.T) *pool {
	p := newPool(1, time.Minute)
	t.Cleanup(p.stopIdle)
	return p
}

func mustRead(t *testing.T, p *pool) {
	t.Helper()
	if file, err := p.read(readPages, wordyPDF(1)); err != nil || len(file.Pages[0].Words) != 50*15 {
		t.Fatalf("error = %v", err)
	}
}

func TestAChildIsKeptThroughARefusal(t *testing.T) {
	p := testPool(t)
	mustRead(t, p)
	first := p.idle[0]
	if _, err := p.read(readPages, []byte("%PDF-1.7")); !errors.Is(err, ErrDamaged) {
		t.Errorf("error = %v", err)
	}
	if mustRead(t, p); len(p.idle) != 1 || p.idle[0] != first {
		t.Error("the child was replaced")
	}
}

func TestASlowFileCostsOnlyItself(t *testing.T) {
	p := testPool(t)
	p.timeLimit = time.Millisecond
	if _, err := p.read(readPages, wordyPDF(300)); !errors.Is(err, ErrTooSlow) {
		t.Errorf("error = %v", err)
	}
	p.timeLimit = time.Minute
	mustRead(t, p)
}

func TestTheSharesOfALongFileAreJoinedInOrder(t *testing.T) {
	p := newPool(2, time.Minute)
	t.Cleanup(p.stopIdle)
	for _, count := range []int{shortestShare, shortestShare + 1, 3*shortestShare - 1, shortestShare*mostShares + 50} {
		var d pdftest.Document
		for i := range count {
			d.AddPage().Text(72, 100, strconv.Itoa(i))
		}
		file, err := p.read(readPages, d.Bytes())
		if err != nil || len(file.Pages) != count {
			t.Fatalf("%d of %d pages, error = %v", len(file.Pages), count, err)
		}
		for i, page := range file.Pages {
			if len(page.Words) != 1 || page.Words[0].Text != strconv.Itoa(i) {
				t.Fatalf("page %d of %d has %v", i, count, page.Words)
			}
		}
	}
}

func TestAFilePinnedToALatePageIsRead(t *testing.T) {
	const count = shortestShare + 1
	objects := []string{"<</Type /Catalog /Pages 2 0 R>>", "", pdftest.Stream("", "1,2")}
	kids := ""
	for range count {
		objects = append(objects, "<</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842]>>")
		kids += fmt.Sprintf("%d 0 R ", len(objects))
	}
	objects[1] = fmt.Sprintf("<</Type /Pages /Count %d /Kids [%s]>>", count, kids)
	objects[len(objects)-1] = "<</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Annots [<</Subtype /FileAttachment /FS <</F (late.csv) /EF <</F 3 0 R>>>>>>]>>"
	file, err := testPool(t).read(readPages, pdftest.Assemble(objects...))
	if err != nil || len(file.Pages) != count || len(file.Attachments) != 1 || string(file.Attachments[0].Data) != "1,2" {
		t.Errorf("%d pages, attachments %v, error = %v", len(file.Pages), file.Attachments, err)
	}
}

func TestTheCacheIsMarkedOnceAChildHasStarted(t *testing.T) {
	if _, err := cacheFolder(); err != nil {
		t.Skip(err)
	}
	if mustRead(t, testPool(t)); !isCompiled() {
		t.Error("the next run would start its first child alone")
	}
}

func TestAChildThatEndedIsNoticed(t *testing.T) {
	p := testPool(t)
	mustRead(t, p)
	ended := p.idle[0]
	ended.process.Kill()
	<-ended.ended
	if _, err := ended.ask(request{Task: readPages}, wordyPDF(1), time.Minute); !errors.Is(err, ErrCrashed) {
		t.Errorf("error = %v", err)
	}
	mustRead(t, p)
}

func TestWithoutACacheFolder(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles the engine")
	}
	file := filepath.Join(t.TempDir(), "not a folder")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, file)
	}
	mustRead(t, testPool(t))
}

func TestMemoryStopsAtTheLimit(t *testing.T) {
	var m memory
	m.Allocate(0, 0)
	m.Reallocate(16)[3] = 7
	if grown := m.Reallocate(1 << 16); len(grown) != 1<<16 || grown[3] != 7 || m.exhausted {
		t.Error("growing lost what was there")
	}
	if m.Reallocate(maxMemory+1) != nil || !m.exhausted {
		t.Error("it grew past the limit")
	}
}

func TestCharacters(t *testing.T) {
	for _, c := range []struct {
		font       string
		char, want rune
	}{
		{"ABCDEF+SymbolMT", 0xF070, 'π'},
		{"Symbol", 'm', 'μ'},
		{"Symbol", '×', '×'}, // already mapped, though the code of ⋅
		{"CIDFont+F3", 0xF0B1, '±'},
		{"Wingdings-Regular", 0xF0FE, '☒'},
		{"Wingdings2", 0xF0A3, '☐'},
		{"SegoeUISymbol", 'p', 'p'},
		{"Calibri", '\u00ad', '-'},
		{"CambriaMath", '𝑃', 'P'},
		{"Arial", 5, '\uFFFD'},
	} {
		if got := symbolfont.PlainLetter(newFont(c.font).character(c.char, false)); got != c.want {
			t.Errorf("%q in %s = %q, want %q", c.char, c.font, got, c.want)
		}
	}
}
