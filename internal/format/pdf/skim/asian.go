package skim

import (
	"strings"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

var utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

// asianEncodings are the predefined character maps (ISO 32000-1, table 118), by a part of their names.
var asianEncodings = []struct {
	part string
	encoding.Encoding
}{
	{"-UTF16-", utf16BE}, {"-UCS2-", utf16BE}, {"GBK", simplifiedchinese.GB18030}, {"GB-EUC-", simplifiedchinese.GB18030},
	{"-B5-", traditionalchinese.Big5}, {"-RKSJ-", japanese.ShiftJIS}, {"KSCms-", korean.EUCKR},
}

// asianFont is nil for a character map that is not known.
func asianFont(name types.Name) *font {
	for _, known := range asianEncodings {
		if strings.Contains(string(name), known.part) {
			return &font{asian: known.Encoding}
		}
	}
	return nil
}
