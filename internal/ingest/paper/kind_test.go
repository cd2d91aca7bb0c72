package paper

import (
	"testing"
	"time"
)

func TestKindOfName(t *testing.T) {
	for name, want := range map[string]string{
		"RF_Exposure_Info.pdf":           "exposure",
		"FCC-MPE.doc":                    "exposure",
		"SAR exclusion letter.pdf":       "exposure",
		"RF Exposure Info/0417.pdf":      "exposure",
		"UserManual.pdf":                 "manual",
		"Test Report/ANT report.pdf":     "antenna",
		"Test Report/Setup photos.pdf":   "other",
		"Test Report/part 2.pdf":         "test-report",
		"Tune up procedure.pdf":          "tune-up",
		"DTS Grant of Authorization.pdf": "grant",
		"Schematics.pdf":                 "other",
		"Migrants/scan0001.pdf":          "unknown",
	} {
		got := "unknown"
		if kind, known := KindOfName(name); known {
			got = kind.String()
		}
		if got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
}

func TestDates(t *testing.T) {
	for text, want := range map[string]string{
		"Issue date: 2025-03-04":         "2025-03-04",
		"Date of report: 23 Apr., 2025":  "2025-04-23",
		"Issued on December 16, 2024":    "2024-12-16",
		"Date: 31.01.2025":               "2025-01-31",
		"Date: 03/04/2025":               "2025-03-04",
		"报告日期 2025年3月4日":                 "2025-03-04",
		"Report 17 of 2025, page 1 of 3": "0001-01-01",
	} {
		if got, _ := dateIn(text); got.Format(time.DateOnly) != want {
			t.Errorf("%q gives %s, want %s", text, got.Format(time.DateOnly), want)
		}
	}
}
