package letter

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// chosen applies the reviewer's choices to a paper's comments, and adds the reviewer's own.
func chosen(file *review.File, result *audit.Result, comments []Comment) []Comment {
	for _, choice := range file.Comments {
		if choice.Topic.IsOwn() {
			own := Comment{Paper: result, Topic: choice.Topic, Subject: review.OfFile(result.SHA256, result.Path)}
			own.Subject.Topic = choice.Topic
			comments = append(comments, own)
		}
	}
	for i := range comments {
		c := &comments[i]
		choice := file.Choice(c.Topic)
		c.Omitted, c.Rewording = choice.Omitted, printableLines(choice.Text)
		c.Outdated = choice.Figures != "" && choice.Figures != c.Subject.Figures
	}
	return comments
}

func printableLines(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i, line := range lines {
		lines[i] = report.Printable(line)
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// figuresOf is a digest of a comment's figures, which neither a message nor a PDF's layout changes.
func figuresOf(findings []*audit.Finding) string {
	const digits = 16
	figures := make([]string, len(findings))
	for i, f := range findings {
		figures[i] = f.Reported + "\t" + f.Expected
	}
	slices.Sort(figures)
	return review.Hash([]byte(strings.Join(figures, "\n")))[:digits]
}

// choiceEntries lists what the reviewer did to a paper's comments.
func choiceEntries(file *review.File, comments []Comment) []review.Entry {
	var entries []review.Entry
	for _, choice := range file.Comments {
		at := slices.IndexFunc(comments, func(c Comment) bool { return c.Topic == choice.Topic })
		add := func(op review.Op, what, about string) {
			if at >= 0 && comments[at].Outdated {
				what += " before its figures changed"
			}
			entries = append(entries, review.Entry{What: what, About: about, Gone: at < 0, Stamp: choice.Stamp,
				Undo: review.Edit{Op: op, Undo: true, Subject: review.Subject{SHA256: file.SHA256, Topic: choice.Topic}}})
		}
		name := "comment on " + string(choice.Topic)
		if choice.Topic.IsOwn() {
			name = "own comment"
			add(review.Reword, name+" added", choice.Text)
		} else if choice.Text != "" {
			add(review.Reword, name+" reworded", choice.Text)
		}
		if choice.Omitted {
			add(review.Omit, name+" left out", "")
		}
	}
	return entries
}

// arrange applies the heading and the order, and numbers the comments. Any of the papers may
// have these choices, as it may have been alone or first when they were made.
func (l *Letter) arrange(r *review.Review) {
	var order []review.CommentID
	l.Heading = l.FirstHeading
	for _, paper := range slices.Backward(l.Papers) {
		file := r.File(paper.SHA256)
		if file.Heading != nil || len(file.Order) > 0 {
			l.Subject = review.OfFile(paper.SHA256, paper.Path)
		}
		if file.Heading != nil {
			l.Heading = wording.Line(file.Heading.Value)
		}
		if len(file.Order) > 0 {
			order = file.Order
		}
	}
	position := func(c Comment) int {
		if at := slices.Index(order, review.CommentID{SHA256: c.Subject.SHA256, Topic: c.Topic}); at >= 0 {
			return at
		}
		return len(order)
	}
	slices.SortStableFunc(l.Comments, func(a, b Comment) int { return cmp.Compare(position(a), position(b)) })
	number := 0
	for i := range l.Comments {
		if c := &l.Comments[i]; !c.Omitted {
			number++
			c.Number = number
		}
		l.Comments[i].Opening = l.opening(l.Comments[i], false)
	}
}
