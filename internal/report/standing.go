package report

import (
	"cmp"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
)

// Statuses and Conclusions are in order of urgency.
var (
	Statuses    = []audit.Status{audit.Fail, audit.Review, audit.Unread, audit.Pass}
	Conclusions = []audit.Conclusion{audit.ConclusionFails, audit.ConclusionUnsure, audit.ConclusionHolds}
)

// thinHeadroom is less room than a small change of tune-up would take.
const thinHeadroom exposure.DB = 1

// Standing is a filing's place in the order of urgency.
type Standing struct {
	Path, FCCID string
	Status      audit.Status
	Conclusion  audit.Conclusion
	// Share is that of the row nearest to its limit, or 0.
	Share float64
	// Thin is set when a row has little headroom.
	Thin bool
	// Weight is that of the weightiest finding, and Headline is its message.
	Weight   Weight
	Headline string
	// Causes counts the rules raised as errors or warnings.
	Causes int
}

// StandingOf ranks a result.
func StandingOf(result *audit.Result) Standing {
	standing := Standing{Path: result.Path, FCCID: result.FCCID, Status: result.Status(), Conclusion: result.Conclusion(),
		Thin: result.Headroom() < thinHeadroom, Headline: result.Error}
	if worst := result.Worst(); worst != nil {
		standing.Share = worst.Share()
	}
	for i, cause := range Causes(result) {
		if i == 0 {
			standing.Weight, standing.Headline = cause.Weight, cmp.Or(standing.Headline, cause.Lead.Message)
		}
		if cause.Severity > audit.Note {
			standing.Causes++
		}
	}
	return standing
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
