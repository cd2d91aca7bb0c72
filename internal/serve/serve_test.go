package serve

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"os"
	"strings"
	"sync"
	"testing"

	"sarcheck/internal/batch"
	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/report"
	"sarcheck/internal/review"
	"sarcheck/internal/review/store"
)

type file = batchtest.File

var (
	passing = file{Name: "a.csv", Content: batchtest.Passing}
	failing = file{Name: "b.csv", Content: batchtest.Failing}
	// 10 / 10 × √2.48 is 1.6.
	revised = file{Name: "b rev2.csv", Content: "MHz,Tune-up (mW),Distance (mm),Result\n2480,10,10,1.6\n"}
)

// start serves from memory until the test ends. A request may hold mostBytes.
func start(t *testing.T, mostBytes int64) *Server {
	cases, err := store.InMemory()
	if err != nil {
		t.Fatal(err)
	}
	s, _ := startWith(t, cases, mostBytes)
	return s
}

// startIn serves the cases of a data folder, until it is stopped or the test ends.
func startIn(t *testing.T, folder string) (s *Server, stop func()) {
	cases, err := store.Open(folder)
	if err != nil {
		t.Fatal(err)
	}
	return startWith(t, cases, mostDropped)
}

func startWith(t *testing.T, cases *store.Store, mostBytes int64) (s *Server, stop func()) {
	s, err := Listen(0, Options{Auditing: batch.Options{Jobs: 2}, Reporting: report.Options{Version: "test"}, Cases: cases})
	if err != nil {
		t.Fatal(err)
	}
	s.mostBytes = mostBytes
	ctx, cancel := context.WithCancel(context.Background())
	ended := make(chan error)
	go func() { ended <- s.Run(ctx) }()
	stop = sync.OnceFunc(func() {
		cancel()
		if err := errors.Join(<-ended, cases.Close()); err != nil {
			t.Error(err)
		}
	})
	t.Cleanup(stop)
	return s, stop
}

// request has the files as a form, if there are any.
func request(t *testing.T, method, address string, files ...file) *http.Request {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for _, f := range files {
		part, _ := form.CreateFormFile(filesField, f.Name)
		io.WriteString(part, f.Content)
	}
	form.Close()
	r, err := http.NewRequestWithContext(t.Context(), method, address, &body)
	if err != nil {
		t.Fatal(err)
	}
	r.Header.Set("Content-Type", form.FormDataContentType())
	return r
}

// expect wants a status, and an answer that holds each of the texts.
func expect(t *testing.T, r *http.Request, status int, texts ...string) string {
	t.Helper()
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != status {
		t.Fatalf("%s %s: status %d, want %d; %v\n%.300s", r.Method, r.URL, response.StatusCode, status, err, answer)
	}
	for _, text := range texts {
		if !strings.Contains(string(answer), text) {
			t.Errorf("%s %s: no %q in\n%.1000s", r.Method, r.URL, text, answer)
		}
	}
	return string(answer)
}

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	s := start(t, mostDropped)
	origin := "http://" + s.listener.Addr().String()
	if !strings.HasPrefix(origin, "http://127.0.0.1:") || s.token == start(t, mostDropped).token {
		t.Errorf("serves at %s", s.URL())
	}
	expect(t, request(t, "GET", origin+"/"+s.token), http.StatusOK, "Drop files")
	for _, path := range []string{"/", "/audit", "/assets/desk.js", "/" + s.token[1:] + "/", "/" + s.token + "x/"} {
		if answer := expect(t, request(t, "GET", origin+path), http.StatusNotFound); strings.Contains(answer, s.token) {
			t.Errorf("%s gives the token away", path)
		}
	}
	for from, status := range map[string]int{origin: http.StatusOK, "http://example.test": http.StatusForbidden, "http://127.0.0.1": http.StatusForbidden, "null": http.StatusForbidden} {
		r := request(t, "POST", s.URL()+"audit", passing)
		r.Header.Set("Origin", from)
		expect(t, r, status)
	}
	r := request(t, "GET", s.URL())
	r.Host = "example.test"
	expect(t, r, http.StatusForbidden)
}

