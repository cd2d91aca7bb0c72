package audit_test

import (
	"fmt"
	"io"
	"math"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/ingest/bind/match"
	"sarcheck/internal/ingest/ingesttest"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

// longTable has step a) rows, of which a fifth are left unrounded.
func longTable(rows int) string {
	var csv strings.Builder
	csv.WriteString("Mode,Channel,MHz,Measured (dBm),Tune-up (dBm),Tune-up max (dBm),Tune-up max (mW),Distance (mm),Result,Limit\n")
	for i := range rows {
		channel, nominal := i%3*39, i%11-3
		power, root := math.Pow(10, float64(nominal+1)/10), math.Sqrt(2.402+float64(channel)/1000)
		result := fmt.Sprintf("%.1f", math.Round(power)/5*root)
		if i%5 == 0 {
			result = fmt.Sprintf("%.3f", power/5*root)
		}
		fmt.Fprintf(&csv, "BT GFSK,%d,%d,%d.25,%d±1,%d,%.2f,5,%s,3.0\n", channel, 2402+channel, nominal, nominal, nominal+1, power, result)
	}
	return csv.String()
}

// BenchmarkBytesToReport is the source of cmd/sarcheck/default.pgo.
func BenchmarkBytesToReport(b *testing.B) {
	table := longTable(300000)
	for b.Loop() {
		if err := report.NewCSV(io.Discard, report.Options{}).Add(reporttest.Audit(b, "long.csv", table)); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkLongTable(b *testing.B) {
	f := ingesttest.Read(b, longTable(100000))
	b.Run("match", func(b *testing.B) {
		for b.Loop() {
			match.Methods(f)
		}
	})
	b.Run("audit", func(b *testing.B) {
		for b.Loop() {
			audit.Audit(f)
		}
	})
}
