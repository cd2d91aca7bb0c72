// Package digits prints figures as workings and findings show them.
package digits

import (
	"math"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Fixed prints so many decimals.
func Fixed[Figure ~float64](x Figure, decimals int) string {
	return filing.Fixed(float64(x), decimals)
}

// Brief prints a figure to four significant digits, and all of its whole part,
// without trailing zeros. It is empty for an unknown figure.
func Brief[Figure ~float64](x Figure) string {
	switch {
	case !exposure.Known(x):
		return ""
	case x == 0:
		return "0"
	}
	return trimmed(float64(x), BriefDecimals(float64(x)))
}

// BriefDecimals is how many decimals Brief rounds a figure to.
func BriefDecimals(x float64) int {
	const significant = 4
	return max(significant-1-int(math.Floor(math.Log10(math.Abs(x)))), 0)
}

// Exact prints a figure with all the decimals that it can have come with.
func Exact(x float64) string { return trimmed(x, 9) }

func trimmed(x float64, decimals int) string {
	if decimals <= 0 {
		return Fixed(x, 0)
	}
	return strings.TrimSuffix(strings.TrimRight(Fixed(x, decimals), "0"), ".")
}

// MHz prints a frequency with its unit.
func MHz(f exposure.MHz) string { return Exact(float64(f)) + " MHz" }

// MW prints a power with its unit.
func MW[Figure ~float64](p Figure) string { return Brief(p) + " mW" }

// MM prints a distance with its unit.
func MM[Figure ~float64](d Figure) string { return Brief(d) + " mm" }

// Root prints the term √f, as in "√2.402".
func Root(f exposure.MHz) string { return "√" + Exact(f.GHz()) }
