package application

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

const (
	stepA       = "Mode,Frequency (MHz),Max tune-up power (dBm),Distance (mm),Result,Limit\n"
	mpe         = "Mode,Frequency (MHz),Max tune-up power (dBm),Antenna gain (dBi),Distance (cm),Power density (mW/cm2),Limit (mW/cm2)\n"
	noFrequency = "Mode,Max tune-up power (dBm),Antenna gain (dBi),Distance (cm),Power density (mW/cm2)\n"

	// 6 dBm is 4 mW, and 4 / 5 × √2.48 = 1.3. Up to 9.49 mW (9.77 dBm) passes.
	bleAt6 = stepA + "BLE,2480,6.0,5,1.3,3.0\n"
	// 13 / 15 × √2.48 = 1.4; at 10 mm it is 2.0, and at 5 mm 4.1.
	bleAt15mm = stepA + "BLE,2480,11.0,15,1.4,3.0\n"
	wifiAt6   = stepA + "802.11b,2462,6.0,5,1.3,3.0\n"
	// 100 mW × 1.585 / 5027 cm² = 0.0315.
	wifiAt20cm = mpe + "802.11b,2437,20.0,2.0,20,0.0315,1.0\n"
	twoBands   = mpe + ",2437,20.0,2.0,20,0.0315,1.0\n,5200,20.0,2.0,20,0.0315,1.0\n"
	// 251.2 mW × 1.585 / 5027 cm² = 0.0792, and 0.55 is reached at 10.4 dBi.
	allowedGain = "Mode,Frequency (MHz),Max tune-up power (dBm),Antenna gain (dBi),Distance (cm),Power density (mW/cm2),Limit (mW/cm2),Max allowed gain (dBi)\n" +
		"LTE Band 5,824.7,24.0,2.0,20,0.0792,0.550,10.4\n"
	// 1000 mW × 3.981 / 5027 cm² = 0.7920, which 1.02 dB more takes over the limit.
	strongWiFi = mpe + "802.11b,2437,30.0,6.0,20,0.7920,1.0\n"
	// A burst of 33 dBm in one slot of eight is 24 dBm: 251.2 mW / 5027 cm² = 0.0500.
	gsmFrameAverage = mpe + "GSM850,824.2,24.0,0.0,20,0.0500,0.549\n"
	lteRow          = "LTE Band 5,824.7,24.0,0.0,20,0.0500,0.550\n"
	wifiAverage     = "Mode,Frequency (MHz),Average power (dBm),Tolerance (dB),Distance (mm),Result,Limit\n802.11g,2462,5.0,1,5,1.3,3.0\n"
)

func test(claims ...filing.Claim) *Paper    { return stating(filing.TestReport, claims...) }
func grant(claims ...filing.Claim) *Paper   { return stating(filing.Grant, claims...) }
func manual(claims ...filing.Claim) *Paper  { return stating(filing.Manual, claims...) }
func antenna(claims ...filing.Claim) *Paper { return stating(filing.AntennaSheet, claims...) }

func at(mhz exposure.MHz) filing.Transmitter { return transmitter("", 0, mhz, mhz) }

func granted(c filing.Claim) filing.Claim {
	c.Source = filing.Granted
	return c
}

func with(p *Paper, change func(*Paper)) *Paper {
	change(p)
	return p
}

