package audit

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// habit is what the rows of one table have in common, by which an odd one out is known.
type habit struct {
	// limits counts the rows that print only 3.0, and only 7.5.
	limits [2]int
	// fits sums how well each method's threshold fits the first rows.
	fits map[*Method]float64
	rows int
}

func (a *auditor) findHabits() {
	const rowsFitted = 16
	a.habits = map[int32]*habit{}
	var h *habit
	e := &evaluation{auditor: a}
	for i := range a.Evaluations {
		entry := &a.Evaluations[i]
		if i == 0 || entry.Group != a.Evaluations[i-1].Group {
			if h = a.habits[entry.Group]; h == nil {
				h = &habit{fits: map[*Method]float64{}}
				a.habits[entry.Group] = h
			}
		}
		if tissue, ok := printedTissue(entry); ok {
			h.limits[tissue]++
		}
		if h.rows < rowsFitted && entry.Group != 0 && entry.Has(1<<filing.Threshold) {
			h.rows++
			e.load(entry, NoRow)
			for _, m := range methods {
				h.fits[m] += e.fit(m)
			}
		}
	}
}

// printedTissue is the exposure whose numeric limit the entry prints, if it prints just one.
func printedTissue(entry *filing.Entry) (exposure.Tissue, bool) {
	var body, extremity bool
	for i := range entry.Facts {
		if fact := &entry.Facts[i]; fact.Role == filing.Limit {
			body = body || fact.Value == exposure.Body.NumericLimit()
			extremity = extremity || fact.Value == exposure.Extremity.NumericLimit()
		}
	}
	if extremity {
		return exposure.Extremity, !body
	}
	return exposure.Body, body
}

// tissue is 1-g unless the filing claims extremity use, or its rows use 7.5 and nothing says head or body.
func (e *evaluation) tissue() exposure.Tissue {
	printed, prints := printedTissue(e.entry)
	var limits [2]int
	if h := e.auditor.habits[e.entry.Group]; h != nil {
		limits = h.limits
	}
	claim := e.first[filing.Tissue]
	// A hint of extremity use holds only if the lab's threshold bears it out.
	if claim != nil && claim.Marks&filing.Quoted != 0 && !e.printsThresholdFor(exposure.Extremity) {
		claim = nil
	}
	if claim == nil || claim.Origin == filing.Option && prints {
		if printed == exposure.Extremity && prints && (e.entry.Group == 0 || limits[exposure.Extremity] >= limits[exposure.Body]) {
			return exposure.Extremity
		}
		return exposure.Body
	}
	// A lab that holds all its rows to 3.0 has chosen the stricter limit, wherever the device is worn.
	if prints && printed == exposure.Body && (limits[exposure.Extremity] == 0 || e.entry.Group == 0) {
		return exposure.Body
	}
	if (claim.Origin == filing.Text || claim.Origin == filing.Own && e.entry.Group == 0) && exposure.Tissue(claim.Value) == exposure.Extremity && e.printsThresholdFor(exposure.Body) {
		return exposure.Body
	}
	return exposure.Tissue(claim.Value)
}

func (e *evaluation) printsThresholdFor(tissue exposure.Tissue) bool {
	threshold, in := e.first[filing.Threshold], e.Inputs
	in.Tissue = tissue
	return threshold != nil && Known(in.Frequency) && Known(in.Distance) && slices.ContainsFunc(methods, func(m *Method) bool {
		return m.thresholds != nil && !m.anywhere && m.covers(in) && e.isThreshold(m, in, threshold)
	})
}

// population is general unless the filing says occupational and its limit agrees, or it prints none.
func (e *evaluation) population() exposure.Population {
	claim, limit := e.first[filing.Population], e.first[filing.DensityLimit]
	if claim == nil || limit != nil && (!Known(e.Frequency) || limit.Linear() < 1.1*float64(exposure.MPELimit(e.Frequency, exposure.General))) {
		return exposure.General
	}
	return exposure.Population(claim.Value)
}
