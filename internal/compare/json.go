package compare

import (
	"encoding/json"
	"io"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
)

type jsonComparison struct {
	Schema     int                  `json:"schema"`
	Version    string               `json:"version"`
	NotChecked string               `json:"not_checked"`
	Pairs      []jsonPair           `json:"pairs"`
	Skipped    []report.SkippedFile `json:"skipped"`
}

type jsonPair struct {
	Old        *string      `json:"old"`
	New        *string      `json:"new"`
	OldAudit   *jsonAudit   `json:"old_audit"`
	NewAudit   *jsonAudit   `json:"new_audit"`
	Fixed      []jsonEntry  `json:"fixed"`
	Remaining  []jsonEntry  `json:"remaining"`
	Added      []jsonEntry  `json:"added"`
	Unverified []jsonEntry  `json:"unverified"`
	Changed    []jsonChange `json:"changed"`
}

type jsonAudit struct {
	Status     audit.Status     `json:"status"`
	Conclusion audit.Conclusion `json:"conclusion"`
	FCCID      *string          `json:"fcc_id"`
	Error      string           `json:"error,omitempty"`
}

type jsonEntry struct {
	report.Finding
	Remark *string `json:"remark"`
}

type jsonChange struct {
	Input   string    `json:"input"`
	Label   *string   `json:"label"`
	Old     jsonValue `json:"old"`
	New     jsonValue `json:"new"`
	OldLine *int32    `json:"old_line"`
	NewLine *int32    `json:"new_line"`
	Callout *string   `json:"callout"`
}

// jsonValue is a number if it has one, or else its text, or else null.
type jsonValue struct {
	figure float64
	text   string
}

func (v jsonValue) MarshalJSON() ([]byte, error) {
	if audit.Known(v.figure) {
		return report.Number(v.figure).MarshalJSON()
	}
	return json.Marshal(report.OrNull(v.text))
}

// WriteJSON writes the comparison for programs. Nothing is folded.
func WriteJSON(w io.Writer, c Comparison, options report.Options) error {
	whole := jsonComparison{report.Schema, options.Version, report.NotChecked, []jsonPair{}, append([]report.SkippedFile{}, c.Skipped...)}
	for _, p := range c.Pairs {
		pair := jsonPair{Fixed: entriesJSON(p.Old, p.Fixed), Remaining: entriesJSON(p.New, p.Remaining), Added: entriesJSON(p.New, p.Added),
			Unverified: entriesJSON(p.Old, p.Unverified), Changed: changesJSON(p.Changed)}
		pair.Old, pair.OldAudit = auditJSON(p.Old)
		pair.New, pair.NewAudit = auditJSON(p.New)
		whole.Pairs = append(whole.Pairs, pair)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(whole)
}

func auditJSON(result *audit.Result) (path *string, _ *jsonAudit) {
	if result == nil {
		return nil, nil
	}
	return &result.Path, &jsonAudit{result.Status(), result.Conclusion(), report.OrNull(result.FCCID), result.Error}
}

func entriesJSON(result *audit.Result, entries []Entry) []jsonEntry {
	list := []jsonEntry{}
	for _, entry := range entries {
		list = append(list, jsonEntry{report.FindingOf(result, entry.Finding), report.OrNull(entry.Remark)})
	}
	return list
}

func changesJSON(changes []Change) []jsonChange {
	list := []jsonChange{}
	for _, c := range changes {
		list = append(list, jsonChange{c.Input, report.OrNull(c.rowName()), jsonValue{c.OldFigure, c.Old}, jsonValue{c.NewFigure, c.New},
			lineOf(c.OldRow), lineOf(c.NewRow), report.OrNull(c.Callout)})
	}
	return list
}

func lineOf(row *audit.Row) *int32 {
	if row == nil {
		return nil
	}
	return report.OrNull(row.Place.Line)
}
