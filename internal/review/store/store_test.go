package store

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/audit"
	"sarcheck/internal/review"
)

var sample = File{Name: "lab/report.csv", Content: []byte("Mode,Power (mW)\nGFSK,4\n")}

// must turns an error into a panic, which fails the test.
func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func opened(t *testing.T, folder string) *Store {
	t.Helper()
	s, err := Open(folder)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return s
}

func comment(text string) review.Edit {
	return review.Edit{Op: review.Write, Subject: review.OfFile(review.Hash(sample.Content), sample.Name), Text: text}
}

func commentsIn(c Case) (texts []string) {
	for _, choice := range c.Review.File(review.Hash(sample.Content)).Comments {
		texts = append(texts, choice.Text)
	}
	return texts
}

func titles(cases []Summary) string {
	var all []string
	for _, c := range cases {
		all = append(all, c.Title)
	}
	return strings.Join(all, ", ")
}

func TestCaseOutlastsTheProgram(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "data #1 %41 é")
	first := opened(t, folder)
	files := []File{sample, {Name: "empty.pdf"}, {Name: "huge.pdf", Err: errors.New("it is too large")}}
	id := must(first.Create("headset", files)).ID
	saved := must(first.Edit(id, comment("Send the manual.")))
	first.Close()

	second := opened(t, folder)
	c := must(second.Case(id))
	if diff := cmp.Diff(saved, c, cmp.AllowUnexported(Summary{})); diff != "" || c.Revision != 2 {
		t.Errorf("revision %d, and %s", c.Revision, diff)
	}
	got := must(second.Files(id, c.Review.Rounds[0]))
	if len(got) != 3 || !bytes.Equal(got[0].Content, sample.Content) || len(got[1].Content) != 0 || got[1].Err != nil || got[2].Err.Error() != "it is too large" {
		t.Errorf("the files are %+v", got)
	}
	if size := must(os.Stat(filepath.Join(folder, fileName))).Size(); size == 0 {
		t.Error("the database is not the file in the folder")
	}
}

func TestRefusedEditTakesTheOthersWithIt(t *testing.T) {
	s := must(InMemory())
	defer s.Close()
	id := must(s.Create("a", []File{sample})).ID
	if _, err := s.Edit(id, comment("Kept?"), comment(" ")); !errors.Is(err, review.ErrBadEdit) {
		t.Errorf("the error is %v", err)
	}
	if c := must(s.Case(id)); len(commentsIn(c)) != 0 || c.Revision != 1 || s.Path() != "" {
		t.Errorf("the case is %+v", c)
	}
}

func TestTwoCopiesLoseNoEdit(t *testing.T) {
	const tabs, edits = 4, 8
	folder := t.TempDir()
	var stores [2]*Store
	var running sync.WaitGroup
	for i := range stores {
		running.Go(func() { stores[i] = must(Open(folder)) })
	}
	running.Wait()
	defer stores[0].Close()
	defer stores[1].Close()
	id := must(stores[0].Create("a", []File{sample})).ID
	for tab := range tabs {
		running.Go(func() {
			for i := range edits {
				must(stores[tab%2].Edit(id, comment(fmt.Sprint(tab, "/", i))))
			}
		})
	}
	running.Wait()
	texts := commentsIn(must(stores[1].Case(id)))
	if slices.Sort(texts); len(slices.Compact(texts)) != tabs*edits {
		t.Errorf("the comments are %q", texts)
	}
}

func TestSearchAndOrder(t *testing.T) {
	s := must(InMemory())
	defer s.Close()
	ids := map[string]string{}
	for _, title := range []string{"Headset", "Hub 100%", "Mouse"} {
		ids[title] = must(s.Create(title, []File{{Name: title + "_exposure.pdf"}})).ID
	}
	must(0, s.SetStanding(ids["Headset"], 1, Standing{FCCIDs: []string{"2AXYZ-HS1"}, Status: audit.Fail}))
	must(0, s.SetStanding(ids["Hub 100%"], 0, Standing{FCCIDs: []string{"STALE"}}))
	must(s.SetClosed(ids["Mouse"], true))
	for search, want := range map[string]string{
		"": "Hub 100%, Headset, Mouse", "2axyzhs1": "Headset", "2AXYZ-HS1": "Headset", "2AX-YZHS": "Headset",
		"exposure mouse": "Mouse", "stale": "", "headset hub": "",
	} {
		if got := titles(must(s.List(search))); got != want {
			t.Errorf("List(%q) = %s, want %s", search, got, want)
		}
	}
	if c := must(s.SetClosed(ids["Mouse"], false)); c.Closed || c.Rounds != 1 {
		t.Errorf("reopened, the case is %+v", c.Summary)
	}
}

