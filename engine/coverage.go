package engine

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/tree"
)

// RuleUse is what some sentences made of one part of a grammar.
type RuleUse struct {
	// Kind is schema, function, relation, alternative, state or preference.
	Kind string `json:"kind"`
	// Name is the rule's own; an alternative has that of the rule that it stands in.
	Name  string          `json:"name"`
	At    source.Position `json:"at"`
	Tried int64           `json:"tried"`
	Held  int64           `json:"held"`
	// InBest counts its uses in the best trees. Of those, Judged had a gold link to
	// compare the word's own with, and Right agreed with it in head and label.
	InBest int64 `json:"inBest"`
	Judged int64 `json:"judged"`
	Right  int64 `json:"right"`
	// Steps is the parser's steps for a schema or a state, and otherwise the predications evaluated.
	Steps int64 `json:"steps"`
}

// Coverage adds up how sentences exercise a grammar. It is safe for concurrent use.
type Coverage struct {
	grammar *Grammar
	counter formalism.Counter
	lock    sync.Mutex
	rules   []RuleUse
}

// NewCoverage returns the coverage of no sentences.
func (g *Grammar) NewCoverage() *Coverage {
	c := &Coverage{grammar: g}
	if c.counter, _ = g.rules.(formalism.Counter); c.counter != nil {
		for _, rule := range c.counter.Inventory() {
			c.rules = append(c.rules, RuleUse{Kind: rule.Kind, Name: rule.Name, At: rule.At})
		}
	}
	return c
}

// Add parses a sentence and counts the rules at work. gold may be nil.
func (c *Coverage) Add(ctx context.Context, tokens []tree.Token, gold []tree.Link) error {
	if c.counter == nil {
		return nil
	}
	words, err := c.grammar.words(ctx, tokens)
	if err != nil {
		return err
	}
	best, uses, err := c.counter.Usage(ctx, words, 0)
	if err != nil {
		return err
	}
	isRight := map[int]bool{}
	for _, link := range gold {
		isRight[link.Dependant-1] = best.Has(link)
	}
	c.lock.Lock()
	defer c.lock.Unlock()
	for i, use := range uses {
		rule := &c.rules[i]
		rule.Tried += use.Tried
		rule.Held += use.Held
		rule.Steps += use.Steps
		rule.InBest += int64(len(use.Words))
		for _, word := range use.Words {
			right, judged := isRight[word]
			if judged {
				rule.Judged++
			}
			if right {
				rule.Right++
			}
		}
	}
	return nil
}

// Rules returns the counts so far, by file and place.
func (c *Coverage) Rules() []RuleUse {
	c.lock.Lock()
	defer c.lock.Unlock()
	return slices.SortedStableFunc(slices.Values(c.rules), func(a, b RuleUse) int {
		return cmp.Or(cmp.Compare(a.At.File, b.At.File), a.At.Line-b.At.Line, a.At.Column-b.At.Column)
	})
}
