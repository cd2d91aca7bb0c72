package ingest

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/prose"
)

// implyEvaluations makes evaluations of the allowed gains, or the shares of the limit, of a filing that prints no other result.
func implyEvaluations(f *filing.Filing, statements []prose.Statement) {
	var stated filing.Roles
	for i := range statements {
		stated |= statements[i].Roles()
	}
	if len(f.Evaluations)+len(f.Unsupported) > 0 || stated&filing.Outcomes != 0 || f.Cited()&filing.MPE == 0 && !stated.Has(filing.DensityLimit) {
		return
	}
	if len(f.Readings) > 0 {
		f.Readings = slices.DeleteFunc(f.Readings, func(reading filing.Entry) bool { return evaluateAtAllowedGain(f, reading) })
		return
	}
	for i := 0; i < len(statements) && stated&filing.Powers != 0; i++ {
		s := &statements[i]
		entry := filing.Entry{Place: s.Place, Scope: s.Scope, Label: s.Label, Form: filing.InText, Facts: s.Facts}
		switch allowed := filing.Only(s.Facts, 1<<filing.AllowedGain); {
		case s.Describes:
			continue
		case len(allowed) == 1 && !stated.Has(filing.Gain):
			entry.Facts = withGain(s.Facts, allowed[0])
		case !s.Has(1<<filing.Ratio) || len(f.Sums) > 0:
			continue
		}
		f.Evaluations, s.Facts = append(f.Evaluations, entry), nil
	}
}

// evaluateAtAllowedGain adds a band's power as an evaluation, and reports false if the filing allows that band no gain.
func evaluateAtAllowedGain(f *filing.Filing, reading filing.Entry) bool {
	bands := cellular.Parse(reading.Label).Bands
	i := slices.IndexFunc(f.GainLimits, func(limit filing.GainLimit) bool { return limit.Bands&bands != 0 })
	if i < 0 || reading.Has(1<<filing.Gain) {
		return false
	}
	allowed := f.GainLimits[i].Gain
	allowed.Origin = filing.OtherTable
	reading.Facts = withGain(append(slices.Clip(reading.Facts), allowed), allowed)
	f.Evaluations = append(f.Evaluations, reading)
	return true
}

// withGain adds an allowed gain to some facts as the gain that is evaluated.
func withGain(facts []filing.Fact, allowed filing.Fact) []filing.Fact {
	allowed.Role = filing.Gain
	return append(slices.Clip(facts), allowed)
}
