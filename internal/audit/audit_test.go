package audit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/bind/match"
	"sarcheck/internal/ingest/ingesttest"
)

// A case in testdata lists every finding, and may list its rows:
//
//	=> warning rounding/power E2 3.1    severity, rule, cell and, if given, the figure due
//	=> row d01-a 3.1 3 fails            method, value, limit and outcome
//	=> premise E2 power_mw 4 stated     a row's cell, an input, its value and its basis
//	=> source E2 power_mw B2            the cell that the input is shown by
//	=> rests on verdict/wrong power_mw 4   a premise of a finding of that rule
//	=> reviewer verdict/wrong           a finding of that rule is not for the lab
//	=> withheld verdict/wrong           a doubt stands in for a charge under that rule
//	=> conclusion unsure
//	=> no premise E2 gain_dbi           nothing of the above starts so
//	=> says 5 mm is assumed             part of some finding's message
//	=> quiet rounding/power             the case is a look-alike for that rule
func TestCases(t *testing.T) {
	for _, c := range ingesttest.Cases(t) {
		t.Run(c.Name, func(t *testing.T) {
			result := audit.Audit(ingesttest.Read(t, c.CSV))
			if result.Error != "" {
				t.Fatal(result.Error)
			}
			var wantRows, wantFindings, gotRows, gotFindings []string
			for _, want := range c.Wants {
				if row, ok := strings.CutPrefix(want, "row "); ok {
					wantRows = append(wantRows, row)
				} else if kind, _, _ := strings.Cut(want, " "); slices.Contains([]string{"note", "warning", "error"}, kind) {
					wantFindings = append(wantFindings, want)
				} else if got := standingOf(result); !satisfies(got, want) {
					t.Errorf("want %s; got %s", want, strings.Join(got, "; "))
				}
			}
			for _, row := range result.Rows {
				outcome := map[audit.Outcome]string{audit.Passes: "passes", audit.Fails: "fails", audit.Undecided: "open"}[row.Outcome]
				gotRows = append(gotRows, strings.Join(strings.Fields(string(row.Method.ID)+" "+audit.Brief(row.Value)+" "+audit.Brief(row.Limit)+" "+outcome), " "))
			}
			for _, f := range result.Findings {
				got := strings.TrimSpace(f.Severity.String() + " " + string(f.Rule.ID) + " " + f.Place.Cell())
				if !slices.Contains(wantFindings, got) {
					got += " " + f.Expected
				}
				gotFindings = append(gotFindings, got)
				t.Log(got, ":", f.Message)
			}
			slices.Sort(wantFindings)
			slices.Sort(gotFindings)
			if diff := cmp.Diff(wantFindings, gotFindings); diff != "" {
				t.Errorf("findings (-want +got):\n%s", diff)
			}
			if diff := cmp.Diff(wantRows, gotRows); wantRows != nil && diff != "" {
				t.Errorf("rows (-want +got):\n%s", diff)
			}
		})
	}
}

func satisfies(standing []string, want string) bool {
	switch kind, rest, _ := strings.Cut(want, " "); kind {
	case "quiet":
		return true
	case "no":
		return !slices.ContainsFunc(standing, func(line string) bool { return strings.HasPrefix(line, rest) })
	case "says":
		return slices.ContainsFunc(standing, func(line string) bool { return strings.HasPrefix(line, "says ") && strings.Contains(line, rest) })
	}
	return slices.Contains(standing, want)
}

// standingOf lists a result's conclusion, premises and findings for the reviewer, as the cases write them.
func standingOf(result *audit.Result) []string {
	lines := []string{"conclusion " + string(result.Conclusion())}
	for _, row := range result.Rows {
		for _, p := range row.Premises() {
			lines = append(lines, fmt.Sprint("premise ", row.Place.Cell(), " ", p.Input.ID(), " ", audit.Brief(p.Value), " ", p.Basis),
				fmt.Sprint("source ", row.Place.Cell(), " ", p.Input.ID(), " ", p.Place.Cell()))
		}
	}
	for _, f := range result.Findings {
		lines = append(lines, f.For.String()+" "+string(f.Rule.ID), "says "+f.Message)
		for _, p := range result.PremisesOf(&f) {
			lines = append(lines, fmt.Sprint("rests on ", f.Rule.ID, " ", p.Input.ID(), " ", audit.Brief(p.Value)))
		}
		if f.Withheld != nil {
			lines = append(lines, "withheld "+string(f.Withheld.Rule.ID))
		}
	}
	return lines
}

func TestEveryRuleHasBothKindsOfCase(t *testing.T) {
	fires, quiet := map[string]bool{}, map[string]bool{}
	for _, c := range ingesttest.Cases(t) {
		for _, want := range c.Wants {
			switch words := strings.Fields(want); words[0] {
			case "quiet":
				for _, id := range words[1:] {
					quiet[id] = true
				}
			case "note", "warning", "error":
				fires[words[1]] = true
			}
		}
	}
	for _, rule := range audit.Rules() {
		if !rule.AcrossPapers && (!fires[string(rule.ID)] || !quiet[string(rule.ID)]) {
			t.Errorf("%s: has a case that fires: %t; has a quiet look-alike: %t", rule.ID, fires[string(rule.ID)], quiet[string(rule.ID)])
		}
	}
}

func TestRulesAreCompleteAndKeepToTheirSeverities(t *testing.T) {
	for _, rule := range audit.Rules() {
		if err := rule.Validate(); err != nil {
			t.Errorf("%s %v", rule.ID, err)
		}
	}
	for _, c := range ingesttest.Cases(t) {
		checkSeverities(t, audit.Audit(ingesttest.Read(t, c.CSV)))
	}
}

