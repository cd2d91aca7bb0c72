package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strconv"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/review"
)

// Schema is the version of the JSON report. Fields are added to it, and never renamed or removed.
const Schema = 1

// Number is a figure that is null when it is unknown.
type Number float64

// MarshalJSON leaves out the noise of float arithmetic.
func (n Number) MarshalJSON() ([]byte, error) {
	if !audit.Known(n) {
		return []byte("null"), nil
	}
	return strconv.AppendFloat(nil, float64(n), 'g', 10, 64), nil
}

type jsonPlace struct {
	Sheet  string  `json:"sheet"`
	Line   *int32  `json:"line"`
	Cell   *string `json:"cell"`
	Page   *int    `json:"page"`
	Hidden bool    `json:"hidden,omitempty"`
}

func placeJSON(book *grid.Book, place grid.Place) jsonPlace {
	if !place.Known() {
		return jsonPlace{}
	}
	where := jsonPlace{Sheet: book.SheetName(place), Line: &place.Line, Cell: OrNull(place.Cell()), Hidden: book.Hidden(place)}
	if page := book.Page(place); page > 0 {
		where.Page = new(page)
	}
	return where
}

// Evaluation is a recomputed evaluation as JSON has it.
type Evaluation struct {
	Method    audit.MethodID `json:"method"`
	Frequency Number         `json:"frequency_mhz"`
	Power     Number         `json:"power_mw"`
	EIRP      Number         `json:"eirp_mw"`
	Distance  Number         `json:"distance_mm"`
	Value     Number         `json:"value"`
	Limit     Number         `json:"limit"`
	Unit      string         `json:"unit"`
	Passes    *bool          `json:"passes"`
	Headroom  Number         `json:"headroom_db"`
	Working   *string        `json:"working"`
	Clause    string         `json:"clause"`
}

// EvaluationOf gives a row's JSON form.
func EvaluationOf(row *audit.Row) Evaluation {
	return Evaluation{
		Method: row.Method.ID, Frequency: Number(row.Frequency), Power: Number(row.Power), EIRP: Number(row.EIRP),
		Distance: Number(row.Distance), Value: Number(row.Value), Limit: Number(row.Limit), Unit: row.Method.UnitFor(row.Inputs),
		Headroom: Number(row.Headroom), Working: OrNull(row.Working()), Clause: row.Method.Clause, Passes: passesJSON(row.Outcome),
	}
}

type jsonRow struct {
	jsonPlace
	Label    string  `json:"label"`
	Reported *string `json:"reported"`
	Evaluation
	Premises []jsonPremise `json:"premises"`
}

type jsonPremise struct {
	Input string `json:"input"`
	Value Number `json:"value"`
	Basis string `json:"basis"`
	// From is empty for a figure that stands with its evaluation.
	From string `json:"from,omitempty"`
	jsonPlace
}

func premisesJSON(book *grid.Book, premises []filing.Premise) []jsonPremise {
	list := make([]jsonPremise, len(premises))
	for i, p := range premises {
		list[i] = jsonPremise{p.Input.ID(), Number(p.Value), p.Basis.String(), originIDs[p.Origin], placeJSON(book, p.Place)}
	}
	return list
}

var originIDs = map[filing.Origin]string{filing.OtherTable: "other-table", filing.Text: "text", filing.Option: "option", filing.OtherPaper: "other-paper", filing.Correction: "reviewer"}

// jsonReview is one thing that the reviewer did to a paper.
type jsonReview struct {
	Where  string `json:"where"`
	What   string `json:"what"`
	About  string `json:"about"`
	Reason string `json:"reason"`
	Gone   bool   `json:"gone"`
}

func (j *jsonReport) reviewJSON(result *audit.Result) []jsonReview {
	return each(j.review.Entries(result), func(e review.Entry) jsonReview { return jsonReview{e.Where, e.What, e.About, e.Reason, e.Gone} })
}

