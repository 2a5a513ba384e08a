package constraint

import (
	"slices"

	"github.com/regent/regent/engine/internal/notation/property"
)

// Env is what an expression is evaluated on.
type Env struct {
	R, D property.Set
	// facts holds the test results for the jump code. See [Env.SetFacts].
	facts [sources]Facts
	// Regent and Dependant are the two words' indexes among the Context's tokens.
	Regent, Dependant int
	Context           *Context
	Schema            int
	// HasClimbed is set if the dependant stands among the dependants of a higher regent.
	HasClimbed bool
	// IsLastResort is the value of LAST-RESORT.
	IsLastResort bool
	// Local gives each function of the grammar its bit in Bound and its place in
	// Dependants, or -1 if the schema lacks it.
	Local      []int8
	Bound      uint64
	Dependants []property.Set
	// OthersOfR and OthersOfD are all the readings of the two words, in a formalism that keeps
	// a word's readings together. A test by =? holds if any of these readings passes.
	OthersOfR, OthersOfD []property.Set
	// Waived is a predication that is assumed to hold, so that an explanation can see what would follow.
	Waived *Expr
	// Effects collects the replacements and insertions of the alternatives that held.
	Effects Effects
}

// Effects is what a function does to its two words.
type Effects struct{ R, D property.Edit }

func (env *Env) isBound(function int) bool {
	local := env.Local[function]
	return local >= 0 && env.Bound&(1<<local) != 0
}

// reading returns a subject's properties. It returns false for a function that is not bound.
func (env *Env) reading(subject Subject) (property.Set, bool) {
	switch {
	case subject == R:
		return env.R, true
	case subject == D:
		return env.D, true
	case env.Bound != 0 && env.isBound(int(subject)):
		return env.Dependants[env.Local[subject]], true
	}
	return "", false
}

// Holds evaluates the expression. If it holds, the effects of the first
// alternatives that do are added to env.Effects.
func (e *Expr) Holds(env *Env) bool {
	if e.code != nil {
		return e.code.Holds(env)
	}
	return e.holdsAsTree(env)
}

func (e *Expr) holdsAsTree(env *Env) bool {
	if e.uses&UsesEffects == 0 {
		return e.holds(env)
	}
	before := env.Effects
	holds := e.holds(env)
	if !holds {
		env.Effects = before
	}
	return holds
}

func (e *Expr) holds(env *Env) bool {
	if e == env.Waived {
		return true
	}
	if e.hasFact && env.hasFacts() {
		return env.facts[e.source].bit(factOf(e.test, true)) != 0
	}
	switch e.operation {
	case all:
		for _, part := range e.parts {
			if !part.Holds(env) {
				return false
			}
		}
		return true
	case first:
		for _, part := range e.parts {
			if part.Holds(env) {
				return true
			}
		}
		return false
	case not:
		return e.holdsNegated(env)
	case test:
		set, present := env.reading(e.subject)
		return present && (e.pattern.Matches(set) || e.keeps && e.passedByOthers(env))
	case effect:
		env.Effects = env.Effects.then(e)
		return true
	case agree:
		return e.disagreement(env) == nil
	default:
		return e.holdsOfSurroundings(env)
	}
}

// holdsNegated evaluates a NOT. Waiving a predication must not make anything fail.
func (e *Expr) holdsNegated(env *Env) bool {
	waived := env.Waived
	env.Waived = nil
	holds := e.parts[0].Holds(env)
	env.Waived = waived
	return !holds
}

func (e *Expr) passedByOthers(env *Env) bool {
	if e.subject == R {
		return slices.ContainsFunc(env.OthersOfR, e.pattern.Matches)
	}
	return slices.ContainsFunc(env.OthersOfD, e.pattern.Matches)
}

// holdsOfSurroundings evaluates the predications that are not about properties.
func (e *Expr) holdsOfSurroundings(env *Env) bool {
	switch e.operation {
	case side:
		return (env.Dependant-env.Regent)*e.numbers[0] > 0
	case distance:
		d := max(env.Dependant-env.Regent, env.Regent-env.Dependant)
		return e.numbers[0] <= d && d <= e.numbers[1]
	case between:
		return env.Context.anyWithin(e.place, e, min(env.Regent, env.Dependant)+1, max(env.Regent, env.Dependant)-1)
	case neighbour:
		token := env.Dependant + e.numbers[0]
		if e.subject == R {
			token = env.Regent + e.numbers[0]
		}
		return env.Context.anyWithin(e.place, e, token, token)
	case climbed:
		return env.HasClimbed
	case lastResort:
		return env.IsLastResort
	case bound:
		return !slices.ContainsFunc(e.numbers, func(f int) bool { return !env.isBound(f) })
	default:
		return slices.Contains(e.numbers, env.Schema)
	}
}

func (e *Expr) disagreement(env *Env) *property.Group {
	a, hasA := env.reading(e.subject)
	b, hasB := env.reading(e.other)
	if !hasA || !hasB {
		return nil
	}
	for i := range e.groups {
		if !e.groups[i].Agree(a, b) {
			return &e.groups[i]
		}
	}
	return nil
}

// Most holds all the properties that R and D may turn out to have, where they are not fully known yet.
type Most struct {
	R, D property.Set
	// IsStrict tells that LAST-RESORT is false. Otherwise it may have either value.
	IsStrict bool
	// HasClimbed tells that CLIMBED is true, even if the words may stand anywhere.
	HasClimbed bool
	// InAnySchema tells that the schema is not known.
	InAnySchema bool
}

// MayHold reports whether the expression could hold for two words that have at least the properties
// in env, and at most those in most. Any functions may be bound. If env has no Context, the words
// may stand anywhere. MayHold may say yes wrongly, but never no.
func (e *Expr) MayHold(env *Env, most *Most) bool {
	if e.code != nil {
		return e.code.MayHold(env, most)
	}
	return e.mayGive(true, env, most)
}

func (e *Expr) mayGive(outcome bool, env *Env, most *Most) bool {
	switch e.operation {
	case all, first:
		needsEvery := outcome == (e.operation == all)
		for _, part := range e.parts {
			if part.mayGive(outcome, env, most) != needsEvery {
				return !needsEvery
			}
		}
		return needsEvery
	case not:
		return e.parts[0].mayGive(!outcome, env, most)
	case effect:
		return outcome
	case bound:
		return true
	case schema:
		if most.InAnySchema {
			return true
		}
	case lastResort:
		return !outcome || !most.IsStrict
	case test:
		return e.testMayGive(outcome, env, most)
	case agree:
		for _, group := range e.groups {
			if group.Differs(env.R, most.R) || group.Differs(env.D, most.D) {
				return true
			}
		}
	default:
		if e.uses&UsesContext != 0 && env.Context == nil {
			return outcome || e.operation != climbed || !most.HasClimbed
		}
	}
	return e.holds(env) == outcome
}

func (e *Expr) testMayGive(outcome bool, env *Env, most *Most) bool {
	lower, upper := env.R, most.R
	if e.subject == D {
		lower, upper = env.D, most.D
	}
	if outcome {
		return e.pattern.Possible(lower, upper)
	}
	return !e.pattern.Possible(upper, lower)
}