func checkSeverities(t *testing.T, result *audit.Result) {
	t.Helper()
	for _, f := range result.Findings {
		if !slices.Contains(f.Rule.Grading.Severities, f.Severity) {
			t.Errorf("%s may not be a %s: %s", f.Rule.ID, f.Severity, f.Message)
		}
	}
}

func TestAnEntryCanBeAuditedAlone(t *testing.T) {
	f := ingesttest.Read(t, "MHz,Tune-up (mW),Distance (mm),Result\n2402,4,5,1.2\n2480,10,5,3.1\n")
	if row, findings := audit.Entry(f, &f.Evaluations[0]); row.Value != 1.2 || len(findings) != 0 {
		t.Errorf("the first entry gives %v, with %d findings", row.Value, len(findings))
	}
	if row, findings := audit.Entry(f, &f.Evaluations[1]); row.Outcome != audit.Fails || len(findings) != 1 || findings[0].Rule.ID != "verdict/wrong" {
		t.Errorf("the second entry gives %s, with %v", row.Working(), findings)
	}
}

func TestABlankResultIsRecomputedAndNoted(t *testing.T) {
	f := ingesttest.Read(t, "MHz,Tune-up (mW),Distance (mm),Result\n2402,2,5,0.6\n2440,2,5,0.6\n2450,20,60,0.5\n")
	for i := 1; i < len(f.Evaluations); i++ {
		f.Evaluations[i].Facts = filing.Only(f.Evaluations[i].Facts, ^filing.Outcomes)
	}
	match.Methods(f)
	var got []string
	for _, finding := range audit.Audit(f).Findings {
		got = append(got, fmt.Sprint(finding.Severity, " ", finding.Rule.ID, " ", finding.Place.Cell(), " ", finding.Expected))
	}
	// Beyond 50 mm the row is under step b), which has no result to print.
	if diff := cmp.Diff([]string{"note input/missing D3 0.6", "note input/missing D4 20 mW"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestASumCitesItsOwnProcedure(t *testing.T) {
	const densities = "Radio,MHz,Tune-up EIRP (mW),Distance (cm),S (mW/cm2)\nWLAN,2437,1000,20,0.199\nZigbee,2440,500,20,0.099\nSum = 0.199 + 0.099 = 0.450 < 1\n"
	const sars = "SAR 1 (W/kg),SAR 2 (W/kg),Sum (W/kg)\n0.50,0.40,0.70\n"
	for csv, want := range map[string]string{
		"KDB 447498 D01\n" + densities: "KDB 447498 D01 v06 7.2",
		"KDB 447498 D04\n" + densities: "47 CFR 1.1307(b)(3)(ii)(B)",
		"RSS-102\n" + densities:        "RSS-102 Issue 6 8.2",
		"KDB 447498 D01\n" + sars:      "KDB 447498 D01 v06 4.3.2",
		"KDB 447498 D04\n" + sars:      "KDB 447498 D04 v01 Appendix E",
	} {
		findings := audit.Audit(ingesttest.Read(t, csv)).Findings
		if len(findings) != 1 || findings[0].Clause != want {
			t.Errorf("%s\ngives %v, want one finding under %s", csv, findings, want)
		}
	}
}

func TestFindingsShowBothWorkings(t *testing.T) {
	result := audit.Audit(ingesttest.Read(t, "Mode,MHz,Tune-up (dBm),Distance (mm),Result\n8DPSK,2402,8.8±1,5,2.96\n"))
	row := result.Rows[0]
	if got, want := row.Working(), "10 mW / 5 mm × √2.402 = 3.1 > 3.0"; got != want {
		t.Errorf("strict working is %q, want %q", got, want)
	}
	// 9.5 mW is where rounding goes to 10: 10·log(9.5/9.5499) = −0.023 dB.
	if got := audit.Brief(row.Headroom); got != "-0.02276" {
		t.Errorf("headroom is %s dB", got)
	}
	i := slices.IndexFunc(result.Findings, func(f audit.Finding) bool { return f.Rule.ID == "rounding/power" })
	if got, want := result.Findings[i].Working, "9.55 mW / 5 mm × 1.5498 = 2.96"; got != want {
		t.Errorf("the lab's working is %q, want %q", got, want)
	}
}

func TestStatusFollowsTheGravestFindingLeft(t *testing.T) {
	result := audit.Audit(ingesttest.Read(t, "MHz,Tune-up (mW),Distance (mm),Result\n2402,9.55,5,2.96\n"))
	for _, step := range []struct {
		ignore  string
		status  audit.Status
		ignored int
	}{{"sum", audit.Fail, 0}, {"verdict/wrong", audit.Review, 1}, {"rounding", audit.Pass, 3}} {
		if result.Ignore(audit.Select(step.ignore)); result.Status() != step.status || result.Ignored != step.ignored {
			t.Errorf("ignoring %s: %s with %d ignored, want %s with %d", step.ignore, result.Status(), result.Ignored, step.status, step.ignored)
		}
	}
}

func FuzzAudit(f *testing.F) {
	for _, c := range ingesttest.Cases(f) {
		f.Add(c.CSV)
	}
	f.Fuzz(func(t *testing.T, csv string) {
		read, err := ingesttest.TryRead(csv)
		if err != nil {
			return
		}
		result := audit.Audit(read)
		checkSeverities(t, result)
		if result.Status() == audit.Pass && len(result.Rows)+len(read.Sums) == 0 {
			t.Error("a filing with no evaluation passes")
		}
		for _, row := range result.Rows {
			if row.Outcome == audit.Undecided && result.Status() == audit.Pass {
				t.Errorf("a filing passes with %s undecided", row.Name())
			}
			if strings.Contains(row.Working(), "NaN") {
				t.Errorf("working %q", row.Working())
			}
		}
	})
}
