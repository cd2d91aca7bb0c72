package main

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"html"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

// session starts `sarcheck serve`, and times some of the requests that its page would make.
type session struct {
	sarcheck string
	// data is the folder of stored cases. If it is empty, each run starts with none.
	data string
	work func(server) (time.Duration, error)
}

func (s session) run() (cost, error) {
	const scratch = "new-cases"
	if err := os.RemoveAll(scratch); err != nil {
		return cost{}, err
	}
	process := exec.Command(s.sarcheck, "serve", "--no-open", "--port", "0", "--data", cmp.Or(s.data, scratch))
	var said strings.Builder
	process.Stderr = &said
	output, err := process.StdoutPipe()
	if err := cmp.Or(err, process.Start()); err != nil {
		return cost{}, err
	}
	var spent time.Duration
	address, err := bufio.NewReader(output).ReadString('\n')
	if err == nil {
		spent, err = s.work(server(strings.TrimSpace(address)))
	}
	process.Process.Kill()
	process.Wait()
	if err != nil {
		return cost{}, fmt.Errorf("sarcheck serve: %w\n%s", err, &said)
	}
	return cost{spent.Seconds(), peakMebibytes(process.ProcessState)}, nil
}

// server is the address of the page.
type server string

// ask gets a path, or posts to it if there is a body.
func (s server) ask(path, contentType string, body io.Reader) ([]byte, error) {
	method := http.MethodGet
	if body != nil {
		method = http.MethodPost
	}
	request, err := http.NewRequest(method, string(s)+path, body)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", contentType)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if response.StatusCode >= http.StatusBadRequest {
		return nil, fmt.Errorf("%s %s: %s", method, path, answer)
	}
	return answer, err
}

func (s server) listCases() (time.Duration, error) {
	start := time.Now()
	_, err := s.ask("", "", nil)
	return time.Since(start), err
}

// reviewTimes are those from a drop to its page, and from a correction to the page's update.
type reviewTimes struct{ audit, correction time.Duration }

// reviewAll takes each folder within one as an application.
func (s server) reviewAll(folder string) (sum reviewTimes, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if entry.IsDir() && err == nil {
			var spent reviewTimes
			spent, err = s.review(filepath.Join(folder, entry.Name()))
			sum = reviewTimes{sum.audit + spent.audit, sum.correction + spent.correction}
		}
	}
	if err == nil && sum.audit == 0 {
		err = fmt.Errorf("no folder in %s has a distance to correct", folder)
	}
	return sum, err
}

var distanceSubject = regexp.MustCompile(`name="subject" value="([^"]*input&#34;:&#34;distance[^"]*)"`)

// review drops a folder's PDFs and corrects the first distance. An application without one counts for nothing.
func (s server) review(folder string) (spent reviewTimes, err error) {
	files, contentType, err := formOf(folder)
	if err != nil {
		return spent, err
	}
	start := time.Now()
	events, err := s.ask("drops", contentType, files)
	var last struct{ Drop struct{ ID, Address string } }
	events = bytes.TrimSpace(events)
	if err := cmp.Or(err, json.Unmarshal(events[bytes.LastIndexByte(events, '\n')+1:], &last)); err != nil {
		return spent, err
	}
	page, err := s.ask(last.Drop.Address, "", nil)
	audited := time.Since(start)
	subject := distanceSubject.FindSubmatch(page)
	if subject == nil {
		return spent, err
	}
	edit := url.Values{"op": {"correct"}, "subject": {html.UnescapeString(string(subject[1]))}, "value": {"7"}}
	start = time.Now()
	if _, err = s.ask("drops/"+last.Drop.ID+"/edits", "application/x-www-form-urlencoded", strings.NewReader(edit.Encode())); err == nil {
		_, err = s.ask("drops/"+last.Drop.ID+"/update", "", nil)
	}
	return reviewTimes{audited, time.Since(start)}, err
}

func formOf(folder string) (body *bytes.Buffer, contentType string, err error) {
	body = new(bytes.Buffer)
	form := multipart.NewWriter(body)
	paths, err := pdfsIn(folder)
	for _, path := range paths {
		content, readErr := os.ReadFile(path)
		name, _ := filepath.Rel(filepath.Dir(folder), path)
		// Writing to memory cannot fail.
		part, _ := form.CreateFormFile("files", filepath.ToSlash(name))
		part.Write(content)
		err = cmp.Or(err, readErr)
	}
	form.Close()
	return body, form.FormDataContentType(), err
}
