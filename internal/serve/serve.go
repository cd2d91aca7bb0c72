// Package serve offers a page to drop filings on, to this computer alone.
//
// Uploads are held in memory, and their names never become paths. Every address starts with a random token.
package serve

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
)

// UsualPort is the same from run to run, because a browser keeps a reviewer's choices by port.
const UsualPort = 47498

// Server is the page and what it calls.
type Server struct {
	listener  net.Listener
	token     string
	auditing  batch.Options
	reporting report.Options
	// mostBytes bounds one request.
	mostBytes int64
	drops     shelf
}

// Listen takes a port of 127.0.0.1, or any free one for 0.
func Listen(port int, options batch.Options, version string) (*Server, error) {
	listener, err := net.Listen("tcp4", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return nil, fmt.Errorf("cannot listen on port %d: %w", port, cmp.Or(errors.Unwrap(err), err))
	}
	return &Server{listener: listener, token: rand.Text(), auditing: options, reporting: report.Options{Version: version}, mostBytes: mostDropped}, nil
}

// URL is the address of the page.
func (s *Server) URL() string { return "http://" + s.listener.Addr().String() + "/" + s.token + "/" }

// Run serves until the context ends, and then lets the requests under way clean up.
func (s *Server) Run(ctx context.Context) error {
	const headerTime, cleanUpTime = 30 * time.Second, 3 * time.Second
	server := &http.Server{Handler: s.guard(s.routes()), ReadHeaderTimeout: headerTime, BaseContext: func(net.Listener) context.Context { return ctx }}
	defer server.Close()
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(s.listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), cleanUpTime)
	defer cancel()
	_ = server.Shutdown(grace) // Close ends what is left
	return nil
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", handler(s.getPage))
	mux.Handle("GET /assets/{name}", http.FileServerFS(assets))
	mux.Handle("POST /audit", handler(s.postAudit))
	mux.Handle("POST /drops", handler(s.postDrop))
	mux.Handle("GET /drops/{id}", handler(s.getDrop))
	mux.Handle("DELETE /drops/{id}", handler(s.deleteDrop))
	mux.Handle("GET /drops/{id}/"+markedUpName, handler(s.getMarkedUp))
	mux.Handle("GET /drops/{id}/{name}", handler(s.getReport))
	return mux
}
