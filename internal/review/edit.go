package review

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Edit is one small change. It names only what it changes, so that edits from two tabs can be applied in either order.
type Edit struct {
	Op Op `json:"op"`
	// Undo takes back what the same op did to the same subject.
	Undo    bool    `json:"undo,omitempty"`
	Subject Subject `json:"subject,omitzero"`
	// Input is the id of the premise to correct, if the subject is only a row.
	Input string   `json:"input,omitempty"`
	Value *float64 `json:"value,omitempty"`
	// Text is the reason, the wording or the setting.
	Text  string    `json:"text,omitempty"`
	Row   *AddedRow `json:"row,omitempty"`
	Order []Subject `json:"order,omitempty"`
	// Replaces, if set, is the wording or heading that the writer began from. Other words that were saved since are not replaced.
	Replaces *string `json:"replaces,omitempty"`
}

// Op is a kind of edit.
type Op string

// The ops, each with its subject and what else it takes.
const (
	Correct        Op = "correct"     // a premise, or a row and Input; Value, and Text for a reason
	Confirm        Op = "confirm"     // a premise
	StrikeRow      Op = "strike"      // a row; Text for a reason
	AddRow         Op = "add"         // a file; Row. Undo takes the added row as its subject
	Dismiss        Op = "dismiss"     // a finding; Text, the reason
	Adopt          Op = "adopt"       // a doubt
	SetKind        Op = "kind"        // a file; Text
	SetApplication Op = "application" // a file; Text, the FCC ID, or empty for none
	Omit           Op = "omit"        // a comment
	Reword         Op = "reword"      // a comment; Text. Undoing it removes an own comment
	Write          Op = "write"       // a letter; Text, an own comment
	SetOrder       Op = "order"       // a letter; Order, its comments
	SetHeading     Op = "heading"     // a letter; Text
	SetReviewer    Op = "reviewer"    // Text
	SetTitle       Op = "title"       // Text
)

// ErrBadEdit is wrapped by the error for an edit that is refused.
var ErrBadEdit = errors.New("the change was not made")

// Apply makes an edit, or refuses it and changes nothing.
func (r *Review) Apply(e Edit, now time.Time) error {
	if err := r.apply(e, Stamp{By: r.Reviewer, Date: now.UTC().Truncate(time.Second)}); err != nil {
		return fmt.Errorf("%w: %w", ErrBadEdit, err)
	}
	return nil
}

func (r *Review) apply(e Edit, stamp Stamp) error {
	if e.Text = strings.TrimSpace(e.Text); len(e.Text) > longestText {
		return fmt.Errorf("the text is longer than the limit of %d bytes", longestText)
	}
	switch e.Op {
	case SetReviewer:
		r.Reviewer = e.Text
		return nil
	case SetTitle:
		r.Title = e.Text
		return nil
	}
	change, known := changes[e.Op]
	if !known {
		return fmt.Errorf("%q is no kind of edit", e.Op)
	}
	old := r.File(e.Subject.SHA256)
	if err := old.refuseOverwriting(e); err != nil {
		return err
	}
	file := *old
	if file.Name == "" {
		file.Name = e.Subject.Name
	}
	if err := change(&file, e, stamp); err != nil {
		return err
	}
	if err := file.check(); err != nil {
		return err
	}
	r.Files = put(r.Files, &file, false, func(f *File) bool { return f == old })
	return nil
}

// changes do not write into the file's lists, which it shares with the review until it has been checked.
var changes = map[Op]func(*File, Edit, Stamp) error{
	Correct: (*File).setPremise, Confirm: (*File).setPremise, StrikeRow: (*File).strike, AddRow: (*File).addRow,
	Dismiss: (*File).rule, Adopt: (*File).rule,
	Omit: (*File).choose, Reword: (*File).choose, Write: (*File).write, SetOrder: (*File).setOrder,
	SetKind: (*File).set, SetApplication: (*File).set, SetHeading: (*File).set,
}

// put returns a copy of a list in which an entry replaces the one with its subject, or comes last. With remove, neither is in it.
func put[Entry any](list []Entry, entry Entry, remove bool, sameSubject func(Entry) bool) []Entry {
	list = slices.Clone(list)
	switch at := slices.IndexFunc(list, sameSubject); {
	case remove:
		return slices.DeleteFunc(list, sameSubject)
	case at >= 0:
		list[at] = entry
		return list
	}
	return append(list, entry)
}

