package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// vocabulary weighs the characters that RF exposure filings are known to use.
// The weights settle real collisions: the bytes of GBK's ± are EUC-KR's ÷, and
// those of EUC-KR's ≤ are GBK's ÷.
var vocabulary = []struct {
	weight     int
	characters string
}{
	{8, "±√π≤≦㎒㎓㎑㎽㎼㎜㎝㎠㏈"},
	{7, "§"},
	{6, "×·µμ²≥≧①②③④⑤\u00a0\u3000"},
	{4, "°–—−－‘’“”•‧・∙½³÷≈～℃Ωλ（）：，；、。％＝＜＞／＋．＊０１２３４５６７８９"},
	{6, "频率功距离模式信道最大小输出发射天线增益限值结果测试计算调谐容差公豁免评估通过合格低中高蓝牙平均峰传导间隔阈要求不需的"},
	{6, "頻離輸發線結測試計調諧評過藍傳導間閾"},
	{6, "周波数電力送判定適許偏利得空閾値チャネルモードアンテナの"},
	{6, "주파수출력거리모드채널최대소결과기준안테나이득허용오차전측정적합면제"},
}

var weights = func() map[rune]int {
	weights := map[rune]int{}
	for _, group := range vocabulary {
		for _, r := range group.characters {
			weights[r] = group.weight
		}
	}
	return weights
}()

// plausibility scores how much text looks like a filing rather than like one
// decoded with the wrong code page.
func plausibility(text string) int {
	runes := []rune(" " + text + " ")
	score := 0
	for i, r := range runes {
		if r >= utf8.RuneSelf {
			score += weigh(runes[i-1], r, runes[i+1])
		}
	}
	return score
}

func weigh(before, r, after rune) int {
	switch {
	case r == utf8.RuneError, unicode.In(r, unicode.Co, unicode.Cc):
		return -10
	case isWestern(r) && (isWestern(before) || isWestern(after)):
		return 0 // the two halves of a double-byte character look like this
	case weights[r] > 0:
		return weights[r]
	case r >= 'Ａ' && r <= 'ｚ':
		return 3
	case r >= '｡' && r <= 'ﾟ':
		return -2 // Shift-JIS reads almost any lone byte as half-width katakana
	case unicode.Is(unicode.Latin, r) && (isASCIILetter(before) || isASCIILetter(after)):
		return 2
	case isEastAsian(r) && (isEastAsian(before) || isEastAsian(after)):
		return 1
	case isEastAsian(r) && (isASCIILetter(before) || isASCIILetter(after)):
		return -1 // an accented letter that has swallowed its neighbour
	}
	return 0
}

// isWestern reports whether r is a visible character of the upper half of Windows-1252.
func isWestern(r rune) bool {
	return r > '\u00a0' && r <= 'ÿ' || strings.ContainsRune("€‚ƒ„…†‡ˆ‰Š‹ŒŽ˜™š›œžŸ", r)
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isEastAsian(r rune) bool {
	return unicode.In(r, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana)
}
