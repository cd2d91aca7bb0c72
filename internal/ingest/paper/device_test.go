package paper

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// book makes a sheet of lines, whose cells are parted by bars.
func book(text string) *grid.Book {
	var b grid.Builder
	for i, line := range strings.Split(text, "\n") {
		for column, cell := range strings.Split(line, "|") {
			b.Add(i+1, column, cell)
		}
	}
	return &grid.Book{Sheets: []*grid.Sheet{b.Sheet()}}
}

func describe(text string) filing.Device {
	return Survey(book(text)).Device
}

func TestDeclaredRadios(t *testing.T) {
	for text, want := range map[string]string{
		"Radios: Bluetooth LE and 802.11b/g/n":                                  "Bluetooth LE, Wi-Fi, Wi-Fi at 2.4 GHz",
		"Technology|Bluetooth 5.0 (BLE)":                                        "Bluetooth LE",
		"Operating frequency|BLE: 2402-2480 MHz\n|LoRa: 903-927 MHz":            "Bluetooth LE, LoRa",
		"Modulation:|BLE: GFSK\nZigbee: O-QPSK\nApplicant:|Thread Ltd":          "Bluetooth LE, an IEEE 802.15.4 radio",
		"WLAN 5180 MHz to 5240 MHz":                                             "Wi-Fi, Wi-Fi at 5 GHz",
		"The device supports 2.4 GHz and 5 GHz Wi-Fi.":                          "Wi-Fi, Wi-Fi at 2.4 GHz, Wi-Fi at 5 GHz",
		"Radios: 802.11a/b/g":                                                   "Wi-Fi, Wi-Fi at 2.4 GHz, Wi-Fi at 5 GHz",
		"Radios: Wi-Fi, 5G":                                                     "Wi-Fi",
		"Bands: LTE Band 2, 4 and 13":                                           "a cellular radio, cellular band 13, cellular band 2, cellular band 4",
		"Operating frequency: 433.92 MHz":                                       "a transmitter between 100 and 600 MHz",
		"Technology|☒ BLE ☐ Wi-Fi ☐ Zigbee":                                     "Bluetooth LE",
		"Technology|☐|Wi-Fi|☒|UWB":                                              "UWB",
		"Radios: BLE, GPS receiver, NFC (passive tag), LoRa":                    "Bluetooth LE, LoRa",
		"Radios: LoRa Tx/Rx":                                                    "LoRa",
		"The product has BLE but no Wi-Fi, NFC or UWB.":                         "Bluetooth LE",
		"The module supports Wi-Fi and Zigbee which are disabled.":              "",
		"Receiver frequency: LoRa 923-928 MHz":                                  "",
		"Radio: NFC|No":                                                         "",
		"Frequency band|WLAN: 2412-2462 MHz\n|WLAN: 5180-5240 MHz\n|Others":     "",
		"Frequency range (MHz)|Power density\n300-1500 MHz|f/1500":              "",
		"If the device supports Wi-Fi, KDB 248227 applies.":                     "",
		"The EUT is a remote control for a Wi-Fi camera.":                       "",
		"The EUT is a sensor whose phone relays its data over LTE.":             "",
		"Function: works with Zigbee hubs":                                      "",
		"The device has LTE which is evaluated separately.":                     "",
		"Support equipment\nType|Radio\nRadio|Wi-Fi\n2.1 Results\nRadio|Zigbee": "an IEEE 802.15.4 radio",
	} {
		var names []string
		for _, radio := range describe(text).Radios {
			names = append(names, radio.String())
		}
		slices.Sort(names)
		if got := strings.Join(slices.Compact(names), ", "); got != want {
			t.Errorf("%q declares %q, want %q", text, got, want)
		}
	}
}

func TestClaims(t *testing.T) {
	apart := func(d filing.Device) bool { return d.NeverTogether.Known() }
	implant := func(d filing.Device) bool { return d.Implant.Known() }
	spaced := func(d filing.Device) bool { return d.Spacing != nil && d.Spacing.Millimetres() == 25 }
	coversBLE := func(d filing.Device) bool {
		return len(d.WorstCases) > 0 && d.WorstCases[0].Covers&exposure.BluetoothLE != 0
	}
	measured := func(d filing.Device) bool { return len(d.SARs) == 1 && d.SARs[0].Value == 1.42 }
	for _, c := range []struct {
		claim func(filing.Device) bool
		text  string
		want  bool
	}{
		{apart, "BLE and Wi-Fi cannot transmit at the same time.", true},
		{apart, "Only one radio transmits at a time.", true},
		{apart, "Simultaneous transmission\nNot applicable", true},
		{apart, "No.|Simultaneous transmission", false},
		{apart, "When sources do not transmit together, each is assessed alone.", false},
		{apart, "The firmware prevents simultaneous transmission.", true},
		{implant, "The EUT is an implantable pulse generator.", true},
		{implant, "Device type|Medical implant", true},
		{implant, "Medical implant|No", false},
		{implant, "Medical implant devices may use only this exemption.", false},
		{implant, "The device is a programmer for an implant.", false},
		{implant, "Category|☒ Body-worn ☐ Implant", false},
		{spaced, "The antennas are 2.5 cm apart.", true},
		{spaced, "Antenna-to-antenna distance|25 mm", true},
		{spaced, "The distance between the antennas and the user is 25 mm.", false},
		{coversBLE, "Wi-Fi is the worst case.", true},
		{coversBLE, "All modes were tested, and only the worst case is shown.", true},
		{coversBLE, "802.11b is the worst case.", false},
		{coversBLE, "Only the worst case of Wi-Fi is shown.", false},
		{measured, "The highest reported SAR of LTE is 1.42 W/kg (limit 1.6 W/kg).", true},
		{measured, "The maximum estimated SAR of BLE is 1.42 W/kg.", false},
	} {
		if got := c.claim(describe(c.text)); got != c.want {
			t.Errorf("%q: got %t", c.text, got)
		}
	}
}

func TestOwnFCCID(t *testing.T) {
	for text, want := range map[string]string{
		"FCC ID：2ABCD–X1":                                                   "2ABCD-X1",
		"FCC ID No.|:|XYZHUB":                                               "XYZHUB",
		"Contains FCC ID: 2AAAA-MOD\nFCC ID: 2ABCD-HOST":                    "2ABCD-HOST",
		"The certified module (FCC ID: 2AAAA-MOD) is fitted.":               "",
		"Acme Peripheral Co., Ltd.\nFCC ID: 2ABCD-X1":                       "2ABCD-X1",
		"Support equipment\nMouse|FCC ID: ABC123\n\nFCC ID: 2ABCD-X1":       "2ABCD-X1",
		"The same board was once sold under FCC ID: ABC123\nFCC ID: ABC124": "ABC124",
		"A stylus with Bluetooth LE. FCC ID: 2ABCD-X1":                      "2ABCD-X1",
		"It is fitted with FCC ID: 2AAAA-MOD":                               "",
		"FCC ID LABEL\nFCC ID: N/A\nFCC ID|Model":                           "",
	} {
		if got := Survey(book(text)).FCCID; got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestMarginsAndScope(t *testing.T) {
	b := book("FCC ID: 2AAAA-MOD\nMeasurement Uncertainty\nRadio: Zigbee")
	b.Margins = []string{"Report 17, FCC ID: 2ABCD-HOST, page 3"}
	if d := Survey(b); d.FCCID != "2ABCD-HOST" || len(d.Device.Radios) != 0 {
		t.Errorf("got %q and the radios %v", d.FCCID, d.Device.Radios)
	}
}
