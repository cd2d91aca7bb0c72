package memo

import (
	"strconv"
	"strings"
	"testing"
)

func TestOnlyRecentShortTextsAreRemembered(t *testing.T) {
	worked := map[string]int{}
	upper := Of(func(text string) string {
		worked[text]++
		return strings.ToUpper(text)
	})
	sentence := strings.Repeat("a", longest+1)
	for range 2 {
		if got := upper("mode") + upper(sentence); got != "MODE"+strings.ToUpper(sentence) {
			t.Fatalf("got %q", got)
		}
	}
	if worked["mode"] != 1 || worked[sentence] != 2 {
		t.Errorf("a word was worked %d times and a sentence %d, want 1 and 2", worked["mode"], worked[sentence])
	}
	for i := range most {
		upper(strconv.Itoa(i))
	}
	if upper("mode"); worked["mode"] != 2 {
		t.Error("the memory has no bound")
	}
}