func TestAudit(t *testing.T) {
	s := start(t, mostDropped)
	archive := file{Name: "app.zip", Content: batchtest.Zip(t, failing, file{Name: "sales.csv", Content: batchtest.Sales})}
	expect(t, request(t, "POST", s.URL()+"audit?format=json", archive, file{Name: "../lab/a.csv", Content: batchtest.Passing}), http.StatusOK,
		`"path":"app.zip/b.csv","status":"fail"`, `"path":"lab/a.csv","status":"pass"`, `"path":"app.zip/sales.csv","reason"`)
	if cases, err := s.Cases.List(""); err != nil || len(cases) > 0 {
		t.Error("the files were kept")
	}
	expect(t, request(t, "POST", s.URL()+"audit?format=doc", passing), http.StatusBadRequest, "choose from text")
	expect(t, request(t, "POST", s.URL()+"audit"), http.StatusBadRequest, `named "files"`)
	expect(t, request(t, "POST", s.URL()+"audit", file{Name: "lab/photo.jpg"}), http.StatusUnprocessableEntity, "No filing found", "lab/photo.jpg")
}

func TestAFilePastItsLimitCostsOnlyItself(t *testing.T) {
	large := file{Name: "large.csv", Content: strings.Repeat("x", 64<<20+1)}
	expect(t, request(t, "POST", start(t, mostDropped).URL()+"audit?format=text", large, passing), http.StatusOK, "a.csv  PASS", "large.csv  UNREAD", "64 MB")
}

func TestARequestPastItsLimitIsRefused(t *testing.T) {
	s := start(t, 1000)
	for _, declaresLength := range []bool{true, false} {
		r := request(t, "POST", s.URL()+"audit", file{Name: "a.csv", Content: strings.Repeat("x", 2000)})
		if !declaresLength {
			r.ContentLength = -1
		}
		expect(t, r, http.StatusRequestEntityTooLarge, "drop fewer")
	}
}

// dropOn returns the id of the new drop.
func dropOn(t *testing.T, r *http.Request, texts ...string) string {
	t.Helper()
	lines := strings.Split(strings.TrimSpace(expect(t, r, http.StatusOK, texts...)), "\n")
	var last event
	if err := json.Unmarshal([]byte(lines[len(lines)-1]), &last); err != nil || last.Drop == nil {
		t.Fatalf("%v: %q", err, lines)
	}
	return last.Drop.ID
}

func TestADropHasItsReportsAndLeavesNothingOnDisk(t *testing.T) {
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	s := start(t, mostDropped)
	archive := file{Name: "app.zip", Content: batchtest.Zip(t, passing, file{Name: `..\..\b:1?.csv`, Content: batchtest.Failing})}
	address := s.URL() + "drops/" + dropOn(t, request(t, "POST", s.URL()+"drops", archive), `{"done":1,"total":2}`)
	expect(t, request(t, "GET", address+"/report.csv"), http.StatusOK, "verdict/wrong")
	expect(t, request(t, "GET", address+"/comparison.html"), http.StatusNotFound)
	packed := expect(t, request(t, "GET", address+"/"+markedUpName), http.StatusOK)
	copies, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	if err != nil || len(copies.File) != 2 || copies.File[1].Name != "b_1_.marked.xlsx" {
		t.Errorf("the marked-up copies are %v, %v", copies, err)
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("left on disk: %v", left)
	}
	expect(t, request(t, "DELETE", address), http.StatusNoContent)
	expect(t, request(t, "GET", address+"/report.csv"), http.StatusNotFound, "drop them again")
}

func TestMarkedUpCopiesAreNeverAnEmptyArchive(t *testing.T) {
	s := start(t, mostDropped)
	id := dropOn(t, request(t, "POST", s.URL()+"drops", file{Name: "damaged.xlsx", Content: "PK\x03\x04"}))
	expect(t, request(t, "GET", s.URL()+"drops/"+id+"/"+markedUpName), http.StatusUnprocessableEntity, "nothing to mark up")
}

func TestAReplyIsComparedWithTheDropThatItAnswers(t *testing.T) {
	s := start(t, mostDropped)
	first := dropOn(t, request(t, "POST", s.URL()+"drops", failing))
	reply := dropOn(t, request(t, "POST", s.URL()+"drops?against="+first, revised), `"title":"b rev2.csv","against":"b.csv"`)
	expect(t, request(t, "GET", s.URL()+"drops/"+reply+"/comparison.txt"), http.StatusOK, "from 5 mm to 10 mm")
	expect(t, request(t, "DELETE", s.URL()+"drops/"+first), http.StatusNoContent)
	if cases, _ := s.Cases.List(""); len(cases) != 1 || !cases[0].Closed {
		t.Errorf("with its first version closed, the cases are %+v", cases)
	}
	expect(t, request(t, "GET", s.URL()+"drops/"+reply+"/comparison.txt"), http.StatusOK, "from 5 mm to 10 mm")
	expect(t, request(t, "DELETE", s.URL()+"drops/"+reply), http.StatusNoContent)
	expect(t, request(t, "GET", s.URL()+"drops/"+reply), http.StatusNotFound)
	expect(t, request(t, "GET", s.URL()+"drops/"+first), http.StatusOK, `"title":"b.csv"`)
}

