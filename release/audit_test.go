package main

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"testing"

	"sarcheck/internal/batch/batchtest"
)

const (
	// The scanner's test report measures 10.14 dBm, which is 10 mW.
	scannerFails = "10 mW / 5 mm × √2.48 = 3.1"
	// The headset's row 7 fails with 10 mW, and holds with 8 mW.
	headsetFails = "10 mW / 5 mm × √2.402 = 3.1"
)

// scannerArchive packs the sample application in a folder with a Chinese name.
func scannerArchive(t *testing.T, in *installation) string {
	var files []batchtest.File
	for _, name := range []string{"exposure.pdf", "manual.pdf", "test-report.pdf"} {
		files = append(files, batchtest.File{Name: "申请/" + name, Content: in.read(t, "fixtures/scanner/"+name)})
	}
	return batchtest.Zip(t, files...)
}

func checkAudits(t *testing.T, in *installation) {
	holds(t, "the version", in.run(t, 0, "--version"), "sarcheck "+testVersion+" ", " "+in.system+"/")
	holds(t, "the PDF's audit", in.run(t, 1, in.path("fixtures/thermostat.pdf")), "thermostat.pdf  REVIEW", "power/dbm-as-mw", "31.62 mW")
	in.write(t, "来件 1.zip", scannerArchive(t, in))
	for _, input := range []string{"fixtures/scanner", "fixtures/scanner/", "fixtures/scanner/*.pdf", "来件 1.zip"} {
		holds(t, "the audit of "+input, in.run(t, 1, in.path(input)), "FAIL  conclusion fails  FCC ID 2ZZZZ-BS40  application of 3 papers", scannerFails)
	}
	in.write(t, "damaged.pdf", "%PDF-1.7\n")
	holds(t, "the audit with a damaged PDF", in.run(t, 2, "damaged.pdf", in.path("fixtures/thermostat.pdf")), "damaged.pdf  UNREAD", "power/dbm-as-mw")
}

func checkReports(t *testing.T, in *installation) {
	in.write(t, "batch/申请.zip", scannerArchive(t, in))
	headset := in.read(t, "fixtures/headset.xlsx")
	in.write(t, "batch/lab/headset.xlsx", headset)
	reports := []string{"batch/r.txt", "batch/r.json", "batch/r.csv", "batch/r.md", "batch/r.html", "batch/r.xlsx", "batch/r.docx"}
	args := []string{"batch", "--annotate", in.path("batch/marked")}
	for _, name := range reports {
		args = append(args, "-o", in.path(name))
	}
	// The second run finds the first one's reports and copies in the folder, and replaces them.
	for range 2 {
		holds(t, "the account", in.run(t, 1, args...), "1 application: 1 fail", "2 filings: 1 fail", "1 marked-up PDF and 1 marked-up workbook")
		for _, name := range reports {
			holds(t, name, textOf(t, in.read(t, name)), scannerFails, headsetFails)
		}
	}
	holds(t, "the marked-up workbook", textOf(t, in.read(t, "batch/marked/headset.marked.xlsx")), headsetFails)
	holds(t, "the marked-up PDF", in.read(t, "batch/marked/exposure.marked.pdf"), "%PDF", "/Annots")
	holds(t, "the comparison", in.run(t, 1, "compare", in.path("fixtures/scanner"), in.path("batch/申请.zip")), "exhibit/power")

	holds(t, "the refusal", in.run(t, 2, "batch", "-o", "never.txt", "-o", in.path("batch/lab/headset.xlsx")), "one of the inputs")
	if in.read(t, "batch/lab/headset.xlsx") != headset {
		t.Error("an input was changed")
	}
	for _, folder := range []string{".", "batch", "batch/marked"} {
		if drafts, _ := filepath.Glob(filepath.Join(in.folder, folder, ".sarcheck-*")); len(drafts) > 0 {
			t.Errorf("drafts were left: %q", drafts)
		}
	}
}

func checkReview(t *testing.T, in *installation) {
	in.write(t, "review.json", fmt.Sprintf(`{"review": 1, "files": [{"sha256": "%x",
		"corrections": [{"row": {"cell": "H7"}, "input": "power_mw", "value": 8, "reason": "see the tune-up"}]}]}`,
		sha256.Sum256([]byte(in.read(t, "fixtures/headset.xlsx")))))
	printed := in.run(t, 1, in.path("fixtures/headset.xlsx"), "--review", "review.json", "-f", "record", "-o", "record.html", "-o", "reviewed.txt")
	holds(t, "the account", printed, "0 fail")
	holds(t, "the reviewed report", in.read(t, "reviewed.txt"), "conclusion holds")
	holds(t, "the record", in.read(t, "record.html"), "see the tune-up", "sarcheck "+testVersion)
}
