package paper

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// section is a heading and the rows up to the next.
type section struct {
	sheet      int
	first, end int // row indexes
	// number is that of a numbered heading, such as "5.2".
	number  string
	subject subject
	// inherited is set when the subject is that of an enclosing section.
	inherited bool
	// heading has the topics of its own, and enclosing those of the headings that it stands under.
	heading, enclosing vocab.Topic
}

// subject is what a heading says that its section is about.
type subject uint8

const (
	// Headings such as "Limit" and "Result" leave it unnamed, and take that of the section that holds them.
	unnamed subject = iota
	exposureSubject
	deviceSubject
	// labMatter gives nothing in any document.
	labMatter
	// otherTest is a measurement that the rules on exposure do not ask for.
	otherTest
)

// subjects are tried in order. "Test description" is a step of a measurement, but "Device under test: description" is not.
var subjects = []struct {
	topics  vocab.Topic
	subject subject
}{
	{vocab.OnLab, labMatter},
	{vocab.OnExposure, exposureSubject},
	{vocab.OnOtherTest, otherTest},
	{vocab.OnDeviceUnderTest, deviceSubject},
	{vocab.OnTestStep, unnamed},
	{vocab.OnDescription | vocab.OnTuneUp, deviceSubject},
}

func headed(heading string) section {
	s := section{heading: vocab.TopicsOf(heading)}
	// "Version" alone heads a list of revisions, and "Hardware version" is a line of the description.
	if strings.EqualFold(heading, "version") {
		s.heading |= vocab.OnLab
	}
	for _, entry := range subjects {
		if s.heading.Has(entry.topics) {
			s.subject = entry.subject
			break
		}
	}
	return s
}

// sectionsOf cuts a sheet at its headings. The sheet's name heads the first section.
func sectionsOf(index int, sheet *grid.Sheet) []section {
	sections := []section{headed(sheet.Name)}
	sections[0].sheet = index
	// open holds the sections that enclose the next, the outermost first.
	var open []section
	for i := range sheet.Len() {
		next, ok := headingAt(sheet, i)
		if !ok {
			continue
		}
		next.sheet, next.first = index, i
		for len(open) > 0 && !open[len(open)-1].encloses(next) {
			open = open[:len(open)-1]
		}
		if n := len(open); n > 0 && open[n-1].passesOn(next.subject) {
			next.subject, next.inherited = open[n-1].subject, next.subject != open[n-1].subject
		}
		for _, outer := range open {
			next.enclosing |= outer.heading
		}
		sections[len(sections)-1].end = i
		sections, open = append(sections, next), append(open, next)
	}
	sections[len(sections)-1].end = sheet.Len()
	return sections
}

// encloses goes by the numbers. A heading without one belongs to the last that had one or, in
// a report without numbers, to the last that named another subject than the lab's own.
func (s section) encloses(inner section) bool {
	switch {
	case inner.number != "":
		return s.number != "" && strings.HasPrefix(inner.number, s.number+".")
	case s.number != "":
		return true
	}
	return inner.subject == unnamed && s.subject != labMatter
}

// isEndedBy passes over a heading that is out of sequence, such as the "20 Offset 17 dB" on a spectrum analyser's screen.
func (s section) isEndedBy(next section) bool {
	isNear := next.chapter() == 0 || next.chapter() == s.chapter() || next.chapter() == s.chapter()+1
	return isNear && !s.encloses(next) && !next.encloses(s)
}

// chapter is the 5 of "5.2", and 0 for an annex.
func (s section) chapter() int {
	first, _, _ := strings.Cut(s.number, ".")
	chapter, _ := strconv.Atoi(first)
	return chapter
}

// passesOn reports whether a section's subject holds for one within it. The field strength under
// "RF exposure" is that evaluation's input.
func (s section) passesOn(inner subject) bool {
	return s.subject != unnamed && inner == unnamed || s.subject == exposureSubject && (inner == otherTest || inner == deviceSubject)
}

const (
	longestHeading      = 110 // bytes
	longestPlainHeading = 7   // words
)

// headingAt recognises a heading: one that the format marks, a numbered title, or a short line that only names a subject.
func headingAt(sheet *grid.Sheet, i int) (heading section, ok bool) {
	row := sheet.Row(i)
	if row.Len() > 2 || len(row.Cell(row.Len()-1).Text) > longestHeading {
		return heading, false
	}
	number, title := cutNumber(row.Text())
	// A line of the contents ends in its page number.
	if title == "" || strings.Contains(title, "...") || strings.ContainsAny(title, "=≤<") || row.Len() == 2 && number != strings.TrimSuffix(row.Cell(0).Text, ".") {
		return heading, false
	}
	if _, inTable := sheet.TableAt(row.Line); inTable && number == "" && !sheet.Headings[row.Line] {
		return heading, false
	}
	heading = headed(title)
	heading.number = number
	_, value, _ := strings.Cut(title, ":")
	initial := []rune(title)[0]
	// A test's name may start with a figure: "3 6 dB Bandwidth".
	isTitle := !unicode.IsLower(initial) && (!unicode.IsDigit(initial) || number != "" && heading.subject == otherTest) && value == "" && !strings.HasSuffix(title, ".")
	isShort := len(strings.FieldsFunc(title, partsWords)) <= longestPlainHeading
	switch {
	case sheet.Headings[row.Line] && value == "":
		return heading, true
	case number != "":
		return heading, isTitle && (isShort || heading.subject != unnamed)
	}
	return heading, isTitle && isShort && heading.subject != unnamed && (heading.subject == exposureSubject || !strings.ContainsAny(title, "0123456789"))
}

func partsWords(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

var partWords = []string{"annex ", "appendix ", "section ", "exhibit ", "chapter ", "clause "}

// partWordOf is the index of the word for a part that a text starts with, or -1.
func partWordOf(text string) int {
	return slices.IndexFunc(partWords, func(word string) bool { return len(text) > len(word) && strings.EqualFold(text[:len(word)], word) })
}

// cutNumber parts "5.2. Limits", "A.1 Limits" or "Annex A: Limits" into its number and "Limits". The 2.4 of "2.4 GHz" and the 802.11 of a mode number nothing.
func cutNumber(text string) (number, title string) {
	rest := text
	i := partWordOf(text)
	if i >= 0 {
		rest = text[len(partWords[i]):]
	}
	title = rest
	if isLettered := len(rest) > 2 && unicode.IsUpper(rune(rest[0])); isLettered && (rest[1] == '.' && unicode.IsDigit(rune(rest[2])) || i >= 0 && !unicode.IsLetter(rune(rest[1]))) {
		title = rest[1:]
	}
	title = strings.TrimLeft(title, "0123456789.")
	number = strings.TrimSuffix(rest[:len(rest)-len(title)], ".")
	title = strings.TrimLeft(title, " \t:-–")
	chapter, _, _ := strings.Cut(number, ".")
	firstWord := title[:len(title)-len(strings.TrimLeftFunc(title, unicode.IsLetter))]
	if chapter == "" || len(chapter) > 2 || strings.EqualFold(firstWord, "G") || strings.EqualFold(firstWord, "GHz") {
		return "", text
	}
	// A part may have both a number and a letter: "11 Annex A: Limits".
	if i < 0 && partWordOf(title) >= 0 {
		_, title = cutNumber(title)
	}
	return number, title
}
