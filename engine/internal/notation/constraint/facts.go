package constraint

import (
	"slices"

	"github.com/regent/regent/engine/internal/notation/property"
)

// Facts holds the results of all the tests that a grammar makes of one thing, such as a dependant. For each 64
// tests it has two words: the bits of those that may pass, and of those that may fail.
type Facts []uint64

// factOf returns the bit that is set if a test may have an outcome.
func factOf(test int32, outcome bool) int32 {
	fact := test&^63<<1 | test&63
	if !outcome {
		fact += 64
	}
	return fact
}

func (f Facts) bit(fact int32) uint64 { return f[fact>>6] >> (fact & 63) & 1 }

// appendExact appends the facts of tests that fail unless they pass.
func appendExact(to Facts, passing []uint64) Facts {
	for _, word := range passing {
		to = append(to, word, ^word)
	}
	return to
}

// source is what a test is made of.
type source uint8

const (
	ofR source = iota
	ofD
	// besideR and besideD are the tokens around a word.
	besideR
	besideD
	// inBetween is the tokens between the two words, and apart how far and on which side the dependant is.
	inBetween
	apart
	sources
)

// numbered gives tests their numbers, by their keys.
type numbered[Key comparable, Test any] struct {
	tests   []Test
	numbers map[Key]int32
}

// number gives a test a new number if isFresh, although it may have one.
func (n *numbered[Key, Test]) number(key Key, test Test, isFresh bool) int32 {
	if number, isKnown := n.numbers[key]; isKnown && !isFresh {
		return number
	}
	if n.numbers == nil {
		n.numbers = map[Key]int32{}
	}
	n.numbers[key], n.tests = int32(len(n.tests)), append(n.tests, test)
	return n.numbers[key]
}

// makeRoom pads the tests with zero values, so that the next so many stand in one word.
func (n *numbered[Key, Test]) makeRoom(count int) {
	if free := 64 - len(n.tests)%64; free < count {
		n.tests = append(n.tests, make([]Test, free)...)
	}
}

// testNumbers has the tests of the expressions that have jump code.
type testNumbers struct {
	ofR, ofD, inBetween numbered[string, *property.Pattern]
	beside              numbered[neighbourKey, *Expr]
	apart               numbered[reachKey, *Expr]
}

type neighbourKey struct {
	offset int
	// place stands for the pattern.
	place int32
}

type reachKey struct {
	operation   operation
	first, last int
}

// sourceOf returns false for an expression that is not one test with a fact.
func sourceOf(e *Expr) (source, bool) {
	switch {
	case e.operation == test && e.subject == R:
		return ofR, true
	case e.operation == test && e.subject == D:
		return ofD, true
	case e.operation == neighbour && e.subject == R:
		return besideR, true
	case e.operation == neighbour:
		return besideD, true
	case e.operation == between:
		return inBetween, true
	}
	return apart, e.operation == side || e.operation == distance
}

func (t *testNumbers) number(s source, e *Expr, isFresh bool) int32 {
	switch s {
	case ofR:
		return t.ofR.number(e.pattern.Key(), &e.pattern, isFresh)
	case ofD:
		return t.ofD.number(e.pattern.Key(), &e.pattern, isFresh)
	case inBetween:
		return t.inBetween.number(e.pattern.Key(), &e.pattern, isFresh)
	case apart:
		return t.apart.number(reachKey{e.operation, e.numbers[0], e.numbers[len(e.numbers)-1]}, e, isFresh)
	default:
		return t.beside.number(neighbourKey{e.numbers[0], e.place}, e, isFresh)
	}
}

func (t *testNumbers) makeRoom(s source, count int) {
	switch s {
	case ofR:
		t.ofR.makeRoom(count)
	case ofD:
		t.ofD.makeRoom(count)
	case inBetween:
		t.inBetween.makeRoom(count)
	case apart:
		t.apart.makeRoom(count)
	default:
		t.beside.makeRoom(count)
	}
}

// Tests answers the tests of a grammar's jump code. It is read-only and safe to share.
type Tests struct {
	ofR, ofD, beside, inBetween *property.Battery
	// neighbours has the tests of beside by their offset, and apart those of SIDE and DISTANCE.
	neighbours []neighbourTests
	apart      []*Expr
	// Unknown stands for a word or a place of which nothing is known: any test may pass, and any may fail.
	Unknown Facts
}

type neighbourTests struct {
	offset int
	mask   []uint64
}

// Tests must be called once all jump code and all sieves are made.
func (c *Compiler) Tests() *Tests {
	n := &c.numbers
	t := &Tests{ofR: property.NewBattery(n.ofR.tests), ofD: property.NewBattery(n.ofD.tests), inBetween: property.NewBattery(n.inBetween.tests), apart: n.apart.tests}
	beside := make([]*property.Pattern, len(n.beside.tests))
	for i, e := range n.beside.tests {
		if e == nil {
			continue
		}
		at := slices.IndexFunc(t.neighbours, func(known neighbourTests) bool { return known.offset == e.numbers[0] })
		if at < 0 {
			at, t.neighbours = len(t.neighbours), append(t.neighbours, neighbourTests{e.numbers[0], make([]uint64, wordsFor(len(beside)))})
		}
		beside[i] = &e.pattern
		t.neighbours[at].mask[i>>6] |= 1 << (i & 63)
	}
	t.beside = property.NewBattery(beside)
	most := max(1, len(n.ofR.tests), len(n.ofD.tests), len(beside), len(n.inBetween.tests), len(n.apart.tests))
	t.Unknown = slices.Repeat(Facts{^uint64(0)}, 2*wordsFor(most))
	return t
}

func wordsFor(tests int) int { return (tests + 63) / 64 }

// OfR answers the tests of R for a word that has all of least and nothing outside most.
func (t *Tests) OfR(least, most property.Set) Facts { return factsOf(t.ofR, least, most) }

// OfD is like OfR for the tests of D.
func (t *Tests) OfD(least, most property.Set) Facts { return factsOf(t.ofD, least, most) }

func factsOf(b *property.Battery, least, most property.Set) Facts {
	var forMay, forMust [32]uint64
	mayPass := b.AppendPossible(forMay[:0], least, most)
	mustPass := mayPass
	if least != most {
		mustPass = b.AppendPossible(forMust[:0], most, least)
	}
	facts := make(Facts, 0, 2*len(mayPass))
	for i := range mayPass {
		facts = append(facts, mayPass[i], ^(mayPass[i] & mustPass[i]))
	}
	return facts
}

// SetFacts lets the jump code run on an Env that has its places. Both may be nil, which only costs time.
func (env *Env) SetFacts(r, d Facts) { env.facts[ofR], env.facts[ofD] = r, d }

func (env *Env) hasFacts() bool { return env.facts[ofD] != nil }

// Anywhere gives an Env without a Context its places: the two words may stand anywhere.
func (t *Tests) Anywhere(env *Env) {
	for s := besideR; s < sources; s++ {
		env.facts[s] = t.Unknown
	}
}
