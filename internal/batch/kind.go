package batch

import (
	"path/filepath"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest"
)

// kind is what a file's extension says of it.
type kind uint8

const (
	otherFile   kind = iota
	export           // a table or text, often made from a document to correct how it is read
	document         // what a lab files
	foreignFile      // may hold a report. It is opened for the advice to give, or in case it is one of the above under another name
	picture          // opened only if its name is that of an exposure report
	zipArchive
	savedReview
)

var kinds = kindsByExtension(map[kind]string{
	export:      "csv tsv txt md xlsx xlsm",
	document:    "pdf docx html htm",
	foreignFile: "xls xlsb ods numbers doc docm rtf odt pages wps xps oxps ppt pptx mht mhtml msg eml tif tiff 7z rar tar gz tgz bz2 xz zst",
	picture:     "jpg jpeg jp2 png gif bmp heic heif webp avif",
	zipArchive:  "zip",
	savedReview: "sarcheck",
})

func kindsByExtension(extensions map[kind]string) map[string]kind {
	kinds := map[string]kind{}
	for kind, list := range extensions {
		for extension := range strings.FieldsSeq(list) {
			kinds["."+extension] = kind
		}
	}
	return kinds
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

func stemOf(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func kindOf(path string) kind { return kinds[extensionOf(path)] }

// isAudited reports whether a file of this name is opened when it lies in a folder.
func isAudited(path string) bool {
	switch kindOf(path) {
	case otherFile:
		return false
	case picture:
		named, _ := ingest.KindOfName(shortName(path))
		return named == filing.ExposureReport
	}
	return true
}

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