func TestListReadsNeitherFilesNorReviews(t *testing.T) {
	s := must(InMemory())
	defer s.Close()
	must(s.Create("a", []File{sample}))
	must(s.db.Exec("DROP TABLE files; DROP TABLE reviews"))
	if got := titles(must(s.List("report"))); got != "a" {
		t.Errorf("the list is %q", got)
	}
}

func TestListGrowsWithTheCasesAndNoFaster(t *testing.T) {
	s := must(InMemory())
	defer s.Close()
	allocations := func(more int) float64 {
		for range more {
			must(s.Create("a", []File{sample}))
		}
		return testing.AllocsPerRun(1, func() { must(s.List("a")) })
	}
	if few, many := allocations(30), allocations(270); many > 11*few {
		t.Errorf("30 cases take %.0f allocations, and 300 take %.0f", few, many)
	}
}

// holds reports whether any file of a folder has a text.
func holds(folder, text string) bool {
	return slices.ContainsFunc(must(os.ReadDir(folder)), func(entry os.DirEntry) bool {
		return bytes.Contains(must(os.ReadFile(filepath.Join(folder, entry.Name()))), []byte(text))
	})
}

func TestDeleteRemovesTheBytes(t *testing.T) {
	folder := t.TempDir()
	s := opened(t, folder)
	secrets := []string{"secret-title", "secret-name", "secret-content", "secret-small", "secret-comment"}
	id := must(s.Create(secrets[0], []File{{Name: secrets[1], Content: bytes.Repeat([]byte(secrets[2]), 50_000)}, {Content: []byte(secrets[3])}, sample})).ID
	other := must(s.Create("other", []File{sample}))
	must(s.Edit(id, comment(secrets[4])))
	must(s.Edit(id, comment("A second revision.")))
	for _, secret := range secrets {
		if !holds(folder, secret) {
			t.Fatalf("%s was never stored", secret)
		}
	}
	must(0, s.Delete(id))
	for _, secret := range secrets {
		if holds(folder, secret) {
			t.Errorf("%s is still on the disk", secret)
		}
	}
	if size := must(os.Stat(s.Path())).Size(); size > 100_000 {
		t.Errorf("the database still has %d bytes", size)
	}
	if files := must(s.Files(other.ID, other.Review.Rounds[0])); !bytes.Equal(files[0].Content, sample.Content) {
		t.Error("the other case lost the file that both had")
	}
	_, editErr := s.Edit(id, comment("Late."))
	if err := s.Delete(id); err != ErrNoCase || editErr != ErrNoCase {
		t.Errorf("a second deletion gives %v, and an edit %v", err, editErr)
	}
}

func TestWrongReplyIsRemovedAndItsNumberNotGivenAgain(t *testing.T) {
	folder := t.TempDir()
	s := opened(t, folder)
	id := must(s.Create("a", []File{sample})).ID
	must(s.AddRound(id, 1, []File{sample, {Name: "b.csv", Content: []byte("the wrong reply")}}))
	must(s.RemoveRound(id, 2))
	c := must(s.AddRound(id, 1, []File{{Name: "c.csv", Content: []byte("the right reply")}}))
	if last := c.Review.Rounds[1]; c.Rounds != 2 || last.Number != 3 || last.Against != 1 || holds(folder, "the wrong reply") {
		t.Errorf("the rounds are %+v", c.Review.Rounds)
	}
	must(s.Files(id, c.Review.Rounds[0]))
	_, again := s.RemoveRound(id, 2)
	_, against := s.AddRound(id, 2, []File{sample})
	if _, first := s.RemoveRound(id, 1); again != review.ErrNoRound || against != review.ErrNoRound || first == nil {
		t.Errorf("the errors are %v, %v and %v", again, against, first)
	}
}

