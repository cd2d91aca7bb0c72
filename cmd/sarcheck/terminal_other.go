//go:build !windows

package main

import (
	"errors"
	"io"
	"syscall"
)

func obeysEscapes(io.Writer) bool { return true }

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }

func startedByDoubleClick() bool { return false }
