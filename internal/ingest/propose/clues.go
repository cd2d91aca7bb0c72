package propose

import "sarcheck/internal/filing"

// Clue is one kind of evidence for what a column or a figure is. Each has one proposer.
type Clue uint8

// The clues.
const (
	NoClue Clue = iota
	UserColumn

	ComparedCells
	VerdictCells
	ChannelCells
	TextCells
	ToleranceCells
	SpreadCells
	RangeCells
	BandRangeCells
	BandNameCells
	DensityPairs
	LimitCells
	BandEnds
	Caption
	Heading

	Formula
	FormulaWithSlip
	ThresholdFormula
	SolvedDistance
	ToleranceSum
	Conversion
	NumericGain
	RatioOfLimit
	ComparedPower

	ChainProduct
	AveragedEIRP
	CaptionedTuneUp
	AveragedTuneUp
	DistanceAfterLimit
	BareMaximum
	AverageAfterDuty
	AverageAfterBurst
	RestatedMaximum
	SameStage
	GainSum
	NumericLimit
	LimitOfDensity
	TwinOutcome
	BareTolerance
	NominalBeforeTolerance
	PeakBesideAverage
	AllowedGain
	ServiceLimit
	UnusedChains
	OutputLimit
	DistanceUsed
	ExemptionLevel
	ShareOfThreshold
	ResultOfSum
	LimitOfSAR
	LimitOfPower
	FrequencyValues
	NearTuneUp
	ChannelHeadings
	BesideLimit
	NegativePower
	UnitOfCaption
	UsualDecibels
	UsualMilliwatts

	SpreadPower
	ComparedLimit
	BareBound
	SumOfRadios
	BareFrequency
	ComparedResult
	Unintroduced
	LimitValue
	StrayNumber
	RuleGain
	StrayDecibels
	RuleFrequency
	TestRange
	RuleDistance
	MobileBoundary
	WorkedDistance
	RecitedLimit
	BoundedDensity
	FactorOfRecital
	SupplyRating
	DefinedAsPower
	AboveThreshold
	ConditionalPower
	BoundedPower
	ThresholdRestated
	SmallTolerance
	BeforeTolerance
	AverageOfPower
	Label

	// ClueCount is one more than the last clue.
	ClueCount
)

