package serve

import (
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/singleflight"
)

// cache keeps the values last used, up to a size. It always keeps the very last.
type cache[Value any] struct {
	most   int
	sizeOf func(Value) int
	making singleflight.Group
	mutex  sync.Mutex
	// kept has the last used first.
	kept []cached[Value]
}

type cached[Value any] struct {
	key   string
	value Value
	size  int
}

func newCache[Value any](most int, sizeOf func(Value) int) *cache[Value] {
	return &cache[Value]{most: most, sizeOf: sizeOf}
}

// get makes a value that is not kept. Those who ask for it meanwhile wait for the same one.
func (c *cache[Value]) get(key string, create func() (Value, error)) (Value, error) {
	shared, err, _ := c.making.Do(key, func() (any, error) {
		if value, found := c.find(key); found {
			return value, nil
		}
		value, err := create()
		if err == nil {
			c.put(key, value)
		}
		return value, err
	})
	return shared.(Value), err
}

func (c *cache[Value]) find(key string) (value Value, found bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	at := slices.IndexFunc(c.kept, func(k cached[Value]) bool { return k.key == key })
	if at < 0 {
		return value, false
	}
	used := c.kept[at]
	c.kept = slices.Insert(slices.Delete(c.kept, at, at+1), 0, used)
	return used.value, true
}

func (c *cache[Value]) put(key string, value Value) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.kept = slices.Insert(c.kept, 0, cached[Value]{key, value, c.sizeOf(value)})
	size := 0
	for i, k := range c.kept {
		if size += k.size; size > c.most && i > 0 {
			c.kept = slices.Delete(c.kept, i, len(c.kept))
			break
		}
	}
}

// forget drops the values whose keys have a prefix.
func (c *cache[Value]) forget(prefix string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.kept = slices.DeleteFunc(c.kept, func(k cached[Value]) bool { return strings.HasPrefix(k.key, prefix) })
}
