package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/xuri/excelize/v2"
	"golang.org/x/sync/errgroup"

	"sarcheck/internal/format/pdf/engine"
)

// plainLoop reads every workbook in a folder, and audits nothing.
func plainLoop(folder string) error {
	paths, err := filepath.Glob(filepath.Join(folder, "*.xlsx"))
	if err != nil {
		return err
	}
	for _, path := range paths {
		book, err := excelize.OpenFile(path)
		if err != nil {
			return err
		}
		for _, sheet := range book.GetSheetList() {
			if _, err := book.GetRows(sheet); err != nil {
				return err
			}
		}
		book.Close()
	}
	return nil
}

// convert turns a PDF into text, and throws the text away. A file that pdftotext refuses costs what it cost.
func convert(path string) error {
	err := exec.Command("pdftotext", "-layout", path, "-").Run()
	if _, refused := errors.AsType[*exec.ExitError](err); refused {
		return nil
	}
	return err
}

// load is the floor: PDFium loads each page and its text, in sarcheck's sandbox and processes, and nothing is taken from them.
func load(path string) error {
	content, err := os.ReadFile(path)
	if err == nil {
		_ = engine.Load(content) // a refusal is sarcheck's too
	}
	return err
}

// twoAtATime works through the PDFs in a folder.
func twoAtATime(folder string, work func(path string) error) error {
	paths, err := pdfsIn(folder)
	if err != nil {
		return err
	}
	var workers errgroup.Group
	workers.SetLimit(2)
	for _, path := range paths {
		workers.Go(func() error { return work(path) })
	}
	return workers.Wait()
}
