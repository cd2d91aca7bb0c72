package pdftest

import (
	"crypto/md5"
	"crypto/rc4"
	"encoding/binary"
	"fmt"
	"slices"
)

// Lock is the oldest standard encryption of PDFs, 40-bit RC4 (ISO 32000-1, 7.6.3). It always forbids changes.
type Lock struct {
	// Password is needed to open the file, unless it is empty.
	Password    string
	AllowsNotes bool
}

const (
	padding = "\x28\xbf\x4e\x5e\x4e\x75\x8a\x41\x64\x00\x4e\x56\xff\xfa\x01\x08\x2e\x2e\x00\xb6\xd0\x68\x3e\x80\x2f\x0c\xa9\xfe\x64\x53\x69\x7a"
	// ownerHash matches no password, since no test opens a file as its owner.
	ownerHash = "0123456789abcdef0123456789abcdef"
	fileID    = "pdftest-document"
)

func (l *Lock) permissions() int32 {
	const printAndCopy, notes = -44, 1 << 5
	if l.AllowsNotes {
		return printAndCopy | notes
	}
	return printAndCopy
}

func (l *Lock) key() []byte {
	seed := binary.LittleEndian.AppendUint32([]byte((l.Password + padding)[:32]+ownerHash), uint32(l.permissions()))
	sum := md5.Sum(append(seed, fileID...))
	return sum[:5]
}

func scramble(key, data []byte) []byte {
	cipher, _ := rc4.NewCipher(key) // fails only for an empty key
	scrambled := make([]byte, len(data))
	cipher.XORKeyStream(scrambled, data)
	return scrambled
}

func (l *Lock) encrypt(object int, stream []byte) []byte {
	if l == nil {
		return stream
	}
	sum := md5.Sum(slices.Concat(l.key(), []byte{byte(object), byte(object >> 8), byte(object >> 16), 0, 0}))
	return scramble(sum[:10], stream)
}

func (l *Lock) dictionary() string {
	return fmt.Sprintf("<</Filter /Standard /V 1 /R 2 /P %d /O <%x> /U <%x>>>", l.permissions(), ownerHash, scramble(l.key(), []byte(padding)))
}
