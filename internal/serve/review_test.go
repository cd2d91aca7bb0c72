package serve

import (
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/reporttest"
)

var headset = file{Name: "headset.csv", Content: reporttest.Flipped}

const (
	secondRow     = ".rows tbody:nth-of-type(2) "
	commentTitles = `[...document.querySelectorAll(".paper li:not(.omitted) .words > p:first-child")].map(p => p.textContent.split(".")[0])`
)

func comment(number int) string { return ".paper li:nth-child(" + strconv.Itoa(number) + ") " }

func TestCorrectingRestartingAndHandingOverInChromium(t *testing.T) {
	data := t.TempDir()
	s, stop := startIn(t, data)
	b := openTab(t, s, headset)
	b.shows(textOf("#welcome footer"), data)
	b.drop("headset.csv")
	b.concludes("fails")

	t.Log("by keyboard alone, a power is corrected beside its cell, and all follows with the focus kept")
	b.Run(`document.querySelector("` + secondRow + `.opener button").focus()`)
	b.Do(chromedp.KeyEvent(kb.Enter))
	b.shows(textOf("#viewer .boxed"), "2.96")
	// 9 dBm is 7.94 mW, and 8 / 5 × √2.402 is 2.5.
	b.Do(chromedp.KeyEvent("\t\t9\td\tmisread" + kb.Enter))
	b.concludes("holds")
	b.waitForSaving()
	b.Want(`document.activeElement.closest("tbody").textContent.includes("8 mW / 5 mm × √2.402 = 2.5")`, "true")
	b.Want(textOf(secondRow+".inputs .basis"), "reviewer")
	b.Want(commentTitles+`.includes("Limit exceeded")`, "false")

	t.Log("a value that cannot be is refused at its field")
	b.Type(secondRow+`.premises li:nth-child(2) [name="value"]`, "-3"+kb.Enter)
	b.shows("document.activeElement.validationMessage", "cannot be -3 MHz")

	t.Log("a premise is confirmed, a row struck and a finding dismissed")
	b.Click(secondRow + `.premises li:nth-child(3) [value="confirm"]`)
	b.shows(textOf(".changes"), "Distance confirmed as 5 mm")
	b.Click(".rows .opener button")
	b.Click(`.rows [value="strike"]`)
	b.Want(`document.querySelectorAll(".rows tbody").length`, "1")
	b.Click(`.cause [aria-controls$="dismiss"]`)
	b.Do(chromedp.KeyEvent("Agreed by telephone" + kb.Enter))
	b.shows(textOf(".dismissed"), "Agreed by telephone")
	b.Want("document.activeElement === document.body", "false")
	b.Click("#manage")
	b.Type("#reviewer", "First reviewer"+kb.Enter)
	b.waitForSaving()

	t.Log("an edit that cannot be saved says so")
	stop()
	b.Click(".changes button")
	b.Want(textOf("#saved"), "Not saved")
	b.Click("#discard")

	t.Log("after a restart on another port the case is listed, with all that was saved")
	s, _ = startIn(t, data)
	b.Do(chromedp.Navigate(s.URL()))
	b.shows(textOf("#cases li"), "conclusion holds")
	b.Click("#cases a")
	b.concludes("holds")
	b.Click("#show-record")
	for _, phrase := range []string{"First reviewer", "to 7.943 mW", "Agreed by telephone"} {
		b.shows(embedded, phrase)
	}

	t.Log("a colleague drops the exported case, and takes the correction back")
	b.Click("#manage")
	b.Click("#export")
	if err := os.WriteFile(filepath.Join(b.folder, "case.sarcheck"), []byte(b.Downloaded("headset.sarcheck")), 0o600); err != nil {
		t.Fatal(err)
	}
	b.Do(chromedp.Navigate(start(t, mostDropped).URL()))
	b.drop("case.sarcheck")
	b.shows(textOf(".strip"), "handed over by First reviewer")
	b.concludes("holds")
	b.Click(`.changes [value="correct"]`)
	b.concludes("fails")
}

