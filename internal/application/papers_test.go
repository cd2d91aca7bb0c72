package application

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
)

const ownID = "2AXYZ-HS1"

var (
	ble     = transmitter("BLE", exposure.BluetoothLE, 2402, 2480)
	wifi    = transmitter("Wi-Fi", exposure.WiFi, 2412, 2462)
	unii1   = transmitter("Wi-Fi", exposure.WiFi, 5180, 5240)
	unii3   = transmitter("Wi-Fi", exposure.WiFi, 5745, 5825)
	lora    = transmitter("LoRa", exposure.LoRa, 903, 927)
	gsm850  = transmitter("GSM 850", exposure.Cellular, 824.2, 848.8)
	lte5    = transmitter("LTE band 5", exposure.Cellular, 824.7, 848.3)
	band5   = transmitter("", exposure.Cellular, 824.2, 848.8)
	classic = transmitter("BR/EDR", exposure.BluetoothClassic, 2402, 2480)
	anyOf   = filing.Transmitter{}
	wifiish = transmitter("", exposure.WiFi, 2412, 2462)
)

func transmitter(label string, radio exposure.Radio, low, high exposure.MHz) filing.Transmitter {
	return filing.Transmitter{Label: label, Radio: radio, Span: exposure.Span{Low: low, High: high}}
}

func bookOf(t *testing.T, text string) *grid.Book {
	t.Helper()
	book, err := format.Read("a.csv", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// evaluation is an exposure report that is read from a table.
func evaluation(t *testing.T, table string) *Paper {
	t.Helper()
	p := paperAt("exposure.csv", filing.ExposureReport, ownID)
	var err error
	p.Book = bookOf(t, table)
	if p.Filing, err = ingest.Read(p.Book, ingest.Options{}); err != nil {
		t.Fatal(err)
	}
	if p.Result = audit.Audit(p.Filing); len(p.Result.Rows) == 0 {
		t.Fatalf("no row in %s", table)
	}
	return p
}

func paperAt(path string, kind filing.PaperKind, fccID string) *Paper {
	return &Paper{Path: path, SHA256: path, Book: &grid.Book{}, Paper: filing.Paper{Kind: kind, FCCID: fccID, HasText: true, KindIsKnown: true}}
}

// stating is a paper with claims. A test report or a grant names their transmitters too.
func stating(kind filing.PaperKind, claims ...filing.Claim) *Paper {
	p := paperAt(kind.String()+".pdf", kind, ownID)
	source := map[filing.PaperKind]filing.Source{filing.TestReport: filing.Tested, filing.Grant: filing.Granted, filing.Manual: filing.Advertised}[kind]
	for _, c := range claims {
		if c.Input == filing.PowerInput {
			c.Source = source
		}
		p.Claims = append(p.Claims, c)
		if (kind == filing.TestReport || kind == filing.Grant) && c.Of != anyOf && !slices.Contains(p.Transmitters, c.Of) {
			p.Transmitters = append(p.Transmitters, c.Of)
		}
	}
	return p
}

func claim(of filing.Transmitter, in filing.Input, printed filing.Fact, value float64) filing.Claim {
	return filing.Claim{Premise: filing.Premise{Input: in, Value: value, Basis: filing.Stated}, Of: of, Printed: printed}
}

func power(of filing.Transmitter, value float64, decimals int8, unit filing.Unit) filing.Claim {
	printed := filing.Fact{Value: value, Decimals: decimals, Meaning: filing.Meaning{Role: filing.Measured, Unit: unit}}
	return claim(of, filing.PowerInput, printed, printed.Linear())
}

func dBm(of filing.Transmitter, value float64) filing.Claim { return power(of, value, 2, filing.DBm) }

func dBi(of filing.Transmitter, value float64) filing.Claim {
	return claim(of, filing.GainInput, filing.Fact{Value: value, Decimals: 2, Meaning: filing.Meaning{Role: filing.Gain, Unit: filing.DBi}}, value)
}

func mm(value float64) filing.Claim {
	return claim(anyOf, filing.DistanceInput, filing.Fact{Value: value, Meaning: filing.Meaning{Role: filing.Distance, Unit: filing.MM}}, value)
}

func as(detector filing.Detector, c filing.Claim) filing.Claim {
	c.Detector = detector
	return c
}

func on(plane filing.Plane, c filing.Claim) filing.Claim {
	c.Printed.Plane = plane
	return c
}

func group(papers ...*Paper) []*Application {
	slices.SortStableFunc(papers, func(p, q *Paper) int { return strings.Compare(p.Path, q.Path) })
	return Group(papers, Setting{IsExhibit: func(name string) bool {
		_, is := ingest.KindOfName(name)
		return is
	}})
}

func judged(t *testing.T, papers ...*Paper) *Application {
	t.Helper()
	applications := group(papers...)
	if len(applications) != 1 || len(applications[0].Papers) != len(papers) {
		t.Fatalf("the papers make %d applications, or one without them all", len(applications))
	}
	applications[0].Judge(func(_ *Paper, f *filing.Filing) *audit.Result { return audit.Audit(f) })
	return applications[0]
}

// verdict is "unsure: warning exhibit/radio, warning input/uncertain".
func verdict(a *Application) string {
	var findings []string
	for _, f := range a.Findings {
		findings = append(findings, fmt.Sprint(f.Severity, " ", f.Rule.ID))
	}
	return strings.TrimSuffix(string(a.Conclusion())+": "+strings.Join(findings, ", "), ": ")
}
