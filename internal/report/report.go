// Package report writes audit results as text, JSON and CSV, and has what
// its subpackages need to write them as Markdown, HTML and workbooks.
package report

import (
	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/review"
)

// Writer takes results in path order. It must not keep a result's Book or rows
// unless its format cannot be streamed.
type Writer interface {
	Add(*audit.Result) error
	// Close finishes the report. It does not close the underlying writer.
	Close(*Summary) error
}

// ApplicationWriter is a Writer that shows applications.
type ApplicationWriter interface {
	// AddApplication is called before Add is for any of the application's filings, whose results it already has.
	AddApplication(*application.Application) error
}

// Discarder is a Writer with something to clean up if the run ends before Close.
type Discarder interface {
	// Discard does nothing after Close.
	Discard()
}

// Options shape a report.
type Options struct {
	Color bool
	// Verbose asks for every recomputed row, in the formats that otherwise leave them out.
	Verbose bool
	Version string
	// Review has the choices that letters follow. It may be nil.
	Review *review.Review
	// Settings are the flags that bore on the results, such as "--distance 10".
	Settings string
}

// NotChecked is said in every report, and is how a scanned folder knows one. What was checked of a filing is in its Checks.
const NotChecked = "Not checked by sarcheck: the measurements themselves."
