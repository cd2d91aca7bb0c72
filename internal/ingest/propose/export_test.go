package propose

// Mute takes away a clue's weight, so that nothing is proposed on it, until restore is called.
func (c Clue) Mute() (restore func()) {
	weight := clues[c].weight
	clues[c].weight = 0
	return func() { clues[c].weight = weight }
}
