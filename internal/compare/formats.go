package compare

import (
	"io"

	"sarcheck/internal/report"
)

// Writers are the ways to write a comparison, by the name of their format.
var Writers = map[string]func(io.Writer, Comparison, report.Options) error{"text": WriteText, "json": WriteJSON, "html": WriteHTML}
