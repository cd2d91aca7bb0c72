package batch

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// relativePaths tidies the names that an archive or a browser gives. They are only ever shown, never opened.
type relativePaths struct {
	// uses counts the files that have asked for each path.
	uses map[string]int
}

// claim returns a path with forward slashes that does not lead upwards, and that no other file has.
// It returns false for litter.
func (p *relativePaths) claim(name string) (string, bool) {
	parts := strings.FieldsFunc(name, func(r rune) bool { return r == '/' || r == '\\' })
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "." || part == ".." })
	if slices.ContainsFunc(parts, isLitter) {
		return "", false
	}
	if p.uses == nil {
		p.uses = map[string]int{}
	}
	wanted := cmp.Or(strings.Join(parts, "/"), "unnamed")
	path := wanted
	for p.uses[path] > 0 {
		p.uses[wanted]++
		path = fmt.Sprintf("%s (%d)%s", stemOf(wanted), p.uses[wanted], wanted[len(stemOf(wanted)):])
	}
	p.uses[path]++
	return path, true
}
