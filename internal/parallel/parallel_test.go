package parallel

import (
	"slices"
	"testing"
)

func TestResultsComeInOrder(t *testing.T) {
	if got := Each([]int{0, 2, 5, 9}, func(from, to int) int { return to - from }); !slices.Equal(got, []int{2, 3, 4}) {
		t.Errorf("got %v", got)
	}
}

func TestPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "second share" {
			t.Errorf("recovered %v", cause)
		}
	}()
	Each([]int{0, 1, 2}, func(from, _ int) int {
		if from == 1 {
			panic("second share")
		}
		return 0
	})
}
