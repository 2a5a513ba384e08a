package fundpl

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/formalism/internal/numbering"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// To explain a failure the chart is filled again, with automata that let a link or
// a completion break a rule for a price. The cheapest parses are then the nearest
// misses, and what they broke is the cause.

const (
	// tiePerFault counts faults in a cost's Tie, where the chart can cap them.
	tiePerFault = 1 << 50
	// A fault costs costPerFault, and costPerMiss for each unit that it misses by,
	// beside the grammar's own preferences.
	costPerFault   = 30
	costPerMiss    = 4
	missOfNoPhrase = 2 * property.WrongValue
)

// fault is a rule that a link or a completion breaks.
type fault struct {
	obstacle obstacle
	miss     int64
	// at is the predication, slot, Order or When.
	at      syntax.Span
	culprit *constraint.Expr
	slot    *slot
}

// attempt is a link, which may have a fault. Its valence is nil if the schema has no slot for it.
type attempt struct {
	function *function
	valence  *valence
	phrase   chart.Phrase
	fault    fault
	// stray is the function of a dependant that climbs through the link, although its Climbs does not list it.
	stray *function
}

type candidate struct {
	attempt
	binding binding
}

// ending is a completed phrase. Those with faults are told apart by where the faults are.
type ending struct {
	phrase      chart.Phrase
	head        int
	first, last syntax.Span
	count       int
	// obstacle tells a slot that a gap overfills from one that stays empty.
	obstacle obstacle
	// checked has the words that a failed Check saw.
	checked [3]property.Set
}

type completion struct {
	head        int32
	left, right chart.State
}

// relaxed is a sentence's automata with faults allowed.
type relaxed struct {
	*automata
	formalism.Relaxation
	attempts   []attempt
	candidates []candidate
	endings    numbering.Table[ending, chart.Phrase]
	// faultsOf has the faults of each ending, and wingsOf the first wings that had them.
	faultsOf [][]fault
	wingsOf  [][2]chart.State
	joined   map[completion]chart.Phrase
	blockers []*constraint.Expr
	// allowed, if set, has the only tokens that may be linked, the regent first.
	allowed map[[2]int]bool
	// wantedOf caches the functions that the required links leave for a regent and a dependant.
	wantedOf map[[2]int][]*function
	order    []int
	// isCrossing is set if the chart sees these automata through a [crossing].
	isCrossing bool
	// trueRoutes are then those that break no rule.
	trueRoutes *routes
}

func newRelaxed(a *automata, x formalism.Relaxation) *relaxed {
	return &relaxed{automata: a, Relaxation: x, joined: map[completion]chart.Phrase{}, wantedOf: map[[2]int][]*function{}}
}

// functionsFor returns the functions that the required links leave for two tokens.
func (r *relaxed) functionsFor(regent, dependant int) []*function {
	if !r.wanted.RequiresLabel(dependant) {
		return r.functions
	}
	wanted, isKnown := r.wantedOf[[2]int{regent, dependant}]
	if !isKnown {
		wanted = slices.DeleteFunc(slices.Clone(r.functions), func(f *function) bool { return !r.wanted.Allows(regent, dependant, f.Function.Function) })
		r.wantedOf[[2]int{regent, dependant}] = wanted
	}
	return wanted
}

func costOf(faults ...fault) (cost chart.Cost) {
	for _, f := range faults {
		if f.obstacle != noObstacle {
			cost = cost.Plus(chart.Cost{Preference: costPerFault + costPerMiss*f.miss, Tie: tiePerFault})
		}
	}
	return cost
}

// whenFault is the fault of a head that was let in against its When.
func (r *relaxed) whenFault(h *head) fault {
	if h.schema.when.Matches(h.entered) {
		return fault{}
	}
	// Of two schemas that are missed alike, the one for more kinds of words is the likelier to have left one out.
	miss := r.types.Miss(&h.schema.when, h.entered) + property.WrongValue/2 - int64(min(h.schema.when.Alternatives(), 4))
	return fault{obstacle: whenFails, miss: miss, at: h.schema.whenAt}
}

// mayErr reports whether a head leaves room for a fault. One that was let in against its When has one already.
func (r *relaxed) mayErr(h *head) bool { return r.MostFaults > 1 || h.schema.when.Matches(h.entered) }

func (r *relaxed) Usable(int) bool { return true }

func (r *relaxed) Open(chart.State) uint64 { return math.MaxUint64 }

