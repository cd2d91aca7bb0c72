package paper

import (
	"encoding/csv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/grid"
)

// Each line of a document starts with what becomes of it: + is read, ~ only describes the device, and - gives nothing.
// A # after that sets it as a heading.
var documents = map[string]string{
	"a bare table": `
+ MHz,mW,Result
+ 2480,4,1.3`,
	"an exposure report is read whole, but for the lab's own matter": `
+ RF Exposure Report
- Table of Contents
- 1 General Information,3
- 2 RF Exposure .......... 4
+ 1 General Information
+ Antenna gain: 2 dBi
- 2 Measurement Uncertainty
- 2.1 Conducted
- Output power,±0.8 dB
+ 3 Result
+ 2480,4,1.3`,
	"a missed heading does not cost the evaluation": `
- Test Equipment
- Power meter,2027-03-01
+ The tune-up power is 4 mW.
+ 2480,4,1.3`,
	"the rating of an instrument is no such evaluation": `
- Test Equipment
- "Power sensor, 100 mW",2027-03-01
- Horn antenna,10 dBi
+ RF Exposure`,
	"before other tests, a missed heading costs no description": `
- 1 Test Facility
~ The antenna has 2 dBi.
- 2 Band Edge
- 3 Harmonics
+ 4 RF Exposure`,
	"a report of other tests": `
~ FCC Test Report
~ 1 Product
~ Bluetooth 2402-2480 MHz
- 2 Summary of Results
- RF exposure,Pass
- 3 Radiated Emissions
- 3.1 Limit
- 4804,42.1,74
- 3.2 Band Edge
- 2483.5,51.2,74
+ 4 RF Exposure
+ 4.1 Fundamental Emission
+ 95.2 dBuV/m at 3 m
~ Annex A: Antenna Information
~ 2 dBi
- Annex B: Notes
- None`,
	"among other tests, a gain in the equipment list is no sign of an evaluation": `
- 1 Band Edge
- 2 Test Equipment
- Horn antenna,12 dBi
- 3 Harmonics
- 4 Test Equipment
- Power meter,2027-03-01
+ The tune-up power is 4 mW.
+ No SAR test is required.`,
	"a test whose name starts with a figure": `
- 3 6 dB Bandwidth
- 2402,0.71
- 4 Power Spectral Density
- 2402,-11.4`,
	"two other tests make such a report, whatever its title": `
- Occupied Bandwidth
- 2402,0.71
- Spurious Emissions
- 4804,42.1
+ SAR Exclusion
+ Result
+ 2480,4,1.3`,
	"one quoted measurement does not": `
+ Fundamental Emission
+ 95.2 dBuV/m at 3 m
+ Calculation
+ 2480,1,0.3`,
	"an evaluation under another heading": `
- 1 Spurious Emissions
- 4804,42.1
- 2 Occupied Bandwidth
- 2402,0.71
+ 3 Other Requirements
+ KDB 447498 applies.
+ The device is excluded from SAR testing.`,
	"and its subsections": `
- 1 Spurious Emissions
- 2 Occupied Bandwidth
+ 3 Other Requirements
+ KDB 447498 applies.
+ The device is excluded from SAR testing.
+ 3.1 Low Channel
+ 2402,4,1.2
- 4 Notes
- None`,
	"the rule's own name for an evaluation": `
- 1 Spurious Emissions
- 2 Occupied Bandwidth
+ 3 Exemption from Routine Evaluation
+ 2402,4,1.2`,
	"the first test may be that of the output power": `
~ 1 Product
- 2.1 Peak Output Power
- 2.1.1 Requirement
- The gain is taken as 6 dBi.
- 20 Offset 17 dB
- 2 AV
- Span 5 MHz
~ 3 Antenna
- 4 Spurious Emissions
- 5 Occupied Bandwidth
+ 6 RF Exposure`,
	"the description of a test is not the device's": `
- 1 Spurious Emissions
- 1.1 Test Description
- The horn has 12 dBi.
- 2 Occupied Bandwidth
~ 3 Unit under Test Description
+ 4 RF Exposure`,
	"a heading that only the format marks": `
- Occupied Bandwidth
- 2402,0.71
+ RF Exposure
+ 2480,4,1.3
- #Emissions above 1 GHz
- 4804,42.1`,
	"other tests and no evaluation": `
- EMC Test Report
- 1 Description
- Bluetooth 2402-2480 MHz
- 2 Conducted Emissions
- 0.15,42.1`,
	"a grant": `
- TCB,GRANT OF EQUIPMENT,TCB
- AUTHORIZATION
- RF exposure: keep the antenna 20 cm from all persons.
- 15C,2402-2480,0.004`,
	"a SAR report": sarReport,
	"an exclusion that only mentions the apparatus": `
+ SAR Test Exclusion
+ No phantom, area scan or zoom scan was needed.
+ 2480,4,1.3`,
}

const sarReport = `
- SAR Test Report
- 1 System
- The phantom holds the simulating liquid.
- 2 Procedure
- An area scan comes before the zoom scan.
- 3 System Check
- 2450,13.1 W/kg
+ 4 SAR Test Exclusion
+ 4.1 Bluetooth
+ 2480,4,1.3
+ 5 Antenna Location
+ Side,Distance (mm),Power (mW),Exempt
- 6 Results
- 2437,0.61 W/kg`

