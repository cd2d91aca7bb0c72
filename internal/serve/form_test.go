package serve

import (
	"net/url"
	"strings"
	"testing"

	"sarcheck/internal/review"
)

func correction(input, value, unit string) form {
	return form{url.Values{"op": {"correct"}, "subject": {review.Subject{Input: input}.String()}, "value": {value}, "unit_" + input: {unit}}}
}

func TestATypedFigureIsConvertedToItsInputsUnit(t *testing.T) {
	for _, typed := range []struct {
		input, value, unit string
		want               float64
	}{
		{"power_mw", "20", "dBm", 100}, {"power_mw", "-10", "dBm", 0.1}, {"power_mw", "0.25", "W", 250}, {"frequency_mhz", "2.402", "GHz", 2402},
		{"distance_mm", "20", "cm", 200}, {"gain_dbi", "-1.5", "dBi", -1.5}, {"duty_percent", "50", "%", 50},
	} {
		edits, err := correction(typed.input, typed.value, typed.unit).edits()
		if err != nil || *edits[0].Value != typed.want {
			t.Errorf("%s %s gives %+v, %v; want %v", typed.value, typed.unit, edits, err, typed.want)
		}
	}
}

func TestAFormThatMakesNoSenseIsRefusedInWords(t *testing.T) {
	for want, f := range map[string]form{
		`not "2,402"`:        correction("frequency_mhz", "2,402", "MHz"),
		`not "NaN"`:          correction("power_mw", "NaN", "mW"),
		"no unit of the":     correction("power_mw", "2", "cm"),
		"at least one":       {url.Values{"op": {"dismiss"}}},
		"that the page gave": {url.Values{"op": {"strike"}, "subject": {"{"}}},
	} {
		if _, err := f.edits(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gives %v, want %s", f, err, want)
		}
	}
}

func TestAMovePastEitherEndLeavesTheOrder(t *testing.T) {
	for move, want := range map[string]string{"up=0": "abc", "up=2": "acb", "down=0": "bac", "down=2": "abc"} {
		values, _ := url.ParseQuery(move + `&order={"topic":"a"}&order={"topic":"b"}&order={"topic":"c"}`)
		order, err := form{values}.order()
		if err != nil || string(order[0].Topic+order[1].Topic+order[2].Topic) != want {
			t.Errorf("%s gives %v, %v; want %s", move, order, err, want)
		}
	}
}
