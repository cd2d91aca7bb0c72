package paper

import (
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// Kind goes by the content first and the name second. It reports false when neither says what the paper is.
// A paper that is found to be a filing is an exposure report, unless it has another kind.
func (d *Document) Kind(name string) (kind filing.PaperKind, known bool) {
	named, isNamed := KindOfName(name)
	if named == filing.ExposureReport && !d.bearsOut(name) {
		isNamed = false
	}
	switch {
	case d.isTitled(vocab.OnGrant):
		return filing.Grant, true
	case d.MeasuredSAR.Known():
		return filing.SARReport, true
	case d.describesAntenna():
		return filing.AntennaSheet, true
	case d.ofOtherTests && (d.body.Has(vocab.OnTesting) || d.isTitled(vocab.OnTestReport)) && d.body.Has(vocab.OnOutcome) && !d.isTitled(vocab.OnManual|vocab.OnProductPaper):
		return filing.TestReport, true
	case d.saysItEvaluates():
		return filing.ExposureReport, true
	case d.isTitled(vocab.OnManual) && !d.isLetter():
		return filing.Manual, true
	case d.isTitled(vocab.OnTuneUp) && !d.isLetter():
		return filing.TuneUpPaper, true
	case d.testsTransmitter():
		return filing.TestReport, true
	case isNamed:
		return named, true
	case d.isTitled(vocab.OnRFExposure) && d.isNotice(),
		d.count(vocab.OnUserNotice) > 1 && !d.isTitled(vocab.OnProductPaper) && d.count(vocab.OnComponent) <= 1:
		return filing.Manual, true
	}
	return filing.OtherKind, d.isTitled(vocab.OnProductPaper|vocab.OnFormality) || d.isAboutAProduct()
}

// testsTransmitter recognises a report of few tests, or a part of one. Its cover may be a picture.
func (d *Document) testsTransmitter() bool {
	hasTest := slices.ContainsFunc(d.sections, func(c section) bool { return c.heading.Has(vocab.OnOtherTest | vocab.OnPowerTest) })
	isOfTests := d.isTitled(vocab.OnTestReport|vocab.OnOtherTest) || hasTest && !d.body.Has(vocab.OnExposure)
	return isOfTests && d.body.HasAll(vocab.OnTransmitterRule|vocab.OnTesting) && !d.citesMethodOnCover()
}

// bearsOut reports whether a name that suggests exposure can be believed. A folder of exposure reports may hold anything,
// and a converter's datasheet may have "SAR" in its name.
func (d *Document) bearsOut(name string) bool {
	const longestStamp = 3 // rows
	own, _ := KindOfName(path.Base(filepath.ToSlash(name)))
	return d.length() <= longestStamp && (d.book.Format == "" || d.book.Format == grid.PDF) ||
		!d.isAboutAProduct() && (own == filing.ExposureReport || d.body.Has(vocab.OnRFExposure) && d.body.Has(vocab.OnPowerUnit|vocab.OnExemption|vocab.OnMethod))
}

// isLetter recognises a request for confidentiality or the like, which names the manual and the tune-up procedure among other papers.
func (d *Document) isLetter() bool {
	const longestLetter = 60
	return d.length() <= longestLetter && d.isTitled(vocab.OnFormality) && !d.body.Has(vocab.OnPowerUnit|vocab.OnUserNotice)
}

func (d *Document) length() (rows int) {
	for _, sheet := range d.book.Sheets {
		rows += sheet.Len()
	}
	return rows
}

func (d *Document) describesAntenna() bool {
	const several = 2
	isOtherPaper := d.body.Has(vocab.OnTransmitterRule|vocab.OnMethod) || d.isTitled(vocab.OnManual|vocab.OnRFExposure)
	isOfAntenna := d.isTitled(vocab.OnAntenna) || d.body.Has(vocab.OnAntenna) && d.count(vocab.OnAntennaTest) > several && !d.body.Has(vocab.OnPowerTest|vocab.OnComponent)
	return !isOtherPaper && isOfAntenna && d.body.HasAll(vocab.OnGain|vocab.OnAntennaTest) && d.count(vocab.OnUserNotice) < several
}

// kindsByName are tried in order, so that "Test setup photos" is no test report and "Antenna test report" an antenna's.
var kindsByName = []struct {
	topics vocab.Topic
	kind   filing.PaperKind
}{
	{vocab.OnRFExposure, filing.ExposureReport},
	{vocab.OnGrant, filing.Grant},
	{vocab.OnTuneUp, filing.TuneUpPaper},
	{vocab.OnFormality, filing.OtherKind},
	{vocab.OnExposure, filing.ExposureReport},
	{vocab.OnManual, filing.Manual},
	{vocab.OnAntenna, filing.AntennaSheet},
	{vocab.OnProductPaper, filing.OtherKind},
	{vocab.OnTestReport | vocab.OnTransmitterRule, filing.TestReport},
}

// KindOfName goes by a file's name, and then by that of its folder.
func KindOfName(name string) (kind filing.PaperKind, known bool) {
	folder, file := path.Split(filepath.ToSlash(name))
	for _, part := range []string{file, path.Base(folder)} {
		topics := vocab.TopicsOf(part) | vocab.TopicsOf(partedAtCapitals(part))
		if slices.Contains(strings.FieldsFunc(strings.ToLower(part), partsWords), "grant") {
			topics |= vocab.OnGrant
		}
		for _, entry := range kindsByName {
			if topics.Has(entry.topics) {
				return entry.kind, true
			}
		}
	}
	return filing.OtherKind, false
}

// partedAtCapitals makes "UserManual" two words.
func partedAtCapitals(name string) string {
	var parted []rune
	for _, r := range name {
		if n := len(parted); n > 0 && unicode.IsUpper(r) && unicode.IsLower(parted[n-1]) {
			parted = append(parted, ' ')
		}
		parted = append(parted, r)
	}
	return string(parted)
}

// measuresSAR recognises a SAR test report by its apparatus. A report of a few rows has no room for that.
func (d *Document) measuresSAR() bool {
	const leastSections, leastRows = 4, 100
	const apparatus = vocab.OnPhantom | vocab.OnSARScan
	isTitledSo := slices.ContainsFunc(d.titles, func(t vocab.Topic) bool {
		return t.HasAll(vocab.OnExposure|vocab.OnTestReport) && !t.Has(vocab.OnMethod)
	})
	hasApparatus := d.body.HasAll(apparatus) || isTitledSo && d.count(apparatus) > 1
	return (len(d.sections) >= leastSections || d.length() >= leastRows) && d.body.Has(vocab.OnExposureUnit) && hasApparatus
}

// reportsOtherTests tells a Part 15 or EMC report from an exposure report that quotes one measurement.
func (d *Document) reportsOtherTests() bool {
	least, tests := 2, 0
	if d.isTitled(vocab.OnTestReport) && !d.isTitled(vocab.OnExposure) {
		least = 1
	}
	for _, c := range d.sections {
		if c.subject == otherTest && !c.inherited && !d.evaluatesExposure(c) {
			tests++
		}
	}
	return tests >= least
}
