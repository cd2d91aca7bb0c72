package paper

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// Evidence is how far a document's own words show it to be a filing.
type Evidence uint8

// The degrees of evidence.
const (
	// NoEvidence leaves a document unread. Powers, frequencies and limits stand in every datasheet.
	NoEvidence Evidence = iota
	// BareTable is an export with no text to say what it is. It is a filing if HasRadioFigures.
	BareTable
	// Evaluates is a document that says it evaluates RF exposure, or has a table or worked line of an exposure method.
	Evaluates
)

// Evidence weighs a document of a kind.
func (d *Document) Evidence(kind filing.PaperKind) Evidence {
	const headingRows, blockRows, passageRows = 2, 8, 40
	var evaluates bool
	switch {
	case len(d.sections) == 0 || kind == filing.Grant:
	case kind == filing.ExposureReport || kind == filing.SARReport:
		evaluates = true
	case d.ofOtherTests && kind == filing.TestReport:
		evaluates = d.hasEvaluationSection() || d.saysItEvaluates()
	case kind == filing.TestReport && d.body.Has(vocab.OnTransmitterRule) && !d.body.Has(vocab.OnExposure):
	case kind == filing.AntennaSheet && d.describesAntenna(), d.isAboutAProduct():
		// These quote the rules and list powers, so only a calculation's own headings count.
		evaluates = d.body.Has(vocab.OnRFExposure) && d.hasPassage(headingRows, func(t vocab.Topic) bool { return t.Has(vocab.OnMethod) && hasOperands(t) })
	default:
		evaluates = d.hasPassage(passageRows, isEvaluation) || d.hasPassage(blockRows, hasOperands) || d.hasPassage(1, headsOperands) || d.citesMethodOnCover() && !d.isNotice()
		if !evaluates && d.isBare() {
			return BareTable
		}
	}
	if evaluates {
		return Evaluates
	}
	return NoEvidence
}

// saysItEvaluates goes by a title such as "RF Exposure Evaluation". One that is only "RF Exposure" may head a notice to the user.
func (d *Document) saysItEvaluates() bool {
	isEvaluation := slices.ContainsFunc(d.titles, func(t vocab.Topic) bool {
		return t.Has(vocab.OnRFExposure) && t.Has(vocab.OnEvaluation|vocab.OnMethod)
	})
	if d.isTitled(vocab.OnManual | vocab.OnProductPaper) {
		return isEvaluation && d.body.Has(vocab.OnMethod)
	}
	hasFigures := d.body.Has(workings|vocab.OnMethod|vocab.OnOwnRule|vocab.OnForeignRule) || d.hasPictures()
	return isEvaluation || d.isTitled(vocab.OnRFExposure) && hasFigures && !d.isNotice()
}

// workings are what an evaluation has, and a statement of compliance does not.
const workings = vocab.OnPowerUnit | vocab.OnFieldUnit | vocab.OnExposureUnit | vocab.OnExemption

// isNotice recognises "keep 20 cm away", with or without the rule that it cites.
func (d *Document) isNotice() bool {
	if !d.body.Has(workings) && !d.hasPictures() {
		return d.body.Has(vocab.OnUserNotice | vocab.OnLength)
	}
	return d.body.Has(vocab.OnUserNotice) && !d.body.Has(vocab.OnMethod|vocab.OnExemption|vocab.OnExposureUnit)
}

func (d *Document) hasPictures() bool {
	return slices.ContainsFunc(d.book.Sheets, func(s *grid.Sheet) bool { return len(s.Pictures) > 0 })
}

// isAboutAProduct recognises a manual, a datasheet or a certificate.
func (d *Document) isAboutAProduct() bool {
	const several = 2
	return d.isTitled(vocab.OnManual|vocab.OnProductPaper) && !d.isTitled(vocab.OnTestReport) || d.count(vocab.OnComponent) >= several || d.count(vocab.OnUserNotice) > several
}

// isEvaluation reports whether a passage on RF exposure has a method and a figure for it.
func isEvaluation(t vocab.Topic) bool {
	return t.Has(vocab.OnRFExposure) && t.Has(vocab.OnMethod|vocab.OnExemption|vocab.OnExposureUnit) && t.Has(vocab.OnPowerUnit|vocab.OnFieldUnit|vocab.OnExposureUnit)
}

// hasOperands reports whether a passage has all that an exposure formula takes and gives, whatever it is said to be about.
func hasOperands(t vocab.Topic) bool {
	return t.HasAll(vocab.OnPowerUnit|vocab.OnLength|vocab.OnOutcome|vocab.OnFrequency) && t.Has(vocab.OnDistance|vocab.OnMethod) ||
		t.HasAll(vocab.OnPowerUnit|vocab.OnMethod|vocab.OnDistance|vocab.OnGain)
}

// headsOperands is hasOperands for one row of headings, whose power may be in any unit.
func headsOperands(t vocab.Topic) bool {
	return t.HasAll(vocab.OnPower | vocab.OnDistance | vocab.OnLength | vocab.OnFrequency | vocab.OnOutcome)
}

// citesMethodOnCover finds the report that is titled only "Test report", and whose figures may all be pictures.
func (d *Document) citesMethodOnCover() bool {
	const coverRows = 40
	rows := d.topics[d.sections[0].sheet]
	return slices.ContainsFunc(rows[:min(coverRows, len(rows))], func(t vocab.Topic) bool { return t.HasAll(vocab.OnRFExposure | vocab.OnMethod) })
}

// hasEvaluationSection reports whether a test report does more than mention exposure, or point to another report for it.
func (d *Document) hasEvaluationSection() bool {
	return slices.ContainsFunc(d.Parts, func(p Part) bool {
		said := d.topicsIn(section{sheet: p.Sheet, first: p.First, end: p.End})
		return !p.Describes && said.Has(workings)
	}) || len(d.pictureDoubts()) > 0
}

// isBare reports whether the document is an export of tables, or a note of a few lines.
func (d *Document) isBare() bool {
	const longestNote = 40
	return d.book.Format == grid.Delimited || d.book.Format == grid.Workbook || d.book.Format != grid.PDF && d.length() <= longestNote
}

// HasRadioFigures reports whether what was read from a bare table is about a transmitter's power or its exposure.
// A tune-up paper or a test report lists powers as a matter of course.
func HasRadioFigures(f *filing.Filing, kind filing.PaperKind) bool {
	isOfRadio := func(e filing.Entry) bool { return e.Has(filing.Powers | filing.Frequencies | 1<<filing.Density) }
	return slices.ContainsFunc(f.Evaluations, isOfRadio) || len(f.Sums)+len(f.Unsupported)+len(f.Reprints) > 0 ||
		kind != filing.TuneUpPaper && kind != filing.TestReport && slices.ContainsFunc(f.Layout.Tables, func(t filing.Table) bool {
			return slices.ContainsFunc(t.Columns, func(c filing.Column) bool {
				return (filing.Powers | filing.Frequencies).Has(c.Meaning.Role) && c.Meaning.Unit != filing.NoUnit
			})
		})
}
