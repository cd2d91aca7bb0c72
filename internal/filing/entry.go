package filing

import (
	"cmp"
	"math/bits"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
)

// Entry is one mode and channel with all that the filing says of it: a table
// row, a column of a transposed table, a worked line or a block.
type Entry struct {
	Label string
	Facts []Fact
	// Place is the lab's result, or a reading's power.
	Place grid.Place
	// Rank counts the evaluations before it that have the same place.
	Rank  uint16
	Scope Scope
	// Group is shared by the entries of one table, and by those in running text.
	Group int32
	// Hint is the procedure that the entry's own wording points to.
	Hint Procedure
	Form Form
	Match
	// Doubt is nil when the reading is sure.
	Doubt *Doubt
	// AsRead is the entry before the reviewer corrected it, or nil.
	AsRead *Entry
}

// EntryID names an evaluation for as long as its file's bytes stay the same, whatever is corrected, struck or added.
type EntryID struct {
	Place grid.Place
	Rank  uint16
}

// ID is the entry's.
func (e *Entry) ID() EntryID { return EntryID{e.Place, e.Rank} }

// Form says how an entry is set out.
type Form uint8

// The forms.
const (
	InText  Form = iota // a worked line, a block or a sentence
	InTable             // a row, or a column of a transposed table
)

// Match is how an entry is to be judged. Package match decides it, once the whole filing is read.
type Match struct {
	Conditions
	// Routes are those of 47 CFR 1.1307(b)(3)(i) whose thresholds the entry prints.
	Routes Procedure
	// Blank is set for a row that has no outcome, in a table whose other rows have one.
	Blank bool
	// UnknownPlan is set when the label names a technology, or a variant of one, whose channels are not known.
	UnknownPlan bool
	// Slots is how many of a GSM frame's eight the label names, and Cellular the bands that it does.
	Slots    uint8
	Cellular exposure.CellularBands
	// Method is the one that the lab applied. A reading has none.
	Method MethodID
}

// MethodID names a method in reports. An id never changes.
type MethodID string

// Conditions select among a method's limits.
type Conditions struct {
	Tissue     exposure.Tissue
	Population exposure.Population
	// Issue is that of RSS-102, for a method of ISED.
	Issue   exposure.Issue
	Implant bool
}

// Find returns the first fact in a role, or nil.
func (e *Entry) Find(role Role) *Fact {
	for i := range e.Facts {
		if e.Facts[i].Role == role {
			return &e.Facts[i]
		}
	}
	return nil
}

// Has reports whether any fact has one of the roles.
func (e *Entry) Has(roles Roles) bool {
	for i := range e.Facts {
		if roles.Has(e.Facts[i].Role) {
			return true
		}
	}
	return false
}

// Roles are those in which the entry has a fact.
func (e *Entry) Roles() Roles {
	var roles Roles
	for i := range e.Facts {
		roles |= 1 << e.Facts[i].Role
	}
	return roles
}

// Frequency is the entry's own frequency, or else the top of its band, or 0.
func (e *Entry) Frequency() exposure.MHz {
	for _, role := range [...]Role{Frequency, BandHigh} {
		if fact := e.Find(role); fact != nil {
			return fact.MHz()
		}
	}
	return 0
}

// Scope says which transmitter a statement is about. An empty part covers all.
type Scope struct {
	Modes Mode
	Radio exposure.Radio
	Band  Band
}

// Mode is a set of modulations, rates and bandwidths.
type Mode uint32

// The modes that tell one row of a radio from another.
const (
	GFSK Mode = 1 << iota
	DQPSK
	DPSK8
	Dot11a
	Dot11b
	Dot11g
	Dot11n
	Dot11ac
	Dot11ax
	Dot11be
	Width20
	Width40
	Width80
	Width160
	Width240
	Width320
	Sounding // Bluetooth LE Channel Sounding
	Rate1M
	Rate2M
	GSM
	MIMO
	Antenna0
	Antenna1
	Antenna2

	// Antennas are those numbered from 0 to HighestAntenna.
	Antennas = Antenna0 * (1<<(HighestAntenna+1) - 1)
	// WideChannels have centres that stop short of their band's ends.
	WideChannels = Width40 | Width80 | Width160 | Width240 | Width320
)

