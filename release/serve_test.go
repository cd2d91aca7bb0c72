package main

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// checkCaseIsKept starts serve three times: it is killed after an edit, and interrupted after a deletion.
func checkCaseIsKept(t *testing.T, in *installation, dataFolder string, flags ...string) {
	s := in.serve(t, flags)
	holds(t, "the page", s.get(t, ""), "Drop files")
	id := s.drop(t, "申请.zip", scannerArchive(t, in))
	drop := "drops/" + id
	caseID, _, _ := strings.Cut(id, ".")
	exposure := fmt.Sprintf("%x", sha256.Sum256([]byte(in.read(t, "fixtures/scanner/exposure.pdf"))))
	const reviewer = "Réviseur 1"
	s.send(t, "POST", drop+"/edits", "application/x-www-form-urlencoded", url.Values{"op": {"reviewer"}, "text": {reviewer}}.Encode())
	s.kill()

	s = in.serve(t, flags)
	holds(t, "the list of cases", s.get(t, "cases"), "2ZZZZ-BS40", "conclusion fails")
	holds(t, "the case", s.get(t, "?case="+caseID), scannerFails)
	holds(t, "the record", s.get(t, drop+"/record.html"), reviewer, "sarcheck "+testVersion)
	holds(t, "the picture of a page", s.get(t, drop+"/papers/"+exposure+"/1"), "\x89PNG")
	holds(t, "the marked-up copies", textOf(t, s.get(t, drop+"/marked-up.zip")), "exposure.marked.pdf", "/Annots")
	s.send(t, "DELETE", "cases/"+caseID, "", "")
	s.interrupt(t)

	s = in.serve(t, flags)
	if cases := s.get(t, "cases"); strings.Contains(cases, "2ZZZZ-BS40") {
		t.Errorf("a deleted case is listed:\n%s", cases)
	}
	s.interrupt(t)
	if journals, _ := filepath.Glob(filepath.Join(dataFolder, "cases.sqlite?*")); len(journals) > 0 {
		t.Errorf("left beside the database: %q", journals)
	}
	// Windows has access lists instead, which Wine does not keep as they were set.
	if info, err := os.Stat(filepath.Join(dataFolder, "cases.sqlite")); err != nil {
		t.Error(err)
	} else if in.system != "windows" && info.Mode()&0o077 != 0 {
		t.Errorf("others may use the database: %v", info.Mode())
	}
}

type server struct {
	command *exec.Cmd
	address string
}

func (in *installation) serve(t *testing.T, flags []string) server {
	t.Helper()
	s := server{command: in.command(t, append([]string{"serve", "--no-open", "--port", "0"}, flags...)...)}
	s.command.Stderr = t.Output()
	output, err := s.command.StdoutPipe()
	if err == nil {
		err = s.command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.kill)
	line, err := bufio.NewReader(output).ReadString('\n')
	if s.address = strings.TrimSpace(line); !strings.HasPrefix(line, "http://127.0.0.1:") {
		t.Fatalf("serve printed %q: %v", line, err)
	}
	return s
}

func (s server) kill() {
	s.command.Process.Kill()
	s.command.Wait()
}

// interrupt is Ctrl+C, which Wine passes on. Windows itself has no such signal to send.
func (s server) interrupt(t *testing.T) {
	t.Helper()
	if s.command.Process.Signal(os.Interrupt) != nil {
		s.kill()
	} else if err := s.command.Wait(); err != nil {
		t.Errorf("after an interrupt: %v", err)
	}
}

func (s server) get(t *testing.T, path string) string {
	t.Helper()
	return s.send(t, "GET", path, "", "")
}

func (s server) send(t *testing.T, method, path, mediaType, body string) string {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, s.address+path, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	request.Header.Set("Content-Type", mediaType)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode >= http.StatusBadRequest {
		t.Fatalf("%s %s: %s, %v\n%.500s", method, path, response.Status, err, answer)
	}
	return string(answer)
}

// drop returns the id of the new drop.
func (s server) drop(t *testing.T, name, content string) string {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, _ := form.CreateFormFile("files", name)
	io.WriteString(part, content)
	form.Close()
	answer := s.send(t, "POST", "drops", form.FormDataContentType(), body.String())
	for line := range strings.Lines(answer) {
		var event struct{ Drop struct{ ID string } }
		if json.Unmarshal([]byte(line), &event) == nil && event.Drop.ID != "" {
			return event.Drop.ID
		}
	}
	t.Fatalf("the drop gave no case:\n%s", answer)
	return ""
}