type jsonSum struct {
	jsonPlace
	Label    string        `json:"label"`
	Reported *string       `json:"reported"`
	Value    Number        `json:"value"`
	Limit    Number        `json:"limit"`
	Passes   *bool         `json:"passes"`
	Working  *string       `json:"working"`
	Clause   string        `json:"clause"`
	Rows     []int32       `json:"rows"`
	Premises []jsonPremise `json:"premises"`
}

func sumJSON(book *grid.Book, s *audit.Sum) jsonSum {
	return jsonSum{placeJSON(book, s.Place), s.Label, OrNull(s.Reported), Number(s.Value), Number(s.Limit), passesJSON(s.Outcome),
		OrNull(s.Working), s.Clause, append([]int32{}, s.Rows...), premisesJSON(book, s.Premises)}
}

func passesJSON(outcome audit.Outcome) *bool {
	if outcome == audit.Undecided {
		return nil
	}
	return new(outcome == audit.Passes)
}

type jsonCheck struct {
	ID      audit.CheckID      `json:"check"`
	Outcome audit.CheckOutcome `json:"outcome"`
	Detail  string             `json:"detail"`
}

type jsonFinding struct {
	Rule     audit.RuleID `json:"rule"`
	Severity string       `json:"severity"`
	jsonPlace
	Message   string        `json:"message"`
	Reported  *string       `json:"reported"`
	Expected  *string       `json:"expected"`
	Clause    *string       `json:"clause"`
	Working   *string       `json:"working"`
	Row       *int32        `json:"row"`
	For       string        `json:"for"`
	Premises  []jsonPremise `json:"premises"`
	Dismissed string        `json:"dismissed,omitempty"`
}

// Finding is a finding as JSON has it.
type Finding = jsonFinding

// FindingOf gives a finding's JSON form.
func FindingOf(result *audit.Result, f *audit.Finding) Finding {
	return findingJSON(result.Book, f, result.PremisesOf(f))
}

func findingJSON(book *grid.Book, f *audit.Finding, premises []filing.Premise) jsonFinding {
	finding := jsonFinding{f.Rule.ID, f.Severity.String(), placeJSON(book, f.Place), f.Message,
		OrNull(f.Reported), OrNull(f.Expected), OrNull(f.Clause), OrNull(f.Working), nil,
		f.For.String(), premisesJSON(book, premises), f.Dismissed}
	if f.Row != audit.NoRow {
		finding.Row = &f.Row
	}
	return finding
}

type jsonFile struct {
	Path       string           `json:"path"`
	Status     audit.Status     `json:"status"`
	Conclusion audit.Conclusion `json:"conclusion"`
	FCCID      *string          `json:"fcc_id"`
	Error      string           `json:"error,omitempty"`
	SHA256     string           `json:"sha256,omitempty"`
	Review     []jsonReview     `json:"review,omitempty"`
}

type jsonSummary struct {
	Files        int                      `json:"files"`
	Fail         int                      `json:"fail"`
	Review       int                      `json:"review"`
	Pass         int                      `json:"pass"`
	Unread       int                      `json:"unread"`
	Skipped      int                      `json:"skipped"`
	Ignored      int                      `json:"ignored"`
	Rules        map[audit.RuleID]int     `json:"rules"`
	Conclusions  map[audit.Conclusion]int `json:"conclusions"`
	Dismissed    int                      `json:"dismissed"`
	Applications jsonApplicationCounts    `json:"applications"`
}

type jsonApplicationCounts struct {
	Count       int                      `json:"count"`
	Statuses    map[audit.Status]int     `json:"statuses"`
	Conclusions map[audit.Conclusion]int `json:"conclusions"`
}

// withZeros gives every key a count.
func withZeros[Key comparable](keys []Key, counts map[Key]int) map[Key]int {
	all := map[Key]int{}
	for _, key := range keys {
		all[key] = counts[key]
	}
	return all
}

// jsonReport streams the report, a row or finding a line.
type jsonReport struct {
	out          *bufio.Writer
	scratch      bytes.Buffer
	files        int
	err          error
	review       *review.Review
	within       memberships
	applications []string
}

