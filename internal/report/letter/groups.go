package letter

import (
	"strings"
	"unicode"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
)

// groupBy keeps the order of the findings, and of the groups' first members.
func groupBy[Key comparable](findings []*audit.Finding, keyOf func(*audit.Finding) Key) [][]*audit.Finding {
	var groups [][]*audit.Finding
	index := map[Key]int{}
	for _, f := range findings {
		key := keyOf(f)
		if _, seen := index[key]; !seen {
			index[key], groups = len(groups), append(groups, nil)
		}
		groups[index[key]] = append(groups[index[key]], f)
	}
	return groups
}

// onePerFigure keeps one finding of a figure that breaks several rules.
func onePerFigure(findings []*audit.Finding) []*audit.Finding {
	type figure struct {
		place   grid.Place
		printed string
	}
	var kept []*audit.Finding
	for _, group := range groupBy(findings, func(f *audit.Finding) figure { return figure{f.Place, f.Reported} }) {
		kept = append(kept, group[0])
	}
	return kept
}

// pattern is a message without its figures and its evaluation's name.
func (d drafter) pattern(f *audit.Finding) string {
	message := f.Message
	if f.Row != audit.NoRow {
		message = strings.Replace(message, d.result.Rows[f.Row].Name(), "", 1)
	}
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return r
	}, message)
}
