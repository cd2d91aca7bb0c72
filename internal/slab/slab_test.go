package slab

import "testing"

func TestMakeGivesAnEmptyListOfZeros(t *testing.T) {
	for _, room := range []int{0, 3, hugePage} {
		list := Make[int64](room)
		if len(list) != 0 || cap(list) != room {
			t.Fatalf("room for %d: got length %d and capacity %d", room, len(list), cap(list))
		}
		for i, element := range list[:room] {
			if element != 0 {
				t.Fatalf("room for %d: element %d is %d", room, i, element)
			}
		}
	}
}
