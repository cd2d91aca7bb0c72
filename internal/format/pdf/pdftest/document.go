package pdftest

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strings"
)

// Document is a PDF being written. The zero value is one without pages.
type Document struct {
	// Lock, if set, encrypts the file.
	Lock  *Lock
	pages []*Page
}

// AddPage starts another page.
func (d *Document) AddPage() *Page {
	d.pages = append(d.pages, &Page{})
	return d.pages[len(d.pages)-1]
}

const resources = `<</Font <<
/Regular <</Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding>>
/Bold <</Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold /Encoding /WinAnsiEncoding>>
/Symbol <</Type /Font /Subtype /Type1 /BaseFont /Symbol>>
/Unmapped <</Type /Font /Subtype /Type0 /BaseFont /Private /Encoding /Identity-H /DescendantFonts [<</Type /Font
/Subtype /CIDFontType2 /BaseFont /Private /DW 1000 /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>>>]>>
>>>>`

// Bytes is the finished file.
func (d *Document) Bytes() []byte {
	// Objects 1 to 3 come first, and then each page followed by its content.
	const firstPage = 4
	var kids strings.Builder
	for i := range d.pages {
		fmt.Fprintf(&kids, "%d 0 R ", firstPage+2*i)
	}
	objects := []string{"<</Type /Catalog /Pages 2 0 R>>", fmt.Sprintf("<</Type /Pages /Count %d /Kids [%s]>>", len(d.pages), &kids), resources}
	compressor := zlib.NewWriter(nil)
	for i, page := range d.pages {
		number := firstPage + 2*i + 1
		var compressed bytes.Buffer
		compressor.Reset(&compressed)
		compressor.Write(page.drawn.Bytes())
		compressor.Close()
		objects = append(objects,
			fmt.Sprintf("<</Type /Page /Parent 2 0 R /MediaBox [0 0 %d %d] /Rotate %d /Resources 3 0 R /Contents %d 0 R>>", Width, Height, page.Rotate, number),
			fmt.Sprintf("<</Length %d /Filter /FlateDecode>>\nstream\n%s\nendstream", compressed.Len(), d.Lock.encrypt(number, compressed.Bytes())))
	}
	if d.Lock == nil {
		return Assemble(objects...)
	}
	return assemble(append(objects, d.Lock.dictionary()), fmt.Sprintf("/ID [<%x> <%[1]x>] /Encrypt %d 0 R", fileID, len(objects)+1))
}

// Assemble makes a file of objects, numbered from 1, of which the first is the catalogue. It is for what Document cannot write.
func Assemble(objects ...string) []byte { return assemble(objects, "") }

// Stream is an object for Assemble, with entries of its dictionary and data that is not compressed.
func Stream(entries, data string) string {
	return fmt.Sprintf("<<%s /Length %d>>\nstream\n%s\nendstream", entries, len(data), data)
}

func assemble(objects []string, trailer string) []byte {
	var file, index bytes.Buffer
	file.WriteString("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	for i, object := range objects {
		fmt.Fprintf(&index, "%010d 00000 n \n", file.Len())
		fmt.Fprintf(&file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	size := len(objects) + 1
	fmt.Fprintf(&file, "xref\n0 %d\n0000000000 65535 f \n%strailer\n<</Size %d /Root 1 0 R %s>>\nstartxref\n%d\n%%%%EOF\n", size, &index, size, trailer, file.Len())
	return file.Bytes()
}
