package running

import (
	"slices"
	"testing"
)

func TestWhatRuns(t *testing.T) {
	for name, c := range map[string]struct {
		firstLines []string
		runs       bool
	}{
		"the same":              {[]string{"Report 17", "Report 17"}, true},
		"numbered":              {[]string{"Report 17 - 4 -", "Report 17 - 5 -"}, true},
		"a single page's count": {[]string{"Report 17, page 22 of 52"}, true},
		"a citation":            {[]string{"From page 18 of OET Bulletin 65"}, false},
		"other figures":         {[]string{"Channel 2402", "Channel 2480"}, false},
		"a quantity":            {[]string{"Distance: 5 mm", "Distance: 5 mm"}, false},
		"twice in a long file":  {[]string{"Result", "Result", "Limits", "Annex"}, false},
	} {
		var pages []Page
		for i, text := range c.firstLines {
			pages = append(pages, Page{Number: i + 1, Lines: []Line{{Text: text, InHead: true, Height: 1}, {FromTop: 9}}})
		}
		cuts, texts := Find(pages, len(pages), 1)
		if c.runs != (cuts[0] == Cut{Head: 1}) || c.runs != slices.Equal(texts, c.firstLines[:1]) {
			t.Errorf("%s: cuts = %v, texts = %q", name, cuts, texts)
		}
	}
}
