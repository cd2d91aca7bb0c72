package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

func (p *ApplicationPair) compareFindings() {
	var olds, news []application.Finding
	if p.Old != nil {
		olds = p.Old.Findings
	}
	if p.New != nil {
		news = p.New.Findings
	}
	m := newMatching(len(olds), len(news))
	m.byLikeness(group{m.loneOld(), m.loneNew()}, func(i, j int) float64 {
		if olds[i].Rule != news[j].Rule || !p.haveOneSubject(&olds[i], &news[j]) {
			return 0
		}
		return 1 + overlap(wordsOf(olds[i].Message), wordsOf(news[j].Message))
	})
	for j, i := range m.oldOf {
		if e := (Entry{Finding: &news[j].Finding, Paper: news[j].Paper}); i == unmatched {
			p.Added = append(p.Added, e)
		} else {
			e.Remark = remarkOnRemaining(&olds[i].Finding, e.Finding)
			p.Remaining = append(p.Remaining, e)
		}
	}
	for _, i := range m.loneOld() {
		p.settle(Entry{Finding: &olds[i].Finding, Paper: olds[i].Paper}, p.whyUnverified(&olds[i]))
	}
}

// haveOneSubject reports whether an old and a new finding make one charge about one radio or paper, either perhaps as a doubt.
func (p *ApplicationPair) haveOneSubject(before, after *application.Finding) bool {
	switch rule := chargeOf(&before.Finding).Rule; {
	case p.Question != "", rule != chargeOf(&after.Finding).Rule:
		return false
	case rule == audit.ExhibitIdentity:
		return p.successorOf(before.Paper) == after.Paper
	case rule == audit.ExhibitPower, rule == audit.ExhibitGain, rule == audit.ExhibitRadio:
		return slices.ContainsFunc(radiosOf(p.Old, before), func(old *application.Radio) bool {
			return slices.ContainsFunc(radiosOf(p.New, after), func(r *application.Radio) bool { return r.Covers(old.Transmitter) })
		})
	}
	return true
}

// radiosOf are those that a finding is about.
func radiosOf(a *application.Application, f *application.Finding) []*application.Radio {
	rule := chargeOf(&f.Finding).Rule
	return slices.DeleteFunc(slices.Clone(a.Radios), func(r *application.Radio) bool {
		switch {
		case rule == audit.ExhibitRadio:
			return r.Evaluated() || !strings.HasPrefix(chargeOf(&f.Finding).Message, r.Name()+" ")
		case f.Row != audit.NoRow:
			return !slices.ContainsFunc(r.Rows, func(row application.Row) bool { return row.Paper == f.Paper && row.Index == int(f.Row) })
		}
		return rule == audit.ExhibitIdentity
	})
}

// successorOf is nil for a paper that is gone.
func (p *ApplicationPair) successorOf(old *application.Paper) *application.Paper {
	if i := slices.IndexFunc(p.Papers, func(c PaperChange) bool { return c.Old == old }); i >= 0 {
		return p.Papers[i].New
	}
	return nil
}

// claimedInputs are those that each rule holds against another paper.
var claimedInputs = map[*audit.Rule]filing.Input{audit.ExhibitPower: filing.PowerInput, audit.ExhibitGain: filing.GainInput, audit.ExhibitDistance: filing.DistanceInput}

