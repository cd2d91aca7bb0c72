package audit

import (
	"math"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// fixed prints so many decimals.
func fixed[Figure ~float64](x Figure, decimals int) string {
	return filing.Fixed(float64(x), decimals)
}

// Brief prints a figure to four significant digits, and all of its whole part,
// without trailing zeros. It is empty for Unknown.
func Brief[Figure ~float64](x Figure) string {
	switch {
	case !Known(x):
		return ""
	case x == 0:
		return "0"
	}
	return trimmed(float64(x), briefDecimals(float64(x)))
}

func briefDecimals(x float64) int {
	const significant = 4
	return max(significant-1-int(math.Floor(math.Log10(math.Abs(x)))), 0)
}

// exact prints a figure with all the decimals that it can have come with.
func exact(x float64) string { return trimmed(x, 9) }

func trimmed(x float64, decimals int) string {
	if decimals <= 0 {
		return fixed(x, 0)
	}
	return strings.TrimSuffix(strings.TrimRight(fixed(x, decimals), "0"), ".")
}

func megahertz(f exposure.MHz) string { return exact(float64(f)) + " MHz" }

func milliwatts[Figure ~float64](p Figure) string { return Brief(p) + " mW" }

func millimetres[Figure ~float64](d Figure) string { return Brief(d) + " mm" }

func rootOf(f exposure.MHz) string { return "√" + exact(f.GHz()) }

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
	case !Known(f) || strings.Contains(label, exact(float64(f))):
		return label
	}
	return strings.TrimSpace(label + " " + megahertz(f))
}

// near reports whether two figures differ by at most a share of the second.
func near(a, b, share float64) bool { return math.Abs(a-b) <= share*math.Abs(b) }

// showsAbout is Fact.Shows with room for a constant that the lab rounded.
func showsAbout(fact *filing.Fact, linear, share float64) bool {
	if near(fact.Linear(), linear, share) {
		return true
	}
	low, high := fact.Span()
	return exposure.Within(low, linear*(1+share)) && linear*(1-share) < high
}
