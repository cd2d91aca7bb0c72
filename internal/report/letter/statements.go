package letter

import (
	"path/filepath"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// A comment gives the figures of so many findings, and then only their places.
const (
	mostDetailed = 20
	mostNamed    = 200
)

// detail says what is wrong and where.
func (d drafter) detail(c *Comment) {
	switch c.Topic {
	case report.RoundingFamily:
		d.detailRounding(c)
	case noTolerance:
		c.Statements = []string{located(d.inPaper(""), c.Told.Lead.Message)}
	default:
		findings := wording.Foremost(c.Told, mostNamed)
		detailed := findings[:min(len(findings), mostDetailed)]
		c.Likewise = d.likewise(findings[len(detailed):], len(c.Findings)-mostNamed)
		c.Statements, c.Table = d.statements(detailed)
	}
}

// statements has one for each message, but findings that differ only in their figures share one and go in the table.
func (d drafter) statements(findings []*audit.Finding) ([]string, Table) {
	var statements []string
	var tabled []*audit.Finding
	lastWhere := ""
	for _, alike := range groupBy(findings, d.pattern) {
		byMessage := groupBy(alike, func(f *audit.Finding) string { return f.Message })
		needsItsWords := func(f *audit.Finding) bool { return f.Expected == "" || f.Rule.AcrossPapers }
		if len(byMessage) > 1 && !slices.ContainsFunc(alike, needsItsWords) {
			byMessage, tabled = [][]*audit.Finding{alike[:1]}, append(tabled, alike...)
		}
		for _, same := range byMessage {
			if where := d.where(same); where != lastWhere {
				statements, lastWhere = append(statements, d.statement(where, same[0])), where
			} else {
				statements = append(statements, d.statement("", same[0]))
			}
		}
	}
	if len(tabled) > 0 {
		statements[len(statements)-1] += " The table lists each case."
	}
	return statements, d.table(tabled)
}

// statement gives "Cell E3 (8DPSK 2402 MHz): 1.2 leaves out the root. As filed, …".
func (d drafter) statement(where string, f *audit.Finding) string {
	text := located(where, f.Message)
	if arithmetic := d.arithmetic(f, f.Message); arithmetic != "" {
		text += " " + capitalised(arithmetic) + "."
	}
	if due, _, _ := strings.Cut(f.Expected, " "); strings.ContainsAny(due, "0123456789") && !strings.Contains(text, due) {
		text += " The figure due is " + wording.Line(f.Expected) + "."
	}
	return text
}

// where gives "Cells E2, E3" or "Page 7, table 1, row 3 (8DPSK 2402 MHz)".
func (d drafter) where(findings []*audit.Finding) string {
	// A finding across papers that lies in no evaluation names its paper itself.
	if f := findings[0]; f.Rule.AcrossPapers && len(d.result.Rows) == 0 && strings.Contains(f.Message, filepath.Base(d.result.Path)) {
		return ""
	}
	places := placesOf(findings)
	list := wording.Line(report.LocateAll(d.result, places))
	if list == "" {
		return d.inPaper("")
	}
	if name := wording.Of(d.result, findings[0]).Evaluation; len(places) == 1 && !strings.Contains(findings[0].Message, name) {
		list += " (" + name + ")"
	}
	switch {
	case !d.result.Book.HasAddresses():
		return d.inPaper(list)
	case len(places) > 1:
		return d.inPaper("cells " + list)
	}
	return d.inPaper("cell " + list)
}

// inPaper opens a statement with some places, which may be none, and with their paper if the letter is on several.
func (d drafter) inPaper(places string) string {
	if d.paper == "" {
		return capitalised(places)
	}
	return strings.TrimSuffix("In “"+d.paper+"”, "+places, ", ")
}

func located(where, message string) string {
	if where == "" {
		return wording.Sentence(message)
	}
	return where + ": " + wording.Stopped(message)
}

func placesOf(findings []*audit.Finding) []grid.Place {
	places := make([]grid.Place, len(findings))
	for i, f := range findings {
		places[i] = f.Place
	}
	slices.SortFunc(places, grid.Place.Compare)
	return slices.Compact(places)
}

func (d drafter) likewise(named []*audit.Finding, unnamed int) string {
	var parts []string
	if list := report.LocateAll(d.result, placesOf(named)); list != "" {
		parts = append(parts, report.Printable(list))
	}
	if unnamed > 0 {
		parts = append(parts, report.Count(unnamed, "further finding"))
	}
	if len(parts) == 0 {
		return ""
	}
	return "Likewise: " + strings.Join(parts, ", and ") + "."
}
