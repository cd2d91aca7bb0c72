package engine

import (
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"
)

// childVariable, in the environment, makes this program serve as the engine.
const childVariable = "SARCHECK_PDF_ENGINE"

// startLimit allows for compiling the engine on a slow and busy machine.
const startLimit = 5 * time.Minute

// child is the parent's end of an engine process.
type child struct {
	process  *os.Process
	input    io.Writer
	output   io.Closer
	requests *gob.Encoder
	replies  *gob.Decoder
	ended    chan struct{}
}

// startChild returns once the child is ready, so that compiling does not count against a file's time.
func startChild() (*child, error) {
	c, err := spawn()
	if err == nil {
		if err = c.awaitReady(); err != nil {
			c.stop()
		}
	}
	if err != nil {
		return nil, fmt.Errorf("the PDF reader could not be started (%w); convert the file with `pdftotext -layout`", err)
	}
	return c, nil
}

func spawn() (*child, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	// StdoutPipe would be closed by Wait, under a reply that is still being read.
	output, childOutput, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer childOutput.Close()
	command := exec.Command(program)
	command.Env, command.Stdout = append(os.Environ(), childVariable+"=serve"), childOutput
	input, err := command.StdinPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		output.Close()
		return nil, err
	}
	c := &child{
		process: command.Process, input: input, output: output,
		requests: gob.NewEncoder(input), replies: gob.NewDecoder(output), ended: make(chan struct{}),
	}
	go func() {
		command.Wait()
		close(c.ended)
	}()
	return c, nil
}

func (c *child) awaitReady() error {
	defer c.killAfter(startLimit).Stop()
	var ready reply
	if err := c.replies.Decode(&ready); err != nil {
		return errors.New("its process ended")
	}
	if ready.Refusal != "" {
		return errors.New(ready.Refusal)
	}
	return nil
}

// ask returns an error when the child can no longer be used.
func (c *child) ask(question request, pdf []byte, limit time.Duration) (reply, error) {
	killer := c.killAfter(limit)
	question.Size = len(pdf)
	var answer reply
	err := c.requests.Encode(question)
	if err == nil {
		_, err = c.input.Write(pdf)
	}
	if err == nil {
		err = c.replies.Decode(&answer)
	}
	switch {
	case !killer.Stop():
		return reply{}, ErrTooSlow
	case err != nil:
		return reply{}, ErrCrashed
	}
	return answer, nil
}

func (c *child) killAfter(limit time.Duration) *time.Timer {
	return time.AfterFunc(limit, func() { c.process.Kill() })
}

func (c *child) hasEnded() bool {
	select {
	case <-c.ended:
		return true
	default:
		return false
	}
}

func (c *child) stop() {
	c.process.Kill()
	<-c.ended
	c.output.Close()
}
