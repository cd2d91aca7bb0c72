package vocab

import (
	"strings"

	"sarcheck/internal/ingest/lex/token"
)

// Particle is a set of the parts that a word can play in a sentence or a formula, apart from what it says of a figure.
type Particle uint32

// The particles.
const (
	For Particle = 1 << iota
	Belonging
	On
	The
	Or
	But
	To
	By
	Per
	Plus
	// StillBound words go on with a comparison: "under a limit of", "less than or equal to".
	StillBound
	Abbreviation

	TimesSign
	// RootSign is what conversion from PDF leaves of √.
	RootSign
	Logarithm
	Pi
	Radius
	FrequencyLetter

	// Electrical words are the units of a supply.
	Electrical
	// DC and IC are also direct current and an integrated circuit.
	DC
	IC
	Device
	Contents
	Worst
	Separation
	// Transmitters follow their count, and Matrix stands between two: "4TX", "4T4R".
	Transmitters
	Matrix
	Antennas
)

var particleWords = map[Particle]string{
	For:             "for",
	Belonging:       "of",
	On:              "on",
	The:             "the",
	Or:              "or",
	But:             "but",
	To:              "to",
	By:              "by",
	Per:             "per each every",
	Plus:            "plus",
	StillBound:      "of equalto",
	Abbreviation:    "max min incl freq avg ave av ant calc est nom meas no ch chan tol cond dist sep lim res pwr pk",
	TimesSign:       "x",
	RootSign:        "v",
	Logarithm:       "log lg",
	Pi:              "π pi",
	Radius:          "r",
	FrequencyLetter: "f",
	Electrical:      "v vdc vac volt volts ma mah",
	DC:              "dc",
	IC:              "ic",
	Device:          "device",
	Contents:        "contents",
	Worst:           "worst",
	Separation:      "separation",
	Transmitters:    "tx",
	Matrix:          "x t",
	Antennas:        "antennas",
}

var particles = func() map[string]Particle {
	index := map[string]Particle{}
	for particle, words := range particleWords {
		for word := range strings.FieldsSeq(words) {
			index[word] |= particle
		}
	}
	return index
}()

// Acts reports whether the term is one of the particles.
func (t *Term) Acts(as Particle) bool { return particles[t.Text]&as != 0 }

// IsTimes reports whether the term is a sign of multiplication, or the x that is typed for one.
func (t *Term) IsTimes() bool { return t.Is(token.Times) || t.Acts(TimesSign) }

// Have reports whether any term is one of the particles.
func (t Terms) Have(particle Particle) bool {
	for i := range t {
		if t[i].Acts(particle) {
			return true
		}
	}
	return false
}
