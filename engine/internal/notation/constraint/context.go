package constraint

import (
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/notation/property"
)

// Context is a sentence's tokens, the punctuation included.
type Context struct {
	// Tokens has the readings of each token.
	Tokens [][]property.Set
	// passCounts has a run of numbers for each token pattern that was asked about: how many tokens before each index pass it.
	passCounts []int32
	// runs has where each pattern's run starts, or 0 if it has none yet.
	runs []int32

	// The rest serves the jump code.
	tests *Tests
	// beside has the facts of the tokens around each token, one token after another.
	beside      Facts
	besideWidth int
	// stretches has, at each level k and for each token, the tests of BETWEEN that one of the 2^k tokens from it on passes.
	stretches    []uint64
	betweenWidth int
	// between is for the two words that were placed last.
	between Facts
	placed  [2]int
	// apart has the facts of each offset that has been met: 0, -1, 1, -2 and so on. It and effects outlive the sentence.
	apart   []Facts
	effects *effectsCache
	scratch []uint64
}

// Passes reports whether there is a token at index and one of its readings passes.
func (c *Context) Passes(index int, pattern *property.Pattern) bool {
	return index >= 0 && index < len(c.Tokens) && slices.ContainsFunc(c.Tokens[index], pattern.Matches)
}

// anyWithin reports whether a token from first to last passes the pattern of e, which has the given number.
func (c *Context) anyWithin(number int32, e *Expr, first, last int) bool {
	if first < 0 || last >= len(c.Tokens) {
		return false
	}
	if int(number) >= len(c.runs) || c.runs[number] == 0 {
		c.countPasses(e)
	}
	start := int(c.runs[number])
	return c.passCounts[start+last+1] > c.passCounts[start+first]
}

func (c *Context) countPasses(e *Expr) {
	if more := int(e.place) + 1 - len(c.runs); more > 0 {
		c.runs = append(c.runs, make([]int32, more)...)
	}
	// The first zero keeps any run from starting at 0.
	c.passCounts = append(c.passCounts, 0, 0)
	c.runs[e.place] = int32(len(c.passCounts) - 1)
	var count int32
	for _, readings := range c.Tokens {
		for _, set := range readings {
			if e.pattern.Matches(set) {
				count++
				break
			}
		}
		c.passCounts = append(c.passCounts, count)
	}
}

// Reset readies the context for another sentence of the same grammar, and keeps its memory.
func (c *Context) Reset() {
	clear(c.runs)
	clear(c.Tokens)
	c.Tokens, c.passCounts = c.Tokens[:0], c.passCounts[:0]
}

// Answer answers the tests of the tokens, once they are all there. [Context.Place] needs that.
func (c *Context) Answer(t *Tests) {
	c.tests, c.placed = t, [2]int{-1, -1}
	c.answerNeighbours()
	c.stretches, c.betweenWidth = c.appendPassing(c.stretches[:0], t.inBetween)
	for level, size := 0, len(c.stretches); 2<<level < len(c.Tokens); level++ {
		below, half := c.stretches[level*size:], c.betweenWidth<<level
		for i := range size {
			c.stretches = append(c.stretches, below[i]|below[min(i+half, size-c.betweenWidth+i%c.betweenWidth)])
		}
	}
}

func (c *Context) answerNeighbours() {
	var width int
	c.scratch, width = c.appendPassing(c.scratch[:0], c.tests.beside)
	c.beside, c.besideWidth = c.beside[:0], 2*width
	for token := range c.Tokens {
		for word := range width {
			var passing uint64
			for _, n := range c.tests.neighbours {
				if other := token + n.offset; other >= 0 && other < len(c.Tokens) {
					passing |= c.scratch[other*width+word] & n.mask[word]
				}
			}
			c.beside = append(c.beside, passing, ^passing)
		}
	}
}

// appendPassing appends, for each token, the tests that one of its readings passes. Each token takes width words.
func (c *Context) appendPassing(to []uint64, b *property.Battery) (_ []uint64, width int) {
	width = b.Words()
	for _, readings := range c.Tokens {
		start := len(to)
		to = append(to, make([]uint64, width)...)
		for i := 0; width > 0 && i < len(readings); i++ {
			to = b.AppendPossible(to, readings[i], readings[i])
			for word := range width {
				to[start+word] |= to[start+width+word]
			}
			to = to[:start+width]
		}
	}
	return to, width
}

// PlaceWord puts the D of an Env at a token.
func (c *Context) PlaceWord(env *Env, token int) {
	env.Context, env.Dependant, env.facts[besideD] = c, token, c.beside[token*c.besideWidth:]
}

// Place puts the two words of an Env at their tokens. That undoes the placing of any other Env.
func (c *Context) Place(env *Env, regent, dependant int) {
	if pair := [2]int{min(regent, dependant), max(regent, dependant)}; pair != c.placed {
		c.placed = pair
		c.answerBetween(pair[0]+1, pair[1])
	}
	index := 2 * (dependant - regent)
	if index < 0 {
		index = -index - 1
	}
	if index >= len(c.apart) {
		c.answerOffsets(index)
	}
	c.PlaceWord(env, dependant)
	env.Regent, env.facts[besideR], env.facts[inBetween], env.facts[apart] = regent, c.beside[regent*c.besideWidth:], c.between, c.apart[index]
}

// answerBetween covers the tokens in [from, to) with two stretches.
func (c *Context) answerBetween(from, to int) {
	c.between = c.between[:0]
	for word := range c.betweenWidth {
		var passing uint64
		if from < to {
			level := bits.Len(uint(to-from)) - 1
			stretches := c.stretches[level*len(c.Tokens)*c.betweenWidth+word:]
			passing = stretches[from*c.betweenWidth] | stretches[(to-1<<level)*c.betweenWidth]
		}
		c.between = append(c.between, passing, ^passing)
	}
}

func (c *Context) answerOffsets(last int) {
	for index := len(c.apart); index <= last; index++ {
		env, passing := Env{Dependant: index>>1 ^ -(index & 1)}, make([]uint64, wordsFor(len(c.tests.apart)))
		for i, e := range c.tests.apart {
			if e != nil && e.holdsOfSurroundings(&env) {
				passing[i>>6] |= 1 << (i & 63)
			}
		}
		c.apart = append(c.apart, appendExact(nil, passing))
	}
}