func TestAgreement(t *testing.T) {
	borrowed := dBm(ble, 12)
	borrowed.Basis = filing.Borrowed
	for _, c := range []struct {
		name, table string
		others      []*Paper
		want        string
	}{
		{"a lower power", bleAt6, []*Paper{test(dBm(ble, 5.4))}, "holds"},
		{"a higher power that passes", bleAt6, []*Paper{test(dBm(ble, 8))}, "holds: warning exhibit/power"},
		{"a higher power that fails", bleAt6, []*Paper{test(dBm(ble, 10))}, "fails: error exhibit/power"},
		{"two papers with a higher power", bleAt6, []*Paper{test(dBm(ble, 10)), grant(power(ble, 0.01, 4, filing.W))}, "fails: error exhibit/power"},
		{"an advertised power that fails", bleAt6, []*Paper{manual(dBm(anyOf, 10))}, "unsure: warning exhibit/power"},
		{"a manual's EIRP", bleAt6, []*Paper{manual(on(filing.EIRP, dBm(anyOf, 20)))}, "holds"},
		{"a power that may be misread", bleAt6, []*Paper{test(borrowed)}, "unsure: warning input/uncertain"},
		{"a test report that gave no power", bleAt6, []*Paper{test(dBi(ble, 2))}, "holds: warning input/uncertain"},
		{"one that gave nothing, beside a grant with no watts", bleAt6, []*Paper{test(), grant(dBi(ble, 2))}, "holds: warning input/uncertain"},
		{"one that gave nothing, beside one that gave the power", bleAt6, []*Paper{with(test(), func(p *Paper) { p.Path, p.SHA256 = "emc.pdf", "" }), test(dBm(ble, 5))}, "holds"},
		{"a peak against an average", wifiAverage, []*Paper{test(as(filing.PeakDetector, dBm(wifi, 13)))}, "holds"},
		{"a peak beside its average", wifiAt6, []*Paper{test(as(filing.PeakDetector, dBm(wifi, 13)), as(filing.AverageDetector, dBm(wifi, 5.5)))}, "holds"},
		{"an average against an average", wifiAverage, []*Paper{test(as(filing.AverageDetector, dBm(wifi, 13)))}, "fails: error exhibit/power"},
		{"a peak against what may be an average", wifiAt6, []*Paper{test(as(filing.PeakDetector, dBm(wifi, 13)))}, "unsure: warning exhibit/power"},
		{"a GSM burst", gsmFrameAverage, []*Paper{test(dBm(gsm850, 32.6))}, "holds"},
		{"more than a GSM burst", gsmFrameAverage, []*Paper{test(dBm(gsm850, 35))}, "holds: warning exhibit/power"},
		{"a GSM burst beside LTE in its band", gsmFrameAverage + lteRow, []*Paper{test(dBm(gsm850, 32.6), dBm(lte5, 23))}, "holds"},
		{"LTE under a GSM burst", gsmFrameAverage + lteRow, []*Paper{test(dBm(gsm850, 32.6), dBm(lte5, 26))}, "holds: warning exhibit/power"},
		{"a grant's line for either", gsmFrameAverage + lteRow, []*Paper{test(dBm(gsm850, 32.6), dBm(lte5, 23)), grant(on(filing.ERP, dBm(band5, 30.4)))}, "holds"},
		{"a grant's line for LTE beside that for GSM", gsmFrameAverage + lteRow, []*Paper{grant(as(filing.PeakDetector, dBm(band5, 32.6)), dBm(band5, 27))}, "holds: warning exhibit/power"},
		{"a grant's one line, which may be for GSM", gsmFrameAverage + lteRow, []*Paper{grant(dBm(band5, 27))}, "holds"},
		{"a grant above a test report that agrees", wifiAt6, []*Paper{test(dBm(wifi, 5.5)), grant(dBm(wifiish, 13))}, "unsure: warning exhibit/power"},
		{"a radiated power that the gain explains", bleAt6, []*Paper{test(on(filing.EIRP, dBm(ble, 10.5)), dBi(ble, 5))}, "holds"},
		{"a radiated power that it does not", bleAt6, []*Paper{test(on(filing.EIRP, dBm(ble, 12)), dBi(ble, 0))}, "fails: error exhibit/power"},
		{"a radiated power and no gain", bleAt6, []*Paper{test(on(filing.EIRP, dBm(ble, 10.5)))}, "holds"},
		// 0.001 W may be 0.5 mW, and -2 dBm is 0.63 mW.
		{"a grant's half digit", stepA + "BLE,2480,-2.0,5,0.3,3.0\n", []*Paper{grant(power(ble, 0.001, 3, filing.W))}, "holds"},
		{"a grant's whole digit", stepA + "BLE,2480,-2.0,5,0.3,3.0\n", []*Paper{grant(power(ble, 0.001, 4, filing.W))}, "holds: warning exhibit/power"},
		{"BLE's power under a row of BT", bleAt6 + "BT,2480,9.0,5,2.5,3.0\n", []*Paper{test(dBm(ble, 8), dBm(classic, 8))}, "holds: warning exhibit/power"},
		{"one row of BT for both", stepA + "BT,2480,9.0,5,2.5,3.0\n", []*Paper{test(dBm(ble, 8), dBm(classic, 8))}, "holds"},
		{"the other radio's power", wifiAt6 + "BLE,2480,0.0,5,0.3,3.0\n", []*Paper{test(dBm(ble, -1)), grant(dBm(wifiish, 5.8))}, "holds"},

		{"a higher gain that passes", wifiAt20cm, []*Paper{test(dBm(wifi, 19), dBi(wifi, 3))}, "holds: warning exhibit/gain"},
		{"a higher gain that fails", strongWiFi, []*Paper{antenna(dBi(anyOf, 8))}, "fails: error exhibit/gain"},
		{"the higher of two gains in one cell", wifiAt20cm, []*Paper{with(antenna(dBi(anyOf, 4.9)), func(p *Paper) {
			p.Book, p.Claims[0].Place = bookOf(t, "Gain,2.0 dBi low band / 4.9 dBi high band"), grid.At(0, 1, 1)
		})}, "holds: warning input/uncertain"},
		{"a granted gain that the report allows", allowedGain, []*Paper{grant(granted(dBi(lte5, 9)))}, "holds"},
		{"one above that", allowedGain, []*Paper{grant(granted(dBi(lte5, 12)))}, "unsure: warning input/uncertain"},
		{"a granted gain for Wi-Fi", wifiAt20cm, []*Paper{grant(granted(dBi(wifi, 5)))}, "holds: warning exhibit/gain"},
		{"a gain that does not enter", bleAt6, []*Paper{antenna(dBi(anyOf, 8))}, "holds"},
		{"a sweep's peak in the band", wifiAt20cm, []*Paper{antenna(dBi(at(2400), 1), dBi(at(2450), 4))}, "holds: warning exhibit/gain"},
		{"a sweep's peak outside it", wifiAt20cm, []*Paper{antenna(dBi(at(2450), 1.9), dBi(at(2600), 4))}, "holds"},
		{"the other radio's antenna", wifiAt20cm + "BLE,2440,0.0,0.0,20,0.0002,1.0\n", []*Paper{antenna(dBi(anyOf, 2))}, "holds"},

		{"a closer distance that passes", bleAt15mm, []*Paper{manual(mm(10))}, "holds: warning exhibit/distance"},
		{"a closer distance that fails", bleAt15mm, []*Paper{manual(mm(5))}, "fails: error exhibit/distance"},
		{"a distance under the floor", bleAt6, []*Paper{manual(mm(0))}, "holds"},
		{"a portable distance for a power density", wifiAt20cm, []*Paper{manual(mm(25))}, "unsure: warning exhibit/distance"},
		{"7.8 inches for 20 cm", wifiAt20cm, []*Paper{manual(mm(198.1))}, "holds"},
		{"a mobile device's manual with no distance", wifiAt20cm, []*Paper{manual()}, "holds: warning exhibit/distance"},
		{"a portable device's", bleAt6, []*Paper{manual()}, "holds"},
		{"a manual whose distance was not understood", wifiAt20cm, []*Paper{with(manual(), func(p *Paper) { p.Book = bookOf(t, "Stay clear,20 cm") })}, "holds: warning input/uncertain"},
		{"one with the distance in words", wifiAt20cm, []*Paper{with(manual(), func(p *Paper) { p.Book = bookOf(t, "Stay clear,twenty centimetres") })}, "holds: warning input/uncertain"},
		{"one with a sentence on distance and no figure read", wifiAt20cm, []*Paper{with(manual(), func(p *Paper) {
			p.Conditions = []filing.Condition{{Kind: filing.UnreadDistance, Place: grid.At(0, 1, 0)}}
		})}, "holds: warning input/uncertain"},
		{"one with a longer length", wifiAt20cm, []*Paper{with(manual(), func(p *Paper) { p.Book = bookOf(t, "Cable,120 cm") })}, "holds: warning exhibit/distance"},

		{"a row for one range of Wi-Fi, and another tested", mpe + "WLAN,5180-5240,20.0,2.0,20,0.0315,1.0\n", []*Paper{test(dBm(unii1, 19), dBm(unii3, 19))}, "unsure: warning exhibit/radio"},
		{"a row for one channel, which may be the worst of both", mpe + "WLAN,5180,20.0,2.0,20,0.0315,1.0\n", []*Paper{test(dBm(unii1, 19), dBm(unii3, 19))}, "unsure: warning input/uncertain"},
		{"a radio that is tested and not evaluated", bleAt6, []*Paper{test(dBm(ble, 5), dBm(lora, 14))}, "unsure: warning exhibit/radio"},
		{"LTE tested, and only GSM evaluated in its band", gsmFrameAverage, []*Paper{test(dBm(gsm850, 32.6), dBm(lte5, 23))}, "unsure: warning exhibit/radio"},
		{"a row of Wi-Fi with no frequency, and LoRa tested", noFrequency + "WiFi,20.0,2.0,20,0.0315\n", []*Paper{test(dBm(lora, 14))}, "unsure: warning exhibit/radio"},
		{"Wi-Fi's range granted, and only BLE evaluated", bleAt6, []*Paper{grant(dBm(wifiish, 5))}, "unsure: warning exhibit/radio"},
		{"a row that names no radio, at the band's edge", "Frequency (MHz),Max tune-up power (dBm),Distance (mm),Result\n2483.5,6.0,5,1.3\n", []*Paper{test(dBm(ble, 0), dBm(wifi, 5))}, "holds"},
		{"one on a channel of Wi-Fi", "Frequency (MHz),Max tune-up power (dBm),Distance (mm),Result\n2462,6.0,5,1.3\n", []*Paper{test(dBm(ble, 0), dBm(wifi, 5))}, "unsure: warning input/uncertain"},
		{"a band that a sum of the others leaves out", twoBands + "Simultaneous transmission of WLAN: 0.0315 + 0.0315 = 0.063 < 1\n", []*Paper{test(dBm(wifi, 19), dBm(unii1, 19), dBm(unii3, 19))}, "unsure: warning exhibit/radio"},
		{"a sum with a term more than the rows", twoBands + "Simultaneous transmission of WLAN: 0.0315 + 0.0315 + 0.02 = 0.083 < 1\n", []*Paper{test(dBm(wifi, 19), dBm(unii1, 19), dBm(unii3, 19))}, "unsure: warning input/uncertain"},
		{"a radio that a SAR report measures", bleAt6, []*Paper{test(dBm(ble, 5), dBm(wifi, 18)), paperAt("sar.pdf", filing.SARReport, ownID)}, "holds"},

		{"a letter with another FCC ID", bleAt6, []*Paper{test(dBm(ble, 5)), paperAt("letter.pdf", filing.OtherKind, "2AXYZ-V9")}, "holds: warning exhibit/identity"},
		{"a test report with another, that agrees", bleAt6, []*Paper{manual(), with(test(dBm(ble, 5)), func(p *Paper) { p.FCCID = "2AXYZ-V9" })}, "holds: warning exhibit/identity"},
		{"the same FCC ID without its hyphen", bleAt6, []*Paper{test(dBm(ble, 5)), paperAt("letter.pdf", filing.OtherKind, "2AXYZHS1")}, "holds"},
		{"a test report with another", bleAt6, []*Paper{manual(), with(test(dBm(ble, 12)), func(p *Paper) { p.FCCID = "2AXYZ-V9" })}, "unsure: warning exhibit/identity, warning input/uncertain"},
		{"a module's own FCC ID", bleAt6, []*Paper{with(manual(), func(p *Paper) { p.Modules = []string{"QRS-M1"} }), with(grant(dBm(ble, 5)), func(p *Paper) { p.FCCID = "QRS-M1" })}, "holds"},
		{"a higher power of a module that nobody cites", bleAt6, []*Paper{manual(), with(grant(dBm(ble, 12)), func(p *Paper) { p.FCCID, p.IsModule = "QRS-M1", true })}, "unsure: warning input/uncertain"},
		{"another maker's test report", bleAt6, []*Paper{manual(), antenna(), with(test(dBm(ble, 5)), func(p *Paper) { p.FCCID = "QRS-M1" })}, "holds: warning input/uncertain"},
		{"a module's higher power", bleAt6, []*Paper{with(manual(), func(p *Paper) { p.Modules = []string{"QRS-M1"} }), with(grant(dBm(ble, 8)), func(p *Paper) { p.FCCID = "QRS-M1" })}, "holds: warning exhibit/power"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if a := judged(t, append(c.others, evaluation(t, c.table))...); verdict(a) != c.want {
				t.Errorf("got %q, want %q; findings %v, and the filing's own %v", verdict(a), c.want, a.Findings, a.Filings()[0].Findings)
			}
		})
	}
}

