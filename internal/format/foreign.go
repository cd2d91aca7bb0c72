package format

import (
	"bytes"
	"errors"
	"strings"
)

var (
	errEncrypted  = errors.New("the file is encrypted; open it with its password and save a copy without one")
	errLegacy     = errors.New("this is a legacy Excel (.xls) or other old Office file; open it and save it as .xlsx, .docx or .csv")
	errWord       = errors.New("this is a Rich Text (.rtf) document; open it and save it as .docx or PDF")
	errPicture    = errors.New("this is a picture; run it through OCR, or type its table into a workbook")
	errArchive    = errors.New("this is a compressed archive; unpack it first")
	errWebArchive = errors.New("this is a web archive (.mht) or an email; open it and save it as .html, .xlsx or .csv")
	errXML        = errors.New("this is an XML file; open it in a spreadsheet and save it as .xlsx or .csv")
)

// compoundFile starts both old Office files and encrypted new ones.
const compoundFile = "\xd0\xcf\x11\xe0"

// signature is how a format that is not read begins, and what to do about it.
type signature struct {
	prefix string
	advice error
}

var binarySignatures = []signature{
	{compoundFile, errLegacy},
	{`{\rtf`, errWord},
	{"\x89PNG", errPicture},
	{"\xff\xd8\xff", errPicture},
	{"GIF8", errPicture},
	{"II*\x00", errPicture},
	{"MM\x00*", errPicture},
	{"\x1f\x8b", errArchive},
	{"7z\xbc\xaf", errArchive},
	{"Rar!\x1a", errArchive},
}

// textSignatures are in lower case.
var textSignatures = []signature{
	{"mime-version:", errWebArchive},
	{"<?xml", errXML},
}

// encryptedStream is the name, in UTF-16, under which an encrypted workbook is kept.
var encryptedStream = []byte(strings.Join(strings.Split("EncryptedPackage", ""), "\x00"))

func refuseForeign(data []byte) error {
	if bytes.HasPrefix(data, []byte(compoundFile)) && bytes.Contains(data, encryptedStream) {
		return errEncrypted
	}
	return adviceFor(head(data), binarySignatures)
}

func refuseForeignText(text string) error {
	return adviceFor(strings.ToLower(head(strings.TrimSpace(text))), textSignatures)
}

func adviceFor(head string, signatures []signature) error {
	for _, s := range signatures {
		if strings.HasPrefix(head, s.prefix) {
			return s.advice
		}
	}
	return nil
}

// head is enough of a file to hold any signature.
func head[Content string | []byte](content Content) string {
	return string(content[:min(len(content), 32)])
}
