package book

import (
	"hash/crc32"
	"slices"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// signature is a Bloom filter of the rules and the words in a tree.
type signature [8]uint64

func (s *signature) bit(name string) (word *uint64, mask uint64) {
	sum := crc32.ChecksumIEEE([]byte(name))
	return &s[sum>>6%uint32(len(s))], 1 << (sum & 63)
}

func signatureOf(t *tree.Tree) (s signature) {
	for i := range t.Words {
		w := &t.Words[i]
		for _, name := range [...]string{w.Form, w.Lemma, w.Function, w.Role, w.Schema} {
			word, mask := s.bit(name)
			*word |= mask
		}
	}
	return s
}

// LikeliestFirst orders entries for a run after some rules or words changed: first
// those whose last best tree used one of them, then those that had changed or had no parse.
// A verdict in last may be the zero one.
func LikeliestFirst(last []Verdict, changed []string) []int {
	var ranks [3][]int
	for i := range last {
		v, rank := &last[i], 2
		if slices.ContainsFunc(changed[:min(len(changed), 50)], func(name string) bool { word, mask := v.uses.bit(name); return *word&mask != 0 }) {
			rank = 0
		} else if !v.Result.IsFull() || len(v.Changes) > 0 {
			rank = 1
		}
		ranks[rank] = append(ranks[rank], i)
	}
	return slices.Concat(ranks[:]...)
}

// likeliestAmong is [LikeliestFirst] for some of the entries, by their last outcomes.
func likeliestAmong(g *engine.Grammar, entries []int, known []*outcome) []int {
	last := make([]Verdict, len(entries))
	var earlier *engine.Grammar
	for place, i := range entries {
		if o := known[i]; o != nil {
			last[place], earlier = Verdict{Result: o.result, uses: o.uses}, o.grammar
		}
	}
	if earlier == nil {
		return entries
	}
	order := LikeliestFirst(last, g.ChangedSince(earlier))
	for i, place := range order {
		order[i] = entries[place]
	}
	return order
}
