package compare

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/report"
)

func sideFrom(t *testing.T, name, content string) Side {
	t.Helper()
	return sideOfUploads(t, batch.Upload{Name: name, Content: []byte(content)})
}

func sideOfUploads(t *testing.T, uploads ...batch.Upload) Side {
	t.Helper()
	var side Side
	_, err := batch.Run(t.Context(), batch.FromUploads(uploads), batch.Options{}, func(outcome batch.Outcome) error {
		side.Add(outcome)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return side
}

// digest has a line for each callout, finding and change.
func digest(pair Pair) []string {
	var lines []string
	view := viewOf(pair)
	if view.Question != "" {
		lines = append(lines, "question "+view.Question)
	}
	for _, callout := range view.Callouts {
		lines = append(lines, "check "+callout)
	}
	for _, list := range view.Lists {
		for _, cause := range list.Causes {
			lines = append(lines, strings.Join(strings.Fields(fmt.Sprint(list.Name, " ", cause.Rule, " ", cause.Place, " ", cause.Remark)), " "))
		}
	}
	return append(lines, view.Changes...)
}

const heading = "Mode,MHz,Tune-up (mW),Distance (mm),Result\n"

// √2.48 is 1.575. At 5 mm, 4 mW gives 1.3, 8 mW 2.5 and 10 mW 3.1; 10 mW at 10 mm gives 1.6.
const (
	gfsk       = "GFSK,2480,4,5,1.3\n"
	failing    = "8DPSK,2480,10,5,3.1\n"
	rootless   = "GFSK,2480,4,5,2.0\n" // 4 / 5 × 2.48
	measuredAt = "Mode,MHz,Conducted (mW),Distance (mm),Result\n"
)

func TestRevisions(t *testing.T) {
	for _, test := range []struct {
		name, before, after string
		want                []string
	}{
		{"a slip is corrected", heading + rootless, heading + gfsk, []string{"fixed sqrt-f/omitted E2"}},
		{"a slip is new", heading + gfsk, heading + rootless, []string{"added sqrt-f/omitted E2"}},
		{"rows move", heading + gfsk + failing, heading + failing + gfsk, []string{"remaining verdict/wrong E2"}},
		{"the format, units and labels differ", heading + gfsk + failing,
			"| Modulation | Frequency (GHz) | Tune-up (dBm) | Distance (cm) | Result |\n|--|--|--|--|--|\n| EDR 3M | 2.48 | 10 | 0.5 | 3.1 |\n| BR | 2.48 | 6.02 | 0.5 | 1.3 |\n",
			[]string{"remaining verdict/wrong E3"}},
		{"the power is lowered", heading + gfsk + failing, heading + "8DPSK,2480,8,5,2.5\n" + gfsk,
			[]string{"check 8DPSK 2480 MHz now passes because its power was lowered from 10 mW to 8 mW", "fixed verdict/wrong E3"}},
		{"the power is lowered by a hair", heading + "8DPSK,2480,9.51,5,3.1\n", heading + "8DPSK,2480,9.49,5,2.8\n",
			[]string{"check 8DPSK 2480 MHz now passes because its power was lowered from 9.51 mW to 9.49 mW", "fixed verdict/wrong E2"}},
		{"the distance grows under a reworded label", heading + gfsk + failing, heading + gfsk + "EDR (8DPSK),2480,10,10,1.6\n",
			[]string{"check EDR (8DPSK) 2480 MHz now passes because its distance grew from 5 mm to 10 mm", "fixed verdict/wrong E3"}},
		{"a row that passed changes", heading + gfsk + "BLE,2402,4,5,1.2\n", heading + "GFSK,2480,8,5,2.5\nBLE,2402,4,5,1.2\n", []string{"power 4 mW → 8 mW: GFSK 2480 MHz"}},
		{"a frequency is corrected", heading + gfsk + failing, heading + "GFSK,2402,4,5,1.2\n" + failing,
			[]string{"remaining verdict/wrong E3", "frequency 2480 MHz → 2402 MHz: GFSK 2402 MHz"}},
		{"the failing row is deleted", heading + gfsk + failing, heading + gfsk,
			[]string{"check 8DPSK 2480 MHz failed, and is no longer evaluated", "unverified verdict/wrong E3 its row was not found in the new version"}},
		{"another mode takes its channel", heading + "GFSK,2402,4,5,1.2\n" + failing, heading + "GFSK,2402,4,5,1.2\n" + gfsk,
			[]string{"check 8DPSK 2480 MHz failed, and is no longer evaluated", "unverified verdict/wrong E3 its row was not found in the new version",
				"newly evaluated: GFSK 2480 MHz"}},
		{"the reply cannot be read", heading + failing, "\"cut", []string{"unverified verdict/wrong E2 the new version could not be read"}},
		{"the first version cannot be read", "\"cut", heading + failing,
			[]string{"added verdict/wrong E2 the old version could not be read, and may have had it too"}},
		{"the frequency is taken out", heading + failing, "Mode,Tune-up (mW),Distance (mm),Result\n8DPSK,10,5,3.1\n",
			[]string{"added input/missing D2", "unverified verdict/wrong E2 its row cannot be recomputed in the new version", "frequency 2480 MHz → not stated: 8DPSK"}},
		{"a slip moves to another row", heading + rootless + "BLE,2402,4,5,1.2\n", heading + gfsk + "BLE,2402,4,5,1.9\n",
			[]string{"added sqrt-f/omitted E3", "fixed sqrt-f/omitted E2"}},
		{"a fault of the whole filing moves to another row", measuredAt + gfsk + "BLE,2480,8,5,2.5\n", measuredAt + gfsk + "BLE,2480,2,5,0.6\n",
			[]string{"remaining tune-up/missing E2", "power 8 mW → 2 mW: BLE 2480 MHz"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			pairs := Sides(sideFrom(t, "old.csv", test.before), sideFrom(t, "new.txt", test.after)).Pairs
			if diff := cmp.Diff(test.want, digest(pairs[0])); diff != "" || len(pairs) != 1 {
				t.Errorf("%d pairs (-want +got):\n%s", len(pairs), diff)
			}
		})
	}
}

func TestARowThatIsThereButUncheckedIsNotFixed(t *testing.T) {
	doubt := audit.Finding{Rule: &audit.Rule{ID: "input/doubt", ForReviewer: true}, Severity: audit.Warning}
	for _, test := range []struct {
		before, why string
		alter       func(*audit.Result)
	}{
		{rootless, "prints no result", func(r *audit.Result) { r.Rows[0].Reported = "" }},
		{rootless, "not sure", func(r *audit.Result) { r.Findings = []audit.Finding{doubt} }},
		{failing, "still fails", func(*audit.Result) {}},
	} {
		after := sideFrom(t, "a.csv", heading+test.before)
		after.outcomes[0].Result.Findings = nil
		test.alter(after.outcomes[0].Result)
		pair := Sides(sideFrom(t, "a.csv", heading+test.before), after).Pairs[0]
		if len(pair.Unverified) != 1 || !strings.Contains(pair.Unverified[0].Remark, test.why) {
			t.Errorf("want %q, got %q", test.why, digest(pair))
		}
	}
}

func TestADeletedSumIsNotFixed(t *testing.T) {
	// 100 mW at 20 cm is 0.0199 mW/cm², and 200 mW is 0.0398.
	const table = "Radio,MHz,Tune-up (mW),Gain (dBi),Distance (cm),S (mW/cm2),Limit (mW/cm2)\nBT,2480,100,0,20,0.0199,1\nWi-Fi,5180,200,0,20,0.0398,1\n\n"
	const sum = "Simultaneous transmission: 0.0199 + 0.0398 = %s < 1\n"
	before := sideFrom(t, "a.csv", table+fmt.Sprintf(sum, "0.0497"))
	corrected := Sides(before, sideFrom(t, "a.csv", table+fmt.Sprintf(sum, "0.0597"))).Pairs[0]
	deleted := Sides(before, sideFrom(t, "a.csv", table)).Pairs[0]
	if len(corrected.Fixed) != 1 || len(deleted.Fixed) != 0 || len(deleted.Unverified) != 1 {
		t.Errorf("corrected: %q\ndeleted: %q", digest(corrected), digest(deleted))
	}
}

func TestShufflingRowsChangesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 30 {
		rows := make([]string, 12)
		for i := range rows {
			rows[i] = fmt.Sprintf("%s,%d,%d,5,1.3\n", []string{"GFSK", "8DPSK"}[random.IntN(2)], 2402+39*random.IntN(3), 3+random.IntN(9))
		}
		before := sideFrom(t, "a.csv", heading+strings.Join(rows, ""))
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		pair := Sides(before, sideFrom(t, "a.csv", heading+strings.Join(rows, ""))).Pairs[0]
		if len(pair.Fixed)+len(pair.Added)+len(pair.Unverified)+len(pair.Changed) > 0 || len(pair.Remaining) == 0 {
			t.Fatalf("%s%q", strings.Join(rows, ""), digest(pair))
		}
	}
}

func TestPageKeepsTextAsText(t *testing.T) {
	var page strings.Builder
	comparison := Sides(sideFrom(t, "<i>.csv", heading+failing), sideFrom(t, "b.csv", heading+"<script>,2480,10,5,3.1\n"))
	if err := WriteHTML(&page, comparison, report.Options{}); err != nil {
		t.Fatal(err)
	}
	if text := page.String(); strings.Contains(text, "<i>") || strings.Contains(text, "<script>") || !strings.Contains(text, "&lt;i&gt;.csv") {
		t.Error(text)
	}
}
