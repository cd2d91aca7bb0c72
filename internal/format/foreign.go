package format

import (
	"bytes"
	"errors"
	"slices"
	"strings"
)

func otherDocument(what, saveAs string) *Unread {
	return &Unread{Kind: OtherDocument, advice: errors.New("this is " + what + "; open it and save it as " + saveAs)}
}

func picture(what string) *Unread {
	return &Unread{Kind: Picture, advice: errors.New("this is a picture (" + what + "); run it through OCR, or type its table into a workbook")}
}

func otherArchive(what string) *Unread {
	return &Unread{Kind: OtherArchive, advice: errors.New("this is a " + what + " archive; unpack it first, or pack it as a ZIP")}
}

// The formats that are saved again as text, as a workbook, or as pages.
const (
	asText     = ".docx or PDF"
	asWorkbook = ".xlsx or .csv"
	asPages    = "PDF"
)

// signature is how a format that is not read begins, and what to do about it.
type signature struct {
	// start has a ? for any byte.
	start  string
	unread *Unread
}

func (s signature) opens(head string) bool {
	if len(head) < len(s.start) {
		return false
	}
	for i := range len(s.start) {
		if s.start[i] != '?' && s.start[i] != head[i] {
			return false
		}
	}
	return true
}

var binarySignatures = []signature{
	{`{\rtf`, otherDocument("a Rich Text (.rtf) document", asText)},
	{"\x89PNG", picture("PNG")},
	{"\xff\xd8\xff", picture("JPEG")},
	{"\x00\x00\x00\x0cjP  ", picture("JPEG 2000")},
	{"GIF8?a", picture("GIF")},
	{"II*\x00", picture("TIFF")},
	{"II+\x00", picture("TIFF")},
	{"MM\x00*", picture("TIFF")},
	{"MM\x00+", picture("TIFF")},
	{"BM????\x00\x00\x00\x00", picture("BMP")},
	{"RIFF????WEBP", picture("WebP")},
	{"\x00???ftyphe", picture("HEIC")},
	{"\x00???ftypm?f1", picture("HEIC")},
	{"\x00???ftypavi", picture("AVIF")},
	{"7z\xbc\xaf", otherArchive("7-Zip")},
	{"Rar!\x1a", otherArchive("RAR")},
	{"\x1f\x8b", otherArchive("gzip")},
	{"BZh?1AY&SY", otherArchive("bzip2")},
	{"\xfd7zXZ", otherArchive("compressed (.xz)")},
	{"\x28\xb5\x2f\xfd", otherArchive("Zstandard")},
	{strings.Repeat("?", 257) + "ustar\x00", otherArchive("tar")},
	{strings.Repeat("?", 257) + "ustar  \x00", otherArchive("tar")},
}

// textSignatures are in lower case.
var textSignatures = []signature{
	{"mime-version:", otherDocument("a web archive (.mht) or an email", ".html, .xlsx or .csv")},
	{"<?xml", otherDocument("an XML file", ".xlsx, .docx or .csv")},
}

// compoundFile starts both old Office files and encrypted new ones.
const compoundFile = "\xd0\xcf\x11\xe0"

// compoundStreams tell compound files apart by the name of a stream. One that may embed another comes before it.
var compoundStreams = []struct {
	name   string
	unread *Unread
}{
	{"EncryptedPackage", &Unread{Kind: OtherDocument, advice: errors.New("the file is encrypted; open it with its password and save a copy without one")}},
	{"__properties_version1.0", &Unread{Kind: OtherDocument, advice: errors.New("this is an Outlook message (.msg); open it and save its attachments")}},
	{"PowerPoint Document", otherDocument("a legacy PowerPoint (.ppt) file", asPages)},
	{"WordDocument", otherDocument("a legacy Word (.doc) document", asText)},
	{"Workbook", otherDocument("a legacy Excel (.xls) workbook", asWorkbook)},
}

func refuseForeign(data []byte) error {
	if !bytes.HasPrefix(data, []byte(compoundFile)) {
		return adviceFor(head(data), binarySignatures)
	}
	for _, stream := range compoundStreams {
		if inUTF16 := strings.Join(strings.Split(stream.name+"\x00", ""), "\x00"); bytes.Contains(data, []byte(inUTF16)) {
			return stream.unread
		}
	}
	return otherDocument("an old Office file", ".xlsx, .docx or PDF")
}

func refuseForeignText(text string) error {
	return adviceFor(strings.ToLower(head(strings.TrimSpace(text))), textSignatures)
}

func adviceFor(head string, signatures []signature) error {
	if i := slices.IndexFunc(signatures, func(s signature) bool { return s.opens(head) }); i >= 0 {
		return signatures[i].unread
	}
	return nil
}

// head is enough of a file to hold any signature.
func head[Content string | []byte](content Content) string {
	return string(content[:min(len(content), 272)])
}
