package main

import (
	"os/exec"
	"path/filepath"

	"github.com/xuri/excelize/v2"
	"golang.org/x/sync/errgroup"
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

// convertAll turns every PDF in a folder into text, two at a time, and throws the text away.
func convertAll(folder string) error {
	paths, err := filepath.Glob(filepath.Join(folder, "*.pdf"))
	if err != nil {
		return err
	}
	var conversions errgroup.Group
	conversions.SetLimit(2)
	for _, path := range paths {
		conversions.Go(exec.Command("pdftotext", "-layout", path, "-").Run)
	}
	return conversions.Wait()
}
