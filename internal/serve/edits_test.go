package serve

import (
	"net/http"
	"net/url"
	"strconv"
	"sync"
	"testing"

	"sarcheck/internal/review"
)

func TestOfRewordingsSentAtOnceOnlyOneIsSaved(t *testing.T) {
	s := start(t, mostDropped)
	address := s.URL() + "drops/" + dropOn(t, request(t, "POST", s.URL()+"drops", headset)) + "/edits"
	subject := review.Subject{SHA256: review.Hash([]byte(headset.Content)), Topic: "rounding"}
	statuses := make([]int, 8)
	var tabs sync.WaitGroup
	for i := range statuses {
		tabs.Go(func() {
			answer, err := http.PostForm(address, url.Values{"op": {"reword"}, "subject": {subject.String()}, "was": {"As drafted."}, "text": {"Tab " + strconv.Itoa(i)}})
			if err == nil {
				statuses[i] = answer.StatusCode
				answer.Body.Close()
			}
		})
	}
	tabs.Wait()
	counts := map[int]int{}
	for _, status := range statuses {
		counts[status]++
	}
	if counts[http.StatusNoContent] != 1 || counts[http.StatusConflict] != len(statuses)-1 {
		t.Errorf("the answers are %v", statuses)
	}
}
