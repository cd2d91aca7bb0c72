package compare

import (
	"math"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

const (
	isThisTheReply = "Is this the reply? "
	mayBeUnrelated = "the new version may be about something else"
)

// fccID is the application's, as a filing may have a slip in its own.
func (v *version) fccID() string {
	if v.application != nil {
		return v.application.FCCID
	}
	return v.FCCID
}

// differentDevices keeps apart the reports of two devices, which labs often give one name.
func differentDevices(a, b *version) bool {
	return a.fccID() != "" && b.fccID() != "" && !application.SameID(a.fccID(), b.fccID())
}

func questionOfIDs(before, after string) string {
	return isThisTheReply + "It is for FCC ID " + after + ", and the first version for " + before + "."
}

// question is empty if the new version is shown to be of the same device and radios: by its FCC ID, or else by its rows.
func (r *revision) question() string {
	matched := len(r.before.Rows) - len(r.rows.loneOld())
	switch {
	case differentDevices(r.before, r.after):
		return questionOfIDs(r.before.fccID(), r.after.fccID())
	case r.before.Error != "", r.after.Error != "", r.before.SHA256 != "" && r.before.SHA256 == r.after.SHA256:
		return ""
	case matched == 0 && len(r.before.Rows) > 0:
		return isThisTheReply + "It has none of the first version's rows."
	case application.SameID(r.before.fccID(), r.after.fccID()), r.keepsItsPowers(), r.isTheSameTable():
		return ""
	}
	return isThisTheReply + "No FCC ID shows that it is for the same device, and its rows and powers are not those of the first version."
}

// kinship counts the rows that two versions share.
type kinship struct {
	// matched are the rows that both have, kept those of them with a power in common, and measured those where that is a measurement.
	matched, kept, measured int
	// shorter and longer are the two versions' numbers of rows.
	shorter, longer int
}

func (r *revision) kinship() kinship {
	k := kinship{shorter: min(len(r.before.Rows), len(r.after.Rows)), longer: max(len(r.before.Rows), len(r.after.Rows))}
	for i, j := range r.rows.newOf {
		if j == unmatched {
			continue
		}
		before, after := &r.before.Rows[i], &r.after.Rows[j]
		if scopeOf(before).Conflicts(scopeOf(after)) {
			continue
		}
		shared := sharedPower(before.Entry, after.Entry)
		if k.matched++; shared == nil {
			continue
		}
		if k.kept++; isMeasurement(shared) {
			k.measured++
		}
	}
	return k
}

// isMostlyKept holds round powers to more than measurements, as a short table is found within many a long one.
func (k kinship) isMostlyKept() bool {
	rows := k.longer
	if k.measured > 1 {
		rows = k.shorter
	}
	return k.kept > 0 && 2*k.kept >= k.matched && 2*k.matched >= rows
}

// keepsItsPowers reports whether most rows have a power in common. Unrelated devices share channels and round powers,
// so it takes two measurements, or else all of the shorter version's rows and some of its words.
func (r *revision) keepsItsPowers() bool {
	k := r.kinship()
	return k.isMostlyKept() && !r.measuresAnother() && (k.measured > 1 || k.kept == k.shorter && r.keepsItsWords(someWords))
}

// isTheSameTable reports whether the new version is the old with figures corrected: the same words around much the same rows.
// Every power may be new only if the old version had to change one.
func (r *revision) isTheSameTable() bool {
	k := r.kinship()
	hadToChange := slices.ContainsFunc(r.before.Findings, func(f audit.Finding) bool {
		charge := chargeOf(&f)
		return charge.Refutes() || charge.Severity > audit.Note && slices.Contains([]string{"tune-up", "power", "sum", "coverage"}, charge.Rule.ID.Family())
	})
	return (k.isMostlyKept() || hadToChange && k.matched == k.longer) && !r.measuresAnother() && r.keepsItsWords(mostWords)
}

// measuresAnother reports whether both versions give several measured powers, and most differ.
func (r *revision) measuresAnother() bool {
	olds, news := r.before.measurements(), r.after.measurements()
	fewer := min(len(olds), len(news))
	shared := slices.DeleteFunc(olds, func(power int) bool {
		_, isShared := slices.BinarySearch(news, power)
		return !isShared
	})
	return fewer > 1 && 2*len(shared) < fewer
}

// measurements are the distinct measured powers, in hundredths of a dB.
func (v *version) measurements() (powers []int) {
	for _, entries := range [][]filing.Entry{v.read.Evaluations, v.read.Readings} {
		for i := range entries {
			if fact := entries[i].Find(filing.Measured); fact != nil && isMeasurement(fact) {
				powers = append(powers, int(math.Round(100*fact.Decibels())))
			}
		}
	}
	slices.Sort(powers)
	return slices.Compact(powers)
}

// isMeasurement reports whether a power is neither a whole mW nor a half dB, as a setting is.
func isMeasurement(power *filing.Fact) bool {
	const slack = 0.03
	isRound := func(x float64) bool { return math.Abs(x-math.Round(x)) < slack }
	return power.Role == filing.Measured && !isRound(2*power.Decibels()) && !(power.Unit == filing.MW && power.Decimals == 0)
}

// sharedPower is a power that both entries print, a measured one if there is one, or nil.
func sharedPower(a, b *filing.Entry) (shared *filing.Fact) {
	if a == nil || b == nil {
		return nil
	}
	const converted = 0.003
	for _, f := range filing.Only(a.Facts, filing.Powers) {
		isSame := func(g filing.Fact) bool {
			return filing.Powers.Has(g.Role) && math.Abs(g.Linear()/f.Linear()-1) < converted
		}
		if slices.ContainsFunc(b.Facts, isSame) && (shared == nil || isMeasurement(&f)) {
			shared = &f
		}
	}
	return shared
}

// The shares of the shorter version's words that the longer has too.
const (
	someWords = 0.5
	mostWords = 0.85
)

// keepsItsWords is true too of two short bare tables, whose few headings a change of format may reword.
func (r *revision) keepsItsWords(share float64) bool {
	const bareTable = 16
	const fewRows = 3
	shorter, longer := r.before.vocabulary(), r.after.vocabulary()
	if len(shorter) > len(longer) {
		shorter, longer = longer, shorter
	}
	kept := 0
	for word := range shorter {
		if longer[word] {
			kept++
		}
	}
	return len(longer) <= bareTable && len(r.before.Rows) <= fewRows || float64(kept) >= share*float64(len(shorter))
}

// vocabulary is the words of the first lines of each sheet, without the numbers.
func (v *version) vocabulary() map[string]bool {
	const mostLines = 2000
	words := map[string]bool{}
	if v.Book == nil {
		return words
	}
	for _, sheet := range v.Book.Sheets {
		for i := range min(sheet.Len(), mostLines) {
			for _, word := range wordsOf(sheet.Row(i).Text()) {
				if word[0] > '9' {
					words[word] = true
				}
			}
		}
	}
	return words
}
