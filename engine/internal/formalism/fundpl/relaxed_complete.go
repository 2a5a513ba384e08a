package fundpl

import (
	"math/bits"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/property"
)

// Complete lets a constituent be completed against its slots, its Order and its Check.
func (r *relaxed) Complete(index int, left, right chart.State) (chart.Phrase, bool) {
	h, a := r.heads[index], r.automaton
	key := completion{int32(index), left, right}
	if number, known := r.joined[key]; known {
		return number, number != noPhrase
	}
	e, faults := ending{phrase: a.complete(h.profile, left, right)}, []fault(nil)
	if e.phrase == noPhrase {
		l, rt := &a.wings.Values[left], &a.wings.Values[right]
		if blocked := a.obstacleToJoining(h.entered, l, rt); blocked != wrongGuess && r.mayErr(h) {
			faults = r.completionFaults(h, l, rt)
		}
		if faults == nil || len(faults) > r.MostFaults {
			r.joined[key] = noPhrase
			return noPhrase, false
		}
		set, last := a.checkEnv(h.entered, l, rt).R, faults[len(faults)-1]
		e = ending{phrase: a.number(phrase{set: h.schema.assume.Apply(set), open: l.sealed && !h.schema.up}), head: index, first: faults[0].at, last: last.at, count: len(faults)}
		if r.isCrossing {
			e.obstacle = faults[0].obstacle
		}
		if last.obstacle == checkFails {
			e.checked = [3]property.Set{set, l.checked, rt.checked}
		}
	}
	number := r.endings.Of(e)
	if r.joined[key] = number; int(number) == len(r.faultsOf) {
		r.faultsOf, r.wingsOf = append(r.faultsOf, faults), append(r.wingsOf, [2]chart.State{left, right})
	}
	return number, true
}

func (r *relaxed) completionFaults(h *head, left, right *wing) (faults []fault) {
	rules := h.schema
	missing, apart := unfilled(left, right)
	for mask := range left.filled.masks() {
		for other := range right.filled.masks() {
			if !apart && faults == nil {
				faults = append(faults, fault{obstacle: slotIsFilled, miss: 3 * property.WrongValue / 2, at: rules.slots[bits.TrailingZeros64(mask&other)].at})
			}
		}
	}
	for ; missing != 0; missing &= missing - 1 {
		s := &rules.slots[bits.TrailingZeros64(missing)]
		faults = append(faults, fault{obstacle: slotIsEmpty, miss: 2 * property.WrongValue, at: s.at, slot: s})
	}
	if !left.places.meets(right.places) {
		faults = append(faults, fault{obstacle: outOfOrder, miss: 3 * property.WrongValue / 2, at: rules.order.at})
	}
	env := r.automaton.checkEnv(h.entered, left, right)
	if rules.check == nil || missing != 0 || rules.check.Holds(env) {
		return faults
	}
	broken := fault{obstacle: checkFails, miss: formalism.AnyMiss, culprit: rules.check.Culprit(env)}
	for _, blocker := range rules.check.Blockers(nil, env) {
		if miss := blocker.Miss(env, r.types); miss < broken.miss {
			broken.miss, broken.culprit = miss, blocker
		}
	}
	broken.at = broken.culprit.At
	return append(faults, broken)
}

func (r *relaxed) rootFault(index int, number chart.Phrase) fault {
	if r.features.IsSentence(r.automaton.phrases.Values[r.endings.Values[number].phrase].set) {
		return fault{}
	}
	return fault{obstacle: notASentence, miss: 3 * property.WrongValue, at: r.heads[index].schema.at}
}

func (r *relaxed) Root(index int, number chart.Phrase) (chart.Cost, bool) {
	cost, _ := r.automata.Root(index, r.endings.Values[number].phrase)
	_, allowed := r.wanted.Weigh(formalism.RootToken, r.heads[index].token, formalism.Function{})
	return cost.Plus(costOf(r.faultsOf[number]...)).Plus(costOf(r.whenFault(r.heads[index]), r.rootFault(index, number))), allowed
}
