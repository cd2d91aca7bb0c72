package report

import (
	"sarcheck/internal/application"
	"sarcheck/internal/audit"
)

// Writers are all the reports of one run.
type Writers []Writer

// Add gives a result to each.
func (ws Writers) Add(result *audit.Result) error {
	for _, w := range ws {
		if err := w.Add(result); err != nil {
			return err
		}
	}
	return nil
}

// AddApplication gives an application to each that shows them.
func (ws Writers) AddApplication(a *application.Application) error {
	for _, w := range ws {
		if shower, ok := w.(ApplicationWriter); ok {
			if err := shower.AddApplication(a); err != nil {
				return err
			}
		}
	}
	return nil
}

// Close finishes each.
func (ws Writers) Close(summary *Summary) error {
	for _, w := range ws {
		if err := w.Close(summary); err != nil {
			return err
		}
	}
	return nil
}

// Discard cleans up after those that are unfinished.
func (ws Writers) Discard() {
	for _, w := range ws {
		if unfinished, ok := w.(Discarder); ok {
			unfinished.Discard()
		}
	}
}
