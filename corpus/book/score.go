package book

import (
	"fmt"

	"github.com/regent/regent/corpus/internal/conllu"
	"github.com/regent/regent/engine/text"
)

// Score compares the results of a run, and the accepted ones, with the gold trees.
type Score struct {
	// Sentences counts those with a gold tree and no star, and Links their words.
	Sentences int `json:"sentences"`
	Links     int `json:"links"`
	// LASBefore and LASAfter are percentages, as the official UD scorer counts them: it ignores the subtypes of labels.
	LASBefore float64 `json:"lasBefore"`
	LASAfter  float64 `json:"lasAfter"`
	// Right counts the gold links in the results, subtypes included. Won and Lost are those that came and went.
	Right int `json:"right"`
	Won   int `json:"won"`
	Lost  int `json:"lost"`

	scoredBefore, scoredAfter int
}

// scoring is what a verdict adds to a Score, beyond its exported fields.
type scoring struct {
	links, scoredBefore, scoredAfter int
}

// compareWithGold fills in the verdict's counts of links. A sentence without a baseline has won and lost nothing.
func (v *Verdict) compareWithGold(e *Entry) {
	if e.Starred {
		return
	}
	v.links = len(e.Gold)
	was := e.Accepted
	if was == nil {
		was = v.Result
	}
	for i := range e.Gold {
		wasRight, wasScored := e.agreement(was, i)
		isRight, isScored := e.agreement(v.Result, i)
		v.Won, v.Lost = v.Won+oneIf(isRight && !wasRight), v.Lost+oneIf(wasRight && !isRight)
		v.scoredBefore, v.scoredAfter = v.scoredBefore+oneIf(wasScored), v.scoredAfter+oneIf(isScored)
	}
}

// agreement reports whether a result has a word's gold link: exactly, and apart from the label's subtype.
func (e *Entry) agreement(r *Result, word int) (isRight, isScored bool) {
	if len(r.Words) != len(e.Gold) || r.Words[word].Head != e.Gold[word].Head {
		return false, false
	}
	if r.Words[word].Label == e.Gold[word].Label {
		return true, true
	}
	return false, conllu.Relation(r.Words[word].Label) == conllu.Relation(e.Gold[word].Label)
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (s *Score) add(v *Verdict) {
	s.Sentences, s.Links = s.Sentences+1, s.Links+v.links
	s.Right, s.Won, s.Lost = s.Right+v.Right, s.Won+v.Won, s.Lost+v.Lost
	s.scoredBefore, s.scoredAfter = s.scoredBefore+v.scoredBefore, s.scoredAfter+v.scoredAfter
	s.LASBefore, s.LASAfter = s.percent(s.scoredBefore), s.percent(s.scoredAfter)
}

func (s *Score) percent(links int) float64 { return 100 * float64(links) / float64(s.Links) }

// String returns "LAS 84.12 → 84.50, 120 links won, 50 lost".
func (s *Score) String() string {
	return fmt.Sprintf("LAS %.2f → %.2f, %s won, %d lost", s.LASBefore, s.LASAfter, text.Count(s.Won, "link"), s.Lost)
}

// Detail is like String. Where the subtypes of labels make a difference, it adds the score that counts them.
func (s *Score) Detail() string {
	wasRight := s.Right - s.Won + s.Lost
	if wasRight == s.scoredBefore && s.Right == s.scoredAfter {
		return s.String()
	}
	return fmt.Sprintf("%v (with subtypes %.2f → %.2f)", s, s.percent(wasRight), s.percent(s.Right))
}
