package fundpl

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism/internal/numbering"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
)

// gap stands for a dependant that has climbed, in the phrase of its owner. It is a guess at all that the link does to the owner.
type gap struct {
	owner    *head
	function *function
	side     chart.Side
	binding  chart.Binding
	// distance is 0, unless the order of the owner's gaps can matter. It then tells which word the climber is.
	distance int
}

// mostChoices bounds the sets of gaps that one head is tried with.
const mostChoices = 50_000

type gapNumber int32

// gapSet is some gaps, in the order of their numbers. A gap can be in it more than once.
type gapSet string

func setOf(numbers ...gapNumber) gapSet {
	slices.Sort(numbers)
	encoded := make([]byte, 0, 4*mostUnderWay)
	for _, number := range numbers {
		encoded = binary.LittleEndian.AppendUint32(encoded, uint32(number))
	}
	return gapSet(encoded)
}

func (s gapSet) size() int { return len(s) / 4 }

func (s gapSet) at(i int) gapNumber {
	return gapNumber(binary.LittleEndian.Uint32([]byte(s[4*i : 4*i+4])))
}

func (s gapSet) numbers() []gapNumber {
	numbers := make([]gapNumber, s.size())
	for i := range numbers {
		numbers[i] = s.at(i)
	}
	return numbers
}

func (s gapSet) plus(other gapSet) gapSet {
	if s == "" || other == "" {
		return s + other
	}
	return setOf(append(s.numbers(), other.numbers()...)...)
}

// minus takes each of the other gaps out once.
func (s gapSet) minus(other gapSet) gapSet {
	for i := range other.size() {
		for j := range s.size() {
			if s.at(j) == other.at(i) {
				s = s[:4*j] + s[4*j+4:]
				break
			}
		}
	}
	return s
}

func (s gapSet) meets(other gapSet) bool { return s.minus(other) != s }

// gapRules gives the gaps of one kind of automata.
type gapRules interface {
	linkFilter
	// appendFillers appends the bindings that a route's link may have, whatever phrase its dependant is.
	appendFillers(to []binding, r route) []binding
}

// climbs numbers the gaps and the traffic of one sentence.
type climbs struct {
	*routes
	rules    gapRules
	gaps     numbering.Table[gap, gapNumber]
	traffics numbering.Table[traffic, trafficNumber]
	// choices caches choicesOf, by head.
	choices [][]gapSet
	// farthest has, for each gap of the choices, the farthest word that may fill it.
	farthest map[gapNumber]int
	// isUntracked drops the tags and the claims, so that a gap need not be filled and a guest needs no gap.
	isUntracked bool
	// only, if set, has the only routes that are open, by owner.
	only map[*head][]route
}

func newClimbs(t *routes, rules gapRules) *climbs {
	c := &climbs{routes: t, rules: rules, choices: make([][]gapSet, len(t.heads)), farthest: map[gapNumber]int{}}
	c.traffics.Of(traffic{})
	return c
}

// gapFor returns the gap that a link with a binding fills.
func (c *climbs) gapFor(r route, b binding) gapNumber {
	if b.half, b.sealed = asGap, false; b.forced == outOfOrder || b.forced == levelIsOpen {
		b.forced = noObstacle // these are the host's faults
	}
	g := gap{owner: r.owner, function: r.function, side: sideOf(r.owner, r.dependant), binding: c.automaton.bindings.Of(b)}
	if c.climbing.most > 1 && (b.effects != property.Edit{} || b.lifts != property.Edit{}) {
		g.distance = max(r.owner.word-r.dependant.word, r.dependant.word-r.owner.word)
	}
	return c.gaps.Of(g)
}

// gapsOf returns the gaps that a head may have.
func (c *climbs) gapsOf(owner *head) (numbers []gapNumber) {
	open := c.only[owner]
	if c.isUntracked && !owner.schema.noticesGaps() {
		return nil
	}
	if c.only == nil {
		open = c.to(owner)
	}
	defer c.testClimbers(true)()
	var fillers []binding
	for _, r := range open {
		fillers = c.rules.appendFillers(fillers[:0], r)
		for _, b := range fillers {
			number := c.gapFor(r, b)
			farthest, isKnown := c.farthest[number]
			if !isKnown {
				numbers = append(numbers, number)
			}
			if !isKnown || chart.SideOf(farthest, r.dependant.word) == sideOf(owner, r.dependant) {
				c.farthest[number] = r.dependant.word
			}
		}
	}
	return numbers
}

// noticesGaps reports whether a gap can change what the schema completes to, or whether it is completed.
func (s *schema) noticesGaps() bool {
	return slices.ContainsFunc(s.valences, func(v *valence) bool {
		return v.Climbs != nil && (!v.isPlain || v.hasEffects() || v.slots&s.obligatory != 0 || v.bit()&s.watched != 0)
	})
}

