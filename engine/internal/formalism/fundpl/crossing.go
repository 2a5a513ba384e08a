package fundpl

import (
	"math/big"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism/internal/numbering"
)

// noFragment is the cost of a phrase with tags as a fragment. Its words are always cheaper bare.
const noFragment = 1 << 60

// stepsPerChoice is the charge for trying to complete a head with some gaps.
const stepsPerChoice = 4

// projective is automata that know nothing of traffic. They test, price and complete for a [crossing].
type projective interface {
	chart.Automata
	gapRules
	base() *automata
	// functionOf returns the function of one of a regent's offers.
	functionOf(regent *head, o chart.Offer) *function
	// carrying returns an offer for a link that a dependant of the given function may not climb through, if the automata have one.
	carrying(regent, dependant *head, o chart.Offer, stray *function) (chart.Offer, bool)
}

// crossing adds climbing to projective automata. A state is one of theirs with its traffic, a phrase one
// of theirs with its tags, and a binding one of theirs with the tags that it brings or the gap that it claims.
// An even number is twice that of the projective automata, and has no such addition.
type crossing struct {
	*climbs
	inner projective
	// admitted, if set, has the only links that may climb.
	admitted map[chart.Link]bool

	states   numbering.Table[busyState, chart.State]
	stateOf  numbering.Memo[chart.State]
	steps    numbering.Memo[trafficNumber]
	loads    numbering.Table[load, int32]
	bindings numbering.Table[loadedBinding, chart.Binding]
	phrases  numbering.Table[taggedPhrase, chart.Phrase]
	// offersOf caches the links of a dependant's phrase to its owners, and hostsFor where a dependant may climb to.
	offersOf map[[2]int32][]climbOffer
	hostsFor []*big.Int
	guestOf  map[guestKey]chart.Binding
}

type busyState struct {
	inner   chart.State
	traffic trafficNumber
}

// load is what a link adds to the traffic: tags, or the claim of a guest.
type load struct {
	gaps    gapSet
	isClaim bool
	bearing bearing
}

type loadedBinding struct {
	inner chart.Binding
	load  int32
}

type taggedPhrase struct {
	inner chart.Phrase
	tags  gapSet
}

// climbOffer is an offer of the owner, which any host on the route may take up.
type climbOffer struct {
	route
	chart.Offer
	gap gapSet
}

type guestKey struct {
	guest  *valence
	sealed bool
	forced obstacle
}

// newCrossing returns nil for a sentence in which nothing can climb.
func newCrossing(inner projective) *crossing {
	if s := inner.base().sentence; s.hasClimbing() {
		if t := newRoutes(s, inner); !t.isEmpty() {
			return crossingOver(t, inner)
		}
	}
	return nil
}

// withCrossing returns the automata as they are, if nothing can climb.
func withCrossing(inner projective) chart.Automata {
	if c := newCrossing(inner); c != nil {
		return c
	}
	return inner
}

func crossingOver(t *routes, inner projective) *crossing {
	o := inner.base().outlook
	c := &crossing{
		climbs: newClimbs(t, inner), inner: inner,
		offersOf: map[[2]int32][]climbOffer{}, hostsFor: make([]*big.Int, len(t.heads)), guestOf: map[guestKey]chart.Binding{},
	}
	c.isUntracked = o != nil && o.isLoose
	c.loads.Of(load{})
	return c
}

func (c *crossing) Untracked() chart.Automata {
	untracked := crossingOver(c.routes, c.inner)
	untracked.isUntracked = true
	return untracked
}

func (c *crossing) Loose() chart.Automata { return crossingOver(c.routes, c.inner.base().loose()) }

func (c *crossing) LooseState(state chart.State) int32 {
	return c.inner.base().LooseState(c.split(state).inner)
}

func (c *crossing) Unpriced() chart.Automata {
	return crossingOver(c.routes, c.inner.base().unpriced())
}

func (c *crossing) Within(links []chart.Link) chart.Automata {
	if links == nil {
		return c.inner
	}
	narrow := crossingOver(c.routes, c.inner)
	narrow.admitted, narrow.only = map[chart.Link]bool{}, map[*head][]route{}
	for _, l := range links {
		owner := c.heads[l.TrueRegent()]
		narrow.admitted[l] = true
		narrow.only[owner] = append(narrow.only[owner], route{owner, c.heads[l.Dependant], owner.schema.valences[l.Function].function})
	}
	return narrow
}

func (c *crossing) state(inner chart.State, t trafficNumber) chart.State {
	if t == noTraffic {
		return 2 * inner
	}
	number, isKnown := c.stateOf.Get(pairKey(inner, t))
	if !isKnown {
		number = c.numberState(busyState{inner, t})
		c.stateOf.Put(pairKey(inner, t), number)
	}
	return number
}

// numberState stands behind a Memo, which may forget.
func (c *crossing) numberState(s busyState) chart.State { return 2*c.states.Of(s) + 1 }

