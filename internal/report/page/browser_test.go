package page

import (
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sarcheck/internal/audit"
	"sarcheck/internal/browsertest"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

// tab shows a report.
type tab struct{ browsertest.Tab }

func (b tab) open(results ...*audit.Result) {
	b.T.Helper()
	path := filepath.ToSlash(reporttest.Save(b.T, "report.html", reporttest.Write(b.T, New, results...)))
	b.Do(chromedp.Navigate((&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(path, "/")}).String()))
}

const (
	listedNames = `[...document.querySelectorAll("#list li:not([hidden]) b")].map(b => b.textContent)`
	openFiling  = `document.querySelector("article")?.id`
	boxedText   = `document.querySelector("#viewer .boxed").firstChild.textContent`
	focused     = `document.activeElement.id`
)

// step is a part of a test that starts where the last one ended.
type step struct {
	name string
	run  func(tab)
}

func (b tab) follow(steps []step) {
	for _, step := range steps {
		if !b.T.Run(step.name, func(t *testing.T) {
			inner := b
			inner.T = t
			step.run(inner)
		}) {
			break
		}
	}
}

func TestInChromium(t *testing.T) {
	browser := tab{browsertest.Start(t)}
	browser.open(sample(t)...)
	browser.follow([]step{
		{"the policy lets the style and script run", func(b tab) {
			b.Want(`getComputedStyle(document.getElementById("report")).display`, "grid")
			b.Want(listedNames, "c.csv,b.csv,a.csv")
			b.Want(`document.querySelector('#totals [href="#skipped"]').textContent`, "1 file skipped, and not audited")
		}},
		{"the list, the plot and the counts follow a filter", func(b tab) {
			b.Click(`[data-value="fail"]`)
			b.Want(listedNames, "c.csv")
			b.Want(`[...document.querySelectorAll(".plot a")].filter(a => a.getBoundingClientRect().width).length`, "2")
			b.Want(`[...document.querySelectorAll(".statuses b, .conclusions b")].map(b => b.textContent)`, "1,0,0,0,1,0,0")
			b.Want(`document.querySelector('[data-value="sqrt-f/omitted"]').checkVisibility()`, "false")
			b.Click("#clear")
			b.Click(`[data-value="sqrt-f/omitted"]`)
			b.Want(listedNames, "b.csv")
			b.Click(`[data-value="sqrt-f/omitted"]`)
			b.Click(`[data-value="holds"]`)
			b.Want(listedNames, "b.csv,a.csv")
			b.Click("#clear")
		}},
		{"search reaches the cells, and needs no hyphen", func(b tab) {
			b.Do(chromedp.KeyEvent("/"))
			b.Want(focused, "search")
			// Unlike a keyboard, chromedp types a key even when the page has taken it.
			b.Do(chromedp.KeyEvent(kb.Backspace + "xj9 &"))
			b.Want(listedNames, "a.csv")
			b.Click("#clear")
		}},
		{"keys step through the filings", func(b tab) {
			b.Do(chromedp.KeyEvent(kb.Enter))
			b.Want(openFiling, "f3")
			b.Do(chromedp.KeyEvent("j" + kb.ArrowDown + "k"))
			b.Want(openFiling, "f2")
			b.Do(chromedp.KeyEvent(kb.Enter))
			b.Want(focused, "f2")
			b.Do(chromedp.KeyEvent(kb.Escape))
			b.Want(openFiling, "undefined")
		}},
		{"a finding opens its cell beside it, and Escape leads back", func(b tab) {
			b.Click(`#list a[href="#f3"]`)
			b.Click(".cause a.cell")
			b.Want(focused, "viewer")
			b.Want(boxedText, "2.96")
			b.Do(chromedp.KeyEvent(kb.Escape))
			b.Want(`[document.activeElement.textContent, document.getElementById("viewer").hidden, `+openFiling+`]`, "E3,true,f3")
		}},
		{"a long reason can be read whole, and an FCC ID is found without its hyphen", func(b tab) {
			long := reporttest.Paged(b.T, "long.txt", reporttest.Flipped)
			for i := range long.Findings {
				long.Findings[i].Message = strings.Repeat("a long reason ", 40)
			}
			b.open(append(sample(b.T), long)...)
			b.Type("#search", "2axyzhs1")
			b.Want(listedNames, "long.txt")
			b.Do(chromedp.KeyEvent(kb.Enter))
			b.Want(`(h => h.scrollHeight > 100 && h.scrollHeight === h.clientHeight)(document.querySelector("[aria-current] .headline"))`, "true")
		}},
		{"a phone need not scroll sideways", func(b tab) {
			b.Do(chromedp.EmulateViewport(380, 800))
			b.Want(`document.documentElement.scrollWidth <= innerWidth`, "true")
		}},
		{"a long list grows as it is scrolled", func(b tab) {
			b.open(slices.Repeat(sample(b.T), 50)...)
			b.Want(listedNames+".length", "100")
			b.Want(`(document.getElementById("list").scrollTop = 1e6, `+listedNames+".length)", "150")
		}},
		{"a PDF's picture loads, and its place opens its text", func(b tab) {
			b.open(printed(b.T, "a.pdf", reporttest.Flipped))
			b.Run(`document.querySelector(".papers image").decode().then(() => window.decoded = true)`)
			b.Want("window.decoded", "true")
			b.Want(`document.documentElement.scrollWidth <= innerWidth`, "true")
			b.Click(".cause a.cell")
			b.Want(boxedText, "2.96")
		}},
		{"a lone filing opens, and its hostile text stays text", func(b tab) {
			b.open(reporttest.HostileResult(b.T))
			b.Want(`document.querySelector("td.prose").textContent.trim()`, report.Printable(reporttest.Hostile))
			b.Want(`[document.images.length, document.scripts.length, performance.getEntriesByType("resource").length]`, "0,1,0")
		}},
	})
}
