package audit

import (
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

func init() { inputUncertain.onFiling((*auditor).reportUncertain) }

func (a *auditor) reportUncertain() {
	for _, remark := range a.Uncertain {
		a.add(Finding{Rule: inputUncertain, Severity: Warning, Place: remark.Place, Row: NoRow, Message: remark.Text})
	}
}

// withhold keeps from the lab what not every plausible reading shows, and tells the reviewer instead.
func (a *auditor) withhold(findings []Finding) []Finding {
	// shown has, for each row with rivals, the rules that all its readings raise.
	shown := map[int32][]*Rule{}
	var doubts []Finding
	for i := range a.Evaluations {
		entry := &a.Evaluations[i]
		if why := a.guessIn(entry, &a.rows[i]); why != "" {
			shown[int32(i)] = nil
			doubts = append(doubts, a.doubtOf(i, why+", so it may be misread; as read, "+describe(&a.rows[i], nil)))
		} else if entry.Doubt != nil && len(entry.Doubt.Rivals) > 0 {
			rules, difference := a.compareRivals(entry)
			if shown[int32(i)] = rules; difference != "" {
				doubts = append(doubts, a.doubtOf(i, difference))
			}
		}
	}
	kept := findings[:0]
	for _, f := range findings {
		if f.Row != NoRow && !f.Rule.ForReviewer {
			if rules, doubted := shown[f.Row]; doubted && !slices.Contains(rules, f.Rule) && (rules == nil || f.Rule != tuneUpMissing) || a.followsFromDamage(&f) {
				continue
			}
			if stray := a.strayIn(&f); stray != "" {
				f = a.doubtOf(int(f.Row), fmt.Sprintf("%s, but %s may be misread", f.Message, stray))
			}
		}
		kept = append(kept, f)
	}
	return append(kept, doubts...)
}

func (a *auditor) doubtOf(row int, message string) Finding {
	return Finding{Rule: inputUncertain, Severity: Warning, Place: a.rows[row].Place, Row: int32(row), Clause: a.rows[row].Method.Clause, Message: message}
}

// guessIn says why a reading cannot be trusted at all, if it cannot. An impossible figure marks a misreading.
func (a *auditor) guessIn(entry *filing.Entry, row *Row) string {
	const mostMilliwatts, mostWhenWorn, leastDensity = 1e8, 1e6, 1e-13
	switch doubt := entry.Doubt; {
	case doubt != nil && doubt.Guess != "":
		return doubt.Guess
	case doubt != nil && doubt.IfFailing != "" && row.Outcome == Fails:
		return doubt.IfFailing
	case row.Power > mostMilliwatts || row.Power > mostWhenWorn && row.Distance < exposure.MobileDistance:
		return "no such device has this power"
	case row.Value > 0 && row.Value < leastDensity && row.Method.FarField():
		return "no transmitter has so low a power density"
	case row.Outcome == Fails && row.Share() > dwarfs*row.ReportedShare && a.isUnexplainedLoan(entry):
		return "its power is taken from elsewhere in the filing, and gives nothing like the lab's figure"
	}
	return ""
}

// isUnexplainedLoan reports whether an entry has no power of its own, and no slip leads from the one it was given to its result.
func (a *auditor) isUnexplainedLoan(entry *filing.Entry) bool {
	if slices.ContainsFunc(entry.Facts, func(f filing.Fact) bool { return filing.Powers.Has(f.Role) && f.Origin == filing.Own }) {
		return false
	}
	_, findings := a.alone(entry)
	return slices.Contains(rulesOf(findings, Warning), resultUnexplained)
}

// compareRivals returns the rules that every plausible reading of an entry raises, and what each gives if they differ in what matters.
func (a *auditor) compareRivals(entry *filing.Entry) (shared []*Rule, difference string) {
	row, findings := a.alone(entry)
	shared = append(rulesOf(findings, Note), inputUncertain)
	for i := range entry.Doubt.Rivals {
		rival := &entry.Doubt.Rivals[i]
		other, theirs := a.alone(&rival.Entry)
		rules := rulesOf(theirs, Note)
		// Of two readings that no label tells apart, one that explains the lab's figure is the only plausible one.
		if !rival.Stated && slices.Contains(rules, resultUnexplained) && !slices.Contains(shared, resultUnexplained) {
			continue
		}
		shared = slices.DeleteFunc(shared, func(rule *Rule) bool { return rule != inputUncertain && !slices.Contains(rules, rule) })
		if difference == "" && (other.Outcome != row.Outcome || !slices.Equal(rulesOf(theirs, Warning), rulesOf(findings, Warning))) {
			difference = fmt.Sprintf("as read, %s; read with %s, %s", describe(&row, findings), rival.Reading, describe(&other, theirs))
		}
	}
	return shared, difference
}

// rulesOf lists in order, once each, the rules of the findings that are at least so severe.
func rulesOf(findings []Finding, least Severity) (rules []*Rule) {
	for _, f := range findings {
		if f.Severity >= least {
			rules = append(rules, f.Rule)
		}
	}
	slices.SortFunc(rules, func(a, b *Rule) int { return strings.Compare(string(a.ID), string(b.ID)) })
	return slices.Compact(rules)
}

func describe(row *Row, findings []Finding) string {
	text := "it cannot be recomputed"
	if row.Method != nil && row.Working() != "" {
		text = row.Working()
	}
	for i, rule := range rulesOf(findings, Warning) {
		if i == 0 {
			text += ", with " + string(rule.ID)
		} else {
			text += " and " + string(rule.ID)
		}
	}
	return text
}

// followsFromDamage reports whether an input is only missing because its cell could not be read, which is said already.
func (a *auditor) followsFromDamage(f *Finding) bool {
	return f.Rule == inputMissing && slices.ContainsFunc(a.Unreadable[:min(len(a.Unreadable), longestRun)], func(r filing.Remark) bool {
		return r.Place.SameLine(f.Place) && a.Evaluations[f.Row].Form == filing.InTable
	})
}

// strayIn names what keeps a finding from being sure, for the rules that say that something is not there.
func (a *auditor) strayIn(f *Finding) string {
	if f.Severity == Note || f.Rule != resultUnexplained && f.Rule != inputMissing && f.Rule != tuneUpMissing {
		return ""
	}
	entry := &a.Evaluations[f.Row]
	if entry.Doubt != nil && entry.Doubt.Stray != "" {
		return entry.Doubt.Stray
	}
	powers := filing.Only(entry.Facts, filing.Powers)
	if f.Rule == resultUnexplained && len(powers) > 0 && !slices.ContainsFunc(powers, func(p filing.Fact) bool { return p.Marks&filing.Unlabelled == 0 && p.Evidence != filing.ByDefault }) {
		return "the power of " + powers[0].String()
	}
	return ""
}
