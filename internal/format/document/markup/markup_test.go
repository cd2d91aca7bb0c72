package markup

import (
	"strings"
	"testing"
)

func TestPlain(t *testing.T) {
	for marked, want := range map[string]string{
		`**Result:**pass, *see* _below_ ***now***`: "Result:pass, see below now",
		`**bold *and* nested**`:                    "bold and nested",
		"`3.0`":                                    "3.0",
		`(3/5)\* √2.4 \[a\] 1\.`:                   "(3/5)* √2.4 [a] 1.",
		`3&plusmn;1 &le; 4 &#956;W`:                "3±1 ≤ 4 μW",
		`Power<br/>(mW/cm<sup>2</sup>)`:            "Power (mW/cm^2)",
		`f<sub>GHz</sub><sup>1/2</sup>`:            "fGHz^(1/2)",
		`<span id="p1"></span>a<!-- image -->`:     "a",
		`![](page1.png)[KDB](https://example.org)`: "KDB",
		`$\sqrt{2.48}$`:                            "√(2.48)",
		`$\sqrt[3]{8}$`:                            "(8)^(1/3)",
		`$$\frac{P_{max}}{4\pi R^2}$$`:             "((Pmax)/(4π R^2))",
		`$\frac12\cdot\frac\pi{\sqrt{f}}$`:         "((1)/(2))·((π)/(√(f)))",
		`$2.48^{1/2}\times10^{-3}$`:                "2.48^(1/2)×10^-3",
		`\(3\,\mathrm{mW}\pm1\text{ dB}\)`:         "3 mW±1 dB",
		`$\left[2{,}5\right]\!\le~3\%$`:            "[2,5]≤ 3%",
		`$2/5^* \mu \log_{10} x^{*}$`:              "2/5* μ log10 x*",
		`$\leq$50 mm`:                              "≤50 mm",
		`\begin{aligned} S &= 1 \end{aligned}`:     " S &= 1 ",
		`x \leq \sqrt{2`:                           "x ≤ √(2)",
		`$$`:                                       "",
		`\]`:                                       "",
	} {
		if got := Plain(marked); got != want {
			t.Errorf("Plain(%q) = %q, want %q", marked, got, want)
		}
	}
}

func TestPlainLeavesArithmeticAlone(t *testing.T) {
	for _, text := range []string{
		"2*3*4", "2 * 3 * 4", "2 *3 *4", "5 *1.55* 2", "(3/5)*√2.4*1", "10**2 + 3**2", "Loss* and *note",
		"P_max_dBm", "{ [10^(9/20)]^2 }", "P<a and d>5", "1 <3.0, 2> 1", "[3/5](1.55)", "R&D; x", "$5 or $6", `C:\filings\new`,
	} {
		if got := Plain(text); got != text {
			t.Errorf("Plain(%q) = %q", text, got)
		}
	}
}

func TestDeepNestingEnds(t *testing.T) {
	for _, mark := range []string{`\sqrt{`, `\frac`, `^{`, `<sup>`} {
		if got := Plain(strings.Repeat(mark, 20_000) + "7"); !strings.Contains(got, "7") {
			t.Errorf("the figure under %s is lost", mark)
		}
	}
}