// whyUnverified is empty if an old finding that is no longer raised is fixed. It calls out another paper's figure that was changed for that.
func (p *ApplicationPair) whyUnverified(f *application.Finding) string {
	switch {
	case p.New == nil:
		return "no new version of this application was found"
	case p.Question != "":
		return mayBeUnrelated
	case f.Dismissed != "":
		return "the reviewer had dismissed it"
	}
	rule := chargeOf(&f.Finding).Rule
	for _, q := range append([]application.Quote{f.Quote()}, f.Related...) {
		switch successor := p.successorOf(q.Paper); {
		case successor == nil:
			return q.Paper.Name() + " is not in the new version"
		case !successor.IsRead() && q.Paper.IsRead():
			return successor.Name() + " could not be read"
		case rule == audit.ExhibitIdentity && successor.FCCID == "":
			return successor.Name() + " no longer gives an FCC ID"
		}
	}
	if i := slices.IndexFunc(p.New.Findings, func(g application.Finding) bool { return p.haveOneSubject(f, &g) }); i >= 0 {
		return "it is now raised as " + string(p.New.Findings[i].Rule.ID)
	}
	for _, old := range radiosOf(p.Old, f) {
		if why := p.whyRadioUnverified(f, old); why != "" {
			return why
		}
	}
	return ""
}

func (p *ApplicationPair) whyRadioUnverified(f *application.Finding, old *application.Radio) string {
	var claims []application.Claim
	var rows []application.Row
	isNamed, isEvaluated := false, false
	for _, r := range p.New.Radios {
		if r.Covers(old.Transmitter) {
			hasSAR := slices.ContainsFunc(r.Sources, func(q application.Quote) bool { return q.Paper.Kind == filing.SARReport })
			isNamed, isEvaluated, claims = true, isEvaluated || r.Evaluated() || hasSAR, append(claims, r.Claims...)
			rows = append(rows, r.Rows...)
		}
	}
	in, isOfClaim := claimedInputs[chargeOf(&f.Finding).Rule]
	switch {
	case !isNamed:
		return "no paper of the new version names " + old.Name()
	case !isEvaluated && (old.Evaluated() || !isOfClaim):
		return "no row of the new version evaluates " + old.Name()
	case isOfClaim && slices.ContainsFunc(rows, func(row application.Row) bool { return isCorrected(row.Row, in) }):
		return "the new version's " + in.String() + " is the reviewer's, and not the lab's"
	case !old.Evaluated() && len(rows) > 0 && !slices.ContainsFunc(rows, func(row application.Row) bool { return row.Place.Known() }):
		return "only a row that the reviewer typed in evaluates " + old.Name()
	case !isOfClaim || !old.Evaluated():
		return ""
	}
	for _, q := range f.Related {
		if why := p.whyClaimUnverified(old, q, in, claims); why != "" {
			return why
		}
	}
	return ""
}

// whyClaimUnverified asks that the paper of a quote still gives the figure, and that the evaluation agrees with it.
func (p *ApplicationPair) whyClaimUnverified(old *application.Radio, q application.Quote, in filing.Input, claims []application.Claim) string {
	successor := p.successorOf(q.Paper)
	i := slices.IndexFunc(old.Claims, func(c application.Claim) bool { return c.Input == in && c.Quote() == q })
	claims = slices.DeleteFunc(slices.Clone(claims), func(c application.Claim) bool { return c.Paper != successor || c.Input != in })
	if len(claims) == 0 {
		return fmt.Sprintf("%s gives no %s for %s", successor.Name(), in, old.Name())
	}
	c := slices.MaxFunc(claims, func(c, d application.Claim) int { return cmp.Compare(severe(c), severe(d)) })
	if !slices.ContainsFunc(claims, func(c application.Claim) bool { return c.Mark == application.Agrees }) {
		return fmt.Sprintf("the %s in %s can no longer be compared with the evaluation", c.AsPrinted(), c.Quote())
	}
	if i >= 0 && severe(c) < severe(old.Claims[i]) {
		callout := fmt.Sprintf("%s now gives a %s of %s for %s, where it gave %s", c.Quote(), in, c.AsPrinted(), old.Name(), old.Claims[i].AsPrinted())
		if !slices.Contains(p.Callouts, callout) {
			p.Callouts = append(p.Callouts, callout)
		}
	}
	return ""
}

// severe rises with the exposure that a claim implies.
func severe(c application.Claim) float64 {
	if c.Input == filing.DistanceInput {
		return -c.Value
	}
	return c.Value
}
