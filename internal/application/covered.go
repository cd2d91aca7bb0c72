package application

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// checkPowersRead asks the reviewer to compare by hand where a test report gave no power for a radio that is evaluated.
func (a *Application) checkPowersRead() {
	lacksPower := func(r *Radio) bool {
		return r.Evaluated() && !slices.ContainsFunc(r.Claims, func(c Claim) bool { return c.Input == filing.PowerInput && c.Source != filing.Advertised })
	}
	var unknown []*Radio
	var reports []Quote
	tests := a.ofKind(filing.TestReport)
	for _, r := range a.Radios {
		// A report in which no transmitter was read may be that of any radio.
		at := slices.IndexFunc(tests, r.isNamedIn)
		if at < 0 {
			at = slices.IndexFunc(tests, func(p *Paper) bool { return len(p.Transmitters) == 0 })
		}
		if at < 0 || !lacksPower(r) {
			continue
		}
		unknown = append(unknown, r)
		if quote := (Quote{Paper: tests[at]}); !slices.Contains(reports, quote) {
			reports = append(reports, quote)
		}
	}
	if len(unknown) > 0 {
		message := fmt.Sprintf("no power was read for %s in %s; compare the evaluated power with the tested one by hand", a.names(unknown), listed(reports, Quote.String))
		a.ask(message, reports[0].Paper, reports[1:]...)
	}
}

// checkAllPlaced says which papers were left out: those too far away in the batch, and those beside an evaluation that give no FCC ID.
func (a *Application) checkAllPlaced() {
	if a.lacked != "" {
		a.ask(a.lacked+" has this FCC ID too, but lies too far away in the batch and was not compared; audit the two together", a.Papers[0])
	}
	if evaluations := a.evaluations(); len(a.unplaced) > 0 && len(evaluations) > 0 {
		a.ask("several devices share this folder, so what gives no FCC ID was not compared: "+listed(a.unplaced, (*Paper).Name)+"; give each application a folder", evaluations[0])
	}
}

// ask tells the reviewer what was not checked. That asks for a review, and leaves the conclusion as it is.
func (a *Application) ask(message string, p *Paper, related ...Quote) {
	a.Findings = append(a.Findings, Finding{Finding: audit.Gate(audit.Doubt(message)), Paper: p, Related: related, follows: audit.ConclusionHolds})
}

// setCheck says what a filing was compared with. It passes only if the power of each of its radios was.
func (a *Application) setCheck(p *Paper) {
	if p.Result == nil {
		return
	}
	original := cmp.Or(p.CopyOf, p)
	if p != original && original.wasSupplied {
		p.Result = new(*original.Result)
		p.Result.Path, p.Result.Checks = p.Path, slices.Clone(p.Result.Checks)
	}
	check := audit.Check{ID: audit.CheckOtherPapers, Outcome: audit.CheckNotChecked}
	var details []string
	if n := a.findingsOn(original); n > 0 {
		check.Outcome, details = audit.CheckFindings, []string{fmt.Sprintf("%d under the application", n)}
	}
	for _, in := range comparedInputs {
		compared, open := a.comparedIn(original, in)
		if len(compared) > 0 {
			details = append(details, fmt.Sprintf("%s compared for %s", in, a.names(compared)))
		}
		if len(open) > 0 {
			details = append(details, fmt.Sprintf("no %s to compare for %s", in, a.names(open)))
		}
		if in == filing.PowerInput && len(compared) > 0 && len(open) == 0 && check.Outcome != audit.CheckFindings {
			check.Outcome = audit.CheckPassed
		}
	}
	check.Detail = cmp.Or(strings.Join(details, "; "), "it has no row to compare")
	p.Result.SetCheck(check)
}

func (a *Application) findingsOn(p *Paper) (n int) {
	for _, f := range a.Findings {
		n += oneIf(f.Paper == p && (f.Withheld != nil || f.For == audit.Lab))
	}
	return n
}

// comparedIn sorts a filing's radios by whether another paper's figure for an input was set against them.
func (a *Application) comparedIn(p *Paper, in filing.Input) (compared, open []*Radio) {
	for _, r := range a.Radios {
		rows := r.rowsIn(p)
		switch {
		case len(rows) == 0, in == filing.GainInput && !slices.ContainsFunc(rows, Row.takesGain):
		case slices.ContainsFunc(r.Claims, func(c Claim) bool { return c.Input == in && c.Mark >= Agrees }):
			compared = append(compared, r)
		default:
			open = append(open, r)
		}
	}
	return compared, open
}

func (a *Application) names(radios []*Radio) string { return listed(radios, a.shortName) }

// listed is "a", "a and b" or "a, b and c".
func listed[Item any](items []Item, name func(Item) string) string {
	var text strings.Builder
	for i, item := range items {
		switch {
		case i == 0:
		case i == len(items)-1:
			text.WriteString(" and ")
		default:
			text.WriteString(", ")
		}
		text.WriteString(name(item))
	}
	return text.String()
}
