package filing

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
)

// Paper is one document of an application.
type Paper struct {
	Kind PaperKind
	// KindIsKnown is clear when the paper is of OtherKind only because neither its content nor its name says what it is.
	KindIsKnown bool
	// Filing is nil unless the paper evaluates RF exposure, or says that it does.
	Filing *Filing
	// HasText is clear for a scan or a set of photographs. Only its name then tells its kind.
	HasText bool
	// FCCID is the one that the paper gives as its own, at FCCIDPlace. One in a running header has no place.
	FCCID      string
	FCCIDPlace grid.Place
	// Modules are the FCC IDs that it cites as those of other devices: "Contains FCC ID", "refer to FCC ID".
	Modules []string
	// IsModule is set when the paper's subject is a modular transmitter.
	IsModule bool
	// Transmitters are those that the paper tests or grants.
	Transmitters []Transmitter
	// Claims have the least cautious figure of each kind for each transmitter: the highest power and gain, the least distance.
	Claims     []Claim
	Conditions []Condition
}

// PaperKind says what a paper is for.
type PaperKind uint8

// The kinds of paper.
const (
	OtherKind PaperKind = iota
	ExposureReport
	SARReport
	TestReport
	Grant
	AntennaSheet
	Manual
	TuneUpPaper
)

// String is the kind's id in JSON.
func (k PaperKind) String() string {
	return [...]string{"other", "exposure", "sar-report", "test-report", "grant", "antenna", "manual", "tune-up"}[k]
}

// Transmitter is a technology in a range of frequencies. Either may be unknown, and is then zero.
type Transmitter struct {
	Radio exposure.Radio
	exposure.Span
	// Label is a short name for people, such as "Wi-Fi" or "LTE band 4".
	Label string
	Place grid.Place
}

// Covers reports whether two transmitters can be one: neither their technologies nor their ranges tell them apart.
func (t Transmitter) Covers(u Transmitter) bool {
	sameRadio := t.Radio == 0 || u.Radio == 0 || t.Radio&u.Radio != 0
	return sameRadio && (t.High == 0 || u.High == 0 || t.Low <= u.High && u.Low <= t.High)
}

// Claim is a power, gain or distance that a paper states.
type Claim struct {
	// Premise has the value in mW, dBi or mm. Its basis is Stated if the figure has its own label and unit and its transmitter is
	// not in doubt, and otherwise Borrowed.
	Premise
	// Of is the transmitter that it is about. The zero Transmitter is all that the device has.
	// An antenna sheet's sweep gives one claim for each frequency, which only the device's own range can choose among.
	Of Transmitter
	// Printed is the figure in the paper's own unit and digits, with the plane of a power. A field strength's Value is the EIRP that it implies.
	Printed  Fact
	Detector Detector
	Source   Source
}

// Detector says how a power was read.
type Detector uint8

// The detectors.
const (
	UnstatedDetector Detector = iota
	PeakDetector
	AverageDetector
)

func (d Detector) String() string { return [...]string{"", "peak", "average"}[d] }

// Source says how a paper came by a figure.
type Source uint8

// The sources.
const (
	// Declared figures are the maker's: a gain, a distance, or the top of a tune-up range.
	Declared Source = iota
	Tested
	Granted
	// Advertised figures are a manual's specifications.
	Advertised
)

func (s Source) String() string { return [...]string{"declared", "tested", "granted", "advertised"}[s] }

// Condition is a term of use that a grant or a manual states. A least distance and a highest gain are claims.
type Condition struct {
	Kind  ConditionKind
	Place grid.Place
}

// ConditionKind says what a condition allows or bans.
type ConditionKind uint8

// The kinds of condition.
const (
	// BodyWorn is use on or against the body.
	BodyWorn ConditionKind = iota
	// MobileOnly bans portable use.
	MobileOnly
	// NoColocation bans use beside another transmitter.
	NoColocation
	// ExposureStatement is any word to the user on RF exposure.
	ExposureStatement
	// UnreadDistance is a sentence that keeps people at a distance whose figure was not read.
	UnreadDistance
)

func (k ConditionKind) String() string {
	return [...]string{"body-worn", "mobile-only", "no-co-location", "exposure-statement", "unread-distance"}[k]
}

// Condition returns where the paper states a condition, or the zero Place.
func (p *Paper) Condition(kind ConditionKind) grid.Place {
	for _, condition := range p.Conditions {
		if condition.Kind == kind {
			return condition.Place
		}
	}
	return grid.Place{}
}