func TestMissingEvaluation(t *testing.T) {
	if got := verdict(judged(t, test(dBm(lora, 14)), manual(mm(200)))); got != "unsure: warning exhibit/missing" {
		t.Errorf("a tested transmitter: %s", got)
	}
	if got := group(grant(), manual()); len(got) != 0 {
		t.Error("a grant for no transmitter makes an application")
	}
	scan := with(paperAt("exposure.pdf", filing.ExposureReport, ""), func(p *Paper) { p.Result = &audit.Result{Error: "a scan"} })
	if a := judged(t, test(dBm(lora, 14)), scan); verdict(a) != "unsure" || a.Status() != audit.Unread {
		t.Errorf("an evaluation that was not read: %s, %s", verdict(a), a.Status())
	}
}

func TestAPaperThatMayBeEitherDevicesIsNamed(t *testing.T) {
	a := group(evaluation(t, bleAt6), test(dBm(ble, 5)), paperAt("manual.pdf", filing.Manual, ""), paperAt("other.pdf", filing.ExposureReport, "QRS-M1"))[0]
	if a.Judge(nil); verdict(a) != "holds: warning input/uncertain" || !strings.Contains(a.Findings[0].Message, "not compared: manual.pdf") {
		t.Errorf("got %s, %v", verdict(a), a.Findings)
	}
}

