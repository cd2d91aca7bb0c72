package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
	"sarcheck/internal/report"
)

const calcUsage = `Work one evaluation under each method that applies.

  sarcheck calc --frequency 2480MHz --power 8±1dBm --distance 5mm

`

const calcExits = `
Exit status: 0 some method of the FCC passes, 1 none does, 2 wrong usage.
`

func calc(_ context.Context, std streams, args []string) (int, error) {
	flags := newFlags(std.out, calcUsage, calcExits)
	figures := []struct {
		figureFlag
		help     string
		required bool
	}{
		{frequencyFlag, "the channel's frequency", true},
		{powerFlag, "the conducted power", true},
		{distanceFlag, "the separation", true},
		{toleranceFlag, "the tune-up tolerance, if --power has none", false},
		{gainFlag, "the antenna gain, else 0 dBi", false},
		{lossFlag, "the cable loss", false},
		{dutyFlag, "the source's duty cycle", false},
	}
	texts := make([]*string, len(figures))
	for i, figure := range figures {
		texts[i] = flags.String(figure.name, "", fmt.Sprintf("%s, as `%s`", figure.help, figure.example))
	}
	exposures := flags.StringSlice("exposure", nil, "the `KIND`: body (default), extremity, occupational")
	implant := flags.Bool("implant", false, "the device is a medical implant")
	issue := flags.String("issue", "6", "the `NUMBER` of RSS-102's issue: 5 or 6")
	format := flags.StringP("format", "f", "", "`NAME`: text (default), json")
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	if flags.NArg() > 0 {
		return 0, fmt.Errorf("calc takes only flags, not %q; quote a figure that has a space", flags.Arg(0))
	}
	facts, err := exposureFacts(*exposures)
	if err = cmp.Or(err, choose("--issue", *issue, "5", "6"), choose("--format", cmp.Or(*format, "text"), "text", "json")); err != nil {
		return 0, err
	}
	for i, figure := range figures {
		if *texts[i] == "" && figure.required {
			return 0, fmt.Errorf("calc needs --%s, such as %s", figure.name, figure.example)
		}
		more, err := figure.facts(*texts[i])
		if err != nil {
			return 0, err
		}
		facts = append(facts, more...)
	}
	entry := &filing.Entry{Facts: facts}
	inputs := audit.InputsOf(entry)
	inputs.Implant, inputs.Issue = *implant, map[string]exposure.Issue{"5": exposure.Issue5, "6": exposure.Issue6}[*issue]
	calculations := audit.Calculate(inputs)
	if !audit.Known(inputs.Power) || len(calculations) == 0 {
		return 0, errors.New("no method covers these figures")
	}
	write := report.Calculations
	if *format == "json" {
		write = report.CalculationsJSON
	}
	if err := write(std.out, calculations, audit.ServiceGainOf(entry)); err != nil {
		return 0, err
	}
	if slices.ContainsFunc(calculations, func(c audit.Calculation) bool {
		return c.Outcome == audit.Passes && c.Method.Jurisdiction == method.FCC
	}) {
		return exitClean, nil
	}
	return exitFindings, nil
}
