package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/annotate"
	"sarcheck/internal/report/formats"
	"sarcheck/internal/report/staged"
)

// outputs are all the reports of one run.
type outputs struct {
	writers report.Writers
	files   []*staged.File
	// copies is nil unless they are asked for.
	copies *annotate.Copies
	std    streams
	// toScreen is set when a report goes to standard output.
	toScreen bool
}

// openOutputs fails before the batch starts if a report cannot be written.
func openOutputs(std streams, flags *auditFlags, inputs []batch.Input, jobs int) (*outputs, error) {
	out := &outputs{std: std}
	options := report.Options{Verbose: flags.verbose, Version: buildVersion(), Review: flags.reviewed.review, Settings: flags.settings()}
	chosen, _ := formats.Find(flags.format)
	// With -f alone the report goes to the screen; with -o too, only if no file takes that format.
	out.toScreen = len(flags.outputs) == 0 || flags.formatGiven
	// The folder comes first, as a report may be meant to go in it.
	if err := out.addCopies(flags, inputs, jobs); err != nil {
		return nil, fmt.Errorf("cannot write in %s: %w", flags.annotate, err)
	}
	for _, path := range flags.outputs {
		kind, ok := formats.Find(filepath.Ext(path))
		if flags.formatGiven && (!ok || slices.Contains(chosen.Extensions, strings.ToLower(filepath.Ext(path)))) {
			kind, ok = chosen, true
		}
		out.toScreen = out.toScreen && kind.Name != chosen.Name
		if err := out.addFile(path, kind, ok, options, inputs); err != nil {
			out.discard()
			return nil, fmt.Errorf("cannot write %s: %w", path, err)
		}
	}
	if out.toScreen {
		if chosen.Binary && isTerminal(std.out) {
			out.discard()
			return nil, fmt.Errorf("%s cannot be shown in a terminal; use -o report%s", chosen.Name, chosen.Extensions[0])
		}
		options.Color = wantsColor(flags.color, std.out)
		out.writers = append(out.writers, chosen.Start(std.out, options))
	}
	return out, nil
}

func (o *outputs) addFile(path string, kind formats.Format, known bool, options report.Options, inputs []batch.Input) error {
	if !known {
		return errors.New("its extension names no format; use .html, .xlsx, .docx, .md, .csv, .json or .txt, or add --format")
	}
	if slices.ContainsFunc(o.files, func(f *staged.File) bool { return samePath(f.Path(), path) }) {
		return errors.New("it is named twice")
	}
	file, err := createReport(path, inputs)
	if err != nil {
		return err
	}
	o.files, o.writers = append(o.files, file), append(o.writers, kind.Start(file, options))
	return nil
}

func (o *outputs) addCopies(flags *auditFlags, inputs []batch.Input, jobs int) (err error) {
	if flags.annotate == "" {
		return nil
	}
	plan := annotate.Plan{Folder: flags.annotate, Inputs: batch.PathsRead(inputs), Reports: flags.outputs, Jobs: jobs, Review: flags.reviewed.review}
	if o.copies, err = annotate.Open(plan); err == nil {
		o.writers = append(o.writers, o.copies)
	}
	return err
}

func samePath(a, b string) bool {
	a, errA := filepath.Abs(a)
	b, errB := filepath.Abs(b)
	return errA == nil && errB == nil && a == b
}

func createReport(path string, inputs []batch.Input) (*staged.File, error) {
	if err := refuseInput(path, inputs); err != nil {
		return nil, err
	}
	return staged.Create(path)
}

func commitReport(std streams, file *staged.File) error {
	if err := file.Commit(); err != nil {
		return fmt.Errorf("cannot write %s: %w", file.Path(), err)
	}
	fmt.Fprintln(std.err, "wrote", report.Printable(file.Path()))
	return nil
}

// refuseInput lets a report replace an earlier report in a scanned folder, but no other input.
func refuseInput(path string, inputs []batch.Input) error {
	target, err := os.Stat(path)
	if err != nil || report.IsOwnFile(path) {
		return nil
	}
	for _, in := range inputs {
		info, err := os.Stat(in.Source)
		if in.Source == batch.StandardInput {
			info, err = os.Stdin.Stat()
		}
		if err != nil || !os.SameFile(info, target) {
			continue
		}
		if book, err := openBook(batch.Finder{}, path); err != nil || !report.IsOwn(book) {
			return errors.New("it is one of the inputs, which are never changed")
		}
	}
	return nil
}

// finish completes every report, and only then puts the files in place.
func (o *outputs) finish(summary *report.Summary) error {
	if err := o.writers.Close(summary); err != nil {
		return err
	}
	for _, file := range o.files {
		if err := commitReport(o.std, file); err != nil {
			return err
		}
	}
	if o.copies != nil {
		fmt.Fprintln(o.std.err, o.copies.Account())
	}
	if !o.toScreen {
		fmt.Fprintln(o.std.err, summary)
	}
	return nil
}

// discard removes what has not been put in place.
func (o *outputs) discard() {
	o.writers.Discard()
	for _, file := range o.files {
		file.Discard()
	}
}
