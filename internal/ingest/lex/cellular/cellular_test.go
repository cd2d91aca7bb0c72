package cellular_test

import (
	"fmt"
	"testing"

	"sarcheck/internal/ingest/lex/cellular"
)

func TestLabsSpellings(t *testing.T) {
	for label, want := range map[string]string{
		"B12":                      "[12] false 0",
		"Band XII":                 "[12] false 0",
		"n77":                      "[77] false 0",
		"5G NR n41 100MHz":         "[41] true 0",
		"WCDMA V":                  "[5] true 0",
		"WCDMA Band II RMC 12.2k":  "[2] true 0",
		"PCS1900":                  "[2] true 0",
		"GPRS 850 (4 Tx slots)":    "[5] true 4",
		"GSM850 2TS":               "[5] true 2",
		"GPRS class 12":            "[] true 0",
		"LTE FDD 13":               "[13] true 0",
		"LTE Band 2/4/12":          "[2 4 12] true 0",
		"LTE B4, 5 MHz, QPSK":      "[4] true 0",
		"LTE B66 1.4M 16QAM":       "[66] true 0",
		"LTE Cat 4 Band 13":        "[13] true 0",
		"Cat-M1 B13":               "[13] false 0",
		"NB-IoT (Cat NB2) Band 85": "[85] true 0",
		"LTE 1900":                 "[2 25] true 0",
		"LTE Band 3":               "[] true 0",
		"802.11b":                  "[] false 0",
		"BLE 2M":                   "[] false 0",
	} {
		name := cellular.Parse(label)
		numbers := []int{}
		for _, band := range name.Bands.List() {
			numbers = append(numbers, band.Number)
		}
		if got := fmt.Sprint(numbers, name.Certain, name.Slots); got != want {
			t.Errorf("%q is %s, want %s", label, got, want)
		}
	}
}
