package numfmt

import (
	"math"
	"testing"
)

func TestNumber(t *testing.T) {
	const exact, rounded = true, false
	for _, test := range []struct {
		code   string
		number float64
		want   string
		exact  bool
	}{
		{"General", 1.1000000000000001, "1.1", exact},
		{"General", 0.30000000000000004, "0.3", exact},
		{"General", 0, "0", exact},
		{"General", -2402, "-2402", exact},
		{"General", 2.51188643150958, "2.511886432", rounded},
		{"General", 0.78490123456, "0.784901235", rounded},
		{"General", 1e-5, "0.00001", exact},
		{"General", 1.23456789e-7, "1.23457E-07", rounded},
		{"General", 2480000000, "2480000000", exact},
		{"General", 3e12, "3E+12", exact},
		{`General" mm"`, 5, "5 mm", exact},
		{"0.0", 3.049, "3.0", rounded},
		{"0.0", 3, "3.0", exact},
		{"0.0", 9.95, "10.0", rounded},
		{"0.00", 0.004, "0.00", rounded},
		{"0.00", 0.005, "0.01", rounded},
		{"0.00", -0.001, "0.00", rounded},
		{"0.00", 1.005, "1.01", rounded},
		{"0.00", 0.285, "0.29", rounded},
		{"0.00", 1.255, "1.26", rounded},
		{"0.0#", 1.5, "1.5", exact},
		{"#.##", 0.5, "0.5", exact},
		{"#,##0", 2402, "2402", exact},
		{`0.000,\ "GHz"`, 2402, "2.402 GHz", exact},
		{`0.00_);[Red]\(0.00\)`, -1.5, "-1.50", exact},
		{`0.0;\-0.0`, -1.5, "-1.5", exact},
		{`+0.0;-0.0;0.0`, 1.5, "+1.5", exact},
		{`_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`, 0, "0", exact},
		{`"±"0.0`, 1, "±1.0", exact},
		{`0.0" dBm"`, -3, "-3.0 dBm", exact},
		{`0.0 dBm`, 3, "3.0 dBm", exact},
		{"0%", 0.775, "78%", rounded},
		{"0.0%", 0.07, "7.0%", exact},
		{`0"%"`, 50, "50%", exact},
		{"0.00E+00", 0.00099996, "1.00E-03", rounded},
		{"[<1]0.000;0.0", 0.25, "0.250", exact},
		{"[<1]0.000;0.0", 2.25, "2.3", rounded},
		{`"Pass";;"Fail"`, 1, "Pass", rounded},
		{";;;", -2.51, "-2.51", exact},
		{"0.0;;", -2.5, "-2.5", exact},
		{"@", 2.5, "2.5", exact},
	} {
		got := Parse(test.code).Number(test.number)
		if got.Text != test.want || got.Exact != test.exact || got.Kind != Decimal {
			t.Errorf("%v as %s = %+v, want %q, exact %v", test.number, test.code, got, test.want, test.exact)
		}
	}
}

func TestKind(t *testing.T) {
	for code, want := range map[string]Kind{
		"d-mmm": Date, `m"月"d"日"`: Date, "[$-409]m/d/yy;@": Date, "[h]": Date, "mm:ss.0": Date,
		"# ?/?": Other, `0"-"0`: Other, `0" days"`: Decimal, `[Red]0\m\m`: Decimal,
	} {
		if got := Parse(code).Number(46025).Kind; got != want {
			t.Errorf("%s is of kind %v, want %v", code, got, want)
		}
	}
}

func FuzzNumber(f *testing.F) {
	f.Add(`[<1]0.0#%;\(#,##0,"x"\);0E+0;@`, -0.995)
	f.Fuzz(func(t *testing.T, code string, number float64) {
		if !math.IsNaN(number) && !math.IsInf(number, 0) && Parse(code).Number(number).Text == "" {
			t.Errorf("%v as %q is hidden", number, code)
		}
	})
}