func TestAnUncitedModuleStaysOneInARevision(t *testing.T) {
	first := judged(t, evaluation(t, bleAt6), manual(), with(grant(dBm(ble, 5)), func(p *Paper) { p.FCCID, p.IsModule = "QRS-M1", true }))
	revised := first.Revised(first.Papers)
	if revised.Judge(nil); verdict(revised) != "holds" {
		t.Errorf("got %s", verdict(revised))
	}
}

func TestAFindingQuotesBothPapersAndWorksTheRowAgain(t *testing.T) {
	own := evaluation(t, bleAt6)
	f := judged(t, own, grant(power(ble, 0.01, 4, filing.W))).Findings[0]
	const want = "BLE is evaluated at 6 dBm, but grant.pdf grants 0.0100 W (10 dBm); with that it fails: 10 mW / 5 mm × √2.48 = 3.1 > 3.0"
	if f.Message != want || f.Paper != own || f.Place.Cell() != "C2" || f.Related[0].Paper.Kind != filing.Grant || f.For != audit.Lab {
		t.Errorf("got %+v", f)
	}
	if own.Result.Rows[0].Outcome != audit.Passes || own.Result.Rows[0].Entry.Find(filing.TuneUpMax).Value != 6 {
		t.Error("the filing's own row has changed")
	}
}

