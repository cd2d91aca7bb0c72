package main

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// realPapers are the folders of real files that the user gave. Either may be empty.
type realPapers struct{ applications, reports string }

// contests sets each folder beside pdftotext and beside the floor.
func (r realPapers) contests(p programs) (contests []contest) {
	add := func(key, name, folder string, maxRatio float64, prepare func(lab) error) {
		ours := audit(p.sarcheck, folder)
		ours.mayLeaveUnread = true
		contests = append(contests, contest{
			key: key, name: name + ", beside `pdftotext -layout`", maxRatio: maxRatio, maxMiB: 500, prepare: prepare,
			ours: ours, theirs: command{args: []string{p.bench, "convert", folder}},
		}, contest{
			key: key + "-floor", name: name + ", beside the floor", maxRatio: 1.15, prepare: prepare,
			ours: ours, theirs: command{args: []string{p.bench, "load", folder}},
		})
	}
	if r.applications != "" {
		add("real", "Real applications", r.applications, 1.25, func(lab) error { return nil })
	}
	if r.reports != "" {
		name := fmt.Sprintf("%d copies of real exposure reports", copies)
		add("reports", name, "reports", 1, func(lab) error { return copyReports(r.reports, "reports") })
	}
	return contests
}

const copies = 20

// copyReports ends each copy with a comment of its own, since sarcheck reads identical files once.
func copyReports(from, to string) error {
	paths, err := pdfsIn(from)
	for i, path := range paths {
		content, readErr := os.ReadFile(path)
		for n := range copies {
			folder := filepath.Join(to, strconv.Itoa(n), strconv.Itoa(i))
			err = cmp.Or(err, readErr, os.MkdirAll(folder, 0o777),
				os.WriteFile(filepath.Join(folder, filepath.Base(path)), fmt.Appendf(content, "\n%% copy %d\n", n), 0o666))
		}
	}
	return err
}

// pdfsIn lists those in a folder and below it. A folder without any is an error.
func pdfsIn(folder string) (paths []string, err error) {
	err = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".pdf") {
			paths = append(paths, path)
		}
		return err
	})
	if err == nil && len(paths) == 0 {
		err = fmt.Errorf("%s holds no PDF", folder)
	}
	return paths, err
}
