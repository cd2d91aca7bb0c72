package audit_test

import (
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/ingesttest"
)

func TestAChannelFindingAboutAListedPowerRestsOnItsFrequency(t *testing.T) {
	const evaluation = "\nMode,MHz,Tune-up (mW),Distance (mm),Result\n802.11b,2462,4,5,1.3\n"
	for listed, want := range map[string]float64{"802.11b,2413,1": 2413, "LTE Band 13,707.5,1": 707.5} {
		result := audit.Audit(ingesttest.Read(t, "Mode,MHz,Tune-up (mW)\n"+listed+"\n"+evaluation))
		var premises []filing.Premise
		for _, f := range result.Findings {
			if f.Rule.ID == "channel/off-plan" {
				premises = append(premises, f.Premises...)
			}
		}
		if len(premises) == 0 || premises[0].Input != filing.FrequencyInput || premises[0].Value != want || premises[0].Place.Cell() != "B2" {
			t.Errorf("%s rests on %v, want the %v MHz of B2", listed, premises, want)
		}
	}
}
