package engine

import (
	"bytes"
	"context"
	"io"
	"os"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
	"golang.org/x/text/encoding/unicode"
)

// library is PDFium within the child.
type library struct {
	pdfium.Pdfium
	exports
	memory *memory
	// scratch is where PDFium writes the results that it returns through pointers.
	scratch uint64
}

const scratchSize = 256

// loadLibrary compiles PDFium, or loads it from the cache. A cache that is damaged is cleared, and one that cannot be written is done without.
func loadLibrary() (*library, error) {
	defer debug.FreeOSMemory()
	config := wazero.NewRuntimeConfig().WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).WithDebugInfoEnabled(false)
	if folder, err := cacheFolder(); err == nil {
		if cache, err := wazero.NewCompilationCacheWithDir(folder); err == nil {
			if lib, err := instantiate(config.WithCompilationCache(cache)); err == nil {
				markCompiled(folder)
				return lib, nil
			}
			os.RemoveAll(folder)
		}
	}
	return instantiate(config)
}

func instantiate(config wazero.RuntimeConfig) (*library, error) {
	lib := &library{memory: &memory{}}
	ctx := experimental.WithCompilationWorkers(context.Background(), min(runtime.GOMAXPROCS(0), 4))
	instances, err := webassembly.Init(webassembly.Config{
		Context: experimental.WithMemoryAllocator(ctx, lib.memory), MaxTotal: 1, RuntimeConfig: config,
		// The defaults are the whole disk and this process's own output.
		FSConfig: wazero.NewFSConfig(), Stdout: io.Discard, Stderr: io.Discard,
	})
	if err != nil {
		return nil, err
	}
	if lib.Pdfium, err = instances.GetInstanceWithContext(ctx); err != nil {
		return nil, err
	}
	lib.exports = bindExports(lib.export)
	lib.scratch = lib.malloc.call(scratchSize)
	return lib, nil
}

// export finds a C function. go-pdfium offers this as a method whose result type is internal, hence the reflection.
func (l *library) export(name string) *function {
	found := reflect.ValueOf(l.GetImplementation()).MethodByName("Fn").Call([]reflect.Value{reflect.ValueOf(name)})
	return &function{callable: found[0].Interface().(callable)}
}

type callable interface {
	CallWithStack(ctx context.Context, stack []uint64) error
}

// function is a C function of PDFium. go-pdfium's own wrappers allocate for
// every pointer and handle, which costs too much to do for each character.
type function struct {
	callable
	stack [8]uint64
}

// call returns a 32-bit result. It panics if PDFium traps, which answer reports as a crash.
func (f *function) call(arguments ...uint64) uint64 {
	copy(f.stack[:], arguments)
	if err := f.CallWithStack(context.Background(), f.stack[:]); err != nil {
		panic(err)
	}
	return uint64(uint32(f.stack[0]))
}

// count is call for a function that returns -1 on failure.
func (f *function) count(arguments ...uint64) uint64 {
	return uint64(max(0, int32(f.call(arguments...))))
}

// filled returns what fill writes to a buffer in PDFium's memory.
func (l *library) filled(size uint64, fill func(buffer uint64)) []byte {
	buffer := l.allocate(size)
	defer l.free.call(buffer)
	fill(buffer)
	return bytes.Clone(l.memory.bytes[buffer : buffer+size])
}

// allocate panics when memory has run out, which answer reports.
func (l *library) allocate(size uint64) uint64 {
	buffer := l.malloc.call(max(size, 1))
	if buffer == 0 {
		panic(ErrTooLarge)
	}
	return buffer
}

// wide is the encoding of PDFium's strings.
var wide = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)

// text calls a function whose last two arguments are a buffer for a string and its size.
func (l *library) text(get *function, arguments ...uint64) string {
	size := get.call(append(arguments, 0, 0)...)
	encoded := l.filled(size, func(buffer uint64) { get.call(append(arguments, buffer, size)...) })
	return strings.TrimRight(string(must(wide.NewDecoder().Bytes(encoded))), "\x00")
}
