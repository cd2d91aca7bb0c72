package engine

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/format/symbolfont"
)

// Gaps between glyphs that end a word, in ems.
const (
	// gapBetweenRuns parts text that is drawn separately, which may be in different cells.
	gapBetweenRuns = 0.12
	// gapWithinRun allows for letter spacing.
	gapWithinRun = 0.35
	// mostOverlap allows for kerning and italics. Text that overlaps more is printed over other text.
	mostOverlap = 0.45
)

// wordReader gathers a page's characters into words.
type wordReader struct {
	*pageReader
	textPage uint64
	run      run
	word     content.Word
	letters  []byte
	// last is the character before.
	last          rune
	lastLightness float32
	lastBox       content.Rect
	met           metGlyph
	// strikes are the rules that run through the line strikesOn.
	strikes   []content.Rect
	strikesOn textLine
}

// readText reads again with the runs that show nothing moved off the page,
// since PDFium drops text that repeats other text in its place.
func (r *pageReader) readText() {
	before := r.page
	r.readWords()
	again := false
	for object, ink := range r.inks {
		if !slices.Contains(ink.changed, true) && !r.underScan[object] {
			one, offPage := math.Float64bits(1), math.Float64bits(1e6)
			r.transform.call(object, one, 0, 0, one, offPage, offPage)
			again = true
		}
	}
	if again {
		r.page, r.typed = before, nil
		r.readWords()
	}
	r.doubtOverprints()
}

func (r *pageReader) readWords() {
	textPage := r.loadText.call(r.handle)
	if textPage == 0 {
		return
	}
	defer r.closeText.call(textPage)
	w := wordReader{pageReader: r, textPage: textPage}
	count := r.countChars.count(textPage)
	r.page.Words = slices.Grow(r.page.Words, int(count/5))
	for i := uint64(0); i < count && len(r.page.Words) <= maxWords; i++ {
		switch char := rune(r.charCode.call(textPage, i)); {
		case char == '\r' || char == '\n' || char == ' ':
			w.readBlank(i, char)
		case utf16.IsSurrogate(char) && i+1 < count:
			pair := utf16.DecodeRune(char, rune(r.charCode.call(textPage, i+1)))
			w.readGlyph(i, pair)
			if pair != unicode.ReplacementChar {
				i++
			}
		default:
			w.readGlyph(i, char)
		}
	}
	w.endWord()
}

// readBlank passes over the line ends that PDFium adds, as it does before raised text. The glyphs' places tell more.
func (w *wordReader) readBlank(i uint64, char rune) {
	switch {
	case w.charIsGenerated.call(w.textPage, i) != 1:
		w.readGlyph(i, char)
	case char == ' ':
		w.endWord()
	}
}

func (w *wordReader) readGlyph(i uint64, char rune) {
	if char == ' ' {
		w.addSpace()
		return
	}
	object := w.charObject.call(w.textPage, i)
	if object == 0 {
		return
	}
	startsRun := object != w.run.object
	if startsRun {
		w.run = w.readRun(object, i)
	}
	char = w.run.font.character(char, w.charIsUnmapped.call(w.textPage, i) == 1)
	if unicode.IsSpace(char) {
		w.addSpace()
		return
	}
	shown := w.glyphBox(i)
	if box := w.page.Upright(shown, w.run.Turn); w.isSeen(shown) && w.isUncovered(i, char, box) {
		w.addGlyph(char, box, startsRun)
	}
}

func (w *wordReader) addSpace() {
	w.endWord()
	if n := len(w.page.Words); n > 0 {
		w.page.Words[n-1].Spaced = true
	}
}

// isSeen leaves out text that a reader of the page cannot see, apart from that of OCR.
func (w *wordReader) isSeen(glyph content.Rect) bool {
	if !w.page.Bounds().Meets(glyph) || !(w.run.Size >= smallestSize) {
		return false
	}
	return !w.run.isWhite && !w.run.Recognised || isOn(w.pictured, glyph) || w.run.isWhite && isOn(w.shades, glyph)
}

func isOn(areas []content.Rect, glyph content.Rect) bool {
	for _, area := range areas {
		if area.Holds(glyph) {
			return true
		}
	}
	return false
}

func (w *wordReader) addGlyph(char rune, box content.Rect, startsRun bool) {
	// Word maps each letter of an equation to that letter twice.
	if char == w.last && box == w.lastBox && symbolfont.IsMathLetter(char) {
		return
	}
	if len(w.letters) > 0 && !w.continuesWord(char, box, startsRun) {
		w.endWord()
	}
	if len(w.letters) == 0 {
		w.word = w.run.Word
		w.word.Left, w.word.Right = box.Left, box.Right
		if w.run.annotated && !w.run.Watermark {
			w.typed = append(w.typed, len(w.page.Words))
		}
	}
	w.word.Right = max(w.word.Right, box.Right)
	w.letters = utf8.AppendRune(w.letters, symbolfont.PlainLetter(char))
	w.last, w.lastBox, w.lastLightness = char, box, w.run.lightness
}

func (w *wordReader) continuesWord(char rune, box content.Rect, startsRun bool) bool {
	word, run := &w.word, &w.run
	gap := (box.Left - word.Right) / run.Size
	if run.Watermark || word.Watermark {
		return run.Watermark == word.Watermark && abs(gap) < 1
	}
	if char == '√' || w.last == '√' || startsRun && w.startsTerm(char) || w.crossesEndOfStrike(char, box) {
		return false
	}
	if !startsRun {
		return gap < gapWithinRun && box.Left >= word.Left-run.Size/2
	}
	return gap < gapBetweenRuns && gap > -mostOverlap && box.Left >= w.lastBox.Left-0.1*run.Size && run.Turn == word.Turn &&
		abs(run.Baseline-word.Baseline) < 0.08*run.Size && abs(run.Size-word.Size) < 0.1*run.Size
}

// startsTerm is true where a rule may start or end: that of a root, an underlined sign, or a struck figure in a colour of its own.
func (w *wordReader) startsTerm(char rune) bool {
	return strings.ContainsRune("=≤<>+×·*]", char) || strings.ContainsRune("<>+", w.last) || w.run.lightness != w.lastLightness ||
		(char == unicode.ReplacementChar) != (w.last == unicode.ReplacementChar)
}

// crossesEndOfStrike is true between two digits of which a rule runs through only one, as where 20 is struck out and 4 follows.
func (w *wordReader) crossesEndOfStrike(char rune, box content.Rect) bool {
	if !unicode.IsDigit(char) || !unicode.IsDigit(w.last) {
		return false
	}
	if line := (textLine{w.run.Baseline, w.run.Turn}); line != w.strikesOn {
		w.strikesOn, w.strikes = line, w.strikes[:0]
		for _, shown := range w.page.Rules {
			rule := w.page.Upright(shown, line.turn)
			if rise := (line.baseline - rule.CentreY()) / w.run.Size; content.IsStrikeHeight(rise) && rule.Width() > rule.Height() {
				w.strikes = append(w.strikes, rule)
			}
		}
	}
	isStruck := func(glyph content.Rect) bool {
		return slices.ContainsFunc(w.strikes, func(rule content.Rect) bool { return rule.Left < glyph.CentreX() && glyph.CentreX() < rule.Right })
	}
	return isStruck(box) != isStruck(w.lastBox)
}

type textLine struct {
	baseline float32
	turn     content.Turn
}

func (w *wordReader) endWord() {
	if len(w.letters) > 0 {
		w.word.Text = string(w.letters)
		w.page.Words = append(w.page.Words, w.word)
		w.letters = w.letters[:0]
	}
}
