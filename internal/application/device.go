package application

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/filing"
)

// device is the papers that give one FCC ID, and those that have joined them.
type device struct {
	id     string
	papers []*Paper
	// home is the folder in which a paper that does not give the ID may still be the device's.
	home Folder
	// ownsHome is set if no other device shares it.
	ownsHome, hasNeighbour bool
	// unplaced are the papers in its home that would be compared, if they gave an FCC ID.
	unplaced []*Paper
	// inHeap is set if its home is a heap, in which only the reviewer makes an application.
	inHeap bool
}

// sameID is the form in which FCC IDs are compared: without the spaces and hyphens that papers set at will,
// and without the letters that are mistaken for digits.
var sameID = strings.NewReplacer(" ", "", "-", "", "O", "0", "I", "1")

func idKey(id string) string { return sameID.Replace(strings.ToUpper(id)) }

// grantee is the code that opens an FCC ID: five characters if it starts with a digit, and otherwise three.
func grantee(id string) string {
	length := 3
	if id[0] >= '2' && id[0] <= '9' {
		length = 5
	}
	key := idKey(id)
	return key[:min(length, len(key))]
}

func commonestID(papers []*Paper) string {
	counts, commonest := map[string]int{}, ""
	for _, p := range papers {
		if counts[p.FCCID]++; counts[p.FCCID] > counts[commonest] {
			commonest = p.FCCID
		}
	}
	return commonest
}

// attested ranks a device by its papers. A host comes before its modules, and a grant settles a tie.
func (d *device) attested() int {
	const host, paper = 1 << 20, 4
	rank := paper * countDistinct(d.papers)
	if slices.ContainsFunc(d.papers, func(p *Paper) bool { return len(p.Modules) > 0 }) {
		rank += host
	}
	switch {
	case d.has(filing.Grant):
		rank += 2
	case d.has(filing.TestReport):
		rank++
	}
	return rank
}

func (d *device) has(kind filing.PaperKind) bool {
	return slices.ContainsFunc(d.papers, func(p *Paper) bool { return p.Kind == kind })
}

func countDistinct(papers []*Paper) int {
	seen := map[string]bool{}
	for _, p := range papers {
		seen[cmp.Or(p.SHA256, p.Path)] = true
	}
	return len(seen)
}

// hasRoomFor reports whether exposure reports that give no FCC ID can all be the device's: it has a test report or grant for each, or there is just one.
func (d *device) hasRoomFor(filings, loose []*Paper) bool {
	evaluations, tests := countDistinct(filings), 0
	for _, p := range slices.Concat(d.papers, loose) {
		if p.Kind == filing.TestReport || p.Kind == filing.Grant {
			tests++
		}
	}
	if evaluations > 0 && d.has(filing.ExposureReport) {
		evaluations++
	}
	return evaluations <= max(tests, 1)
}

// mayBeModuleOf reports whether the device's few papers may be a module's among its host's: they say so, or are only another maker's tests and grants.
func (d *device) mayBeModuleOf(host *device) bool {
	isModule := func(p *Paper) bool { return p.IsModule }
	if d.has(filing.ExposureReport) || len(d.papers) >= len(host.papers) || slices.ContainsFunc(host.papers, isModule) {
		return false
	}
	onlyTests := !slices.ContainsFunc(d.papers, func(p *Paper) bool { return p.Kind == filing.Manual || !p.supports() })
	return slices.ContainsFunc(d.papers, isModule) || onlyTests && grantee(d.id) != grantee(host.id) && countDistinct(host.papers) >= enoughWitnesses
}

// enoughWitnesses is how many papers under one FCC ID show a folder to be that device's.
const enoughWitnesses = 3

func (d *device) isCitedBy(host *device) bool {
	return slices.ContainsFunc(host.papers, func(p *Paper) bool {
		return slices.ContainsFunc(p.Modules, func(id string) bool { return idKey(id) == idKey(d.id) })
	})
}

// isStrayAmong reports whether a device's papers are more likely the other's under a wrong FCC ID than those of a second device.
func (d *device) isStrayAmong(other *device) bool {
	onlyLetters := !d.has(filing.ExposureReport) && !slices.ContainsFunc(d.papers, (*Paper).supports)
	switch {
	case idKey(d.id) == idKey(other.id), countDistinct(d.papers) > 1 && !onlyLetters:
		return false
	case d.has(filing.ExposureReport) && other.has(filing.ExposureReport):
		return false
	}
	return countDistinct(other.papers) >= enoughWitnesses || grantee(d.id) == grantee(other.id) && d.papers[0].Kind != other.papers[0].Kind
}