// bookOf returns a document's book and the mark of each line.
func bookOf(t *testing.T, document string) (book *grid.Book, marks []string) {
	var builder grid.Builder
	headings := map[int]bool{}
	for i, line := range strings.Split(strings.TrimSpace(document), "\n") {
		text, isHeading := strings.CutPrefix(line[2:], "#")
		cells, err := csv.NewReader(strings.NewReader(text)).Read()
		if err != nil {
			t.Fatal(err)
		}
		for column, cell := range cells {
			builder.Add(i+1, column, cell)
		}
		marks, headings[i+1] = append(marks, line[:1]), isHeading
	}
	sheet := builder.Sheet()
	sheet.Headings = headings
	return &grid.Book{Sheets: []*grid.Sheet{sheet}}, marks
}

func TestWhatIsRead(t *testing.T) {
	for name, document := range documents {
		t.Run(name, func(t *testing.T) {
			book, want := bookOf(t, document)
			s := Survey(book)
			got := strings.Split(strings.Repeat("-", len(want)), "")
			for _, part := range s.Parts {
				for row := part.First; row < part.End; row++ {
					got[row] = map[bool]string{false: "+", true: "~"}[part.Describes]
				}
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
			for row, mark := range got {
				if holds := s.Holds(grid.At(0, row+1, 0)); holds != (mark != "-") {
					t.Errorf("Holds is %t for line %d", holds, row+1)
				}
			}
			if s.MeasuredSAR.Known() != (document == sarReport) {
				t.Errorf("measured SAR at %q", s.MeasuredSAR.Cell())
			}
		})
	}
}

func TestASheetIsScopedByItsName(t *testing.T) {
	book, _ := bookOf(t, "- Power meter,2027-03-01")
	evaluation, _ := bookOf(t, "+ 2480,4,1.3")
	book.Sheets[0].Name, book.Sheets = "Test equipment", append(book.Sheets, evaluation.Sheets...)
	s := Survey(book)
	if diff := cmp.Diff([]Part{{Sheet: 1, End: 1}}, s.Parts); diff != "" || len(s.Skipped) != 1 {
		t.Errorf("skipped %v; parts (-want +got):\n%s", s.Skipped, diff)
	}
	if s.Holds(grid.At(0, 1, 0)) || !s.Holds(grid.At(1, 1, 0)) {
		t.Error("Holds goes by the line and not the sheet")
	}
}

func TestHeadings(t *testing.T) {
	type heading struct {
		Number  string
		Subject subject
	}
	for line, want := range map[string]*heading{
		"5.2. Limits":                       {"5.2", unnamed},
		"7,Power Spectral Density":          {"7", otherTest},
		"A.1 EUT Description":               {"A.1", deviceSubject},
		"Annex C: Photographs":              {"C", labMatter},
		"11 Annex A: RF Exposure":           {"11", exposureSubject},
		"KDB447498 Assessment":              {"", exposureSubject},
		"射频暴露":                              {"", exposureSubject},
		"SAR Measurement Uncertainty":       {"", labMatter},
		"2.4 GHz Results":                   nil,
		"802.11 Modes":                      nil,
		"Limits":                            nil,
		"Necessary Steps":                   nil,
		"Bandwidth: 20 MHz":                 nil,
		"Bandwidth 20":                      nil,
		"3 RF Exposure ...... 7":            nil,
		"RF Exposure,Pass":                  nil,
		"1. The emissions are not changed.": nil,
	} {
		book, _ := bookOf(t, "+ "+line)
		var got *heading
		if found, ok := headingAt(book.Sheets[0], 0); ok {
			got = &heading{found.number, found.subject}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", line, diff)
		}
	}
}

func TestALoneCellOfATableIsNoHeading(t *testing.T) {
	book, _ := bookOf(t, "+ Bandwidth")
	book.Sheets[0].Tables = []grid.Table{{FirstLine: 1, LastLine: 1}}
	if _, ok := headingAt(book.Sheets[0], 0); ok {
		t.Error("it starts a section")
	}
}

func TestOnlyWhatIsReadIsDoubted(t *testing.T) {
	book, _ := bookOf(t, `
+ RF Exposure
+ The calculation is as follows:
+ The limit is given by the formula below:
+ MHz,Power,Result
- Photographs
- The power board is shown below:`)
	sheet := book.Sheets[0]
	sheet.Tables = []grid.Table{{FirstLine: 4, LastLine: 4}}
	for line := range sheet.Len() + 1 {
		sheet.Pictures = append(sheet.Pictures, grid.Picture{Line: line})
	}
	book.Doubts = []grid.Doubt{{Reason: "of the whole file"}, {Place: grid.At(0, 4, 1)}, {Place: grid.At(0, 6, 0)}}
	var got []int32
	for _, doubt := range Survey(book).Doubts() {
		got = append(got, doubt.Place.Line)
	}
	// The file's fault, the cell's, and the picture that stands for the calculation.
	if diff := cmp.Diff([]int32{0, 4, 2}, got); diff != "" {
		t.Errorf("lines (-want +got):\n%s", diff)
	}
}

func TestAScannedPageIsReportedWhereItInterruptsWhatIsRead(t *testing.T) {
	book, _ := bookOf(t, "+ RF Exposure\n+ 2480,4,1.3\n- Photographs")
	sheet := book.Sheets[0]
	sheet.PageStarts, sheet.ScannedPages = []int{1, 3, 3, 4}, []int{2, 4}
	if doubts := Survey(book).Doubts(); len(doubts) != 1 || !strings.HasPrefix(doubts[0].Text, "page 2 ") {
		t.Errorf("doubts = %v, want one of page 2", doubts)
	}
}