func TestTypingInAScanInChromium(t *testing.T) {
	var scan pdftest.Document
	scan.AddPage().Image(20, 20, 500, 700)
	scan.AddPage().Image(20, 20, 500, 700)
	b := openTab(t, start(t, mostDropped), file{Name: "exposure.pdf", Content: string(scan.Bytes())})
	b.drop("exposure.pdf")
	b.Click(`.unread a[href$="typing"]`)
	b.Click(`#viewer [data-action="forward"]`)
	b.Want(`document.querySelector("#viewer img").naturalWidth > 0 && document.querySelector("#viewer img").alt`, "Page 2 of exposure.pdf")
	b.Type(`[name="label"]`, "BLE\td01-a\t2.48\tG\t10"+kb.Enter)
	b.Want("document.activeElement.name", "distance_mm")
	b.shows("document.activeElement.validationMessage", "needs the distance.")
	b.Do(chromedp.KeyEvent("5" + kb.Enter))
	b.concludes("fails")
	b.shows(textOf(".rows tbody"), "10 mW / 5 mm × √2.48 = 3.1")
	b.shows(textOf(".rows tbody"), "(page 2)")
	b.shows(textOf(".rows tbody"), "typed in by the reviewer")
}

func TestAnsweringADoubtInChromium(t *testing.T) {
	// 20 dBm is 100 mW, and 100 / 5 × √2.48 is 31.5. The lab's 0.6 comes from 2 mW.
	borrowed := file{Name: "b.txt", Content: "SAR test exclusion under KDB 447498 D01\nIt pairs with a gateway whose output power is 20 dBm.\n\nMode,Frequency (MHz),Distance (mm),Result,Limit\nBLE,2480,5,0.6,3.0\n"}
	b := openTab(t, start(t, mostDropped), borrowed, file{Name: "a.csv", Content: reporttest.Sound + "8DPSK,2402,about nine,5,2.96,3.0\n"})
	b.drop("a.csv")
	b.concludes("unsure")
	b.Click(`.aside [value="adopt"]`)
	b.shows(textOf(".paper ol"), "about nine")
	b.Click(`.cause [name="undo"][value="adopt"]`)
	b.Click(`.aside button[value="dismiss"]`)
	b.shows(textOf(".dismissed"), "Checked by hand")

	b.waitForSaving()
	b.drop("b.txt")
	b.Want(textOf(".aside .basis"), "borrowed")
	b.Click(`.aside .primary[value="confirm"]`)
	b.concludes("fails")
}

func TestOneLetterInChromium(t *testing.T) {
	s := start(t, mostDropped)
	b := openTab(t, s, headset, file{Name: "renamed.csv", Content: headset.Content})

	t.Log("a choice that release 5299362 left in the browser is taken over")
	former := letter.FormerName(reporttest.Audit(t, headset.Name, headset.Content))
	b.Run(`localStorage.setItem("` + former + `", '{"version":1,"comments":{"rounding:0123":{"omitted":false,"text":"Former words. Kept."}}}')`)
	b.drop("headset.csv")
	b.Want(commentTitles, "Limit exceeded,Former words")

	t.Log("a comment is added and moved, another left out, and the heading changed")
	b.Click(`[aria-controls$="-own"]`)
	b.Do(chromedp.KeyEvent("Antenna. Send its <b>sheet</b>.\t" + kb.Enter))
	b.Click(comment(3) + `[name="up"]`)
	b.Want(commentTitles, "Limit exceeded,Antenna,Former words")
	b.Want("document.activeElement.name", "up")
	b.Click(".cause.error [data-tick-of]")
	b.Click(`[aria-controls$="-heading"]`)
	b.Do(chromedp.KeyEvent("Our file 17"))
	b.Want(textOf(".letter-heading"), "Our file 17")

	t.Log("an emptied comment stays, with a question")
	b.Click(comment(3) + "[aria-controls]")
	b.Type(comment(3)+"textarea", kb.Backspace)
	b.Want(commentTitles, "Antenna,Former words")
	b.Click(comment(3) + `[data-action="keep"]`)
	b.waitForSaving()

	t.Log("a second tab's rewording reaches the first, and is not overwritten unseen")
	address, err := chromedp.Run(b.Context, chromedp.Evaluate[string]("location.href"))
	if err != nil {
		t.Fatal(err)
	}
	b.Type(comment(3)+"textarea", kb.Backspace)
	other := tab{Tab: b.Another(address)}
	other.Click(comment(3) + "[aria-controls]")
	other.Type(comment(3)+"textarea", "Their words. Round first.")
	other.waitForSaving()
	b.Front()
	b.Want(commentTitles, "Antenna,Their words")
	b.Type(comment(3)+"textarea", "My words. Round first.")
	b.shows(textOf("#unsaved:not([hidden])"), "Their words")
	b.Click("#retry")
	b.waitForSaving()

	t.Log("the same file under another name leads back to the same work")
	b.drop("renamed.csv")
	b.shows(textOf(".strip"), "dropped these files before")
	b.Want(commentTitles, "Antenna,My words")

	t.Log("every form of the letter follows the same choices")
	b.Run(`addEventListener("copy", (event) => window.copied = event.clipboardData.getData("text/plain"))`)
	b.Click(`[data-action="copy"]`)
	b.shows("copied", "1. Antenna. Send its <b>sheet</b>.\n\n2. My words. Round first.")
	b.Click(`.letter [download$=".md"]`)
	saved := b.Downloaded("headset.letter.md")
	reporttest.WantInOrder(t, saved, "Our file 17", "Antenna.", "My words.")
	reporttest.WantNone(t, saved, "Limit exceeded")
	cases, _ := s.Cases.List("")
	files := s.URL() + "drops/" + cases[0].ID + ".1/"
	expect(t, request(t, "GET", files+"report.html"), http.StatusOK, "Our file 17", "My words. Round first.</textarea>", `value="omit" autocomplete="off">`)
	notes := unpacked(t, unpacked(t, expect(t, request(t, "GET", files+markedUpName), http.StatusOK), ".xlsx"), ".xml")
	if !strings.Contains(notes, "My words.") || strings.Contains(notes, "is not excluded") {
		t.Error("the marked-up copy does not follow the choices")
	}
}

