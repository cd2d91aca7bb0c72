//go:build unix

package store

import (
	"bufio"
	"database/sql"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
)

// The test binary stands in for a second copy of sarcheck when these variables are set.
const folderVariable, faultVariable = "STORE_TEST_FOLDER", "STORE_TEST_FAULT"

func TestMain(m *testing.M) {
	if folder := os.Getenv(folderVariable); folder != "" {
		meetFault(must(Open(folder)), os.Getenv(faultVariable))
		return
	}
	m.Run()
}

// meetFault saves an edit, starts to write more than SQLite keeps in memory, and prints how far it came.
func meetFault(s *Store, fault string) {
	id := must(s.List(""))[0].ID
	must(s.Edit(id, comment("Saved.")))
	large := make([]byte, 8<<20)
	if fault == "no room" {
		must(0, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: 1 << 20}))
		_, err := s.AddRound(id, 1, []File{{Content: large}})
		fmt.Println("refused:", err != nil)
		return
	}
	must(0, s.write(func(tx *sql.Tx) error {
		must(tx.Exec("UPDATE reviews SET review = 'half written'"))
		must(tx.Exec("INSERT INTO files VALUES (?, 'large', ?)", id, large))
		fmt.Println("writing")
		_, err := io.ReadAll(os.Stdin)
		return err
	}))
}

func TestFaultInMidWriteLosesNothingThatWasSaved(t *testing.T) {
	for fault, want := range map[string]string{"kill": "writing\n", "no room": "refused: true\n"} {
		folder := t.TempDir()
		s := opened(t, folder)
		id := must(s.Create("a", []File{sample})).ID
		other := exec.Command(must(os.Executable()))
		other.Env = append(os.Environ(), folderVariable+"="+folder, faultVariable+"="+fault)
		must(other.StdinPipe())
		out := bufio.NewReader(must(other.StdoutPipe()))
		must(0, other.Start())
		said, _ := out.ReadString('\n')
		other.Process.Kill()
		other.Wait()
		if said != want {
			t.Fatalf("at %q the other copy said %q", fault, said)
		}
		if fault == "kill" && (must(os.Stat(s.Path())).Size() < 1<<20 || must(os.Stat(s.Path()+"-journal")).Mode().Perm() != 0o600) {
			t.Error("the kill did not come in mid-write, or the journal is not private")
		}
		for _, after := range []*Store{opened(t, folder), s} {
			var state string
			must(0, after.db.QueryRow("PRAGMA integrity_check").Scan(&state))
			if c := must(after.Case(id)); state != "ok" || !slices.Equal(commentsIn(c), []string{"Saved."}) || c.Rounds != 1 {
				t.Errorf("after %q the database is %s, and the case %+v", fault, state, c.Review)
			}
		}
		must(s.Edit(id, comment("Saved later.")))
	}
}

func TestOnlyTheUserCanRead(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	path := opened(t, folder).Path()
	modeOf := func(path string) os.FileMode { return must(os.Stat(path)).Mode().Perm() }
	if modeOf(folder) != 0o700 || modeOf(path) != 0o600 {
		t.Errorf("the modes are %o and %o", modeOf(folder), modeOf(path))
	}
	must(0, os.Chmod(path, 0o644))
	if opened(t, folder); modeOf(path) != 0o600 {
		t.Errorf("a database that was copied in has the mode %o", modeOf(path))
	}
}
