// Package prose reads what stands outside tables: sentences, label/value
// blocks and worked lines.
//
// Each line goes through four steps: lines.go joins its continuations,
// items.go finds its figures and expressions, labels.go finds the words that
// name each, and figures.go and formulas.go propose what they are. Which
// evaluation a fact belongs to is left to package solve.
package prose

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// Text collects what the lines of a file say.
type Text struct {
	Statements []Statement
	// Filing takes the sums, the citations and the statements that radios transmit together.
	*filing.Filing
	// Describes is set while the rows are those of the device's description in a report of other tests.
	Describes bool

	figures *quantity.Reader
	open    line // may yet be continued
	// fraction is set while the open line is a bar that awaits its denominator.
	fraction *stacked
	// labelsFollow is set in a block whose labels stand to the right of their figures.
	labelsFollow bool
	// inContents is set within a table of contents, whose page numbers are no results.
	inContents bool
	// listsTogether is set under a heading of simultaneous transmission.
	listsTogether bool
	// listHeading is what the line above a list says.
	listHeading vocab.Concepts
	// listsGainLimits is set under words that announce the highest gains allowed.
	listsGainLimits bool
	timing          timing
	chains          chainList
}

// New returns an empty Text, whose doubts go to figures.
func New(f *filing.Filing, figures *quantity.Reader) *Text { return &Text{Filing: f, figures: figures} }

// AddRow takes the next row that belongs to no table.
func (t *Text) AddRow(sheet int, row grid.Row) {
	t.doubtFaults(sheet, row)
	for _, next := range linesOf(sheet, row) {
		if t.inContents = next.headsContents() || (t.inContents || next.leadsToPage()) && next.endsInPage(); t.inContents {
			continue
		}
		next.terms, t.labelsFollow = labelFirst(next.terms, t.labelsFollow)
		t.add(next)
	}
}

// add joins a line to the open one, or reads that and opens this.
func (t *Text) add(next line) {
	switch fraction := t.fraction; {
	case fraction != nil && next.isTerm():
		t.open.terms, t.fraction = fraction.over(next), nil
	case t.open.isTerm() && next.barAt() >= 0 && fraction == nil:
		t.open, t.fraction = next, &stacked{numerator: t.open, bar: next}
	case t.open.continuedBy(next):
		if aside := t.open.aside(); next.terms[0].Is(token.Equals) && len(aside) > 0 {
			t.open.terms = t.open.terms[: len(t.open.terms)-len(aside)-1 : len(t.open.terms)-len(aside)-1]
			t.read(line{terms: aside})
		}
		if next.terms.At(1).Is(token.Equals) && next.terms[0].Text == t.open.terms[0].Text && next.terms[0].Kind == token.Word {
			next.terms = next.terms[1:]
		}
		t.open.terms, t.fraction = append(t.open.terms, next.terms...), nil
	default:
		next.before, next.underFormula = t.open.terms.Sense(), recitesStepA(t.open.terms)
		t.Flush()
		t.open = next
	}
}

// AddTitle takes a sheet's name as the title of what starts at a place.
func (t *Text) AddTitle(name string, place grid.Place) {
	if terms := vocab.Read(name, place); len(terms) > 0 {
		t.read(line{terms: terms, text: name})
	}
}

// doubtFaults reports a spoilt cell whose label says that it should be a figure.
func (t *Text) doubtFaults(sheet int, row grid.Row) {
	for i := 1; i < row.Len(); i++ {
		cell := row.Cell(i)
		if quantity.IsDamaged(cell) && vocab.Read(row.Cell(i-1).Text, grid.Place{}).Sense().Meets(vocab.Nouns.Without(vocab.Aside)) {
			t.figures.Doubt(grid.At(sheet, row.Line, cell.Column), quantity.Damage(cell))
		}
	}
}

// Context returns the last few distances, gains and duty cycles stated, which a table below may have been worked with.
func (t *Text) Context() []filing.Fact {
	const most = 4
	const roles = 1<<filing.Distance | 1<<filing.Gain | 1<<filing.Duty
	facts := append(t.recent(roles), readAlone(t.open, t.figures).recent(roles)...)
	return facts[max(len(facts)-most, 0):]
}

// Flush reads the last line. Call it before a table and at the end of a sheet.
func (t *Text) Flush() {
	if len(t.open.terms) > 0 {
		t.read(t.open)
	}
	t.open, t.fraction = line{}, nil
}

