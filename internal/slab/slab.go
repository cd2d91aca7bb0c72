// Package slab allocates the few lists of a long table that run to many megabytes.
package slab

import "unsafe"

// hugePage is the size of one on x86-64, and on arm64 with 4 kB pages.
const hugePage = 2 << 20

// Make returns an empty list with room for so many elements, without touching its memory. Where
// the system has huge pages it asks for them, since a fault every 4 kB is a fifth of a long audit.
func Make[Element any](room int) []Element {
	list := make([]Element, room)
	if room > 0 {
		if size := room * int(unsafe.Sizeof(list[0])); size >= 2*hugePage {
			askForHugePages(unsafe.Slice((*byte)(unsafe.Pointer(&list[0])), size))
		}
	}
	return list[:0]
}
