package store

import (
	"database/sql"
	"slices"
	"strings"
	"time"
	"unicode"

	"sarcheck/internal/audit"
)

// Summary is a case as a list shows it.
type Summary struct {
	ID, Title string
	Standing
	Rounds           int
	Closed           bool
	Created, Updated time.Time
	// Revision rises with every change but that of the standing, whichever copy of sarcheck made it.
	Revision int64
	// names are those of its files, for the search.
	names string
}

// Standing is what the audit of a case's last round came to. It is kept so that a list audits nothing.
type Standing struct {
	FCCIDs     []string
	Status     audit.Status
	Conclusion audit.Conclusion
}

const selectSummary = "SELECT id, title, names, rounds, fcc_ids, status, conclusion, closed, created, updated, revision FROM cases "

func scanSummary(scan func(...any) error) (Summary, error) {
	var c Summary
	var fccIDs string
	var created, updated int64
	err := scan(&c.ID, &c.Title, &c.names, &c.Rounds, &fccIDs, &c.Status, &c.Conclusion, &c.Closed, &created, &updated, &c.Revision)
	c.FCCIDs, c.Created, c.Updated = strings.Fields(fccIDs), time.UnixMilli(created), time.UnixMilli(updated)
	return c, explained(err)
}

// Summary returns that of one case.
func (s *Store) Summary(id string) (Summary, error) {
	return scanSummary(s.db.QueryRow(selectSummary+"WHERE id = ?", id).Scan)
}

// List returns the cases that have each word of a search in their title, FCC IDs or files' names.
// Capitals and punctuation do not count. Open cases come first, and among them the last changed.
func (s *Store) List(search string) ([]Summary, error) {
	rows, err := s.db.Query(selectSummary + "ORDER BY closed, updated DESC, rowid DESC")
	if err != nil {
		return nil, explained(err)
	}
	defer rows.Close()
	words := strings.Fields(folded(search))
	var found []Summary
	for rows.Next() {
		c, err := scanSummary(rows.Scan)
		if err != nil {
			return nil, err
		}
		text := folded(c.Title + " " + strings.Join(c.FCCIDs, " ") + " " + c.names)
		if !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) }) {
			found = append(found, c)
		}
	}
	return found, explained(rows.Err())
}

func folded(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPunct(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// SetStanding records what the audit of a revision came to. It does nothing if the case has changed since.
func (s *Store) SetStanding(id string, revision int64, standing Standing) error {
	return s.write(func(tx *sql.Tx) error {
		_, err := tx.Exec("UPDATE cases SET fcc_ids = ?, status = ?, conclusion = ? WHERE id = ? AND revision = ?",
			strings.Join(standing.FCCIDs, " "), standing.Status, standing.Conclusion, id, revision)
		return err
	})
}
