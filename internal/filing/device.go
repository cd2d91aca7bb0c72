package filing

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
)

// Device is what the filing's description says of the equipment, apart from any evaluation.
type Device struct {
	// Radios are the transmitters that it declares, each in one band or in none.
	Radios []Radio
	// WorstCases are the statements that what is evaluated stands for more.
	WorstCases []WorstCase
	// NeverTogether is a statement that radios do not transmit at the same time.
	NeverTogether grid.Place
	// Implant is a statement that the device is a medical implant.
	Implant grid.Place
	// Spacing is the least distance stated between antennas, or nil.
	Spacing *Fact
	// OnShares follow from an on-time and a period, or from a count of time slots.
	OnShares []Scoped
	// SARs are measured ones that the text states.
	SARs []Scoped
	// Issued is the report's date, or zero if it states none.
	Issued  time.Time
	IsDraft bool
	// AssessesNerves is set when the report speaks of nerve stimulation.
	AssessesNerves bool
}

// Radio is a declared transmitter.
type Radio struct {
	Place grid.Place
	Scope Scope
	// Cellular has its band, if it is a numbered one.
	Cellular exposure.CellularBands
}

var radioNames = map[exposure.Radio]string{
	exposure.Bluetooth: "Bluetooth", exposure.BluetoothClassic: "Bluetooth BR/EDR", exposure.BluetoothLE: "Bluetooth LE", exposure.WiFi: "Wi-Fi",
	exposure.IEEE802154: "an IEEE 802.15.4 radio", exposure.DECT: "DECT", exposure.Cellular: "a cellular radio", exposure.LoRa: "LoRa",
	exposure.NFC: "NFC or RFID", exposure.UWB: "UWB", exposure.Proprietary: "a short-range radio",
	exposure.HaLow: "Wi-Fi HaLow", exposure.WiSUN: "Wi-SUN", exposure.DSRC: "an 802.11p radio",
}

var bandNames = map[Band]string{
	BandOf(13): "below 100 MHz", BandOf(433): "between 100 and 600 MHz", BandOf(915): "between 600 and 1200 MHz", BandOf(1900): "between 1.2 and 2.2 GHz",
	BandOf(2437): "at 2.4 GHz", BandOf(3500): "between 3 and 4.9 GHz", BandOf(5200): "at 5 GHz", BandOf(6500): "at 6 GHz or above",
}

// RadioName is a short name for a technology, or "" for a set of several.
func RadioName(radio exposure.Radio) string {
	if radio != exposure.Proprietary {
		radio &^= exposure.Proprietary
	}
	name := strings.TrimPrefix(strings.TrimPrefix(radioNames[radio], "an "), "a ")
	return strings.TrimSuffix(name, " radio")
}

func (r Radio) String() string {
	if bands := r.Cellular.List(); len(bands) > 0 {
		return "cellular band " + strconv.Itoa(bands[0].Number)
	}
	return strings.TrimSpace(cmp.Or(radioNames[r.Scope.Radio], "a transmitter") + " " + bandNames[r.Scope.Band])
}

// WorstCase is a statement that only the worst case is evaluated.
type WorstCase struct {
	Place grid.Place
	// Covers has the radios that it speaks for. With none, it does not say.
	Covers exposure.Radio
}

// Scoped is a figure with the transmitter that it is stated for.
type Scoped struct {
	Fact
	Scope Scope
}
