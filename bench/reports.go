package main

import (
	"fmt"
	"os"

	"sarcheck/internal/format/pdf/pdftest"
)

const (
	margin     = 40
	lineHeight = 13
)

// writeReport makes a test report whose last page is its exposure evaluation.
func (l lab) writeReport(path string, pages int) error {
	var report pdftest.Document
	for number := 1; number <= pages; number++ {
		page := report.AddPage()
		page.Text(margin, 30, "Test report 26-0417, FCC ID 2AXXX-BENCH")
		page.Text(margin, pdftest.Height-24, fmt.Sprintf("Page %d of %d", number, pages))
		if number < pages {
			l.drawEmissions(page, number)
		} else {
			l.drawEvaluation(page, 70)
		}
	}
	return os.WriteFile(path, report.Bytes(), 0o666)
}

// tests head the pages in turn. One heading on every page would be a running head.
var tests = []string{"Radiated spurious emissions", "Band edge", "Conducted emissions", "Restricted bands", "Harmonics", "Receiver emissions", "Emissions above 1 GHz"}

// drawEmissions fills a page with a procedure and a ruled table, some 2,000 characters in all.
func (l lab) drawEmissions(page *pdftest.Page, section int) {
	y := 70.0
	page.Styled(margin, y, pdftest.Bold, 13, fmt.Sprintf("%d %s", section, tests[section%len(tests)]))
	for range 8 {
		y += lineHeight
		page.Text(margin, y+lineHeight, fmt.Sprintf("The table was turned to %d degrees and the antenna raised to %d cm, where the highest level was recorded.", l.IntN(360), 100+l.IntN(300)))
	}
	rows := [][]string{{"Frequency (MHz)", "Reading (dBuV)", "Factor (dB/m)", "Level (dBuV/m)", "Limit (dBuV/m)", "Margin (dB)", "Detector"}}
	for range 30 {
		reading, factor := 20+15*l.Float64(), 8*l.Float64()
		rows = append(rows, []string{
			fmt.Sprintf("%.2f", 216+740*l.Float64()), fmt.Sprintf("%.2f", reading), fmt.Sprintf("%.2f", factor),
			fmt.Sprintf("%.2f", reading+factor), "46.00", fmt.Sprintf("%.2f", 46-reading-factor), "QP",
		})
	}
	page.Table(margin, y+2*lineHeight, 74, rows)
}

func (l lab) drawEvaluation(page *pdftest.Page, y float64) {
	page.Styled(margin, y, pdftest.Bold, 13, "RF exposure evaluation")
	page.Text(margin, y+lineHeight, "Standalone SAR test exclusion under KDB 447498 D01 v06.")
	rows := [][]string{{"Mode", "Frequency (MHz)", "Max tune-up (dBm)", "Distance (mm)", "Result", "Limit"}}
	for i := range channels {
		row := l.row(i)
		rows = append(rows, []string{row[0], row[2], row[5], row[7], row[8], row[9]})
	}
	foot := page.Table(margin, y+2*lineHeight, 86, rows)
	page.Text(margin, foot+lineHeight, "No SAR test is required.")
}

// writeDensePage sets up to 10,000 readings in small print above an evaluation.
func (l lab) writeDensePage(path string, figures int) error {
	const perLine, size = 60, 3.0
	var report pdftest.Document
	page := report.AddPage()
	page.Styled(margin, 30, pdftest.Bold, 13, "Radiated spurious emissions")
	for i := range figures {
		x, y := margin+float64(i%perLine)*3*size, 45+float64(i/perLine)*1.1*size
		page.Styled(x, y, pdftest.Regular, size, fmt.Sprintf("%.1f", 20+15*l.Float64()))
	}
	l.drawEvaluation(page, 620)
	return os.WriteFile(path, report.Bytes(), 0o666)
}
