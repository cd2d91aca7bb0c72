package propose_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/ingest/ingesttest"
	"sarcheck/internal/ingest/propose"
)

// clueNames returns the names of the constants, in the order of their values.
func clueNames(t *testing.T) (names []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "clues.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if spec, ok := node.(*ast.ValueSpec); ok {
			names = append(names, spec.Names[0].Name)
		}
		return true
	})
	return names[slices.Index(names, "NoClue"):]
}

// Package ingest tests that these cases are read rightly with every clue.
func TestEachClueHasACaseThatIsMisreadWithoutIt(t *testing.T) {
	names, cases := clueNames(t), ingesttest.CasesIn(t, "../testdata/clues.txtar")
	for clue := propose.NoClue + 1; clue < propose.ClueCount; clue++ {
		// These two have no proposer: one is an option, and the other is what holds where no clue does.
		if clue == propose.UserColumn || clue == propose.Label {
			continue
		}
		t.Run(names[clue], func(t *testing.T) {
			i := slices.IndexFunc(cases, func(c ingesttest.Case) bool { return strings.HasPrefix(c.Name, "clues/"+names[clue]+":") })
			if i < 0 {
				t.Fatal("clues.txtar has no case that is named for it")
			}
			defer clue.Mute()()
			if len(cases[i].Misreadings(t)) == 0 {
				t.Error("its case is read rightly without it")
			}
		})
	}
}
