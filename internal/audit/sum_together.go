package audit

import (
	"slices"
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/method"
)

// addition is the worst evaluation of each of some radios, added up.
type addition struct {
	// rows are those added or left out; terms counts any measured SARs too.
	rows  []int
	terms int
	sum   float64
	// arithmetic shows the terms. leftOut are the rows to which their procedure gives none.
	arithmetic string
	leftOut    []int
}

// checkTogether adds up the worst rows of the radios that the filing says transmit
// together, in words or by naming them in a sum, and holds its own sums against that.
func (a *auditor) checkTogether() {
	for _, under := range [...]method.Jurisdiction{method.FCC, method.ISED} {
		if !a.checkStatedTogether(under) {
			a.checkSumsAreWorst(under)
		}
	}
}

// checkStatedTogether reports whether it found a fault.
func (a *auditor) checkStatedTogether(under method.Jurisdiction) bool {
	for _, together := range a.Together[:min(len(a.Together), longestRun)] {
		added := a.addUp(under, together.Scope)
		// A filing that has sums of its own knows best which radios it means, unless its only sum leaves some out.
		if added.terms < 2 || a.areExemptTogether(added) || len(a.sums) > 0 && !a.onlySumFallsShort(under, len(added.rows)) {
			continue
		}
		finding := Finding{Place: together.Place, Row: NoRow, Clause: a.clauseOfSum(filing.RatioSum, under), Expected: Brief(added.sum), Premises: a.premisesOfRows(added.rows...)}
		if !exposure.Within(added.sum, 1) {
			finding.Message = "the radios transmit together, and their shares of the limit add up to more than it: " + added.arithmetic + " > 1"
			a.add(exceeded(finding, under))
			return true
		}
		if len(a.sums) == 0 && a.checkMilliwattsTogether(added, together.Place) {
			return true
		}
	}
	return false
}

func (a *auditor) isUnderMilliwattRoute(row int) bool {
	return a.rows[row].Method.Anywhere()
}

func (a *auditor) allUnderMilliwattRoute(rows []int) bool {
	return !slices.ContainsFunc(rows, func(i int) bool { return !a.isUnderMilliwattRoute(i) })
}

func (a *auditor) totalPower(rows []int) (total exposure.Milliwatts) {
	for _, i := range rows {
		total += a.rows[i].Power
	}
	return total
}

// areExemptTogether applies 1.1307(b)(3)(ii)(A): together under 1 mW, or each at most that and 2 cm from the others.
func (a *auditor) areExemptTogether(added addition) bool {
	if added.terms > len(added.rows) || !slices.ContainsFunc(added.rows, a.isUnderMilliwattRoute) {
		return false
	}
	spacing := a.Device.Spacing
	return !exposure.Within(float64(exposure.OneMilliwatt), float64(a.totalPower(added.rows))) ||
		a.allUnderMilliwattRoute(added.rows) && spacing != nil && spacing.Millimetres() >= exposure.SourceSpacing
}

// checkMilliwattsTogether reports sources that rest on the 1 mW exemption, miss (ii)(A), and show no sum under (ii)(B).
func (a *auditor) checkMilliwattsTogether(added addition, place grid.Place) bool {
	finding := Finding{Rule: methodOutOfRange, Severity: Warning, Place: place, Row: NoRow, Clause: clauseMilliwatts, Premises: a.premisesOfRows(added.rows...)}
	leftOut, all := slices.IndexFunc(added.leftOut, a.isUnderMilliwattRoute), a.allUnderMilliwattRoute(added.rows)
	spacing := "no spacing between them is stated"
	if a.Device.Spacing != nil {
		spacing = "they are " + a.Device.Spacing.String() + " apart, not 2 cm"
	}
	switch {
	case all:
		finding.Message = "the 1 mW exemption does not cover these sources together: they add up to " + digits.MW(a.totalPower(added.rows)) + ", and " + spacing
	case leftOut >= 0:
		finding.Message = "the 1 mW exemption cannot be combined with another route"
	default:
		return false
	}
	if leftOut < 0 {
		finding.Message += "; they would pass a sum under (ii)(B), which the filing does not show: " + added.arithmetic
	} else if finding.Message += "; no other route covers " + a.rows[added.leftOut[leftOut]].Name(); all && a.Device.Spacing != nil {
		finding = exceeded(finding, method.FCC)
	}
	a.add(finding)
	return true
}

// checkSumsAreWorst holds the highest sum of ratios for each set of radios against their worst rows.
func (a *auditor) checkSumsAreWorst(under method.Jurisdiction) {
	highest, count := map[filing.Scope]*printedSum{}, 0
	for _, s := range a.sums {
		if s.under != under {
			continue
		}
		if count++; s.Kind == filing.RatioSum && (highest[s.Scope] == nil || s.due > highest[s.Scope].due) {
			highest[s.Scope] = s
		}
	}
	for scope, printed := range highest {
		added, named := a.addUp(under, scope), scope.NamesSeveral()
		if len(added.rows) < 2 || !(added.sum > printed.due*1.05+0.01) || printed.due > 1 ||
			!named && (added.sum <= 1 || count > 1 || len(printed.Terms) != 0 && len(printed.Terms) != added.terms) {
			continue
		}
		finding := Finding{Rule: sumWrong, Severity: Warning, Place: printed.Place, Row: NoRow, Clause: printed.clause, Reported: Brief(printed.due), Expected: Brief(added.sum),
			Message: "the worst evaluations of the radios add up to more than " + Brief(printed.due) + ": " + added.arithmetic, Premises: a.premisesOfRows(added.rows...)}
		if a.add(finding); named && !exposure.Within(added.sum, 1) {
			finding.Message = "simultaneous transmission is over its limit: " + added.arithmetic + " > 1"
			a.add(exceeded(finding, under))
		}
	}
}

