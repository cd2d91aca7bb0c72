package report

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"slices"
)

// A marked-up copy ends with a seal: SealLabel, and then the hash of the rest of the file.
// Any program that saves the copy breaks it, whatever was changed.
const (
	// SealLabel ends with the version of the seal.
	SealLabel  = "sarcheck-copy-1"
	sealLength = len(SealLabel) + 1 + 2*sha256.Size
	// sealReach is how near the end of a file its seal stands.
	sealReach = 256
)

var errNoRoomForSeal = errors.New("the copy does not end as its format prescribes")

func sealOf(before, after []byte) []byte {
	hash := sha256.New()
	hash.Write(before)
	hash.Write(after)
	return hex.AppendEncode([]byte(SealLabel+" "), hash.Sum(nil))
}

// SealWorkbook puts the seal in the comment of the ZIP archive, whose length is its last two bytes.
func SealWorkbook(content []byte) ([]byte, error) {
	body, hasNoComment := bytes.CutSuffix(content, []byte{0, 0})
	if !hasNoComment {
		return nil, errNoRoomForSeal
	}
	before := binary.LittleEndian.AppendUint16(slices.Clip(body), uint16(sealLength))
	return append(before, sealOf(before, nil)...), nil
}

// SealPDF puts the seal in a comment after the last object, where it moves no offset.
func SealPDF(content []byte) ([]byte, error) {
	at := bytes.LastIndex(content, []byte("startxref"))
	if at < 0 || len(content)-at >= sealReach-sealLength {
		return nil, errNoRoomForSeal
	}
	before, after := slices.Concat(content[:at], []byte("%")), slices.Concat([]byte("\n"), content[at:])
	return slices.Concat(before, sealOf(before, after), after), nil
}

// isSealed reports whether a file is a marked-up copy, byte for byte as it was made.
func isSealed(content []byte) bool {
	tail := max(len(content)-sealReach, 0)
	found := bytes.LastIndex(content[tail:], []byte(SealLabel))
	start := tail + found
	end := start + sealLength
	return found >= 0 && end <= len(content) && bytes.Equal(content[start:end], sealOf(content[:start], content[end:]))
}
