package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// lab makes up evaluations, and leaves a fifth of them unrounded.
type lab struct{ *rand.Rand }

var header = []string{"Mode", "Channel", "Frequency (MHz)", "Measured Power (dBm)", "Tune-up (dBm)",
	"Max Tune-up Power (dBm)", "Max Tune-up Power (mW)", "Distance (mm)", "Result", "Limit"}

var channels = []struct {
	mode        string
	number, mhz int
}{
	{"BT GFSK", 0, 2402}, {"BT GFSK", 39, 2441}, {"BT GFSK", 78, 2480},
	{"BLE 1M", 0, 2402}, {"BLE 1M", 19, 2440}, {"BLE 1M", 39, 2480},
	{"802.11b", 1, 2412}, {"802.11b", 6, 2437}, {"802.11b", 11, 2462},
}

// row returns the i-th row of a table under header.
func (l lab) row(i int) []string {
	channel := channels[i%len(channels)]
	nominal, distance := l.IntN(8), 5*(1+l.IntN(3))
	milliwatts, root := math.Pow(10, float64(nominal+1)/10), math.Sqrt(float64(channel.mhz)/1000)
	result := fmt.Sprintf("%.1f", math.Round(10*math.Round(milliwatts)/float64(distance)*root)/10)
	if i%5 == 0 {
		result = fmt.Sprintf("%.3f", milliwatts/float64(distance)*root)
	}
	return []string{channel.mode, strconv.Itoa(channel.number), strconv.Itoa(channel.mhz), fmt.Sprintf("%.2f", float64(nominal)-0.9+1.8*l.Float64()),
		fmt.Sprintf("%d±1", nominal), fmt.Sprintf("%d.0", nominal+1), fmt.Sprintf("%.2f", milliwatts), strconv.Itoa(distance), result, "3.0"}
}

func (l lab) table(rows int) [][]string {
	table := [][]string{header}
	for i := range rows {
		table = append(table, l.row(i))
	}
	return table
}

func asCSV(records [][]string) []byte {
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(records) // writing to memory cannot fail
	return text.Bytes()
}

func writeCSV(path string, records [][]string) error {
	return os.WriteFile(path, asCSV(records), 0o666)
}

func (l lab) writeTable(path string, rows int) error { return writeCSV(path, l.table(rows)) }

// writeTablePairs alternates measured tables with the calculation tables that must be joined to them.
func (l lab) writeTablePairs(path string, tables int) error {
	var records [][]string
	for range tables / 2 {
		pair := l.table(len(channels))
		for _, row := range pair {
			records = append(records, row[:6])
		}
		records = append(records, []string{"Calculation"})
		for _, row := range pair {
			records = append(records, append(row[:3:3], row[6:]...))
		}
		records = append(records, []string{""})
	}
	return writeCSV(path, records)
}

// writeWorkedLines alternates statements of power with the worked lines that draw on them.
func (l lab) writeWorkedLines(path string, lines int) error {
	var records [][]string
	for i := range lines / 2 {
		row := l.row(i)
		records = append(records,
			[]string{fmt.Sprintf("%s at %s MHz: maximum tune-up power %s dBm = %s mW", row[0], row[2], row[5], row[6])},
			[]string{fmt.Sprintf("(%s / %s) × √%s.%s = %s ≤ 3.0", row[6], row[7], row[2][:1], row[2][1:], row[8])})
	}
	return writeCSV(path, records)
}

// writeCrowdedEvaluation puts one worked line after so many powers, gains and distances that might be its operands.
func (l lab) writeCrowdedEvaluation(path string, candidates int) error {
	records := [][]string{{"SAR test exclusion under KDB 447498 D01, Bluetooth at 2480 MHz"}}
	kinds := []string{"Conducted power: %.2f dBm", "Antenna gain: %.2f dBi", "Output power: %.2f mW", "Separation distance: 1%.1f mm"}
	for i := range candidates {
		records = append(records, []string{fmt.Sprintf(kinds[i%len(kinds)], 1+3*l.Float64())})
	}
	return writeCSV(path, append(records, []string{"(4 mW / 5 mm) × √2.48 = 1.3 ≤ 3.0"}))
}

func (l lab) writeSmallFiles(folder string, files int) error {
	err := os.MkdirAll(folder, 0o777)
	for i := range files {
		err = cmp.Or(err, l.writeTable(filepath.Join(folder, fmt.Sprintf("%05d.csv", i)), len(channels)))
	}
	return err
}

func (l lab) writeWorkbooks(folder string, files int) error {
	err := os.MkdirAll(folder, 0o777)
	for i := range files {
		err = cmp.Or(err, l.writeWorkbook(filepath.Join(folder, fmt.Sprintf("%04d.xlsx", i))))
	}
	return err
}

// writeWorkbook stores figures as numbers, with a format for those that have decimals.
func (l lab) writeWorkbook(path string) error {
	const sheet = "Sheet1"
	book := excelize.NewFile()
	defer book.Close()
	var err error
	for r, row := range l.table(len(channels)) {
		for c, text := range row {
			cell, _ := excelize.CoordinatesToCellName(c+1, r+1)
			number, notNumber := strconv.ParseFloat(text, 64)
			if notNumber != nil {
				err = cmp.Or(err, book.SetCellStr(sheet, cell, text))
				continue
			}
			err = cmp.Or(err, book.SetCellFloat(sheet, cell, number, -1, 64))
			if point := bytes.IndexByte([]byte(text), '.'); point >= 0 {
				style, styleErr := book.NewStyle(&excelize.Style{CustomNumFmt: new("0.000"[:len(text)-point+1])})
				err = cmp.Or(err, styleErr, book.SetCellStyle(sheet, cell, cell, style))
			}
		}
	}
	return cmp.Or(err, book.SaveAs(path))
}
