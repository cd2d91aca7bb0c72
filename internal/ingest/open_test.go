package ingest_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/ingest/paper"
)

// longReport has the lines of some of its pages, by number. A line that starts with # is set as a heading.
type longReport map[int][]string

const reportPages = 40

// pdf gives every page a running head, and a line of figures after its own.
func (r longReport) pdf() []byte {
	var document pdftest.Document
	for number := 1; number <= reportPages; number++ {
		page, y := document.AddPage(), 200.0
		page.Text(72, 40, "Radio test report 26-0417")
		for _, line := range append(slices.Clone(r[number]), fmt.Sprintf("A level of %d.5 was recorded.", number)) {
			if heading, isHeading := strings.CutPrefix(line, "#"); isHeading {
				page.Styled(72, y, pdftest.Bold, 13, heading)
			} else {
				page.Text(72, y, line)
			}
			y += 40
		}
	}
	return document.Bytes()
}

// reading is what must not depend on the pages that are passed over.
type reading struct {
	InScope []string
	FCCID   string
	OfSAR   bool
}

func readingOf(t *testing.T, book *grid.Book) (r reading) {
	t.Helper()
	sheet, found := book.Sheets[0], paper.Find(book)
	for _, part := range found.Parts {
		for i := part.First; i < part.End; i++ {
			r.InScope = append(r.InScope, fmt.Sprintf("page %d, describes %t: %s", sheet.PageOf(sheet.Row(i).Line), part.Describes, sheet.Row(i).Text()))
		}
	}
	f, err := ingest.Read(book, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r.FCCID, r.OfSAR = f.FCCID, found.MeasuredSAR.Known()
	return r
}

// openAsWhole returns the book that Open gives, once it has held that to a reading of every page.
func openAsWhole(t *testing.T, report longReport) *grid.Book {
	t.Helper()
	whole, err := format.Read("report.pdf", report.pdf())
	if err != nil {
		t.Fatal(err)
	}
	opened, err := ingest.Open("report.pdf", whole.Original)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(readingOf(t, whole), readingOf(t, opened)); diff != "" {
		t.Errorf("%v (-whole +opened):\n%s", report, diff)
	}
	return opened
}

// afterTests adds to a report whose first page opens two other tests, and has the rows of a title.
func afterTests(pages longReport) longReport {
	pages[1] = []string{"#1 Band Edge", "The lower edge complies.", "The upper edge complies.", "#2 Radiated Emissions", "The table was turned.", "The mast was raised."}
	return pages
}

func TestOpenPassesOverOtherTests(t *testing.T) {
	book := openAsWhole(t, afterTests(longReport{20: {"#3 RF Exposure", "The power is 4 mW.", "#4 Conducted Emissions"}}))
	// Three pages open the report, and three stand on each side of the evaluation.
	want := []grid.Gap{{FirstPage: 4, LastPage: 16}, {FirstPage: 24, LastPage: 40}}
	if diff := cmp.Diff(want, book.Sheets[0].PassedOver); diff != "" {
		t.Errorf("passed over (-want +got):\n%s", diff)
	}
}

func TestOpenReadsWhatIsInScope(t *testing.T) {
	for name, c := range map[string]struct {
		report longReport
		// read is a page that must not be passed over.
		read int
	}{
		"an exposure report is read whole": {longReport{1: {"#RF Exposure Report"}, 2: {"#Photographs"}, 30: {"#1 Results"}}, 30},
		"an evaluation runs on in figures": {afterTests(longReport{10: {"#3 RF Exposure"}, 30: {"#4 Harmonics"}}), 29},
		"and has its running head removed": {afterTests(longReport{10: {"#3 RF Exposure"}, 13: {"#4 Harmonics"}}), 16},
		"all before the first test describes the device": {
			longReport{2: {"#1 Photographs"}, 20: {"#2 The Lamp"}, 38: {"#3 Harmonics", "#4 Dwell Time", "#5 RF Exposure"}}, 20},
		"a title may say that one test makes a test report": {
			longReport{1: {"#1 Band Edge"}, 5: {"This is the FCC test report."}, 38: {"#2 Harmonics", "#3 Dwell Time", "#4 RF Exposure"}}, 5},
		"a late description": {afterTests(longReport{10: {"#3 Antenna Information"}, 12: {"#4 Harmonics"}}), 11},
		"a subsection of the description, after the lab's own matter": {
			afterTests(longReport{10: {"#3 Product Description", "#3.1 Support Equipment"}, 25: {"#3.2 Channels"}, 26: {"#4 Harmonics"}}), 25},
		"an evaluation whose heading has no word on exposure": {
			afterTests(longReport{10: {"#3 Human Safety"}, 30: {"KDB 447498 applies.", "The SAR test exclusion holds.", "#4 Harmonics"}}), 10},
		"the apparatus of a SAR measurement": {
			afterTests(longReport{10: {"#3 Liquids", "The phantom was filled."}, 20: {"#4 Checks", "The permittivity was 41."}, 30: {"A zoom scan followed."}}), 30},
		"the first FCC ID": {afterTests(longReport{30: {"FCC ID: 2AXXX-LAMP"}}), 30},
	} {
		t.Run(name, func(t *testing.T) {
			for _, gap := range openAsWhole(t, c.report).Sheets[0].PassedOver {
				if gap.FirstPage <= c.read && c.read <= gap.LastPage {
					t.Errorf("page %d was passed over", c.read)
				}
			}
		})
	}
}

// countingGuide counts how often the pages are laid out.
type countingGuide struct {
	paper.Guide
	layouts int
}

func (g *countingGuide) MorePages(book *grid.Book) []int {
	g.layouts++
	return g.Guide.MorePages(book)
}

func TestALongEvaluationIsFollowedInGrowingSteps(t *testing.T) {
	var guide countingGuide
	if _, err := format.ReadGuided("report.pdf", afterTests(longReport{4: {"#3 RF Exposure"}}).pdf(), &guide); err != nil {
		t.Fatal(err)
	}
	// Each step adds half: 7, 10, 15, 22, 33 and 40 pages.
	if guide.layouts != 6 {
		t.Errorf("the pages were laid out %d times", guide.layouts)
	}
}

func TestOpenAdmitsWhatAWholeReadingDoes(t *testing.T) {
	titles := []string{
		"Band Edge", "Harmonics", "Radiated Emissions", "Dwell Time", "Limit", "Results", "Output Power", "Test Equipment", "Photographs",
		"RF Exposure", "Antenna Information", "Test Description",
	}
	sentences := []string{"The gain is 2 dBi.", "The power is 4 mW.", "The table was turned.", "The mast was raised.", "The SAR test exclusion holds."}
	const seeds = 25
	shortened := 0
	for seed := range uint64(seeds) {
		random, report := rand.New(rand.NewPCG(seed, 3)), longReport{}
		chapter, clause := 1, 0
		for page := 1; page <= reportPages; page += 1 + random.IntN(4) {
			for range 1 + random.IntN(3) {
				switch title := titles[random.IntN(len(titles))]; random.IntN(5) {
				case 0, 1:
					chapter, clause = chapter+1, 0
					report[page] = append(report[page], fmt.Sprintf("#%d %s", chapter, title))
				case 2:
					clause++
					report[page] = append(report[page], fmt.Sprintf("#%d.%d %s", chapter, clause, title))
				case 3:
					report[page] = append(report[page], "#"+title)
				default:
					report[page] = append(report[page], sentences[random.IntN(len(sentences))], sentences[random.IntN(len(sentences))])
				}
			}
		}
		if len(openAsWhole(t, report).Sheets[0].PassedOver) > 0 {
			shortened++
		}
	}
	if shortened < seeds/4 {
		t.Errorf("pages were passed over in only %d of %d reports", shortened, seeds)
	}
}
