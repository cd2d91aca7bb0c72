package filing

// Evidence says how a figure's meaning is known.
type Evidence uint8

// The kinds of evidence, the weakest first.
const (
	ByDefault   Evidence = iota
	ByInference          // from position, range, neighbours or arithmetic
	ByLabel              // its own label or unit
)

func (e Evidence) String() string { return [...]string{"assumed", "inferred", "stated"}[e] }

// Doubt is what is not sure in the reading of an evaluation. A sure one has none.
type Doubt struct {
	// Guess says what the reading rests on that neither labels nor arithmetic bear out. The lab is blamed for nothing in it.
	Guess string
	// IfFailing is a guess that matters only if the evaluation fails.
	IfFailing string
	// Stray names a figure of the evaluation that was not understood, and may be what a result or an input lacks.
	Stray string
	// Rivals are the other plausible readings.
	Rivals []Rival
}

// Rival is another way to read an evaluation.
type Rival struct {
	// Reading ends a sentence that starts "read with", as in "the power in mW".
	Reading string
	// Stated is set for the reading that the labels give, which stays plausible whatever the arithmetic says.
	Stated bool
	Entry
}

// Leftover is a power, in the evaluation or the device's description, that no evaluation took.
type Leftover struct {
	Fact
	Scope Scope
}

// Readings yields the entry and then each of its rivals.
func (e *Entry) Readings() func(yield func(*Entry) bool) {
	return func(yield func(*Entry) bool) {
		for i, more := 0, yield(e); more && e.Doubt != nil && i < len(e.Doubt.Rivals); i++ {
			more = yield(&e.Doubt.Rivals[i].Entry)
		}
	}
}
