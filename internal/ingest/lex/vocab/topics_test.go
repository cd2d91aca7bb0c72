package vocab

import "testing"

func TestTopics(t *testing.T) {
	for _, c := range []struct {
		text  string
		topic Topic
		want  bool
	}{
		{"KDB447498 D01", OnMethod, true},
		{"射频暴露评估", OnRFExposure, true},
		{"2/5×√2.48", OnMethod, true},
		{"Uncertainties", OnLab, true},
		{"Necessary steps", OnExposure, false},
		{"12-bit SAR converter", OnRFExposure, false},
		{"Exposure to heat", OnRFExposure, false},
		{"", OnExposure, false},
	} {
		if got := TopicsOf(c.text).Has(c.topic); got != c.want {
			t.Errorf("%q: got %t", c.text, got)
		}
	}
}
