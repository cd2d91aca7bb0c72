package vocab

import "sarcheck/internal/filing"

// cue gives a role to a label that has a concept of each set, and none of unless.
type cue struct {
	role        filing.Role
	one, andOne Concepts
	unless      Concepts
}

func (c cue) fits(label Concepts) bool {
	return (c.one.Empty() || label.Meets(c.one)) && (c.andOne.Empty() || label.Meets(c.andOne)) && !label.Meets(c.unless)
}

var powerCues = append([]cue{
	{role: filing.Ignored, one: Of(Unrelated), unless: PowerWords.Without(Power, Nominal).With(Limit)},
	{role: filing.Ignored, one: Of(Aside), unless: PowerWords.With(Limit)},
	{role: filing.Threshold, one: Of(Limit), unless: Of(TuneUp, Tolerance)},
	{role: filing.Threshold, one: Of(Exclusion), unless: PowerWords.Without(Power).With(Tolerance, Max, Pass)},
	{role: filing.Used, one: Of(Rounded)},
	{role: filing.Used, one: Of(Conducted, Over), andOne: Of(EIRP, ERP), unless: Of(TuneUp, Tolerance, Nominal, Gain)}, // the greater of the two
	{role: filing.Used, one: Of(Over), unless: PowerWords.With(Tolerance, Gain, Distance, Frequency)},                  // "Greater (mW)"
}, stageCues...)

var stageCues = []cue{
	{role: filing.Averaged, one: Of(Duty)},
	{role: filing.TuneUpMin, one: Of(Min), andOne: Of(TuneUp, Tolerance, Nominal), unless: Of(Max)},
	{role: filing.Nominal, one: Of(Nominal), unless: Of(Max, Including, Tolerance)},
	{role: filing.TuneUpMax, one: Of(TuneUp, Tolerance, Nominal)},
	{role: filing.Averaged, one: Of(TimeAveraged)},
	{role: filing.Used, one: Of(Result), unless: PowerWords},
	{role: filing.Measured},
}

