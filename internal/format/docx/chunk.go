package docx

import (
	"bytes"
	"encoding/base64"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"path"
	"strings"

	"sarcheck/internal/format/charset"
	"sarcheck/internal/format/flow"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/webpage"
	"sarcheck/internal/grid"
)

var errUnreadChunk = errors.New("part of the document is an inserted file in a format that is not read, such as Rich Text; open it in Word and save it again")

func chunksIn(links []ooxml.Link) map[string]string {
	chunks := map[string]string{}
	for _, link := range links {
		if strings.EqualFold(link.Kind, "aFChunk") {
			chunks[link.ID] = link.Part
		}
	}
	return chunks
}

// readChunk reads an altChunk: a file that a report generator inserts, and Word converts on opening.
func (r *reader) readChunk(id string) []flow.Block {
	part := r.chunks[id]
	delete(r.chunks, id)
	blocks, err := r.chunkBlocks(part)
	r.hasUnreadChunk = r.hasUnreadChunk || err != nil
	r.count(flow.Text(blocks))
	return blocks
}

func (r *reader) chunkBlocks(part string) ([]flow.Block, error) {
	if file := r.archive.File(part); file == nil || file.UncompressedSize64 > grid.MaxFileSize {
		return nil, errUnreadChunk
	}
	packed, err := r.archive.OpenPart(part)
	if err != nil {
		return nil, err
	}
	defer packed.Close()
	data, err := io.ReadAll(packed)
	if err != nil {
		return nil, err
	}
	switch strings.ToLower(path.Ext(part)) {
	case ".mht", ".mhtml":
		if data, err = pageIn(data); err != nil {
			return nil, err
		}
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return r.innerBlocks(data)
	}
	text, err := charset.Decode(data)
	switch start := strings.TrimSpace(text.Content); {
	case err != nil, strings.HasPrefix(start, `{\rtf`), strings.Contains(start, "<w:body"):
		return nil, errUnreadChunk
	case path.Ext(part) == ".txt":
		return []flow.Block{flow.Paragraph{Text: start}}, nil
	}
	return webpage.Blocks(text.Content)
}

func (r *reader) innerBlocks(data []byte) ([]flow.Block, error) {
	archive, err := ooxml.Open(data)
	if err != nil || r.isChunk || !Holds(archive) {
		return nil, errUnreadChunk
	}
	inner := &reader{archive: archive, used: r.used, isChunk: true}
	err = inner.readParts()
	r.used, r.hasUnreadChunk = inner.used, r.hasUnreadChunk || inner.hasUnreadChunk
	return inner.body, err
}

// pageIn returns the HTML of a web archive, which is its first part.
func pageIn(archive []byte) ([]byte, error) {
	message, err := mail.ReadMessage(bytes.NewReader(archive))
	if err != nil {
		return nil, err
	}
	header, body := message.Header, message.Body
	if _, settings, _ := mime.ParseMediaType(header.Get("Content-Type")); settings["boundary"] != "" {
		first, err := multipart.NewReader(body, settings["boundary"]).NextRawPart()
		if err != nil {
			return nil, err
		}
		header, body = mail.Header(first.Header), first
	}
	switch strings.ToLower(header.Get("Content-Transfer-Encoding")) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	return io.ReadAll(body)
}