// readAlone reads one line into a text of its own, whose doubts are not reported.
func readAlone(l line, figures *quantity.Reader) *Text {
	t := New(&filing.Filing{}, &quantity.Reader{Notation: figures.Notation})
	t.open = l
	t.Flush()
	return t
}

// Derivations returns the arithmetic of one line.
func Derivations(text string, place grid.Place, figures *quantity.Reader) []filing.Derivation {
	return readAlone(line{terms: vocab.Read(text, place)}, figures).Derivations
}

// Operands returns the inputs of a formula that is worked through in one cell.
func Operands(text string, place grid.Place, figures *quantity.Reader) []filing.Fact {
	var operands []filing.Fact
	for _, statement := range readAlone(line{terms: vocab.Read(text, place)}, figures).Statements {
		for _, fact := range statement.Facts {
			if fact.Marks&filing.Operand != 0 && fact.Role != filing.Measured {
				operands = append(operands, fact)
			}
		}
	}
	return operands
}

const longestTitle = 6

// reading is the state of one line while its items are read.
type reading struct {
	*Text
	line
	sense   vocab.Sense
	items   []item
	current Statement
}

func (t *Text) read(l line) {
	l.spellShares()
	l.forgetChips()
	l.forgetSupply()
	r := reading{Text: t, line: l, sense: l.terms.Sense(), items: scanItems(l.terms)}
	if r.sense.Cites != 0 && !t.Describes {
		t.Citations = append(t.Citations, filing.Citation{Place: l.terms[0].Place, Procedures: r.sense.Cites})
	}
	r.begin(l.terms[0].Place)
	tail := 0
	for i := range r.items {
		r.enter(i)
		r.recallUnits(i)
		if r.items[i].node != nil {
			r.readFormula(i)
		} else if !r.items[i].taken {
			r.readFigure(i)
		}
		tail = r.items[i].end
	}
	r.current.Scope = r.current.Scope.With(l.terms[tail:].Sense().Scope)
	r.readNamedComparison()
	r.doubtRunTogether()
	r.readTiming()
	r.readShareOfTime()
	r.readFeed()
	r.readClaims()
	r.headGainLimits()
	r.headList()
	r.current.Title = r.current.Words <= longestTitle && !r.current.Has(^(filing.Frequencies | conditions)) && !hasValue(l.terms)
	r.current.Heading = r.current.Title && r.current.Words > 0 && r.current.Scope == filing.Scope{} && len(r.current.Facts) == 0 &&
		(l.terms[0].Kind == token.Number || l.terms[0].Acts(vocab.Worst))
	r.finish()
}

// doubtRunTogether reports a row of a table whose cells have run into one: bare figures, with a frequency and a limit or verdict among them.
func (r *reading) doubtRunTogether() {
	const leastFigures = 4
	bare, frequency, judged := 0, false, r.sense.Any(vocab.Pass, vocab.Yes)
	for _, it := range r.items {
		if it.node == nil && it.meaning.Role == filing.NoRole && it.lead.Words() <= 1 {
			bare++
			frequency = frequency || quantity.LooksLikeMHz(it.Value) || it.Decimals == 3 && quantity.LooksLikeMHz(1000*it.Value)
			judged = judged || exposure.IsNumericLimit(it.Value) && it.end == len(r.terms)
		}
	}
	if bare >= leastFigures && frequency && judged && !r.current.Has(filing.Outcomes) {
		r.figures.Doubt(r.terms[0].Place, "the line looks like a row of an evaluation, but its columns could not be told apart")
	}
}

var conditions = filing.RolesOf(filing.Tissue, filing.Population, filing.Position, filing.Channel)

// hasValue tells "Modulation: GFSK", which describes the device, from the title "GFSK mode:".
func hasValue(terms vocab.Terms) bool {
	for i := range len(terms) - 1 {
		if terms[i].Is(':', token.Break) && terms[:i].Sense().Scope == (filing.Scope{}) {
			return true
		}
	}
	return false
}

func (r *reading) add(fact filing.Fact) { r.current.Facts = append(r.current.Facts, fact) }

// addAs records an amount in a role, with the unit that it has if it states none.
func (r *reading) addAs(a quantity.Amount, role filing.Role, unit filing.Unit, marks filing.Mark) {
	fact := r.figures.Fact(a, filing.Meaning{Role: role, Unit: unit})
	fact.Marks, fact.Evidence = fact.Marks|marks, filing.ByLabel
	if marks&filing.Unlabelled != 0 {
		fact.Evidence = filing.ByInference
	}
	r.add(fact)
}
