package serve

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/browsertest"
)

const (
	framed      = `document.querySelector("iframe").contentDocument`
	listedNames = `[...` + framed + `.querySelectorAll("#list li b")].map(b => b.textContent)`
	openFiling  = framed + `.querySelector("article")?.textContent.includes("b.csv")`
	tick        = framed + `.querySelector("[data-comment] input")`
	problem     = `document.querySelector("#problem:not([hidden]) span")?.textContent`
)

func TestInChromium(t *testing.T) {
	browser, s := browsertest.Start(t), start(t, mostDropped)
	folder := batchtest.Folder(t,
		file{Name: "app.zip", Content: batchtest.Zip(t, passing, failing)},
		file{Name: "lab/deep/c.csv", Content: batchtest.Passing},
		file{Name: "lab/sales.csv", Content: batchtest.Sales},
		file{Name: "photos/front.jpg", Content: "a picture"},
		// 10 / 10 × √2.48 is 1.6.
		file{Name: "b rev2.csv", Content: "MHz,Tune-up (mW),Distance (mm),Result\n2480,10,10,1.6\n"})
	path := func(name string) string { return filepath.Join(folder, name) }
	browser.Do(chromedp.Navigate(s.URL()))

	t.Log("a folder without a filing is refused in words")
	browser.Drop(700, 400, path("photos"))
	browser.Want(problem+`.includes("photos/front.jpg")`, "true")

	t.Log("an archive and a folder are dropped together, and are still there after a reload")
	browser.Drop(700, 400, path("app.zip"), path("lab"))
	browser.Want(listedNames, "b.csv,a.csv,c.csv")
	browser.Want(problem, "undefined")
	browser.Want(framed+`.querySelector("#list a").click()`, "undefined")
	browser.Want(openFiling, "true")
	browser.Do(chromedp.Reload())
	browser.Want(listedNames, "b.csv,a.csv,c.csv")
	browser.Want(openFiling, "true")

	t.Log("the letter is saved from the frame, and a tick outlasts the drop")
	browser.Want(framed+`.querySelector('[data-action="save"]').click()`, "undefined")
	if letter := browser.Downloaded("b.letter.txt"); !strings.Contains(letter, "3.1") {
		t.Errorf("the letter is %q", letter)
	}
	browser.Want(tick+".click()", "undefined")
	browser.Click("#close")
	browser.Want(`document.getElementById("welcome").hidden`, "false")
	browser.Drop(700, 400, path("app.zip"), path("lab"))
	browser.Want(framed+`.querySelector("#list a").click()`, "undefined")
	browser.Want(tick+".checked", "false")

	t.Log("a report is downloaded")
	browser.Click("#download")
	browser.Click(`[data-file="report.csv"]`)
	if report := browser.Downloaded("app.zip and 1 other report.csv"); !strings.Contains(report, "app.zip/b.csv,fail") {
		t.Errorf("the download is %q", report)
	}

	t.Log("a reply is dragged over the findings, and dropped on the right")
	browser.Drag(1000, 400, path("b rev2.csv"))
	browser.Want(`document.getElementById("targets").hidden`, "false")
	browser.Drop(1000, 400, path("b rev2.csv"))
	browser.Want(framed+`.querySelector("aside li").textContent`, "2480 MHz now passes because its distance grew from 5 mm to 10 mm.")
	browser.Click("#show-report")
	browser.Want(listedNames, "b rev2.csv")

	t.Log("closing forgets the drop, and the picker starts another")
	browser.Click("#close")
	browser.Want(`document.getElementById("welcome").hidden`, "false")
	browser.Do(chromedp.SetUploadFiles(chromedp.CSS("#files"), []string{path("app.zip")}))
	browser.Want(listedNames, "b.csv,a.csv")
}
