package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// wantsColor follows --color, and for "auto" the terminal and NO_COLOR.
func wantsColor(choice string, w io.Writer) bool {
	if choice == "auto" {
		return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && obeysEscapes(w)
	}
	return choice == "always"
}

// progress is a bar on standard error. A nil one shows nothing.
type progress struct {
	bar *progressbar.ProgressBar
	// shares is set when a report goes to the same screen.
	shares bool
}

func newProgress(std streams, files int, reportsToScreen bool) *progress {
	const worthABar = 20
	if files < worthABar || !isTerminal(std.err) {
		return nil
	}
	return &progress{shares: reportsToScreen && isTerminal(std.out), bar: progressbar.NewOptions(files,
		progressbar.OptionSetWriter(std.err), progressbar.OptionShowCount(), progressbar.OptionSetDescription("auditing"),
		progressbar.OptionSetTheme(progressbar.ThemeASCII), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())}
}

// aside has the bar out of the way while write reports. A bar that cannot be drawn is no reason to stop.
func (p *progress) aside(write func() error) error {
	if p != nil && p.shares {
		_ = p.bar.Clear()
	}
	return write()
}

func (p *progress) count() {
	if p != nil {
		_ = p.bar.Add(1)
	}
}

func (p *progress) clear() {
	if p != nil {
		_ = p.bar.Clear()
	}
}