// onlySumFallsShort reports whether a jurisdiction has no sum, or one that passes with fewer terms than there are radios.
func (a *auditor) onlySumFallsShort(under method.Jurisdiction, radios int) bool {
	sums := slices.DeleteFunc(slices.Clone(a.sums), func(s *printedSum) bool { return s.under != under })
	if len(sums) != 1 {
		return len(sums) == 0
	}
	s := sums[0]
	return s.Kind == filing.RatioSum && s.due <= 1 && len(s.Terms) < radios && !s.Scope.NamesSeveral()
}

// addUp adds the radios in a scope. A measured SAR that the text states takes the place of its radio's estimate.
func (a *auditor) addUp(under method.Jurisdiction, scope filing.Scope) addition {
	added := addition{rows: a.oneRowEach(a.worstUnder(under), scope)}
	if slices.ContainsFunc(added.rows, func(i int) bool { return a.Evaluations[i].Has(1 << filing.Side) }) {
		added.rows = a.atWorstSide(added.rows)
	}
	if len(added.rows) == 0 {
		return added
	}
	var terms []string
	add := func(share float64, name string) {
		terms, added.sum = append(terms, Brief(share)+" ("+name+")"), added.sum+share
	}
	for _, sar := range a.measuredSARs(scope) {
		added.rows = slices.DeleteFunc(added.rows, func(i int) bool {
			return a.Evaluations[i].Scope.Radio != 0 && !a.Evaluations[i].Scope.Conflicts(sar.Scope)
		})
		add(sar.Linear()/float64(a.rows[a.worst[0]].Tissue.SARLimit()), "the measured "+sar.Fact.String())
	}
	added.terms = len(terms) + len(added.rows)
	for _, i := range added.rows {
		if share := a.rows[i].shareInSum(); Known(share) {
			add(share, a.rows[i].Name())
		} else {
			added.leftOut = append(added.leftOut, i)
		}
	}
	added.arithmetic = strings.Join(terms, " + ") + " = " + Brief(added.sum)
	return added
}

// measuredSARs keeps the highest of each radio in a scope. One over the limit of the rows is for another exposure.
func (a *auditor) measuredSARs(scope filing.Scope) []filing.Scoped {
	var kept []filing.Scoped
	for _, sar := range a.Device.SARs {
		if scope.Radio != 0 && scope.Radio&sar.Scope.Radio == 0 || sar.Linear() > float64(a.rows[a.worst[0]].Tissue.SARLimit()) {
			continue
		}
		if same := slices.IndexFunc(kept, func(other filing.Scoped) bool { return other.Scope.Radio == sar.Scope.Radio }); same < 0 {
			kept = append(kept, sar)
		} else if sar.Linear() > kept[same].Linear() {
			kept[same] = sar
		}
	}
	return kept
}

// oneRowEach keeps the worst row of each radio in a scope. A radio's bands count apart
// where the scope names several of them, or names nothing; so do its antennas where it names both.
func (a *auditor) oneRowEach(rows []int, scope filing.Scope) []int {
	antennasApart := scope.Modes.AntennaCount() > 1
	scope.Modes = 0
	bandsApart := scope == filing.Scope{} || filing.Scope{Band: scope.Band}.NamesSeveral()
	var kept []int
	for _, i := range rows {
		own := a.Evaluations[i].Scope
		if scope.Radio != 0 && own.Radio&scope.Radio == 0 || (own.Radio == exposure.WiFi || scope.Radio == 0) && own.Conflicts(scope) {
			continue
		}
		same := slices.IndexFunc(kept, func(j int) bool {
			other := a.Evaluations[j].Scope
			return !filing.Scope{Radio: own.Radio | other.Radio}.NamesSeveral() && (!bandsApart || other.Band == own.Band) &&
				(!antennasApart || (own.Modes|other.Modes).AntennaCount() < 2)
		})
		if same < 0 {
			kept = append(kept, i)
		} else if a.rows[i].Share() > a.rows[kept[same]].Share() {
			kept[same] = i
		}
	}
	return kept
}

var oneChain = &slip{
	stage: powerChoice,
	change: func(e *evaluation, w *working, n int) bool {
		w.power /= e.first.Factor(filing.Chains)
		return n == 0
	},
	says: func(e *evaluation, w *working) string {
		return "comes from one chain's " + digits.MW(w.power) + "; together the chains transmit " + digits.MW(e.Power)
	},
}
