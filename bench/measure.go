package main

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"
)

// cost is a command's wall time, and the peak resident memory of the largest of its processes.
type cost struct{ seconds, mebibytes float64 }

func (c cost) String() string {
	if c.seconds < 0.1 {
		return fmt.Sprintf("%.1f ms, %.0f MiB", 1000*c.seconds, c.mebibytes)
	}
	return fmt.Sprintf("%.2f s, %.0f MiB", c.seconds, c.mebibytes)
}

// runner is one side of a contest.
type runner interface{ run() (cost, error) }

type command struct {
	args []string
	// before, if set, is done ahead of each run and is not timed.
	before func() error
	// mayLeaveUnread allows sarcheck its status for an unread file, as real folders have scans and locked files.
	mayLeaveUnread bool
}

func (c command) run() (cost, error) {
	if c.before != nil {
		if err := c.before(); err != nil {
			return cost{}, err
		}
	}
	process := exec.Command(c.args[0], c.args[1:]...)
	process.Stderr = os.Stderr
	start := time.Now()
	const unread = 2
	if err := process.Run(); err != nil && !(c.mayLeaveUnread && process.ProcessState.ExitCode() == unread) {
		return cost{}, fmt.Errorf("%s: %w", c.args[0], err)
	}
	return cost{time.Since(start).Seconds(), peakMebibytes(process.ProcessState)}, nil
}

// sideBySide runs two commands in turn, so that a busy spell slows both, and returns the
// median cost of each. A first round, which does not count, warms the caches.
func sideBySide(first, second runner, runs int) (cost, cost, error) {
	var costs [2][]cost
	for range 1 + runs {
		for i, c := range []runner{first, second} {
			spent, err := c.run()
			if err != nil {
				return cost{}, cost{}, err
			}
			costs[i] = append(costs[i], spent)
		}
	}
	return median(costs[0][1:]), median(costs[1][1:]), nil
}

func median(costs []cost) cost {
	var seconds, mebibytes []float64
	for _, c := range costs {
		seconds, mebibytes = append(seconds, c.seconds), append(mebibytes, c.mebibytes)
	}
	slices.Sort(seconds)
	slices.Sort(mebibytes)
	return cost{seconds[len(costs)/2], mebibytes[len(costs)/2]}
}
