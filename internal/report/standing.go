package report

import (
	"cmp"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Statuses and Conclusions are in order of urgency.
var (
	Statuses    = []audit.Status{audit.Fail, audit.Review, audit.Unread, audit.Pass}
	Conclusions = []audit.Conclusion{audit.ConclusionFails, audit.ConclusionUnsure, audit.ConclusionHolds}
)

// thinHeadroom is less room than a small change of tune-up would take.
const thinHeadroom exposure.DB = 1

// Standing is a filing's or an application's place in the order of urgency.
type Standing struct {
	Path, FCCID string
	Status      audit.Status
	Conclusion  audit.Conclusion
	// Share is that of the row or sum nearest to its limit, or 0.
	Share float64
	// Thin is set when a row or sum has little headroom.
	Thin bool
	// Weight is that of the weightiest finding, and Headline is its message.
	Weight   Weight
	Headline string
	// Causes counts the rules raised as errors or warnings.
	Causes int
}

// StandingOf ranks a result.
func StandingOf(result *audit.Result) Standing {
	standing := Standing{Path: result.Path, FCCID: result.FCCID, Status: result.Status(), Conclusion: result.Conclusion(), Headline: result.Error}
	for i := range result.Rows {
		if row := &result.Rows[i]; !IsAtSafeDistance(row) {
			standing.approach(row.Share())
			standing.Thin = standing.Thin || row.Headroom < thinHeadroom
		}
	}
	for i := range result.Sums {
		share := result.Sums[i].Value / result.Sums[i].Limit
		standing.approach(share)
		standing.Thin = standing.Thin || exposure.Decibels(1/share) < thinHeadroom
	}
	for _, cause := range Causes(result) {
		standing.count(cause.Lead, cause.Weight)
	}
	return standing
}

// ApplicationStanding ranks an application by its own findings and its filings together.
func ApplicationStanding(a *application.Application) Standing {
	standing := Standing{Path: ApplicationName(a), FCCID: a.FCCID, Status: a.Status(), Conclusion: a.Conclusion()}
	for i := range a.Findings {
		f := &a.Findings[i]
		standing.count(&f.Finding, ApplicationWeight(f))
		if f.Recomputed != nil && f.Severity == audit.Error {
			standing.approach(f.Recomputed.Share())
		}
	}
	for _, result := range a.Filings() {
		own := StandingOf(result)
		standing.approach(own.Share)
		standing.Thin, standing.Causes = standing.Thin || own.Thin, standing.Causes+own.Causes
		if own.Weight > standing.Weight || standing.Headline == "" {
			standing.Weight, standing.Headline = own.Weight, own.Headline
		}
	}
	return standing
}

// ApplicationName is the application's folder, or its FCC ID if it has none to itself.
func ApplicationName(a *application.Application) string { return cmp.Or(a.Folder, a.FCCID) }

// ApplicationWeight weighs one of an application's own findings.
func ApplicationWeight(f *application.Finding) Weight {
	switch conclusion := f.Conclusion(); {
	case f.Severity == audit.Note || f.Dismissed != "":
		return Harmless
	case conclusion == audit.ConclusionFails:
		return Refuting
	case conclusion == audit.ConclusionUnsure:
		return Doubtful
	}
	return Faulty
}

// IsAtSafeDistance reports whether a row was worked at the distance that it gives as its result, where any row just meets its limit.
func IsAtSafeDistance(row *audit.Row) bool {
	if row.Entry == nil || row.Outcome != audit.Passes || row.Distance <= exposure.MobileDistance {
		return false
	}
	safe, stated := row.Entry.Find(filing.SafeDistance), row.Entry.Find(filing.Distance)
	return safe != nil && (stated == nil || stated.Agrees(safe))
}

func (s *Standing) approach(share float64) {
	if audit.Known(share) {
		s.Share = max(s.Share, share)
	}
}

// count takes the causes gravest first.
func (s *Standing) count(lead *audit.Finding, weight Weight) {
	if lead.Dismissed != "" {
		return
	}
	if s.Weight == 0 {
		s.Weight, s.Headline = weight, cmp.Or(s.Headline, lead.Message)
	}
	if lead.Severity > audit.Note {
		s.Causes++
	}
}

// Compare puts the more urgent filing first. Within a status, failures and doubts come
// before thin headroom, that before other faults, and those before routine corrections.
func (a Standing) Compare(b Standing) int {
	return cmp.Or(
		cmp.Compare(slices.Index(Statuses, a.Status), slices.Index(Statuses, b.Status)),
		cmp.Compare(slices.Index(Conclusions, a.Conclusion), slices.Index(Conclusions, b.Conclusion)),
		setFirst(a.Thin, b.Thin),
		setFirst(a.Weight > Routine, b.Weight > Routine),
		cmp.Compare(b.Share, a.Share), cmp.Compare(b.Causes, a.Causes), cmp.Compare(a.Path, b.Path))
}

func setFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}
