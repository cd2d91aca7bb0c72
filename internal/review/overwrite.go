package review

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// ErrReworded is wrapped by the error for an edit that would replace words which its writer has not seen.
var ErrReworded = errors.New("meanwhile this was reworded in another tab")

func (f *File) refuseOverwriting(e Edit) error {
	saved := ""
	switch {
	case e.Replaces == nil:
	case e.Op == Reword:
		saved = f.Choice(e.Subject.Topic).Text
	case e.Op == SetHeading && f.Heading != nil:
		saved = f.Heading.Value
	}
	if saved == "" || sameWords(saved, *e.Replaces) || sameWords(saved, e.Text) {
		return nil
	}
	return fmt.Errorf("%w, to “%s”", ErrReworded, saved)
}

// sameWords leaves aside spacing, and the control characters that a page shows as U+FFFD.
func sameWords(a, b string) bool {
	isGap := func(r rune) bool {
		return r == unicode.ReplacementChar || unicode.In(r, unicode.White_Space, unicode.Cc, unicode.Bidi_Control)
	}
	return slices.Equal(strings.FieldsFunc(a, isGap), strings.FieldsFunc(b, isGap))
}
