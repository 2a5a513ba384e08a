package fundpl

import (
	"math/bits"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
)

// phrase is a completed constituent, as far as a regent can tell.
type phrase struct {
	set property.Set
	// open is set if its first word opened a level that is not closed yet. Only the
	// first word can have done so, since nothing before an opening word is linked to it.
	open bool
	// isLastResort is set if its own Check held only as a last resort.
	isLastResort bool
}

// union is what two closed wings do to their word together.
type union struct {
	*knownPending
	// bound is for the Check.
	bound uint64
	edges [2]edgeNumber
	open  bool
}

func (a *automaton) unionOf(left, right *wing) union {
	return union{
		knownPending: a.joined(left.knownPending, right.knownPending), edges: [2]edgeNumber{left.edge, right.edge},
		bound: (left.bound | right.bound) & left.schema.watchedByCheck, open: left.sealed && !left.schema.up,
	}
}

// obstacleToJoining returns what keeps the closed wings of a word, which entered with the given properties, from making a phrase.
func (a *automaton) obstacleToJoining(entered property.Set, left, right *wing) obstacle {
	if blocked := clash(left, right); blocked != noObstacle {
		return blocked
	}
	env := a.checkEnv(entered, left, right)
	if check := left.schema.check; check != nil && !check.Holds(env) && !a.resortsTo(check, env) {
		return checkFails
	}
	return noObstacle
}

// clash returns what keeps two closed wings from belonging to one word.
func clash(left, right *wing) obstacle {
	bound := left.bound | right.bound
	if (left.guessedBound|right.guessedBound)&^bound != 0 || (left.guessedUnbound|right.guessedUnbound)&bound != 0 {
		return wrongGuess
	}
	switch missing, apart := unfilled(left, right); {
	case !apart:
		return slotIsFilled
	case missing != 0:
		return slotIsEmpty
	case !left.places.meets(right.places):
		return outOfOrder
	}
	return noObstacle
}

// finish completes a word if its Check holds, with the given value of LAST-RESORT.
func (a *automaton) finish(s *schema, entered property.Set, u *union, isLastResort bool) (phrase, bool) {
	env := a.envOf(s, entered, u)
	if env.IsLastResort = isLastResort; s.check != nil && !s.checkCode.Holds(env) {
		return phrase{}, false
	}
	return phrase{s.assume.Apply(env.R), u.open, isLastResort}, true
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

// checkEnv has the regent as a Check sees it: after the effects and Lift, before
// Assume. It is valid until the next call.
func (a *automaton) checkEnv(entered property.Set, left, right *wing) *constraint.Env {
	u := a.unionOf(left, right)
	return a.envOf(left.schema, entered, &u)
}

func (a *automaton) envOf(s *schema, entered property.Set, u *union) *constraint.Env {
	env, edges := &a.env, a.edges.Values
	env.R = entered.Edited(property.Edit{Add: edges[u.edges[chart.Left]]}, property.Edit{Add: edges[u.edges[chart.Right]]}, u.effects, u.lifts)
	env.Schema, env.Local, env.Bound, env.Dependants, env.IsLastResort, env.Waived = s.id, s.local, u.bound, a.dependants[:], false, nil
	env.Effects = constraint.Effects{}
	for rest := u.bound; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros64(rest)
		a.dependants[i] = property.Unpack(u.checked, s.valences[i].checked, s.valences[i].checkPlace)
	}
	return env
}
