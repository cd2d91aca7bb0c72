package prose

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// Statement is what one line, or one part of it, says about one transmitter.
// Its Scope is what its own words name.
type Statement struct {
	filing.Entry
	// Words is the length of the line, which tells a label from a recital.
	Words int
	// Title is set for a line that only names what follows it.
	Title bool
	// Heading is set for a title that names no transmitter, but starts a new part: "4. Results", "Worst case".
	Heading bool
	// Calculates is set when the statement works a formula through with figures.
	Calculates bool
	// Describes is set when it is from the device's description in a report of other tests.
	Describes bool
	// Foreign is set when it names only an unaudited rule, Domestic when it names the FCC's.
	Foreign, Domestic bool
}

func (r *reading) begin(place grid.Place) {
	r.current = Statement{
		Entry:     filing.Entry{Place: place, Hint: r.sense.Cites},
		Words:     r.terms.Words(),
		Describes: r.Describes,
		Foreign:   r.sense.Foreign(),
		Domestic:  !r.sense.Foreign() && (r.sense.Any(vocab.FCC) || r.sense.Cites&^filing.Foreign != 0),
	}
}

// enter starts a new statement where the line turns to another transmitter or calculation.
func (r *reading) enter(i int) {
	it := &r.items[i]
	scope := it.lead.Sense().Scope
	turns := scope.With(it.trailingScope).Conflicts(r.current.Scope) && len(r.current.Facts) > 0
	calculatesAgain := r.current.Has(filing.RolesOf(filing.Result, filing.Density)) && (it.node != nil && !it.chained || r.startsNextChannel(i))
	if turns || calculatesAgain {
		// A name before the first stop is the last figure's, as in "3 dBm at most on BT; WLAN: 9 dBm".
		if cut := slices.IndexFunc(it.lead, func(t vocab.Term) bool { return t.Is(',', ';', '.') }); cut >= 0 && !it.lead[:cut].Sense().Scope.Conflicts(r.current.Scope) {
			r.current.Scope = r.current.Scope.With(it.lead[:cut].Sense().Scope)
			scope = it.lead[cut:].Sense().Scope
		}
		r.finish()
		r.begin(r.terms[it.start].Place)
	}
	r.current.Scope = r.current.Scope.With(scope).With(it.trailingScope)
}

// startsNextChannel finds the 2437 MHz of "… = 1.6 < 3.0. At 2437 MHz: … = 1.7", where worked lines have run into one paragraph.
func (r *reading) startsNextChannel(i int) bool {
	it := &r.items[i]
	return it.node == nil && it.Unit.Dimension() == filing.OfFrequency && r.current.Calculates &&
		slices.ContainsFunc(r.items[i:], func(later item) bool { return later.node != nil && !later.chained })
}

// splitByBand parts "3 dBi (2.4 GHz), 6 dBi (5 GHz)" and "2.4 GHz: 3 dBi, 5 GHz: 6 dBi" into a statement for each band.
func (s Statement) splitByBand() []Statement {
	var parts []Statement
	var band filing.Band
	start, leading := 0, len(s.Facts) > 0 && filing.Frequencies.Has(s.Facts[0].Role)
	afterBand := 0
	for i := range s.Facts {
		if !filing.Frequencies.Has(s.Facts[i].Role) {
			continue
		}
		cut := afterBand
		if leading {
			cut = i
		}
		if next := filing.BandOf(s.Facts[i].MHz()); band != 0 && next != band && afterBand < i {
			part := s
			part.Facts, start = s.Facts[start:cut:cut], cut
			parts = append(parts, part)
		}
		band, afterBand = filing.BandOf(s.Facts[i].MHz()), i+1
	}
	if len(parts) == 0 || s.Has(filing.Outcomes) {
		return []Statement{s}
	}
	s.Facts = s.Facts[start:]
	return append(parts, s)
}

// describedRoles are those that a line of the device's description can give. Most lengths there are a test site's or a cable's.
func (r *reading) describedRoles() filing.Roles {
	roles := filing.Frequencies | filing.TuneUps | 1<<filing.Gain | 1<<filing.Portable
	if r.terms.Have(vocab.Separation) || r.sense.Any(vocab.Distance) && r.sense.Any(vocab.Body, vocab.Extremity) {
		roles |= 1 << filing.Distance
	}
	return roles
}

func (r *reading) finish() {
	s := &r.current
	if r.Describes {
		s.Facts, s.Foreign = filing.Only(s.Facts, r.describedRoles()), false
	}
	for i := range s.Facts {
		if filing.Outcomes.Has(s.Facts[i].Role) {
			s.Place = s.Facts[i].Place
			if s.Facts[i].Role != filing.Threshold {
				break
			}
		}
	}
	s.Label = r.nameFor(s.Scope)
	for i := range s.Facts {
		if s.Facts[i].Role == filing.Distance && s.Words > longestTitle && !s.Calculates && !r.sense.In(vocab.Instructs) {
			s.Facts[i].Marks |= filing.Quoted
		}
	}
	if r.joinsLosses() {
		return
	}
	if len(s.Facts) > 0 || s.Scope != (filing.Scope{}) || s.Foreign || s.Domestic || s.Heading {
		r.Statements = append(r.Statements, s.splitByBand()...)
	}
}

// joinsLosses adds a line that only gives a loss to the one above, if that does too: they are the parts of one link budget.
func (r *reading) joinsLosses() bool {
	isLosses := func(s *Statement) bool { return s.Roles() == 1<<filing.Loss && s.Words <= longestTitle }
	if len(r.Statements) == 0 || !isLosses(&r.current) {
		return false
	}
	above := &r.Statements[len(r.Statements)-1]
	if !isLosses(above) || above.Scope != r.current.Scope || above.Facts[len(above.Facts)-1].Place.Line+1 != r.current.Place.Line {
		return false
	}
	for _, loss := range r.current.Facts {
		loss.Evidence = above.Facts[0].Evidence
		above.Facts = append(above.Facts, loss)
	}
	return true
}

// nameFor is the label of a statement: the line's opening words if they only
// name its transmitter, and else the words in the line that do.
func (r *reading) nameFor(scope filing.Scope) string {
	if scope == (filing.Scope{}) {
		return ""
	}
	const longest = 48
	opening, _, _ := strings.Cut(strings.ReplaceAll(r.text, "：", ":"), ":")
	if len(opening) <= longest && !strings.Contains(opening, "=") {
		words := vocab.Read(opening, grid.Place{})
		if said := words.Sense(); said.Scope == scope && !said.Meets(vocab.Nouns.Without(vocab.Channel)) {
			if _, rest, ok := strings.Cut(strings.TrimSpace(opening), " "); ok && words.At(0).Acts(vocab.For) {
				opening = rest
			}
			return strings.TrimSpace(opening)
		}
	}
	var names []string
	for i := range r.terms {
		if term := &r.terms[i]; term.Scope != (filing.Scope{}) && !term.Scope.Conflicts(scope) && len(names) < 3 {
			// A phrase is spelt without its spaces.
			for _, name := range strings.Fields(strings.Replace(term.Text, "bluetooth", "bt ", 1)) {
				names = append(names, strings.ToUpper(name))
			}
		}
	}
	return strings.Join(slices.Compact(names), " ")
}
