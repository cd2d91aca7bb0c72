package serve

import (
	"errors"
	"net/http"

	"sarcheck/internal/report/wording"
)

// refusal is an error that is the request's fault.
type refusal struct {
	status int
	error
}

// handler returns an error only if it has sent nothing yet.
type handler func(http.ResponseWriter, *http.Request) error

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	err := h(w, r)
	if err == nil {
		return
	}
	status := http.StatusInternalServerError
	if refused, ok := errors.AsType[refusal](err); ok {
		status = refused.status
	}
	http.Error(w, wording.Sentence(err.Error()), status)
}

// send does not report a failure, which means that the client has gone.
func send(w http.ResponseWriter, mediaType string, content []byte) error {
	w.Header().Set("Content-Type", mediaType)
	_, _ = w.Write(content)
	return nil
}
