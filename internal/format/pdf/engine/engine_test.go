package engine

import (
	"errors"
	"os"
	"path/filepath"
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
	if answer, err := p.ask(request{Task: readAll}, wordyPDF(1)); err != nil || len(answer.File.Pages[0].Words) != 50*15 {
		t.Fatalf("error = %v", err)
	}
}

func TestAChildIsKeptThroughARefusal(t *testing.T) {
	p := testPool(t)
	mustRead(t, p)
	first := p.idle[0]
	if _, err := p.ask(request{Task: readAll}, []byte("%PDF-1.7")); !errors.Is(err, ErrDamaged) {
		t.Errorf("error = %v", err)
	}
	if mustRead(t, p); len(p.idle) != 1 || p.idle[0] != first {
		t.Error("the child was replaced")
	}
}

func TestASlowFileCostsOnlyItself(t *testing.T) {
	p := testPool(t)
	p.timeLimit = time.Millisecond
	if _, err := p.ask(request{Task: readAll}, wordyPDF(300)); !errors.Is(err, ErrTooSlow) {
		t.Errorf("error = %v", err)
	}
	p.timeLimit = time.Minute
	mustRead(t, p)
}

func TestAChildThatEndedIsNoticed(t *testing.T) {
	p := testPool(t)
	mustRead(t, p)
	ended := p.idle[0]
	ended.process.Kill()
	<-ended.ended
	if _, err := ended.ask(request{Task: readAll}, wordyPDF(1), time.Minute); !errors.Is(err, ErrCrashed) {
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
