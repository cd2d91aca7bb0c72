package audit

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// RuleID is a family and a name, such as "rounding/power". An id never changes.
type RuleID string

// Family is the part before the slash.
func (id RuleID) Family() string {
	family, _, _ := strings.Cut(string(id), "/")
	return family
}

// Rule is one kind of fault.
type Rule struct {
	ID      RuleID
	Grading Grading
	// Summary says when it is raised.
	Summary string
	Example string
	// Correction is what to ask of the lab.
	Correction string
	// Clause is cited unless the finding has that of its method.
	Clause string
	// ForReviewer is set when it tells of sarcheck's own doubt. Such a finding never reaches the lab.
	ForReviewer bool

	// RestsOn names the premises of its findings. Every rule that can charge the lab has it.
	RestsOn Support
	// AcrossPapers is set for a rule that package application checks.
	AcrossPapers bool

	// Its checks are attached by an init function beside it, as they name the rule in turn.
	rowChecks    []rowCheck
	filingChecks []func(*auditor)
	slips        []*slip
	// sharesCheckOf is the rule whose check raises this one as well, since one search tells the two apart.
	sharesCheckOf *Rule
}

// Support is what a rule's findings rest on.
type Support struct {
	Text string
	// Inputs are those of the row or listed power that a finding is about.
	Inputs filing.InputSet
	// Absence is set if a finding says that the filing lacks something, which a figure that was not understood may be.
	Absence bool
}

var (
	onAllInputs    = Support{Text: "every input of the row", Inputs: filing.AllInputs}
	onPower        = Support{Text: "the power", Inputs: 1 << filing.PowerInput}
	onPowerAndGain = Support{Text: "the power, the gain and any loss", Inputs: 1<<filing.PowerInput | 1<<filing.GainInput | 1<<filing.LossInput}
	onPowerAndDuty = Support{Text: "the power and the duty cycle", Inputs: 1<<filing.PowerInput | 1<<filing.DutyInput}
	onFrequency    = Support{Text: "the frequency", Inputs: 1 << filing.FrequencyInput}
	onPlacement    = Support{Text: "the frequency and the distance", Inputs: 1<<filing.FrequencyInput | 1<<filing.DistanceInput}
	onTerms        = Support{Text: "every input of the rows that are added up", Inputs: filing.AllInputs}
	onNoOtherInput = Support{Text: "every input of the row, and there being no other", Inputs: filing.AllInputs, Absence: true}
	onAbsence      = Support{Text: "every figure of the row being understood", Absence: true}
	onWhatItQuotes = Support{Text: "only the words and figures that it quotes"}
)

// Grading is the severities that a rule's findings may have.
type Grading struct {
	// Text says which one a finding gets, and when.
	Text       string
	Severities []Severity
}

func (g Grading) String() string { return g.Text }

func grading(text string, severities ...Severity) Grading { return Grading{text, severities} }

func always(severity Severity) Grading { return grading(severity.String(), severity) }

var ifUnderstated = grading("warning if it understates exposure, else note", Warning, Note)

// The clauses.
const (
	clauseStepA        = method.ClauseD01 + " a)"
	clauseTestSample   = "KDB 447498 D01 v06 4.1"
	clauseSimultaneous = "KDB 447498 D01 v06 4.3.2"
	// ofMethod is the clause of a rule that holds under every method.
	ofMethod = "that of the method applied"
)

// families is the order in which rules are listed.
var families = []string{"verdict", "rounding", "sqrt-f", "tune-up", "channel", "coverage", "exhibit", "power", "distance", "limit", "method", "sum", "result", "input"}

var registry []*Rule

func register(rule Rule) *Rule {
	registry = append(registry, &rule)
	return &rule
}

// Rules lists every rule, family by family.
func Rules() []*Rule {
	return slices.SortedStableFunc(slices.Values(registry), func(a, b *Rule) int {
		return cmp.Compare(slices.Index(families, a.ID.Family()), slices.Index(families, b.ID.Family()))
	})
}

// Select returns the rule with an id, or the rules of a family.
func Select(name string) []*Rule {
	return slices.DeleteFunc(Rules(), func(r *Rule) bool { return string(r.ID) != name && r.ID.Family() != name })
}

// warningIf is the grading of most departures.
func warningIf(understates bool) Severity {
	if understates {
		return Warning
	}
	return Note
}
