package matrix_test

import (
	"testing"

	"sarcheck/internal/ingest/ingesttest"
)

func TestCases(t *testing.T) {
	for _, c := range ingesttest.Cases(t) {
		t.Run(c.Name, func(t *testing.T) {
			for _, misreading := range c.Misreadings(t) {
				t.Error(misreading)
			}
		})
	}
}
