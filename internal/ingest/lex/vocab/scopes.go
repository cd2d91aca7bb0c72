package vocab

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var scopeWords = map[filing.Scope]string{
	{Radio: exposure.Bluetooth}:                             "bluetooth bt 蓝牙 藍牙",
	{Radio: exposure.BluetoothClassic}:                      "edr br bdr btedr btbr bluetoothedr bluetoothbr btclassic bluetoothclassic dh1 dh3 dh5",
	{Radio: exposure.BluetoothClassic, Modes: filing.DQPSK}: "π/4dqpsk pi/4dqpsk π/4qpsk π4dqpsk pi4dqpsk 4dqpsk 2dh5",
	{Radio: exposure.BluetoothClassic, Modes: filing.DPSK8}: "8dpsk 3dh5",
	{Radio: exposure.BluetoothLE}:                           "ble le btle bluetoothle lowenergy bluetoothlowenergy",
	{Radio: exposure.BluetoothLE, Modes: filing.Rate1M}:     "ble1m le1m btle1m",
	{Radio: exposure.BluetoothLE, Modes: filing.Rate2M}:     "ble2m le2m btle2m",
	{Modes: filing.GFSK}:                                    "gfsk",
	{Modes: filing.Rate1M}:                                  "1mbps",
	{Modes: filing.Rate2M}:                                  "2mbps",
	{Radio: exposure.WiFi}:                                  "wifi wlan 802.11 unii",
	{Radio: exposure.WiFi, Modes: filing.Dot11a}:            "802.11a 11a",
	{Radio: exposure.WiFi, Modes: filing.Dot11b}:            "802.11b 11b",
	{Radio: exposure.WiFi, Modes: filing.Dot11g}:            "802.11g 11g",
	{Radio: exposure.WiFi, Modes: filing.Dot11n}:            "802.11n 11n",
	{Radio: exposure.WiFi, Modes: filing.Dot11ac}:           "802.11ac 11ac",
	{Radio: exposure.WiFi, Modes: filing.Dot11ax}:           "802.11ax 11ax",
	{Radio: exposure.WiFi, Modes: filing.Dot11be}:           "802.11be",
	{Radio: exposure.WiFi, Modes: filing.Width20}:           "ht20 vht20 he20 n20 ac20 ax20 802.11n20 802.11ac20 802.11ax20 11n20",
	{Radio: exposure.WiFi, Modes: filing.Width40}:           "ht40 vht40 he40 n40 ac40 ax40 802.11n40 802.11ac40 802.11ax40 11n40",
	{Radio: exposure.WiFi, Modes: filing.Width80}:           "ht80 vht80 he80 ac80 ax80 802.11ac80 802.11ax80",
	{Radio: exposure.WiFi, Modes: filing.Width160}:          "vht160 he160 802.11ac160 802.11ax160",
	{Modes: filing.Antenna1}:                                "anta chaina radio1",
	{Modes: filing.Antenna2}:                                "antb chainb radio2",
	{Modes: filing.MIMO}:                                    "mimo",
	{Radio: exposure.IEEE802154}:                            "zigbee 802.15.4 thread rf4ce",
	{Radio: exposure.DECT}:                                  "dect upcs",
	{Radio: exposure.Cellular}:                              "lte gsm gprs wcdma umts cdma wwan nbiot cellular",
	{Radio: exposure.Cellular, Band: filing.BandOf(850)}:    "gsm850 gprs850 edge850 cdma800 cdma850 wcdma850 umts850",
	{Radio: exposure.Cellular, Band: filing.BandOf(1900)}:   "gsm1900 pcs1900 gprs1900 edge1900 cdma1900 wcdma1900 umts1900",
	{Radio: exposure.LoRa}:                                  "lora lorawan",
	{Radio: exposure.NFC}:                                   "nfc rfid",
	{Radio: exposure.UWB}:                                   "uwb",
	{Radio: exposure.Proprietary}:                           "srd subghz proprietary ant+ zwave",
	{Band: filing.BandOf(2400)}:                             "2.4g",
	{Band: filing.BandOf(5200)}:                             "5g 5.1g 5.2g 5.3g 5.5g 5.6g 5.8g",
}
