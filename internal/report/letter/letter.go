// Package letter words what a reviewer sends to a lab about one filing, and
// decides which findings the lab may see.
package letter

import (
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// Letter is the comments on one filing. Its texts are printable, and hold no markup.
type Letter struct {
	Heading string
	// Comments are the gravest first.
	Comments []Comment
	// Asides are the causes that only the reviewer sees.
	Asides []report.Cause
}

// Of words a filing's letter.
func Of(result *audit.Result) Letter {
	l := Letter{Heading: headingOf(result)}
	d := drafter{result: result, conclusion: result.Conclusion(), worked: map[string]bool{}}
	for _, cause := range report.Fold(result, func(a, b *audit.Finding) bool {
		return topicOf(a) == topicOf(b) && forLab(result, a) == forLab(result, b)
	}) {
		if forLab(result, cause.Lead) {
			l.Comments = append(l.Comments, d.comment(cause))
		} else {
			l.Asides = append(l.Asides, cause)
		}
	}
	return l
}

// Opening is the letter's first paragraph.
func (l Letter) Opening() string {
	if len(l.Comments) == 0 {
		return "There are no comments on this exhibit."
	}
	return l.Comments[0].Opening
}

// headingOf names a filing as the lab knows it, by FCC ID and file name.
func headingOf(result *audit.Result) string {
	_, name := wording.Path(result.Path)
	if result.FCCID == "" {
		return name
	}
	return "FCC ID " + wording.Line(result.FCCID) + ", " + name
}

// Topic is what one comment is about: a rule, or the whole family of rounding.
type Topic string

func topicOf(f *audit.Finding) Topic {
	if f.Rule.ID.Family() == report.RoundingFamily {
		return report.RoundingFamily
	}
	return Topic(f.Rule.ID)
}

// opening states the conclusion as far as a letter that starts with this cause supports it.
func (d drafter) opening(cause report.Cause) string {
	const revise = "Please address each comment and send a revised exhibit."
	switch holds := d.conclusion == audit.ConclusionHolds; {
	case cause.Severity == audit.Error:
		return "The conclusion of this exhibit does not hold as filed. " + revise
	case cause.Weight == report.Refuting:
		return "This exhibit does not show compliance without a test report. Please address each comment."
	case cause.Weight == report.Doubtful:
		return "The conclusion of this exhibit cannot be confirmed as filed. " + revise
	case holds && cause.Weight == report.Harmless:
		return "The conclusion of this exhibit holds. The departures below do not understate exposure, and may be corrected at the next revision."
	case holds:
		return "The conclusion holds on recalculation, but the exhibit needs correction. " + revise
	case cause.Weight == report.Harmless:
		return "The departures below do not understate exposure, and may be corrected at the next revision."
	}
	return "This exhibit needs correction. " + revise
}
