package letter

import (
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// detailRounding tables the figures whose rows fail, and gives all the others a sentence and one example.
func (d drafter) detailRounding(c *Comment) {
	var decisive, harmless []*audit.Finding
	for _, f := range onePerFigure(wording.Foremost(c.Told, len(c.Findings))) {
		if d.result.OnlyRounds(f) {
			harmless = append(harmless, f)
		} else {
			decisive = append(decisive, f)
		}
	}
	if len(decisive) == 0 {
		c.Statements = []string{harmlessRounding(harmless, "result") + " " + d.example(harmless)}
		return
	}
	tabled := decisive[:min(len(decisive), mostDetailed)]
	if c.Statements = []string{d.example(decisive)}; len(decisive) > 1 {
		c.Statements[0], c.Table = "The figures below do not follow the rules for rounding. "+c.Statements[0], d.table(tabled)
	} else {
		c.Statements[0] = "A figure does not follow the rules for rounding. " + c.Statements[0]
	}
	named := decisive[len(tabled):min(len(decisive), mostNamed)]
	if c.Likewise = d.likewise(named, len(decisive)-mostNamed); len(harmless) > 0 {
		c.Likewise = strings.TrimSpace(c.Likewise + " " + harmlessRounding(harmless, "further result"))
	}
}

func harmlessRounding(findings []*audit.Finding, noun string) string {
	subject := report.Count(len(findings), noun) + " are"
	if len(findings) == 1 {
		subject = "One " + noun + " is"
	}
	return subject + " not rounded as prescribed, which changes no verdict."
}

// example works out the first of some findings.
func (d drafter) example(findings []*audit.Finding) string {
	first := findings[0]
	text := wording.Line(first.Message)
	if first.Working != "" {
		text = d.arithmetic(first, "")
	}
	where := d.where(findings[:1])
	if where != "" && len(findings) > 1 {
		where += ", for example"
	}
	return located(where, text)
}
