package review

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// ErrLater is wrapped by the error for a review, an exported case or a store that a later release wrote.
var ErrLater = errors.New("a later sarcheck wrote it; update sarcheck to open it")

var errNoReview = errors.New(`this is neither a review, which starts {"review": 1, nor an exported case`)

// Parse reads a review. A name that the format lacks is an error, so that a misspelt entry is not passed over.
func Parse(content []byte) (*Review, error) {
	content = bytes.TrimSpace(bytes.TrimPrefix(content, []byte("\ufeff")))
	if !bytes.HasPrefix(content, []byte("{")) {
		return nil, errNoReview
	}
	var head struct {
		Version int `json:"review"`
	}
	switch err := json.Unmarshal(content, &head); {
	case err != nil:
		return nil, plainly(err, content)
	case head.Version > Version:
		return nil, fmt.Errorf("the review is of version %d: %w", head.Version, ErrLater)
	case head.Version < 1:
		return nil, errNoReview
	}
	r := New()
	decoder := json.NewDecoder(bytes.NewReader(content))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(r); err != nil {
		return nil, plainly(err, content)
	}
	for _, f := range r.Files {
		if f != nil {
			f.SHA256 = strings.ToLower(f.SHA256) // PowerShell prints hashes in capitals
		}
	}
	if err := r.check(); err != nil {
		return nil, err
	}
	return r, nil
}

// plainly says where a review's JSON is wrong, without the names of Go's types.
func plainly(err error, content []byte) error {
	line := func(offset int64) int { return 1 + bytes.Count(content[:offset], []byte("\n")) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d is not JSON: %w", line(syntax.Offset), err)
	}
	if mistyped, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		name := mistyped.Field[strings.LastIndex(mistyped.Field, ".")+1:]
		return fmt.Errorf("line %d: %q cannot be this %s", line(mistyped.Offset), name, mistyped.Value)
	}
	return errors.New(strings.TrimPrefix(err.Error(), "json: "))
}

// JSON is the review as Parse reads it.
func (r *Review) JSON() ([]byte, error) {
	content, err := json.MarshalIndent(r, "", " ")
	return append(content, '\n'), err
}
