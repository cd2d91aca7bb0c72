package store

import (
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"sarcheck/internal/review"
)

// File is one that was dropped. It converts to and from a batch.Upload.
type File struct {
	Name    string
	Content []byte
	// Err is why the content was not kept.
	Err error
}

// Case is a case without the bytes of its files. Its review has its rounds.
type Case struct {
	Summary
	Review *review.Review
}

// Create starts a case with its first round.
func (s *Store) Create(title string, files []File) (Case, error) {
	c := review.Case{Review: review.New(), Contents: map[string][]byte{}}
	c.Review.Title = title
	if err := addRound(c, 0, files); err != nil {
		return Case{}, err
	}
	return s.insert(c)
}

// Import makes a new case of an exported one. It never replaces a case.
func (s *Store) Import(exported []byte) (Case, error) {
	c, err := review.ReadCase(exported)
	if err != nil {
		return Case{}, err
	}
	return s.insert(c)
}

func (s *Store) insert(c review.Case) (saved Case, err error) {
	id := strings.ToLower(rand.Text())
	err = s.write(func(tx *sql.Tx) error {
		if _, err := tx.Exec("INSERT INTO cases (id, created, updated) VALUES (?1, ?2, ?2)", id, time.Now().UnixMilli()); err != nil {
			return err
		}
		saved, err = save(tx, id, c)
		return err
	})
	return saved, err
}

func addRound(c review.Case, against int, files []File) error {
	received := make([]review.Received, len(files))
	for i, file := range files {
		if received[i].Name = file.Name; file.Err != nil {
			received[i].Error = file.Err.Error()
			continue
		}
		received[i].SHA256 = review.Hash(file.Content)
		c.Contents[received[i].SHA256] = file.Content
	}
	return c.Review.AddRound(against, received, time.Now())
}

// save writes a case's review, and the contents that are new to it.
func save(tx *sql.Tx, id string, c review.Case) (Case, error) {
	text, err := c.Review.JSON()
	if err != nil {
		return Case{}, err
	}
	if _, err := tx.Exec("REPLACE INTO reviews VALUES (?, ?)", id, text); err != nil {
		return Case{}, err
	}
	for hash, content := range c.Contents {
		if _, err := tx.Exec("INSERT OR IGNORE INTO files VALUES (?, ?, coalesce(?, x''))", id, hash, content); err != nil {
			return Case{}, err
		}
	}
	var names []string
	for _, round := range c.Review.Rounds {
		for _, file := range round.Files {
			names = append(names, file.Name)
		}
	}
	if _, err := tx.Exec("UPDATE cases SET title = ?, names = ?, rounds = ?, updated = ?, revision = revision + 1 WHERE id = ?",
		c.Review.Title, strings.Join(names, "\n"), len(c.Review.Rounds), time.Now().UnixMilli(), id); err != nil {
		return Case{}, err
	}
	// Reading it back keeps out a review that could not be opened again.
	return load(tx, id)
}

// Case returns a case as it now stands.
func (s *Store) Case(id string) (Case, error) { return load(s.db, id) }

func load(q querier, id string) (c Case, err error) {
	var text []byte
	row := q.QueryRow("SELECT c.*, review FROM ("+selectSummary+"WHERE id = ?) c JOIN reviews ON case_id = id", id)
	if c.Summary, err = scanSummary(func(fields ...any) error { return row.Scan(append(fields, &text)...) }); err != nil {
		return Case{}, err
	}
	if c.Review, err = review.Parse(text); err != nil {
		return Case{}, fmt.Errorf("the case's review cannot be opened: %w", err)
	}
	return c, nil
}

// update changes a case as it stands within one transaction, and returns it as saved.
func (s *Store) update(id string, change func(*sql.Tx, review.Case) error) (saved Case, err error) {
	err = s.write(func(tx *sql.Tx) error {
		current, err := load(tx, id)
		if err != nil {
			return err
		}
		c := review.Case{Review: current.Review, Contents: map[string][]byte{}}
		if err := change(tx, c); err != nil {
			return err
		}
		saved, err = save(tx, id, c)
		return err
	})
	return saved, err
}

// Edit makes all the edits or none.
func (s *Store) Edit(id string, edits ...review.Edit) (Case, error) {
	return s.update(id, func(_ *sql.Tx, c review.Case) error {
		for _, edit := range edits {
			if err := c.Review.Apply(edit, time.Now()); err != nil {
				return err
			}
		}
		return nil
	})
}

// AddRound adds a reply to the round with a number.
func (s *Store) AddRound(id string, against int, files []File) (Case, error) {
	return s.update(id, func(_ *sql.Tx, c review.Case) error { return addRound(c, against, files) })
}

// RemoveRound takes out a reply that was dropped by mistake, with the bytes that no other round has.
func (s *Store) RemoveRound(id string, number int) (Case, error) {
	return s.update(id, func(tx *sql.Tx, c review.Case) error {
		before := c.Review.Hashes()
		if err := c.Review.RemoveRound(number); err != nil {
			return err
		}
		kept := c.Review.Hashes()
		for _, hash := range slices.DeleteFunc(before, func(hash string) bool { return slices.Contains(kept, hash) }) {
			if _, err := tx.Exec("DELETE FROM files WHERE case_id = ? AND sha256 = ?", id, hash); err != nil {
				return err
			}
		}
		return nil
	})
}

// SetClosed closes a case or reopens it. A closed case is kept whole.
func (s *Store) SetClosed(id string, closed bool) (Case, error) {
	return s.update(id, func(tx *sql.Tx, _ review.Case) error {
		_, err := tx.Exec("UPDATE cases SET closed = ? WHERE id = ?", closed, id)
		return err
	})
}

// Delete removes a case. Its bytes are overwritten, and the database shrinks.
func (s *Store) Delete(id string) error {
	return s.write(func(tx *sql.Tx) error {
		return tx.QueryRow("DELETE FROM cases WHERE id = ? RETURNING id", id).Scan(&id)
	})
}

// Files returns those of one of a case's rounds.
func (s *Store) Files(id string, round review.Round) ([]File, error) {
	files := make([]File, len(round.Files))
	for i, received := range round.Files {
		if files[i].Name = received.Name; received.Error != "" {
			files[i].Err = errors.New(received.Error)
			continue
		}
		var err error
		if files[i].Content, err = s.content(id, received.SHA256); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (s *Store) content(id, hash string) (content []byte, err error) {
	err = s.db.QueryRow("SELECT content FROM files WHERE case_id = ? AND sha256 = ?", id, hash).Scan(&content)
	return content, explained(err)
}

// Export returns a case as one file, which Import and --review take.
func (s *Store) Export(id string) ([]byte, error) {
	stored, err := s.Case(id)
	if err != nil {
		return nil, err
	}
	c := review.Case{Review: stored.Review, Contents: map[string][]byte{}}
	for _, hash := range c.Review.Hashes() {
		if c.Contents[hash], err = s.content(id, hash); err != nil {
			return nil, err
		}
	}
	return c.Export()
}
