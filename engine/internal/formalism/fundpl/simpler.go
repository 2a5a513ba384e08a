package fundpl

import (
	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism/internal/numbering"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
)

// outlook is how much a wing remembers. The true automata have none, and remember everything.
type outlook struct {
	// isLoose lets an optional slot be filled any number of times, and prices a link at its best guess.
	// Any other outlook prices nothing.
	isLoose bool
	// seen has the properties that some test or cost of a phrase can tell. The rest are not given to it.
	seen property.Set
}

// Loose is for bounds on the costs.
func (a *automata) Loose() chart.Automata { return a.loose() }

func (a *automata) loose() *automata { return a.with(outlook{true, a.seenLoosely}) }

// looseWing is what the loose automata would keep of a wing.
type looseWing struct {
	pending
	filled fillings
	places places
	bound  uint64
}

// LooseState tells how much the loose automata would save.
func (a *automata) LooseState(state chart.State) int32 {
	t := a.automaton
	if a.seenLoosely != t.seenLoosely {
		t.seenLoosely, t.looseStates = a.seenLoosely, numbering.Memo[int32]{}
	}
	number, isKnown := t.looseStates.Get(uint64(state))
	if !isKnown {
		w := &t.wings.Values[state]
		number = t.looseWings.Of(looseWing{w.within(t.seenLoosely), w.filled.within(w.schema.obligatory), w.places, w.bound & w.schema.watchedByCheck})
		t.looseStates.Put(uint64(state), number)
	}
	return number
}

// Unpriced is for counting.
func (a *automata) Unpriced() chart.Automata { return a.unpriced() }

func (a *automata) unpriced() *automata { return a.with(outlook{false, a.tested}) }

func (a *automata) with(o outlook) *automata {
	simpler := *a
	simpler.outlook = a.automaton.outlooks[o]
	if simpler.outlook == nil {
		simpler.outlook = &o
		a.automaton.outlooks[o] = &o
	}
	return &simpler
}

// forget leaves in a binding only what the outlook can tell.
func (o *outlook) forget(b *binding) { b.pending = b.within(o.seen) }

// within returns what is pending for some properties alone.
func (t pending) within(seen property.Set) pending {
	cut := func(e property.Edit) property.Edit {
		return property.Edit{Remove: e.Remove.Within(seen), Add: e.Add.Within(seen)}
	}
	return pending{cut(t.effects), cut(t.lifts), t.checked}
}

// findTested returns the properties of a phrase that can decide whether a sentence has a parse.
func (c *compiler) findTested() property.Set {
	tested := property.SetOf(c.features.Phrase, c.features.Sentence)
	for _, f := range c.functions {
		tested = tested.Union(f.Body.Mentions(constraint.D))
		for _, r := range f.Relations {
			if f.RelationsAct {
				tested = tested.Union(r.Body.Mentions(constraint.D))
			}
		}
	}
	for _, s := range c.schemas {
		if s.check != nil {
			tested = tested.Union(s.check.Mentions(constraint.R))
		}
		for i := range s.slots {
			v := s.slots[i].valence
			tested = tested.Union(s.slots[i].projection.Mentions()).Union(v.checked)
			for _, group := range v.lifts {
				tested = tested.Union(group.Members)
			}
		}
	}
	return tested
}
