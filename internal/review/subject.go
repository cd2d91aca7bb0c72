package review

import (
	"encoding/json"
	"path/filepath"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Subject is what an edit is about. A page prints it, and hands it back unchanged.
type Subject struct {
	SHA256 string `json:"sha256,omitempty"`
	Name   string `json:"name,omitempty"`
	// Row and About are set for a row, and Input and Value too for one of its premises.
	Row     Place     `json:"row,omitzero"`
	About   string    `json:"about,omitempty"`
	Input   string    `json:"input,omitempty"`
	Value   *float64  `json:"value,omitempty"`
	Finding FindingID `json:"finding,omitzero"`
	// Topic and Figures are set for a comment.
	Topic   Topic  `json:"topic,omitempty"`
	Figures string `json:"figures,omitempty"`
}

// String is the subject in JSON.
func (s Subject) String() string {
	text, _ := json.Marshal(s) // fails only on a value that is no number, which Premise leaves out
	return string(text)
}

// OfFile is the subject of an edit to a paper's kind or application, or of a row added to it.
func OfFile(sha256, path string) Subject { return Subject{SHA256: sha256, Name: filepath.Base(path)} }

// Subjects names the parts of one result. Keep it for all of them, as its first use may index the file.
type Subjects struct {
	result  *audit.Result
	anchors *grid.Anchors
}

// SubjectsOf returns those of a result.
func SubjectsOf(result *audit.Result) Subjects { return Subjects{result, anchorsOf(result.Book)} }

// Row is the subject of a strike, or of a correction that names its input.
func (in Subjects) Row(row *audit.Row) Subject {
	s := OfFile(in.result.SHA256, in.result.Path)
	s.Row, s.About = placeOf(in.anchors, row.Entry.ID()), row.Name()
	return s
}

// Premise is the subject of a confirmation or a correction.
func (in Subjects) Premise(row *audit.Row, premise filing.Premise) Subject {
	s := in.Row(row)
	if s.Input = premise.Input.ID(); isFinite(premise.Value) {
		s.Value = &premise.Value
	}
	return s
}

// Finding is the subject of a dismissal or an adoption. The finding is one of the result's own.
func (in Subjects) Finding(f *audit.Finding) Subject {
	result, site := in.result, siteOf(in.result, f)
	id := FindingID{Rule: f.Rule.ID, At: placeOf(in.anchors, site), Charge: chargeOf(f),
		Severity: f.Severity.String(), Printed: f.Reported, Message: f.Message}
	id.Twin = len(id.alike(result, site)) > 1
	s := OfFile(result.SHA256, result.Path)
	s.Finding = id
	return s
}

// siteOf is where a finding lies: its place, or the added row that it is about.
func siteOf(result *audit.Result, f *audit.Finding) filing.EntryID {
	if !f.Place.Known() && f.Row != audit.NoRow && !f.Rule.AcrossPapers {
		return result.Rows[f.Row].Entry.ID()
	}
	return filing.EntryID{Place: f.Place}
}

func chargeOf(f *audit.Finding) audit.RuleID {
	if f.Withheld == nil {
		return ""
	}
	return f.Withheld.Rule.ID
}

// alike returns the findings at a site that the id may name, if messages are left aside.
func (id FindingID) alike(result *audit.Result, site filing.EntryID) []*audit.Finding {
	var alike []*audit.Finding
	for i := range result.Findings {
		f := &result.Findings[i]
		if f.Rule.ID == id.Rule && siteOf(result, f) == site &&
			openOr(id.Charge, chargeOf(f)) && openOr(id.Severity, f.Severity.String()) && openOr(id.Printed, f.Reported) {
			alike = append(alike, f)
		}
	}
	return alike
}

// openOr reports whether a part of an id is left open, or is as found.
func openOr[Text ~string](part, found Text) bool { return part == "" || part == found }

// find returns the findings that the id names. Of twins it takes only one with the same message, as another's may have taken its place.
func (in Subjects) find(id FindingID) []*audit.Finding {
	site, found := id.At.find(in.anchors)
	if !found {
		return nil
	}
	alike := id.alike(in.result, site)
	if id.Message == "" || len(alike) == 1 && !id.Twin {
		return alike
	}
	for _, f := range alike {
		if f.Message == id.Message {
			return []*audit.Finding{f}
		}
	}
	return nil
}

// isSame reports whether two ids were made for one finding.
func (id FindingID) isSame(other FindingID) bool {
	if !id.Twin && !other.Twin {
		id.Message = other.Message
	}
	id.Twin = other.Twin
	return id == other
}
