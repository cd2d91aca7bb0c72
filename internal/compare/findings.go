package compare

import (
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// revision is two versions of a filing, with their rows matched.
type revision struct {
	before, after *version
	rows          *matching
	// oldRows finds an old row by its entry.
	oldRows      map[*filing.Entry]int
	isQuestioned bool

	changes []Change
	// changesOf has the indexes of each old row's changes.
	changesOf map[int][]int

	// doubted holds the new rows that sarcheck is not sure of, and NoRow if it has a new doubt of the whole.
	doubted map[int32]bool
	// refuted holds the new rows that a finding says fail, and unexplained those whose result is not reproduced.
	refuted, unexplained map[int32]bool
	// addedCharges has the added findings by their row and the rule that they charge under, or would.
	addedCharges map[findingKey]*audit.Finding
}

func newRevision(before, after *version) *revision {
	r := &revision{before: before, after: after, rows: matchRows(before.Rows, after.Rows), oldRows: map[*filing.Entry]int{}, changesOf: map[int][]int{},
		doubted: map[int32]bool{}, refuted: map[int32]bool{}, unexplained: map[int32]bool{}, addedCharges: map[findingKey]*audit.Finding{}}
	for i := range before.Rows {
		r.oldRows[before.Rows[i].Entry] = i
	}
	return r
}

func compareVersions(before, after *version) Pair {
	r := newRevision(before, after)
	pair := Pair{Old: before.Result, New: after.Result, Lists: Lists{Question: r.question()}}
	r.isQuestioned = pair.Question != ""
	r.listChanges()
	findings := r.matchFindings()
	for j, i := range findings.oldOf {
		f := &after.Findings[j]
		r.refuted[f.Row] = r.refuted[f.Row] || f.Refutes()
		r.unexplained[f.Row] = r.unexplained[f.Row] || f.Rule.ID == "result/unexplained"
		r.doubted[f.Row] = r.doubted[f.Row] || f.Rule.ForReviewer && (f.Row != audit.NoRow || i == unmatched)
		entry := Entry{Finding: f}
		if i != unmatched {
			old := &before.Findings[i]
			if entry.Remark = remarkOnRemaining(old, f); f.Severity < old.Severity {
				r.callOut(old, r.evidenceOf(old), "lessens")
			}
			pair.Remaining = append(pair.Remaining, entry)
			continue
		}
		if before.Error != "" {
			entry.Remark = "the old version could not be read, and may have had it too"
		}
		r.addedCharges[findingKey{rule: chargeOf(f).Rule, row: f.Row}] = f
		pair.Added = append(pair.Added, entry)
	}
	for _, i := range findings.loneOld() {
		f := &before.Findings[i]
		evidence := r.evidenceOf(f)
		pair.settle(Entry{Finding: f}, r.whyUnverified(f, evidence))
		r.callOut(f, evidence, "clears")
	}
	pair.Changed = r.changes
	return pair
}

func remarkOnRemaining(before, after *audit.Finding) string {
	switch {
	case after.Dismissed != "":
		return "dismissed by the reviewer: " + after.Dismissed
	case before.Severity == after.Severity:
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
