package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestServePrintsItsAddressAndStopsCleanly(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	data := t.TempDir()
	output, out := io.Pipe()
	ended := make(chan int, 1)
	go func() {
		defer out.Close()
		ended <- run(ctx, streams{nil, out, io.Discard}, []string{"serve", "--port", "0", "--no-open", "--data", data})
	}()
	line, _ := bufio.NewReader(output).ReadString('\n')
	address := regexp.MustCompile(`^http://127\.0\.0\.1:(\d+)/\w{20,}/\n$`).FindStringSubmatch(line)
	if address == nil {
		t.Fatalf("the first line is %q", line)
	}
	response, err := http.Get(strings.TrimSpace(line))
	if err != nil || response.StatusCode != http.StatusOK {
		t.Fatalf("the page gives %v, %v", response, err)
	}
	response.Body.Close()
	var complaint strings.Builder
	status := run(ctx, streams{nil, io.Discard, &complaint}, []string{"serve", "--port", address[1], "--no-open", "--no-store"})
	if status != exitTrouble || !strings.Contains(complaint.String(), "cannot listen on port") {
		t.Errorf("on a port that is taken: status %d, %q", status, &complaint)
	}
	interrupt()
	if status := <-ended; status != exitClean {
		t.Errorf("status %d after an interrupt", status)
	}
	if kept, _ := os.ReadDir(data); len(kept) != 1 {
		t.Errorf("the data folder holds %v, not one database", kept)
	}
}
