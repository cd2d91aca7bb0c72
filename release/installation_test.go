package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

const testVersion = "v0.0.1-test"

func TestArchiveForThisComputer(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the program")
	}
	// A profile would have every package compiled anew.
	t.Setenv("GOFLAGS", os.Getenv("GOFLAGS")+" -pgo=off")
	in := install(t, runtime.GOOS, runtime.GOARCH)
	home := t.TempDir()
	in.variables = []string{"HOME=" + home, "LOCALAPPDATA=" + home, "XDG_DATA_HOME=", "XDG_CACHE_HOME="}
	below := map[string]string{"darwin": "Library/Application Support", "linux": ".local/share"}[runtime.GOOS]
	in.dataFolder = filepath.Join(home, below, "sarcheck")
	in.check(t)
}

func TestWindowsArchiveUnderWine(t *testing.T) {
	wine, prefix := os.Getenv("SARCHECK_WINE"), os.Getenv("WINEPREFIX")
	if wine == "" || prefix == "" {
		t.Skip("SARCHECK_WINE and WINEPREFIX are not set; .ci/windows sets them")
	}
	in := install(t, "windows", "amd64")
	in.wine = wine
	local, _ := filepath.Glob(filepath.Join(prefix, "drive_c/users/*/AppData/Local"))
	if len(local) != 1 {
		t.Fatalf("the prefix has the local data folders %q, not one", local)
	}
	in.dataFolder = filepath.Join(local[0], "sarcheck")
	in.check(t)
}

// installation is an archive, unpacked outside the checkout.
type installation struct {
	system, folder, program string
	// wine runs the program, unless it is empty.
	wine      string
	variables []string
	// dataFolder is where cases should go without --data.
	dataFolder string
}

func (in *installation) check(t *testing.T) {
	t.Run("notices", func(t *testing.T) { checkNotices(t, in) })
	t.Run("audits", func(t *testing.T) { checkAudits(t, in) })
	t.Run("reports", func(t *testing.T) { checkReports(t, in) })
	t.Run("review", func(t *testing.T) { checkReview(t, in) })
	t.Run("default data folder", func(t *testing.T) { checkCaseIsKept(t, in, in.dataFolder) })
	t.Run("named data folder", func(t *testing.T) {
		// A database is opened by a URL, in which # and % have meanings.
		const folder = "案件 #1/100%"
		checkCaseIsKept(t, in, filepath.Join(in.folder, folder), "--data", in.path(folder))
	})
}

func install(t *testing.T, system, architecture string) *installation {
	t.Chdir("..")
	files, err := commonFiles()
	if err != nil {
		t.Fatal(err)
	}
	name, archive, err := build(testVersion, system, architecture, files)
	if err != nil {
		t.Fatal(err)
	}
	parent := filepath.Join(t.TempDir(), "Program Files")
	folder := filepath.Join(parent, strings.TrimSuffix(strings.TrimSuffix(name, ".zip"), ".tar.gz"))
	in := &installation{system: system, folder: folder, program: filepath.Join(folder, "sarcheck")}
	if system == "windows" {
		in.program += ".exe"
		err = os.CopyFS(parent, unzip(t, string(archive)))
	} else {
		tar := exec.Command("tar", "-xzf", "-")
		tar.Dir, tar.Stdin = parent, bytes.NewReader(archive)
		err = cmp.Or(os.Mkdir(parent, 0o777), tar.Run())
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// path is written as a user of the system would write it.
func (in *installation) path(slashed string) string {
	if in.system == "windows" {
		return strings.ReplaceAll(slashed, "/", `\`)
	}
	return slashed
}

func (in *installation) command(t *testing.T, args ...string) *exec.Cmd {
	program := in.program
	if in.wine != "" {
		program, args = in.wine, append([]string{in.program}, args...)
	}
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Env = in.folder, append(os.Environ(), in.variables...)
	return command
}

// run wants an exit status, and returns all that was printed.
func (in *installation) run(t *testing.T, status int, args ...string) string {
	t.Helper()
	command := in.command(t, args...)
	printed, err := command.CombinedOutput()
	if command.ProcessState.ExitCode() != status {
		t.Fatalf("sarcheck %q: %v, want status %d\n%s", args, err, status, printed)
	}
	return string(printed)
}

func (in *installation) read(t *testing.T, name string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(in.folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func (in *installation) write(t *testing.T, name, content string) {
	t.Helper()
	path := filepath.Join(in.folder, name)
	if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666)); err != nil {
		t.Fatal(err)
	}
}

func unzip(t *testing.T, packed string) *zip.Reader {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	return archive
}

// textOf is a file's content, or for an archive such as a workbook, the names and contents of its members.
func textOf(t *testing.T, content string) string {
	t.Helper()
	if !strings.HasPrefix(content, "PK") {
		return content
	}
	archive := unzip(t, content)
	var text strings.Builder
	for _, member := range archive.File {
		part, err := fs.ReadFile(archive, member.Name)
		if err != nil {
			t.Fatal(err)
		}
		text.WriteString(member.Name + "\n" + string(part))
	}
	return text.String()
}

func holds(t *testing.T, what, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%s lacks %q:\n%.1500s", what, phrase, text)
		}
	}
}
