//go:build !linux

package slab

func askForHugePages([]byte) {}
