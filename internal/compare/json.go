package compare

import (
	"cmp"
	"encoding/json"
	"io"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
)

type jsonComparison struct {
	Schema       int                   `json:"schema"`
	Version      string                `json:"version"`
	NotChecked   string                `json:"not_checked"`
	Pairs        []jsonPair            `json:"pairs"`
	Skipped      []report.SkippedFile  `json:"skipped"`
	Applications []jsonApplicationPair `json:"applications"`
	Questions    []string              `json:"questions"`
}

type jsonPair struct {
	Old      *string    `json:"old"`
	New      *string    `json:"new"`
	OldAudit *jsonAudit `json:"old_audit"`
	NewAudit *jsonAudit `json:"new_audit"`
	jsonLists
	Changed []jsonChange `json:"changed"`
}

type jsonLists struct {
	Question   *string     `json:"question"`
	Fixed      []jsonEntry `json:"fixed"`
	Remaining  []jsonEntry `json:"remaining"`
	Added      []jsonEntry `json:"added"`
	Unverified []jsonEntry `json:"unverified"`
}

type jsonApplicationPair struct {
	OldAudit *jsonAudit `json:"old_audit"`
	NewAudit *jsonAudit `json:"new_audit"`
	jsonLists
	Callouts []string    `json:"callouts"`
	Papers   []jsonPaper `json:"papers"`
}

type jsonPaper struct {
	Old   *string    `json:"old"`
	New   *string    `json:"new"`
	Kind  string     `json:"kind"`
	State PaperState `json:"state"`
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
	// Path is given for an application's finding.
	Path string `json:"path,omitempty"`
}

type jsonChange struct {
	Input         string    `json:"input"`
	Label         *string   `json:"label"`
	Old           jsonValue `json:"old"`
	New           jsonValue `json:"new"`
	OldLine       *int32    `json:"old_line"`
	NewLine       *int32    `json:"new_line"`
	Callout       *string   `json:"callout"`
	Support       *Support  `json:"support"`
	SupportDetail *string   `json:"support_detail"`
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
	whole := jsonComparison{report.Schema, options.Version, report.NotChecked, []jsonPair{}, append([]report.SkippedFile{}, c.Skipped...),
		[]jsonApplicationPair{}, append([]string{}, c.Questions()...)}
	for _, p := range c.Applications {
		whole.Applications = append(whole.Applications, applicationPairJSON(p))
	}
	for _, p := range c.Pairs {
		pair := jsonPair{jsonLists: listsJSON(p.Lists, p.Old, p.New), Changed: changesJSON(p.Changed)}
		pair.Old, pair.OldAudit = auditJSON(p.Old)
		pair.New, pair.NewAudit = auditJSON(p.New)
		whole.Pairs = append(whole.Pairs, pair)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(whole)
}

func listsJSON(l Lists, before, after *audit.Result) jsonLists {
	return jsonLists{report.OrNull(l.Question), entriesJSON(before, l.Fixed), entriesJSON(after, l.Remaining), entriesJSON(after, l.Added), entriesJSON(before, l.Unverified)}
}

func applicationPairJSON(p ApplicationPair) jsonApplicationPair {
	auditOf := func(a *application.Application) *jsonAudit {
		if a == nil {
			return nil
		}
		return &jsonAudit{Status: a.Status(), Conclusion: a.Conclusion(), FCCID: &a.FCCID}
	}
	pathOf := func(p *application.Paper) *string {
		if p == nil {
			return nil
		}
		return &p.Path
	}
	pair := jsonApplicationPair{auditOf(p.Old), auditOf(p.New), listsJSON(p.Lists, nil, nil), append([]string{}, p.Callouts...), []jsonPaper{}}
	for _, c := range p.Papers {
		pair.Papers = append(pair.Papers, jsonPaper{pathOf(c.Old), pathOf(c.New), cmp.Or(c.New, c.Old).Kind.String(), c.State})
	}
	return pair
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
		in, path := result, ""
		if p := entry.Paper; p != nil {
			in, path = cmp.Or(p.Result, &audit.Result{Book: p.Book}), p.Path
		}
		list = append(list, jsonEntry{report.FindingOf(in, entry.Finding), report.OrNull(entry.Remark), path})
	}
	return list
}

func changesJSON(changes []Change) []jsonChange {
	list := []jsonChange{}
	for _, c := range changes {
		list = append(list, jsonChange{c.Input, report.OrNull(c.rowName()), jsonValue{c.OldFigure, c.Old}, jsonValue{c.NewFigure, c.New},
			lineOf(c.OldRow), lineOf(c.NewRow), report.OrNull(c.Callout), report.OrNull(c.Support), report.OrNull(c.SupportDetail)})
	}
	return list
}

func lineOf(row *audit.Row) *int32 {
	if row == nil {
		return nil
	}
	return report.OrNull(row.Place.Line)
}
