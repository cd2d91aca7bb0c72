//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

func TestClosingTheTerminalLeavesNoReport(t *testing.T) {
	inputs, reports := t.TempDir(), t.TempDir()
	// Its rows overfill the pipe that nobody reads yet, so the run cannot end before the signal.
	table := []byte("MHz,Tune-up (mW),Distance (mm),Result\n")
	for range 5000 {
		table = append(table, "2480,4,5,1.3\n"...)
	}
	if err := os.WriteFile(filepath.Join(inputs, "a.csv"), table, 0o666); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("sarcheck", "-v", "-ftext", "-o", filepath.Join(reports, "r.json"), inputs)
	out, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err == nil {
		_, err = out.Read(make([]byte, 1))
	}
	if err == nil {
		err = command.Process.Signal(syscall.SIGHUP)
	}
	if err != nil {
		t.Fatal(err)
	}
	out.Close()
	_ = command.Wait()
	if left, _ := os.ReadDir(reports); len(left) > 0 || !command.ProcessState.Exited() {
		t.Errorf("%v; left behind: %v", command.ProcessState, left)
	}
}
