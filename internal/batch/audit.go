package batch

import (
	"errors"
	"fmt"
	"runtime/debug"

	"sarcheck/internal/audit"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

var errOwnReport = errors.New("this is " + string(report.OwnReport))

// audit lets whatever goes wrong with one file cost only that file.
func (in Input) audit(options Options) (outcome Outcome) {
	defer func() {
		if cause := recover(); cause != nil {
			outcome = in.unread(fmt.Errorf("sarcheck failed on this file, which is a fault in sarcheck: %v", cause))
		}
	}()
	if in.read == nil {
		return in.skipped(report.OtherKind)
	}
	for _, standIn := range in.standIns {
		if result := standIn.audit(options).Result; result != nil && result.Error == "" {
			return in.skipped(report.Exported)
		}
	}
	book, err := in.book()
	switch {
	case errors.Is(err, errOwnReport):
		return in.skipped(report.OwnReport)
	case errors.Is(err, format.ErrEmpty) && in.found && mayBeBlank(in.Path):
		return in.skipped(report.NoEvaluation)
	case err != nil:
		return in.unread(err)
	}
	outcome = in.judge(book, options)
	if outcome.Powers > longTable {
		debug.FreeOSMemory()
	}
	return outcome
}

// longTable is a number of entries whose memory is worth giving back before the report takes more.
const longTable = 100_000

func (in Input) unread(err error) Outcome {
	return Outcome{Result: &audit.Result{Path: in.Path, Error: err.Error()}}
}

// book reads the file, unless it is one of sarcheck's own reports.
func (in Input) book() (*grid.Book, error) {
	var book *grid.Book
	content, err := in.read()
	if report.IsOwnPage(content) {
		return nil, errOwnReport
	}
	if err == nil {
		book, err = format.Read(in.Path, content)
	}
	if err == nil && report.IsOwn(book) || err != nil && in.isOnDisk() && report.IsOwnFile(in.Path) {
		return nil, errOwnReport
	}
	if err == nil {
		report.EmptyListings(book)
	}
	return book, err
}

func (in Input) judge(book *grid.Book, options Options) Outcome {
	filing, err := ingest.Read(book, options.Reading)
	if err != nil {
		return in.unread(err)
	}
	bystander := in.found && !filing.ShowsSigns()
	result := audit.Audit(filing)
	if result.Error != "" && bystander {
		return in.skipped(report.NoEvaluation)
	}
	result.Path, result.Book = in.Path, book
	result.Ignore(options.Ignored)
	return Outcome{Result: result, Sums: len(filing.Sums), Powers: len(filing.Readings) + len(filing.Evaluations)}
}