// choicesOf returns the sets of gaps that a head may be completed with, but for the empty one.
// It stops once there are more than mostChoices.
func (c *climbs) choicesOf(owner *head) []gapSet {
	if c.choices[owner.index] == nil {
		gaps, all := c.gapsOf(owner), []gapSet{}
		var extend func(chosen gapSet, from int)
		extend = func(chosen gapSet, from int) {
			for i := from; i < len(gaps) && chosen.size() < c.climbing.most && len(all) <= mostChoices; i++ {
				if c.excludes(chosen, gaps[i]) {
					continue
				}
				more := chosen.plus(setOf(gaps[i]))
				if left, _ := c.fillGaps(owner.starts[chart.Left], owner.starts[chart.Right], more); left != noState || c.isForced(more) {
					all = append(all, more)
					extend(more, i)
				}
			}
		}
		extend("", 0)
		c.choices[owner.index] = all
	}
	return c.choices[owner.index]
}

// excludes reports whether one of some gaps is for the same word as another gap, or guesses otherwise at what the owner binds.
func (c *climbs) excludes(gaps gapSet, number gapNumber) bool {
	g, bindings := &c.gaps.Values[number], c.automaton.bindings.Values
	for i := range gaps.size() {
		other := &c.gaps.Values[gaps.at(i)]
		a, b := &bindings[g.binding], &bindings[other.binding]
		if g.distance != 0 && g.distance == other.distance && g.side == other.side || a.guessedBound&b.guessedUnbound|a.guessedUnbound&b.guessedBound != 0 {
			return true
		}
	}
	return false
}

// isOvertaken reports whether a phrase that reaches a word on one side has passed all that could fill one of some gaps.
func (c *climbs) isOvertaken(gaps gapSet, side chart.Side, edge int) bool {
	for i := range gaps.size() {
		farthest, isKnown := c.farthest[gaps.at(i)]
		if isKnown && c.gaps.Values[gaps.at(i)].side == side && (farthest == edge || chart.SideOf(edge, farthest) != side) {
			return true
		}
	}
	return false
}

// isForced reports whether one of the gaps is a fault, which only the owner's other dependants can bring about.
func (c *climbs) isForced(gaps gapSet) bool {
	return slices.ContainsFunc(gaps.numbers(), func(g gapNumber) bool {
		return c.automaton.bindings.Values[c.gaps.Values[g].binding].forced != noObstacle
	})
}

// fillGaps puts gaps into two wings, from the nearest out. Both are noState if a gap does not fit.
func (c *climbs) fillGaps(left, right chart.State, gaps gapSet) (chart.State, chart.State) {
	var room [mostUnderWay]*gap
	sorted := room[:0]
	for i := range gaps.size() {
		sorted = append(sorted, &c.gaps.Values[gaps.at(i)])
	}
	slices.SortStableFunc(sorted, func(a, b *gap) int { return cmp.Compare(a.distance, b.distance) })
	wings := [2]chart.State{left, right}
	for _, g := range sorted {
		if wings[g.side] = c.automaton.step(wings[g.side], g.binding); wings[g.side] == noState {
			return noState, noState
		}
	}
	return wings[chart.Left], wings[chart.Right]
}

// strayAmong returns the function of a tag that cannot climb through a link, or nil.
func (c *climbs) strayAmong(tags gapSet, link *function) *function {
	for i := range tags.size() {
		if f := c.gaps.Values[tags.at(i)].function; !f.climbsThrough(link) {
			return f
		}
	}
	return nil
}

// unguessed is the gapRules of the machine, which guesses at no prices.
type unguessed struct{ *sentence }

func (u unguessed) Reach(regent, dependant int, functions uint64) uint64 {
	return u.reach(u.heads[regent], u.heads[dependant], functions)
}

func (unguessed) mayLackSlot(_, _ *head, _ *function) bool { return false }

// appendFillers tries each phrase that the dependant can be, as far as the owner can tell them apart, with each outcome of the effects.
func (u unguessed) appendFillers(to []binding, r route) []binding {
	v, d, first := r.owner.schema.valenceFor(r.function), r.dependant, len(to)
	if v.isPlain && r.owner.schema.projected&v.bit() == 0 && !v.hasEffects() {
		return append(to, binding{valence: v, fits: v.slots})
	}
	outcomes := v.outcomes(u.linkEnv(r.owner, d, d.least), &constraint.Most{R: r.owner.entered, D: d.most})
	for _, set := range u.variants(d.least, d.most.Without(d.least).Within(v.decisive)) {
		b := binding{valence: v, fits: r.owner.schema.slotsFor(v, set, set)}
		for _, effects := range outcomes {
			if u.noteEffects(&b, effects, set); b.fits != 0 && !slices.Contains(to[first:], b) {
				to = append(to, b)
			}
		}
	}
	return to
}
