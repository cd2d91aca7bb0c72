// Package filing is what a lab's report says, as typed figures that know their
// cell and their printed digits. Package ingest fills it in and package audit
// judges it.
package filing

import (
	"sarcheck/internal/grid"
)

// Filing is one file's content.
type Filing struct {
	// FCCID is the device's own, not that of a module that it cites.
	FCCID  string
	Device Device
	// Evaluations are the calculations that the lab made, in reading order.
	Evaluations []Entry
	// Readings are the powers that it lists without evaluating them there.
	Readings []Entry
	Sums     []Sum
	Reprints []Reprint
	// Together are the statements that radios transmit at the same time.
	Together  []Together
	Citations []Citation
	Leftovers []Leftover
	// Uncertain is what may be part of an evaluation, and is not accounted for.
	Uncertain []Remark
	// Unreadable is what looked like part of an evaluation and was not understood.
	Unreadable []Remark
	// Unsupported are the evaluations under methods that are not audited.
	Unsupported []Remark
	Derived
	// Layout records how the file was read.
	Layout Layout
}

// Remark is something to say about a place.
type Remark struct {
	Place grid.Place
	Text  string
	// Spoilt is set for a cell that its author cannot read either, such as #DIV/0!.
	Spoilt bool
}

// Procedure is a set of the rules that a filing can cite.
type Procedure uint16

// The procedures.
const (
	D01 Procedure = 1 << iota
	D04           // or 47 CFR 1.1307(b)(3), whichever route
	OneMilliwatt
	SARBased
	MPEBased
	MPE
	// RSS102 is any word for Canada's rules, "IC" among them, and RSS102ByName the standard itself.
	RSS102
	RSS102ByName
	Issue5
	Issue6
	EarlierIssue
	SixtyOverF
	OtherCountry

	Canadian = RSS102 | RSS102ByName | Issue5 | Issue6 | EarlierIssue
	// Unaudited are the procedures that are recognised but not recomputed.
	Unaudited = EarlierIssue | SixtyOverF | OtherCountry
	// Foreign are those that are not the FCC's of today.
	Foreign = Canadian | Unaudited
)

// UnauditedName names the procedure in the set under which an evaluation was not recomputed.
func (p Procedure) UnauditedName() string {
	switch {
	case p&SixtyOverF != 0:
		return "the 60/f rule that KDB 447498 v05 replaced"
	case p&OtherCountry != 0:
		return "a standard of a country other than the US and Canada"
	case p&EarlierIssue != 0:
		return "an issue of RSS-102 before Issue 5"
	}
	return "ISED RSS-102 in this layout"
}

// Citation is a mention of procedures.
type Citation struct {
	Place      grid.Place
	Procedures Procedure
}

// Cited is every procedure that the filing mentions.
func (f *Filing) Cited() Procedure {
	var cited Procedure
	for _, citation := range f.Citations {
		cited |= citation.Procedures
	}
	return cited
}

// SumKind says what a simultaneous-transmission sum adds up.
type SumKind uint8

// The kinds of sum.
const (
	RatioSum SumKind = iota // shares of a limit, against 1
	SARSum                  // W/kg
	ValueSum                // step a) values, which are estimated SARs but for their divisor
	SPLSR                   // two SARs and the distance between their peaks
)

// Sum is a simultaneous-transmission calculation.
type Sum struct {
	Kind  SumKind
	Terms []Fact
	// Entry holds the lab's Total and whatever it states of limit, distance and verdict.
	Entry
}

// Together is a statement that radios transmit at the same time.
type Together struct {
	Place grid.Place
	Scope Scope // no radio named means all of them
}

// Reprint is a copy of a published threshold table.
type Reprint struct {
	Place grid.Place
	Cells []ReprintCell
}

// ReprintCell is one threshold of a Reprint.
type ReprintCell struct {
	Frequency, Distance, Threshold Fact
}

// Layout is the reader's account of itself.
type Layout struct {
	Tables []Table
	// Statements are the facts found in running text.
	Statements []Fact
	// Skipped is what was passed over on purpose, with the reason.
	Skipped []Remark
}

// Table is a table that was found.
type Table struct {
	First, Last grid.Place
	Purpose     string // such as "evaluations"
	Transposed  bool
	Columns     []Column
}

// Column is a table's column, or a row of a transposed one.
type Column struct {
	Place    grid.Place // of its first value
	Heading  string
	Meaning  Meaning
	Reason   string // what settled the meaning
	Evidence Evidence
}
