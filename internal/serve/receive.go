package serve

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strings"

	"sarcheck/internal/batch"
	"sarcheck/internal/review"
)

const (
	// mostDropped is the bytes of one request, and of all the drops whose papers are held in memory.
	mostDropped = 512 << 20
	mostFiles   = 20_000
	filesField  = "files"
)

// receive reads the files of a request. One that is past its own limit becomes unread, and the others are kept.
func (s *Server) receive(w http.ResponseWriter, r *http.Request) ([]batch.Upload, error) {
	tooMuch := refusal{http.StatusRequestEntityTooLarge,
		fmt.Errorf("one drop may hold %d MB and %d files at most; drop fewer at a time", s.mostBytes>>20, mostFiles)}
	if r.ContentLength > s.mostBytes {
		return nil, tooMuch
	}
	r.Body = http.MaxBytesReader(w, r.Body, s.mostBytes)
	uploads, err := readParts(r)
	if _, over := errors.AsType[*http.MaxBytesError](err); over || len(uploads) > mostFiles {
		return nil, tooMuch
	}
	if err == nil && len(uploads) == 0 {
		err = errors.New("there are none")
	}
	if err != nil {
		return nil, refusal{http.StatusBadRequest, fmt.Errorf("send the files as multipart/form-data, in fields named %q: %w", filesField, err)}
	}
	return uploads, nil
}

// readParts stops at one file more than mostFiles.
func readParts(r *http.Request) ([]batch.Upload, error) {
	parts, err := r.MultipartReader()
	var uploads []batch.Upload
	for err == nil && len(uploads) <= mostFiles {
		var part *multipart.Part
		if part, err = parts.NextPart(); err == io.EOF {
			return uploads, nil
		} else if err == nil && part.FormName() == filesField {
			var upload batch.Upload
			upload, err = readUpload(part)
			uploads = append(uploads, upload)
		}
	}
	return uploads, err
}

func readUpload(part *multipart.Part) (upload batch.Upload, err error) {
	// Part.FileName would drop the folders.
	_, parameters, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
	upload.Name = strings.ToValidUTF8(parameters["filename"], "\ufffd")
	content := bufio.NewReader(part)
	limit := batch.SizeLimit(upload.Name)
	if start, _ := content.Peek(content.Size()); review.IsCase(start) {
		limit = review.MaxCaseSize
	}
	if upload.Content, err = io.ReadAll(io.LimitReader(content, limit+1)); int64(len(upload.Content)) > limit {
		upload.Content, upload.Err = nil, batch.TooLarge(upload.Name)
	}
	return upload, err
}
