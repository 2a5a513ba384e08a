// Package constraint compiles and evaluates and-or expressions: the bodies of
// functions, relations, checks and preferences.
package constraint

import (
	"slices"

	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// Subject is whom a predication is about: R, D, or in a Check the dependant of
// the function with that number.
type Subject int32

// The subjects of a link.
const (
	R Subject = -1
	D Subject = -2
)

type operation uint8

const (
	all operation = iota
	first
	not
	test
	effect
	agree
	side
	distance
	between
	neighbour
	bound
	schema
	climbed
	lastResort
)

// Expr is a compiled expression. The zero Expr is T.
type Expr struct {
	operation      operation
	subject, other Subject
	parts          []*Expr
	pattern        property.Pattern
	edit           property.Edit
	groups         []property.Group
	// numbers depends on the operation: the sign of a side, the bounds of a distance,
	// the offset of a neighbour, or the functions or schemas that are named.
	numbers []int
	// place is where a Context caches the answers to the pattern of a BETWEEN or a neighbour.
	place int32

	// alternatives has where each part of a choice starts in the text.
	alternatives []syntax.Span
	// keeps marks a test by =?, which drops no reading.
	keeps bool
	// name is set on the whole body of a function or a relation, and is the place of its name.
	name syntax.Span

	uses Uses
	size int
	// code is nil unless the expression was given jump code.
	code *Code
	// hasFact is set on a predication in jump code, which is then that test of that source.
	hasFact bool
	source  source
	test    int32
	At      syntax.Span
}

// Uses is what an expression looks at or does.
type Uses uint8

// What an expression may use; each place in a grammar allows some of it.
const (
	UsesR Uses = 1 << iota
	UsesD
	UsesEffects
	// UsesContext is the input around the words.
	UsesContext
	UsesBound
	UsesSchema
	UsesLastResort
)

// Uses returns what the expression, with those that it calls, looks at or does.
func (e *Expr) Uses() Uses { return e.uses }

// IsNamed reports whether the expression is the body of a function or a relation.
func (e *Expr) IsNamed() bool { return e.name.File != nil }

func (e *Expr) walk(visit func(*Expr)) {
	visit(e)
	for _, part := range e.parts {
		part.walk(visit)
	}
}

// Mentions returns the properties of the subject that the expression looks at.
func (e *Expr) Mentions(subject Subject) (mentioned property.Set) {
	e.walk(func(e *Expr) {
		switch {
		case e.operation == test && e.subject == subject:
			mentioned = mentioned.Union(e.pattern.Mentions())
		case e.operation == agree && (e.subject == subject || e.other == subject):
			for _, group := range e.groups {
				mentioned = mentioned.Union(group.Members)
			}
		}
	})
	return mentioned
}

// Changes returns the properties that the expression's effects may take from
// the subject, and those that they may give it.
func (e *Expr) Changes(subject Subject) (changes property.Edit) {
	e.walk(func(e *Expr) {
		if e.operation == effect && e.subject == subject {
			changes = property.Edit{Remove: changes.Remove.Union(e.edit.Remove), Add: changes.Add.Union(e.edit.Add)}
		}
	})
	return changes
}

// Functions returns the functions that the expression names, by BOUND or as subjects, or nil if there are none.
func (e *Expr) Functions() (functions []int) {
	e.walk(func(e *Expr) {
		switch e.operation {
		case bound:
			functions = append(functions, e.numbers...)
		case test:
			functions = append(functions, int(e.subject))
		case agree:
			functions = append(functions, int(e.subject), int(e.other))
		default:
		}
	})
	return slices.Compact(slices.Sorted(slices.Values(slices.DeleteFunc(functions, func(f int) bool { return f < 0 }))))
}

// Called returns the places of the names of the functions and relations that the expression is, or calls.
func (e *Expr) Called() (names []syntax.Span) {
	e.walk(func(e *Expr) {
		if e.IsNamed() {
			names = append(names, e.name)
		}
	})
	return names
}

// NeededTokens returns lists that some token of the sentence must pass, each of them, for the expression to hold.
func (e *Expr) NeededTokens() (lists []*property.Pattern) {
	if e.operation == between || e.operation == neighbour {
		return []*property.Pattern{&e.pattern}
	}
	for i := 0; e.operation == all && i < len(e.parts); i++ {
		lists = append(lists, e.parts[i].NeededTokens()...)
	}
	return lists
}

// MayHoldOn reports whether the expression can hold with D on the left of R, or on its right. It may say yes wrongly.
func (e *Expr) MayHoldOn(isLeft bool) bool {
	switch e.operation {
	case side:
		return isLeft == (e.numbers[0] < 0)
	case all:
		return !slices.ContainsFunc(e.parts, func(part *Expr) bool { return !part.MayHoldOn(isLeft) })
	case first:
		return slices.ContainsFunc(e.parts, func(part *Expr) bool { return part.MayHoldOn(isLeft) })
	default:
		return true
	}
}