func TestAnApplicationInChromium(t *testing.T) {
	papers := scanner(t)
	s := start(t, mostDropped)
	b := openTab(t, s, papers...)
	b.drop("exposure.pdf", "manual.pdf", "test-report.pdf")
	b.shows(textOf("article .heading"), "3 papers")
	b.Want(listedNames+".length", "1")

	wantSideBySide := func() {
		t.Helper()
		b.Want(`document.querySelector(".sides").querySelectorAll(".picture").length`, "2")
		b.Click(".radios .disagrees > a")
		b.Want(textOf("#viewer-name"), "test-report.pdf")
		b.Want(`document.querySelectorAll("#viewer .boxed").length`, "1")
	}
	wantSideBySide()

	t.Log("nothing is cut off in a small window, and every sheet prints")
	for _, size := range [][2]int64{{390, 800}, {910, 430}} {
		b.Do(chromedp.EmulateViewport(size[0], size[1]))
		b.Want(`[...document.querySelectorAll("button, select, a")].filter(e => !e.closest(".scroll, .sections, .views") && e.getBoundingClientRect().right > innerWidth).length`, "0")
		b.Want("document.documentElement.scrollWidth <= innerWidth", "true")
	}
	b.Do(chromedp.EmulateViewport(1400, 900))
	if sheets := b.PrintedSheets(); sheets < 3 {
		t.Errorf("%d sheets are printed", sheets)
	}
	cases, _ := s.Cases.List("")
	saved := expect(t, request(t, "GET", s.URL()+"drops/"+cases[0].ID+".1/report.html"), http.StatusOK)

	t.Log("a paper's kind is changed, and another is moved out")
	b.Run(`document.querySelector('[data-name="manual.pdf"] select').focus()`)
	b.Do(chromedp.KeyEvent("O"))
	b.Want(textOf(".radios thead")+`.includes("manual.pdf")`, "false")
	b.Click(`[data-name="test-report.pdf"] > button`)
	b.Type(`[data-name="test-report.pdf"] [list]`, kb.Backspace+kb.Enter)
	b.Want(textOf(".radios thead")+`?.includes("test-report.pdf") ?? false`, "false")

	t.Log("the saved report shows the same by itself")
	b.Do(chromedp.Navigate("file:///" + strings.TrimPrefix(filepath.ToSlash(reporttest.Save(t, "report.html", []byte(saved))), "/")))
	wantSideBySide()
}
