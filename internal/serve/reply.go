package serve

import (
	"errors"
	"net/http"

	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
	"sarcheck/internal/review/store"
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
	http.Error(w, wording.Sentence(err.Error()), statusOf(err))
}

func statusOf(err error) int {
	refused, isRefusal := errors.AsType[refusal](err)
	switch {
	case isRefusal:
		return refused.status
	case errors.Is(err, store.ErrNoCase), errors.Is(err, review.ErrNoRound):
		return http.StatusNotFound
	case errors.Is(err, review.ErrReworded):
		return http.StatusConflict
	case errors.Is(err, review.ErrBadEdit):
		return http.StatusUnprocessableEntity
	case errors.Is(err, store.ErrFull):
		return http.StatusInsufficientStorage
	}
	return http.StatusInternalServerError
}

// done answers a request that has nothing to send back.
func done(w http.ResponseWriter, err error) error {
	if err == nil {
		w.WriteHeader(http.StatusNoContent)
	}
	return err
}

// send does not report a failure, which means that the client has gone.
func send(w http.ResponseWriter, mediaType string, content []byte) error {
	w.Header().Set("Content-Type", mediaType)
	_, _ = w.Write(content)
	return nil
}
