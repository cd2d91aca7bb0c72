package vocab

import "sarcheck/internal/filing"

// cue gives a role to a label that has a concept of each set, and none of unless.
type cue struct {
	role        filing.Role
	one, andOne Concept
	unless      Concept
}

func (c cue) fits(label Concept) bool {
	return (c.one == 0 || label.Any(c.one)) && (c.andOne == 0 || label.Any(c.andOne)) && !label.Any(c.unless)
}

// PowerWords name a power or one of its stages.
const PowerWords = Power | Measured | Conducted | Nominal | TuneUp | TimeAveraged | EIRP | ERP

var powerCues = append([]cue{
	{role: filing.Ignored, one: Unrelated, unless: PowerWords&^(Power|Nominal) | Limit},
	{role: filing.Ignored, one: Aside, unless: PowerWords | Limit},
	{role: filing.Threshold, one: Limit, unless: TuneUp | Tolerance},
	{role: filing.Threshold, one: Exclusion, unless: PowerWords&^Power | Tolerance | Max | Pass},
	{role: filing.Used, one: Rounded},
	{role: filing.Used, one: Conducted | Over, andOne: EIRP | ERP, unless: TuneUp | Tolerance | Nominal | Gain}, // the greater of the two
}, stageCues...)

var stageCues = []cue{
	{role: filing.Averaged, one: Duty},
	{role: filing.TuneUpMin, one: Min, andOne: TuneUp | Tolerance | Nominal, unless: Max},
	{role: filing.Nominal, one: Nominal, unless: Max | Including | Tolerance},
	{role: filing.TuneUpMax, one: TuneUp | Tolerance | Nominal},
	{role: filing.Averaged, one: TimeAveraged},
	{role: filing.Used, one: Result, unless: PowerWords},
	{role: filing.Measured},
}

// cues lists for each dimension the strongest evidence first. The unit weighs
// most because it misleads least: "Channel (MHz)" is a frequency.
var cues = map[filing.Dimension][]cue{
	filing.OfPower: powerCues,
	filing.OfField: append([]cue{
		{role: filing.Ignored, one: Limit, unless: Tolerance | Max},
		{role: filing.Averaged, one: Average, unless: Peak},
	}, stageCues...),
	filing.OfFrequency: {
		{role: filing.Ignored, one: Unrelated, andOne: Frequency},
		{role: filing.Ignored, one: Aside | Distance | Tolerance, unless: Frequency | Limit | Power | At},
		{role: filing.Frequency},
	},
	filing.OfRatio: {
		{role: filing.Loss, one: Loss},
		{role: filing.Duty, one: Duty},
		{role: filing.IncludedTolerance, one: Including, andOne: Tolerance | TuneUp},
		{role: filing.Tolerance, one: Tolerance | TuneUp},
		{role: filing.Ignored, one: Aside | Limit},
		{role: filing.Gain, one: Gain | Antenna},
	},
	filing.OfGain: {
		{role: filing.Ignored, one: Limit, andOne: Gain},
		{role: filing.Gain},
	},
	filing.OfLength: {
		{role: filing.Ignored, one: Size},
		{role: filing.SafeDistance, one: Safe, unless: Limit},
		{role: filing.SafeDistance, one: Result, andOne: Distance, unless: Density | Limit | At | Power},
		{role: filing.SafeDistance, one: MPE, andOne: Limit},
		{role: filing.Distance},
	},
	filing.OfDensity: {
		{role: filing.Ignored, one: Aside, unless: Density | Limit | Result | MPE},
		{role: filing.DensityLimit, one: Limit},
		{role: filing.DensityLimit, one: General | Occupational | Max, unless: Density | Result},
		{role: filing.Density},
	},
	filing.OfSAR: {
		{role: filing.SARLimit, one: Limit},
		{role: filing.Total, one: Sum | Simultaneous},
		{role: filing.EstimatedSAR, one: Estimated | Result},
		{role: filing.SAR},
	},
	filing.OfShare: {
		{role: filing.Duty, one: Duty},
		{role: filing.Total, one: Sum | Simultaneous},
		{role: filing.Tolerance, one: Tolerance | TuneUp},
		{role: filing.Ratio, one: Ratio | MPE | Limit | Density},
	},
	filing.OfOther: {{role: filing.Ignored}},
	filing.Pure: {
		{role: filing.Ignored, one: Aside, unless: Nouns &^ Aside},
		{role: filing.Ignored, one: Aside, andOne: Nominal, unless: TuneUp | Tolerance},
		{role: filing.Chains, one: Chains, unless: Nouns &^ Sum},
		{role: filing.Result, one: Power, andOne: Root},
		{role: filing.PeakRatio, one: SPLSR, unless: Limit},
		{role: filing.Total, one: Sum | Simultaneous, unless: PowerWords | Limit | Gain},
		{role: filing.Ratio, one: Ratio, unless: Gain | Duty | Limit},
		{role: filing.Duty, one: Duty, unless: PowerWords},
		{role: filing.Gain, one: Gain | Numeric, unless: Limit | Result | Exclusion},
		{role: filing.Loss, one: Loss},
		{role: filing.Root, one: Root, unless: Result},
		{role: filing.EstimatedSAR, one: Estimated, andOne: SAR},
		{role: filing.DensityLimit, one: Density | MPE, andOne: Limit},
		{role: filing.Density, one: Density},
		{role: filing.Result, one: Result, unless: PowerWords | Distance},
		{role: filing.Limit, one: Limit, unless: PowerWords},
		{role: filing.Tolerance, one: Tolerance, unless: Power | Max},
		{role: filing.Measured, one: PowerWords | Field}, // whose stage powerCues then tell
		{role: filing.Frequency, one: Frequency},
		{role: filing.Distance, one: Distance},
		{role: filing.Channel, one: Channel},
		{role: filing.Density, one: MPE},
		{role: filing.Result, one: SAR | Exclusion},
		{role: filing.Verdict, one: Verdict | Pass | Required},
		{role: filing.Label, one: Mode | Antenna},
	},
}

func firstFit(cues []cue, label Concept) filing.Role {
	for _, c := range cues {
		if c.fits(label) {
			return c.role
		}
	}
	return filing.NoRole
}

// Classify says what a figure with this label and unit is, as far as words tell.
func Classify(label Concept, unit filing.Unit) filing.Meaning {
	meaning := filing.Meaning{Role: firstFit(cues[unit.Dimension()], label), Unit: unit}
	switch {
	case meaning.Role == filing.Measured && unit == filing.NoUnit:
		meaning.Role = firstFit(powerCues, label)
	case meaning.Role == filing.Gain && unit == filing.DB:
		meaning.Unit = filing.DBi
	}
	if filing.Powers.Has(meaning.Role) && (meaning.Role != filing.Used || unit == filing.DBuVPerM) {
		meaning.Basis = basisOf(label, unit)
	}
	return meaning
}

func basisOf(label Concept, unit filing.Unit) filing.Basis {
	switch {
	case unit == filing.DBuVPerM, unit == filing.NoUnit && label.Any(Field) && !label.Any(Power):
		return filing.Field
	case label.Any(Conducted):
		return filing.Conducted
	case label.Any(ERP):
		return filing.ERP
	case label.Any(EIRP):
		return filing.EIRP
	}
	return filing.Conducted
}
