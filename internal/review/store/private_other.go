//go:build !windows

package store

import "os"

// restrict lets only the user read a file.
func restrict(path string) error { return os.Chmod(path, 0o600) }
