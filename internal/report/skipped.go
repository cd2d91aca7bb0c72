package report

import "sarcheck/internal/filing"

// SkipReason says why a file was taken for no filing.
type SkipReason string

// The reasons, worded to follow a file's name.
const (
	NoEvaluation SkipReason = "no RF exposure evaluation in it"
	Exported     SkipReason = "a file of the same name is audited in its place"
	OwnReport    SkipReason = "one of sarcheck's own reports"
	NotRead      SkipReason = "it has no text that sarcheck reads"
	Portfolio    SkipReason = "its attachments are audited in its place"
	OtherKind    SkipReason = "not a kind of file that sarcheck reads"
)

// SkippedFile is a file that a batch passed over.
type SkippedFile struct {
	Path   string     `json:"path"`
	Reason SkipReason `json:"reason"`
	// SHA256 is empty if the bytes were not read.
	SHA256 string `json:"sha256,omitempty"`
	// Advice says how to make a file readable that was not read.
	Advice string `json:"advice,omitempty"`
	// Application is the FCC ID of the one that it is a paper of, or empty.
	Application string `json:"application,omitempty"`
}

var kindsInWords = map[filing.PaperKind]string{
	filing.OtherKind: "a paper of another kind", filing.ExposureReport: "an RF exposure report", filing.SARReport: "a SAR report", filing.TestReport: "a test report",
	filing.Grant: "a grant", filing.AntennaSheet: "an antenna sheet", filing.Manual: "a manual", filing.TuneUpPaper: "a tune-up procedure",
}

// KindInWords ends a sentence that starts "this is".
func KindInWords(kind filing.PaperKind) string { return kindsInWords[kind] }

// Skip counts and lists a file that is no filing.
func (s *Summary) Skip(file SkippedFile) {
	s.Skipped++
	s.SkippedFiles = append(s.SkippedFiles, file)
}
