// Package headstart makes the heap count as 32 MB larger than it is, for the program that imports it. That spares a
// batch of small files a collection for each, and one small file any at all.
//
// It imports nothing of weight, so that it starts before the packages whose tables would bring on a collection.
package headstart

import (
	"os"
	"runtime"
	"runtime/debug"
)

const size = 32 << 20

// block is never touched, and so costs no memory.
var block []byte

func init() {
	if os.Getenv("GOGC") == "" {
		// The first collection comes at 4 MB times the percentage. After it, the usual one holds.
		usual := debug.SetGCPercent(100 * 2 * size / (4 << 20))
		runtime.AddCleanup(new([32]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
	}
	block = make([]byte, size)
	runtime.KeepAlive(block)
}
