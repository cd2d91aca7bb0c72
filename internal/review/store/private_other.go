//go:build !windows

package store

import "os"

// restrict lets only the user read a file.
func restrict(path string) error { return os.Chmod(path, 0o600) }

// makePrivateFolder leaves a folder that exists as it is.
func makePrivateFolder(path string) error { return os.MkdirAll(path, 0o700) }
