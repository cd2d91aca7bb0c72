package application

import (
	"path/filepath"
	"slices"
	"strings"
)

// Folder is the names on the way to a folder or an archive. The empty Folder holds everything.
type Folder []string

// FolderOf returns the folder that a file lies in.
func FolderOf(path string) Folder {
	names := strings.Split(filepath.ToSlash(filepath.Clean(path)), "/")
	return names[:len(names)-1]
}

func (f Folder) String() string { return strings.Join(f, "/") }

// Holds reports whether g is f, or lies in it at any depth.
func (f Folder) Holds(g Folder) bool { return len(g) >= len(f) && slices.Equal(f, g[:len(f)]) }

// Around returns the nearest folder that holds both.
func (f Folder) Around(g Folder) Folder {
	shared := 0
	for shared < min(len(f), len(g)) && f[shared] == g[shared] {
		shared++
	}
	return f[:shared]
}

func folderAround(papers []*Paper) Folder {
	folder := FolderOf(papers[0].Path)
	for _, p := range papers[1:] {
		folder = folder.Around(FolderOf(p.Path))
	}
	return folder
}
