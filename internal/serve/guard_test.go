package serve

import (
	"net"
	"net/http"
	"net/http/httptest"
	"testing"
)

// port80 only says that it listens there.
type port80 struct{ net.Listener }

func (port80) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: 80} }

func TestPort80IsLeftOutByABrowser(t *testing.T) {
	s := &Server{listener: port80{}, token: "TOKEN"}
	guarded := s.guard(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	for origin, want := range map[string]int{"": http.StatusOK, "http://127.0.0.1": http.StatusOK, "http://127.0.0.1:8080": http.StatusForbidden, "127.0.0.1": http.StatusForbidden} {
		r, answer := httptest.NewRequest("POST", "/TOKEN/audit", nil), httptest.NewRecorder()
		r.Host = "127.0.0.1"
		r.Header.Set("Origin", origin)
		if guarded.ServeHTTP(answer, r); answer.Code != want {
			t.Errorf("from %q: status %d, want %d", origin, answer.Code, want)
		}
	}
}
