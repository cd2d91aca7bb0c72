package batch

import (
	"archive/zip"
	"fmt"
	"os"
	"strings"
	"testing"

	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/report"
)

func TestMembersAreAuditedInPlace(t *testing.T) {
	packed := batchtest.Zip(t, named("rf/", ""), named("rf/b.csv", failing), named(`rf\a.csv`, passing), named("rf/a.pdf", brokenPDF),
		named("__MACOSX/rf/._b.csv", "\x00\x05"), named("rf/~$a.xlsx", ""), named("sales.csv", sales), named("\xb1\xa8\xb8\xe6.csv", passing))
	inputs := find(t, "app.zip", named("app.zip", packed))
	expect(t, inputs, "app.zip/rf/a.csv pass", "app.zip/rf/a.pdf unread", "app.zip/rf/b.csv fail",
		skip("app.zip/sales.csv", report.NoEvaluation), "app.zip/报告.csv pass")
	if left, _ := os.ReadDir("."); len(left) != 1 || inputs[0].archive.handle != nil {
		t.Errorf("the folder holds %v, and the archive's handle is %v", left, inputs[0].archive.handle)
	}
}

func TestMemberNamesStayInsideAndApart(t *testing.T) {
	packed := batchtest.Zip(t, named("../../a.csv", passing), named("/a.csv", failing), named("./a.csv", passing))
	expect(t, find(t, "x.zip", named("x.zip", packed)), "x.zip/a (2).csv fail", "x.zip/a (3).csv pass", "x.zip/a.csv pass")
}

func TestArchivesNestTwoDeep(t *testing.T) {
	third := batchtest.Zip(t, named("c.csv", passing))
	second := batchtest.Zip(t, named("b.csv", failing), named("3.zip", third))
	expect(t, find(t, ".", named("1.zip", batchtest.Zip(t, named("2.zip", second), named("a.csv", passing)))),
		"1.zip/2.zip/3.zip unread archives nest deeper", "1.zip/2.zip/b.csv fail", "1.zip/a.csv pass")
}

func TestContentTellsAnArchiveFromAWorkbook(t *testing.T) {
	workbook, err := os.ReadFile("../../fixtures/headset.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	packed := batchtest.Zip(t, named("a.csv", passing))
	expect(t, find(t, "*", named("download", packed), named("workbook.zip", string(workbook))), "download/a.csv pass", "workbook.zip fail")
	expect(t, Finder{Piped: []byte(packed)}.Find(StandardInput), "-/a.csv pass")
}

func TestArchivesThatCannotBeOpened(t *testing.T) {
	packed := batchtest.Zip(t, named("a.csv", passing))
	expect(t, find(t, ".", named("cut.zip", packed[:len(packed)/2]), named("empty.zip", batchtest.Zip(t))),
		"cut.zip unread the archive is damaged", "empty.zip unread the archive holds no files")
	expect(t, Finder{}.Find("absent.zip"), "absent.zip unread the file cannot be read")
}

// withHeaders packs one sound filing, and members whose headers say what they like of the same content.
func withHeaders(t *testing.T, headers ...zip.FileHeader) []Input {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for _, header := range headers {
		header.CompressedSize64 = uint64(len(passing))
		member, err := archive.CreateRaw(&header)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(member, passing)
	}
	member, _ := archive.Create("sound.csv")
	fmt.Fprint(member, passing)
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return find(t, "x.zip", named("x.zip", packed.String()))
}

func TestABadMemberCostsOnlyItself(t *testing.T) {
	expect(t, withHeaders(t,
		zip.FileHeader{Name: "big.csv", UncompressedSize64: 1 << 40},
		zip.FileHeader{Name: "film.mp4", UncompressedSize64: 1 << 40},
		zip.FileHeader{Name: "locked.csv", Flags: 1},
		zip.FileHeader{Name: "longer.csv", UncompressedSize64: 5},
		zip.FileHeader{Name: "lzma.csv", Method: 14}),
		"x.zip/big.csv unread the file is larger than the limit of 64 MB", skip("x.zip/film.mp4", report.OtherKind),
		"x.zip/locked.csv unread it is encrypted", "x.zip/longer.csv unread the archive is damaged",
		"x.zip/lzma.csv unread it is packed by a method", "x.zip/sound.csv pass")
}

func TestAnArchivePastItsLimitsIsRefusedWhole(t *testing.T) {
	var large []zip.FileHeader
	for i := range 9 {
		large = append(large, zip.FileHeader{Name: fmt.Sprint(i, ".csv"), UncompressedSize64: 60 << 20})
	}
	expect(t, withHeaders(t, large...), "x.zip unread the archive is larger than the limit of 512 MB")
	expect(t, withHeaders(t, make([]zip.FileHeader, maxMembers)...), "x.zip unread the archive holds more than the limit")
}
