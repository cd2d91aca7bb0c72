//go:build linux || darwin

package format

import (
	"path/filepath"
	"syscall"
	"testing"
)

func TestFileDoesNotWaitForAPipe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe.csv")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := File(path); err != errNotRegular {
		t.Errorf("error = %v", err)
	}
}
