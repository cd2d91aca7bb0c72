package page

import (
	"testing"

	"github.com/chromedp/chromedp"

	"sarcheck/internal/browsertest"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

const (
	paper       = `document.querySelector(".paper")`
	titles      = `[...` + paper + `.querySelectorAll("li > p:first-child")].map(p => p.textContent.split(".")[0])`
	storedName  = `"sarcheck.letter." + document.querySelector(".letter").dataset.filing`
	saysNotKept = `!document.querySelector(".unstored").hidden`
)

func (b tab) run(script string) {
	b.T.Helper()
	b.Want("("+script+", true)", "true")
}

func TestLetterInChromium(t *testing.T) {
	browser := tab{browsertest.Start(t)}
	browser.open(reporttest.Doubt(reporttest.Paged(t, "labs/acme/headset.txt", reporttest.Flipped)))
	browser.follow([]step{
		{"the letter has every comment, and no doubt", func(b tab) {
			b.Want(titles, "Limit exceeded,Rounding")
			b.Want(paper+`.querySelector("tr + tr").innerText`, "page 2, table 1, row 3\t8DPSK 2402 MHz\t2.96\t3.1")
			b.Want(`[document.querySelector(".aside"), `+paper+`].map(e => e.textContent.includes("misread"))`, "true,false")
		}},
		{"a comment that is left out takes its opening with it", func(b tab) {
			b.Want(paper+`.textContent.includes("does not hold")`, "true")
			b.Click("#f1-c1 input")
			b.Want(titles, "Rounding")
			b.Want(paper+`.textContent.includes("hold")`, "false")
		}},
		{"a rewording stays text, and its keys are no shortcuts", func(b tab) {
			b.Click(`#f1-c2 [data-action="reword"]`)
			b.run(`document.activeElement.select()`)
			b.Do(chromedp.KeyEvent("Round <b>j/k</b> first. Thanks."))
			b.Want(titles, "Round <b>j/k</b> first")
		}},
		{"the choices survive a reload, in a versioned record", func(b tab) {
			b.Do(chromedp.Reload())
			b.Want(titles, "Round <b>j/k</b> first")
			b.Want(`JSON.parse(localStorage.getItem(`+storedName+`)).version`, "1")
			b.Want(saysNotKept, "false")
		}},
		{"the letter is copied", func(b tab) {
			b.run(`addEventListener("copy", (event) => window.copied = event.clipboardData.getData("text/plain"))`)
			b.Click(`[data-action="copy"]`)
			b.Want(`document.querySelector(".letter [role=status]").textContent`, "Copied.")
			b.Want(`copied.includes("\n1. Round <b>j/k</b> first. Thanks.\n")`, "true")
		}},
		{"the letter is saved, and is no filing", func(b tab) {
			b.Click(`#f1-c2 [data-action="reword"]`)
			b.Click(`#f1-c2 [data-action="restore"]`)
			b.Click(`[data-action="save"]`)
			saved := b.Downloaded("headset.letter.txt")
			reporttest.WantInOrder(b.T, saved, "FCC ID 2AXYZ-HS1, headset.txt\r\n", "\r\n1. Rounding. ", "\r\n   | page 2, table 1, row 3 |")
			reporttest.WantNone(b.T, saved, "Limit exceeded", "misread", "acme")
			if !report.IsOwn(reporttest.Load(b.T, "headset.letter.txt", []byte(saved))) {
				b.T.Error("IsOwn = false")
			}
		}},
		{"damaged choices are set aside", func(b tab) {
			b.run(`localStorage.setItem(` + storedName + `, "{")`)
			b.Do(chromedp.Reload())
			b.Want(titles, "Limit exceeded,Rounding")
		}},
		{"a later version's choices are left alone", func(b tab) {
			b.run(`localStorage.setItem(` + storedName + `, '{"version":2}')`)
			b.Do(chromedp.Reload())
			b.Click("#f1-c2 input")
			b.Want(titles, "Limit exceeded")
			b.Want(saysNotKept, "true")
			b.Want(`localStorage.getItem(`+storedName+`)`, `{"version":2}`)
		}},
	})
}
