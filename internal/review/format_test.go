package review

import (
	"archive/zip"
	"bytes"
	"errors"
	"math"
	"strings"
	"testing"
	"time"
)

var someHash = Hash([]byte("a filing"))

func withEntries(entries string) string {
	return `{"review": 1, "files": [{"sha256": "` + someHash + `", ` + entries + `}]}`
}

func TestBadReviewIsRefusedWithItsCause(t *testing.T) {
	const row = `"number": 1, "method": "mpe", "inputs": {"power_mw": 1, "frequency_mhz": 900, "distance_mm": 200`
	for text, want := range map[string]string{
		``:                                          "neither a review",
		`{"schema": 1, "files": []}`:                "neither a review",
		"{\"review\": 1,\n\"files\": [}":            "line 2 is not JSON",
		`{"review": 1} {}`:                          "not JSON",
		`{"review": "1"}`:                           `"review" cannot be this string`,
		`{"review": 2, "new": true}`:                "version 2: a later sarcheck",
		`{"review": 1, "files": [null]}`:            "file 1: it is null",
		`{"review": 1, "files": [{"sha256": "a"}]}`: "file 1: sha256 must be",
		`{"review": 1, "last_round": 2, "rounds": [{"number": 1}, {"number": 2, "against": 5}]}`: "round 2: it is against no earlier round",
		withEntries(`"dismisals": []`):                                                                 `unknown field "dismisals"`,
		withEntries(`"name": ""}, {"sha256": "` + someHash + `"`):                                      "file 2: an earlier one has the same sha256",
		withEntries(`"corrections": [{"row": {"cell": "E2"}, "input": "power", "value": 1}]`):          `correction 1: "power" is no input; the inputs are power_mw,`,
		withEntries(`"corrections": [{"row": {"cell": "E2"}, "input": "gain_dbi"}]`):                   "correction 1: it has no value",
		withEntries(`"corrections": [{"row": {"cell": "E2"}, "input": "power_mw", "value": -3}]`):      "the power cannot be -3 mW",
		withEntries(`"corrections": [{"row": {"cell": "E2"}, "input": "power_mw", "value": "20"}]`):    `"value" cannot be this string`,
		withEntries(`"corrections": [{"row": {"cell": "E2"}, "input": "duty_percent", "value": 101}]`): "cannot be 101",
		withEntries(`"struck": [{"row": {"line": 4}}]`):                                                `unknown field "line"`,
		withEntries(`"struck": [{}]`):                                                                  "struck row 1: it names no row",
		withEntries(`"dismissals": [{"rule": "rounding", "reason": "x"}]`):                             `"rounding" is no rule`,
		withEntries(`"dismissals": [{"rule": "rounding/result", "reason": " "}]`):                      "dismissal 1: it needs a reason",
		withEntries(`"kind": {"value": "photo"}`):                                                      `"photo" is no kind of paper`,
		withEntries(`"added": [{` + row + `}}]`):                                                       "method mpe needs the antenna gain",
		withEntries(`"added": [{"number": 1, "method": "d02"}]`):                                       `"d02" is no method`,
		withEntries(`"comments": [{"topic": "own/1"}]`):                                                "cannot be empty",
	} {
		if _, err := Read([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", text, err, want)
		}
	}
}

func TestReviewFromWindowsIsRead(t *testing.T) {
	text := []byte("\ufeff" + strings.Replace(withEntries(`"struck": [{"row": {"cell": "E2"}}]`), someHash, strings.ToUpper(someHash), 1) + "\r\n")
	if r, err := Read(text); err != nil || !r.Has(someHash) || !IsOwn(text) {
		t.Errorf("the review is %+v, %v", r, err)
	}
	if IsOwn([]byte(`{"reviewed": 1}`)) || IsOwn([]byte("PK\x03\x04")) {
		t.Error("another file is taken for a review")
	}
}

func TestRefusedEditChangesNothing(t *testing.T) {
	r, _ := Parse([]byte(withEntries(`"corrections": [{"row": {"cell": "E2"}, "input": "power_mw", "value": 1}]`)))
	before, _ := r.JSON()
	row := Subject{SHA256: someHash, Row: r.Files[0].Corrections[0].Row, Topic: "rounding"}
	for _, edit := range []Edit{
		{Op: "paint", Subject: row}, {Op: Correct, Subject: row, Input: "power_mw", Value: new(math.NaN())}, {Op: Confirm, Subject: row},
		{Op: StrikeRow}, {Op: AddRow, Subject: row}, {Op: Dismiss, Subject: row, Text: "why"}, {Op: SetKind, Subject: row},
		{Op: Reword, Subject: row, Text: " \n"}, {Op: Write, Subject: row, Text: strings.Repeat("x", longestText+1)},
	} {
		err := r.Apply(edit, time.Now())
		if after, _ := r.JSON(); !errors.Is(err, ErrBadEdit) || !bytes.Equal(before, after) {
			t.Errorf("%s gives %v, and the review %s", edit.Op, err, after)
		}
	}
}

// packed is an archive of names and contents. A content of "huge" declares a size past the limit.
func packed(members ...string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for i := 0; i < len(members); i += 2 {
		if members[i+1] == "huge" {
			archive.CreateRaw(&zip.FileHeader{Name: members[i], UncompressedSize64: MaxCaseSize + 1})
			continue
		}
		member, _ := archive.Create(members[i])
		member.Write([]byte(members[i+1]))
	}
	archive.Close()
	return out.Bytes()
}

func TestBadCaseIsRefusedWithItsCause(t *testing.T) {
	const first = "sarcheck-case-1.json"
	text := `{"review": 1, "last_round": 1, "rounds": [{"number": 1, "files": [{"name": "a.csv", "sha256": "` + someHash + `"}]}]}`
	sound := packed(first, text, "files/"+someHash, "a filing")
	if c, err := ReadCase(sound); err != nil || string(c.Contents[someHash]) != "a filing" || !IsOwn(sound) {
		t.Fatalf("the sound case gives %v", err)
	}
	for want, content := range map[string][]byte{
		"no exported case": packed("a.csv", "a filing"),
		"cut short":        sound[:len(sound)/2],
		"a later sarcheck": packed("sarcheck-case-2.json", "another format"),
		"no version":       packed("sarcheck-case-x", text),
		"it has no files":  packed(first, `{"review": 1}`),
		"is missing":       packed(first, text),
		"was changed":      packed(first, text, "files/"+someHash, "another filing"),
		"limit of 512 MB":  packed(first, text, "files/"+someHash, "huge"),
	} {
		if _, err := ReadCase(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %s", err, want)
		}
	}
}
