package engine

import (
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"
)

// maxChildren bounds the memory of a batch on a machine with many cores.
const maxChildren = 8

var children = newPool(min(runtime.GOMAXPROCS(0), maxChildren), maxTime)

// pool hands each request to an idle child, or starts one.
type pool struct {
	timeLimit time.Duration
	turns     chan struct{}
	// firstStart holds back other children until one has compiled the engine into the cache.
	firstStart sync.Once

	mutex sync.Mutex
	idle  []*child
}

func newPool(size int, timeLimit time.Duration) *pool {
	return &pool{timeLimit: timeLimit, turns: make(chan struct{}, size)}
}

func (p *pool) ask(question request, pdf []byte) (reply, error) {
	return p.askWithin(p.newAllowance(), question, pdf)
}

func (p *pool) askWithin(clock *allowance, question request, pdf []byte) (reply, error) {
	p.turns <- struct{}{}
	defer func() { <-p.turns }()
	c, err := p.take()
	if err != nil {
		return reply{}, err
	}
	start := time.Now()
	answer, err := c.ask(question, pdf, clock.left())
	clock.spendSince(start)
	if err != nil || answer.Spent {
		c.stop()
	} else {
		p.keep(c)
	}
	if err == nil && answer.Refusal != "" {
		return reply{}, refusalFrom(answer.Refusal)
	}
	return answer, err
}

func (p *pool) take() (c *child, err error) {
	if c = p.takeIdle(); c != nil {
		return c, nil
	}
	p.firstStart.Do(func() {
		if !isCompiled() {
			c, err = startChild()
		}
	})
	if c == nil && err == nil {
		return startChild()
	}
	return c, err
}

// takeIdle passes over children that ended while they waited, which is no fault of the next file.
func (p *pool) takeIdle() *child {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for len(p.idle) > 0 {
		c := p.idle[len(p.idle)-1]
		p.idle = p.idle[:len(p.idle)-1]
		if !c.hasEnded() {
			return c
		}
		c.stop()
	}
	return nil
}

func (p *pool) keep(c *child) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.idle = append(p.idle, c)
}

func (p *pool) stopIdle() {
	for c := p.takeIdle(); c != nil; c = p.takeIdle() {
		c.stop()
	}
}

// Stop ends the idle children and waits for them. They also end by themselves when this process does.
func Stop() { children.stopIdle() }

func refusalFrom(text string) error {
	if i := slices.IndexFunc(refusals, func(err error) bool { return err.Error() == text }); i >= 0 {
		return refusals[i]
	}
	return errors.New(text)
}