// Reach sets every bit where a link may have a fault, since such a link may lack a slot.
func (r *relaxed) Reach(regent, dependant int, _ uint64) uint64 {
	rh, dh := r.heads[regent], r.heads[dependant]
	switch {
	case !r.wanted.MayLink(rh.token, dh.token), r.allowed != nil && !r.allowed[[2]int{rh.token, dh.token}]:
		return 0
	case r.MostMiss(rh.token, dh.token) > 0 && r.mayErr(rh) && r.mayErr(dh):
		return math.MaxUint64
	}
	return r.reach(rh, dh, math.MaxUint64)
}

func (r *relaxed) Offers(to []chart.Offer, regent, dependant int, functions uint64, number chart.Phrase) []chart.Offer {
	rh, dh, phrase := r.heads[regent], r.heads[dependant], r.endings.Values[number].phrase
	own, limit := costOf(r.faultsOf[number]...).Plus(costOf(r.whenFault(dh))), r.MostMiss(rh.token, dh.token)
	own.Preference += r.ownCosts[dependant]
	if own.Tie > 0 && limit < formalism.AnyMiss || !r.mayErr(rh) {
		limit = 0
	}
	r.findCandidates(rh, dh, functions, number, limit)
	// Candidates are large, so their indexes are sorted.
	r.order = r.order[:0]
	for i := range r.candidates {
		r.order = append(r.order, i)
	}
	slices.SortStableFunc(r.order, func(a, b int) int { return cmp.Compare(r.candidates[a].fault.miss, r.candidates[b].fault.miss) })
	refusals, most := 0, r.NearFunctions
	if limit >= formalism.AnyMiss {
		most *= 2
	}
	for _, i := range r.order {
		c := &r.candidates[i]
		// What the function itself allows is always kept: it may only lack a slot or a place.
		if c.fault.obstacle == functionFails {
			if refusals++; refusals > most {
				continue
			}
			r.waive(&c.binding, rh, dh, phrase, c.fault.culprit)
		}
		r.attempts = append(r.attempts, c.attempt)
		to = r.appendPriced(to, rh, dh, c.binding, own.Plus(costOf(c.fault)))
	}
	return to
}

// findCandidates tries each function that is worth it, with a fault up to the limit.
func (r *relaxed) findCandidates(rh, dh *head, functions uint64, number chart.Phrase, limit int64) {
	phrase := r.endings.Values[number].phrase
	r.candidates = r.candidates[:0]
	facts, isForced := r.automaton.factsOf(phrase), limit >= formalism.AnyMiss && r.wanted.RequiresLabel(dh.token)
	for _, f := range r.functionsFor(rh.token, dh.token) {
		local, mayHold := rh.schema.local[f.ID], r.ofDependants.Passes(facts, f.ID) && r.ofRegents.Passes(rh.asRegent, f.ID)
		if limit == 0 && (local < 0 || functions&(1<<local) == 0 || !mayHold) || local < 0 && !mayHold && !isForced || r.isClimbing && f.Climbs == nil {
			continue
		}
		r.tryFunction(rh, dh, phrase, f, limit, func(b binding, broken fault) {
			r.candidates = append(r.candidates, candidate{attempt{f, b.valence, number, broken, nil}, b})
		})
	}
}

// waive gives a binding the effects that its function has if a predication is taken to hold.
func (r *relaxed) waive(b *binding, regent, dependant *head, number chart.Phrase, predication *constraint.Expr) {
	completed := r.automaton.phrases.Values[number]
	env := r.linkEnv(regent, dependant, completed.set)
	if env.Waived = predication; b.valence.Body.Uses()&constraint.UsesEffects != 0 {
		b.valence.Body.Holds(env)
	}
	r.notePending(b, env, completed)
}

// appendPriced appends the offers of the latest attempt, one for each guess at its price.
func (r *relaxed) appendPriced(to []chart.Offer, regent, dependant *head, b binding, cost chart.Cost) []chart.Offer {
	index := len(r.attempts) - 1
	env := r.phraseEnv(regent, dependant, r.endings.Values[r.attempts[index].phrase].phrase)
	bias, _ := r.wanted.Weigh(regent.token, dependant.token, r.attempts[index].function.Function.Function)
	cost.Preference += bias
	cost.Tie += int64(max(regent.word-dependant.word, dependant.word-regent.word))
	if r.outlook != nil {
		r.outlook.forget(&b)
	}
	guesses := []guess{{}}
	if b.valence != nil {
		guesses = r.guessesFor(regent.schema, b.valence, env)
	} else {
		guesses[0].cost = r.priceAlone(&r.attempts[index].function.tariff, env)
	}
	for _, g := range guesses {
		b.guessedBound, b.guessedUnbound = g.bound, g.unbound
		to = append(to, chart.Offer{Function: index, Binding: r.automaton.bindings.Of(b), Cost: cost.Plus(chart.Cost{Preference: g.cost})})
	}
	return to
}

