// Package parallel shares one long job out among the processors.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Share is how many rows are worked on in one go. It is fixed, so that no
// result can depend on the number of processors.
const Share = 4096

// Cuts returns where each share of so many rows starts, and then the end.
func Cuts(rows int) []int {
	cuts := []int{0}
	for cut := Share; cut < rows; cut += Share {
		cuts = append(cuts, cut)
	}
	return append(cuts, rows)
}

// Each works through the shares on all processors, and returns their results in
// order. A panic in any is raised again in the caller, where it can be recovered.
func Each[Result any](cuts []int, work func(from, to int) Result) []Result {
	if len(cuts) == 2 {
		return []Result{work(cuts[0], cuts[1])}
	}
	results := make([]Result, len(cuts)-1)
	var taken atomic.Int64
	var wait sync.WaitGroup
	var once sync.Once
	raise := func() {}
	for range min(runtime.GOMAXPROCS(0), len(results)) {
		wait.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					once.Do(func() { raise = func() { panic(cause) } })
				}
			}()
			for i := int(taken.Add(1)) - 1; i < len(results); i = int(taken.Add(1)) - 1 {
				results[i] = work(cuts[i], cuts[i+1])
			}
		})
	}
	wait.Wait()
	raise()
	return results
}
