package application

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var inputRules = map[filing.Input]*audit.Rule{filing.PowerInput: audit.ExhibitPower, filing.GainInput: audit.ExhibitGain, filing.DistanceInput: audit.ExhibitDistance}

// subject is what one finding is about: an input of a radio in a filing. One distance holds for all the radios.
type subject struct {
	paper *Paper
	radio *Radio
	input filing.Input
}

// reportGaps makes one finding of the gaps on each subject, led by the surest and gravest.
func (a *Application) reportGaps(gaps []gap) {
	var subjects []subject
	bySubject := map[subject][]gap{}
	for _, g := range gaps {
		s := subject{g.rows[0].Paper, g.radio, g.claim.Input}
		if s.input == filing.DistanceInput {
			s.radio = nil
		}
		if bySubject[s] = append(bySubject[s], g); len(bySubject[s]) == 1 {
			subjects = append(subjects, s)
		}
	}
	for _, s := range subjects {
		gaps := bySubject[s]
		var lead Finding
		var leading gap
		for i, g := range gaps {
			if f := g.finding(a.shortName(g.radio)); i == 0 || cmp.Or(oneIf(g.isSure())-oneIf(leading.isSure()), cmp.Compare(f.Severity, lead.Severity), cmp.Compare(f.share(), lead.share())) > 0 {
				lead, leading = f, g
			}
		}
		quoted := map[Quote]bool{leading.claim.Quote(): true}
		for _, g := range gaps {
			if quote := g.claim.Quote(); !quoted[quote] {
				lead.Related, quoted[quote] = append(lead.Related, quote), true
			}
		}
		isCharged := a.charge(lead, leading.doubt)
		for _, g := range gaps {
			g.radio.mark(g.claim, markOf(isCharged && g.isSure()))
		}
	}
}

func (g gap) isSure() bool { return g.doubt == "" && g.claim.Basis.Proven() }

func (f *Finding) share() float64 {
	if f.Recomputed == nil {
		return math.Inf(1)
	}
	return f.Recomputed.Share()
}

var sourceVerbs = map[filing.Source]string{filing.Declared: "gives", filing.Tested: "measures", filing.Granted: "grants", filing.Advertised: "advertises"}

// finding quotes both papers, and works the row again with the other figure.
func (g gap) finding(radio string) Finding {
	c := g.claim
	other := filing.Premise{Input: c.Input, Value: g.value, Basis: c.Basis, Origin: filing.OtherPaper}
	row, recomputed, failedSum := recompute(g.rows, other)
	own, isStated := row.premise(c.Input)
	at, verb := row.quote(own), sourceVerbs[c.Source]
	if c.Input == filing.DistanceInput {
		verb = "allows"
	}
	other.Value = c.Value
	f := Finding{Paper: row.Paper, Related: []Quote{c.Quote()}, Recomputed: recomputed, follows: audit.ConclusionUnsure, Finding: audit.Finding{
		Rule: inputRules[c.Input], Severity: audit.Warning, Place: at.Place, Row: int32(row.Index), Reported: g.evaluated, Expected: c.Text(), Premises: []filing.Premise{other},
		Message: fmt.Sprintf("%s is evaluated %s %s, but %s %s %s", radio, prepositions[c.Input], g.evaluated, c.Quote(), verb, c.AsPrinted())}}
	if f.figure = at.Figure; isStated {
		f.Premises = append(f.Premises, own)
	}
	isProven := !slices.ContainsFunc(row.Premises(), func(p filing.Premise) bool { return !p.Basis.Proven() }) && row.Method.Doubt(row.Inputs) == ""
	switch {
	case row.Method.FarField() && c.Input == filing.DistanceInput && g.value < float64(exposure.MobileDistance):
		f.Message, f.Recomputed = f.Message+"; under 20 cm the device is portable, and a power density does not show compliance", nil
		return f
	case recomputed.Outcome == audit.Undecided:
		f.Message += "; the row cannot be recomputed with that"
		return f
	case recomputed.Outcome == audit.Passes && failedSum == nil:
		f.Message, f.follows = f.Message+"; with that it still passes: "+recomputed.Working(), audit.ConclusionHolds
		return f
	case recomputed.Outcome == audit.Passes:
		f.Message += "; with that the sum of the radios fails: " + failedSum.Working
	default:
		f.Message += "; with that it fails: " + recomputed.Working()
	}
	if g.caveat != "" {
		f.Message += "; " + g.caveat
	} else if isProven && c.Source != filing.Advertised {
		f.Severity, f.follows = audit.Error, audit.ConclusionFails
	}
	return f
}

var prepositions = map[filing.Input]string{filing.PowerInput: "at", filing.GainInput: "with", filing.DistanceInput: "at"}

// recompute audits a filing again with one input of some rows replaced. It returns the row that then fares worst, as it was
// and as it becomes, and any sum that fails only now.
func recompute(rows []Row, premise filing.Premise) (worst Row, recomputed *audit.Row, failedSum *audit.Sum) {
	before := rows[0].Paper.Result
	amended := cmp.Or(rows[0].Paper.Filing, &filing.Filing{}).Clone()
	// The rows' entries have the reviewer's corrections, which the filing as read has not.
	amended.Evaluations = nil
	for i := range before.Rows {
		amended.Evaluations = append(amended.Evaluations, *before.Rows[i].Entry)
	}
	premise.Basis = filing.Stated
	for _, row := range rows {
		amended.Evaluations[row.Index].Set(premise)
	}
	after := audit.Audit(amended)
	worst = slices.MaxFunc(rows, func(a, b Row) int {
		return cmp.Or(cmp.Compare(after.Rows[a.Index].Share(), after.Rows[b.Index].Share()), cmp.Compare(a.Frequency, b.Frequency))
	})
	for i := range min(len(after.Sums), len(before.Sums)) {
		if after.Sums[i].Outcome == audit.Fails && before.Sums[i].Outcome == audit.Passes {
			failedSum = &after.Sums[i]
		}
	}
	return worst, new(after.Rows[worst.Index]), failedSum
}
