package review

import (
	"errors"
	"slices"
	"time"
)

// ErrNoRound is for a number that none of a case's rounds has.
var ErrNoRound = errors.New("the case has no such round; it may have been removed")

// Round returns the one with a number, or nil.
func (r *Review) Round(number int) *Round {
	if i := slices.IndexFunc(r.Rounds, func(round Round) bool { return round.Number == number }); i >= 0 {
		return &r.Rounds[i]
	}
	return nil
}

// AddRound adds a reply to a round, or the first version, which is against 0.
func (r *Review) AddRound(against int, files []Received, now time.Time) error {
	if len(r.Rounds) > 0 && r.Round(against) == nil {
		return ErrNoRound
	}
	r.LastRound++
	r.Rounds = append(r.Rounds, Round{Number: r.LastRound, Against: against, Date: now.UTC().Truncate(time.Second), Files: files})
	return nil
}

// RemoveRound takes out a reply. Any reply to it then answers what it did.
func (r *Review) RemoveRound(number int) error {
	removed := r.Round(number)
	switch {
	case removed == nil:
		return ErrNoRound
	case removed.Against == 0:
		return errors.New("the first version cannot be removed; delete the case instead")
	}
	for i := range r.Rounds {
		if r.Rounds[i].Against == number {
			r.Rounds[i].Against = removed.Against
		}
	}
	r.Rounds = slices.DeleteFunc(r.Rounds, func(round Round) bool { return round.Number == number })
	return nil
}

// Hashes are those of the rounds' files, each once.
func (r *Review) Hashes() []string {
	var hashes []string
	seen := map[string]bool{"": true}
	for _, round := range r.Rounds {
		for _, file := range round.Files {
			if !seen[file.SHA256] {
				hashes, seen[file.SHA256] = append(hashes, file.SHA256), true
			}
		}
	}
	return hashes
}

func (r *Review) checkRound(round Round) error {
	isFirst := round.Number == r.Rounds[0].Number
	switch {
	case round.Number < 1 || round.Number > r.LastRound:
		return errors.New("its number must be from 1 to last_round")
	case isFirst && round.Against != 0, !isFirst && (round.Against >= round.Number || r.Round(round.Against) == nil):
		return errors.New("it is against no earlier round")
	}
	return each("file", round.Files, Received.check)
}

func (file Received) check() error {
	if file.Error != "" && file.SHA256 == "" {
		return nil
	}
	return checkHash(file.SHA256)
}
