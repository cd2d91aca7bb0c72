package audit_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/ingest/ingesttest"
)

const generated = 150

// manglings are what converters and typists do to a table's headings.
var manglings = map[string]func(l lab, headings []string) []string{
	"as worded": func(_ lab, headings []string) []string { return headings },
	"dropped":   func(lab, []string) []string { return nil },
	"one dropped": func(l lab, headings []string) []string {
		headings[l.IntN(len(headings))] = ""
		return headings
	},
	"two swapped": func(l lab, headings []string) []string {
		i, j := l.IntN(len(headings)), l.IntN(len(headings))
		headings[i], headings[j] = headings[j], headings[i]
		return headings
	},
	"scrambled": func(l lab, headings []string) []string {
		l.Shuffle(len(headings), func(i, j int) { headings[i], headings[j] = headings[j], headings[i] })
		return headings
	},
	"pushed right": func(l lab, headings []string) []string { return append(make([]string, 1+l.IntN(2)), headings...) },
}

func TestACorrectFilingGetsNoFindingForTheLab(t *testing.T) {
	for name, mangle := range manglings {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(generated) {
				l := lab{rand.New(rand.NewPCG(seed, 1))}
				f := l.filing()
				if len(f.headings) > 0 {
					f.headings = mangle(l, f.headings)
				}
				if seed%2 == 1 {
					f = l.surround(f)
				}
				result := audit.Audit(ingesttest.Read(t, f.String()))
				if name == "as worded" && (result.Status() != audit.Pass || len(result.Rows) == 0) {
					t.Errorf("seed %d is %s with %d rows:\n%s", seed, result.Status(), len(result.Rows), f)
				}
				if i := slices.IndexFunc(result.Findings, func(f audit.Finding) bool { return !f.Rule.ForReviewer }); i >= 0 {
					t.Errorf("seed %d: %s: %s\n%s", seed, result.Findings[i].Rule.ID, result.Findings[i].Message, f)
				}
			}
		})
	}
}

func TestChangingAnyFigureChangesTheReport(t *testing.T) {
	for seed := range uint64(generated) {
		l := lab{rand.New(rand.NewPCG(seed, 2))}
		f := l.filing()
		if seed%2 == 1 {
			f = l.surround(f)
		}
		if seed%3 == 1 {
			f.headings = nil
		}
		if audit.Audit(ingesttest.Read(t, f.String())).Status() != audit.Pass {
			continue // the reviewer is told to look already
		}
		for _, column := range f.figures {
			row := f.rows[l.IntN(len(f.rows))]
			printed := row[column]
			figure, _ := strconv.ParseFloat(printed, 64)
			// Ten more and three times as much matters in decibels and in any other unit.
			if row[column] = fixed(3*figure+10, 2); len(row) == 3 && row[2] == "mm" {
				row[column] = fixed(figure/2, 0) // a worked line may rightly take less than the distance stated
			}
			if result := audit.Audit(ingesttest.Read(t, f.String())); len(result.Findings) == 0 && result.Status() == audit.Pass {
				t.Errorf("seed %d passes with %s for %s:\n%s", seed, row[column], printed, f)
			}
			row[column] = printed
		}
	}
}
