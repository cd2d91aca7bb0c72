package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"
)

// cost is a process's wall time and peak resident memory.
type cost struct{ seconds, mebibytes float64 }

func (c cost) String() string { return fmt.Sprintf("%.2f s, %.0f MiB", c.seconds, c.mebibytes) }

// sideBySide runs two commands in turn, so that a busy spell slows both, and returns the median cost of each.
func sideBySide(first, second []string, runs int) (cost, cost, error) {
	var costs [2][]cost
	for range runs {
		for i, command := range [][]string{first, second} {
			process := exec.Command(command[0], command[1:]...)
			process.Stderr = os.Stderr
			start := time.Now()
			if err := process.Run(); err != nil {
				return cost{}, cost{}, fmt.Errorf("%s: %w", command[0], err)
			}
			costs[i] = append(costs[i], cost{time.Since(start).Seconds(), peakMebibytes(process.ProcessState)})
		}
	}
	return median(costs[0]), median(costs[1]), nil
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

// plainLoop reads every workbook in a folder, and audits nothing.
func plainLoop(folder string) error {
	paths, err := filepath.Glob(filepath.Join(folder, "*.xlsx"))
	if err != nil {
		return err
	}
	for _, path := range paths {
		book, err := excelize.OpenFile(path)
		if err != nil {
			return err
		}
		for _, sheet := range book.GetSheetList() {
			if _, err := book.GetRows(sheet); err != nil {
				return err
			}
		}
		book.Close()
	}
	return nil
}
