package paper

import "testing"

func TestACueIsFoundThroughStraySpaces(t *testing.T) {
	for text, want := range map[string]bool{
		"RF Exposure":          true,
		"R F E x p o s u r e":  true,
		"RF Expo sures":        true,
		"KDB447 498":           true,
		"0.2 m W cm":           true,
		"射 频 暴露":               true,
		"necessary, then SAR":  true,
		"necessary":            false,
		"temperature":          false,
		"the tests are passed": false,
		"sarong":               false,
		"":                     false,
	} {
		if got := looseWordsOf(text).mayHave(exposureCues); got != want {
			t.Errorf("%q: got %t, want %t", text, got, want)
		}
	}
}
