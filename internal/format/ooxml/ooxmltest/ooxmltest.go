// Package ooxmltest builds workbooks and Word documents from their XML, for tests.
package ooxmltest

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"testing"
)

// Parts are the files of an archive, by name.
type Parts map[string]string

// With returns a copy with one part added or replaced.
func (p Parts) With(name, content string) Parts {
	changed := maps.Clone(p)
	changed[name] = content
	return changed
}

// Zip packs the parts. Small ones are stored as they are, so that a test can damage them.
func (p Parts) Zip(t testing.TB) []byte { return p.ZipWith(t, func(*zip.Writer) {}) }

// ZipWith is Zip with more entries, which addMore writes.
func (p Parts) ZipWith(t testing.TB, addMore func(*zip.Writer)) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range p {
		method := zip.Store
		if len(content) > 1<<16 {
			method = zip.Deflate
		}
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method})
		if err != nil {
			t.Fatal(err)
		}
		io.WriteString(part, content)
	}
	addMore(archive)
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}
