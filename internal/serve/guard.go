package serve

import (
	"crypto/subtle"
	"net/http"
	"slices"
	"strings"
)

// guard lets through the requests that have the token and come from the page's own origin, and takes the token off their path.
// The check of the host defeats a web site whose name has been pointed at 127.0.0.1.
func (s *Server) guard(next http.Handler) http.Handler {
	hosts := hostNames(s.listener.Addr().String())
	next = http.StripPrefix("/"+s.token, next)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("X-Frame-Options", "SAMEORIGIN")
		token, _, hasSlash := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
		origin := r.Header.Get("Origin")
		originHost, isHTTP := strings.CutPrefix(origin, "http://")
		switch {
		case !slices.Contains(hosts, r.Host), origin != "" && !(isHTTP && slices.Contains(hosts, originHost)):
			http.Error(w, "sarcheck answers only its own page, at the address that it printed.", http.StatusForbidden)
		case subtle.ConstantTimeCompare([]byte(token), []byte(s.token)) != 1:
			http.Error(w, "This is not the address of sarcheck's page, which changes each time that it starts. Use the one that it printed.", http.StatusNotFound)
		case !hasSlash:
			http.Redirect(w, r, s.URL(), http.StatusFound)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// hostNames are the ways to write an address. A browser leaves out port 80.
func hostNames(address string) []string { return []string{address, strings.TrimSuffix(address, ":80")} }
