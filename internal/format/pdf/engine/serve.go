package engine

import (
	"bufio"
	"encoding/gob"
	"io"
	"os"
	"runtime"
	"slices"
)

// spentMemory is the size past which a child is replaced.
const spentMemory = 256 << 20

// A child never reaches main, so that no program or test has to remember to call serve.
func init() {
	if os.Getenv(childVariable) == "serve" {
		// One thread must stay free to notice that the parent has gone.
		runtime.GOMAXPROCS(max(2, runtime.GOMAXPROCS(0)))
		jobs := make(chan job)
		go func() {
			receive(os.Stdin, jobs)
			os.Exit(0)
		}()
		go func() {
			// Anything that a library printed would garble the replies.
			replies := os.Stdout
			os.Stdout = os.Stderr
			serve(jobs, replies)
			os.Exit(1)
		}()
		select {}
	}
}

type job struct {
	request
	pdf []byte
}

// receive returns when the parent closes the pipe or ends.
func receive(input io.Reader, jobs chan<- job) {
	buffered := bufio.NewReader(input)
	requests := gob.NewDecoder(buffered)
	// One buffer will do, since the parent waits for each reply.
	var pdf []byte
	for {
		var next job
		if requests.Decode(&next.request) != nil {
			return
		}
		pdf = slices.Grow(pdf[:0], next.Size)[:next.Size]
		next.pdf = pdf
		if _, err := io.ReadFull(buffered, next.pdf); err != nil {
			return
		}
		jobs <- next
	}
}

// serve sends an empty reply when it is ready, and then one for each job.
func serve(jobs <-chan job, output io.Writer) {
	replies := gob.NewEncoder(output)
	lib, err := loadLibrary()
	if err != nil {
		replies.Encode(reply{Refusal: err.Error()})
		return
	}
	for answer := (reply{}); replies.Encode(answer) == nil; {
		answer = lib.answer(<-jobs)
	}
}

func (l *library) answer(j job) (answer reply) {
	defer func() {
		if recover() != nil {
			answer = reply{Refusal: ErrCrashed.Error(), Spent: true}
		}
		if answer.Refusal != "" && l.memory.exhausted {
			answer.Refusal = ErrTooLarge.Error()
		}
		answer.Spent = answer.Spent || l.memory.exhausted || len(l.memory.bytes) > spentMemory
	}()
	answer, err := l.carryOut(j)
	if err == nil && l.memory.exhausted {
		err = ErrTooLarge // PDFium may leave out what it had no room for
	}
	if err != nil {
		return reply{Refusal: err.Error()}
	}
	return answer
}

func (l *library) carryOut(j job) (answer reply, err error) {
	switch j.Task {
	case readPages, loadPages:
		answer.File, answer.PageCount, err = l.readFile(j.pdf, j.request)
	case drawCrops:
		answer.Images, err = l.drawCrops(j.pdf, j.Boxes, j.Scale)
	case addNotes:
		answer.Copy, err = l.addNotes(j.pdf, j.Notes)
	}
	return answer, err
}
