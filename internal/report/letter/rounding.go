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
	statement := "The figures below do not follow the rules for rounding. "
	if len(decisive) == 1 {
		statement = "The figure below does not follow the rules for rounding. "
	}
	tabled := decisive[:min(len(decisive), mostDetailed)]
	c.Statements, c.Table = []string{statement + d.example(decisive)}, d.table(tabled)
	named := decisive[len(tabled):min(len(decisive), mostNamed)]
	if c.Likewise = d.likewise(named, len(decisive)-mostNamed); len(harmless) > 0 {
		c.Likewise = strings.TrimSpace(c.Likewise + " " + harmlessRounding(harmless, "further result"))
	}
}

func harmlessRounding(findings []*audit.Finding, noun string) string {
	verb := " are"
	if len(findings) == 1 {
		verb = " is"
	}
	return report.Count(len(findings), noun) + verb + " not rounded as prescribed, which changes no verdict."
}

// example works out the first of some findings.
func (d drafter) example(findings []*audit.Finding) string {
	first := findings[0]
	text := wording.Line(first.Message)
	if first.Working != "" {
		text = d.arithmetic(first, "")
	}
	where := d.where(findings[:1])
	switch {
	case where == "":
		return wording.Sentence(text)
	case len(findings) > 1:
		where += ", for example"
	}
	return where + ": " + wording.Stopped(text)
}
