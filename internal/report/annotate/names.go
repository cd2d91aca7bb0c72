package annotate

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"sarcheck/internal/report"
)

const (
	// suffix lets a copy be open beside its original, which Excel refuses for equal names.
	suffix         = ".marked"
	plainExtension = ".xlsx"
	macroExtension = ".xlsm"
	pdfExtension   = ".pdf"
)

// names gives each copy the shortest name that tells it from the batch's others.
type names struct {
	folder string
	// wanted counts the inputs that could go by each name. Like taken, it is keyed by fold.
	wanted map[string]int
	taken  map[string]bool
}

func newNames(plan Plan) *names {
	n := &names{folder: plan.Folder, wanted: map[string]int{}, taken: map[string]bool{}}
	for _, path := range plan.Inputs {
		for _, name := range candidates(path) {
			n.wanted[fold(name)]++
		}
	}
	for _, path := range plan.Reports {
		n.taken[fold(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))] = true
	}
	return n
}

// fold evens out what Windows and macOS do not tell apart.
func fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }

// candidates for lab/a.csv are "a", "a.csv" and "lab_a.csv".
func candidates(path string) []string {
	if path == "-" {
		return []string{"standard-input"}
	}
	parts := strings.FieldsFunc(filepath.ToSlash(filepath.Clean(path)), func(r rune) bool { return r == '/' })
	var list []string
	for i := len(parts) - 1; i >= 0 && parts[i] != ".."; i-- {
		if stem := strings.TrimSuffix(parts[i], filepath.Ext(parts[i])); len(list) == 0 && stem != parts[i] {
			list = append(list, portable(stem))
		}
		list = append(list, portable(strings.Join(parts[i:], "_")))
	}
	return list
}

// portable makes a name that any system accepts and none hides, with room for its ending.
func portable(name string) string {
	const longest = 200 // bytes
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune(`<>:"/\|?*[]`+"\ufffd", r) {
			return '_'
		}
		return r
	}, report.Printable(name))
	name = strings.ToValidUTF8(name[max(len(name)-longest, 0):], "")
	if name = strings.TrimLeft(name, ". "); name == "" {
		return "filing"
	}
	if deviceName.MatchString(name) {
		return "_" + name
	}
	return name
}

// deviceName matches what Windows takes for a device, whatever follows the first dot.
var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)`)

// claim returns the path of an input's copy, without its extension.
func (n *names) claim(input string) string {
	list := append(candidates(input), "filing")
	name := list[0]
	for _, candidate := range list[:len(list)-1] {
		if n.wanted[fold(candidate)] <= 1 {
			name = candidate
			break
		}
	}
	stem := name + suffix
	for number := 2; !n.isFree(stem); number++ {
		stem = fmt.Sprintf("%s-%d%s", name, number, suffix)
	}
	n.taken[fold(stem)] = true
	return filepath.Join(n.folder, stem)
}

// isFree lets a copy replace only sarcheck's own unedited work, which is never audited, and so no input.
func (n *names) isFree(stem string) bool {
	if n.taken[fold(stem)] {
		return false
	}
	for _, extension := range []string{plainExtension, macroExtension, pdfExtension} {
		path := filepath.Join(n.folder, stem+extension)
		if _, err := os.Lstat(path); err == nil && !report.IsOwnFile(path) {
			return false
		}
	}
	return true
}