func TestExportedCaseIsImportedWhole(t *testing.T) {
	mine, theirs := opened(t, t.TempDir()), must(InMemory())
	defer theirs.Close()
	id := must(mine.Create("headset", []File{sample})).ID
	must(mine.AddRound(id, 1, []File{sample, {Name: "reply.csv", Content: []byte("reply")}}))
	sent := must(mine.Edit(id, review.Edit{Op: review.SetReviewer, Text: "QA"}, comment("Send the manual.")))
	got := must(theirs.Import(must(mine.Export(id))))
	if diff := cmp.Diff(sent.Review, got.Review); diff != "" || got.Title != "headset" {
		t.Errorf("the title is %q, and %s", got.Title, diff)
	}
	if files := must(theirs.Files(got.ID, got.Review.Rounds[1])); string(files[1].Content) != "reply" {
		t.Errorf("the reply is %+v", files)
	}
}

func TestOtherDatabasesAreRefusedUntouched(t *testing.T) {
	for change, want := range map[string]error{"PRAGMA user_version = 2": review.ErrLater, "PRAGMA application_id = 7": errNotOurs, "": errNotOurs} {
		folder := t.TempDir()
		s := opened(t, folder)
		id := must(s.Create("a", []File{sample})).ID
		if change == "" {
			must(0, os.WriteFile(s.Path(), bytes.Repeat([]byte("no database "), 100), 0o600))
		} else {
			must(s.db.Exec(change))
		}
		before := must(os.ReadFile(s.Path()))
		_, running := s.Edit(id, comment("Late."))
		if _, starting := Open(folder); !errors.Is(starting, want) || !errors.Is(running, want) {
			t.Errorf("after %q, opening gives %v and an edit %v", change, starting, running)
		}
		if !bytes.Equal(before, must(os.ReadFile(s.Path()))) || len(must(os.ReadDir(folder))) != 1 {
			t.Errorf("after %q, the folder was changed", change)
		}
	}
}

func TestFullDiskLosesNothingThatWasSaved(t *testing.T) {
	folder := t.TempDir()
	s := opened(t, folder)
	id := must(s.Create("a", []File{sample})).ID
	must(s.db.Exec("PRAGMA max_page_count = 20"))
	saved := 0
	var err error
	for ; saved < 100; saved++ {
		if _, err = s.Edit(id, comment(strings.Repeat("x", 5000))); err != nil {
			break
		}
	}
	_, createErr := s.Create("b", []File{{Content: make([]byte, 1<<20)}})
	if err != ErrFull || createErr != ErrFull || saved == 0 {
		t.Fatalf("after %d edits the errors are %v and %v", saved, err, createErr)
	}
	later := opened(t, folder)
	if got := len(commentsIn(must(later.Case(id)))); got != saved || titles(must(later.List(""))) != "a" {
		t.Errorf("%d of %d comments are there", got, saved)
	}
	must(s.db.Exec("PRAGMA max_page_count = 1000"))
	must(s.Edit(id, comment("There is room again.")))
}

func TestDefaultFolder(t *testing.T) {
	root := t.TempDir()
	for _, test := range []struct{ system, variable, want string }{
		{"linux", "HOME", ".local/share/sarcheck"}, {"linux", "XDG_DATA_HOME", "sarcheck"},
		{"darwin", "HOME", "Library/Application Support/sarcheck"}, {"windows", "LOCALAPPDATA", "sarcheck"},
	} {
		got, err := defaultFolder(test.system, func(name string) string { return map[string]string{test.variable: root}[name] })
		if got != filepath.Join(root, test.want) {
			t.Errorf("on %s with %s it is %q, %v", test.system, test.variable, got, err)
		}
	}
	if _, err := defaultFolder("linux", func(string) string { return "" }); err == nil {
		t.Error("without a home there is no error")
	}
}
