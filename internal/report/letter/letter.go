// Package letter words what a reviewer sends to a lab about one filing or one application, decides which
// findings the lab may see, and applies the reviewer's choices. Every form of the letter is made from it.
package letter

import (
	"cmp"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// Letter is the comments on one filing or application. Its texts are printable, and hold no markup.
type Letter struct {
	// Subject is that of an edit to the heading or the order, and of an own comment.
	Subject review.Subject
	// Heading is the reviewer's, or else FirstHeading.
	Heading, FirstHeading string
	// Comments are in the reviewer's order, or else the gravest first. Those that are left out are among them.
	Comments []Comment
	Papers   []Paper

	// Conclusion is that of the filing or the application.
	Conclusion audit.Conclusion
	// Application is nil for a filing that is part of none.
	Application *application.Application

	// noun is "exhibit" or "application".
	noun string
}

// Paper is a file that a letter is about. Its result has the findings across papers that lie in it, and for one that is no filing only those.
type Paper struct {
	*audit.Result
	IsFiling bool
	// Asides are the causes that only the reviewer sees, and Dismissed those that the reviewer set aside.
	Asides, Dismissed []report.Cause
	// Entries are all that the reviewer did to the paper and to its comments.
	Entries []review.Entry
}

// ForFiling words the letter on a filing that is part of no application. The review may be nil.
func ForFiling(r *review.Review, result *audit.Result) Letter {
	_, name := wording.Path(result.Path)
	l := Letter{FirstHeading: headingOf(result.FCCID, name), noun: "exhibit", Conclusion: result.Conclusion()}
	l.write(r, []*audit.Result{result}, nil)
	return l
}

// headingOf names a filing as the lab knows it, by FCC ID and name.
func headingOf(fccID, name string) string {
	if fccID == "" {
		return name
	}
	return "FCC ID " + wording.Line(fccID) + ", " + name
}

// write words the comments on some papers. The first whose bytes were read keeps the choices about the whole letter.
func (l *Letter) write(r *review.Review, filings, others []*audit.Result) {
	results := slices.Concat(filings, others)
	home := results[max(slices.IndexFunc(results, func(result *audit.Result) bool { return result.SHA256 != "" }), 0)]
	l.Subject = review.OfFile(home.SHA256, home.Path)
	for i, result := range results {
		file := r.File(result.SHA256)
		paper, causes := sorted(file, result)
		var comments []Comment
		for _, cause := range causes {
			comments = append(comments, draft(result, cause, len(results) > 1))
		}
		comments = chosen(file, result, comments)
		paper.IsFiling, paper.Entries = i < len(filings), append(r.Entries(result), choiceEntries(file, comments)...)
		l.Papers, l.Comments = append(l.Papers, paper), append(l.Comments, comments...)
	}
	slices.SortStableFunc(l.Comments, func(a, b Comment) int { return b.compareGravity(a) })
	l.arrange(r)
}

// sorted folds a result's findings by topic, and returns apart the causes that are for the lab.
func sorted(file *review.File, result *audit.Result) (paper Paper, forLetter []report.Cause) {
	adopted := file.Adopted(result)
	listFor := func(f *audit.Finding) *[]report.Cause {
		switch {
		case f.Dismissed != "":
			return &paper.Dismissed
		case forLab(result, f) || slices.Contains(adopted, f):
			return &forLetter
		}
		return &paper.Asides
	}
	paper.Result = result
	for _, cause := range report.Fold(result, func(a, b *audit.Finding) bool { return topicOf(a) == topicOf(b) && listFor(a) == listFor(b) }) {
		list := listFor(cause.Lead)
		*list = append(*list, cause)
	}
	return paper, forLetter
}

// Topic is what one comment is about: a rule, or the whole family of rounding.
type Topic = review.Topic

func topicOf(f *audit.Finding) Topic {
	rule := cmp.Or(f.Withheld, f).Rule
	if rule.ID.Family() == report.RoundingFamily {
		return report.RoundingFamily
	}
	return Topic(rule.ID)
}

// Sent are the comments that are not left out, in the order of their numbers.
func (l Letter) Sent() []Comment {
	return slices.DeleteFunc(slices.Clone(l.Comments), func(c Comment) bool { return c.Omitted })
}

// Opening is the letter's first paragraph. It states the conclusion as far as the comments that are sent support it.
func (l Letter) Opening() string {
	sent := l.Sent()
	switch {
	case len(sent) > 0:
		gravest := slices.MaxFunc(sent, Comment.compareGravity)
		return l.opening(gravest, slices.ContainsFunc(sent, func(c Comment) bool { return c.Topic.IsOwn() }))
	case l.Conclusion == audit.ConclusionHolds:
		return "There are no comments on this " + l.noun + "."
	}
	// Silence would read as approval.
	return "There are no comments so far, but the review of this " + l.noun + " is not complete."
}

// opening does not say that the conclusion holds beside a comment of the reviewer's own, which may say otherwise.
func (l Letter) opening(gravest Comment, hasOwn bool) string {
	revise, conclusion := "Please address each comment and send a revised exhibit.", "The conclusion of this exhibit"
	if l.noun != "exhibit" {
		revise, conclusion = "Please address each comment and send the revised exhibits.", "The RF exposure conclusion of this "+l.noun
	}
	switch holds := l.Conclusion == audit.ConclusionHolds; {
	case gravest.Told.Severity == audit.Error:
		return conclusion + " does not hold as filed. " + revise
	case gravest.Told.Weight == report.Refuting:
		return "This " + l.noun + " does not show compliance without a test report. Please address each comment."
	case gravest.Told.Weight == report.Doubtful && !holds:
		return conclusion + " cannot be confirmed as filed. " + revise
	case hasOwn:
		return "Please address each comment on this " + l.noun + "."
	case holds && gravest.Told.Weight == report.Harmless:
		return conclusion + " holds. The departures below do not understate exposure, and may be corrected at the next revision."
	case holds:
		return "The conclusion holds on recalculation, but the " + l.noun + " needs correction. " + revise
	case gravest.Told.Weight == report.Harmless:
		return "The departures below do not understate exposure, and may be corrected at the next revision."
	}
	return "This " + l.noun + " needs correction. " + revise
}

// Closing is the letter's last paragraph, by which a saved letter is known as sarcheck's own.
func (l Letter) Closing() string { return report.NotChecked }
