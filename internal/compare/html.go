package compare

import (
	_ "embed"
	"html/template"
	"io"
	"strings"
	"sync"

	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

var (
	//go:embed assets/comparison.html
	pageSource string
	//go:embed assets/comparison.css
	pageStyle string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"sentence": wording.Sentence}).Parse(pageSource))
})

type pageView struct {
	Version, Totals, NotChecked, Question string
	Style                                 template.CSS
	Pairs                                 []pairView
	// Unanswered are the old filings that have no new version.
	Unanswered []sideView
	Skipped    []report.SkippedFile
}

// WriteHTML writes the comparison as a page that needs no other file, and has no script.
func WriteHTML(w io.Writer, c Comparison, options report.Options) error {
	// The page gives the reasons itself.
	notChecked := strings.Replace(c.Summary.NotChecked(), " (-v says why)", "", 1)
	page := pageView{Version: options.Version, Totals: c.String(), NotChecked: notChecked, Style: template.CSS(pageStyle), Skipped: c.skippedViews()}
	if !c.isAnswered() {
		page.Question = nothingAnswered
	}
	for _, view := range c.views() {
		if view.New.Path == "" {
			page.Unanswered = append(page.Unanswered, view.Old)
		} else {
			page.Pairs = append(page.Pairs, view)
		}
	}
	return pageTemplate().Execute(w, page)
}
