package application

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
)

// Setting is what grouping must know of the folders that the papers lie in.
type Setting struct {
	// IsExhibit reports whether a folder's name is that of a kind of paper, such as "Test Report".
	IsExhibit func(name string) bool
	// Partial is the nearest folder of which only some papers are given, or nil. It is taken to hold many devices, as are those around it.
	Partial *Folder
	// Earlier may be nil.
	Earlier Earlier
}

// grouping is the state of one call of Group.
type grouping struct {
	Setting
	papers  []*Paper
	folders map[*Paper]Folder
	owners  map[*Paper]*device
	ties    map[*Paper]tie
	census  map[string]census
}

// Group returns the applications among papers that are in path order. A paper that is in doubt is left out of them all.
// The papers are not changed until Application.Judge.
func Group(papers []*Paper, setting Setting) []*Application {
	g := grouping{setting, papers, map[*Paper]Folder{}, map[*Paper]*device{}, map[*Paper]tie{}, map[string]census{}}
	for _, p := range papers {
		g.folders[p] = FolderOf(p.Path)
	}
	devices := g.devices()
	g.takeCensus(devices)
	for _, d := range devices {
		g.gather(d)
	}
	g.placeMoved(devices)
	return g.applications()
}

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

// isHeap reports whether a folder is one of many devices' exposure reports: most of the devices whose home it is have no other paper.
func (g *grouping) isHeap(folder Folder) bool {
	const many = 3
	count := g.census[folder.String()]
	return count.bare >= many && count.bare > count.supported
}

// census counts the devices of one home by whether they have a paper to compare an evaluation with.
type census struct{ bare, supported int }

func (g *grouping) takeCensus(devices []*device) {
	for _, d := range devices {
		count := g.census[d.home.String()]
		if slices.ContainsFunc(d.papers, (*Paper).supports) {
			count.supported++
		} else if d.has(filing.ExposureReport) {
			count.bare++
		}
		g.census[d.home.String()] = count
	}
}

// gather gives a device its modules' papers, and all the others in its home if that holds no other device.
func (g *grouping) gather(d *device) {
	if g.owners[d.papers[0]] != d {
		return
	}
	if d.inHeap = g.isHeap(d.home); d.inHeap || g.Partial != nil && d.home.Holds(*g.Partial) {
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
		d.unplaced = slices.DeleteFunc(loose, func(p *Paper) bool { return !p.supports() })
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
		nearest.inHeap = false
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
			byDevice[d] = &Application{FCCID: d.id, hasNeighbour: d.hasNeighbour, unplaced: d.unplaced, ties: g.ties}
			applications = append(applications, byDevice[d])
		}
		byDevice[d].Papers = append(byDevice[d].Papers, p)
	}
	for _, a := range applications {
		if a.lacked = g.Earlier.lackedBy(a); g.owners[a.Papers[0]].ownsHome {
			a.Folder = folderAround(a.Papers).String()
		}
	}
	return slices.DeleteFunc(applications, func(a *Application) bool {
		d := g.owners[a.Papers[0]]
		return a.lacked == "" && (d.inHeap || !a.hasSubject(d.ownsHome))
	})
}

// hasSubject reports whether there is something to compare: an evaluation and a paper that bears on it, or a transmitter with no evaluation.
func (a *Application) hasSubject(ownsHome bool) bool {
	if slices.ContainsFunc(a.Papers, (*Paper).evaluates) {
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
