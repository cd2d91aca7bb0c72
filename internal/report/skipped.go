package report

// SkipReason says why a file was taken for no filing.
type SkipReason string

// The reasons, worded to follow a file's name.
const (
	NoEvaluation SkipReason = "no RF exposure evaluation in it"
	Exported     SkipReason = "a file of the same name is audited in its place"
	OwnReport    SkipReason = "one of sarcheck's own reports"
	OtherKind    SkipReason = "not a kind of file that sarcheck reads"
)

// SkippedFile is a file that a batch passed over.
type SkippedFile struct {
	Path   string     `json:"path"`
	Reason SkipReason `json:"reason"`
}

// Skip counts and lists a file that is no filing.
func (s *Summary) Skip(file SkippedFile) {
	s.Skipped++
	s.SkippedFiles = append(s.SkippedFiles, file)
}
