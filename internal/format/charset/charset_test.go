package charset

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

func TestDecode(t *testing.T) {
	for _, test := range []struct {
		data string
		want Text
	}{
		{"3±1\r\na\rb\n\x1a", Text{"3±1\na\nb\n", "UTF-8", false}},
		{"\xef\xbb\xbf3±1", Text{"3±1", "UTF-8", false}},
		{"\xff\xfe3\x00\xb1\x001\x00", Text{"3±1", "UTF-16LE", false}},
		{"\xfe\xff\x003\x00\xb1\x001", Text{"3±1", "UTF-16BE", false}},
		{"3\x00\xb1\x001\x00", Text{"3±1", "UTF-16LE", false}},
		{"\x003\x00\xb1\x001", Text{"3±1", "UTF-16BE", false}},
		{"\xff\xfe\x00\x00\xb1\x00\x00\x00", Text{"±", "UTF-32LE", false}},
		{"\x00\x00\xfe\xff\x00\x00\x00\xb1", Text{"±", "UTF-32BE", false}},
		{"3\xb11", Text{"3±1", "Windows-1252", false}},
		{"3\xa1\xc01", Text{"3±1", "GBK", false}},
		{"3\xa1\xd31", Text{"3±1", "Big5", false}},
		{"3\x81\x7d1", Text{"3±1", "Shift-JIS", false}},
		{"3\xa1\xbe1", Text{"3±1", "EUC-KR", false}},
		{"√2.4 ≤ 3\xb11", Text{"√2.4 ≤ 3±1", "UTF-8", false}},
		{"\xff\xfe3\x00\x00\xd81\x00", Text{"3\ufffd1", "UTF-16LE", true}},
	} {
		if got, err := Decode([]byte(test.data)); err != nil || got != test.want {
			t.Errorf("Decode(%q) = %+v, %v; want %+v", test.data, got, err, test.want)
		}
	}
}

// Each phrase is the only clue in its file, and comes after more ASCII than is sampled.
func TestCodePageFromOnePhrase(t *testing.T) {
	phrases := []string{
		"3 ± 1", "±1dB", "√2.48", "π/4-DQPSK", "4πR", "≤3.0", "≦3.0", "3×5", "]·[", "dBµV/m", "dBμV", "mW/cm²", "25°C",
		"2480㎒", "3㎽", "5㎜", "4㏈m", "§1.1310", "2402–2480", "3\u00a0±\u00a01", "２４０２", "Power（dBm）",
		"频率", "功率(dBm)", "距离", "頻率", "距離", "周波数", "주파수", "Fréquence", "Größe",
	}
	preamble := strings.Repeat("GFSK,2402,3.0\n", 3000)
	for name, page := range map[string]encoding.Encoding{
		"Windows-1252": charmap.Windows1252, "GBK": simplifiedchinese.GBK, "Big5": traditionalchinese.Big5,
		"Shift-JIS": japanese.ShiftJIS, "EUC-KR": korean.EUCKR,
	} {
		for _, phrase := range phrases {
			data, err := page.NewEncoder().String(preamble + phrase + ",5\n")
			if err != nil {
				continue // the code page lacks a character
			}
			got, _ := Decode([]byte(data))
			if tail := strings.TrimPrefix(got.Content, preamble); tail != phrase+",5\n" {
				t.Errorf("%q in %s is read as %q in %s", phrase, name, tail, got.Encoding)
			}
		}
	}
}

func TestBinary(t *testing.T) {
	for _, data := range []string{"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x03>", "\x01\x02\x03\xff\x04"} {
		if _, err := Decode([]byte(data)); !errors.Is(err, ErrBinary) {
			t.Errorf("Decode(%q): error = %v", data, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"3\xb11\r\n", "\xff\xfe3\x00", "\xc6\xb5\xc2\xca", "a\x00b\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _ := Decode(data)
		if !utf8.ValidString(text.Content) || strings.ContainsAny(text.Content, "\r\x00") {
			t.Errorf("Decode(%q) = %q", data, text.Content)
		}
	})
}
