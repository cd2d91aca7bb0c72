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
	BandNameCells
	DensityPairs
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
	UserColumn: {"--column", filing.Stated, 1000},

	// What a column says of itself.
	ComparedCells:  {"cells that compare a figure with its limit", filing.Stated, 29},
	VerdictCells:   {"verdicts in its cells", filing.Stated, 28},
	ChannelCells:   {"channels in its cells", filing.Stated, 27},
	TextCells:      {"text in its cells", filing.Stated, 26},
	ToleranceCells: {"± in its cells", filing.Stated, 25},
	SpreadCells:    {"powers with ± in its cells", filing.Stated, 24},
	RangeCells:     {"ranges of power in its cells", filing.Stated, 23},
	BandNameCells:  {"band names in its cells", filing.Stated, 22},
	DensityPairs:   {"a density and its limit in each cell", filing.Stated, 22},
	BandEnds:       {"its heading, as one end of a band", filing.Stated, 21},
	Caption:        {"the caption", filing.Stated, 21},
	Heading:        {"its heading", filing.Stated, 20},

	// The lab's arithmetic.
	Formula:          {"the formula", filing.Inferred, 100},
	FormulaWithSlip:  {"the formula, but for a power of ten", filing.Inferred, 45},
	ThresholdFormula: {"the formula of the threshold", filing.Inferred, 70},
	SolvedDistance:   {"the formula, solved for the distance", filing.Inferred, 90},
	ToleranceSum:     {"power + tolerance", filing.Inferred, 80},
	Conversion:       {"a conversion between dBm and mW", filing.Inferred, 50},
	NumericGain:      {"a conversion of dBi to a factor", filing.Inferred, 55},
	RatioOfLimit:     {"value / limit", filing.Inferred, 102},
	ComparedPower:    {"its equalling a power", filing.Inferred, 60},
	ChainProduct:     {"a result worked from power × chains", filing.Inferred, 40},
	AveragedEIRP:     {"a result worked from the average EIRP", filing.Inferred, 38},

	// Position, range and neighbours.
	CaptionedTuneUp:        {"a caption of tune-up", filing.Inferred, 31},
	AveragedTuneUp:         {"a time-averaged tune-up after the burst's", filing.Inferred, 39},
	DistanceAfterLimit:     {"a distance after the limit, and no density", filing.Inferred, 30},
	BareMaximum:            {"a maximum after the nominal power", filing.Inferred, 37},
	AverageAfterDuty:       {"an average after the duty cycle", filing.Inferred, 36},
	RestatedMaximum:        {"its restating the tune-up maximum", filing.Inferred, 35},
	SameStage:              {"the power that it is converted from", filing.Inferred, 32},
	GainSum:                {"power + gain", filing.Inferred, 30},
	NumericLimit:           {"its being 3.0 or 7.5 throughout", filing.Inferred, 40},
	LimitOfDensity:         {"the density beside it", filing.Inferred, 42},
	TwinOutcome:            {"the like column of another position", filing.Inferred, 30},
	BareTolerance:          {"small figures under a heading of tolerance", filing.Inferred, 30},
	NominalBeforeTolerance: {"the tolerance after it", filing.Inferred, 30},
	PeakBesideAverage:      {"the average power beside it", filing.Inferred, 120},
	AllowedGain:            {"its being worked back from the limit", filing.Inferred, 30},
	UnusedChains:           {"powers that are not one chain's", filing.Inferred, 30},
	OutputLimit:            {"its being a limit on output power", filing.Inferred, 34},
	DistanceUsed:           {"a result that needs a distance", filing.Inferred, 30},
	ExemptionLevel:         {"its being the last power, and headed as the exemption's", filing.Inferred, 100},
	ShareOfThreshold:       {"figures up to 1 beside a threshold", filing.Inferred, 30},
	ResultOfSum:            {"radios that are added, and no input", filing.Inferred, 30},
	LimitOfSAR:             {"a limit of 1.6", filing.Inferred, 50},
	LimitOfPower:           {"a limit with only powers to compare", filing.Inferred, 25},
	FrequencyValues:        {"figures in a common band", filing.Inferred, 15},
	NearTuneUp:             {"figures within the tune-up range", filing.Inferred, 8},
	ChannelHeadings:        {"a channel for a heading, beside a tune-up", filing.Inferred, 10},
	NegativePower:          {"powers that are not above 0", filing.Inferred, 10},
	UnitOfCaption:          {"the unit in the caption", filing.Inferred, 6},

	// Guesses. Those that weigh nearly the same are rivals.
	BesideLimit:     {"its place beside the limit", filing.Assumed, 22},
	UsualDecibels:   {"the usual unit", filing.Assumed, 2},
	UsualMilliwatts: {"the other usual unit", filing.Assumed, 1.5},

	// A number without a unit in the text.
	SpreadPower:    {"its ±", filing.Stated, 19},
	ComparedLimit:  {"a comparison with the result", filing.Stated, 18},
	BareBound:      {"its being a bound of the rule", filing.Inferred, 17},
	SumOfRadios:    {"radios that are added", filing.Inferred, 16},
	BareFrequency:  {"a figure in a common band", filing.Inferred, 15},
	ComparedResult: {"the formula or limit beside it", filing.Inferred, 14},
	Unintroduced:   {"no label that hands it over", filing.Inferred, 13},
	LimitValue:     {"its being 3.0 or 7.5", filing.Inferred, 12},
	StrayNumber:    {"its counting something else", filing.Inferred, 11},

	// A gain, frequency, length or density in the text.
	RuleGain:       {"its being a bound of the rule", filing.Inferred, 15},
	StrayDecibels:  {"no label that hands it over", filing.Inferred, 14},
	RuleFrequency:  {"its being a bound of the rule", filing.Inferred, 15},
	TestRange:      {"a field strength measured at it", filing.Inferred, 15},
	RuleDistance:   {"its being a bound of the rule", filing.Inferred, 14},
	MobileBoundary: {"its being 20 cm", filing.Inferred, 13},
	WorkedDistance: {"arithmetic that leads to it", filing.Inferred, 12},
	RecitedLimit:   {"the rule's range of frequencies beside it", filing.Inferred, 16},
	BoundedDensity: {"its being a limit", filing.Inferred, 15},

	// A power in the text.
	FactorOfRecital:   {"the formula in words that it starts", filing.Inferred, 21},
	SupplyRating:      {"the volts or amperes beside it", filing.Inferred, 20},
	AboveThreshold:    {"a threshold that is above it", filing.Stated, 18},
	ConditionalPower:  {"its standing in a condition", filing.Inferred, 17},
	BoundedPower:      {"a comparison", filing.Stated, 16},
	ThresholdRestated: {"the threshold that it restates", filing.Inferred, 15},
	AverageOfPower:    {"a power and a duty cycle before it", filing.Inferred, 14},
	BeforeTolerance:   {"the tolerance after it", filing.Inferred, 13},
	SmallTolerance:    {"a small figure that is called a tolerance", filing.Stated, 12},

	Label: {"its label", filing.Stated, 10},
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
