package serve

import (
	"errors"
	"net/http"
	"slices"
	"sync"
)

// shelf keeps the latest drops, so that their pages can be reloaded.
type shelf struct {
	mutex sync.Mutex
	// drops has the latest first.
	drops []*drop
}

const mostDropsKept = 8

// add always keeps the new drop, and as many of the earlier ones as fit.
func (s *shelf) add(d *drop) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	kept, size := []*drop{d}, d.size()
	for _, earlier := range s.drops {
		if size += earlier.size(); size > mostDropped || len(kept) == mostDropsKept {
			break
		}
		kept = append(kept, earlier)
	}
	s.drops = kept
}

func (s *shelf) find(id string) (*drop, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, d := range s.drops {
		if d.ID == id {
			return d, nil
		}
	}
	return nil, refusal{http.StatusNotFound, errors.New("those files are no longer open; drop them again")}
}

func (s *shelf) remove(id string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.drops = slices.DeleteFunc(s.drops, func(d *drop) bool { return d.ID == id })
}
