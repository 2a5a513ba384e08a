package fundpl

import (
	"math/bits"

	"github.com/regent/regent/engine/internal/constraint"
	"github.com/regent/regent/engine/internal/property"
)

// phrase is a completed constituent, as far as a regent can tell.
type phrase struct {
	set property.Set
	// open is set if its first word opened a level that is not closed yet. No
	// other word of it can have: nothing before such a word is linked to it.
	open bool
}

// complete joins the closed wings of a word that entered with the given properties.
func (g *Grammar) complete(entered property.Set, left, right *wing) (phrase, obstacle) {
	s := left.schema
	both, bound := left.then(right.traces), left.bound|right.bound
	if both.guessedBound&^bound != 0 || both.guessedUnbound&bound != 0 {
		return phrase{}, wrongGuess
	}
	switch missing, apart := unfilled(left, right); {
	case !apart:
		return phrase{}, slotIsFilled
	case missing != 0:
		return phrase{}, slotIsEmpty
	case !left.places.meets(right.places):
		return phrase{}, outOfOrder
	}
	env := g.checkEnv(entered, left, right)
	if s.check != nil && !s.check.Holds(env) {
		return phrase{}, checkFails
	}
	return phrase{s.assume.Apply(env.R), left.sealed && !s.up}, noObstacle
}

// unfilled returns the fewest obligatory slots that two wings leave empty, and
// whether they can fill their slots without sharing one.
func unfilled(left, right *wing) (missing uint64, apart bool) {
	for l := range left.filled.masks() {
		for r := range right.filled.masks() {
			if empty := left.schema.obligatory &^ (l | r); l&r == 0 && (!apart || bits.OnesCount64(empty) < bits.OnesCount64(missing)) {
				missing, apart = empty, true
			}
		}
	}
	return missing, apart
}

// checkEnv has the regent as a Check sees it: after the effects and Lift, before Assume.
func (g *Grammar) checkEnv(entered property.Set, left, right *wing) *constraint.Env {
	s, both := left.schema, left.then(right.traces)
	env := &constraint.Env{
		R:      both.lifts.Apply(both.effects.Apply(entered.Union(left.edge).Union(right.edge))),
		Schema: s.id, Local: s.local, Bound: left.bound | right.bound,
	}
	if s.check != nil {
		env.Dependants = make([]property.Set, len(s.valences))
		for i := range s.valences {
			env.Dependants[i] = property.Unpack(both.checked, i, g.everything)
		}
	}
	return env
}
