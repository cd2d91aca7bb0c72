package match

import (
	"cmp"

	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// pattern is what the rows of one table have in common, by which an odd one out is known.
type pattern struct {
	// limits counts the rows that print only 3.0, and only 7.5.
	limits [2]int
	// outcomes are the roles in which some row has one.
	outcomes filing.Roles
	// fits sums how well each method's threshold fits the first rows, of which there are fitted.
	fits   map[*method.Method]float64
	fitted int
}

// noTable is that of an entry in no table of evaluations.
var noTable pattern

func (m *matcher) findPatterns(evaluations []filing.Entry) {
	const rowsFitted = 16
	m.patterns = map[int32]*pattern{}
	var h *pattern
	s := &subject{matcher: m}
	for i := range evaluations {
		entry := &evaluations[i]
		if m.hints |= entry.Hint; entry.Form != filing.InTable {
			continue
		}
		if h == nil || entry.Group != evaluations[i-1].Group {
			h = cmp.Or(m.patterns[entry.Group], &pattern{fits: map[*method.Method]float64{}})
			m.patterns[entry.Group] = h
		}
		roles := entry.Roles()
		h.outcomes |= roles & filing.Outcomes
		if tissue, ok := printedTissue(entry); ok {
			h.limits[tissue]++
		}
		if h.fitted < rowsFitted && roles.Has(filing.Threshold) {
			h.fitted++
			s.load(entry)
			for _, candidate := range method.All() {
				h.fits[candidate] += s.fit(candidate)
			}
		}
	}
}
