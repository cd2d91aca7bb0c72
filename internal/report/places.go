package report

import (
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
)

// Locate names a place for a reader, and says if it is hidden.
func Locate(result *audit.Result, place grid.Place) string {
	switch {
	case result.Book == nil:
		return place.Cell()
	case result.Book.Hidden(place):
		return result.Book.Locate(place) + " (hidden)"
	}
	return result.Book.Locate(place)
}

// LocateAll lists places, and names a table once for the rows that follow: "page 3, table 1, rows 2, 4; page 4, …".
func LocateAll(result *audit.Result, places []grid.Place) string {
	var names []string
	for _, place := range places {
		if place.Known() {
			names = append(names, Locate(result, place))
		}
	}
	if names = slices.Compact(names); result.Book == nil || result.Book.HasAddresses() {
		return strings.Join(names, ", ")
	}
	var parts []string
	lastTable := ""
	for _, name := range names {
		table, row, inTable := strings.Cut(name, ", row ")
		if last := len(parts) - 1; inTable && table == lastTable {
			parts[last] = strings.Replace(parts[last], ", row ", ", rows ", 1) + ", " + row
		} else {
			parts = append(parts, name)
		}
		lastTable = table
	}
	return strings.Join(parts, "; ")
}
