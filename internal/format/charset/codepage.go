package charset

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// codePages are tried on a file that is not Unicode. The earlier wins a tie.
var codePages = []scheme{
	{"Windows-1252", decoder(charmap.Windows1252)},
	{"GBK", decoder(simplifiedchinese.GB18030)}, // a superset, which also has µ and ²
	{"Big5", decoder(traditionalchinese.Big5)},
	{"Shift-JIS", decoder(japanese.ShiftJIS)},
	{"EUC-KR", decoder(korean.EUCKR)},
	utf8Scheme,
}

func likeliestCodePage(data []byte) scheme {
	sample := nonASCIILines(data)
	var best scheme
	bestScore := math.MinInt
	for _, page := range codePages {
		if score := plausibility(page.decode(sample)); score > bestScore {
			best, bestScore = page, score
		}
	}
	return best
}

// nonASCIILines gathers the lines that tell code pages apart, however far down they are.
func nonASCIILines(data []byte) []byte {
	var sample []byte
	for line := range bytes.Lines(data) {
		first := slices.IndexFunc(line, func(c byte) bool { return c >= utf8.RuneSelf })
		if first < 0 {
			continue
		}
		sample = append(sample, line[max(first-1, 0):min(len(line), first+sampleSize)]...)
		if len(sample) >= sampleSize {
			break
		}
	}
	return sample
}

// Mend makes text valid UTF-8.
func Mend(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	return decodeMostlyUTF8([]byte(text))
}

// decodeMostlyUTF8 reads stray bytes as Windows-1252, as they are when a UTF-8
// file has been edited in an older program.
func decodeMostlyUTF8(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}