func TestAnOmittedFrequencyComesFromTheTestReport(t *testing.T) {
	// The limit below 1500 MHz is f / 1500, so the low end is the less favourable: 903 / 1500 = 0.602.
	own := evaluation(t, noFrequency+"LoRa,20.0,2.0,20,0.0315\n")
	a := judged(t, own, test(dBm(lora, 19)))
	row := own.Result.Rows[0]
	isMarked := slices.ContainsFunc(row.Premises(), func(p filing.Premise) bool { return p.Input == filing.FrequencyInput && p.Origin == filing.OtherPaper })
	if row.Frequency != 903 || !exposure.Near(row.Limit, 0.602, 1e-6) || !isMarked || verdict(a) != "holds" {
		t.Errorf("got %s, %v", verdict(a), row)
	}
	if got := a.Supplied[0].String(); got != "LoRa in exposure.csv has no frequency; 903 MHz is taken from test-report.pdf" || own.Filing.Evaluations[0].Frequency() != 0 {
		t.Errorf("got %q, and the filing as read has %v", got, own.Filing.Evaluations[0].Frequency())
	}
}

func TestTheCheckPassesOnlyIfThePowerWasCompared(t *testing.T) {
	for want, other := range map[audit.CheckOutcome]*Paper{
		audit.CheckPassed: test(dBm(ble, 5)), audit.CheckFindings: test(dBm(ble, 8)), audit.CheckNotChecked: manual(mm(5)),
	} {
		own := evaluation(t, bleAt6)
		judged(t, own, other)
		if got := own.Result.Checks[len(own.Result.Checks)-1]; got.ID != audit.CheckOtherPapers || got.Outcome != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestTable(t *testing.T) {
	copied := with(test(dBm(ble, 8), dBm(lora, 14)), func(p *Paper) { p.Path = "z.pdf" })
	table := judged(t, evaluation(t, bleAt6), test(dBm(ble, 8), dBm(lora, 14)), copied, manual(mm(5)), antenna()).Table()
	var got []string
	for _, line := range table.Lines {
		for i, cell := range line.Cells {
			got = append(got, line.Label+" "+table.Columns[i].Title+" "+cell.Mark.String())
		}
	}
	const want = "LoRa Evaluation disagrees, LoRa Test report not-compared, LoRa Antenna unfilled, LoRa Manual not-compared, " +
		"BLE Evaluation evaluated, BLE Test report disagrees, BLE Antenna unfilled, BLE Manual agrees"
	if strings.Join(got, ", ") != want {
		t.Errorf("got %q", got)
	}
}

func TestDismissingAFailureLeavesTheConclusionOpen(t *testing.T) {
	a := judged(t, evaluation(t, bleAt6), test(dBm(ble, 10)))
	if a.Findings[0].Dismissed = "retested"; a.Status() != audit.Pass || a.Conclusion() != audit.ConclusionUnsure {
		t.Errorf("got %s, %s", a.Status(), a.Conclusion())
	}
}

func TestAPaperThatCameTooEarlyIsNamed(t *testing.T) {
	for _, c := range []struct {
		early, late *Paper
		want        string
	}{
		{evaluation(t, bleAt6), test(dBm(ble, 12)), "unsure: warning input/uncertain"},
		{test(dBm(ble, 12)), evaluation(t, bleAt6), "holds: warning input/uncertain"},
	} {
		earlier := Earlier{}
		earlier.Add(c.early)
		setting := Setting{IsExhibit: func(string) bool { return false }, Partial: &Folder{}, Earlier: earlier}
		a := Group([]*Paper{c.late}, setting)[0]
		if a.Judge(nil); verdict(a) != c.want || !strings.HasPrefix(a.Findings[0].Message, c.early.Path) {
			t.Errorf("after %s: got %s, %v", c.early.Path, verdict(a), a.Findings)
		}
		if again := Group([]*Paper{c.early}, setting); len(again) > 0 {
			t.Errorf("a second %s makes an application", c.early.Path)
		}
	}
}

func TestTheTableSaysWhichFigureIsTheReviewers(t *testing.T) {
	own := evaluation(t, bleAt6)
	own.Filing.Evaluations[0].Set(filing.Premise{Input: filing.DistanceInput, Value: 10, Basis: filing.Reviewer, Origin: filing.Correction})
	own.Result = audit.Audit(own.Filing)
	figures := judged(t, own, test(dBm(ble, 5))).Table().Lines[0].Cells[0].Figures
	if len(figures) != 2 || figures[0].Text != "6 dBm" || figures[1].Text != "10 mm (reviewer)" {
		t.Errorf("got %v", figures)
	}
}
