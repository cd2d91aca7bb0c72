package batch

import (
	"path/filepath"
	"slices"
	"strings"
)

// kind is what a file's extension says of it.
type kind uint8

const (
	otherFile  kind = iota
	export          // a table or text, often made from a document to correct how it is read
	document        // what a lab files. A PDF and a Word file of one name may be two revisions, so both are audited
	legacyFile      // read only if it turns out to be one of the above under another name
	zipArchive
)

var kinds = map[string]kind{
	".csv": export, ".tsv": export, ".txt": export, ".md": export, ".xlsx": export, ".xlsm": export,
	".pdf": document, ".docx": document, ".html": document, ".htm": document,
	".xls": legacyFile, ".xlsb": legacyFile, ".ods": legacyFile, ".doc": legacyFile,
	".zip": zipArchive,
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

func stemOf(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func kindOf(path string) kind { return kinds[extensionOf(path)] }

// isAudited reports whether a file of this name is opened when it lies in a folder.
func isAudited(name string) bool { return kindOf(name) != otherFile }

// mayBeBlank is true of notes and web pages. An empty table or document is more likely a failed export.
func mayBeBlank(path string) bool {
	return slices.Contains([]string{".txt", ".md", ".html", ".htm"}, extensionOf(path))
}

func isLockFile(name string) bool { return strings.HasPrefix(name, "~$") }

// isLitter is true of the files and folders that systems leave beside a user's own.
func isLitter(name string) bool {
	return strings.HasPrefix(name, ".") || isLockFile(name) ||
		slices.Contains([]string{"__macosx", "thumbs.db", "desktop.ini"}, strings.ToLower(name))
}

// sift marks files as found in a folder or archive, and settles which of them are read.
func sift(files []Input) []Input {
	for i := range files {
		file := &files[i]
		if file.found = true; !isAudited(file.Path) {
			file.read = nil
			if file.archive == nil {
				file.Source = ""
			}
		}
	}
	return files
}
