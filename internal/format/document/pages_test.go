package document

import (
	"slices"
	"testing"

	"sarcheck/internal/grid/gridtest"
)

func TestFormFeedsGivePagesAndRunningTextIsSetAside(t *testing.T) {
	book, err := Read("FCC ID: 2ABCD-X1\nGain: 2 dBi\nPage 1 of 3\n\f\fFCC ID: 2ABCD-X1\nPower: 3 mW\nPage 3 of 3\n\f")
	if err != nil {
		t.Fatal(err)
	}
	sheet := book.Sheets[0]
	if rows := gridtest.Rows(sheet); !slices.Equal(rows, []string{"2:Gain: 2 dBi", "5:Power: 3 mW"}) {
		t.Errorf("rows = %q", rows)
	}
	if !slices.Equal(sheet.PageStarts, []int{1, 4, 4}) || !slices.Equal(book.Margins, []string{"FCC ID: 2ABCD-X1", "Page 1 of 3"}) {
		t.Errorf("page starts = %v, margins = %q", sheet.PageStarts, book.Margins)
	}
}

func TestTextWithoutFormFeedsHasNoPages(t *testing.T) {
	book, err := Read("Page 1 of 1\nPower: 3 mW\n")
	if err != nil || book.Sheets[0].Len() != 2 || book.Sheets[0].PageStarts != nil {
		t.Errorf("book = %+v, error = %v", book, err)
	}
}

func TestAFormFeedAfterTextStartsThePageOnTheNextLine(t *testing.T) {
	book, err := Read("Gain: 2 dBi\f\nPower: 3 mW\n")
	if err != nil || !slices.Equal(book.Sheets[0].PageStarts, []int{1, 2}) {
		t.Errorf("book = %+v, error = %v", book, err)
	}
}
