package grammar

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
)

const (
	// mostTrials bounds the parses that decide one sentence's doubts, which share one budget.
	mostTrials = 48
	// Up to so many combinations of cuts are all tried.
	fewCombinations = 16
)

// Tokenize splits a sentence into tokens. Where a form can be cut in several ways, the parse decides.
func (g *Grammar) Tokenize(sentence string) []tree.Token {
	tokens, doubts := g.Lexicon.Tokenize(sentence)
	if doubts == nil {
		return tokens
	}
	c := &cutting{Grammar: g, tokens: tokens, doubts: doubts, stepsLeft: g.Formalism.Budget, merit: merit{fragments: math.MaxInt}}
	c.best = make([]int, len(doubts))
	c.try(c.best)
	if combinations := c.combinations(); combinations <= fewCombinations {
		c.tryAll(combinations)
	} else {
		c.climb()
	}
	return c.tokensOf(c.best)
}

// cutting is the search for the best cuts. A choice has the number of a cut for each doubt.
type cutting struct {
	*Grammar
	tokens    []tree.Token
	doubts    []lexicon.Doubt
	best      []int
	merit     merit
	trials    int
	stepsLeft int64
}

// merit is better for fewer fragments, and then for a lower cost. A full parse has no fragments.
type merit struct {
	fragments int
	cost      int64
}

// combinations stops counting once they are more than a few.
func (c *cutting) combinations() int {
	count := 1
	for _, d := range c.doubts {
		count = min(count*len(d.Cuts), fewCombinations+1)
	}
	return count
}

func (c *cutting) tryAll(combinations int) {
	for number := 1; number < combinations; number++ {
		choice, rest := make([]int, len(c.doubts)), number
		for i, d := range c.doubts {
			choice[i], rest = rest%len(d.Cuts), rest/len(d.Cuts)
		}
		c.try(choice)
	}
}

// climb changes one cut at a time, for as long as that gives a better parse.
func (c *cutting) climb() {
	for isBetter := true; isBetter; {
		isBetter = false
		for i, d := range c.doubts {
			for cut := range d.Cuts {
				if choice := slices.Clone(c.best); cut != choice[i] && c.trials < mostTrials {
					choice[i] = cut
					isBetter = c.try(choice) || isBetter
				}
			}
		}
	}
}

// try keeps a choice if its parse is better than the best so far.
func (c *cutting) try(choice []int) (isBetter bool) {
	if c.trials++; c.stepsLeft <= 0 {
		return false
	}
	// Only a context could fail the parse, and the budget bounds it.
	best, effort, _ := c.Best(context.Background(), c.Lexicon.Words(c.tokensOf(choice)), formalism.Request{Budget: c.stepsLeft, Brief: true, Unitemized: true})
	if c.stepsLeft -= effort.Steps; best.Status == tree.Budget {
		return false
	}
	m := merit{cost: best.Cost}
	for i := range best.Words {
		if best.Words[i].Fragment {
			m.fragments++
		}
	}
	if isBetter = cmp.Or(cmp.Compare(m.fragments, c.merit.fragments), cmp.Compare(m.cost, c.merit.cost)) < 0; isBetter {
		c.best, c.merit = choice, m
	}
	return isBetter
}

func (c *cutting) tokensOf(choice []int) (tokens []tree.Token) {
	next := 0
	for i, d := range c.doubts {
		tokens = append(append(tokens, c.tokens[next:d.At]...), d.Cuts[choice[i]]...)
		next = d.At + len(d.Cuts[0])
	}
	return append(tokens, c.tokens[next:]...)
}
