package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
)

const explainUsage = `List the rules, or explain one rule or family with its clause and an example.

  sarcheck explain
  sarcheck explain rounding/power
  sarcheck explain sqrt-f
`

func explain(_ context.Context, std streams, args []string) (int, error) {
	flags := newFlags(std.out, explainUsage, "")
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	switch flags.NArg() {
	case 0:
		return exitClean, report.ListRules(std.out)
	case 1:
		rules, err := selectRules(flags.Arg(0))
		if err != nil {
			return 0, err
		}
		return exitClean, report.ExplainRules(std.out, rules)
	}
	return 0, errors.New("explain takes one rule or family")
}

// selectRules returns the rule with an id, or the rules of a family.
func selectRules(name string) ([]*audit.Rule, error) {
	if rules := audit.Select(strings.ToLower(strings.TrimSuffix(strings.TrimSpace(name), "/*"))); len(rules) > 0 {
		return rules, nil
	}
	var names []string
	for _, rule := range audit.Rules() {
		if !slices.Contains(names, rule.ID.Family()) {
			names = append(names, rule.ID.Family())
		}
		names = append(names, fmt.Sprint(rule.ID))
	}
	return nil, unknownName("rule", name, names)
}
