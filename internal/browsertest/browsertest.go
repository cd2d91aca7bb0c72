// Package browsertest drives Chromium for the tests of sarcheck's pages.
package browsertest

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Tab is a page in Chromium. Whatever goes wrong in it ends the test T.
type Tab struct {
	T         *testing.T
	Context   context.Context
	downloads string
}

// Start skips the test if chromium is not on PATH.
func Start(t *testing.T) Tab {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not on PATH")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.WindowSize(1400, 900),
		chromedp.DisableGPU, chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	downloads := t.TempDir()
	// The deadline only ends a browser that hangs.
	ctx, expire := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, stop := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stop(); expire() })
	tab := Tab{t, ctx, downloads}
	tab.Do(chromedp.Navigate("about:blank"))
	_, err = chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: downloads})
	tab.check(err)
	return tab
}

func (b Tab) check(err error) {
	b.T.Helper()
	if err != nil {
		b.T.Fatal(err)
	}
}

// Do takes the steps in turn.
func (b Tab) Do(steps ...chromedp.Action[chromedp.Void]) {
	b.T.Helper()
	b.check(chromedp.Do(b.Context, steps...))
}

// Click waits for an element to show, and clicks it.
func (b Tab) Click(selector string) {
	b.T.Helper()
	// In the middle of the window, nothing that sticks to its top lies over the element.
	found := "document.querySelector(" + strconv.Quote(selector) + ")"
	b.Want(`document.readyState === "complete" && `+found+"?.checkVisibility()", "true")
	b.Run(found + `.scrollIntoView({block: "center"})`)
	b.Do(chromedp.Click(chromedp.CSS(selector)))
}

// Want waits until an expression has a value.
func (b Tab) Want(expression, value string) {
	b.T.Helper()
	var got string
	var err error
	if !eventually(func() bool {
		got, err = chromedp.Run(b.Context, chromedp.Evaluate[string]("String("+expression+")"))
		return got == value
	}) {
		b.T.Fatalf("%s = %q, %v; want %q", expression, got, err, value)
	}
}

// Run evaluates an expression for its effect, once it throws nothing.
func (b Tab) Run(expression string) {
	b.T.Helper()
	b.Want("("+expression+", true)", "true")
}

// Type replaces what a field holds, key by key.
func (b Tab) Type(selector, keys string) {
	b.T.Helper()
	b.Click(selector)
	b.Run("document.activeElement.select()")
	b.Do(chromedp.KeyEvent(keys))
}

// Another opens a second tab in the same browser.
func (b Tab) Another(address string) Tab {
	b.T.Helper()
	ctx, closeTab := chromedp.NewContext(b.Context)
	b.T.Cleanup(closeTab)
	b.Context = ctx
	b.Do(chromedp.Navigate(address))
	return b
}

// PrintedSheets counts the sheets that printing the page takes.
func (b Tab) PrintedSheets() int {
	b.T.Helper()
	printed, err := chromedp.Call(b.Context, page.PrintToPDF, page.PrintToPDFParams{})
	b.check(err)
	return len(regexp.MustCompile(`/Type\s*/Page\b`).FindAll(printed.Data, -1))
}

// Drag holds files or folders over a point, as a file manager does.
func (b Tab) Drag(x, y float64, paths ...string) {
	b.T.Helper()
	b.dragEvent(input.DispatchDragEventTypeDragEnter, x, y, paths)
	b.dragEvent(input.DispatchDragEventTypeDragOver, x, y, paths)
}

// Drop drags files or folders to a point, and lets go.
func (b Tab) Drop(x, y float64, paths ...string) {
	b.T.Helper()
	b.Drag(x, y, paths...)
	b.dragEvent(input.DispatchDragEventTypeDrop, x, y, paths)
}

func (b Tab) dragEvent(kind input.DispatchDragEventType, x, y float64, paths []string) {
	b.T.Helper()
	const copying = 1
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: copying}
	_, err := chromedp.Call(b.Context, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: x, Y: y, Data: data})
	b.check(err)
}

// Downloaded waits for a download whose name matches a pattern, and returns its content.
func (b Tab) Downloaded(pattern string) string {
	b.T.Helper()
	var content []byte
	if !eventually(func() bool {
		if paths, _ := filepath.Glob(filepath.Join(b.downloads, pattern)); len(paths) > 0 {
			content, _ = os.ReadFile(paths[0])
		}
		return len(content) > 0
	}) {
		entries, _ := os.ReadDir(b.downloads)
		b.T.Fatalf("no download is named %s; there are %v", pattern, entries)
	}
	return string(content)
}

func eventually(holds func() bool) bool {
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}

// Front brings the tab before the others.
func (b Tab) Front() {
	b.T.Helper()
	_, err := chromedp.Call(b.Context, page.BringToFront, struct{}{})
	b.check(err)
}
