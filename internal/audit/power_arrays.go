package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// array is a gain that stands for several antennas, with all that the filing says of them.
type array struct {
	filing.Array
	gains []exposure.DB
	// listed is set if the antennas' gains stand elsewhere, so that the row may not use them all.
	listed bool
	// saysSignals is set if its own heading, row or line says how the signals are related.
	saysSignals bool
	// byOtherFormula is set if the filing has several directional gains, each by a formula for other signals.
	byOtherFormula bool
}

// arrayFinding is a finding on a gain that is too low by a factor if the signals are correlated.
type arrayFinding struct {
	Finding
	scope     filing.Scope
	shortfall float64
}

// deriveArrays works out each directional gain whose formula the filing's words settle. Of the rest, those that may be too low go to findings.
func (a *auditor) deriveArrays(findings *[]arrayFinding) (derivations []filing.Derivation) {
	var arrays []*array
	for i := range a.Arrays {
		if r := a.resolveArray(&a.Arrays[i]); len(r.gains) > 1 && !a.isDerivedElsewhere(r) {
			arrays = append(arrays, r)
		}
	}
	byOtherFormula := len(arrays) > 1 && !slices.ContainsFunc(arrays, func(r *array) bool { return r.reaches(r.correlated()) || !r.isByAnyFormula() })
	for _, r := range arrays {
		r.byOtherFormula = byOtherFormula
		d, finding := r.derive()
		if d != nil {
			derivations = append(derivations, *d)
		} else if finding != nil {
			finding.Place, finding.Row, finding.Reported, finding.Clause = r.Gain.Place, NoRow, r.Gain.String(), exposure.ClauseMIMO
			finding.Premises = []filing.Premise{quotedPremise(filing.GainInput, &r.Gain)}
			*findings = append(*findings, arrayFinding{*finding, r.Scope, r.correlated() / r.Gain.Linear()})
		}
	}
	return derivations
}

// isDerivedElsewhere reports whether the same gain is worked out in a formula, or beside its antennas' gains.
func (a *auditor) isDerivedElsewhere(r *array) bool {
	isSame := func(gain *filing.Fact, scope filing.Scope) bool {
		return gain.Role == filing.Gain && gain.Agrees(&r.Gain) && !scope.Conflicts(r.Scope)
	}
	return slices.ContainsFunc(a.Derivations[:min(len(a.Derivations), mostCarried)], func(d filing.Derivation) bool { return isSame(&d.Printed, d.Scope) }) ||
		r.listed && slices.ContainsFunc(a.Arrays[:min(len(a.Arrays), mostCarried)], func(other filing.Array) bool { return len(other.Elements) > 1 && isSame(&other.Gain, other.Scope) })
}

func (a *auditor) resolveArray(printed *filing.Array) *array {
	r := &array{Array: *printed, listed: len(printed.Elements) == 0, saysSignals: printed.Signals != 0}
	var stated filing.Feed
	for _, feed := range a.Feeds[:min(len(a.Feeds), mostCarried)] {
		if !feed.Scope.Conflicts(r.Scope) {
			stated.Signals |= feed.Signals
			stated.Chains, stated.Streams = max(stated.Chains, feed.Chains), max(stated.Streams, feed.Streams)
		}
	}
	r.Signals, r.Chains, r.Streams = cmp.Or(r.Signals, stated.Signals), cmp.Or(r.Chains, stated.Chains), cmp.Or(r.Streams, stated.Streams, 1)
	if r.listed {
		r.Elements = a.antennasOf(r.Scope, r.Chains)
	} else if r.Equal {
		// A count that stands elsewhere may not be this row's.
		r.Elements, r.listed = slices.Repeat(r.Elements, min(max(r.Chains, 0), mostCarried)), printed.Chains == 0
	}
	for i := range r.Elements {
		r.gains = append(r.gains, exposure.DB(r.Elements[i].Decibels()))
	}
	return r
}