// cues lists for each dimension the strongest evidence first. The unit weighs
// most because it misleads least: "Channel (MHz)" is a frequency.
var cues = map[filing.Dimension][]cue{
	filing.OfPower: powerCues,
	filing.OfField: append([]cue{
		{role: filing.Ignored, one: Of(Limit), unless: Of(Tolerance, Max)},
		{role: filing.Averaged, one: Of(Average), unless: Of(Peak)},
	}, stageCues...),
	filing.OfFrequency: {
		{role: filing.Ignored, one: Of(Unrelated), andOne: Of(Frequency)},
		{role: filing.Ignored, one: Of(Aside, Distance, Tolerance), unless: Of(Frequency, Limit, Power, At)},
		{role: filing.Frequency},
	},
	filing.OfRatio: {
		{role: filing.ArrayGain, one: Of(Array), unless: Of(Directional, Sum, Antenna)},
		{role: filing.Gain, one: Of(Net)},
		{role: filing.Loss, one: Of(Loss)},
		{role: filing.Duty, one: Of(Duty)},
		{role: filing.IncludedTolerance, one: Of(Including), andOne: Of(Tolerance, TuneUp)},
		{role: filing.Tolerance, one: Of(Tolerance, TuneUp)},
		{role: filing.Ignored, one: Of(Aside, Limit)},
		{role: filing.Gain, one: Of(Gain, Antenna)},
	},
	filing.OfGain: {
		{role: filing.AllowedGain, one: Of(Limit), andOne: Of(Gain, Antenna)},
		{role: filing.Gain},
	},
	filing.OfLength: {
		{role: filing.Ignored, one: Of(Size)},
		{role: filing.SafeDistance, one: Of(Safe), unless: Of(Limit)},
		{role: filing.SafeDistance, one: Of(Result), andOne: Of(Distance), unless: Of(Density, Limit, At, Power)},
		{role: filing.SafeDistance, one: Of(MPE), andOne: Of(Limit)},
		{role: filing.Distance},
	},
	filing.OfDensity: {
		{role: filing.Ignored, one: Of(Aside), unless: Of(Density, Limit, Result, MPE)},
		{role: filing.DensityLimit, one: Of(Limit)},
		{role: filing.DensityLimit, one: Of(General, Occupational, Max), unless: Of(Density, Result)},
		{role: filing.Density},
	},
	filing.OfSAR: {
		{role: filing.SARLimit, one: Of(Limit)},
		{role: filing.Total, one: Of(Sum, Simultaneous)},
		{role: filing.EstimatedSAR, one: Of(Estimated, Result)},
		{role: filing.SAR},
	},
	filing.OfShare: {
		{role: filing.Duty, one: Of(Duty)},
		{role: filing.Total, one: Of(Sum, Simultaneous)},
		{role: filing.Tolerance, one: Of(Tolerance, TuneUp)},
		{role: filing.Ratio, one: Of(Ratio, MPE, Limit, Density, Result)},
	},
	filing.OfOther: {{role: filing.Ignored}},
	filing.Pure: {
		{role: filing.Ignored, one: Of(OnTime, OffTime, Period, Bursts, Slots, Streams), unless: Nouns.With(Mode)},
		{role: filing.Ignored, one: Of(Aside), unless: Nouns.Without(Aside)},
		{role: filing.Ignored, one: Of(Aside), andOne: Of(Nominal), unless: Of(TuneUp, Tolerance)},
		{role: filing.Chains, one: Of(Chains), unless: Nouns.Without(Sum)},
		{role: filing.Result, one: Of(Power), andOne: Of(Root)},
		{role: filing.PeakRatio, one: Of(SPLSR), unless: Of(Limit)},
		{role: filing.Total, one: Of(Sum, Simultaneous), unless: PowerWords.With(Limit, Gain)},
		{role: filing.Ratio, one: Of(Ratio), unless: Of(Gain, Duty, Limit)},
		{role: filing.Duty, one: Of(Duty), unless: PowerWords},
		{role: filing.Gain, one: Of(Gain, Numeric), unless: Of(Limit, Result, Exclusion)},
		{role: filing.Loss, one: Of(Loss)},
		{role: filing.Root, one: Of(Root), unless: Of(Result)},
		{role: filing.EstimatedSAR, one: Of(Estimated), andOne: Of(SAR)},
		{role: filing.DensityLimit, one: Of(Density, MPE), andOne: Of(Limit)},
		{role: filing.Density, one: Of(Density)},
		{role: filing.Result, one: Of(Result), unless: PowerWords.With(Distance)},
		{role: filing.Limit, one: Of(Limit), unless: PowerWords},
		{role: filing.Tolerance, one: Of(Tolerance), unless: Of(Power, Max)},
		{role: filing.Measured, one: PowerWords.With(Field)}, // whose stage powerCues then tell
		{role: filing.Frequency, one: Of(Frequency)},
		{role: filing.Distance, one: Of(Distance)},
		{role: filing.Channel, one: Of(Channel)},
		{role: filing.Density, one: Of(MPE)},
		{role: filing.Result, one: Of(SAR, Exclusion)},
		{role: filing.Verdict, one: Of(Verdict, Pass, Required)},
		{role: filing.Label, one: Of(Mode, Antenna)},
	},
}

func firstFit(cues []cue, label Concepts) filing.Role {
	for _, c := range cues {
		if c.fits(label) {
			return c.role
		}
	}
	return filing.NoRole
}

// Classify says what a figure with this label and unit is, as far as words tell.
func Classify(label Concepts, unit filing.Unit) filing.Meaning {
	meaning := filing.Meaning{Role: firstFit(cues[unit.Dimension()], label), Unit: unit}
	switch {
	case meaning.Role == filing.Measured && unit == filing.NoUnit:
		meaning.Role = firstFit(powerCues, label)
	case meaning.Role == filing.Gain && unit == filing.DB:
		meaning.Unit = filing.DBi
	}
	if filing.Powers.Has(meaning.Role) && (meaning.Role != filing.Used || unit == filing.DBuVPerM) {
		meaning.Plane = basisOf(label, unit)
	}
	return meaning
}

func basisOf(label Concepts, unit filing.Unit) filing.Plane {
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