// clues holds every weight. A table's reading is the one whose proposals weigh most in all. In
// the text, where a figure's proposals exclude one another, the heaviest wins.
var clues = [ClueCount]struct {
	name     string
	evidence filing.Evidence
	weight   float64
}{
	UserColumn: {"--column", filing.ByLabel, 1000},

	// What a column says of itself.
	ComparedCells:  {"cells that compare a figure with its limit", filing.ByLabel, 29},
	VerdictCells:   {"verdicts in its cells", filing.ByLabel, 28},
	ChannelCells:   {"channels in its cells", filing.ByLabel, 27},
	TextCells:      {"text in its cells", filing.ByLabel, 26},
	ToleranceCells: {"± in its cells", filing.ByLabel, 25},
	SpreadCells:    {"powers with ± in its cells", filing.ByLabel, 24},
	RangeCells:     {"ranges of power in its cells", filing.ByLabel, 23},
	BandRangeCells: {"ranges of MHz in its cells", filing.ByLabel, 23.5},
	BandNameCells:  {"band names in its cells", filing.ByLabel, 22},
	DensityPairs:   {"a density and its limit in each cell", filing.ByLabel, 22},
	LimitCells:     {"the rule's limit in each cell", filing.ByLabel, 22},
	BandEnds:       {"its heading, as one end of a band", filing.ByLabel, 21},
	Caption:        {"the caption", filing.ByLabel, 21},
	Heading:        {"its heading", filing.ByLabel, 20},

	// The lab's arithmetic.
	Formula:          {"the formula", filing.ByInference, 100},
	FormulaWithSlip:  {"the formula, but for a power of ten", filing.ByInference, 45},
	ThresholdFormula: {"the formula of the threshold", filing.ByInference, 70},
	SolvedDistance:   {"the formula, solved for the distance", filing.ByInference, 90},
	ToleranceSum:     {"power + tolerance", filing.ByInference, 80},
	Conversion:       {"a conversion between dBm and mW", filing.ByInference, 50},
	NumericGain:      {"a conversion of dBi to a factor", filing.ByInference, 55},
	RatioOfLimit:     {"value / limit", filing.ByInference, 102},
	ComparedPower:    {"its equalling a power", filing.ByInference, 60},
	ChainProduct:     {"a result worked from power × chains", filing.ByInference, 40},
	AveragedEIRP:     {"a result worked from the average EIRP", filing.ByInference, 38},

	// Position, range and neighbours.
	CaptionedTuneUp:        {"a caption of tune-up", filing.ByInference, 31},
	AveragedTuneUp:         {"a time-averaged tune-up after the burst's", filing.ByInference, 39},
	DistanceAfterLimit:     {"a distance after the limit, and no density", filing.ByInference, 30},
	BareMaximum:            {"a maximum after the nominal power", filing.ByInference, 37},
	AverageAfterBurst:      {"a lower power after the burst's", filing.ByInference, 36},
	AverageAfterDuty:       {"an average after the duty cycle", filing.ByInference, 36},
	RestatedMaximum:        {"its restating the tune-up maximum", filing.ByInference, 35},
	SameStage:              {"the power that it is converted from", filing.ByInference, 32},
	GainSum:                {"power + gain", filing.ByInference, 30},
	NumericLimit:           {"its being 3.0 or 7.5 throughout", filing.ByInference, 40},
	LimitOfDensity:         {"the density beside it", filing.ByInference, 42},
	TwinOutcome:            {"the like column of another position", filing.ByInference, 30},
	BareTolerance:          {"small figures under a heading of tolerance", filing.ByInference, 30},
	NominalBeforeTolerance: {"the tolerance after it", filing.ByInference, 30},
	PeakBesideAverage:      {"the average power beside it", filing.ByInference, 120},
	AllowedGain:            {"its being worked back from the limit", filing.ByInference, 30},
	ServiceLimit:           {"a gain that is worked back from it", filing.ByInference, 36},
	UnusedChains:           {"powers that are not one chain's", filing.ByInference, 30},
	OutputLimit:            {"its being a limit on output power", filing.ByInference, 34},
	DistanceUsed:           {"a result that needs a distance", filing.ByInference, 30},
	ExemptionLevel:         {"its being the last power, and headed as the exemption's", filing.ByInference, 100},
	ShareOfThreshold:       {"figures up to 1 beside a threshold", filing.ByInference, 30},
	ResultOfSum:            {"radios that are added, and no input", filing.ByInference, 30},
	LimitOfSAR:             {"a limit of 1.6", filing.ByInference, 50},
	LimitOfPower:           {"a limit with only powers to compare", filing.ByInference, 25},
	FrequencyValues:        {"figures in a common band", filing.ByInference, 15},
	NearTuneUp:             {"figures within the tune-up range", filing.ByInference, 8},
	ChannelHeadings:        {"a channel for a heading, beside a tune-up", filing.ByInference, 10},
	NegativePower:          {"powers that are not above 0", filing.ByInference, 10},
	UnitOfCaption:          {"the unit in the caption", filing.ByInference, 6},

	// Guesses. Those that weigh nearly the same are rivals.
	BesideLimit:     {"its place beside the limit", filing.ByDefault, 22},
	UsualDecibels:   {"the usual unit", filing.ByDefault, 2},
	UsualMilliwatts: {"the other usual unit", filing.ByDefault, 1.5},

	// A number without a unit in the text.
	SpreadPower:    {"its ±", filing.ByLabel, 19},
	ComparedLimit:  {"a comparison with the result", filing.ByLabel, 18},
	BareBound:      {"its being a bound of the rule", filing.ByInference, 17},
	SumOfRadios:    {"radios that are added", filing.ByInference, 16},
	BareFrequency:  {"a figure in a common band", filing.ByInference, 15},
	ComparedResult: {"the formula or limit beside it", filing.ByInference, 14},
	Unintroduced:   {"no label that hands it over", filing.ByInference, 13},
	LimitValue:     {"its being 3.0 or 7.5", filing.ByInference, 12},
	StrayNumber:    {"its counting something else", filing.ByInference, 11},

	// A gain, frequency, length or density in the text.
	RuleGain:       {"its being a bound of the rule", filing.ByInference, 15},
	StrayDecibels:  {"no label that hands it over", filing.ByInference, 14},
	RuleFrequency:  {"its being a bound of the rule", filing.ByInference, 15},
	TestRange:      {"a field strength measured at it", filing.ByInference, 15},
	RuleDistance:   {"its being a bound of the rule", filing.ByInference, 14},
	MobileBoundary: {"its being 20 cm", filing.ByInference, 13},
	WorkedDistance: {"arithmetic that leads to it", filing.ByInference, 12},
	RecitedLimit:   {"the rule's range of frequencies beside it", filing.ByInference, 16},
	BoundedDensity: {"its being a limit", filing.ByInference, 15},

	// A power in the text.
	FactorOfRecital:   {"the formula in words that it starts", filing.ByInference, 21},
	SupplyRating:      {"the volts or amperes beside it", filing.ByInference, 20},
	DefinedAsPower:    {"the line above, which defines its label as a power", filing.ByLabel, 19},
	AboveThreshold:    {"a threshold that is above it", filing.ByLabel, 18},
	ConditionalPower:  {"its standing in a condition", filing.ByInference, 17},
	BoundedPower:      {"a comparison", filing.ByLabel, 16},
	ThresholdRestated: {"the threshold that it restates", filing.ByInference, 15},
	AverageOfPower:    {"a power and a duty cycle before it", filing.ByInference, 14},
	BeforeTolerance:   {"the tolerance after it", filing.ByInference, 13},
	SmallTolerance:    {"a small figure that is called a tolerance", filing.ByLabel, 12},

	Label: {"its label", filing.ByLabel, 10},
}

func (c Clue) String() string { return clues[c].name }

// Evidence says how far the clue can be trusted.
func (c Clue) Evidence() filing.Evidence { return clues[c].evidence }

// Weight is what a proposal on this clue counts for at full strength.
func (c Clue) Weight() float64 { return clues[c].weight }

// Reproduces reports whether the clue is that a method's formula gives the lab's figure.
func (c Clue) Reproduces() bool {
	return c == Formula || c == ThresholdFormula || c == SolvedDistance
}

// Aspect is what a clue explains of a column.
type Aspect uint8

// The aspects.
const (
	Name    Aspect = iota // what it says of itself
	Figures               // where its figures come from
	Setting               // how it stands to its neighbours
)

// Explains says which aspect of a column the clue is about.
func (c Clue) Explains() Aspect {
	switch {
	case c <= Heading:
		return Name
	case c <= ComparedPower:
		return Figures
	}
	return Setting
}
