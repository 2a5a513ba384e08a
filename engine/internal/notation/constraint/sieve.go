package constraint

import "slices"

// SieveSize is the most expressions that one Sieve holds.
const SieveSize = 64

// Sieve tells which of several expressions hold, as a bit each. It takes them apart at their outermost
// and, and makes each test once for all that need it. The Env's effects are undefined afterwards.
type Sieve struct {
	all uint64
	// isRun is set if the expressions are tests whose facts stand side by side, from that of run on.
	isRun bool
	run   factTest
	// bySchema has, for each schema, the expressions that a SCHEMA refuses there. Any other schema is refused by all of needSchema.
	bySchema   []uint64
	needSchema uint64
	// facts are the tests that are one fact.
	facts  []factTest
	others []codeTest
}

type factTest struct {
	source   source
	fact     int32
	neededBy uint64
}

type codeTest struct {
	neededBy uint64
	code     Code
}

// NewSieve must be called before [Compiler.Tests].
func (c *Compiler) NewSieve(expressions []*Expr) Sieve {
	s := Sieve{all: 1<<len(expressions) - 1}
	from, _ := sourceOf(expressions[0])
	isOther := func(e *Expr) bool { own, hasFact := sourceOf(e); return !hasFact || own != from }
	if s.isRun = !slices.ContainsFunc(expressions, isOther); s.isRun {
		c.numbers.makeRoom(from, len(expressions))
	}
	for i, e := range expressions {
		if !s.isRun {
			c.addToSieve(&s, e, 1<<i)
		} else if number := c.numbers.number(from, e, true); i == 0 {
			s.run = factTest{source: from, fact: factOf(number, true)}
		}
	}
	return s
}

func (c *Compiler) addToSieve(s *Sieve, e *Expr, bit uint64) {
	leaf := e
	if e.operation == not {
		leaf = e.parts[0]
	}
	switch from, hasFact := sourceOf(leaf); {
	case e.operation == all:
		for _, part := range e.parts {
			c.addToSieve(s, part, bit)
		}
	case hasFact:
		fact := factOf(c.numbers.number(from, leaf, false), leaf == e)
		if i := slices.IndexFunc(s.facts, func(t factTest) bool { return t.source == from && t.fact == fact }); i >= 0 {
			s.facts[i].neededBy |= bit
		} else {
			s.facts = append(s.facts, factTest{from, fact, bit})
		}
	case e.operation == schema:
		s.addSchemaTest(e.numbers, bit)
	default:
		if i := slices.IndexFunc(s.others, func(t codeTest) bool { return t.code.expr == e }); i >= 0 {
			s.others[i].neededBy |= bit
		} else {
			s.others = append(s.others, codeTest{bit, *c.CompileJumpCode(e)})
		}
	}
}

func (s *Sieve) addSchemaTest(schemas []int, bit uint64) {
	for _, id := range schemas {
		for id >= len(s.bySchema) {
			s.bySchema = append(s.bySchema, s.needSchema)
		}
	}
	s.needSchema |= bit
	for id := range s.bySchema {
		if !slices.Contains(schemas, id) {
			s.bySchema[id] |= bit
		}
	}
}

// Sift returns those of the candidates that hold. The Env must have Facts.
func (s *Sieve) Sift(env *Env, candidates uint64) uint64 {
	if s.isRun {
		return env.facts[s.run.source][s.run.fact>>6] >> (s.run.fact & 63) & s.all & candidates
	}
	return s.sift(env, candidates&s.all)
}

func (s *Sieve) sift(env *Env, candidates uint64) uint64 {
	if uint(env.Schema) < uint(len(s.bySchema)) {
		candidates &^= s.bySchema[env.Schema]
	} else {
		candidates &^= s.needSchema
	}
	// This loop has no branch: a fact that is missing gives a mask of ones.
	for _, t := range s.facts {
		candidates &^= t.neededBy & (env.facts[t.source].bit(t.fact) - 1)
	}
	for i := range s.others {
		if t := &s.others[i]; candidates&t.neededBy != 0 && !t.code.Holds(env) {
			candidates &^= t.neededBy
		}
	}
	return candidates
}
