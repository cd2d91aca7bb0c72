package page

import (
	"context"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

// tab is a page in Chromium.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func startChromium(t *testing.T) tab {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not on PATH")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.WindowSize(1400, 900),
		chromedp.DisableGPU, chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	// The deadline only ends a browser that hangs.
	ctx, expire := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, stop := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stop(); expire() })
	return tab{t, ctx}
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

func (b tab) open(results ...*audit.Result) {
	b.t.Helper()
	path := filepath.ToSlash(reporttest.Save(b.t, "report.html", reporttest.Write(b.t, New, results...)))
	b.do(chromedp.Navigate((&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(path, "/")}).String()))
}

func (b tab) click(selector string) {
	b.t.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
}

// want waits until an expression has a value.
func (b tab) want(expression, value string) {
	b.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(20 * time.Millisecond) {
		got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
		if got == value {
			return
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("%s = %q, %v; want %q", expression, got, err, value)
		}
	}
}

const (
	listedNames = `[...document.querySelectorAll("#list li:not([hidden]) b")].map(b => b.textContent)`
	openFiling  = `document.querySelector("article")?.id`
	focused     = `document.activeElement.id`
)

func TestInChromium(t *testing.T) {
	browser := startChromium(t)
	browser.open(sample(t)...)
	for _, step := range []struct {
		name string
		run  func(tab)
	}{
		{"the policy lets the style and script run", func(b tab) {
			b.want(`getComputedStyle(document.body).display`, "grid")
			b.want(listedNames, "c.csv,b.csv,a.csv")
		}},
		{"counts filter the list and the plot", func(b tab) {
			b.click(`button[data-status="fail"]`)
			b.want(listedNames, "c.csv")
			b.want(`document.querySelectorAll(".plot a:not(.excluded)").length`, "2")
			b.click("#clear")
			b.click(`button[data-rule="sqrt-f/omitted"]`)
			b.want(listedNames, "b.csv")
			b.click(`button[data-rule="sqrt-f/omitted"]`)
		}},
		{"search reaches the cells", func(b tab) {
			b.do(chromedp.KeyEvent("/"))
			b.want(focused, "search")
			// Unlike a keyboard, chromedp types a key even when the page has taken it.
			b.do(chromedp.KeyEvent(kb.Backspace + "xj-9 &"))
			b.want(listedNames, "a.csv")
			b.click("#clear")
		}},
		{"keys step through the filings", func(b tab) {
			b.do(chromedp.KeyEvent(kb.Enter))
			b.want(openFiling, "f3")
			b.do(chromedp.KeyEvent("j" + kb.ArrowDown + "k"))
			b.want(openFiling, "f2")
			b.do(chromedp.KeyEvent(kb.Enter))
			b.want(focused, "f2")
			b.do(chromedp.KeyEvent(kb.Escape))
			b.want(openFiling, "undefined")
		}},
		{"a finding leads to its cell and back", func(b tab) {
			b.click(`#list a[href="#f3"]`)
			b.click(".cause a.cell")
			b.want(focused, "f3-1-E3")
			b.want(`document.querySelector(".why").textContent.includes("verdict/wrong")`, "true")
			b.click("td:focus a.mark")
			b.want(focused, "f3-c1")
		}},
		{"a phone need not scroll sideways", func(b tab) {
			b.do(chromedp.EmulateViewport(380, 800))
			b.want(`document.documentElement.scrollWidth <= innerWidth`, "true")
		}},
		{"a long list grows as it is scrolled", func(b tab) {
			b.open(slices.Repeat(sample(b.t), 50)...)
			b.want(listedNames+".length", "100")
			b.want(`(document.getElementById("list").scrollTop = 1e6, `+listedNames+".length)", "150")
		}},
		{"a lone filing opens, and its hostile text stays text", func(b tab) {
			b.open(reporttest.HostileResult(b.t))
			b.want(`document.querySelector("td.prose").textContent.trim()`, report.Printable(reporttest.Hostile))
			b.want(`[document.images.length, document.scripts.length, performance.getEntriesByType("resource").length]`, "0,1,0")
		}},
	} {
		// Each step starts where the last one ended.
		if !t.Run(step.name, func(t *testing.T) { step.run(tab{t, browser.ctx}) }) {
			break
		}
	}
}
