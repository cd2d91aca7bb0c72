package token

import "testing"

func TestNormalize(t *testing.T) {
	for text, want := range map[string]string{
		"\u00ad12.0 dBm":      "-12.0 dbm",
		"2402\u00ad2480":      "2402-2480",
		"5 +/\u00ad 1":        "5 +/- 1",
		"Wi\u00adFi":          "wi-fi",
		"fre\u00adquency":     "frequency",
		"FRE\u00ad\nQUENCY":   "fre\nquency",
		"\x1e3 \u00963 ー3 ⁃3": "-3 -3 -3 -3",
		"パワー3":                "パワー3",
		"2\u20623":            "2" + string(Times) + "3",
		"24\u200b02\ufe0f":    "2402",
		"\uf032\uf02e\uf035":  "2.5",
		"5₁":                  "5 ",
		"5 mm₁":               "5 mm ",
		"(dBm)₂":              "(dbm) ",
		"log₁₀ P₁ SAR₁g":      "log10 p1 sar1g",
		"10⁻³ cm².":           "10^-3 cm^2.",
		"f⁰˙⁵ f¹⁄² f¹⁄₂":      "f^0.5 f^1/2 f^1/2",
		"5⁽¹⁾":                "5^(1)",
		"8① 8㉑":               "8  8 ",
		"2¼":                  "2 1/4",
		"２４０２㎒":               "2402mhz",
	} {
		if got := Normalize(text); got != want {
			t.Errorf("Normalize(%q) = %q, want %q", text, got, want)
		}
	}
}
