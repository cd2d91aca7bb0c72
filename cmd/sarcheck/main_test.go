package main

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"sarcheck": main}) }

const root = "../.."

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata", RequireExplicitExec: true, RequireUniqueNames: true,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "workbook": workbook, "zip": pack},
		Setup: func(env *testscript.Env) error {
			// The race detector otherwise holds each process for a second as it exits.
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return os.CopyFS(filepath.Join(env.WorkDir, "fixtures"), os.DirFS(root+"/fixtures"))
		},
	})
}

// exits STATUS ARG... runs sarcheck and wants exactly that status, where "! exec" would take any failure.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	status := 0
	var exit *exec.ExitError
	if err := ts.Exec("sarcheck", args[1:]...); errors.As(err, &exit) {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// zip OUT FILE... makes an archive.
func pack(ts *testscript.TestScript, _ bool, args []string) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range args[1:] {
		member, err := archive.Create(name)
		ts.Check(err)
		_, err = io.WriteString(member, ts.ReadFile(name))
		ts.Check(err)
	}
	ts.Check(archive.Close())
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), packed.Bytes(), 0o666))
}

// workbook OUT SHEET.csv... makes a sheet of each file, hidden if its name says so.
// A cell "3.049|0.0" is that number in that format, and one that starts with = a formula.
func workbook(ts *testscript.TestScript, _ bool, args []string) {
	book := excelize.NewFile()
	defer book.Close()
	for _, source := range args[1:] {
		sheet := strings.TrimSuffix(source, ".csv")
		_, err := book.NewSheet(sheet)
		ts.Check(err)
		reader := csv.NewReader(strings.NewReader(ts.ReadFile(source)))
		reader.FieldsPerRecord = -1
		rows, err := reader.ReadAll()
		ts.Check(err)
		for r, row := range rows {
			for c, text := range row {
				cell, _ := excelize.CoordinatesToCellName(c+1, r+1)
				ts.Check(setCell(book, sheet, cell, text))
			}
		}
		ts.Check(book.SetSheetVisible(sheet, sheet != "hidden"))
	}
	ts.Check(book.SaveAs(ts.MkAbs(args[0])))
}

func setCell(book *excelize.File, sheet, cell, text string) error {
	digits, format, formatted := strings.Cut(text, "|")
	number, err := strconv.ParseFloat(digits, 64)
	switch {
	case strings.HasPrefix(text, "="):
		return book.SetCellFormula(sheet, cell, text[1:])
	case err != nil:
		return book.SetCellStr(sheet, cell, text)
	case formatted:
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		if err = errors.Join(err, book.SetCellStyle(sheet, cell, cell, style)); err != nil {
			return err
		}
	}
	return book.SetCellFloat(sheet, cell, number, -1, 64)
}

func TestOutputIsTheSameForAnyJobs(t *testing.T) {
	folder := t.TempDir()
	for i := range 60 {
		// Sizes differ, so that files finish out of order.
		table := "MHz,Tune-up (mW),Distance (mm),Result\n" + strings.Repeat(fmt.Sprintf("2480,%d.4,5,1.07\n", i%12), 1+i*37%200)
		if err := os.WriteFile(filepath.Join(folder, fmt.Sprintf("%02d.csv", i)), []byte(table), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	var one, many bytes.Buffer
	run(t.Context(), streams{nil, &one, io.Discard}, []string{"-j1", "-fjson", folder})
	run(t.Context(), streams{nil, &many, io.Discard}, []string{"-j8", "-fjson", folder})
	if one.String() != many.String() || !strings.Contains(one.String(), `"files":60`) {
		t.Errorf("one job wrote %d bytes, eight wrote %d", one.Len(), many.Len())
	}
}

// interrupter cancels a run at its first output.
type interrupter struct{ cancel context.CancelFunc }

func (i interrupter) Write(data []byte) (int, error) {
	i.cancel()
	return len(data), nil
}

func TestStoppingLeavesNoReport(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	reader, closed, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer closed.Close()
	for _, test := range []struct {
		ctx  context.Context
		out  io.Writer
		want int
	}{{ctx, interrupter{cancel}, exitInterrupted}, {t.Context(), closed, exitClosedPipe}} {
		folder := t.TempDir()
		status := run(test.ctx, streams{nil, test.out, io.Discard},
			[]string{"-ftext", "-o", filepath.Join(folder, "a.html"), "-o", filepath.Join(folder, "a.xlsx"), root + "/fixtures"})
		if left, _ := os.ReadDir(folder); status != test.want || len(left) > 0 {
			t.Errorf("status %d, want %d; left behind: %v", status, test.want, left)
		}
	}
}

func TestHelpFitsAScreen(t *testing.T) {
	var help bytes.Buffer
	status := run(t.Context(), streams{nil, &help, io.Discard}, []string{"--help"})
	lines := strings.Split(strings.TrimSuffix(help.String(), "\n"), "\n")
	if status != exitClean || len(lines) > 23 {
		t.Errorf("status %d, %d lines", status, len(lines))
	}
	for _, line := range lines {
		if len(line) >= 80 {
			t.Errorf("too wide: %s", line)
		}
	}
}