// HighestAntenna is the last number that tells an antenna from the others.
const HighestAntenna = 10

// AntennaCount is how many antennas the modes name.
func (m Mode) AntennaCount() int { return bits.OnesCount32(uint32(m & Antennas)) }

// modeFamilies are the modes that exclude one another.
var modeFamilies = [...]Mode{
	GFSK | DQPSK | DPSK8,
	Dot11a | Dot11b | Dot11g | Dot11n | Dot11ac | Dot11ax | Dot11be,
	Width20 | WideChannels,
	Rate1M | Rate2M,
	Antennas,
}

// Band is a set of parts of the spectrum, each wide enough to be one radio's.
type Band uint8

// BandOf returns the part of the spectrum that holds f, or none for 0.
func BandOf(f exposure.MHz) Band {
	if f <= 0 {
		return 0
	}
	band := Band(1)
	for _, top := range [...]exposure.MHz{100, 600, 1200, 2200, 3000, 4900, 5925} {
		if f < top {
			break
		}
		band <<= 1
	}
	return band
}

// Conflicts reports whether two scopes are about different transmitters.
func (s Scope) Conflicts(t Scope) bool {
	if disjoint(s.Radio, t.Radio) || disjoint(s.Band, t.Band) {
		return true
	}
	for _, family := range modeFamilies {
		if disjoint(s.Modes&family, t.Modes&family) {
			return true
		}
	}
	return false
}

func disjoint[Set Mode | Band | exposure.Radio](a, b Set) bool { return a != 0 && b != 0 && a&b == 0 }

// NamesSeveral reports whether the scope has more than one radio or band. Bluetooth and its LE are one radio.
func (s Scope) NamesSeveral() bool {
	if s.Radio&exposure.Bluetooth != 0 {
		s.Radio = s.Radio&^exposure.Bluetooth | exposure.BluetoothLE
	}
	return bits.OnesCount16(uint16(s.Radio)) > 1 || bits.OnesCount8(uint8(s.Band)) > 1
}

// With returns all that either scope names.
func (s Scope) With(t Scope) Scope {
	return Scope{Modes: s.Modes | t.Modes, Radio: s.Radio | t.Radio, Band: s.Band | t.Band}
}

// Within fills in from an enclosing scope what s leaves open. A scope that
// names another radio takes nothing from it.
func (s Scope) Within(outer Scope) Scope {
	if disjoint(s.Radio, outer.Radio) || disjoint(s.Band, outer.Band) {
		return s
	}
	if s.Radio == 0 {
		s.Radio = outer.Radio
	} else if outer.Radio != 0 {
		s.Radio &= outer.Radio
	}
	if s.Band == 0 {
		s.Band = outer.Band
	}
	if s.Modes == 0 {
		s.Modes = outer.Modes
	}
	return s
}

// Only returns a copy of the facts that have one of the roles.
func Only(facts []Fact, roles Roles) []Fact {
	return slices.DeleteFunc(slices.Clone(facts), func(f Fact) bool { return !roles.Has(f.Role) })
}

// HighestAllowedGain is the gain that the entry concludes with, or else the least that its limits each allow, or nil.
// Of a stand-alone and a collocated figure it is the higher.
func (e *Entry) HighestAllowedGain() *Fact {
	if gains := Only(e.Facts, 1<<AllowedGain); ConcludesGains(gains) {
		return &gains[len(gains)-1]
	}
	var concluded, least *Fact
	for i := range e.Facts {
		switch fact := &e.Facts[i]; {
		case fact.Role == AllowedGain && (concluded == nil || fact.Linear() > concluded.Linear()):
			concluded = fact
		case AllowedGains.Has(fact.Role) && (least == nil || fact.Linear() < least.Linear()):
			least = fact
		}
	}
	return cmp.Or(concluded, least)
}

// ConcludesGains reports whether the last of three allowed gains or more is chosen from those before it.
func ConcludesGains(gains []Fact) bool {
	last := len(gains) - 1
	return last > 1 && slices.ContainsFunc(gains[:last], func(gain Fact) bool { return gain.Agrees(&gains[last]) })
}
