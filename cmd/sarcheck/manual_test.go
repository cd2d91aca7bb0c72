package main

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/audit"
)

var update = flag.Bool("update", false, "rewrite docs/rules.md")

func rulesPage() string {
	var page strings.Builder
	page.WriteString("# Rules\n\n<!-- Generated from internal/audit by: go test ./cmd/sarcheck -run RulesPage -update -->\n\n" +
		"An **error** means that the conclusion does not hold, a **warning** that the lab should correct something, and a **note** a\n" +
		"departure that does not understate exposure. `sarcheck explain RULE` prints the same text, and `--ignore` takes an id or a family.\n")
	family := ""
	for _, rule := range audit.Rules() {
		if rule.ID.Family() != family {
			family = rule.ID.Family()
			fmt.Fprintf(&page, "\n## %s\n", family)
		}
		fmt.Fprintf(&page, "\n### `%s`\n\n%s\n\n- Severity: %s\n- Clause: %s\n- Example: %s\n- Correction: %s\n",
			rule.ID, rule.Summary, rule.Grading, rule.Clause, rule.Example, rule.Correction)
	}
	return page.String()
}

func TestRulesPageIsCurrent(t *testing.T) {
	const path = root + "/docs/rules.md"
	if *update {
		if err := os.WriteFile(path, []byte(rulesPage()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	page, _ := os.ReadFile(path)
	if diff := cmp.Diff(rulesPage(), string(page)); diff != "" {
		t.Errorf("run this test with -update (-want +got):\n%s", diff)
	}
}

// TestManualsCommands runs each "$ " line of a console block, and holds its output to the lines below it.
func TestManualsCommands(t *testing.T) {
	pages, _ := filepath.Glob(root + "/docs/*.md")
	var blocks []string
	for _, path := range append(pages, root+"/README.md") {
		page, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, rest := range strings.Split(string(page), "```console")[1:] {
			block, _, _ := strings.Cut(rest, "```")
			blocks = append(blocks, strings.Split(block, "\n$ ")[1:]...)
		}
	}
	if len(blocks) == 0 {
		t.Fatal("the manual shows no commands")
	}
	folder := t.TempDir()
	for _, name := range []string{"fixtures", "docs"} {
		if err := os.CopyFS(filepath.Join(folder, name), os.DirFS(root+"/"+name)); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(folder)
	for _, block := range blocks {
		command, want, _ := strings.Cut(block, "\n")
		var output bytes.Buffer
		run(t.Context(), streams{nil, &output, &output}, strings.Fields(strings.Replace(command, "go run ./cmd/sarcheck", "sarcheck", 1))[1:])
		got := strings.ReplaceAll(output.String(), `fixtures\`, "fixtures/")
		if diff := cmp.Diff(strings.TrimSpace(want), strings.TrimSpace(got)); diff != "" {
			t.Errorf("%s (-manual +got):\n%s", command, diff)
		}
	}
}
