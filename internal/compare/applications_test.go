package compare

import (
	"fmt"
	"strings"
	"testing"

	"sarcheck/internal/application"
	"sarcheck/internal/batch"
	"sarcheck/internal/report"
)

// exposureReport evaluates BLE at 5 mm, where 4 mW gives 1.3, 8 mW 2.5 and 10 mW 3.1.
func exposureReport(rows string) batch.Upload {
	return batch.Upload{Name: "exposure.csv", Content: []byte("RF exposure evaluation\nFCC ID: 2AXYZ-T1\n\n" + heading + rows)}
}

func testReport(name, radio, band, powers string) batch.Upload {
	return batch.Upload{Name: name, Content: fmt.Appendf(nil, "# FCC Part 15.247 Test Report\n\nFCC ID: 2AXYZ-T1\n\nTechnology: %s\n\nOperating frequency: %s MHz\n\n"+
		"## Radiated spurious emissions\n\nTested to ANSI C63.10.\n\n## Maximum conducted output power\n\n"+
		"| Mode | Frequency (MHz) | Conducted output power (dBm) | Limit (dBm) | Result |\n|-|-|-|-|-|\n%s", radio, band, powers)}
}

func bleReport(name, dBm string) batch.Upload {
	return testReport(name, "Bluetooth LE", "2402-2480", "| BLE | 2480 | "+dBm+" | 30 | Pass |\n")
}

func TestApplications(t *testing.T) {
	type papers = []batch.Upload
	var (
		at4, at8, at10 = exposureReport("BLE,2480,4,5,1.3\n"), exposureReport("BLE,2480,8,5,2.5\n"), exposureReport("BLE,2480,10,5,3.1\n")
		tested         = bleReport("test.md", "8.80") // 7.6 mW
		lora           = testReport("lora.md", "LoRa", "903-927", "| LoRa | 915 | 3.00 | 30 | Pass |\n")
		manual         = batch.Upload{Name: "manual.txt", Content: []byte("User manual\nFCC ID: 2AXYZ-T1\nThis device complies with part 15 of the FCC Rules.\n")}
		other          = func(u batch.Upload) batch.Upload {
			return batch.Upload{Name: u.Name, Content: []byte(strings.ReplaceAll(string(u.Content), "2AXYZ-T1", "2AQRS-Z9"))}
		}
	)
	for _, test := range []struct {
		name          string
		before, after papers
		want          []string
	}{
		{"nothing changes", papers{at4, tested}, papers{at4, tested}, []string{"remaining…exhibit/power", "no paper", "no note…judged", "note…the same file"}},
		{"the power is raised", papers{at4, tested}, papers{at8, tested}, []string{"fixed…exhibit/power", "paper changed exposure.csv", "no CHECK"}},
		{"only the evaluation is sent", papers{at4, tested}, papers{at8}, []string{"fixed…exhibit/power", "note…1 paper of the first version"}},
		{"only the evaluation is sent, as it was", papers{at4, tested}, papers{at4}, []string{"remaining…exhibit/power", "no fixed"}},
		{"only a lower test is sent", papers{at4, tested}, papers{bleReport("retest.md", "5.50")},
			[]string{"fixed…exhibit/power", "CHECK…5.5 dBm…8.8 dBm", "paper changed test.md → retest.md", "no added"}},
		{"the test report is dropped", papers{at4, tested, manual}, papers{at4, manual}, []string{"unverified…exhibit/power", "paper gone test.md", "no fixed"}},
		{"the tested power is deleted", papers{at4, tested}, papers{at4, bleReport("test.md", "")}, []string{"unverified…exhibit/power", "no fixed"}},
		{"a radio is evaluated", papers{at8, tested, lora}, papers{exposureReport("BLE,2480,8,5,2.5\nLoRa,915,2,5,0.4\n")}, []string{"fixed…exhibit/radio"}},
		{"a radio's report is dropped", papers{at8, tested, lora}, papers{at8, tested}, []string{"unverified…exhibit/radio", "no fixed"}},
		{"a radio is new", papers{at8, tested}, papers{lora}, []string{"added…exhibit/radio", "paper added lora.md"}},
		{"the missing evaluation is sent", papers{tested, manual}, papers{at8}, []string{"fixed…exhibit/missing", "paper added exposure.csv"}},
		{"a lowered power is borne out", papers{at10, tested}, papers{at8}, []string{"CHECK…lowered from 10 mW to 8 mW; borne out: test.md", "fixed…verdict/wrong"}},
		{"a lowered power is not", papers{at10, tested}, papers{at4}, []string{"CHECK…lowered from 10 mW to 4 mW; not borne out: test.md", "unverified…verdict/wrong", "no fixed", "added…exhibit/power"}},
		{"another device", papers{at4, tested}, papers{other(at8), other(tested)}, []string{"QUESTION…2AQRS-Z9", "no fixed"}},
		{"another device's evaluation", papers{at4, tested}, papers{other(at8)}, []string{"QUESTION…2AQRS-Z9", "no fixed"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			comparison := Sides(sideOfUploads(t, test.before...), sideOfUploads(t, test.after...))
			var text strings.Builder
			if err := WriteText(&text, comparison, report.Options{}); err != nil {
				t.Fatal(err)
			}
			var lines []string
			for line := range strings.Lines(text.String()) {
				lines = append(lines, strings.Join(strings.Fields(line), " "))
			}
			expect(t, lines, test.want...)
		})
	}
}

func TestNoFormatKeepsAnEscapeCharacter(t *testing.T) {
	side := sideOfUploads(t, exposureReport(gfsk))
	side.Add(batch.Outcome{Paper: &application.Paper{}, Skipped: report.SkippedFile{Path: "notes\x1b[2J.txt", Reason: report.NoEvaluation}})
	for name, write := range Writers {
		var out strings.Builder
		if err := write(&out, Sides(side, side), report.Options{}); err != nil || strings.Contains(out.String(), "\x1b") || !strings.Contains(out.String(), "notes") {
			t.Errorf("%s: %v\n%q", name, err, out.String())
		}
	}
}