// tryFunction yields the ways in which f can link two words, with a fault up to the limit or with none.
func (r *relaxed) tryFunction(regent, dependant *head, number chart.Phrase, f *function, limit int64, yield func(binding, fault)) {
	env, completed, rules := r.phraseEnv(regent, dependant, number), r.automaton.phrases.Values[number], regent.schema
	if rules.local[f.ID] < 0 {
		if completed.set.Has(r.features.Phrase) && f.Body.Holds(env) || limit >= formalism.AnyMiss && r.wanted.RequiresLabel(dependant.token) {
			b := binding{sealed: completed.open, forced: noSlot, pending: pending{effects: env.Effects.R}}
			yield(b, fault{obstacle: noSlot, miss: slotMiss(f, env), at: rules.at})
		}
		return
	}
	v := rules.valences[rules.local[f.ID]]
	b, blocked := r.bindIn(env, regent, dependant, completed, v)
	if blocked == noObstacle {
		yield(b, fault{})
	}
	if limit == 0 {
		return
	}
	if blocked != noObstacle {
		r.yieldRefused(regent, dependant, number, v, limit, yield)
		return
	}
	for _, broken := range []fault{
		{obstacle: slotIsFilled, miss: 3 * property.WrongValue / 2, at: rules.slots[bits.TrailingZeros64(b.fits)].at},
		{obstacle: outOfOrder, miss: 3 * property.WrongValue / 2, at: rules.order.at},
		{obstacle: levelIsOpen, miss: 2 * property.WrongValue, at: rules.at},
	} {
		b.forced = broken.obstacle
		yield(b, broken)
	}
	if b.fits != v.slots {
		r.yieldRefused(regent, dependant, number, v, limit, yield)
	}
}

func slotMiss(f *function, env *constraint.Env) int64 {
	if f.Body.Holds(env) {
		return 2 * property.WrongValue
	}
	return 2 * formalism.AnyMiss
}

// yieldRefused yields the links that are refused by a projection, by a predication, or because the dependant is no phrase.
func (r *relaxed) yieldRefused(regent, dependant *head, number chart.Phrase, v *valence, limit int64, yield func(binding, fault)) {
	completed := r.automaton.phrases.Values[number]
	b := binding{valence: v, sealed: completed.open && sideOf(regent, dependant) == chart.Left}
	for _, broken := range r.bodyFaults(regent, dependant, number, v, limit) {
		if broken.obstacle == noObstacle {
			r.waive(&b, regent, dependant, number, nil)
		}
		var fitting uint64
		for slots := v.slots; slots != 0; slots &= slots - 1 {
			s := &regent.schema.slots[bits.TrailingZeros64(slots)]
			if b.fits = slots & -slots; s.projection.Matches(completed.set) {
				fitting |= b.fits
			} else if miss := max(r.types.Miss(&s.projection, completed.set), broken.miss); miss <= limit {
				// A projection is the more telling refusal of the two.
				r.waive(&b, regent, dependant, number, broken.culprit)
				yield(b, fault{obstacle: projectionFails, miss: miss - 1, at: s.at, slot: s})
			}
		}
		switch b.fits = fitting; {
		case fitting == 0:
		case broken.obstacle != noObstacle:
			if !completed.set.Has(r.features.Phrase) {
				broken.miss += missOfNoPhrase
			}
			yield(b, broken)
		case !completed.set.Has(r.features.Phrase):
			yield(b, fault{obstacle: notAPhrase, miss: missOfNoPhrase, at: dependant.schema.at})
		case completed.open && !b.sealed:
			yield(b, fault{obstacle: levelIsOpen, miss: 2 * property.WrongValue, at: dependant.schema.at})
		}
	}
}

// bodyFaults has one empty fault if the function holds, and else one for each predication that blocks it.
func (r *relaxed) bodyFaults(regent, dependant *head, number chart.Phrase, v *valence, limit int64) (faults []fault) {
	env := r.phraseEnv(regent, dependant, number)
	if v.code.Holds(env) {
		return []fault{{}}
	}
	if limit < formalism.AnyMiss && !v.Body.NearlyHolds(env) {
		return nil
	}
	r.blockers = v.Body.Blockers(r.blockers[:0], env)
	for _, blocker := range r.blockers {
		if miss := blocker.Miss(env, r.types); miss <= limit {
			faults = append(faults, fault{obstacle: functionFails, miss: miss, at: blocker.At, culprit: blocker})
		}
	}
	if faults == nil && limit >= formalism.AnyMiss {
		culprit := v.Body.Culprit(env)
		faults = append(faults, fault{obstacle: functionFails, miss: formalism.AnyMiss + culprit.Miss(env, r.types), at: culprit.At, culprit: culprit})
	}
	return faults
}
