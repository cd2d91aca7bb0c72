package ingest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/ingest/ingesttest"
)

// printed makes a book as a PDF gives it. Bars part the cells of a ruled table, in which < continues the cell
// to the left, and ¶ breaks a line. A # marks a heading.
func printed(text string) *grid.Book {
	var builder grid.Builder
	outline, merges := grid.Outline{Headings: map[int]bool{}}, []grid.Merge{}
	for i, row := range strings.Split(text, "\n") {
		line := i + 1
		row, outline.Headings[line] = strings.CutPrefix(row, "#")
		for column, cell := range strings.Split(row, "|") {
			switch last := len(merges) - 1; {
			case cell != "<":
				builder.Add(line, column, strings.ReplaceAll(cell, "¶", "\n"))
			case last >= 0 && merges[last].FirstLine == line && merges[last].LastColumn == column-1:
				merges[last].LastColumn++
			default:
				merges = append(merges, grid.Merge{FirstLine: line, LastLine: line, FirstColumn: column - 1, LastColumn: column})
			}
		}
		switch last := len(outline.Tables) - 1; {
		case !strings.Contains(row, "|"):
		case last >= 0 && outline.Tables[last].LastLine == line-1:
			outline.Tables[last].LastLine++
		default:
			outline.Tables = append(outline.Tables, grid.Table{FirstLine: line, LastLine: line, Drawn: true})
		}
	}
	sheet := builder.Sheet()
	sheet.Outline, sheet.Merges = outline, merges
	return &grid.Book{Format: grid.PDF, Sheets: []*grid.Sheet{sheet}}
}

func words(parts ...string) string {
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

func nameOf(t filing.Transmitter) string {
	if t.High == 0 {
		return t.Label
	}
	return words(t.Label, fmt.Sprintf("%g-%g", t.Low, t.High))
}

// account lists a paper's kind, transmitters, claims and conditions. A ? marks a claim that is not sure.
func account(p *filing.Paper) []string {
	marks := func(isSet bool, mark string) string { return map[bool]string{true: mark}[isSet] }
	var lines []string
	for _, t := range p.Transmitters {
		lines = append(lines, "transmits "+nameOf(t))
	}
	for _, c := range p.Claims {
		plane := marks(c.Printed.Plane == filing.EIRP || c.Printed.Plane == filing.ERP, c.Printed.Plane.String())
		lines = append(lines, words(nameOf(c.Of), c.Source.String(), c.Printed.String(), plane, c.Detector.String(), marks(!c.Basis.Proven(), "?")))
	}
	for _, c := range p.Conditions {
		lines = append(lines, c.Kind.String())
	}
	slices.Sort(lines)
	return append([]string{words(p.Kind.String(), marks(p.Filing != nil, "filing"), marks(p.IsModule, "module"))}, lines...)
}

func TestPapers(t *testing.T) {
	for _, c := range ingesttest.CasesIn(t, "testdata/papers/*.txtar") {
		t.Run(c.Name, func(t *testing.T) {
			p, err := ingest.ReadPaper(printed(c.CSV), "1.pdf", ingest.Options{})
			if err != nil {
				t.Fatal(err)
			}
			slices.Sort(c.Wants[1:])
			if diff := cmp.Diff(c.Wants, account(p)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestANameThatSuggestsExposure(t *testing.T) {
	for _, c := range []struct {
		name, text string
		isFiling   bool
	}{
		{"RF Exposure.pdf", "7KLV\nLV\nD\nEURNHQ\nIRQW", true},
		{"RF Exposure Info/0417.pdf", "Page 1", true},
		{"Exposure reports/minutes.pdf", "Monday\nPresent\nAbsent\nActions\nNext meeting", false},
		{"SAR ADC.pdf", "Converter\nAbsolute maximum ratings\nPower|3 mW\nPin configuration", false},
	} {
		p, err := ingest.ReadPaper(printed(c.text), c.name, ingest.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if isFiling := p.Filing != nil; isFiling != c.isFiling {
			t.Errorf("%s: is a filing: %t", c.name, isFiling)
		}
	}
}

func TestABareTable(t *testing.T) {
	for text, want := range map[string]bool{
		"MHz,Alpha (dBm),Beta\n2480,3.0,0.6\n":        true,
		"Region,Sum,Result\nNorth,12,3\nSouth,14,4\n": false,
		"Test Report\nFCC Part 15.247\nTest result: pass\n\nFrequency (MHz),Output power (dBm),Limit (dBm)\n2402,2.1,21\n": false,
	} {
		p, err := ingest.ReadPaper(bookOf(t, "1.csv", text), "1.csv", ingest.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if isFiling := p.Filing != nil; isFiling != want {
			t.Errorf("%q: is a filing: %t", text, isFiling)
		}
	}
}

func TestATestReportsTableOfPowersIsNoEvaluation(t *testing.T) {
	const name = "Test report.csv"
	p, err := ingest.ReadPaper(bookOf(t, name, "Mode,Frequency (MHz),Output power (dBm)\nBLE,2402,2.1\n"), name, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"test-report", "Bluetooth LE 2402-2402 tested 2.1 dBm", "transmits Bluetooth LE 2402-2402"}
	if diff := cmp.Diff(want, account(p)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestAPaperIsReadAgainAsTheKindThatItIsGiven(t *testing.T) {
	book := printed("Part|A-100\nFrequency range|2400-2500 MHz\nGain|3.2 dBi")
	p, err := ingest.ReadPaper(book, "1.pdf", ingest.Options{})
	if err != nil || len(p.Claims) > 0 {
		t.Fatal(p, err)
	}
	ingest.ReadAs(p, book, filing.AntennaSheet)
	if diff := cmp.Diff([]string{"antenna", "2400-2500 declared 3.2 dBi"}, account(p)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
