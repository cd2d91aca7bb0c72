package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"

	"sarcheck/internal/review/store"
)

// writeApplications gives each a folder, an exposure report and a test report.
func (l lab) writeApplications(folder string, count int) (err error) {
	for i := range count {
		err = cmp.Or(err, l.writeApplication(filepath.Join(folder, fmt.Sprintf("%05d", i)), i, 2))
	}
	return err
}

// writePapers makes one application, of an exposure report and many test reports.
func (l lab) writePapers(folder string, papers int) error {
	return l.writeApplication(folder, 0, papers)
}

func (l lab) writeApplication(folder string, device, papers int) error {
	err := os.MkdirAll(folder, 0o777)
	for i := range papers {
		title, table := "Radio test report under 47 CFR 15.247", l.testedPowers()
		if i == 0 {
			title, table = "RF exposure evaluation under KDB 447498 D01", l.table(len(channels))
		}
		records := append([][]string{{title}, {fmt.Sprintf("FCC ID: 2ZZZZ-B%d", 20000+device)}, {""}}, table...)
		err = cmp.Or(err, writeCSV(filepath.Join(folder, fmt.Sprintf("%04d.csv", i)), records))
	}
	return err
}

func (l lab) testedPowers() [][]string {
	table := [][]string{{"Equipment under test: barcode scanner. Test procedure: ANSI C63.10"}, {""}, {"Conducted output power"},
		{"Mode", "Frequency (MHz)", "Conducted output power (dBm)", "Limit (dBm)"}}
	for i := range channels {
		row := l.row(i)
		table = append(table, []string{row[0], row[2], row[3], "30"})
	}
	return table
}

// writeCases stores so many cases of one small file each.
func (l lab) writeCases(folder string, count int) error {
	if err := os.RemoveAll(folder); err != nil {
		return err
	}
	cases, err := store.Open(folder)
	if err != nil {
		return err
	}
	defer cases.Close()
	for i := 0; i < count && err == nil; i++ {
		_, err = cases.Create(fmt.Sprint("Case ", i), []store.File{{Name: "filing.csv", Content: asCSV(l.table(len(channels)))}})
	}
	return err
}
