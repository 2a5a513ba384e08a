package fundpl

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
)

// The parts of a cost's Tie, each larger than any sum of the next.
const (
	tiePerBareWord = 1 << 44
	tiePerResort   = 1 << 41
	tiePerClimb    = 1 << 38
	tiePerRank     = 1 << 24
	// unpricedFragment outweighs all links where the grammar puts no cost on
	// fragments, so that the fewest win. It is not part of a tree's cost.
	unpricedFragment = 1 << 40
	// unpricedResort does the same for last resorts.
	unpricedResort = 1 << 32
)

// automata is a sentence as the chart sees it.
type automata struct {
	*sentence
	// ownCosts has what each head pays for its reading and schema.
	ownCosts        []int64
	guesses         []guess
	wanted          formalism.LinkConstraints
	fewestFragments bool
	// isForgetful is that of its wings.
	isForgetful bool
	// outlook is nil for the true automata.
	outlook *outlook
}

// guess is the price of a link if some functions turn out bound and others not.
type guess struct {
	bound, unbound uint64
	cost           int64
}

func newAutomata(s *sentence, request formalism.Request) *automata {
	a := &automata{sentence: s, ownCosts: make([]int64, len(s.heads)), wanted: request.LinkConstraints(len(s.tokens))}
	a.fewestFragments = request.FewestFragments || s.ofFragments.isEmpty()
	for i, h := range s.heads {
		a.ownCosts[i] = s.price(s.ofWords, s.entryEnv(h, noPhrase))
	}
	return a
}

func (a *automata) Heads() (words int, wordOf []int) {
	wordOf = make([]int, len(a.heads))
	for i, h := range a.heads {
		wordOf[i] = h.word
	}
	return len(a.tokenOf), wordOf
}

func (a *automata) Start(head int, side chart.Side) chart.State {
	h := a.heads[head]
	switch {
	case a.outlook == nil && a.isForgetful:
		return a.automaton.forgetfulStarts[h.schema.id][side]
	case a.outlook == nil:
		return h.starts[side]
	}
	start := a.automaton.wings.Values[h.starts[side]].posture
	start.outlook, start.isForgetful = a.outlook, a.isForgetful
	return a.automaton.startState(start)
}

func (a *automata) Open(wing chart.State) uint64 { return a.automaton.opens[wing] }

func (a *automata) Usable(head int) bool { return a.canComplete(a.heads[head]) }

func (a *automata) Reach(regent, dependant int, functions uint64) uint64 {
	if !a.wanted.MayLink(a.heads[regent].token, a.heads[dependant].token) {
		return 0
	}
	return a.reach(a.heads[regent], a.heads[dependant], functions)
}

func (a *automata) Offers(to []chart.Offer, regent, dependant int, functions uint64, number chart.Phrase) []chart.Offer {
	r, d, completed := a.heads[regent], a.heads[dependant], a.automaton.phrases.Values[number]
	if functions &= r.schema.passing(a.ofDependants, a.automaton.factsOf(number)); functions == 0 {
		return to
	}
	own := a.ownCost(dependant, number)
	env := a.phraseEnv(r, d, number)
	for ; functions != 0; functions &= functions - 1 {
		v := r.schema.valences[bits.TrailingZeros64(functions)]
		var bias int64
		if !a.wanted.IsEmpty() {
			var allowed bool
			if bias, allowed = a.wanted.Weigh(r.token, d.token, v.Function.Function); !allowed {
				continue
			}
		}
		b, blocked := a.bindIn(env, r, d, completed, v)
		if blocked != noObstacle {
			continue
		}
		tie := int64(v.rank[sideOf(r, d)])*tiePerRank + int64(max(r.word-d.word, d.word-r.word))
		if a.outlook != nil {
			a.outlook.forget(&b)
		}
		base := own.Plus(chart.Cost{Preference: bias, Tie: tie})
		if env.IsLastResort {
			base = base.Plus(a.perResort())
		}
		env.IsLastResort = env.IsLastResort || completed.isLastResort
		for _, g := range a.guessesFor(r.schema, v, env) {
			b.guessedBound, b.guessedUnbound = g.bound, g.unbound
			cost := base.Plus(chart.Cost{Preference: g.cost})
			to = append(to, chart.Offer{Function: v.index, Binding: a.automaton.numberBinding(&b), Cost: cost})
		}
	}
	return to
}

// guessesFor returns the prices of a link, as the outlook has them.
func (a *automata) guessesFor(s *schema, v *valence, env *constraint.Env) []guess {
	switch {
	case a.outlook == nil:
		return a.priceLink(s, v, env)
	case a.outlook.isLoose:
		best := slices.MinFunc(a.priceLink(s, v, env), func(a, b guess) int { return cmp.Compare(a.cost, b.cost) })
		return append(a.guesses[:0], guess{cost: best.cost})
	}
	return append(a.guesses[:0], guess{})
}

