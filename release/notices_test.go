package main

import (
	"bytes"
	"debug/buildinfo"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// checkNotices holds an unpacked archive's notices to the modules that its program says it was built from.
func checkNotices(t *testing.T, in *installation) {
	info, err := buildinfo.ReadFile(in.program)
	if err != nil {
		t.Fatal(err)
	}
	builtFrom := []string{"Go " + strings.TrimPrefix(info.GoVersion, "go")}
	for _, module := range info.Deps {
		builtFrom = append(builtFrom, module.Path+" "+module.Version)
	}
	notices := in.read(t, noticesFile)
	var noticed []string
	for line := range strings.Lines(notices) {
		title, isTitle := strings.CutPrefix(line, "##### ")
		if name, licence, _ := strings.Cut(strings.TrimSpace(title), ": "); isTitle && noticeName.MatchString(licence) {
			noticed = append(noticed, name)
		}
	}
	if diff := cmp.Diff(builtFrom, slices.Compact(noticed)); diff != "" {
		t.Errorf("modules of the program (-) and of the notices (+):\n%s", diff)
	}
	holds(t, noticesFile, notices, "The Go Authors", ": LICENSE-SQLITE\n", "The PDFium Authors", "The FreeType Project",
		"Independent JPEG Group", "##### OpenJPEG", "##### Little-CMS", "##### ICU", "##### zlib", "##### musl")
}

func TestReleaseStopsAtAnEmbeddedFileWithoutANotice(t *testing.T) {
	p := listedPackage{EmbedFiles: []string{"pdfium.wasm"}, Module: &listedModule{Path: pdfiumModule}}
	if err := p.checkEmbedded(); err != nil {
		t.Error(err)
	}
	p.EmbedFiles = append(p.EmbedFiles, "fonts/sans.ttf")
	if err := p.checkEmbedded(); err == nil || !strings.Contains(err.Error(), "fonts/sans.ttf") {
		t.Errorf("error = %v, want one that names the font", err)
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

func TestEveryPlatformHasItsNotices(t *testing.T) {
	for _, system := range systems {
		for _, architecture := range architectures {
			if _, err := noticesFor(system, architecture); err != nil {
				t.Error(err)
			}
		}
	}
}
