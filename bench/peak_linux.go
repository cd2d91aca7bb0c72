package main

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// adoptOrphans makes this process the parent of those that a command leaves behind, as sarcheck does its PDF engines.
func adoptOrphans() error { return unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) }

// peakMebibytes waits for what a process has left behind, and returns the highest peak among them all.
func peakMebibytes(process *os.ProcessState) float64 {
	kibibytes := process.SysUsage().(*syscall.Rusage).Maxrss
	for {
		var usage syscall.Rusage
		if _, err := syscall.Wait4(-1, nil, 0, &usage); err != nil && err != syscall.EINTR {
			return float64(kibibytes) / 1024
		}
		kibibytes = max(kibibytes, usage.Maxrss)
	}
}
