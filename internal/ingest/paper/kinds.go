package paper

import (
	"iter"
	"slices"
	"strings"
	"unicode"
)

// mostRowsSearched bounds the search of one section for its words, as a table of any length says what it is at the top.
const mostRowsSearched = 400

// rows yields the index and words of a section's first rows, passing over those of figures alone.
func (s *Scope) rows(c section) iter.Seq2[int, words] {
	return func(yield func(int, words) bool) {
		for i := c.first; i < min(c.end, c.first+mostRowsSearched); i++ {
			if said, ok := s.wordsAt(c.sheet, i); ok && !yield(i, said) {
				return
			}
		}
	}
}

// wordsAt reports false for a row of figures alone, in which 1.1310 cites no rule.
func (s *Scope) wordsAt(sheet, row int) (said words, ok bool) {
	text := s.book.Sheets[sheet].Row(row).Text()
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return "", false
	}
	return wordsOf(text), true
}

const titleRows = 8

// title is the words of a sheet's first rows.
func (s *Scope) title(sheet int) words {
	title := words(" ")
	for _, said := range s.rows(section{sheet: sheet, end: min(titleRows, s.book.Sheets[sheet].Len())}) {
		title += said[1:]
	}
	// A grant has "TCB" in both margins of its title.
	return words(strings.ReplaceAll(string(title), " tcb ", " "))
}

// measuresSAR recognises a SAR test report by its apparatus. A report of a few rows has no room for that.
func (s *Scope) measuresSAR(sections []section) bool {
	const leastWords, leastSections = 3, 4
	if len(sections) < leastSections {
		return false
	}
	var found phrases
	for _, c := range sections {
		for _, said := range s.rows(c) {
			for i, phrase := range sarTestWords {
				if said.has(sarTestWords[i:i+1]) && !slices.Contains(found, phrase) {
					found = append(found, phrase)
				}
			}
		}
	}
	return len(found) >= leastWords
}

// reportsOtherTests tells a Part 15 or EMC report from an exposure report that quotes one measurement.
func (s *Scope) reportsOtherTests(sections []section) bool {
	least, tests := 2, 0
	if title := s.title(sections[0].sheet); title.has(testReportTitles) && !title.has(exposureCues) {
		least = 1
	}
	for _, c := range sections {
		if c.topic == otherTest && !c.inherited && !s.evaluatesExposure(c) {
			if tests++; tests == least {
				return true
			}
		}
	}
	return false
}

// evaluatesExposure reports whether a section under another heading is on exposure all the same. One
// line of a summary or a list of standards is only a mention.
func (s *Scope) evaluatesExposure(c section) bool {
	lines, concludes := 0, false
	for i, said := range s.rows(c) {
		if said.has(exposureCues) {
			lines++
			concludes = concludes || said.has(evaluationWords) && (s.book.Sheets[c.sheet].Row(i).Len() == 1 || said.has(exposureUnits))
		}
	}
	return lines > 1 && concludes
}

// lastMention is the index of a section's last row that has a word on exposure, or -1.
func (s *Scope) lastMention(c section) int {
	for i := c.end - 1; i >= c.first; i-- {
		if said, ok := s.wordsAt(c.sheet, i); ok && said.has(exposureCues) {
			return i
		}
	}
	return -1
}

var (
	exposureUnits   = phrasesOf(`mw cm, w kg, pth`)
	evaluationWords = append(phrasesOf(`exclu*, exempt*, threshold*, not required, density`), exposureUnits...)
	// transmitterWords head a table that is about the device, and not about the lab.
	transmitterWords = phrasesOf(`tune up, tuneup, dbi, mw`)
	instrumentWords  = phrasesOf(`power sensor, power meter, attenuator, analyzer, analyser, amplifier, preamp*, horn, bilog, biconical, log periodic`)
)

// resumption is the row at which a section of the lab's own matter turns to the device or its exposure, or its end.
func (s *Scope) resumption(c section) int {
	sheet := s.book.Sheets[c.sheet]
	for i, said := range s.rows(c) {
		row := sheet.Row(i)
		last := row.Cell(row.Len() - 1).Text
		pageNumber := strings.Contains(last, "...") || row.Len() <= 3 && unicode.IsDigit(rune(last[len(last)-1])) && !strings.ContainsAny(last, "=<≤")
		if i > c.first && (said.has(exposureCues) && !pageNumber || said.has(transmitterWords) && !said.has(instrumentWords)) {
			return i
		}
	}
	return min(c.end, c.first+mostRowsSearched)
}

var setUpWords = phrasesOf(`summary, results, test*, standard*, method*, configuration, setup, set up`)

// powerTests head a test only among other tests. An exposure report has its inputs under them.
var powerTests = phrasesOf(`output power, conducted power, peak power, radiated power, transmit power, transmitter power`)

func (s *Scope) heading(c section) words { return wordsOf(s.book.Sheets[c.sheet].Row(c.first).Text()) }

// listsTests recognises by its heading a section on the tests as a whole.
func (s *Scope) listsTests(c section) bool {
	heading := s.heading(c)
	return c.first > 0 && heading.has(setUpWords) && !heading.has(testReportTitles)
}
