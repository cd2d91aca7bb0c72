package prose

import (
	"math"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

// readFigure records a lone quantity, unless it is only a number of the rule being recited.
func (r *reading) readFigure(i int) {
	it := &r.items[i]
	if it.Form == quantity.Range && r.around(it).In(vocab.Changed) {
		return // "changed from 12 dBm to 9 dBm" is history
	}
	unit := it.Unit
	if unit == filing.NoUnit && !(it.chained && it.lead.Words() == 0) && !recitesStepA(it.lead) {
		unit = it.leadUnit()
	}
	label := r.labelOf(i, unit.Dimension())
	meaning := vocab.Classify(label, unit)
	if it.Form == quantity.Tolerance && meaning.Role != filing.IncludedTolerance {
		meaning.Role = filing.Tolerance
		if unit.Dimension() != filing.OfRatio && unit != filing.DBm && !label.Any(vocab.TuneUp) || label.Any(vocab.Aside|vocab.Gain|vocab.Frequency) {
			return
		}
	} else {
		meaning = r.refine(i, meaning, label)
	}
	if meaning.Role == filing.Tolerance && r.around(it).In(vocab.Already) {
		meaning.Role = filing.IncludedTolerance
	} else if meaning.Role == filing.IncludedTolerance && r.around(it).Concepts&(vocab.Nominal|vocab.Max) == vocab.Nominal {
		meaning.Role = filing.Tolerance // "target powers, with a tolerance of ±1 dB"
	}
	if it.meaning = meaning; meaning.Role == filing.NoRole || meaning.Role == filing.Ignored {
		return
	}
	first := len(r.current.Facts)
	r.current.Facts = r.figures.Append(r.current.Facts, it.Quantity, meaning)
	for j := first; j < len(r.current.Facts); j++ {
		if r.isWorked(i) {
			r.current.Facts[j].Marks |= filing.Worked
		}
		if label.Any(vocab.Peak) && filing.Powers.Has(meaning.Role) {
			r.current.Facts[j].Marks |= filing.AtPeak
		}
		if it.namesBand(unit, label) || meaning.Role == filing.Measured && !label.Any(vocab.PowerWords|vocab.Field) && unit != filing.DBuVPerM {
			r.current.Facts[j].Marks |= filing.Unlabelled
		}
	}
}

// namesBand tells the "2.4 GHz" or "900 MHz" that names a band from a channel's frequency.
func (it *item) namesBand(unit filing.Unit, label vocab.Concept) bool {
	isRound := unit == filing.GHz && it.Decimals <= 1 ||
		unit == filing.MHz && it.Form == quantity.Single && (math.Mod(it.Value, 100) == 0 || math.Mod(it.Value, 10) == 0 && it.trailing == vocab.Mode)
	return isRound && (!label.Any(vocab.Frequency) || label.Any(vocab.Mode))
}

// isWorked reports whether the i-th item ends a chain with arithmetic in it.
func (r *reading) isWorked(i int) bool {
	for ; r.items[i].chained; i-- {
		if r.items[i-1].node != nil {
			return true
		}
	}
	return false
}

// refine corrects what the label's words say by what stands around the figure.
func (r *reading) refine(i int, meaning filing.Meaning, label vocab.Concept) filing.Meaning {
	it := &r.items[i]
	switch meaning.Unit.Dimension() {
	case filing.Pure:
		return r.refineBare(i, meaning, label)
	case filing.OfFrequency:
		if r.recitesFrequency(it) {
			meaning.Role = filing.NoRole
		}
	case filing.OfLength:
		meaning.Role = r.lengthRole(i, meaning.Role, label)
	case filing.OfPower:
		return r.refinePower(i, meaning, label)
	case filing.OfDensity, filing.OfSAR:
		limit := map[filing.Dimension]filing.Role{filing.OfDensity: filing.DensityLimit, filing.OfSAR: filing.SARLimit}
		// No calculation comes out at exactly the limit.
		if it.Bound != 0 || meaning.Role == filing.Density && (!r.isWorked(i) && isFlatLimit(it.Value*meaning.Unit.Scale()) || recitesDensityLimit(it.lead)) {
			meaning.Role = limit[meaning.Unit.Dimension()]
		}
	case filing.OfShare:
		if it.Bound != 0 {
			meaning.Role = filing.NoRole
		}
	}
	return meaning
}

func isFlatLimit(density float64) bool { return density == 1 || density == 5 }
