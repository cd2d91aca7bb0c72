package compare

import (
	_ "embed"
	"html/template"
	"io"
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
	Version, Totals, NotChecked, Advice string
	Style                               template.CSS
	Pairs                               []pairView
	// Unanswered are the old filings that have no new version.
	Unanswered []sideView
	Skipped    []report.SkippedFile
}

// WriteHTML writes the comparison as a page that needs no other file, and has no script.
func WriteHTML(w io.Writer, c Comparison, options report.Options) error {
	page := pageView{options.Version, c.String(), report.NotChecked, checkTheSource, template.CSS(pageStyle), nil, nil, c.Skipped}
	for _, pair := range c.Pairs {
		if pair.New == nil {
			page.Unanswered = append(page.Unanswered, sideOf(pair.Old))
		} else {
			page.Pairs = append(page.Pairs, viewOf(pair))
		}
	}
	return pageTemplate().Execute(w, page)
}
