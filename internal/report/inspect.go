package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// inspection is an account of how a file was read.
type inspection struct {
	out    *tabwriter.Writer
	result *audit.Result
}

// Inspect shows how a paper was read: its kind and claims, and where each input of each evaluation of f came from.
func Inspect(w io.Writer, p *filing.Paper, f *filing.Filing, result *audit.Result) error {
	in := inspection{tabwriter.NewWriter(w, 0, 0, 2, ' ', 0), result}
	in.line(0, strings.TrimSuffix(fmt.Sprintf("%s: %s, %s", result.Path, result.Book.Format, result.Book.Dialect), ", "))
	for _, sheet := range result.Book.Sheets {
		if sheet.Name != "" {
			in.line(1, "sheet "+sheet.Name, Count(sheet.Len(), "row"), map[bool]string{true: "hidden"}[sheet.Hidden])
		}
	}
	in.paper(p)
	if f == nil {
		return in.out.Flush()
	}
	for _, table := range f.Layout.Tables {
		in.table(table)
	}
	if len(f.Layout.Statements) > 0 {
		in.heading("Stated in the text")
		in.facts(f.Layout.Statements)
	}
	in.evaluations(f)
	for _, sum := range f.Sums {
		in.heading("Sum at " + in.address(sum.Place))
		in.facts(slices.Concat(sum.Terms, sum.Facts))
	}
	if len(f.Leftovers) > 0 {
		in.heading("Left over: powers that no evaluation took")
	}
	for _, power := range f.Leftovers {
		in.facts([]filing.Fact{power.Fact})
	}
	in.remarks("Skipped", f.Layout.Skipped)
	in.remarks("Under a method that is not audited", f.Unsupported)
	in.remarks("Not understood", slices.Concat(f.Unreadable, f.Uncertain))
	if result.Error != "" {
		in.heading("Unread: " + result.Error)
	}
	return in.out.Flush()
}

func (in inspection) paper(p *filing.Paper) {
	in.line(1, "kind", p.Kind.String())
	if p.FCCID != "" {
		in.line(1, "FCC ID", p.FCCID)
	}
	if len(p.Modules) > 0 {
		in.line(1, "cites", strings.Join(p.Modules, ", "))
	}
	for _, attachment := range in.result.Book.Attachments {
		in.line(1, "attached", attachment.Name)
	}
	name := func(t filing.Transmitter) string { return (&application.Radio{Transmitter: t}).Name() }
	if len(p.Transmitters) > 0 {
		in.heading("Transmitters")
	}
	for _, t := range p.Transmitters {
		in.line(1, name(t), in.address(t.Place))
	}
	if len(p.Claims)+len(p.Conditions) > 0 {
		in.heading("Claims")
	}
	for _, c := range p.Claims {
		in.line(1, c.Input.String(), application.Claim{Claim: c}.AsPrinted(), c.Source.String(), name(c.Of), c.Basis.String(), in.address(c.Place))
	}
	for _, condition := range p.Conditions {
		in.line(1, "condition", condition.Kind.String(), "", "", "", in.address(condition.Place))
	}
}

func (in inspection) address(place grid.Place) string { return Locate(in.result, place) }

func (in inspection) line(indent int, cells ...string) {
	for i := range cells {
		cells[i] = Printable(cells[i])
	}
	fmt.Fprintln(in.out, strings.Repeat("  ", indent)+strings.TrimRight(strings.Join(cells, "\t"), "\t"))
}

func (in inspection) heading(words string) {
	fmt.Fprintln(in.out)
	in.line(0, words)
}

func (in inspection) table(table filing.Table) {
	title := fmt.Sprintf("Table from %s to %s: %s", in.address(table.First), in.address(table.Last), table.Purpose)
	if table.Transposed {
		title += ", one a column"
	}
	in.heading(title)
	for _, column := range table.Columns {
		lane := grid.ColumnName(int(column.Place.Column))
		if table.Transposed {
			lane = fmt.Sprint(column.Place.Line)
		}
		evidence := ""
		if column.Reason != "" {
			evidence = column.Evidence.String() + " by " + column.Reason
		}
		in.line(1, lane, fmt.Sprintf("%q", column.Heading), column.Meaning.String(), evidence)
	}
}

func (in inspection) evaluations(f *filing.Filing) {
	const shown = 200
	rows := in.result.Rows
	for i := range f.Evaluations[:min(len(f.Evaluations), shown)] {
		entry := &f.Evaluations[i]
		title := "under a method that is not audited"
		if len(rows) > 0 && rows[0].Place == entry.Place {
			title, rows = fmt.Sprintf("%s, %s", rows[0].Name(), rows[0].Method.ID), rows[1:]
		}
		in.heading(fmt.Sprintf("Evaluation at %s: %s", in.address(entry.Place), title))
		in.facts(entry.Facts)
		in.doubt(entry.Doubt)
	}
	if more := len(f.Evaluations) - shown; more > 0 {
		in.heading(Count(more, "more evaluation") + " not shown; `sarcheck -v` lists them all")
	}
}

func (in inspection) doubt(doubt *filing.Doubt) {
	if doubt == nil {
		return
	}
	if guess := cmp.Or(doubt.Guess, doubt.IfFailing); guess != "" {
		in.line(1, "a guess: "+guess)
	}
	if doubt.Stray != "" {
		in.line(1, "not sure of "+doubt.Stray)
	}
	for _, rival := range doubt.Rivals {
		in.line(1, "may also be read with "+rival.Reading)
	}
}

func (in inspection) facts(facts []filing.Fact) {
	for i := range facts {
		fact := &facts[i]
		origin := ""
		if fact.Origin != filing.Own {
			origin = "from " + fact.Origin.String()
		}
		in.line(1, filing.Meaning{Role: fact.Role, Plane: fact.Plane}.String(), fact.String(), fact.Evidence.String(), in.address(fact.Place), origin)
	}
}

func (in inspection) remarks(title string, remarks []filing.Remark) {
	if len(remarks) > 0 {
		in.heading(title)
	}
	for _, remark := range remarks {
		in.line(1, in.address(remark.Place), remark.Text)
	}
}
