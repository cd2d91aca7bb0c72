// Package memo remembers what was made of short texts. Headings, modes and figures recur
// within a table, from one reader of it to the next, and in every file on a lab's template.
package memo

import (
	"strings"
	"sync"
	"sync/atomic"
)

const (
	// longest is the length of the longest text that is remembered. A longer one is a sentence, which seldom recurs.
	longest = 64
	// most is how many texts are remembered before all are forgotten.
	most = 1 << 13
)

// Of returns work with a memory. Work must depend on the text alone, and nobody may change its results.
func Of[Result any](work func(text string) Result) func(text string) Result {
	var results sync.Map
	var count atomic.Int64
	return func(text string) Result {
		if len(text) > longest {
			return work(text)
		}
		if result, found := results.Load(text); found {
			return result.(Result)
		}
		if count.Add(1)%most == 0 {
			results.Clear()
		}
		// The text is part of its sheet's, all of which it would keep in memory.
		own := strings.Clone(text)
		result := work(own)
		results.Store(own, result)
		return result
	}
}
