// Package zipname reads the names in a ZIP archive. Many programs write them in
// the code page of the computer that they run on, and do not say which that is.
package zipname

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"strings"
	"unicode/utf8"
)

// Decode returns the name of each file in UTF-8. The names of one archive are taken to share a code page.
func Decode(files []*zip.File) []string {
	names := make([]string, len(files))
	var legacy []string
	for i, file := range files {
		if names[i] = unicodeName(file); !utf8.ValidString(names[i]) {
			legacy = append(legacy, names[i])
		}
	}
	if len(legacy) == 0 {
		return names
	}
	page := likeliest(strings.Join(legacy, "\n"))
	for i, file := range files {
		// A short name in a code page can be valid UTF-8 by chance.
		if !utf8.ValidString(names[i]) || file.NonUTF8 && names[i] == file.Name {
			names[i] = page.decode(names[i])
		}
	}
	return names
}

// unicodeName prefers the copy that Info-ZIP and WinRAR put in an extra field (APPNOTE 4.6.9).
func unicodeName(file *zip.File) string {
	const unicodePath, headerSize, nameOffset = 0x7075, 4, 5
	order := binary.LittleEndian
	for extra := file.Extra; len(extra) >= headerSize; {
		id, end := order.Uint16(extra), headerSize+int(order.Uint16(extra[2:]))
		if end > len(extra) {
			break
		}
		// The checksum of the plain name shows that the file has not been renamed since.
		field := extra[headerSize:end]
		if id == unicodePath && len(field) > nameOffset && order.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(file.Name)) {
			return string(field[nameOffset:])
		}
		extra = extra[end:]
	}
	return file.Name
}