// priceLink splits a link's price by each function that a preference on it needs
// to know about. Exactly one guess is right in any parse, so none counts twice.
func (a *automata) priceLink(s *schema, v *valence, env *constraint.Env) []guess {
	a.guesses = append(a.guesses[:0], guess{bound: v.bit() & s.watched, cost: a.priceAlone(&v.tariff, env)})
	for _, p := range v.watching {
		// A gap is made before its filler is known, so the guesses for a climber must not depend on the phrase.
		if a.most = a.automaton.most(env.R, env.D); a.costs[p.id] == 0 || !env.HasClimbed && !p.body.MayHold(env, &a.most) {
			continue
		}
		a.split(p.watchedIn(s))
		for i := range a.guesses {
			if env.Bound = a.guesses[i].bound; p.body.Holds(env) {
				a.guesses[i].cost += a.costs[p.id]
			}
		}
	}
	return a.guesses
}

func (a *automata) split(functions uint64) {
	for undecided := functions &^ (a.guesses[0].bound | a.guesses[0].unbound); undecided != 0; undecided &= undecided - 1 {
		bit := undecided & -undecided
		for i, g := range a.guesses {
			a.guesses[i].unbound |= bit
			g.bound |= bit
			a.guesses = append(a.guesses, g)
		}
	}
}

func (a *automata) Step(wing chart.State, b chart.Binding) (chart.State, bool) {
	next := a.automaton.step(wing, b)
	return next, next != noState
}

func (a *automata) Close(wing chart.State, edge int) chart.State {
	return a.automaton.close(wing, a.edgesAt[a.automaton.sides[wing]][edge])
}

func (a *automata) Complete(head int, left, right chart.State) (chart.Phrase, bool) {
	number := a.automaton.complete(a.heads[head].profile, left, right)
	return number, number != noPhrase
}

// ownCost returns what a head pays as a word, if it is completed to a phrase. It uses the sentence's Env.
func (a *automata) ownCost(index int, number chart.Phrase) chart.Cost {
	if !a.automaton.phrases.Values[number].isLastResort {
		return chart.Cost{Preference: a.ownCosts[index]}
	}
	h := a.heads[index]
	return a.perResort().Plus(chart.Cost{Preference: a.price(a.ofWords, a.entryEnv(h, number))})
}

func (a *automata) topEnv(head int, number chart.Phrase) *constraint.Env {
	return a.completedEnv(a.heads[head], number)
}

func (a *automata) Root(head int, number chart.Phrase) (chart.Cost, bool) {
	own, env := a.ownCost(head, number), a.topEnv(head, number)
	bias, allowed := a.wanted.Weigh(formalism.RootToken, a.heads[head].token, formalism.Function{})
	return own.Plus(chart.Cost{Preference: a.price(a.ofRoots, env) + bias}), allowed && a.features.IsSentence(env.D)
}

func (a *automata) Fragment(head int, number chart.Phrase) chart.Cost {
	own := a.ownCost(head, number)
	return own.Plus(chart.Cost{Preference: a.priceFragment(a.topEnv(head, number))})
}

// Bare charges a word as much as its dearest head, so that leaving it without a
// schema is no way around the cost of its readings.
func (a *automata) Bare(word int) chart.Cost {
	var dearest int64
	for _, h := range a.headsOf[word] {
		dearest = max(dearest, a.ownCosts[h.index])
	}
	return chart.Cost{Preference: dearest + a.priceFragment(a.bareEnv(a.tokenOf[word])), Tie: tiePerBareWord}
}

func (a *automata) priceFragment(env *constraint.Env) int64 {
	if a.fewestFragments {
		return unpricedFragment
	}
	return a.price(a.ofFragments, env)
}

// The methods below make the automata [projective].

func (a *automata) base() *automata { return a }

func (a *automata) functionOf(regent *head, o chart.Offer) *function {
	return regent.schema.valences[o.Function].function
}

func (a *automata) carrying(_, _ *head, o chart.Offer, _ *function) (chart.Offer, bool) {
	return o, false
}

func (a *automata) mayLackSlot(_, _ *head, _ *function) bool { return false }

func (a *automata) appendFillers(to []binding, r route) []binding {
	return a.appendGuessed(to, r, unguessed{a.sentence}.appendFillers(nil, r))
}

// appendGuessed appends bindings as the offers of a route would have them: one for each guess at the price.
func (a *automata) appendGuessed(to []binding, r route, bindings []binding) []binding {
	for _, b := range bindings {
		if a.outlook != nil {
			a.outlook.forget(&b)
		}
		if b.valence == nil || a.outlook != nil {
			to = append(to, b)
			continue
		}
		env := a.phraseEnv(r.owner, r.dependant, a.automaton.number(phrase{set: r.dependant.least}))
		for _, g := range a.priceLink(r.owner.schema, b.valence, env) {
			b.guessedBound, b.guessedUnbound = g.bound, g.unbound
			to = append(to, b)
		}
	}
	return to
}
