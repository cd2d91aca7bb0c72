package matrix

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// answer is what a cell says of a side. Yes and no need their question.
type answer uint8

const (
	noAnswer answer = iota
	exempt
	tested
	yes
	no
	// marked is a cross, which some labs put for yes and some for no.
	marked
)

// marks mean something only as a whole cell.
var marks = map[string]answer{
	"✓": yes, "✔": yes, "√": yes, "○": yes, "●": yes, "o": yes, "v": yes, "☑": yes, "y": yes, "n": no,
	"x": marked, "×": marked, "✗": marked, "✘": marked, "☒": marked,
	"test": tested, "tested": tested, "sar": tested, "sar test": tested, "measured": tested,
}

func answerOf(w *wording) answer {
	if w.mark != noAnswer {
		return w.mark
	}
	underTest, ok := w.Verdict(vocab.Of(vocab.Required))
	underExemption, _ := w.Verdict(vocab.Of(vocab.Exclusion))
	switch {
	case !ok && w.Among(vocab.Nouns.With(vocab.Test)).Only(vocab.Test) && len(w.Quantities) > 0 && !w.transmitter && w.sides == 0: // "7.8 (test)"
		return tested
	case !ok || w.Placeholder || w.All(vocab.Yes, vocab.Not):
		return noAnswer
	case underTest == underExemption && underTest == filing.Passes:
		return exempt
	case underTest == underExemption:
		return tested
	case underTest == filing.Fails:
		return yes
	}
	return no
}

// failsAsPrinted compares the lab's own figures, and reports whether it has enough of them.
func (s *survey) failsAsPrinted(r *record) (fails, known bool) {
	printed := r.find(outcome)
	if printed == nil {
		return false, false
	}
	value, ok := s.figureOf(*printed)
	if value.Unit.Dimension() == filing.OfPower || s.isFarThreshold(r, *printed) {
		available := s.linear(r, power)
		return available > value.Linear(), ok && exposure.Known(available)
	}
	allowed := s.linear(r, limit)
	if !exposure.Known(allowed) {
		allowed = exposure.Body.NumericLimit()
	}
	return exposure.Round(value.Value, 1) > allowed, ok
}

// meaningOfYes is what a text that puts the question makes of yes, or noAnswer if it puts none.
func (s *survey) meaningOfYes(question string) answer {
	w := s.wording(question)
	if !w.Any(vocab.Required, vocab.Exclusion, vocab.Pass, vocab.Fail, vocab.SAR, vocab.Test) {
		return noAnswer
	}
	isNegated := w.All(vocab.Not, vocab.Required) && !w.Any(vocab.Yes) // but not "required (yes/no)"
	if said, _ := vocab.Of(vocab.Yes).Verdict(w.Concepts); (said == filing.Fails) != isNegated {
		return tested
	}
	return exempt
}

// settleAnswers turns each yes and no into a verdict: by its heading, or else by the sense in which most
// answers follow from the figures printed with them, or else by the text above their table.
func (s *survey) settleAnswers(records []*record) {
	type question struct {
		*block
		heading string
	}
	// votes counts for each answer how much more often it stands with a failure than with a pass.
	votes, counted := map[question]*[marked + 1]int{}, map[question]*[marked + 1]int{}
	for _, r := range records {
		for _, f := range r.all(verdict) {
			q := question{f.from, f.heading}
			if votes[q] == nil {
				votes[q], counted[q] = new([marked + 1]int), new([marked + 1]int)
			}
			counted[q][f.answer]++
			if fails, known := s.failsAsPrinted(r); fails && known {
				votes[q][f.answer]++
			} else if known {
				votes[q][f.answer]--
			}
		}
	}
	for _, r := range records {
		fails, known := s.failsAsPrinted(r)
		for i := range r.fields {
			f := &r.fields[i]
			if f.kind != verdict || f.answer < yes {
				continue
			}
			q := question{f.from, f.heading}
			asYes := f.answer == yes || f.answer == marked && counted[q][yes] == 0
			lean := votes[q][yes] - votes[q][no] - votes[q][marked]
			if counted[q][yes] == 0 {
				lean += 2 * votes[q][marked]
			}
			meaning := s.meaningOfYes(f.heading)
			switch {
			case meaning != noAnswer && (f.answer != marked || counted[q][yes] > 0):
			case lean > 0:
				meaning = tested
			case lean < 0:
				meaning = exempt
			default:
				meaning = s.meaningOfYes(q.caption())
			}
			switch {
			case meaning == noAnswer:
				f.answer, r.guess = noAnswer, "it is not said whether its answer means tested or exempt"
			case asYes == (meaning == tested):
				f.answer = tested
			default:
				f.answer = exempt
			}
		}
		// That a line needs a test says nothing against those of its sides that pass.
		hasOwn := slices.ContainsFunc(r.fields, func(f field) bool { return f.kind == verdict && !f.ofLine })
		r.fields = slices.DeleteFunc(r.fields, func(f field) bool {
			return f.kind == verdict && (f.answer == noAnswer || f.ofLine && (hasOwn || f.answer == tested && known && !fails))
		})
	}
}
