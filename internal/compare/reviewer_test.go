package compare

import (
	"strings"
	"testing"
	"time"

	"sarcheck/internal/batch"
	"sarcheck/internal/grid"
	"sarcheck/internal/review"
)

// reviewedSide makes the edits to the first of the files.
func reviewedSide(t *testing.T, edits []review.Edit, uploads ...batch.Upload) Side {
	t.Helper()
	r := review.New()
	for _, edit := range edits {
		edit.Subject.SHA256 = review.Hash(uploads[0].Content)
		if err := r.Apply(edit, time.Time{}); err != nil {
			t.Fatal(err)
		}
	}
	side := Side{Options: batch.Options{Review: r}}
	_, err := batch.Run(t.Context(), batch.FromUploads(uploads), side.Options, func(outcome batch.Outcome) error {
		side.Add(outcome)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return side
}

func powerAt(cell string, mW float64) []review.Edit {
	return []review.Edit{{Op: review.Correct, Subject: review.Subject{Row: review.Place{Anchor: grid.Anchor{Cell: cell}}}, Input: "power_mw", Value: &mW}}
}

func typedIn(label string, mhz, mW float64) []review.Edit {
	return []review.Edit{{Op: review.AddRow, Row: &review.AddedRow{Label: label, Method: "d01-a", Inputs: map[string]float64{"frequency_mhz": mhz, "power_mw": mW, "distance_mm": 5}}}}
}

func TestTheReviewersOwnChangesFixNothing(t *testing.T) {
	const listed = "Mode,MHz,Tune-up (mW)\nGFSK,2402,4\nGFSK,2480,8\n\n" + heading + "GFSK,2402,4,5,1.2\n"
	for _, test := range []struct {
		name, before, after string
		ofBefore, ofAfter   []review.Edit
		want                string
	}{
		{"the reply is corrected", heading + failing, heading + failing, nil, powerAt("E2", 8), "unverified verdict/wrong E2 the new version's power is the reviewer's"},
		{"the reply leaves a correction out", heading + gfsk, heading + gfsk, powerAt("E2", 10), nil, "unverified verdict/wrong E2 the new version does not have the power"},
		{"the worst case is typed in", listed, listed, nil, typedIn("GFSK", 2480, 8), "without the reviewer's changes"},
		{"the reply takes a correction up", heading + gfsk, heading + "GFSK,2480,8,5,2.5\n", powerAt("E2", 8), nil, "fixed result/unexplained"},
		{"another row is corrected", heading + rootless + "BLE,2402,40,5,1.2\n", heading + gfsk + "BLE,2402,40,5,1.2\n", powerAt("E3", 4), powerAt("E3", 4), "fixed sqrt-f/omitted"},
	} {
		pair := Sides(reviewedSide(t, test.ofBefore, batch.Upload{Name: "a.csv", Content: []byte(test.before)}),
			reviewedSide(t, test.ofAfter, batch.Upload{Name: "a.csv", Content: []byte(test.after)})).Pairs[0]
		got := strings.Join(digest(pair), "\n")
		if !strings.Contains(got, test.want) || (len(pair.Fixed) > 0) != strings.HasPrefix(test.want, "fixed") {
			t.Errorf("%s:\n%s", test.name, got)
		}
	}
}

func TestTheReviewersOwnChangesFixNothingInAnApplication(t *testing.T) {
	evaluation := exposureReport("BLE,2480,4,5,1.3\n")
	for _, test := range []struct {
		other batch.Upload
		edits []review.Edit
	}{
		{bleReport("test.md", "8.80"), powerAt("E5", 8)},
		{testReport("lora.md", "LoRa", "903-927", "| LoRa | 915 | 3.00 | 30 | Pass |\n"), typedIn("LoRa", 915, 2)},
	} {
		pair := Sides(reviewedSide(t, nil, evaluation, test.other), reviewedSide(t, test.edits, evaluation, test.other)).Applications[0]
		if len(pair.Fixed) > 0 || len(pair.Unverified) != 1 || !strings.Contains(pair.Unverified[0].Remark, "reviewer") {
			t.Errorf("with %s, the lists are %+v", test.other.Name, pair.Lists)
		}
	}
}
