package constraint

import (
	"math"

	"github.com/regent/regent/engine/internal/notation/property"
)

// Screen tells from the Facts of one word which of many expressions may hold. It may say yes wrongly, but never no.
type Screen struct{ firstWord int }

// NewScreen makes a screen for R or for D. It must be called before [Compiler.Tests].
func (c *Compiler) NewScreen(subject Subject, expressions []*Expr) Screen {
	tests := &c.numbers.ofR
	if subject == D {
		tests = &c.numbers.ofD
	}
	tests.makeRoom(64)
	s := Screen{2 * len(tests.tests) / 64}
	for _, e := range expressions {
		var needed property.Pattern
		if e.size <= maxProgram {
			needed = e.neededOf(subject)
		}
		tests.tests = append(tests.tests, &needed)
	}
	return s
}

// Passing returns the bits of 64 of the expressions. The bits past the last expression mean nothing.
func (s Screen) Passing(f Facts, word int) uint64 { return f[s.firstWord+2*word] }

// Passes reports whether the expression at an index may hold.
func (s Screen) Passes(f Facts, index int) bool { return s.Passing(f, index>>6)>>(index&63)&1 != 0 }

// neededOf returns a pattern that the subject passes wherever the expression holds.
func (e *Expr) neededOf(subject Subject) property.Pattern {
	if e.operation == test && e.subject == subject {
		return e.pattern
	}
	if e.operation != all && e.operation != first {
		return property.Pattern{}
	}
	var needed []property.Pattern
	for _, part := range e.parts {
		if p := part.neededOf(subject); !p.PassesAll() {
			needed = append(needed, p)
		} else if e.operation == first {
			return p
		}
	}
	if e.operation == all {
		return property.AllOf(needed)
	}
	return property.AnyOf(needed)
}

// Farthest returns a distance beyond which the expression cannot hold.
func (e *Expr) Farthest() int {
	farthest := math.MaxInt
	switch e.operation {
	case distance:
		farthest = e.numbers[1]
	case all:
		for _, part := range e.parts {
			farthest = min(farthest, part.Farthest())
		}
	case first:
		farthest = 0
		for _, part := range e.parts {
			farthest = max(farthest, part.Farthest())
		}
	default:
	}
	return farthest
}
