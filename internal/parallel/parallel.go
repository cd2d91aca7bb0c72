// Package parallel shares one long job out among the processors.
package parallel

import (
	"runtime"
	"sync"
)

// leastShare is the number of rows for which another goroutine is worth starting.
const leastShare = 2048

// Cuts returns where each share of so many rows starts, and then the end.
func Cuts(rows int) []int {
	shares := max(min(runtime.GOMAXPROCS(0), rows/leastShare), 1)
	cuts := make([]int, shares+1)
	for i := range cuts {
		cuts[i] = rows * i / shares
	}
	return cuts
}

// Each works on all the shares at once, and returns their results in order. A
// panic in any is raised again in the caller, where it can be recovered.
func Each[Result any](cuts []int, work func(from, to int) Result) []Result {
	if len(cuts) == 2 {
		return []Result{work(cuts[0], cuts[1])}
	}
	results := make([]Result, len(cuts)-1)
	var wait sync.WaitGroup
	var once sync.Once
	raise := func() {}
	for i := range results {
		wait.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					once.Do(func() { raise = func() { panic(cause) } })
				}
			}()
			results[i] = work(cuts[i], cuts[i+1])
		})
	}
	wait.Wait()
	raise()
	return results
}