func (c *crossing) split(state chart.State) busyState {
	if state%2 == 0 {
		return busyState{state / 2, noTraffic}
	}
	return c.states.Values[state/2]
}

func (c *crossing) binding(inner chart.Binding, l load) chart.Binding {
	if l.gaps == "" || c.isUntracked {
		return 2 * inner
	}
	return 2*c.bindings.Of(loadedBinding{inner, c.loads.Of(l)}) + 1
}

func (c *crossing) phrase(inner chart.Phrase, tags gapSet) chart.Phrase {
	if tags == "" || c.isUntracked {
		return 2 * inner
	}
	return 2*c.phrases.Of(taggedPhrase{inner, tags}) + 1
}

func hasTags(number chart.Phrase) bool { return number%2 != 0 }

// plainPhrase returns the projective automata's number for a phrase without tags.
func plainPhrase(number chart.Phrase) chart.Phrase { return number / 2 }

func (c *crossing) Heads() (int, []int) { return c.inner.Heads() }

func (c *crossing) Start(head int, side chart.Side) chart.State {
	return c.state(c.inner.Start(head, side), noTraffic)
}

func (c *crossing) Open(state chart.State) uint64 { return c.inner.Open(c.split(state).inner) }

func (c *crossing) Usable(head int) bool {
	return c.inner.Usable(head) || len(c.choicesOf(c.heads[head])) > 0
}

func (c *crossing) Reach(regent, dependant int, functions uint64) uint64 {
	reach := c.inner.Reach(regent, dependant, functions&^chart.ClimberBit) &^ chart.ClimberBit
	if functions&chart.ClimberBit == 0 {
		return reach
	}
	if c.hostsFor[dependant] == nil {
		c.hostsFor[dependant] = new(big.Int)
		for r := range c.from(c.heads[dependant]) {
			c.hostsFor[dependant].Or(c.hostsFor[dependant], c.hostsOf(r.owner, r.function))
		}
	}
	if has(c.hostsFor[dependant], c.heads[regent]) {
		reach |= chart.ClimberBit
	}
	return reach
}

func (c *crossing) Offers(to []chart.Offer, regent, dependant int, functions uint64, number chart.Phrase) []chart.Offer {
	r, d, p := c.heads[regent], c.heads[dependant], taggedPhrase{inner: plainPhrase(number)}
	if hasTags(number) {
		p = c.phrases.Values[number/2]
	}
	if own, first := functions&^chart.ClimberBit, len(to); own != 0 {
		offers := c.inner.Offers(to, regent, dependant, own, p.inner)
		to = offers[:first]
		for _, o := range offers[first:] {
			isAllowed := true
			if stray := c.strayAmong(p.tags, c.inner.functionOf(r, o)); stray != nil {
				o, isAllowed = c.inner.carrying(r, d, o, stray)
			}
			if isAllowed {
				o.Binding = c.binding(o.Binding, load{gaps: p.tags})
				to = append(to, o)
			}
		}
	}
	if functions&chart.ClimberBit != 0 && p.tags == "" {
		return c.appendGuests(to, r, d, p.inner)
	}
	return to
}

func (c *crossing) appendGuests(to []chart.Offer, host, dependant *head, number chart.Phrase) []chart.Offer {
	offers := c.climbOffers(dependant, number)
	for i := range offers {
		o := &offers[i]
		link := chart.Link{Regent: int32(host.index), Dependant: int32(dependant.index), Function: int32(o.Function), Owner: o.Owner}
		if !c.leadsTo(host, o.owner, o.function) || c.admitted != nil && !c.admitted[link] {
			continue
		}
		b := &c.automaton.bindings.Values[o.Binding]
		if b.sealed && sideOf(host, dependant) == chart.Right {
			continue
		}
		key := guestKey{guest: host.schema.guests[o.function.climber], sealed: b.sealed}
		if b.forced == outOfOrder || b.forced == levelIsOpen {
			key.forced = b.forced
		}
		guest, isKnown := c.guestOf[key]
		if !isKnown {
			guest = c.automaton.bindings.Of(binding{valence: key.guest, half: asGuest, sealed: key.sealed, forced: key.forced})
			c.guestOf[key] = guest
		}
		to = append(to, o.Offer)
		to[len(to)-1].Binding = c.binding(guest, load{o.gap, true, bearingOf(host, o.route)})
	}
	return to
}

