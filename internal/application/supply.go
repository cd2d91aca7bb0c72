package application

import (
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Supplied is an input that an evaluation leaves out, and that another paper gives.
type Supplied struct {
	filing.Premise
	// To is the row that lacks it, and From where it is stated.
	To, From Quote
	// Label is the row's.
	Label string
}

// String says what was taken, and from where.
func (s Supplied) String() string {
	value := distanceText(s.Value)
	if s.Input == filing.FrequencyInput {
		value = digits.MHz(exposure.MHz(s.Value))
	}
	subject := s.To.Paper.Name()
	if s.Label != "" {
		subject = s.Label + " in " + subject
	}
	return subject + " has no " + s.Input.String() + "; " + value + " is taken from " + s.From.String()
}

// supply fills in the frequencies and distances that a filing's rows lack, and audits it again.
func (a *Application) supply(p *Paper, again func(*Paper, *filing.Filing) *audit.Result) {
	if p.Filing == nil || a.ties[p] == byMistake {
		return
	}
	var amended *filing.Filing
	for _, row := range rowsOf(p) {
		for _, s := range slices.Concat(a.frequencyFor(row), a.distanceFor(row)) {
			if amended == nil {
				amended = p.Filing.Clone()
			}
			if entry := amended.Evaluation(row.Entry.ID()); entry != nil && !a.ties[s.From.Paper].isForeign() {
				s.Origin, s.To, s.Label = filing.OtherPaper, Quote{Paper: p, Place: row.Place}, row.Label
				entry.Set(s.Premise)
				a.Supplied, p.wasSupplied = append(a.Supplied, s), true
			}
		}
	}
	if p.wasSupplied {
		p.Result = again(p, amended)
	}
}

// frequencyFor gives the less favourable end of the range of the row's one radio.
func (a *Application) frequencyFor(row Row) []Supplied {
	if exposure.Known(row.Frequency) || !row.Method.Operands.Has(filing.Frequency) {
		return nil
	}
	radios := a.radiosOf(row)
	if len(radios) != 1 || radios[0].High == 0 {
		return nil
	}
	r := radios[0]
	shareAt := func(f exposure.MHz) float64 {
		inputs := row.Inputs
		inputs.Frequency = f
		return row.Method.Assess(inputs).Share()
	}
	s := Supplied{Premise: filing.Premise{Input: filing.FrequencyInput, Value: float64(r.High), Basis: filing.Stated}, From: r.Sources[0]}
	if shareAt(r.Low) > shareAt(r.High) {
		s.Value = float64(r.Low)
	}
	if r.fit(row) != closeFit && len(a.Radios) > 1 {
		s.Basis = filing.Borrowed
	}
	return []Supplied{s}
}

// distanceFor gives the least that a manual or grant allows.
func (a *Application) distanceFor(row Row) []Supplied {
	if exposure.Known(row.Distance) || !row.Method.Operands.Has(filing.Distance) {
		return nil
	}
	var least []Supplied
	for _, p := range a.ofKind(filing.Grant, filing.Manual) {
		for _, c := range p.Claims {
			if c.Input == filing.DistanceInput && c.Value > 0 && (least == nil || c.Value < least[0].Value) {
				least = []Supplied{{Premise: filing.Premise{Input: c.Input, Value: c.Value, Basis: c.Basis}, From: Claim{Claim: c, Paper: p}.Quote()}}
			}
		}
	}
	return least
}
