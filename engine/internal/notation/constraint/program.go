package constraint

import (
	"math/bits"
	"slices"
)

// The chart evaluates the same few expressions millions of times. So they are also compiled to
// jump code over Facts, with each NOT pushed down to the tests. Without negations, more passing
// tests never make the code fail. So it answers "may it hold?" as well as "does it hold?".

// maxProgram is the largest expression that gets jump code. A larger one is evaluated as a tree.
const maxProgram = 2000

// A jump to one of these ends the program.
const (
	endsTrue  = -1
	endsFalse = -2
)

// These kinds of instruction read no fact.
const (
	fromTree = sources + iota
	// noteEffect notes the effect that fact numbers. undoEffects forgets those of a sequence that has failed.
	noteEffect
	undoEffects
	// These are the commonest leaves of the tree. For isBound, fact is the function.
	isBound
	isClimbed
	isResort
)

type instruction struct {
	fact int32
	// next has where to jump if the fact is missing, and where if it is there.
	next   [2]int16
	source source
	// outcome is what a leaf of the tree has to give.
	outcome bool
}

func (i *instruction) after(passes bool) int16 {
	if passes {
		return i.next[1]
	}
	return i.next[0]
}

// Code is an expression with its jump code. The charts keep a copy beside their other data, which saves following several pointers.
type Code struct {
	instructions []instruction
	start        int16
	// isTree is set for an expression that is too large to have code.
	isTree bool
	// isFlat is set if the code reads no facts.
	isFlat bool
	*listing
}

// listing is what the code seldom needs.
type listing struct {
	expr *Expr
	// leaves has the predication of each instruction.
	leaves []*Expr
	// effects are numbered from the last one back. undone has a set of them for each undoEffects.
	effects []*Expr
	undone  []uint64
}

// CompileJumpCode lets an expression over R and D use the Facts of an Env. It must be called before [Compiler.Tests].
func (c *Compiler) CompileJumpCode(e *Expr) *Code {
	if e.code == nil {
		e.code = &Code{isTree: e.size > maxProgram, listing: &listing{expr: e}}
		if !e.code.isTree {
			e.code.start = emitter{e.code, &c.numbers, true}.emit(e, true, endsTrue, endsFalse)
		}
	}
	return e.code
}

// Flatten gives an expression jump code that needs no Facts, for one that is tested only once on each word. The code has no effects.
func Flatten(e *Expr) *Code {
	code := &Code{isTree: e.size > maxProgram, isFlat: true, listing: &listing{expr: e}}
	if !code.isTree {
		code.start = emitter{Code: code}.emit(e, true, endsTrue, endsFalse)
	}
	return code
}

type emitter struct {
	*Code
	numbers *testNumbers
	// keepsEffects is false under a NOT, where no effect lasts.
	keepsEffects bool
}

func (m emitter) add(leaf *Expr, i instruction) int16 {
	m.instructions, m.leaves = append(m.instructions, i), append(m.leaves, leaf)
	return int16(len(m.instructions) - 1)
}

// emit appends code that jumps to yes if e may give the outcome, and else to no. It returns where that code starts.
func (m emitter) emit(e *Expr, outcome bool, yes, no int16) int16 {
	switch s, hasFact := sourceOf(e); {
	case e.operation == all && outcome, e.operation == first && !outcome:
		return m.emitSequence(e.parts, outcome, yes, no)
	case e.operation == all || e.operation == first:
		for _, part := range slices.Backward(e.parts) {
			no = m.emit(part, outcome, yes, no)
		}
		return no
	case e.operation == not:
		m.keepsEffects = false
		return m.emit(e.parts[0], !outcome, yes, no)
	case e.operation == effect && m.keepsEffects:
		m.effects = append(m.effects, e)
		return m.add(nil, instruction{int32(len(m.effects) - 1), [2]int16{yes, yes}, noteEffect, true})
	case e.operation == effect && !outcome:
		return no
	case e.operation == effect || yes == no:
		return yes
	case hasFact && !m.isFlat:
		if !e.hasFact {
			e.hasFact, e.source, e.test = true, s, m.numbers.number(s, e, false)
		}
		return m.add(e, instruction{factOf(e.test, outcome), [2]int16{no, yes}, s, outcome})
	}
	return m.addLeaf(e, instruction{0, [2]int16{no, yes}, fromTree, outcome})
}

func (m emitter) addLeaf(e *Expr, i instruction) int16 {
	switch {
	case e.operation == climbed:
		i.source = isClimbed
	case e.operation == lastResort:
		i.source = isResort
	case e.operation == bound && len(e.numbers) == 1:
		i.source, i.fact = isBound, int32(e.numbers[0])
	}
	return m.add(e, i)
}

