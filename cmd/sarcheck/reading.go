package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"sarcheck/internal/batch"
	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/ingest/propose"
)

// readingFlags say how filings are to be read, for an audit and for inspect alike.
type readingFlags struct {
	columns, exposures  []string
	distance, tolerance string
}

func (r *readingFlags) define(flags *pflag.FlagSet) {
	flags.StringArrayVar(&r.columns, "column", nil, "settle a heading, as `HEADING=ROLE`")
	flags.StringVar(&r.distance, "distance", "", "assume `MM` where a filing states no distance")
	flags.StringVar(&r.tolerance, "tolerance", "", "assume `DB` where it states no tune-up tolerance")
	flags.StringSliceVar(&r.exposures, "exposure", nil, "assume `KIND`: body, extremity, occupational")
}

func (r *readingFlags) options() (ingest.Options, error) {
	options := ingest.Options{Columns: propose.Overrides{}}
	for _, column := range r.columns {
		cut := strings.LastIndex(column, "=")
		if cut <= 0 {
			return options, fmt.Errorf("--column %q must be HEADING=ROLE, such as 'Pout=measured'", column)
		}
		meaning, err := parseRole(column[cut+1:])
		if err != nil {
			return options, err
		}
		options.Columns.Set(column[:cut], meaning)
	}
	var err error
	if options.Defaults, err = exposureFacts(r.exposures); err != nil {
		return options, err
	}
	distance, err := distanceFlag.facts(r.distance)
	if err != nil {
		return options, err
	}
	tolerance, err := toleranceFlag.facts(r.tolerance)
	options.Defaults = append(append(options.Defaults, distance...), tolerance...)
	return options, err
}

// parseRole reads ROLE, or ROLE:UNIT for a column whose heading has no unit.
func parseRole(text string) (filing.Meaning, error) {
	name, unit, hasUnit := strings.Cut(strings.TrimSpace(text), ":")
	meaning, ok := filing.ParseRole(name)
	if !ok {
		return meaning, unknownName("role", name, filing.RoleNames())
	}
	if hasUnit {
		if meaning.Unit = propose.UnitOf(unit); meaning.Unit == filing.NoUnit {
			return meaning, fmt.Errorf("unknown unit %q; write it like dBm, mW, MHz or cm", unit)
		}
	}
	return meaning, nil
}

// openBook reads one file, which may be a member of an archive.
func openBook(finder batch.Finder, path string) (*grid.Book, error) {
	inputs := finder.Find(path)
	if len(inputs) != 1 || filepath.Clean(inputs[0].Path) != filepath.Clean(path) {
		return nil, errors.New("this is a folder or an archive; name one file in it, as the report does")
	}
	data, err := inputs[0].Content()
	if err != nil {
		return nil, err
	}
	return format.Read(path, data)
}
