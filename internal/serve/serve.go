// Package serve offers the page on which a review is done, to this computer alone.
//
// The store has each case's files and review. Everything shown is made from those two, and an edit changes only the review.
// The names of uploads never become paths. Every address starts with a random token.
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
	"sarcheck/internal/review/store"
)

// UsualPort is the same from run to run, because a browser keeps by port the choices that earlier releases left in it.
const UsualPort = 47498

// Options say how a server audits and reports, and where it keeps its cases.
type Options struct {
	Auditing  batch.Options
	Reporting report.Options
	Cases     *store.Store
}

// Server is the page and what it calls.
type Server struct {
	Options
	listener net.Listener
	token    string
	// mostBytes bounds one request.
	mostBytes int64
	// readings are the papers of rounds, and pictures their pages, so that neither is made again for an edit.
	readings *cache[*reading]
	pictures *cache[[]byte]
}

// Listen takes a port of 127.0.0.1, or any free one for 0.
func Listen(port int, options Options) (*Server, error) {
	listener, err := net.Listen("tcp4", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return nil, fmt.Errorf("cannot listen on port %d: %w", port, cmp.Or(errors.Unwrap(err), err))
	}
	return &Server{Options: options, listener: listener, token: rand.Text(), mostBytes: mostDropped,
		readings: newCache(mostDropped, (*reading).size), pictures: newCache(mostPictureBytes, func(png []byte) int { return len(png) })}, nil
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

// A drop is one round of a case.
func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	for pattern, handle := range map[string]handler{
		"GET /{$}":           s.getPage,
		"GET /assets/{name}": getAsset,
		"POST /audit":        s.postAudit,

		"POST /drops":                            s.postDrop,
		"GET /drops/{id}":                        s.inDrop(s.getDrop),
		"DELETE /drops/{id}":                     s.deleteDrop,
		"GET /drops/{id}/revision":               s.getRevision,
		"GET /drops/{id}/update":                 s.inDrop(s.getUpdate),
		"POST /drops/{id}/edits":                 s.inDrop(s.postEdit),
		"POST /drops/{id}/choices":               s.inDrop(s.postFormerChoices),
		"GET /drops/{id}/papers/{sha256}/{page}": s.inDrop(s.getPicture),
		"GET /drops/{id}/{name}":                 s.inDrop(s.getDownload),

		"GET /cases":                  s.getCases,
		"GET /cases/{id}/export":      s.getExport,
		"GET /cases/{id}/review.json": s.getReview,
		"POST /cases/{id}/close":      s.settingClosed(true),
		"POST /cases/{id}/reopen":     s.settingClosed(false),
		"DELETE /cases/{id}":          s.deleteCase,
	} {
		mux.Handle(pattern, handle)
	}
	return mux
}
