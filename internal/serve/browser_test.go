package serve

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/browsertest"
)

const (
	listedNames = `[...document.querySelectorAll("#list li b")].map(b => b.textContent)`
	caseTitles  = `[...document.querySelectorAll("#cases a")].map(a => a.textContent)`
	problem     = `document.querySelector("#problem:not([hidden]) span")?.textContent`
	embedded    = `document.getElementById("document").shadowRoot.textContent`
)

// tab shows a server's page. Its files are in a temporary folder.
type tab struct {
	browsertest.Tab
	folder string
}

func openTab(t *testing.T, s *Server, files ...file) tab {
	b := tab{browsertest.Start(t), batchtest.Folder(t, files...)}
	b.Do(chromedp.Navigate(s.URL()))
	return b
}

// drop lets go of files over the left half of the window, which starts a case.
func (b tab) drop(names ...string) {
	b.T.Helper()
	b.dropAt(300, names...)
}

func (b tab) dropAt(x float64, names ...string) {
	b.T.Helper()
	b.Want("document.readyState", "complete")
	paths := make([]string, len(names))
	for i, name := range names {
		paths[i] = filepath.Join(b.folder, name)
	}
	b.Drop(x, 400, paths...)
}

func (b tab) dropReply(name string) {
	b.T.Helper()
	b.dropAt(1100, name)
}

func textOf(selector string) string {
	return "document.querySelector(" + strconv.Quote(selector) + ")?.textContent"
}

// shows waits until a text, such as that of an element, has a phrase in it.
func (b tab) shows(text, phrase string) {
	b.T.Helper()
	b.Want("("+text+").includes("+strconv.Quote(phrase)+") || ("+text+")", "true")
}

func (b tab) concludes(conclusion string) {
	b.T.Helper()
	b.Want(textOf(".conclusion b"), "Conclusion "+conclusion+".")
}

func (b tab) waitForSaving() {
	b.T.Helper()
	b.Want(`document.getElementById("saved").className`, "done")
}

func TestDroppingInChromium(t *testing.T) {
	s := start(t, mostDropped)
	b := openTab(t, s, file{Name: "app.zip", Content: batchtest.Zip(t, passing, failing)}, passing, failing,
		file{Name: "lab/deep/c.csv", Content: batchtest.Passing}, file{Name: "lab/sales.csv", Content: batchtest.Sales},
		file{Name: "photos/front.jpg", Content: "a picture"})
	b.shows(textOf("#welcome footer"), "Nothing is written to disk")

	t.Log("a folder without a filing is refused in words")
	b.drop("photos")
	b.shows(problem, "photos/front.jpg")

	t.Log("an archive and a folder are dropped together, the old error goes, and the place is kept by a reload")
	b.drop("app.zip", "lab")
	b.Want(listedNames, "b.csv,a.csv,c.csv")
	b.Want(problem, "undefined")
	b.shows(textOf("#skipped"), "sales.csv")
	b.Click("#list a")
	b.shows(textOf("article h2"), "b.csv")
	b.Do(chromedp.Reload())
	b.shows(textOf("article h2"), "b.csv")

	t.Log("a report is downloaded, and a failed download's error goes when the reviewer moves on")
	b.Click("#download")
	b.Click(`#downloads [href$="report.csv"]`)
	if report := b.Downloaded("app.zip and 1 other report.csv"); !strings.Contains(report, "app.zip/b.csv,fail") {
		t.Errorf("the download is %q", report)
	}
	b.Run(`Object.assign(document.querySelector("#downloads a"), {href: "drops/none/report.csv"}).click()`)
	b.shows(problem, "drop them again")
	b.Click("#list li:last-child a")
	b.Want(problem, "undefined")

	t.Log("a drop that comes while another is audited waits its turn")
	b.Click("#manage")
	b.Click("#close")
	b.shows(textOf("#cases li"), "Closed")
	b.Run(`window.send = XMLHttpRequest.prototype.send, XMLHttpRequest.prototype.send = function (body) { window.release = () => send.call(this, body) }`)
	b.drop("a.csv")
	b.Want("typeof release", "function")
	b.drop("b.csv")
	b.shows(textOf("#waiting"), "1 more")
	b.Run(`XMLHttpRequest.prototype.send = send, release()`)
	b.Want(caseTitles+".sort()", "a.csv,app.zip and 1 other,b.csv")

	t.Log("the cases are searched, and one is deleted after a question")
	b.Type("#case-search", "sales")
	b.Want(caseTitles, "app.zip and 1 other")
	b.Click("#cases .danger")
	// Asked again within one frame, before the browser has told of the first answer.
	b.Want(`document.getElementById("question").open`, "true")
	b.Run(`document.querySelector("#question [autofocus]").click(), document.querySelector("#cases .danger").click()`)
	b.Click(`#question [value="yes"]`)
	b.Want(caseTitles+".sort()", "a.csv,b.csv")

	t.Log("the picker starts a case too")
	b.Want("document.readyState", "complete")
	b.Do(chromedp.SetUploadFiles(chromedp.CSS("#files"), []string{filepath.Join(b.folder, "app.zip")}))
	b.Want(listedNames, "b.csv,a.csv")
}

func TestComparingInChromium(t *testing.T) {
	b := openTab(t, start(t, mostDropped), failing, revised, file{Name: "other.csv", Content: "Mode,MHz,Tune-up (mW),Distance (mm),Result\nWLAN,5800,2,5,1.0\n"})
	b.drop("b.csv")
	b.concludes("fails")

	t.Log("the wrong reply is dropped, and then the right one, which is compared with the first version")
	b.dropReply("other.csv")
	b.shows(textOf("#compared"), "Reply 1 (other.csv) is compared with First version (b.csv)")
	b.dropReply("b rev2.csv")
	b.Click("#answers [data-version]")
	b.shows(textOf("#compared"), "Reply 2 (b rev2.csv) is compared with First version (b.csv)")
	b.shows(embedded, "from 5 mm to 10 mm")

	t.Log("the wrong reply is removed")
	b.Click(".views a:nth-child(2)")
	b.shows(textOf("article h2"), "other.csv")
	b.Click("#show-comparison")
	b.Click("#remove")
	b.Click(`#question [value="yes"]`)
	b.Want(`[...document.querySelectorAll(".views a")].map(a => a.textContent)`, "First version,Reply 1,Comparison,Record")
	b.shows(textOf("article h2"), "b rev2.csv")
}