// NewJSON starts the report for programs.
func NewJSON(w io.Writer, options Options) Writer {
	j := &jsonReport{out: bufio.NewWriter(w), review: options.Review, within: memberships{}}
	j.out.WriteString(`{"schema":` + strconv.Itoa(Schema) + `,"version":`)
	j.out.Write(encode(j, options.Version))
	j.out.WriteString(`,"not_checked":`)
	j.out.Write(encode(j, NotChecked))
	j.out.WriteString(`,"files":[`)
	return j
}

func encode[Value string | jsonFile | jsonRow | jsonSum | jsonCheck | jsonFinding | jsonSummary | SkippedFile | jsonApplication](j *jsonReport, value Value) []byte {
	j.scratch.Reset()
	encoder := json.NewEncoder(&j.scratch)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		j.err = err
	}
	return bytes.TrimSpace(j.scratch.Bytes())
}

func (j *jsonReport) element(index int, indent string, encoded []byte) {
	if index > 0 {
		j.out.WriteByte(',')
	}
	j.out.WriteString(indent)
	j.out.Write(encoded)
}

func (j *jsonReport) Add(result *audit.Result) error {
	reviewed, _ := j.within.take(result)
	file := jsonFile{result.Path, result.Status(), result.Conclusion(), OrNull(result.FCCID), result.Error, result.SHA256, j.reviewJSON(reviewed)}
	j.element(j.files, "\n ", bytes.TrimSuffix(encode(j, file), []byte("}")))
	j.files++
	j.out.WriteString(`,"rows":[`)
	for i := range result.Rows {
		row := &result.Rows[i]
		j.element(i, "\n  ", encode(j, jsonRow{placeJSON(result.Book, row.Place), row.Label, OrNull(row.Reported), EvaluationOf(row), premisesJSON(result.Book, row.Premises())}))
	}
	j.out.WriteString(`],"sums":[`)
	for i := range result.Sums {
		j.element(i, "\n  ", encode(j, sumJSON(result.Book, &result.Sums[i])))
	}
	j.out.WriteString(`],"checks":[`)
	for i, check := range result.Checks {
		j.element(i, "\n  ", encode(j, jsonCheck(check)))
	}
	j.out.WriteString(`],"findings":[`)
	for i := range result.Findings {
		j.element(i, "\n  ", encode(j, FindingOf(result, &result.Findings[i])))
	}
	j.out.WriteString("]}")
	return j.flush()
}

func (j *jsonReport) Close(s *Summary) error {
	summary := jsonSummary{s.Files, s.ByStatus[audit.Fail], s.ByStatus[audit.Review], s.ByStatus[audit.Pass], s.ByStatus[audit.Unread],
		s.Skipped, s.Ignored, map[audit.RuleID]int{}, withZeros(Conclusions, s.ByConclusion), s.Dismissed,
		jsonApplicationCounts{s.Applications, withZeros(Statuses, s.ApplicationsByStatus), withZeros(Conclusions, s.ApplicationsByConclusion)}}
	for _, count := range s.Rules() {
		summary.Rules[count.Rule.ID] = count.Findings
	}
	j.out.WriteString("],\n\"applications\":[")
	for i, encoded := range j.applications {
		j.element(i, "\n ", []byte(encoded))
	}
	j.out.WriteString("],\n\"skipped\":[")
	for i, file := range s.SkippedFiles {
		j.element(i, "\n ", encode(j, file))
	}
	j.out.WriteString("],\n\"summary\":")
	j.out.Write(encode(j, summary))
	j.out.WriteString("}\n")
	return j.flush()
}

func (j *jsonReport) flush() error {
	if j.err != nil {
		return j.err
	}
	return j.out.Flush()
}

// OrNull is null for the zero value.
func OrNull[Value comparable](value Value) *Value {
	var zero Value
	if value == zero {
		return nil
	}
	return &value
}
