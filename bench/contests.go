package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"time"
)

// bareFormula is all that Miller is asked to do: the step a) value, and the rows that differ from it.
const bareFormula = `$strict = roundm(round(${Max Tune-up Power (mW)}) / max(5, round(${Distance (mm)})) * sqrt(${Frequency (MHz)} / 1000), 0.1);
filter abs($strict - $Result) > 1e-9`

// contest is sarcheck beside something else, and the most that it may take.
type contest struct {
	key, name string
	// prepare makes the inputs in the current folder.
	prepare      func(lab) error
	ours, theirs runner
	// maxRatio and maxMiB are 0 where there is no target.
	maxRatio, maxMiB float64
	// moreRuns multiplies the runs of a command that is too quick to time in a few.
	moreRuns int
}

// programs are the paths of what is run, and of the samples that stand in for real applications.
type programs struct{ sarcheck, lastRelease, bench, fixtures string }

// startKey is the one contest that needs the last release built.
const startKey = "start"

func (p programs) contests(given realPapers) []contest {
	contests := append(given.contests(p), []contest{
		{
			key: "csv", name: "300,000 rows, beside Miller", maxRatio: 0.9, maxMiB: 250,
			prepare: func(l lab) error { return l.writeTable("long.csv", 300_000) },
			ours:    audit(p.sarcheck, "long.csv"), theirs: command{args: []string{"mlr", "--csv", "put", bareFormula, "long.csv"}},
		},
		{
			key: "workbooks", name: "2,000 workbooks, beside an excelize loop", maxRatio: 0.35, maxMiB: 100,
			prepare: func(l lab) error { return l.writeWorkbooks("workbooks", 2000) },
			ours:    audit(p.sarcheck, "workbooks"), theirs: command{args: []string{p.bench, "loop", "workbooks"}},
		},
	}...)
	for _, s := range scalings {
		contests = append(contests, s.contest(p.sarcheck))
	}
	cold := audit(p.sarcheck, "one.pdf")
	cold.before = func() error { return os.RemoveAll(cacheFolder) }
	return append(contests, storedCases(p.sarcheck),
		contest{
			key: startKey, name: "One small CSV file, beside the last release", moreRuns: 20,
			prepare: func(l lab) error { return l.writeTable("small.csv", len(channels)) },
			ours:    audit(p.sarcheck, "small.csv"), theirs: audit(p.lastRelease, "small.csv"),
		},
		contest{
			key: "cache", name: "One PDF of 10 pages: a cold cache, beside a warm one",
			prepare: func(l lab) error { return l.writeReport("one.pdf", 10) },
			ours:    cold, theirs: audit(p.sarcheck, "one.pdf"),
		},
		// It comes last, since its uploads make this process larger, and a child's peak starts at its parent's size.
		correction(p.sarcheck, cmp.Or(given.applications, p.fixtures)))
}

func storedCases(sarcheck string) contest {
	return contest{
		key: "cases", name: "Listing 2,000 stored cases, beside a tenth as many", maxRatio: 12,
		prepare: func(l lab) error {
			return errors.Join(l.writeCases("cases-200", 200), l.writeCases("cases-2000", 2000))
		},
		ours: session{sarcheck, "cases-2000", server.listCases}, theirs: session{sarcheck, "cases-200", server.listCases},
	}
}

func correction(sarcheck, applications string) contest {
	timing := func(part func(reviewTimes) time.Duration) session {
		return session{sarcheck: sarcheck, work: func(s server) (time.Duration, error) {
			spent, err := s.reviewAll(applications)
			return part(spent), err
		}}
	}
	return contest{
		key: "correction", name: "A correction on the page, beside the first audit", maxRatio: 0.1,
		prepare: func(lab) error { return nil },
		ours:    timing(func(t reviewTimes) time.Duration { return t.correction }),
		theirs:  timing(func(t reviewTimes) time.Duration { return t.audit }),
	}
}

// audit fails if a file is unread, so a run that reads nothing cannot count as fast.
func audit(program, path string) command {
	return command{args: []string{program, "--format", "csv", "--fail-on", "never", path}}
}

// scaling is an input that is made at its usual size and at ten times that.
type scaling struct {
	key, what, extension string
	usual                int
	write                func(l lab, path string, size int) error
}

var scalings = []scaling{
	{"rows", "rows", ".csv", 30_000, lab.writeTable},
	{"tables", "tables", ".csv", 1000, lab.writeTablePairs},
	{"lines", "lines", ".csv", 6000, lab.writeWorkedLines},
	{"files", "files", "", 1000, lab.writeSmallFiles},
	{"applications", "applications", "", 500, lab.writeApplications},
	{"papers", "papers in one application", "", 200, lab.writePapers},
	{"pages", "pages", ".pdf", 200, lab.writeReport},
	{"figures", "figures on a page", ".pdf", 1000, lab.writeDensePage},
	{"candidates", "candidates near one evaluation", ".csv", 1000, lab.writeCrowdedEvaluation},
}

func (s scaling) contest(sarcheck string) contest {
	path := func(size int) string { return fmt.Sprintf("%s-%d%s", s.key, size, s.extension) }
	small, large := s.usual, 10*s.usual
	return contest{
		key: s.key, name: fmt.Sprintf("%d,%03d %s, beside a tenth as many", large/1000, large%1000, s.what), maxRatio: 12,
		prepare: func(l lab) error { return errors.Join(s.write(l, path(small), small), s.write(l, path(large), large)) },
		ours:    audit(sarcheck, path(large)), theirs: audit(sarcheck, path(small)),
	}
}
