package application

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/filing"
)

// Setting is what grouping must know of the folders that the papers lie in.
type Setting struct {
	// IsExhibit reports whether a folder's name is that of a kind of paper, such as "Test Report".
	IsExhibit func(name string) bool
	// Partial is the nearest folder of which only some papers are given, or nil. It is taken to hold many devices, as are those around it.
	Partial *Folder
}

// device is the papers that give one FCC ID, and those that have joined them.
type device struct {
	id     string
	papers []*Paper
	// home is the folder in which a paper that does not give the ID may still be the device's.
	home Folder
	// ownsHome is set if no other device shares it.
	ownsHome, hasNeighbour bool
}

// grouping is the state of one call of Group.
type grouping struct {
	Setting
	papers  []*Paper
	folders map[*Paper]Folder
	owners  map[*Paper]*device
	ties    map[*Paper]tie
}

// Group returns the applications among papers that are in path order. A paper that is in doubt is left out of them all.
// The papers are not changed until Application.Judge.
func Group(papers []*Paper, setting Setting) []*Application {
	g := grouping{setting, papers, map[*Paper]Folder{}, map[*Paper]*device{}, map[*Paper]tie{}}
	for _, p := range papers {
		g.folders[p] = FolderOf(p.Path)
	}
	devices := g.devices()
	for _, d := range devices {
		g.gather(d)
	}
	g.placeMoved(devices)
	return g.applications()
}

// sameID is the form in which FCC IDs are compared: without the spaces and hyphens that papers set at will,
// and without the letters that are mistaken for digits.
var sameID = strings.NewReplacer(" ", "", "-", "", "O", "0", "I", "1")

func idKey(id string) string { return sameID.Replace(strings.ToUpper(id)) }

