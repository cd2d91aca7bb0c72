package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// checkCellularBand holds a frequency, or both ends of a stated range, to the cellular band that the label names.
func (e *evaluation) checkCellularBand() {
	named := e.entry.Cellular
	if named == 0 {
		return
	}
	for _, role := range [...]filing.Role{filing.Frequency, filing.BandLow, filing.BandHigh} {
		fact := e.first[role]
		if fact == nil || mayBeIn(fact, named) {
			continue
		}
		band := named.List()[0]
		expected := digits.Exact(float64(band.Uplink.Low)) + "–" + digits.MHz(band.Uplink.High)
		message := fmt.Sprintf("%s is not in cellular band %d, whose uplink is %s", digits.MHz(fact.MHz()), band.Number, expected)
		if holding := exposure.AllCellularBands.Holding(fact.MHz()).List(); len(holding) > 0 {
			message += fmt.Sprintf("; it is in band %d", holding[0].Number)
		}
		e.flag(channelOffPlan, Warning, fact, expected, message)
		return
	}
}

// mayBeIn allows for a frequency in GHz that is printed to few digits, as 1.7 is.
func mayBeIn(frequency *filing.Fact, bands exposure.CellularBands) bool {
	low, high := frequency.Span()
	return bands.Holding(frequency.MHz()) != 0 || slices.ContainsFunc(bands.List(), func(b *exposure.CellularBand) bool {
		return low <= float64(b.Uplink.High) && high > float64(b.Uplink.Low)
	})
}
