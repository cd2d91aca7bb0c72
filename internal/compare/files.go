package compare

import (
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// pairFiles goes by FCC ID, then by name, and last by content. Two sides of one filing each are always a pair.
func pairFiles(olds, news []*version) *matching {
	m := newMatching(len(olds), len(news))
	m.ifAlone(group{m.loneOld(), m.loneNew()})
	oldNames, newNames := namesOf(olds), namesOf(news)
	// A device may have a report for each radio, so its name and frequencies tell them apart.
	for _, g := range groupBy(m, func(i int) string { return squeezed(olds[i].fccID()) }, func(j int) string { return squeezed(news[j].fccID()) }) {
		m.byLikeness(g, func(i, j int) float64 { return oneIf(olds[i].SHA256 != "" && olds[i].SHA256 == news[j].SHA256) })
		g = m.left(g)
		m.ifAlone(g)
		m.byLikeness(g, func(i, j int) float64 {
			return overlap(frequenciesOf(olds[i]), frequenciesOf(news[j])) + overlap(wordsOf(withoutExtension(oldNames[i])), wordsOf(withoutExtension(newNames[j])))
		})
	}
	for _, key := range nameKeys {
		for _, g := range groupBy(m, func(i int) string { return key(oldNames[i]) }, func(j int) string { return key(newNames[j]) }) {
			if len(g.olds) > 0 && len(g.news) > 0 && !differentDevices(olds[g.olds[0]], news[g.news[0]]) {
				m.ifAlone(g)
			}
		}
	}
	// Each trial matches the rows of two filings.
	const mostTrials = 2500
	if g := (group{m.loneOld(), m.loneNew()}); len(g.olds)*len(g.news) <= mostTrials {
		m.byLikeness(g, func(i, j int) float64 {
			if len(olds[i].Rows) == 0 || differentDevices(olds[i], news[j]) {
				return 0
			}
			return oneIf(newRevision(olds[i], news[j]).keepsItsPowers()) * (1 + overlap(olds[i].measurements(), news[j].measurements()))
		})
	}
	return m
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// nameKeys are the ways for two names to agree, the closest first.
var nameKeys = []func(name string) string{
	func(name string) string { return name },
	withoutExtension,
	withoutRevision,
	func(name string) string { return withoutExtension(path.Base(name)) },
	func(name string) string { return withoutRevision(path.Base(name)) },
}

// namesOf are the paths in lower case, without the folders that they all share.
func namesOf(versions []*version) []string {
	var names []string
	for _, v := range versions {
		names = append(names, strings.ToLower(filepath.ToSlash(v.Path)))
	}
	if len(names) == 0 {
		return nil
	}
	shared, _ := path.Split(names[0])
	for slices.ContainsFunc(names, func(name string) bool { return !strings.HasPrefix(name, shared) }) {
		shared, _ = path.Split(strings.TrimSuffix(shared, "/"))
	}
	for i := range names {
		names[i] = names[i][len(shared):]
	}
	return names
}

func withoutExtension(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

var (
	// revisionWords are what a lab adds to the name of a corrected file.
	revisionWords = []string{"revised", "corrected", "updated", "amended", "fixed", "final", "draft", "new", "old", "reply", "resubmitted", "marked", "copy"}
	// revisionCounters are followed by a number or a letter, as in "Rev. B".
	revisionCounters = []string{"rev", "revision", "r", "v", "ver", "version", "issue"}
)

// withoutRevision gives "rf report" for "RF report_Rev2 (corrected).pdf".
func withoutRevision(name string) string {
	var kept []string
	counting := false
	for _, word := range wordsOf(withoutExtension(name)) {
		switch {
		case slices.Contains(revisionCounters, word):
			counting = true
		case counting && (len(word) == 1 || unicode.IsDigit(rune(word[0]))), slices.Contains(revisionWords, word):
		default:
			kept, counting = append(kept, word), false
		}
	}
	return strings.Join(kept, " ")
}

func frequenciesOf(v *version) []figure {
	var frequencies []figure
	for i := range v.Rows {
		frequencies = append(frequencies, frequencyOf(&v.Rows[i]))
	}
	return frequencies
}