// climbOffers tests and prices a phrase against each regent that it may have climbed from.
func (c *crossing) climbOffers(dependant *head, number chart.Phrase) []climbOffer {
	key := [2]int32{int32(dependant.index), int32(number)}
	all, isKnown := c.offersOf[key]
	if isKnown {
		return all
	}
	defer c.testClimbers(true)()
	var offers []chart.Offer
	for r := range c.from(dependant) {
		if c.only != nil && !slices.Contains(c.only[r.owner], r) {
			continue
		}
		var bit uint64
		if v := r.owner.schema.valenceFor(r.function); v != nil {
			bit = v.bit()
		}
		offers = c.inner.Offers(offers[:0], r.owner.index, dependant.index, bit, number)
		for _, o := range offers {
			if c.inner.functionOf(r.owner, o) != r.function {
				continue
			}
			o.Owner, o.Cost.Tie = chart.OwnerOf(r.owner.index), o.Cost.Tie+tiePerClimb
			if all = append(all, climbOffer{route: r, Offer: o}); !c.isUntracked {
				all[len(all)-1].gap = setOf(c.gapFor(r, c.automaton.bindings.Values[o.Binding]))
			}
		}
	}
	c.offersOf[key] = all
	return all
}

func (c *crossing) Step(from chart.State, b chart.Binding) (chart.State, bool) {
	s, link := c.split(from), loadedBinding{inner: b / 2}
	if b%2 != 0 {
		link = c.bindings.Values[b/2]
	}
	if s.traffic != noTraffic || link.load != 0 {
		if s.traffic = c.stepTraffic(s.traffic, link.load); s.traffic == jammed {
			return noState, false
		}
	}
	next, ok := c.inner.Step(s.inner, link.inner)
	if !ok {
		return noState, false
	}
	return c.state(next, s.traffic), true
}

// jammed is the traffic of a wing that can be part of no phrase.
const jammed trafficNumber = -1

func (c *crossing) stepTraffic(from trafficNumber, number int32) trafficNumber {
	to, isKnown := c.steps.Get(pairKey(from, number))
	if !isKnown {
		var next traffic
		var blocked obstacle
		if l := c.loads.Values[number]; l.isClaim {
			next, blocked = c.traffics.Values[from].claim(l.gaps, l.bearing, c.climbing.most)
		} else {
			next, blocked = c.traffics.Values[from].carry(l.gaps, c.climbing.most)
		}
		if to = jammed; blocked == noObstacle {
			to = c.traffics.Of(next)
		}
		c.steps.Put(pairKey(from, number), to)
	}
	return to
}

func (c *crossing) Close(wing chart.State, edge int) chart.State {
	s := c.split(wing)
	if s.traffic != noTraffic {
		t := c.traffics.Values[s.traffic]
		if t.outward != "" || c.isOvertaken(t.tags, c.automaton.sides[s.inner], edge) {
			return c.numberState(busyState{traffic: jammed}) // one state for all such wings
		}
		if t.lastTags != "" {
			t.lastTags = ""
			s.traffic = c.traffics.Of(t)
		}
	}
	return c.state(c.inner.Close(s.inner, edge), s.traffic)
}

// passing returns the tags that go on up from two closed wings, if the wings fit together.
func (c *crossing) passing(left, right busyState) (tags gapSet, ok bool) {
	switch {
	case left.traffic == noTraffic && right.traffic == noTraffic:
		return "", true
	case left.traffic == jammed || right.traffic == jammed:
		return "", false
	}
	tags, blocked := passing([2]*traffic{&c.traffics.Values[left.traffic], &c.traffics.Values[right.traffic]}, c.climbing.most)
	return tags, blocked == noObstacle
}

func (c *crossing) Complete(head int, left, right chart.State) (chart.Phrase, bool) {
	l, r := c.split(left), c.split(right)
	if tags, ok := c.passing(l, r); ok {
		if number, ok := c.inner.Complete(head, l.inner, r.inner); ok {
			return c.phrase(number, tags), true
		}
	}
	return noPhrase, false
}

func (c *crossing) Gapped(to []chart.Phrase, head int, left, right chart.State) ([]chart.Phrase, int64) {
	choices := c.choicesOf(c.heads[head])
	switch {
	case len(choices) == 0:
		return to, 0
	case len(choices) > mostChoices:
		return to, chart.TooManyGaps
	}
	l, r := c.split(left), c.split(right)
	tags, ok := c.passing(l, r)
	if !ok || tags.size() == c.climbing.most {
		return to, 0
	}
	for _, gaps := range choices {
		if tags.size()+gaps.size() > c.climbing.most {
			continue
		}
		if withLeft, withRight := c.fillGaps(l.inner, r.inner, gaps); withLeft != noState {
			if number, isComplete := c.inner.Complete(head, withLeft, withRight); isComplete {
				to = append(to, c.phrase(number, tags.plus(gaps)))
			}
		}
	}
	return to, stepsPerChoice * int64(len(choices))
}

func (c *crossing) Root(head int, number chart.Phrase) (chart.Cost, bool) {
	if hasTags(number) {
		return chart.Cost{}, false
	}
	return c.inner.Root(head, plainPhrase(number))
}

func (c *crossing) Fragment(head int, number chart.Phrase) chart.Cost {
	if hasTags(number) {
		return chart.Cost{Preference: noFragment}
	}
	return c.inner.Fragment(head, plainPhrase(number))
}

func (c *crossing) Bare(word int) chart.Cost { return c.inner.Bare(word) }
