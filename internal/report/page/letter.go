package page

import (
	"cmp"
	"path/filepath"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
)

// letterView is a subject's letter.
type letterView struct {
	letter.Letter
	Comments []*commentView
	// FileName is what a saved letter is called, without its extension.
	FileName string
	// CanEdit is false in a saved report, and for a file that was not opened.
	CanEdit bool
	slots   map[*audit.Finding]slot
}

type commentView struct {
	*letter.Comment
	Anchor   string
	StoredAs storageKeys
}

// storageKeys name a filing's choices in the browser's storage. A desk has none.
type storageKeys struct {
	// Key follows the file's bytes. Former, which earlier releases used, follows its name too and is only read.
	Key, Former string
}

// letterOf words the letter, and gives each paper its findings as the letter has them.
func (a *article) letterOf(app *application.Application) *letterView {
	view := &letterView{FileName: strings.TrimSuffix(a.Name, filepath.Ext(a.Name)) + ".letter", slots: map[*audit.Finding]slot{}}
	if app != nil {
		view.Letter = letter.ForApplication(a.review, app)
	} else {
		view.Letter = letter.ForFiling(a.review, a.Papers[0].Result)
	}
	view.CanEdit = a.Desk != nil && view.Subject.SHA256 != ""
	put := func(s slot, causes ...report.Cause) {
		for _, cause := range causes {
			for _, f := range cause.Findings {
				view.slots[f] = s
			}
		}
	}
	storedAs := map[*audit.Result]storageKeys{}
	for i := range view.Letter.Comments {
		c := &commentView{Comment: &view.Letter.Comments[i]}
		c.Anchor = a.anchor("l" + digest(c.Subject.SHA256+string(c.Topic)))
		if a.Desk == nil && storedAs[c.Paper].Key == "" {
			storedAs[c.Paper] = a.storedAs(view.Letter, c.Paper)
		}
		c.StoredAs, view.Comments = storedAs[c.Paper], append(view.Comments, c)
		put(slot{forLab, c}, c.Cause)
	}
	for _, judged := range view.Papers {
		put(slot{Audience: forReviewer}, judged.Asides...)
		put(slot{Audience: dismissed}, judged.Dismissed...)
		for _, p := range a.Papers {
			if p.Path == judged.Path {
				p.takeFindings(judged, app, a.review)
			}
		}
	}
	return view
}

// storedAs gives a report that has a review's choices a key of its own, so that those made in an earlier copy of it do not overrule them.
func (a *article) storedAs(l letter.Letter, result *audit.Result) storageKeys {
	if result.Book == nil || len(a.review.File(result.SHA256).Comments) > 0 {
		return storageKeys{Key: digest(result.SHA256 + l.Text())}
	}
	former := strings.TrimPrefix(letter.FormerName(result), letter.FormerPrefix)
	return storageKeys{Key: cmp.Or(result.SHA256, former), Former: former}
}
