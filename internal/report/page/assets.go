package page

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"strings"
	"sync"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

var (
	//go:embed assets/*.html
	templateFiles embed.FS
	//go:embed assets/layout.css
	layoutStyle string
	//go:embed assets/filing.css
	filingStyle string
	//go:embed assets/letter.css
	letterStyle string
	//go:embed assets/media.css
	mediaStyle string
	//go:embed assets/choices.js
	choicesScript string
	//go:embed assets/letter.js
	letterScript string
	//go:embed assets/page.js
	pageScript string
)

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"count": report.Count, "ticks": ticks,
		"meaning":    func(c audit.Conclusion) string { return wording.Conclusions[c] },
		"notChecked": func() string { return report.NotChecked },
	}).ParseFS(templateFiles, "assets/*.html"))
})

// assets are the page's style and script, and the policy that allows them and nothing else.
type assets struct {
	Style  template.CSS
	Script template.JS
	Policy string
}

func embedded() assets {
	// A browser hashes the text after it has dropped the carriage returns of a Windows checkout.
	style := strings.ReplaceAll(layoutStyle+filingStyle+letterStyle+mediaStyle, "\r", "")
	code := strings.ReplaceAll(choicesScript+letterScript+pageScript, "\r", "")
	return assets{template.CSS(style), template.JS(code),
		"default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src " + hash(style) + "; script-src " + hash(code)}
}

func hash(source string) string {
	sum := sha256.Sum256([]byte(source))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
