package page

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"sarcheck/internal/audit"
	"sarcheck/internal/browsertest"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review"
)

const (
	letterPaper = `document.querySelector(".paper")`
	titles      = `[...` + letterPaper + `.querySelectorAll("li:not(.omitted) .words > p:first-child")].map(p => p.textContent.split(".")[0])`
	storedName  = `"sarcheck.letter." + document.querySelector("[data-filing]").dataset.filing`
	saysNotKept = `!document.querySelector(".unstored").hidden`
	opening     = `document.querySelector(".opening").textContent`
	formerName  = `"sarcheck.letter." + document.querySelector("[data-former]").dataset.former`
	second      = ".paper li:nth-child(2) "
)

func TestLetterInChromium(t *testing.T) {
	browser := tab{browsertest.Start(t)}
	named := func(path string) *audit.Result {
		result := reporttest.Doubt(reporttest.Paged(t, path, reporttest.Flipped))
		result.SHA256 = review.Hash([]byte(reporttest.Flipped))
		return result
	}
	browser.open(named("labs/acme/headset.txt"))
	browser.follow([]step{
		{"the letter has every comment, and no doubt", func(b tab) {
			b.Want(titles, "Limit exceeded,Rounding")
			b.Want(`[document.querySelector(".aside"), `+letterPaper+`].map(e => e.textContent.includes("misread"))`, "true,false")
		}},
		{"a comment that is left out takes its opening with it", func(b tab) {
			b.Want(opening+`.includes("does not hold")`, "true")
			b.Click(".cause.error [data-tick-of]")
			b.Want(titles, "Rounding")
			b.Want(opening+`.includes("hold")`, "false")
		}},
		{"a rewording stays text, and its keys are no shortcuts", func(b tab) {
			b.Click(second + "[aria-controls]")
			b.Run(`document.activeElement.select()`)
			b.Do(chromedp.KeyEvent("Round <b>j/k</b> first. Thanks."))
			b.Want(titles, "Round <b>j/k</b> first")
		}},
		{"the choices survive a reload, in a versioned record", func(b tab) {
			b.Do(chromedp.Reload())
			b.Want(titles, "Round <b>j/k</b> first")
			b.Want(`JSON.parse(localStorage.getItem(`+storedName+`)).version`, "1")
			b.Want(saysNotKept, "false")
		}},
		{"and the file being renamed", func(b tab) {
			b.open(named("renamed.txt"))
			b.Want(titles, "Round <b>j/k</b> first")
			browser.open(named("labs/acme/headset.txt"))
		}},
		{"the letter is copied", func(b tab) {
			b.Run(`addEventListener("copy", (event) => window.copied = event.clipboardData.getData("text/plain"))`)
			b.Click(`[data-action="copy"]`)
			b.Want(`document.querySelector(".letter [role=status]").textContent`, "Copied.")
			b.Want(`copied.includes("\n1. Round <b>j/k</b> first. Thanks.\n")`, "true")
		}},
		{"the letter is saved, and is no filing", func(b tab) {
			b.Click(second + "[aria-controls]")
			b.Click(second + `[data-action="restore"]`)
			b.Click("[data-save-as]")
			saved := b.Downloaded("headset.letter.txt")
			reporttest.WantInOrder(b.T, saved, "FCC ID 2AXYZ-HS1, headset.txt\r\n", "\r\n1. Rounding. ")
			reporttest.WantNone(b.T, saved, "Limit exceeded", "misread", "acme")
			if !report.IsOwn(reporttest.Load(b.T, "headset.letter.txt", []byte(saved))) {
				b.T.Error("IsOwn = false")
			}
		}},
		{"a comment that is emptied stays, with a question", func(b tab) {
			b.Type(second+"textarea", kb.Backspace)
			b.Want(titles, "Rounding")
			b.Click(second + `[data-action="omit"]`)
			b.Want(titles, "")
		}},
		{"an earlier release's choice finds its comment, though the figures' digest differs", func(b tab) {
			b.Run(`localStorage.clear(), localStorage.setItem(` + formerName + `, '{"version":1,"comments":{"rounding:0123":{"text":"Former words. Kept."}}}')`)
			b.Do(chromedp.Reload())
			b.Want(titles, "Limit exceeded,Former words")
		}},
		{"damaged choices are set aside", func(b tab) {
			b.Run(`localStorage.setItem(` + storedName + `, "{")`)
			b.Do(chromedp.Reload())
			b.Want(titles, "Limit exceeded,Rounding")
		}},
		{"a later version's choices are left alone", func(b tab) {
			b.Run(`localStorage.setItem(` + storedName + `, '{"version":2}')`)
			b.Do(chromedp.Reload())
			b.Click(second + "[type=checkbox]")
			b.Want(titles, "Limit exceeded")
			b.Want(saysNotKept, "true")
			b.Want(`localStorage.getItem(`+storedName+`)`, `{"version":2}`)
		}},
	})
}
