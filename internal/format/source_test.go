package format

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sarcheck/internal/grid"
)

func TestFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "filing.csv")
	if _, err := File(path); !errors.Is(err, fs.ErrNotExist) || strings.Contains(err.Error(), "filing.csv") {
		t.Errorf("missing file: %v", err)
	}
	if _, err := File(folder); err != errFolder {
		t.Errorf("folder: %v", err)
	}
	if err := os.WriteFile(path, []byte("a,b"), 0o600); err != nil {
		t.Fatal(err)
	}
	if data, err := File(path); string(data) != "a,b" || err != nil {
		t.Errorf("got %q, %v", data, err)
	}
	if err := os.Truncate(path, grid.MaxFileSize+1); err != nil {
		t.Fatal(err)
	}
	if _, err := File(path); err != grid.ErrFileTooLarge {
		t.Errorf("large file: %v", err)
	}
}

func TestStream(t *testing.T) {
	if data, err := Stream(strings.NewReader("a,b")); string(data) != "a,b" || err != nil {
		t.Errorf("got %q, %v", data, err)
	}
	if _, err := Stream(rand.Reader); err != grid.ErrFileTooLarge {
		t.Errorf("endless stream: %v", err)
	}
}
