// Package store keeps cases, with their files and reviews, in one SQLite database or in memory.
//
// Each change is one transaction on the case as it then stands, and is on the disk when its call
// returns. Several copies of sarcheck may share a database.
package store

import (
	"cmp"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"sarcheck/internal/review"
)

// Store is safe for concurrent use.
type Store struct {
	db   *sql.DB
	path string
}

const (
	fileName      = "cases.sqlite"
	schemaVersion = 1
	// applicationID is "sarc", and marks the database as ours.
	applicationID = 0x73617263
)

// A list of cases reads only the first table. The review has the rounds, which name the files.
const schema = `
CREATE TABLE cases (
	id TEXT PRIMARY KEY, title TEXT NOT NULL DEFAULT '', names TEXT NOT NULL DEFAULT '', rounds INTEGER NOT NULL DEFAULT 0,
	fcc_ids TEXT NOT NULL DEFAULT '', status TEXT NOT NULL DEFAULT '', conclusion TEXT NOT NULL DEFAULT '',
	closed INTEGER NOT NULL DEFAULT 0, created INTEGER NOT NULL, updated INTEGER NOT NULL, revision INTEGER NOT NULL DEFAULT 0);
CREATE TABLE reviews (case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE, review BLOB NOT NULL);
CREATE TABLE files (case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE, sha256 TEXT NOT NULL, content BLOB NOT NULL,
	PRIMARY KEY (case_id, sha256));`

// settings overwrite what is deleted, and put nothing in the folder for temporary files. The journal is the default one, which
// lasts only as long as a transaction: a write-ahead log would keep deleted pages, and does not work on a network folder.
const settings = "_txlock=immediate&_pragma=busy_timeout(30000)&_pragma=foreign_keys(1)&_pragma=secure_delete(1)" +
	"&_pragma=synchronous(extra)&_pragma=fullfsync(1)&_pragma=temp_store(memory)"

// DefaultFolder is sarcheck's in the user's data folder. On Windows it is the local one, which does not roam to a server.
func DefaultFolder() (string, error) { return defaultFolder(runtime.GOOS, os.Getenv) }

func defaultFolder(system string, getenv func(string) string) (string, error) {
	variable, below := "HOME", ".local/share"
	switch {
	case system == "windows":
		variable, below = "LOCALAPPDATA", ""
	case system == "darwin":
		below = "Library/Application Support"
	case filepath.IsAbs(getenv("XDG_DATA_HOME")):
		variable, below = "XDG_DATA_HOME", ""
	}
	if getenv(variable) == "" {
		return "", fmt.Errorf("there is no data folder, as %s is not set; name one with --data, or use --no-store", variable)
	}
	return filepath.Join(getenv(variable), below, "sarcheck"), nil
}

// Open opens the database in a folder, and creates both if need be. One of a later version is refused untouched.
func Open(folder string) (*Store, error) {
	path, err := filepath.Abs(filepath.Join(folder, fileName))
	if err == nil {
		err = createPrivate(path)
	}
	if err != nil {
		return nil, fmt.Errorf("cases cannot be kept in %s: %w", folder, err)
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: settings}
	s, err := open(address.String(), path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	// A database that was copied in may be readable by others. A drive without permissions refuses, and is used all the same.
	_ = restrict(path)
	return s, nil
}

// createPrivate makes the file before SQLite does, which on Unix gives its journal the same permissions.
func createPrivate(path string) error {
	if err := makePrivateFolder(filepath.Dir(path)); err != nil {
		return cmp.Or(errors.Unwrap(err), err)
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, os.ErrExist) {
		return nil
	} else if err != nil {
		return cmp.Or(errors.Unwrap(err), err)
	}
	return file.Close()
}

// InMemory returns a store that writes nothing to disk.
func InMemory() (*Store, error) { return open(":memory:?"+settings, "") }

func open(address, path string) (*Store, error) {
	db, err := sql.Open("sqlite", address)
	if err != nil {
		return nil, err
	}
	// A database in memory belongs to its connection.
	db.SetMaxOpenConns(1)
	s := &Store{db: db, path: path}
	if err := s.prepare(); err != nil {
		db.Close()
		return nil, explained(err)
	}
	return s, nil
}

func (s *Store) prepare() error {
	if isNew, err := checkVersion(s.db); err != nil || !isNew {
		return err
	}
	// The file then shrinks with each deletion. This can only be set before the first table.
	if _, err := s.db.Exec("PRAGMA auto_vacuum = FULL"); err != nil {
		return err
	}
	return s.write(func(tx *sql.Tx) error {
		// Another copy may have come first.
		if isNew, err := checkVersion(tx); err != nil || !isNew {
			return err
		}
		_, err := tx.Exec(fmt.Sprintf("%s PRAGMA application_id = %d; PRAGMA user_version = %d", schema, applicationID, schemaVersion))
		return err
	})
}

// querier is the database or a transaction.
type querier interface {
	QueryRow(query string, args ...any) *sql.Row
}

var errNotOurs = errors.New("this is not a database of sarcheck's cases, or it is damaged; it was left as it is")

func checkVersion(q querier) (isNew bool, err error) {
	var application, version, tables int
	err = q.QueryRow("SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version").
		Scan(&application, &version, &tables)
	switch {
	case err != nil:
		return false, err
	case application == 0 && version == 0 && tables == 0:
		return true, nil
	case application != applicationID:
		return false, errNotOurs
	case version > schemaVersion:
		return false, fmt.Errorf("the database is of version %d: %w", version, review.ErrLater)
	}
	return false, nil
}

// write runs a change in a transaction. It checks the version each time, since a later release may be running beside this one.
func (s *Store) write(change func(*sql.Tx) error) error {
	tx, err := s.db.Begin()
	if err != nil {
		return explained(err)
	}
	defer tx.Rollback()
	if _, err := checkVersion(tx); err != nil {
		return explained(err)
	}
	if err := change(tx); err != nil {
		return explained(err)
	}
	return explained(tx.Commit())
}

// The errors that a caller may want to tell apart.
var (
	ErrNoCase = errors.New("there is no such case; it may have been deleted")
	ErrFull   = errors.New("the disk is full, so the change was not saved")
)

// explained puts SQLite's errors in a user's words.
func explained(err error) error {
	if errors.Is(err, sql.ErrNoRows) {
		return ErrNoCase
	}
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return err
	}
	const primaryCode = 0xff
	switch failure.Code() & primaryCode {
	case codes.SQLITE_FULL:
		return ErrFull
	case codes.SQLITE_NOTADB, codes.SQLITE_CORRUPT:
		return errNotOurs
	case codes.SQLITE_BUSY:
		return errors.New("another program is holding the database; try again")
	case codes.SQLITE_IOERR, codes.SQLITE_READONLY, codes.SQLITE_CANTOPEN:
		return fmt.Errorf("the database cannot be read or written, so nothing was saved: %w", err)
	}
	return err
}

// Path is that of the database, and empty for a store in memory.
func (s *Store) Path() string { return s.path }

// Close releases the database.
func (s *Store) Close() error { return s.db.Close() }
