// Package review is what a reviewer adds to an audit: corrections, dismissals and choices for the letter.
//
// A review is kept apart from the findings, under the hashes of files and places that last, so that a
// later release can audit the same bytes again and still apply it. A nil *Review applies nothing.
package review

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"time"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// Version is that of the format.
const Version = 1

// Review is the reviewer's work on some files.
type Review struct {
	Version  int    `json:"review"`
	Reviewer string `json:"reviewer,omitempty"`
	// Title and Rounds are those of a case. The first round is the first version, and each later one a reply.
	Title  string  `json:"title,omitempty"`
	Rounds []Round `json:"rounds,omitempty"`
	// LastRound is the last number given to a round. None is given twice.
	LastRound int     `json:"last_round,omitempty"`
	Files     []*File `json:"files"`
}

// New returns a review that says nothing yet.
func New() *Review { return &Review{Version: Version, Files: []*File{}} }

// Round is the files that came at one time.
type Round struct {
	Number int `json:"number"`
	// Against is the number of the round that a reply answers, and 0 for the first version.
	Against int        `json:"against,omitempty"`
	Date    time.Time  `json:"date"`
	Files   []Received `json:"files"`
}

// Received is a file of a round. It has a hash, or else the reason why its bytes were not kept.
type Received struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256,omitempty"`
	Error  string `json:"error,omitempty"`
}

// File is the work on one file's bytes, whatever the file is called.
type File struct {
	SHA256 string `json:"sha256"`
	// Name is only for messages.
	Name string `json:"name,omitempty"`
	// Kind and Application overrule what was read. An empty application is none.
	Kind        *Setting     `json:"kind,omitempty"`
	Application *Setting     `json:"application,omitempty"`
	Corrections []Correction `json:"corrections,omitempty"`
	Struck      []Strike     `json:"struck,omitempty"`
	Added       []AddedRow   `json:"added,omitempty"`
	Dismissals  []Ruling     `json:"dismissals,omitempty"`
	// Adoptions are the doubts that go into the letter.
	Adoptions []Ruling `json:"adoptions,omitempty"`
	// Heading and Order are those of the letter that the file is part of.
	Heading  *Setting    `json:"heading,omitempty"`
	Order    []CommentID `json:"order,omitempty"`
	Comments []Choice    `json:"comments,omitempty"`
	// Numbered is the last number given to an added row or an own comment. None is given twice.
	Numbered int `json:"numbered,omitempty"`
}

// Stamp says who made an entry, and when.
type Stamp struct {
	By   string    `json:"by,omitempty"`
	Date time.Time `json:"date,omitzero"`
}

// Setting is a text that the reviewer chose.
type Setting struct {
	Value string `json:"value"`
	Stamp
}

// Correction gives a row's premise its value.
type Correction struct {
	Row   Place    `json:"row"`
	Input string   `json:"input"`
	Value *float64 `json:"value"`
	// Confirms is set when the value is the one that was read. Was is the value that a correction replaced.
	Confirms bool     `json:"confirms,omitempty"`
	Was      *float64 `json:"was,omitempty"`
	Reason   string   `json:"reason,omitempty"`
	// About is the row's name, by which a person knows the entry once the row is gone.
	About string `json:"about,omitempty"`
	Stamp
}

// Strike takes out a row that is no evaluation.
type Strike struct {
	Row    Place  `json:"row"`
	Reason string `json:"reason,omitempty"`
	About  string `json:"about,omitempty"`
	Stamp
}

// AddedRow is an evaluation that the reviewer typed in.
type AddedRow struct {
	Number int    `json:"number"`
	Label  string `json:"label,omitempty"`
	// Page is where it is printed, or 0.
	Page   int             `json:"page,omitempty"`
	Method filing.MethodID `json:"method"`
	// Inputs are by their ids. The power is the governing conducted one.
	Inputs       map[string]float64 `json:"inputs"`
	Extremity    bool               `json:"extremity,omitempty"`
	Occupational bool               `json:"occupational,omitempty"`
	// Issue is that of RSS-102, or 0 for either.
	Issue  uint8  `json:"issue,omitempty"`
	Reason string `json:"reason,omitempty"`
	Stamp
}

// FindingID names a finding without relying on its message, which changes between releases.
// With only a rule and a place, it names all that rule's findings there.
type FindingID struct {
	Rule audit.RuleID `json:"rule,omitempty"`
	// At is the zero Place for a fault of the whole filing.
	At Place `json:"at,omitzero"`
	// Charge is the rule that a doubt stands in for.
	Charge   audit.RuleID `json:"charge,omitempty"`
	Severity string       `json:"severity,omitempty"`
	Printed  string       `json:"printed,omitempty"`
	// Message tells apart findings that are alike in all else. Twin is set if there was such another.
	Message string `json:"message,omitempty"`
	Twin    bool   `json:"twin,omitempty"`
}

// Ruling is the dismissal of a finding, or the adoption of a doubt.
type Ruling struct {
	FindingID
	Reason string `json:"reason,omitempty"`
	Stamp
}

// CommentID names a comment of a letter.
type CommentID struct {
	SHA256 string `json:"sha256"`
	Topic  Topic  `json:"topic"`
}

// Topic is what a comment on a file is about: a rule, the family "rounding", or "own/3" for the reviewer's own.
type Topic string

// Choice is what the reviewer did with a comment.
type Choice struct {
	Topic   Topic `json:"topic"`
	Omitted bool  `json:"omitted,omitempty"`
	// Text replaces the comment's wording, unless it is empty.
	Text string `json:"text,omitempty"`
	// Figures is the digest of the comment's figures when the choice was made.
	Figures string `json:"figures,omitempty"`
	Stamp
}

// Hash is what a review calls a file's bytes.
func Hash(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// File returns the work on some bytes, which is empty if there is none. The caller must not change it.
func (r *Review) File(sha256 string) *File {
	if r != nil {
		if i := slices.IndexFunc(r.Files, func(f *File) bool { return f.SHA256 == sha256 }); i >= 0 {
			return r.Files[i]
		}
	}
	return &File{SHA256: sha256}
}

// Has reports whether the review says anything of some bytes.
func (r *Review) Has(sha256 string) bool {
	f := r.File(sha256)
	return f.Kind != nil || f.Application != nil || f.Heading != nil ||
		len(f.Corrections)+len(f.Struck)+len(f.Added)+len(f.Dismissals)+len(f.Adoptions)+len(f.Order)+len(f.Comments) > 0
}

// Kind is the kind that the reviewer gave a paper, if any.
func (r *Review) Kind(sha256 string) (filing.PaperKind, bool) {
	if kind := r.File(sha256).Kind; kind != nil {
		return parseKind(kind.Value)
	}
	return 0, false
}

// Application is the FCC ID of the application that the reviewer moved a paper to, if any. It is empty for a paper taken out of all.
func (r *Review) Application(sha256 string) (fccID string, moved bool) {
	if application := r.File(sha256).Application; application != nil {
		return application.Value, true
	}
	return "", false
}

// Kinds are those that a paper can be given.
var Kinds = []filing.PaperKind{filing.ExposureReport, filing.SARReport, filing.TestReport, filing.Grant,
	filing.AntennaSheet, filing.Manual, filing.TuneUpPaper, filing.OtherKind}

func parseKind(id string) (filing.PaperKind, bool) {
	if i := slices.IndexFunc(Kinds, func(kind filing.PaperKind) bool { return kind.String() == id }); i >= 0 {
		return Kinds[i], true
	}
	return 0, false
}