// devices come in the order in which they may take other papers: the best attested first.
func (g *grouping) devices() []*device {
	var keys []string
	byKey := map[string][]*Paper{}
	for _, p := range g.papers {
		if key := idKey(p.FCCID); key != "" && p.MovedTo == nil {
			if byKey[key] = append(byKey[key], p); len(byKey[key]) == 1 {
				keys = append(keys, key)
			}
		}
	}
	var devices []*device
	for _, key := range keys {
		for _, papers := range g.versions(byKey[key]) {
			d := &device{id: commonestID(papers), papers: papers, home: g.homeOf(papers)}
			for _, p := range papers {
				g.owners[p] = d
			}
			devices = append(devices, d)
		}
	}
	slices.SortStableFunc(devices, func(a, b *device) int { return cmp.Compare(b.attested(), a.attested()) })
	return devices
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

// versions keeps apart the folders that each hold a set of papers under one FCC ID, such as a first filing and its revision.
func (g *grouping) versions(papers []*Paper) [][]*Paper {
	around := folderAround(papers)
	var versions [][]*Paper
	last := ""
	for _, p := range papers {
		if len(g.folders[p]) == len(around) {
			return [][]*Paper{papers}
		}
		if name := g.folders[p][len(around)]; name != last || versions == nil {
			versions, last = append(versions, nil), name
		}
		versions[len(versions)-1] = append(versions[len(versions)-1], p)
	}
	isShared := func(p *Paper) bool {
		folder := g.folders[p]
		return p.supports() && p.FCCID == "" && around.Holds(folder) && (len(folder) == len(around) || g.IsExhibit(folder[len(around)]))
	}
	isPart := func(version []*Paper) bool { return !g.isWhole(g.folders[version[0]][:len(around)+1], version) }
	if slices.ContainsFunc(versions, isPart) || slices.ContainsFunc(g.papers, isShared) {
		return [][]*Paper{papers}
	}
	var all [][]*Paper
	for _, version := range versions {
		all = append(all, g.versions(version)...)
	}
	return all
}

// isWhole reports whether a folder's papers can be an application by themselves: they are of several kinds.
func (g *grouping) isWhole(folder Folder, papers []*Paper) bool {
	kinds := map[filing.PaperKind]bool{}
	for _, p := range papers {
		kinds[p.Kind] = true
	}
	isBoth := kinds[filing.ExposureReport] && kinds[filing.TestReport]
	return isBoth || len(kinds) > 1 && !g.IsExhibit(folder[len(folder)-1])
}

// homeOf is the folder around the papers, or the one above if they all lie in an exhibit's.
func (g *grouping) homeOf(papers []*Paper) Folder {
	home := folderAround(papers)
	if last := len(home) - 1; last >= 0 && g.IsExhibit(home[last]) && !g.isWhole(home, papers) {
		return home[:last]
	}
	return home
}

// gather gives a device its modules' papers, and all the others in its home if that holds no other device.
func (g *grouping) gather(d *device) {
	if g.owners[d.papers[0]] != d {
		return
	}
	if g.Partial != nil && d.home.Holds(*g.Partial) {
		d.hasNeighbour = true
		return
	}
	var loose, modules, strays []*Paper
	var otherHomes []Folder
	isShared := false
	for _, p := range g.papers {
		other := g.owners[p]
		switch {
		case other == d || p.MovedTo != nil || !d.home.Holds(g.folders[p]):
		case other == nil:
			loose = append(loose, p)
		case other.isCitedBy(d):
			g.join(d, p, asModule)
		case len(other.home) > len(d.home) && (other.has(filing.ExposureReport) || slices.ContainsFunc(other.papers, (*Paper).supports)):
			otherHomes = append(otherHomes, other.home)
		case other.mayBeModuleOf(d):
			modules = append(modules, p)
		case other.isStrayAmong(d):
			strays = append(strays, p)
		default:
			isShared = true
		}
	}
	loose = slices.DeleteFunc(loose, func(p *Paper) bool {
		return slices.ContainsFunc(otherHomes, func(home Folder) bool { return home.Holds(g.folders[p]) }) || g.liesApart(p, d, loose)
	})
	filings := slices.DeleteFunc(slices.Clone(loose), func(p *Paper) bool { return p.Kind != filing.ExposureReport })
	if isShared || countDistinct(strays) > countDistinct(d.papers) || !d.hasRoomFor(filings, loose) {
		d.hasNeighbour = len(filings) > 0
		return
	}
	d.ownsHome = true
	for _, p := range loose {
		g.join(d, p, byFolder)
	}
	for _, p := range modules {
		g.join(d, p, asUncitedModule)
	}
	for _, p := range strays {
		g.join(d, p, byMistake)
	}
}

// liesApart reports whether a paper lies in a subfolder that is another case: one with a filing, with no paper of the device, and not named for an exhibit.
func (g *grouping) liesApart(p *Paper, d *device, loose []*Paper) bool {
	folder := g.folders[p]
	if len(folder) == len(d.home) || g.IsExhibit(folder[len(d.home)]) {
		return false
	}
	sub := folder[:len(d.home)+1]
	return !slices.ContainsFunc(d.papers, func(q *Paper) bool { return sub.Holds(g.folders[q]) }) &&
		slices.ContainsFunc(g.papers, func(q *Paper) bool { return q.Filing != nil && sub.Holds(g.folders[q]) })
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

// mayBeModuleOf reports whether the device is a module of which there is no exposure report, among the papers of one that is none.
func (d *device) mayBeModuleOf(host *device) bool {
	isModule := func(p *Paper) bool { return p.IsModule }
	return slices.ContainsFunc(d.papers, isModule) && !d.has(filing.ExposureReport) && !slices.ContainsFunc(host.papers, isModule) && len(host.papers) > len(d.papers)
}

func (d *device) isCitedBy(host *device) bool {
	return slices.ContainsFunc(host.papers, func(p *Paper) bool {
		return slices.ContainsFunc(p.Modules, func(id string) bool { return idKey(id) == idKey(d.id) })
	})
}

// isStrayAmong reports whether a device's papers are more likely the other's under a wrong FCC ID than those of a second device.
func (d *device) isStrayAmong(other *device) bool {
	const enoughWitnesses = 3
	onlyLetters := !d.has(filing.ExposureReport) && !slices.ContainsFunc(d.papers, (*Paper).supports)
	switch {
	case idKey(d.id) == idKey(other.id), countDistinct(d.papers) > 1 && !onlyLetters:
		return false
	case d.has(filing.ExposureReport) && other.has(filing.ExposureReport):
		return false
	}
	return countDistinct(other.papers) >= enoughWitnesses || grantee(d.id) == grantee(other.id) && d.papers[0].Kind != other.papers[0].Kind
}

// grantee is the code that opens an FCC ID: five characters if it starts with a digit, and otherwise three.
func grantee(id string) string {
	length := 3
	if id[0] >= '2' && id[0] <= '9' {
		length = 5
	}
	key := idKey(id)
	return key[:min(length, len(key))]
}

func (g *grouping) join(d *device, p *Paper, how tie) { g.owners[p], g.ties[p] = d, how }

// placeMoved puts each paper that the reviewer moved with the nearest device of that FCC ID.
func (g *grouping) placeMoved(devices []*device) {
	for _, p := range g.papers {
		if p.MovedTo == nil || *p.MovedTo == "" {
			continue
		}
		var nearest *device
		nearness := func(d *device) int { return len(d.home.Around(g.folders[p])) }
		for _, d := range devices {
			if idKey(d.id) == idKey(*p.MovedTo) && (nearest == nil || nearness(d) > nearness(nearest)) {
				nearest = d
			}
		}
		if nearest == nil {
			nearest = &device{id: *p.MovedTo, home: g.folders[p]}
			devices = append(devices, nearest)
		}
		g.join(nearest, p, byID)
	}
}

func (g *grouping) applications() []*Application {
	var applications []*Application
	byDevice := map[*device]*Application{}
	for _, p := range g.papers {
		d := g.owners[p]
		if d == nil {
			continue
		}
		if byDevice[d] == nil {
			byDevice[d] = &Application{FCCID: d.id, hasNeighbour: d.hasNeighbour, ties: g.ties}
			applications = append(applications, byDevice[d])
		}
		byDevice[d].Papers = append(byDevice[d].Papers, p)
	}
	applications = slices.DeleteFunc(applications, func(a *Application) bool { return !a.hasSubject(g.owners[a.Papers[0]].ownsHome) })
	for _, a := range applications {
		if g.owners[a.Papers[0]].ownsHome {
			a.Folder = folderAround(a.Papers).String()
		}
	}
	return applications
}

// hasSubject reports whether there is something to compare: an evaluation and a paper that bears on it, or a transmitter with no evaluation.
func (a *Application) hasSubject(ownsHome bool) bool {
	if slices.ContainsFunc(a.Papers, func(p *Paper) bool { return p.Result != nil || p.Kind == filing.ExposureReport }) {
		isEvidence := func(p *Paper) bool { return p.supports() || p.Kind == filing.OtherKind && p.FCCID != "" }
		return countDistinct(a.Papers) > 1 && slices.ContainsFunc(a.Papers, isEvidence)
	}
	mayTransmit := func(p *Paper) bool {
		isTest := p.Kind == filing.TestReport || p.Kind == filing.Grant || p.Kind == filing.SARReport
		return isTest && len(p.Transmitters) > 0 || p.Kind == filing.TestReport && countDistinct(a.Papers) > 2
	}
	isAmongOthers := !ownsHome && countDistinct(a.Papers) == 1
	return !a.hasNeighbour && !isAmongOthers && slices.ContainsFunc(a.Papers, mayTransmit)
}