func TestACaseIsListedAsFailingUntilItsFailureIsAnswered(t *testing.T) {
	s := start(t, mostDropped)
	of := func(fccID string, f file) file {
		return file{Name: f.Name, Content: "FCC ID: " + fccID + "\n" + f.Content}
	}
	first := dropOn(t, request(t, "POST", s.URL()+"drops", of("2AXYZ-A1", failing)))
	for _, reply := range []struct{ fccID, want string }{{"2AQRS-Z9", "fails"}, {"2AXYZ-A1", "holds"}} {
		id := dropOn(t, request(t, "POST", s.URL()+"drops?against="+first, of(reply.fccID, revised)))
		expect(t, request(t, "GET", s.URL()+"drops/"+id+"/report.csv"), http.StatusOK)
		if cases, _ := s.Cases.List("2AXYZA1"); len(cases) != 1 || string(cases[0].Standing.Conclusion) != reply.want {
			t.Errorf("after a reply for %s, the cases are %+v", reply.fccID, cases)
		}
	}
}

func TestAnImportedCaseIsListedWithItsStateBeforeItIsOpened(t *testing.T) {
	from, to := start(t, mostDropped), start(t, mostDropped)
	caseID, _, _ := strings.Cut(dropOn(t, request(t, "POST", from.URL()+"drops", failing)), ".")
	exported := expect(t, request(t, "GET", from.URL()+"cases/"+caseID+"/export"), http.StatusOK)
	dropOn(t, request(t, "POST", to.URL()+"drops", file{Name: "b.sarcheck", Content: exported}))
	if cases, _ := to.Cases.List(""); len(cases) != 1 || cases[0].Standing.Conclusion != "fails" {
		t.Errorf("the cases are %+v", cases)
	}
}

func TestTheCacheKeepsWhatWasLastUsed(t *testing.T) {
	made := ""
	c := newCache(2, func(string) int { return 1 })
	for _, key := range strings.Split("abacab", "") {
		c.get(key, func() (string, error) {
			made += key
			return key, nil
		})
	}
	if made != "abcb" {
		t.Errorf("made %q; c should have taken the place of b", made)
	}
}

// unpacked joins the members of an archive whose names have an ending.
func unpacked(t *testing.T, packed, ending string) string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	var joined strings.Builder
	for _, member := range archive.File {
		if content, err := fs.ReadFile(archive, member.Name); err == nil && strings.HasSuffix(member.Name, ending) {
			joined.Write(content)
		}
	}
	return joined.String()
}

// scanner is the papers of the sample application, the exposure report first. That holds alone, and fails with the tested power.
func scanner(t *testing.T) (papers []file) {
	for _, name := range []string{"exposure.pdf", "manual.pdf", "test-report.pdf"} {
		content, err := os.ReadFile("../../fixtures/scanner/" + name)
		if err != nil {
			t.Fatal(err)
		}
		papers = append(papers, file{Name: name, Content: string(content)})
	}
	return papers
}

func TestAReplyOfOnePaperIsJudgedWithTheOthers(t *testing.T) {
	s, papers := start(t, mostDropped), scanner(t)
	id := dropOn(t, request(t, "POST", s.URL()+"drops", papers...))
	for _, name := range []string{"rev2.pdf", "rev3.pdf"} {
		id = dropOn(t, request(t, "POST", s.URL()+"drops?against="+id, file{Name: name, Content: papers[0].Content + "%" + name + "\n"}))
		address := s.URL() + "drops/" + id
		expect(t, request(t, "GET", address+"/report.csv"), http.StatusOK, "exhibit/power")
		expect(t, request(t, "GET", address+"/papers/"+review.Hash([]byte(papers[2].Content))+"/2"), http.StatusOK, "PNG")
		if saved := expect(t, request(t, "GET", address+"/report.html"), http.StatusOK, name); strings.Contains(saved, "could not be drawn") {
			t.Error("the reply's pages are missing from the saved report")
		}
		expect(t, request(t, "GET", s.URL()+"cases"), http.StatusOK, "conclusion fails")
	}
}
