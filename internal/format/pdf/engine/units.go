package engine

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"sync"
)

// units gives the values of /UserUnit, a unit's length in points, that a file states in plain bytes.
// PDFium neither applies nor reports it, so a page takes the value that best makes it a sheet of paper.
type units func() []float32

// The lengths of a page's longer side, in points.
const (
	a4Length = 842
	// A page between these lengths is paper as it is.
	shortPaper, longPaper = 500, 1700
	// tinyPaper is too small to be printed on, so its unit must be stated where the file is compressed.
	tinyPaper = 200
)

func unitsOf(pdf []byte) units {
	return sync.OnceValue(func() (stated []float32) {
		const key, longestNumber, most = "/UserUnit", 24, 16
		for _, rest, found := bytes.Cut(pdf, []byte(key)); found && len(stated) < most; _, rest, found = bytes.Cut(rest, []byte(key)) {
			var unit float32
			fmt.Sscan(string(rest[:min(len(rest), longestNumber)]), &unit)
			if unit > 0 && !slices.Contains(stated, unit) {
				stated = append(stated, unit)
			}
		}
		return stated
	})
}

func (stated units) inPoints(v view) view {
	length := max(v.width, v.height)
	if length >= shortPaper && length <= longPaper || length <= 0 {
		return v
	}
	misfit := func(unit float32) float64 { return math.Abs(math.Log(float64(unit * length / a4Length))) }
	unit := float32(1)
	for _, other := range stated() {
		if misfit(other) < misfit(unit) {
			unit = other
		}
	}
	if unit == 1 && length < tinyPaper {
		unit = a4Length / length
	}
	return view{v.then(matrix{a: unit, d: unit}), v.width * unit, v.height * unit}
}
