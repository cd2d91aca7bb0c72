package batch

import (
	"fmt"
	"strings"

	"sarcheck/internal/report"
)

// NoFiling is the error for a batch in which every file was skipped. It names the first of them.
func NoFiling(where string, summary *report.Summary) error {
	const listed = 10
	if summary.Skipped == 0 {
		return fmt.Errorf("no filing found in %s; sarcheck reads PDF, DOCX, XLSX, CSV and text files, and ZIP archives of them", where)
	}
	var skipped []string
	for _, file := range summary.SkippedFiles[:min(summary.Skipped, listed)] {
		skipped = append(skipped, fmt.Sprintf("%s (%s)", file.Path, file.Reason))
	}
	if summary.Skipped > listed {
		skipped = append(skipped, fmt.Sprintf("and %d more", summary.Skipped-listed))
	}
	return fmt.Errorf("no filing found in %s; skipped %s", where, strings.Join(skipped, ", "))
}
