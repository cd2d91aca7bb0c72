package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/pflag"
)

// newFlags returns a flag set whose --help prints the flags between two texts.
func newFlags(out io.Writer, before, after string) *pflag.FlagSet {
	flags := pflag.NewFlagSet("sarcheck", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	const switchValues = "[=true|false]"
	flags.Usage = func() {
		fmt.Fprint(out, before, strings.ReplaceAll(flags.FlagUsages(), switchValues, strings.Repeat(" ", len(switchValues))), after)
	}
	return flags
}

// parse suggests the nearest flag for one that is mistyped.
func parse(flags *pflag.FlagSet, args []string) error {
	err := flags.Parse(args)
	var unknown *pflag.NotExistError
	if !errors.As(err, &unknown) {
		return err
	}
	var names []string
	flags.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	typed := "--" + unknown.GetSpecifiedName()
	if shorthands := unknown.GetSpecifiedShortnames(); shorthands != "" {
		typed = "-" + shorthands
	}
	return unknownName("flag", typed, names)
}

// unknownName is the error for a name that is none of the choices.
func unknownName(kind, typed string, choices []string) error {
	if nearest := nearest(typed, choices); nearest != "" {
		return fmt.Errorf("unknown %s %q; did you mean %s?", kind, typed, nearest)
	}
	const fewEnoughToList = 8
	if len(choices) <= fewEnoughToList {
		return fmt.Errorf("unknown %s %q; choose from %s", kind, typed, strings.Join(choices, ", "))
	}
	where := map[string]string{"flag": "sarcheck --help", "rule": "sarcheck explain", "role": "sarcheck inspect --help"}
	return fmt.Errorf("unknown %s %q; `%s` lists them", kind, typed, where[kind])
}

// nearest returns the choice that a name is likeliest a slip for, or nothing if none is close.
func nearest(typed string, choices []string) string {
	typed = strings.ToLower(typed)
	distance := func(choice string) int {
		if len(strings.Trim(typed, "-")) > 2 && strings.Contains(choice, strings.Trim(typed, "-")) {
			return min(levenshtein.ComputeDistance(typed, choice), 2)
		}
		return levenshtein.ComputeDistance(typed, choice)
	}
	best := slices.MinFunc(choices, func(a, b string) int { return distance(a) - distance(b) })
	if distance(best) > max(2, len(typed)/3) {
		return ""
	}
	return best
}

// choose checks that a flag's value is one of a few.
func choose(flag, typed string, choices ...string) error {
	if slices.Contains(choices, typed) {
		return nil
	}
	return unknownName(flag+" value", typed, choices)
}
