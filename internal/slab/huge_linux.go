package slab

import "golang.org/x/sys/unix"

// askForHugePages is only advice: a kernel that refuses it gives ordinary pages.
func askForHugePages(memory []byte) { _ = unix.Madvise(memory, unix.MADV_HUGEPAGE) }