func (f *File) setPremise(e Edit, stamp Stamp) error {
	s := e.Subject
	c := Correction{Row: s.Row, Input: s.Input, Value: e.Value, Was: s.Value, Reason: e.Text, About: s.About, Stamp: stamp}
	if c.Input == "" {
		c.Input = e.Input
	}
	same := func(other Correction) bool { return other.Row == c.Row && other.Input == c.Input }
	earlier := slices.IndexFunc(f.Corrections, same)
	switch {
	case e.Op == Confirm && !e.Undo && earlier >= 0:
		// A tab that has not seen the correction must not undo it.
		return nil
	case e.Op == Confirm:
		c.Value, c.Was, c.Confirms = s.Value, nil, true
	case earlier >= 0 && !f.Corrections[earlier].Confirms:
		c.Was = f.Corrections[earlier].Was
	}
	f.Corrections = put(f.Corrections, c, e.Undo, same)
	return nil
}

func (f *File) strike(e Edit, stamp Stamp) error {
	strike := Strike{Row: e.Subject.Row, Reason: e.Text, About: e.Subject.About, Stamp: stamp}
	f.Struck = put(f.Struck, strike, e.Undo, func(other Strike) bool { return other.Row == strike.Row })
	return nil
}

func (f *File) addRow(e Edit, stamp Stamp) error {
	if e.Undo {
		f.Added = put(f.Added, AddedRow{}, true, func(row AddedRow) bool { return row.Number == e.Subject.Row.Added })
		return nil
	}
	if e.Row == nil {
		return errors.New("no row is given")
	}
	row := *e.Row
	row.Number, row.Stamp = f.nextNumber(), stamp
	f.Added = append(slices.Clip(f.Added), row)
	return nil
}

func (f *File) nextNumber() int {
	for _, row := range f.Added {
		f.Numbered = max(f.Numbered, row.Number)
	}
	for _, choice := range f.Comments {
		f.Numbered = max(f.Numbered, choice.Topic.ownNumber())
	}
	f.Numbered++
	return f.Numbered
}

// rule lets a dismissal and an adoption of one finding replace each other.
func (f *File) rule(e Edit, stamp Stamp) error {
	ruling := Ruling{FindingID: e.Subject.Finding, Reason: e.Text, Stamp: stamp}
	same := func(other Ruling) bool { return other.isSame(ruling.FindingID) }
	chosen, opposite := &f.Dismissals, &f.Adoptions
	if e.Op == Adopt {
		chosen, opposite = opposite, chosen
	}
	if *chosen = put(*chosen, ruling, e.Undo, same); !e.Undo {
		*opposite = put(*opposite, ruling, true, same)
	}
	return nil
}

func (f *File) set(e Edit, stamp Stamp) error {
	setting := &Setting{Value: e.Text, Stamp: stamp}
	if e.Undo || e.Op == SetHeading && e.Text == "" {
		setting = nil
	}
	*map[Op]**Setting{SetKind: &f.Kind, SetApplication: &f.Application, SetHeading: &f.Heading}[e.Op] = setting
	return nil
}

var errEmptyComment = errors.New("a comment cannot be empty; leave it out instead")

func (f *File) choose(e Edit, stamp Stamp) error {
	choice := f.Choice(e.Subject.Topic)
	switch {
	case e.Op == Omit:
		choice.Omitted = !e.Undo
	case e.Undo:
		choice.Text = ""
	case e.Text == "":
		return errEmptyComment
	default:
		choice.Text = e.Text
	}
	// Ticking a reworded comment does not bring its words up to date.
	if e.Op == Reword || choice.Text == "" {
		choice.Figures, choice.Stamp = e.Subject.Figures, stamp
	}
	saysNothing := choice.Text == "" && (!choice.Omitted || choice.Topic.IsOwn())
	f.Comments = put(f.Comments, choice, saysNothing, func(other Choice) bool { return other.Topic == choice.Topic })
	return nil
}

func (f *File) write(e Edit, stamp Stamp) error {
	if e.Text == "" {
		return errEmptyComment
	}
	f.Comments = append(slices.Clip(f.Comments), Choice{Topic: Topic(ownPrefix + strconv.Itoa(f.nextNumber())), Text: e.Text, Stamp: stamp})
	return nil
}

func (f *File) setOrder(e Edit, _ Stamp) error {
	if f.Order = nil; !e.Undo {
		for _, comment := range e.Order {
			f.Order = append(f.Order, CommentID{comment.SHA256, comment.Topic})
		}
	}
	return nil
}

// Choice returns what the reviewer did with the comment on a topic, which may be nothing.
func (f *File) Choice(topic Topic) Choice {
	if i := slices.IndexFunc(f.Comments, func(c Choice) bool { return c.Topic == topic }); i >= 0 {
		return f.Comments[i]
	}
	return Choice{Topic: topic}
}

const ownPrefix = "own/"

// IsOwn reports whether the topic is that of a comment which the reviewer wrote.
func (t Topic) IsOwn() bool { return strings.HasPrefix(string(t), ownPrefix) }

func (t Topic) ownNumber() int {
	number, _ := strconv.Atoi(strings.TrimPrefix(string(t), ownPrefix))
	return number
}
