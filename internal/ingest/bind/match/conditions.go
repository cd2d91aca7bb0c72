package match

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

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
func (s *subject) tissue() exposure.Tissue {
	printed, prints := printedTissue(s.entry)
	limits, claim := s.pattern.limits, s.first[filing.Tissue]
	// A hint of extremity use holds only if the lab's threshold bears it out.
	if claim != nil && claim.Marks&filing.Quoted != 0 && !s.printsThresholdFor(exposure.Extremity) {
		claim = nil
	}
	if claim == nil || claim.Origin == filing.Option && prints {
		if prints && limits[exposure.Extremity] >= limits[exposure.Body] {
			return printed
		}
		return exposure.Body
	}
	// A lab that holds all its rows to 3.0 has chosen the stricter limit, wherever the device is worn.
	if prints && printed == exposure.Body && limits[exposure.Extremity] == 0 {
		return exposure.Body
	}
	fromText := claim.Origin == filing.Text || claim.Origin == filing.Own && s.entry.Form == filing.InText
	if fromText && exposure.Tissue(claim.Value) == exposure.Extremity && s.printsThresholdFor(exposure.Body) {
		return exposure.Body
	}
	return exposure.Tissue(claim.Value)
}

// population is general unless the filing says occupational, and any limit that it prints is above the public's.
func (s *subject) population(m *method.Method) exposure.Population {
	claim := s.first[filing.Population]
	if claim == nil {
		return exposure.General
	}
	limit := s.first[filing.DensityLimit]
	if !m.FarField() {
		limit = s.first[filing.Threshold]
	}
	public := s.atWorst()
	public.Population = exposure.General
	if limit != nil && !(limit.Linear() >= 1.1*m.Assess(public).Limit) {
		return exposure.General
	}
	return exposure.Population(claim.Value)
}
