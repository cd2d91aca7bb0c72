package main

import (
	"bytes"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestNoticesCoverWhatIsEmbedded(t *testing.T) {
	notices, err := noticesFor(runtime.GOOS, runtime.GOARCH)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"##### Go 1.", "The Go Authors", "##### github.com/xuri/excelize/v2 v2.", "##### github.com/tetratelabs/wazero",
		"The PDFium Authors", "The FreeType Project", "Independent JPEG Group", "##### OpenJPEG", "##### Little-CMS", "##### ICU", "##### zlib", "##### musl",
	} {
		if !bytes.Contains(notices, []byte(want)) {
			t.Errorf("the notices lack %q", want)
		}
	}
	if bytes.Contains(notices, []byte("chromedp")) {
		t.Error("the notices name a module that only tests use")
	}
}

func TestReleaseStopsWithoutTheRightNotices(t *testing.T) {
	licensed := t.TempDir()
	if err := os.WriteFile(filepath.Join(licensed, "LICENSE.md"), []byte("MIT"), 0o666); err != nil {
		t.Fatal(err)
	}
	for want, c := range map[string]component{
		"no licence file": {"example.com/bare v1.0.0", map[string]bool{t.TempDir(): true}},
		"release/pdfium":  {pdfiumModule + " v9.0.0", map[string]bool{licensed: true}},
	} {
		if err := c.writeNotices(new(bytes.Buffer)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error = %v, want one that mentions %q", c.name, err, want)
		}
	}
}
