package audit

import (
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Brief prints a figure to four significant digits. It is empty for Unknown.
func Brief[Figure ~float64](x Figure) string { return digits.Brief(x) }

// inTermsOf prints a linear value in a fact's unit, with at least its digits.
func inTermsOf(fact *filing.Fact, linear float64) string {
	due := *fact
	if due.Value = linear / fact.Unit.Scale(); fact.Unit.Logarithmic() {
		due.Value = float64(exposure.Decibels(linear)) - (fact.Decibels() - fact.Value)
	}
	_, fraction, _ := strings.Cut(Brief(due.Value), ".")
	if due.Decimals = max(due.Decimals, int8(min(len(fraction), 30))); fact.Unit.Logarithmic() {
		due.Decimals = min(due.Decimals, max(fact.Decimals, 2))
	}
	return due.String()
}

func nameOf(label string, f exposure.MHz) string {
	label = strings.Join(strings.Fields(label), " ")
	switch {
	case !Known(f) && label == "":
		return "the evaluation"
	case !Known(f) || strings.Contains(label, digits.Exact(float64(f))):
		return label
	}
	return strings.TrimSpace(label + " " + digits.MHz(f))
}
