package review

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// longestText is the limit on a reason or a comment, in bytes.
const longestText = 32_000

// each checks the entries of a list, and names the first bad one by its number.
func each[Entry any](noun string, list []Entry, check func(Entry) error) error {
	for i, entry := range list {
		if err := check(entry); err != nil {
			return fmt.Errorf("%s %d: %w", noun, i+1, err)
		}
	}
	return nil
}

// distinct returns a check that fails on the second entry with a subject.
func distinct[Entry any, Key comparable](subject string, keyOf func(Entry) Key) func(Entry) error {
	seen := map[Key]bool{}
	return func(entry Entry) error {
		if seen[keyOf(entry)] {
			return errors.New("an earlier one has the same " + subject)
		}
		seen[keyOf(entry)] = true
		return nil
	}
}

func (r *Review) check() error {
	if err := each("file", r.Files, (*File).check); err != nil {
		return err
	}
	return cmp.Or(
		each("file", r.Files, distinct("sha256", func(f *File) string { return f.SHA256 })),
		each("round", r.Rounds, r.checkRound),
		each("round", r.Rounds, distinct("number", func(round Round) int { return round.Number })))
}

func checkHash(text string) error {
	if len(text) != len(Hash(nil)) || strings.Trim(text, "0123456789abcdef") != "" {
		return fmt.Errorf("sha256 must be the 64 hexadecimal digits of the file's hash, not %.80q", text)
	}
	return nil
}

func (f *File) check() error {
	if f == nil {
		return errors.New("it is null")
	}
	type premise struct {
		row   Place
		input string
	}
	return cmp.Or(checkHash(f.SHA256), f.checkKind(),
		each("correction", f.Corrections, Correction.check),
		each("correction", f.Corrections, distinct("row and input", func(c Correction) premise { return premise{c.Row, c.Input} })),
		each("struck row", f.Struck, func(s Strike) error { return checkRow(s.Row) }),
		each("added row", f.Added, AddedRow.check),
		each("added row", f.Added, distinct("number", func(row AddedRow) int { return row.Number })),
		each("dismissal", f.Dismissals, checkDismissal),
		each("adoption", f.Adoptions, func(r Ruling) error { return r.FindingID.check() }),
		each("comment", f.Comments, Choice.check),
		each("comment", f.Comments, distinct("topic", func(c Choice) Topic { return c.Topic })))
}

func (f *File) checkKind() error {
	if f.Kind == nil {
		return nil
	}
	if _, known := parseKind(f.Kind.Value); !known {
		return fmt.Errorf("%q is no kind of paper; the kinds are %v", f.Kind.Value, Kinds)
	}
	return nil
}

func checkRow(row Place) error {
	if row == (Place{}) {
		return errors.New(`it names no row; give the place of the lab's result, as in "row": {"cell": "E2"}`)
	}
	return row.check()
}

func (p Place) check() error {
	if p.Added < 0 || p.Added > mostAdded || p.Rank >= addedRanks {
		return errors.New("no row has such a number or rank")
	}
	return nil
}

func (c Correction) check() error {
	if c.Value == nil {
		return errors.New("it has no value")
	}
	return cmp.Or(checkRow(c.Row), checkValue(c.Input, *c.Value))
}

// ranges are the values that an input may be given, ends included. They keep out slips of the hand, and not odd devices.
var ranges = [filing.InputCount]struct{ least, most float64 }{
	filing.PowerInput: {1e-15, 1e10}, filing.FrequencyInput: {1e-3, 3e6}, filing.DistanceInput: {0, 1e8},
	filing.GainInput: {-100, 100}, filing.DutyInput: {1e-9, 100}, filing.LossInput: {0, 100},
}

func checkValue(id string, value float64) error {
	input, known := filing.ParseInput(id)
	if !known {
		var ids []string
		for input := range filing.InputCount {
			ids = append(ids, input.ID())
		}
		return fmt.Errorf("%q is no input; the inputs are %s", id, strings.Join(ids, ", "))
	}
	if r := ranges[input]; !(value >= r.least && value <= r.most) {
		return fmt.Errorf("the %s cannot be %g %s", input, value, input.Unit())
	}
	return nil
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// Methods are those that an added row may have: the ones that are worked from a power.
func Methods() []*method.Method {
	return slices.DeleteFunc(slices.Clone(method.All()), func(m *method.Method) bool { return !m.Operands.Has(filing.Used) })
}

func (row AddedRow) check() error {
	m := method.ByID(row.Method)
	switch {
	case !slices.Contains(Methods(), m):
		return fmt.Errorf("%q is no method that is worked from a power, such as d01-a or mpe", row.Method)
	case row.Number < 1 || row.Number > mostAdded:
		return fmt.Errorf("its number must be from 1 to %d", mostAdded)
	case row.Page < 0:
		return errors.New("pages are counted from 1")
	case !slices.Contains([]exposure.Issue{exposure.EitherIssue, exposure.Issue5, exposure.Issue6}, exposure.Issue(row.Issue)):
		return errors.New("only Issues 5 and 6 of RSS-102 are audited")
	}
	for _, id := range slices.Sorted(maps.Keys(row.Inputs)) {
		if err := checkValue(id, row.Inputs[id]); err != nil {
			return err
		}
	}
	// What the reviewer leaves out must not be charged to the lab as missing.
	for input := range filing.InputCount {
		if _, given := row.Inputs[input.ID()]; !given && m.Operands&input.Roles() != 0 {
			return fmt.Errorf("method %s needs the %s (%s)", m.ID, input, input.ID())
		}
	}
	return nil
}

func (id FindingID) check() error {
	if rules := audit.Select(string(id.Rule)); len(rules) == 0 || rules[0].ID != id.Rule {
		return fmt.Errorf("%q is no rule; `sarcheck explain` lists them", id.Rule)
	}
	return id.At.check()
}

func checkDismissal(r Ruling) error {
	if strings.TrimSpace(r.Reason) == "" {
		return errors.New("it needs a reason")
	}
	return r.FindingID.check()
}

func (c Choice) check() error {
	switch {
	case c.Topic == "":
		return errors.New("it has no topic")
	case c.Topic.IsOwn() && strings.TrimSpace(c.Text) == "":
		return errEmptyComment
	}
	return nil
}