// antennasOf gives the gain of each antenna in a band. It gives none if the filing has two gains for one antenna there.
func (a *auditor) antennasOf(scope filing.Scope, chains int) (gains []filing.Fact) {
	scope.Modes = 0
	var names []filing.Mode
	var unnamed []filing.Antenna
	for _, antenna := range a.Antennas[:min(len(a.Antennas), longestRun)] {
		name := antenna.Scope.Modes & filing.Antennas
		switch at := slices.Index(names, name); {
		case antenna.Scope.Conflicts(scope):
		case name.AntennaCount() != 1:
			unnamed = append(unnamed, antenna)
		case at < 0:
			gains, names = append(gains, antenna.Gain), append(names, name)
		case !gains[at].Agrees(&antenna.Gain):
			return nil
		}
	}
	if len(gains) > 0 || len(unnamed) == 0 || slices.ContainsFunc(unnamed, func(other filing.Antenna) bool { return !other.Gain.Agrees(&unnamed[0].Gain) }) {
		return gains
	}
	return slices.Repeat([]filing.Fact{unnamed[0].Gain}, min(max(cmp.Or(unnamed[0].Count, chains), 0), mostCarried))
}

func (r *array) correlated() float64 {
	return exposure.CorrelatedGain(r.gains).Ratio() / float64(min(r.Streams, len(r.gains)))
}

func (r *array) reaches(due float64) bool {
	return r.Gain.Linear() >= due || r.Gain.ShowsAbout(due, sumAllowance)
}

// isByAnyFormula reports whether the gain is one that KDB 662911 gives these antennas, for some signals and number of streams.
func (r *array) isByAnyFormula() bool {
	n, highest := float64(len(r.gains)), slices.Max(r.gains).Ratio()
	gains := []float64{exposure.UncorrelatedGain(r.gains).Ratio()}
	for streams := 1.0; streams <= n; streams++ {
		gains = append(gains, exposure.CorrelatedGain(r.gains).Ratio()/streams, highest*n/streams)
	}
	return slices.ContainsFunc(gains, func(gain float64) bool { return r.Gain.ShowsAbout(gain, sumAllowance) })
}

func (r *array) antennas() string {
	var gains []string
	for i := range r.Elements {
		gains = append(gains, r.Elements[i].String())
	}
	if len(slices.Compact(slices.Clone(gains))) == 1 {
		return fmt.Sprintf("%d antennas of %s", len(gains), gains[0])
	}
	return "antennas of " + strings.Join(gains[:len(gains)-1], ", ") + " and " + gains[len(gains)-1]
}

// derive gives a derivation where the formula is certain, and else a finding if the gain may be too low. Either may be nil.
func (r *array) derive() (*filing.Derivation, *Finding) {
	correlated, uncorrelated := r.correlated(), exposure.UncorrelatedGain(r.gains).Ratio()
	isOneAntennas := r.Gain.ShowsAbout(slices.Max(r.gains).Ratio(), sumAllowance)
	usesAll := !r.listed || r.Chains == len(r.gains) && (r.saysSignals || !isOneAntennas)
	expected := inTermsOf(&r.Gain, correlated)
	switch {
	case r.reaches(correlated), r.listed && r.Chains != 0 && r.Chains < len(r.gains):
		return nil, nil
	case !r.Directional && (r.Signals != filing.Correlated || !isOneAntennas):
		return nil, nil
	// No text says which gain an exposure report must use, so the row keeps the lab's.
	case !r.Directional && usesAll:
		return nil, &Finding{Rule: powerGain, Severity: Warning, Expected: expected,
			Message: fmt.Sprintf("%s is the gain of one antenna; with correlated signals, %s have a directional gain of %s", &r.Gain, r.antennas(), expected)}
	case r.Signals == filing.Correlated && usesAll && (r.saysSignals || !r.byOtherFormula):
		return &filing.Derivation{Step: filing.DirectionalStep, Printed: r.Gain, Scope: r.Scope, Worked: correlated,
			Formula: "for " + r.antennas() + " with correlated signals it"}, nil
	case !r.listed && !r.reaches(uncorrelated):
		return &filing.Derivation{Step: filing.DirectionalStep, Printed: r.Gain, Scope: r.Scope, Worked: uncorrelated,
			Formula: "for " + r.antennas() + ", even with uncorrelated signals, it"}, nil
	case r.Signals == filing.Correlated, !r.listed && !r.isByAnyFormula():
		return nil, &Finding{Rule: inputUncertain, Severity: Warning, Expected: expected,
			Message: fmt.Sprintf("it is not clear how the gain of %s follows from %s; if their signals are correlated it is %s", &r.Gain, r.antennas(), expected)}
	}
	return nil, nil
}
