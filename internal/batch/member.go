package batch

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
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
	for _, member := range unpack(onDisk(outer)) {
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

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
