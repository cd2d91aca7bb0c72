package table_test

import (
	"testing"

	"sarcheck/internal/ingest/ingesttest"
)

func TestCases(t *testing.T) { ingesttest.RunCases(t) }
