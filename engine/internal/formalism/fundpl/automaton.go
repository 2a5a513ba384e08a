package fundpl

import (
	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism/internal/numbering"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
)

// noState and noPhrase record a refusal in the automaton's tables.
const (
	noState  chart.State  = -1
	noPhrase chart.Phrase = -1
)

// automaton is the schemas' transition tables, filled in as sentences need them:
// in full they would be far too large. It serves one sentence at a time. What it
// holds from earlier sentences changes no result and no count of steps.
type automaton struct {
	grammar *Grammar
	// isLenient is set during the pass that lets the functions and the Checks hold as last resorts.
	isLenient bool
	wings     numbering.Table[wing, chart.State]
	bindings  numbering.Table[binding, chart.Binding]
	phrases   numbering.Table[phrase, chart.Phrase]
	wingParts
	// opens has, for each wing, the functions that it could still bind.
	opens []uint64
	sides []chart.Side
	// facts caches each phrase's test results, once they have been needed.
	facts []constraint.Facts

	steps, closings numbering.Memo[chart.State]
	// A completion is looked up in two moves. Many pairs of wings do the same to their word, and so share a number.
	unions numbering.Table[union, int32]
	pairs  numbering.Memo[int32]
	// resorts has the completions by a last resort.
	completions, resorts numbering.Memo[chart.Phrase]
	edges                numbering.Table[property.Set, edgeNumber]
	// recent has the last few bindings of each valence, as they are slow to look up.
	recent       [][]numberedBinding
	profiles     map[property.Set][]*profile
	nearProfiles map[nearHead]*profile
	// starts has the first states of each schema.
	starts, forgetfulStarts [][2]chart.State
	numProfiles             int32
	outlooks                map[outlook]*outlook

	// looseStates caches the number of each state among looseWings, for the costs that see seenLoosely.
	looseWings  numbering.Table[looseWing, int32]
	looseStates numbering.Memo[int32]
	seenLoosely property.Set

	// context is that of the sentence in hand.
	context constraint.Context
	// env and dependants are reused for each Check.
	env        constraint.Env
	dependants [maxSlots]property.Set
}

type nearHead struct {
	schema  *schema
	entered property.Set
}

// edgeNumber stands for what the EDGE rules give a phrase at one of its ends.
type edgeNumber int32

type numberedBinding struct {
	binding
	number chart.Binding
}

func pairKey[A, B ~int32](a A, b B) uint64 { return uint64(a)<<32 | uint64(b) }

func newAutomaton(g *Grammar) *automaton {
	a := &automaton{
		grammar: g, recent: make([][]numberedBinding, g.numValences), profiles: map[property.Set][]*profile{}, nearProfiles: map[nearHead]*profile{},
		outlooks: map[outlook]*outlook{},
	}
	a.edges.Of("") // the edge of a wing that is not closed
	for _, s := range g.schemas {
		left, right := startPosture(s, chart.Left), startPosture(s, chart.Right)
		a.starts = append(a.starts, [2]chart.State{a.startState(left), a.startState(right)})
		left.isForgetful, right.isForgetful = true, true
		a.forgetfulStarts = append(a.forgetfulStarts, [2]chart.State{a.startState(left), a.startState(right)})
	}
	return a
}

// isLarge reports whether the tables take more than about 64 MB. They are then dropped, to keep memory flat over a stream.
func (a *automaton) isLarge() bool {
	const mostBytes, perTransition, perWing, perValue, perProfile = 64 << 20, 48, 100, 450, 900
	transitions := a.steps.Len() + a.closings.Len() + a.pairs.Len() + a.completions.Len() + a.resorts.Len() + a.postureSteps.Len() + a.joinings.Len()
	values := len(a.phrases.Values) + len(a.bindings.Values) + len(a.knownPostures) + len(a.knownPendings) + len(a.looseWings.Values)
	return perTransition*transitions+perWing*(len(a.wings.Values)+len(a.unions.Values))+perValue*values+perProfile*int(a.numProfiles) > mostBytes
}

// most returns the upper bounds of a regent and a dependant, for a filter.
func (a *automaton) most(r, d property.Set) constraint.Most {
	return constraint.Most{R: r, D: d, IsStrict: !a.isLenient}
}

func (a *automaton) stateOf(w wing) chart.State {
	state := a.wings.Of(w)
	if int(state) == len(a.opens) {
		a.opens, a.sides = append(a.opens, w.mayBind&^(w.guessedUnbound&w.watched())), append(a.sides, w.side)
	}
	return state
}

func (a *automaton) step(from chart.State, b chart.Binding) chart.State {
	key := pairKey(from, b)
	to, known := a.steps.Get(key)
	if !known {
		to = noState
		if next, blocked := a.stepWing(from, b); blocked == noObstacle {
			to = a.stateOf(next)
		}
		a.steps.Put(key, to)
	}
	return to
}

func (a *automaton) close(from chart.State, edge edgeNumber) chart.State {
	to, known := a.closings.Get(pairKey(from, edge))
	if !known {
		to = a.stateOf(a.closeWing(from, edge))
		a.closings.Put(pairKey(from, edge), to)
	}
	return to
}

// numberBinding is for a binding that has a valence.
func (a *automaton) numberBinding(b *binding) chart.Binding {
	const kept = 6
	recent := &a.recent[b.valence.id]
	for i := range *recent {
		if known := &(*recent)[i]; known.guessedBound == b.guessedBound && known.binding == *b {
			return known.number
		}
	}
	number := a.bindings.Of(*b)
	if len(*recent) < kept {
		*recent = append(*recent, numberedBinding{*b, number})
	} else {
		(*recent)[number%kept] = numberedBinding{*b, number}
	}
	return number
}

func (a *automaton) complete(p *profile, left, right chart.State) chart.Phrase {
	wings, known := a.pairs.Get(pairKey(left, right))
	if !known {
		wings = a.pairWings(left, right)
		a.pairs.Put(pairKey(left, right), wings)
	}
	if wings == noPair {
		return noPhrase
	}
	number := a.completeBy(&a.completions, p, wings, false)
	if number == noPhrase && a.isLenient && p.schema.check.HasLastResort() {
		return a.completeBy(&a.resorts, p, wings, true)
	}
	return number
}

func (a *automaton) completeBy(memo *numbering.Memo[chart.Phrase], p *profile, wings int32, isLastResort bool) chart.Phrase {
	key := pairKey(p.id, wings)
	number, known := memo.Get(key)
	if !known {
		number = noPhrase
		if completed, holds := a.finish(p.schema, p.entered, &a.unions.Values[wings], isLastResort); holds {
			number = a.number(completed)
		}
		memo.Put(key, number)
	}
	return number
}

// noPair stands for two wings that do not fit together.
const noPair = -1

func (a *automaton) pairWings(left, right chart.State) int32 {
	l, r := &a.wings.Values[left], &a.wings.Values[right]
	if clash(l, r) != noObstacle {
		return noPair
	}
	return a.unions.Of(a.unionOf(l, r))
}

func (a *automaton) number(completed phrase) chart.Phrase {
	number := a.phrases.Of(completed)
	if int(number) == len(a.facts) {
		a.facts = append(a.facts, nil)
	}
	return number
}

func (a *automaton) factsOf(number chart.Phrase) constraint.Facts {
	if a.facts[number] == nil {
		set := a.phrases.Values[number].set
		a.facts[number] = a.grammar.tests.OfD(set, set)
	}
	return a.facts[number]
}
