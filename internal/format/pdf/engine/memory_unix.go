//go:build unix

package engine

import "golang.org/x/sys/unix"

// reserve returns an empty slice that can grow to size without being copied. Untouched pages cost nothing.
func reserve(size int) []byte {
	space, err := unix.Mmap(-1, 0, size, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	if err != nil {
		return nil
	}
	return space[:0]
}
