package page

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io/fs"
	"strings"
	"sync"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// Files has the page's templates, styles and scripts, under assets.
//
//go:embed assets
var Files embed.FS

var (
	styles = []string{"base.css", "layout.css", "article.css", "rows.css", "viewer.css", "letter.css", "media.css"}
	// savedModules are those of a saved report, each after those that it imports.
	savedModules = []string{"dom.js", "search.js", "triage.js", "viewer.js", "report.js", "choices.js", "lettertext.js", "letter.js", "saved.js"}
)

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"count": report.Count, "ticks": ticks, "sentence": wording.Sentence, "line": wording.Line,
		"meaning":        func(c audit.Conclusion) string { return wording.Conclusions[c] },
		"basisMeaning":   func(b filing.Basis) string { return basisMeanings[b] },
		"markMeaning":    func(m application.Mark) string { return markMeanings[m] },
		"kindTitle":      func(k filing.PaperKind) string { return kindTitles[k] },
		"checkTitle":     func(id audit.CheckID) string { return checkTitles[id] },
		"checkOutcome":   func(o audit.CheckOutcome) string { return checkOutcomes[o] },
		"notChecked":     func() string { return report.NotChecked },
		"pixelsPerPoint": func() int { return PixelsPerPoint },
		"pointsPerPixel": func() float64 { return 1.0 / PixelsPerPoint },
		"kinds":          func() []filing.PaperKind { return review.Kinds },
		"methods":        review.Methods, "units": TypedUnits, "typedInputs": func() []filing.Input { return typedInputs },
	}).ParseFS(Files, "assets/*.html"))
})

// assets are a saved report's style and script, and the policy that allows them and nothing else.
type assets struct {
	Style  template.CSS
	Script template.JS
	Policy string
}

func embedded() assets {
	style, code := Style(), oneModule(joined(savedModules))
	return assets{template.CSS(style), template.JS(code),
		"default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src " + PolicyHash(style) + "; script-src " + PolicyHash(code)}
}

// Style is the page's style sheet.
func Style() string { return joined(styles) }

func joined(names []string) string {
	var text strings.Builder
	for _, name := range names {
		content, err := fs.ReadFile(Files, "assets/"+name)
		if err != nil {
			panic(err) // the lists above name a file that is not embedded
		}
		text.Write(content)
	}
	// A browser hashes the text after it has dropped the carriage returns of a Windows checkout.
	return strings.ReplaceAll(text.String(), "\r", "")
}

// oneModule drops the imports of modules that have been joined. Each import has a line to itself, and no two modules declare one name.
func oneModule(modules string) string {
	var code strings.Builder
	for line := range strings.Lines(modules) {
		if !strings.HasPrefix(line, "import ") {
			code.WriteString(line)
		}
	}
	return code.String()
}

// PolicyHash is how a content security policy allows one style or script that stands in a page.
func PolicyHash(source string) string {
	sum := sha256.Sum256([]byte(source))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
