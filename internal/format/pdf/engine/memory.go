package engine

import (
	"encoding/binary"
	"math"

	"github.com/tetratelabs/wazero/experimental"
)

// memory is PDFium's address space, which stops growing at maxMemory.
type memory struct {
	bytes     []byte
	exhausted bool
}

// Allocate implements experimental.MemoryAllocator.
func (m *memory) Allocate(_, _ uint64) experimental.LinearMemory {
	m.bytes = reserve(maxMemory)
	return m
}

// Reallocate implements experimental.LinearMemory.
func (m *memory) Reallocate(size uint64) []byte {
	switch {
	case size > maxMemory:
		m.exhausted = true
		return nil
	case size <= uint64(cap(m.bytes)):
		m.bytes = m.bytes[:size]
	default:
		m.bytes = append(m.bytes, make([]byte, int(size)-len(m.bytes))...)
	}
	return m.bytes
}

// Free implements experimental.LinearMemory. The memory lasts as long as the process.
func (m *memory) Free() {}

// uint reads the i-th of an array of C unsigned ints.
func (m *memory) uint(array, i uint64) uint32 { return binary.LittleEndian.Uint32(m.bytes[array+4*i:]) }

// float reads the i-th of an array of C floats.
func (m *memory) float(array, i uint64) float32 { return math.Float32frombits(m.uint(array, i)) }

// double reads the i-th of an array of C doubles.
func (m *memory) double(array, i uint64) float32 {
	return float32(math.Float64frombits(binary.LittleEndian.Uint64(m.bytes[array+8*i:])))
}
