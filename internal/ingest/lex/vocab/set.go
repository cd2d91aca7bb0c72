package vocab

// Concepts is a set of concepts. It grows by itself as concepts are added.
type Concepts [(conceptCount + 63) / 64]uint64

// Of makes a set.
func Of(concepts ...Concept) Concepts { return Concepts{}.With(concepts...) }

// With returns the set with more concepts.
func (c Concepts) With(concepts ...Concept) Concepts {
	for _, concept := range concepts {
		c[concept/64] |= 1 << (concept % 64)
	}
	return c
}

// Without returns the set less some concepts.
func (c Concepts) Without(concepts ...Concept) Concepts {
	for _, concept := range concepts {
		c[concept/64] &^= 1 << (concept % 64)
	}
	return c
}

// Union returns what is in either set.
func (c Concepts) Union(other Concepts) Concepts {
	for i := range c {
		c[i] |= other[i]
	}
	return c
}

// Among returns what is in both sets.
func (c Concepts) Among(other Concepts) Concepts {
	for i := range c {
		c[i] &= other[i]
	}
	return c
}

// Except returns what is not in the other set.
func (c Concepts) Except(other Concepts) Concepts {
	for i := range c {
		c[i] &^= other[i]
	}
	return c
}

// Empty reports whether the set has no concept.
func (c Concepts) Empty() bool { return c == Concepts{} }

// Meets reports whether the sets share a concept.
func (c Concepts) Meets(other Concepts) bool { return !c.Among(other).Empty() }

// Any reports whether the set has one of the concepts.
func (c Concepts) Any(concepts ...Concept) bool {
	for _, concept := range concepts {
		if c[concept/64]&(1<<(concept%64)) != 0 {
			return true
		}
	}
	return false
}

// All reports whether the set has every one of the concepts.
func (c Concepts) All(concepts ...Concept) bool { return c.With(concepts...) == c }

// Only reports whether the set is that one concept.
func (c Concepts) Only(concept Concept) bool { return c == Of(concept) }
