package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// termRoles are what a sum may add, the likeliest first.
var termRoles = []filing.Roles{
	filing.RolesOf(filing.SAR, filing.EstimatedSAR),
	filing.RolesOf(filing.Ratio),
	filing.RolesOf(filing.Density),
	filing.RolesOf(filing.Result),
}

// termsOf picks the figures that an entry brings to a sum.
func termsOf(facts []filing.Fact) []filing.Fact {
	for _, roles := range termRoles {
		if terms := filing.Only(facts, roles); len(terms) > 0 {
			return terms
		}
	}
	return nil
}

func newSum(entry filing.Entry, terms []filing.Fact) filing.Sum {
	sum := filing.Sum{Terms: terms, Entry: entry}
	sum.Facts = filing.Only(entry.Facts, filing.RolesOf(filing.Total, filing.SARLimit, filing.Verdict, filing.Tissue))
	if total := sum.Find(filing.Total); total != nil {
		sum.Place = total.Place
	}
	if slices.ContainsFunc(slices.Concat(terms, sum.Facts), func(f filing.Fact) bool { return f.Unit == filing.WPerKg || f.Role == filing.EstimatedSAR }) {
		sum.Kind = filing.SARSum
	} else if len(terms) > 0 && terms[0].Role == filing.Result {
		sum.Kind = filing.ValueSum
	}
	return sum
}

// limitsOf gives the limit that stands in the row of a total, whatever its column holds in other rows.
func limitsOf(entry *filing.Entry) []filing.Fact {
	limits := filing.Only(entry.Facts, 1<<filing.Limit|1<<filing.DensityLimit)
	if len(limits) != 1 {
		return filing.Only(limits, 1<<filing.Limit)
	}
	if limits[0].Role == filing.DensityLimit {
		limits[0].Role, limits[0].Unit = filing.Limit, filing.NoUnit
	}
	return limits
}

// summer follows sums that run down a table: a total merged beside its rows, or a row of totals under them.
type summer struct {
	*Reader
	// rows are those since the last total row; the open sum started at start.
	rows  [][]filing.Fact
	total *filing.Entry
	start int
}

// maxTerms is more radios than any device has.
const maxTerms = 64

func (s *summer) add(entry *filing.Entry) {
	if entry.Has(1 << filing.Total) {
		s.close()
		total := *entry
		s.total, s.start = &total, len(s.rows)
	}
	if len(s.rows) < maxTerms || s.total != nil {
		s.rows = append(s.rows, entry.Facts)
	}
}

func (s *summer) close() {
	if s.total == nil {
		return
	}
	var terms []filing.Fact
	for _, row := range s.rows[s.start:] {
		terms = append(terms, termsOf(row)...)
	}
	// A total on the last of its rows, or repeated on each, adds up those above too.
	if total := s.total.Find(filing.Total); len(terms) == 1 && !total.Agrees(&terms[0]) {
		terms = nil
		for _, row := range s.rows {
			terms = append(terms, termsOf(row)...)
		}
	}
	sum := newSum(*s.total, terms)
	// Beside a density or a result, the limit is that figure's.
	if !s.total.Has(filing.Outcomes | filing.Powers) {
		sum.Facts = append(sum.Facts, limitsOf(s.total)...)
	}
	if n := len(s.Sums); n > 0 && s.Sums[n-1].Group == sum.Group && s.Sums[n-1].Find(filing.Total).Value == sum.Find(filing.Total).Value {
		s.Sums = s.Sums[:n-1]
	}
	s.Sums, s.total = append(s.Sums, sum), nil
}

// closeWithRow reads a row of totals, each of which adds up its own column.
func (s *summer) closeWithRow(r *recorder) {
	r.entry = filing.Entry{}
	addsShares := false
	for i, c := range r.columns {
		switch text := r.cells[i].Text; {
		case text == "" || c.Foreign() && !r.parts[0].foreign:
		case c.Role == filing.Verdict || r.figures.IsFigure(text):
			r.readCell(c, &r.current[i])
		default:
			addsShares = addsShares || r.figures.Cell(text).Any(vocab.Ratio)
		}
	}
	entry, totals := r.entry, termsOf(r.entry.Facts)
	if len(totals) == 0 {
		totals = filing.Only(entry.Facts, 1<<filing.Total)
	}
	if len(totals) == 0 {
		return
	}
	total := totals[len(totals)-1]
	var terms []filing.Fact
	for _, row := range s.rows {
		own := termsOf(row)
		if total.Role != filing.Total {
			own = filing.Only(row, 1<<total.Role)
		}
		terms = append(terms, own[max(len(own)-1, 0):]...)
	}
	if len(terms) == 0 {
		return
	}
	// "Sum of fractions" under the densities adds up each over its limit, which no cell shows.
	if addsShares && total.Role == filing.Density {
		terms, total.Unit = nil, filing.NoUnit
	}
	isOfRatios := total.Role == filing.Ratio
	total.Role = filing.Total
	entry.Facts = append(slices.DeleteFunc(entry.Facts, func(f filing.Fact) bool { return f.Role == filing.Total }), total)
	entry.Group = -1
	sum := newSum(entry, terms)
	if isOfRatios {
		sum.Facts = append(sum.Facts, limitsOf(&entry)...)
	}
	s.Sums, s.rows, s.total = append(s.Sums, sum), nil, nil
}

// readSums reads a table whose columns are the terms of a sum, or whose rows are.
func (r *Reader) readSums(g *region) {
	// Columns headed only by a radio's name are terms.
	if len(g.in(filing.SAR, filing.EstimatedSAR, filing.Ratio, filing.Density, filing.Result)) < 2 {
		for _, c := range g.in(filing.NoRole, filing.Label) {
			if c.HasFractions() || c.Mostly(c.Figures) && c.Scope != (filing.Scope{}) {
				c.Role = filing.Ratio
			}
		}
	}
	rec, whole := r.newRecorder(g), part{}
	for i, c := range g.columns {
		if c.Role != filing.NoRole && c.Role != filing.Ignored {
			whole.take(r, g, i, false)
		}
	}
	down := summer{Reader: r}
	for record := range g.Len() {
		if rec.advance(record); rec.isTotal() && len(down.rows) > 0 && g.firstIn(filing.Total) == nil {
			down.closeWithRow(rec)
			continue
		}
		entry, _ := rec.read(&whole, record)
		terms := termsOf(entry.Facts)
		if len(terms) < 2 && !entry.Has(1<<filing.PeakRatio) {
			down.add(&entry)
			continue
		}
		r.readAcross(entry, terms)
	}
	down.close()
}

// readAcross records the sum in one row, and its SPLSR, which stands in for it when the sum is too high.
func (r *Reader) readAcross(entry filing.Entry, terms []filing.Fact) {
	sum := newSum(entry, terms)
	sum.Facts = append(sum.Facts, limitsOf(&entry)...)
	if sum.Has(1 << filing.Total) {
		r.Sums = append(r.Sums, sum)
	}
	if ratio := entry.Find(filing.PeakRatio); ratio != nil {
		if len(terms) == 0 {
			terms = filing.Only(entry.Facts, 1<<filing.Total)
		}
		total := *ratio
		total.Role = filing.Total
		entry.Place, entry.Facts = ratio.Place, append(filing.Only(entry.Facts, filing.RolesOf(filing.Distance, filing.Verdict, filing.Tissue)), total)
		r.Sums = append(r.Sums, filing.Sum{Kind: filing.SPLSR, Terms: terms, Entry: entry})
	}
}
