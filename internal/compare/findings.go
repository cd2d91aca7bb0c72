package compare

import (
	"slices"

	"sarcheck/internal/audit"
)

// revision is two versions of a filing, with their rows matched.
type revision struct {
	before, after *version
	rows          *matching
	// doubted holds the new rows that sarcheck is not sure of, and NoRow if it has a new doubt of the whole.
	doubted map[int32]bool
	// refuted holds the new rows that a finding says fail.
	refuted map[int32]bool
}

func compareVersions(before, after *version) Pair {
	r := revision{before, after, matchRows(before.Rows, after.Rows), map[int32]bool{}, map[int32]bool{}}
	pair := Pair{Old: before.Result, New: after.Result, Changed: r.changes()}
	findings := r.matchFindings()
	for j, i := range findings.oldOf {
		f := &after.Findings[j]
		r.refuted[f.Row] = r.refuted[f.Row] || f.Refutes()
		r.doubted[f.Row] = r.doubted[f.Row] || f.Rule.ForReviewer && (f.Row != audit.NoRow || i == unmatched)
		switch {
		case i != unmatched:
			pair.Remaining = append(pair.Remaining, Entry{f, severityRemark(&before.Findings[i], f)})
		case before.Error != "":
			pair.Added = append(pair.Added, Entry{f, "the old version could not be read, and may have had it too"})
		default:
			pair.Added = append(pair.Added, Entry{Finding: f})
		}
	}
	for _, i := range findings.loneOld() {
		f := &before.Findings[i]
		if why := r.whyUnverified(f); why != "" {
			pair.Unverified = append(pair.Unverified, Entry{f, why})
		} else {
			pair.Fixed = append(pair.Fixed, Entry{Finding: f})
		}
	}
	return pair
}

func severityRemark(before, after *audit.Finding) string {
	if before.Severity == after.Severity {
		return ""
	}
	return "its severity was " + before.Severity.String()
}

// findingKey is what two findings share if they are one.
type findingKey struct {
	rule *audit.Rule
	// row is an index of the new rows, NoRow, or goneRow.
	row  int32
	text string
}

const goneRow = -2

// oncePerFiling are the rules that speak of the whole filing, at whichever row shows the fault best.
var oncePerFiling = []audit.RuleID{"tune-up/missing"}

func (r *revision) matchFindings() *matching {
	olds, news := r.before.Findings, r.after.Findings
	m := newMatching(len(olds), len(news))
	pass := func(key func(f *audit.Finding, row int32) findingKey) map[findingKey]group {
		return groupBy(m, func(i int) findingKey { return key(&olds[i], r.newRowOf(&olds[i])) }, func(j int) findingKey { return key(&news[j], news[j].Row) })
	}
	for _, key := range []func(*audit.Finding, int32) findingKey{
		func(f *audit.Finding, row int32) findingKey { return findingKey{f.Rule, row, f.Message} },
		func(f *audit.Finding, row int32) findingKey { return findingKey{f.Rule, row, f.Reported} },
		func(f *audit.Finding, row int32) findingKey { return findingKey{rule: f.Rule, row: row} },
	} {
		for _, g := range pass(key) {
			m.inOrder(g)
		}
	}
	// A fault may be pinned on a row in one version, and on another row or on none in the other.
	for key, g := range pass(func(f *audit.Finding, _ int32) findingKey { return findingKey{rule: f.Rule} }) {
		m.byLikeness(g, func(i, j int) float64 {
			a, b := &olds[i], &news[j]
			rowsUnmatched := r.newRowOf(a) == goneRow && b.Row != audit.NoRow && r.rows.oldOf[b.Row] == unmatched
			if a.Row == audit.NoRow || b.Row == audit.NoRow || rowsUnmatched && a.Message == b.Message || slices.Contains(oncePerFiling, key.rule.ID) {
				return 1 + overlap(wordsOf(a.Message), wordsOf(b.Message))
			}
			return 0
		})
	}
	return m
}

// newRowOf follows an old finding to its row in the new version.
func (r *revision) newRowOf(f *audit.Finding) int32 {
	switch {
	case f.Row == audit.NoRow:
		return audit.NoRow
	case r.rows.newOf[f.Row] == unmatched:
		return goneRow
	}
	return int32(r.rows.newOf[f.Row])
}
