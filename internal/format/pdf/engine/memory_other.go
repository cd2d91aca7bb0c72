//go:build !unix

package engine

// reserve sets nothing aside, because Windows would charge the whole of it to the page file.
func reserve(int) []byte { return nil }
