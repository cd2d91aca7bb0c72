package pdf

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"sarcheck/internal/ingest/format/pdf/content"
	"sarcheck/internal/ingest/format/pdf/engine"
)

// Note is a comment for a marked-up copy.
type Note = engine.Note

// ErrNotesBarred is Annotate's error for a PDF whose permissions forbid notes.
var ErrNotesBarred = engine.ErrNotesBarred

// stampVersion starts a copy's stamp, and changes when the digest after it is worked out differently.
const stampVersion = "1 "

// Annotate returns a copy of a PDF with highlights and notes, which Examine recognises.
func Annotate(data []byte, notes []Note) ([]byte, error) {
	pages, err := engine.Pages(data)
	if err != nil {
		return nil, err
	}
	return engine.Annotate(data, notes, stampVersion+digest(pages))
}

// Origin says whether Annotate made a PDF.
type Origin int

// The origins. Adding, changing or deleting notes is no edit: only the pages' own content counts.
const (
	NotACopy Origin = iota
	UneditedCopy
	EditedCopy
)

// Examine tells a marked-up copy from any other data. A copy that cannot be checked counts as edited.
func Examine(data []byte) Origin {
	if !Is(data) {
		return NotACopy
	}
	stamp, err := engine.Stamp(data)
	if err != nil || stamp == "" {
		return NotACopy
	}
	want, isKnown := strings.CutPrefix(stamp, stampVersion)
	if pages, err := engine.Pages(data); isKnown && err == nil && digest(pages) == want {
		return UneditedCopy
	}
	return EditedCopy
}

// digest covers each page's text and its number of images, which saving the file anew leaves as they are.
func digest(pages []content.Page) string {
	hash := sha256.New()
	for _, page := range pages {
		for _, word := range page.Words {
			hash.Write([]byte(word.Text))
		}
		fmt.Fprintf(hash, "\f%d\f", len(page.Images))
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}
