package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"sarcheck/internal/format"
)

// withinArchive finds a member by the path that reports give it, or the members of a folder in an archive.
func withinArchive(path string) []Input {
	path = filepath.Clean(path)
	outer := filepath.Dir(path)
	for ; !isRegular(outer); outer = filepath.Dir(outer) {
		if outer == filepath.Dir(outer) {
			return nil
		}
	}
	wanted := outer + filepath.ToSlash(path[len(outer):])
	var members []Input
	for _, member := range withAttachments(unpack(onDisk(outer)), wanted) {
		if member.Path == wanted {
			member.found = false
		}
		if strings.HasPrefix(member.Path+"/", wanted+"/") {
			members = append(members, member)
		}
	}
	if len(members) == 0 && kindOf(outer) == zipArchive {
		return []Input{unreadable(wanted, fmt.Errorf("the archive cannot be opened, or the %w in it", fs.ErrNotExist))}
	}
	return members
}

// withAttachments puts its attachments in the place of a PDF that the wanted path leads through.
func withAttachments(inputs []Input, wanted string) []Input {
	for _, in := range inputs {
		if !strings.HasPrefix(wanted, in.Path+"/") {
			continue
		}
		content, _ := in.Content()
		book, err := format.Read(in.Path, content)
		if unread, ok := errors.AsType[*format.Unread](err); ok {
			book = unread.Book
		}
		if book != nil {
			return withAttachments(in.attachments(book.Attachments), wanted)
		}
	}
	return inputs
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
