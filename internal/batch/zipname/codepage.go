package zipname

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

type codePage struct {
	encoding encoding.Encoding
	// everyday is where a double-byte code page keeps its commonest characters.
	everyday span
}

type span struct{ first, last uint16 }

// codePages are tried in turn, and the earlier wins a tie. EUC-KR's syllables are
// all everyday characters of GBK too, but half of GBK's are none of EUC-KR's.
var codePages = []codePage{
	{encoding: charmap.CodePage437},
	{encoding: charmap.CodePage850},
	{korean.EUCKR, span{0xb0a1, 0xc8fe}},
	{simplifiedchinese.GBK, span{0xb0a1, 0xd7f9}},
	{traditionalchinese.Big5, span{0xa440, 0xc67e}},
	{japanese.ShiftJIS, span{0x829f, 0x9872}},
	{encoding: charmap.CodePage866},
	{encoding: charmap.Windows1252},
}

// vocabulary is the characters of the words that an application's files are named with.
const vocabulary = "报告测试射频评估暴露辐认证申请资料附件文档说明书蓝牙功率照片标签豁免计算表版本最终数据" +
	"報測試頻評輻認證請資檔說書藍標籤計終數據曝" + "験価電波結果定証添類" + "보고서시험성적평가전자파노출인증신청료첨부측정결과"

func (p codePage) decode(name string) string {
	decoded, _ := p.encoding.NewDecoder().String(name) // a decoder replaces what it cannot read
	return decoded
}

func likeliest(names string) codePage {
	const sampleSize = 8 << 10
	names = names[:min(len(names), sampleSize)]
	best, bestScore := codePages[0], math.MinInt
	for _, page := range codePages {
		runes, score := []rune(" "+page.decode(names)+" "), 0
		for i, r := range runes {
			if r >= utf8.RuneSelf {
				score += page.weigh(runes[i-1], r, runes[i+1])
			}
		}
		if score > bestScore {
			best, bestScore = page, score
		}
	}
	return best
}

// weigh says how much a character looks like part of a name. One of two bytes counts double.
func (p codePage) weigh(before, r, after rune) int {
	beside := func(test func(rune) bool) bool { return test(before) || test(after) }
	switch {
	case r == utf8.RuneError:
		return -10
	case strings.ContainsRune(vocabulary, r):
		return 8
	case p.isEveryday(r) && beside(p.isEveryday):
		return 5
	case p.isEveryday(r):
		return 1 // alone, it may be an accented letter that has swallowed its neighbour
	case isCyrillic(r) && p.everyday == span{} && beside(isCyrillic):
		return 2
	case unicode.IsLetter(r) && r <= unicode.MaxLatin1 && beside(isASCIILetter):
		return 2
	case unicode.IsLetter(r):
		return 0
	}
	return -1
}

func (p codePage) isEveryday(r rune) bool {
	code, err := p.encoding.NewEncoder().String(string(r))
	if err != nil || len(code) != 2 {
		return false
	}
	// Korean Windows has rare syllables among the everyday ones, with a lower second byte.
	if p.encoding == korean.EUCKR && code[1] < 0xa1 {
		return false
	}
	value := uint16(code[0])<<8 | uint16(code[1])
	return value >= p.everyday.first && value <= p.everyday.last
}

func isCyrillic(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
