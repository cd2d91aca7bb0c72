package ingest_test

import (
	"testing"

	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
)

// These tests are of what only some formats know: sheets, drawn cells, merges, stored numbers and pictures.

func bookOf(t *testing.T, name, text string) *grid.Book {
	t.Helper()
	book, err := format.Read(name, []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// workbookOf takes each sheet's name and its CSV text.
func workbookOf(t *testing.T, sheets ...[2]string) *grid.Book {
	book := &grid.Book{}
	for _, named := range sheets {
		sheet := bookOf(t, "sheet.csv", named[1]).Sheets[0]
		sheet.Name = named[0]
		book.Sheets = append(book.Sheets, sheet)
	}
	return book
}

func TestSheetNameSaysWhoseFactsItHolds(t *testing.T) {
	book := workbookOf(t,
		[2]string{"WLAN", "Distance: 20 mm\nMHz,Tune-up (mW),Result\n2462,20,1.6\n"},
		[2]string{"BT", "MHz,Tune-up (mW),Result\n2480,4,1.3\nDistance: 5 mm\n"})
	wantFacts(t, book, [][]string{{"distance 20 mm"}, {"distance 5 mm"}})
}

func TestTheRadioOfACoverSheetIsThatOfTheRows(t *testing.T) {
	book := workbookOf(t,
		[2]string{"", "Frequency: 2402-2480 MHz\nThe device under test is a headset with one Bluetooth transmitter in it.\n"},
		[2]string{"", "MHz,Tune-up (mW),Distance (mm),Result\n2480,4,5,1.3\n"})
	if f, _ := ingest.Read(book, ingest.Options{}); f.Evaluations[0].Scope.Radio == 0 {
		t.Error("the row has no radio")
	}
}

func TestADrawnTableEndsAtItsBorder(t *testing.T) {
	book := bookOf(t, "a.csv", "MHz,Tune-up (mW),Distance (mm),Result\n2480,4,5,1.3\n2027,3,1,12\n")
	book.Sheets[0].Tables = []grid.Table{{FirstLine: 1, LastLine: 2, Drawn: true}, {FirstLine: 3, LastLine: 3, Drawn: true}}
	wantFacts(t, book, [][]string{{"result 1.3"}})
}

func TestAResultThatIsMergedOverRowsIsNotLeftBlank(t *testing.T) {
	book := bookOf(t, "a.csv", "MHz,Tune-up (mW),Distance (mm),Result\n2402,4,5,1.2\n2480,4,5,1.3\n2440,3,5,\n")
	wantFacts(t, book, [][]string{{"result 1.2"}, {"result 1.3"}, {"frequency 2440 MHz"}})
	book.Sheets[0].Merges = []grid.Merge{{FirstLine: 3, LastLine: 4, FirstColumn: 3, LastColumn: 3}}
	wantFacts(t, book, [][]string{{"result 1.2"}, {"result 1.3"}})
}

func TestTheStoredNumberStandsBehindTheOneShown(t *testing.T) {
	var builder grid.Builder
	for column, heading := range []string{"MHz", "Tune-up (mW)", "Duty cycle", "Distance (mm)", "Result"} {
		builder.Add(1, column, heading)
	}
	stored := []float64{2480, 3.981, 0.775, 5, 0.9717}
	for column, shown := range []string{"2480", "4.0", "78%", "5", "1.0"} {
		builder.Add(2, column, shown)
		builder.Describe(grid.Detail{Stored: stored[column], HasStored: true})
	}
	f, _ := ingest.Read(&grid.Book{Sheets: []*grid.Sheet{builder.Sheet()}}, ingest.Options{})
	if power, duty := f.Evaluations[0].Find(filing.TuneUpMax), f.Evaluations[0].Find(filing.Duty); power.Value != 3.981 || power.Decimals != 1 || duty.Value != 77.5 {
		t.Errorf("the power is %v to %d decimals, and the duty cycle %v", power.Value, power.Decimals, duty.Value)
	}
}

func TestACalculationThatIsOnlyAPictureIsReported(t *testing.T) {
	book := bookOf(t, "a.csv", "RF Exposure\nMHz,Tune-up (mW),Distance (mm),Result\n2480,4,5,1.3\nThe calculation for WLAN is as follows:\n")
	book.Sheets[0].Pictures = []grid.Picture{{Line: 4}}
	if f, _ := ingest.Read(book, ingest.Options{}); len(f.Unreadable) != 1 || f.Unreadable[0].Place.Cell() != "A4" {
		t.Errorf("not understood: %v, want the picture under A4", f.Unreadable)
	}
}

func TestAStoredNumberInALabelledRowCountsToo(t *testing.T) {
	var builder grid.Builder
	builder.Add(1, 0, "Tune-up power (mW)")
	builder.Add(1, 1, "4.0")
	builder.Describe(grid.Detail{Stored: 3.981, HasStored: true})
	builder.Add(2, 0, "Result: 1.3")
	f, _ := ingest.Read(&grid.Book{Sheets: []*grid.Sheet{builder.Sheet()}}, ingest.Options{})
	if power := f.Evaluations[0].Find(filing.TuneUpMax); power.Value != 3.981 {
		t.Errorf("the power is %v", power.Value)
	}
}
