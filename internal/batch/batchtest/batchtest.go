// Package batchtest makes small filings and archives for tests.
package batchtest

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"testing"
)

// Three small tables. 4 / 5 × √2.48 is 1.3, and 10 / 5 × √2.48 is 3.1.
const (
	Passing = "MHz,Tune-up (mW),Distance (mm),Result\n2480,4,5,1.3\n"
	Failing = "MHz,Tune-up (mW),Distance (mm),Result\n2480,10,5,3.1\n"
	Sales   = "Region,Units,Price\nNorth,12,4.50\nSouth,7,4.75\n"
)

// File is a file's name, with slashes, and its content.
type File struct{ Name, Content string }

// Zip packs the files.
func Zip(t testing.TB, files ...File) string {
	t.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range files {
		member, err := archive.Create(file.Name)
		if err == nil {
			_, err = io.WriteString(member, file.Content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

// Folder writes the files in a temporary folder, and returns its path.
func Folder(t testing.TB, files ...File) string {
	t.Helper()
	folder := t.TempDir()
	for _, file := range files {
		path := filepath.Join(folder, file.Name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(file.Content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