// emitSequence is for parts that must all give the outcome. If one fails, the effects of those before it are undone.
func (m emitter) emitSequence(parts []*Expr, outcome bool, yes, no int16) int16 {
	firstToAct := slices.IndexFunc(parts, func(part *Expr) bool { return part.uses&UsesEffects != 0 })
	undo, first, noAfterEffects := len(m.undone), len(m.effects), no
	m.undone = append(m.undone, 0)
	if m.keepsEffects && firstToAct >= 0 && no != endsFalse {
		noAfterEffects = m.add(nil, instruction{int32(undo), [2]int16{no, no}, undoEffects, true})
	}
	for i, part := range slices.Backward(parts) {
		if i > firstToAct {
			yes = m.emit(part, outcome, yes, noAfterEffects)
		} else {
			yes = m.emit(part, outcome, yes, no)
		}
	}
	m.undone[undo] = 1<<len(m.effects) - 1<<first
	return yes
}

// run reports whether the expression holds, and by which effects. If most is not nil, it reports whether the expression may hold.
func (c *Code) run(env *Env, most *Most) (holds bool, effects uint64) {
	instructions, at := c.instructions, c.start
	for at >= 0 {
		i := &instructions[at]
		switch {
		case i.source < sources:
			at = i.after(env.facts[i.source].bit(i.fact) != 0)
		case i.source == noteEffect:
			at, effects = i.next[0], effects|1<<i.fact
		case i.source == undoEffects:
			at, effects = i.next[0], effects&^c.undone[i.fact]
		case i.source == isClimbed && env.Context != nil:
			at = i.after(env.HasClimbed == i.outcome)
		case i.source == isResort && most == nil:
			at = i.after(env.IsLastResort == i.outcome)
		case i.source == isBound && most == nil:
			at = i.after(env.isBound(int(i.fact)) == i.outcome)
		case most == nil:
			at = i.after(c.leaves[at].holds(env) == i.outcome)
		default:
			at = i.after(c.leaves[at].mayGive(i.outcome, env, most))
		}
	}
	return at == endsTrue, effects
}

// Holds is [Expr.Holds].
func (c *Code) Holds(env *Env) bool {
	if c.isTree || !env.hasFacts() && !c.isFlat || env.Waived != nil {
		return c.expr.holdsAsTree(env)
	}
	holds, effects := c.run(env, nil)
	switch {
	case !holds:
	case len(c.effects) > 64:
		c.expr.holds(env)
	case effects != 0:
		done := env.Context.effectsOf(c.listing, effects)
		env.Effects = Effects{env.Effects.R.Then(done.R), env.Effects.D.Then(done.D)}
	}
	return holds
}

// MayHold is [Expr.MayHold].
func (c *Code) MayHold(env *Env, most *Most) bool {
	if c.isTree || !env.hasFacts() {
		return c.expr.mayGive(true, env, most)
	}
	mayHold, _ := c.run(env, most)
	return mayHold
}

// effectsCache has one place for each code and set of its effects. Another may have taken it.
type effectsCache [1 << effectsCacheBits]struct {
	code    *listing
	effects uint64
	done    Effects
}

const effectsCacheBits = 9

// effectsOf returns what some of a code's effects do together.
func (c *Context) effectsOf(code *listing, effects uint64) *Effects {
	const goldenRatio = 0x9e3779b97f4a7c15
	if c.effects == nil {
		c.effects = &effectsCache{}
	}
	cached := &c.effects[(effects*goldenRatio+uint64(code.expr.At.Start))*goldenRatio>>(64-effectsCacheBits)]
	if cached.code != code || cached.effects != effects {
		cached.code, cached.effects, cached.done = code, effects, Effects{}
		for effects != 0 {
			earliest := bits.Len64(effects) - 1
			cached.done, effects = cached.done.then(code.effects[earliest]), effects&^(1<<earliest)
		}
	}
	return &cached.done
}

// NearlyHolds is a quick filter for [Expr.Blockers]. If it is false, then waiving one
// predication other than a NOT cannot make e hold. The Env must have Facts.
func (e *Expr) NearlyHolds(env *Env) bool {
	return e.code == nil || e.code.isTree || e.code.runWaiving(nil, e.code.start, env)
}

// runWaiving runs the code from an instruction on. The waived predication passes wherever it comes,
// as a relation can be called twice. If waived is nil, each predication that fails is tried as the waived one.
func (c *Code) runWaiving(waived *Expr, at int16, env *Env) bool {
	for at >= 0 {
		i, leaf := &c.instructions[at], c.leaves[at]
		if at = i.next[0]; leaf == nil || leaf == waived || i.passes(leaf, env) {
			at = i.next[1]
		} else if waived == nil && c.runWaiving(leaf, i.next[1], env) {
			return true
		}
	}
	return at == endsTrue
}

func (i *instruction) passes(leaf *Expr, env *Env) bool {
	if i.source >= fromTree {
		return leaf.holds(env) == i.outcome
	}
	return env.facts[i.source].bit(i.fact) != 0
}
