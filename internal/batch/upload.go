package batch

import "strings"

// Upload is a file that is held in memory.
type Upload struct {
	// Name has slashes if the file came inside a folder.
	Name    string
	Content []byte
	// Err is why the content was not kept.
	Err error
}

// FromUploads treats a loose file as one named on the command line, and the others as found in their folders.
func FromUploads(uploads []Upload) []Input {
	var paths relativePaths
	var loose, inFolders []Input
	for _, upload := range uploads {
		name, ok := paths.claim(upload.Name)
		in := Input{Path: name, read: func() ([]byte, error) { return upload.Content, upload.Err }}
		switch {
		case !ok:
		case strings.Contains(name, "/"):
			inFolders = append(inFolders, in)
		default:
			loose = append(loose, in)
		}
	}
	return inOrder(unpack(append(loose, sift(inFolders)...)...))
}
