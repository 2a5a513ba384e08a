package fundpl

import (
	"iter"
	"math/big"
	"math/bits"
	"sort"

	"github.com/regent/regent/engine/internal/notation/constraint"
)

// mostHeadsToFollow is the most heads among which the paths are followed beforehand, which takes cubic time.
const mostHeadsToFollow = 1000

// linkFilter tells which links a sentence may have. It may say yes wrongly, but never no.
type linkFilter interface {
	// Reach is that of [chart.Automata].
	Reach(regent, dependant int, functions uint64) uint64
	// mayClimb reports whether a dependant may climb by a function from any regent.
	mayClimb(dependant *head, f *function) bool
	// mayLose reports whether any dependant may climb by a function from a regent.
	mayLose(regent *head, f *function) bool
	// farthest returns a distance beyond which none of some functions can link two tokens.
	farthest(functions ...*function) int
	// mayLackSlot reports whether a link may be made although its regent has no slot for it.
	mayLackSlot(regent, dependant *head, f *function) bool
}

// routes tells who may climb where in a sentence, as a filter. Its sets of heads are made when they are first needed.
type routes struct {
	*sentence
	filter linkFilter
	// These are by function and head. owners has a climber's true regents, parents the regents that may
	// bind a head by a function of the path, and hosts the heads that may be above it by such links.
	owners, parents, hosts []*big.Int
	nobody                 big.Int
	// mayOwn has, by function, the heads that a dependant may climb from.
	mayOwn [][]*head
}

func newRoutes(s *sentence, filter linkFilter) *routes {
	size := len(s.climbing.functions) * len(s.heads)
	sets := make([]*big.Int, 3*size)
	t := &routes{sentence: s, filter: filter, owners: sets[:size], parents: sets[size : 2*size], hosts: sets[2*size:], mayOwn: make([][]*head, len(s.climbing.functions))}
	for i, f := range s.climbing.functions {
		for _, h := range s.heads {
			if filter.mayLose(h, f) {
				t.mayOwn[i] = append(t.mayOwn[i], h)
			}
		}
	}
	return t
}

// testClimbers sets whether the links that are tested have climbed, and returns a function that undoes it.
func (s *sentence) testClimbers(isClimbing bool) (undo func()) {
	before := s.isClimbing
	s.isClimbing = isClimbing
	return func() { s.isClimbing = before }
}

// headsWhere returns a cached set of some of the candidates. isClimbing tells what kind of link the test is about.
func (t *routes) headsWhere(cache []*big.Int, candidates []*head, f *function, of *head, isClimbing bool, holds func(*head) bool) *big.Int {
	set := &cache[f.climber*len(t.heads)+of.index]
	if *set == nil {
		undo := t.testClimbers(isClimbing)
		var words []big.Word
		for _, h := range candidates {
			if h.word != of.word && holds(h) {
				words = append(words, make([]big.Word, h.index/bits.UintSize+1-len(words))...)
				words[h.index/bits.UintSize] |= 1 << (h.index % bits.UintSize)
			}
		}
		if *set = &t.nobody; words != nil {
			*set = new(big.Int).SetBits(words)
		}
		undo()
	}
	return *set
}

// near returns those of some heads that are within a distance of one.
func near(heads []*head, of *head, distance int) []*head {
	first := sort.Search(len(heads), func(i int) bool { return of.token-heads[i].token <= distance })
	return heads[first:sort.Search(len(heads), func(i int) bool { return heads[i].token-of.token > distance })]
}

// ownersOf returns the heads that a dependant may have climbed from. Some word has to stand between the two.
func (t *routes) ownersOf(dependant *head, f *function) *big.Int {
	set := &t.owners[f.climber*len(t.heads)+dependant.index]
	if *set == nil && (t.mayOwn[f.climber] == nil || !t.filter.mayClimb(dependant, f)) {
		*set = &t.nobody
	}
	if *set != nil {
		return *set
	}
	return t.headsWhere(t.owners, near(t.mayOwn[f.climber], dependant, t.filter.farthest(f)), f, dependant, true, func(owner *head) bool {
		if owner.word == dependant.word-1 || owner.word == dependant.word+1 {
			return false
		}
		if v := owner.schema.valenceFor(f); v == nil {
			return t.filter.mayLackSlot(owner, dependant, f)
		} else if t.filter.Reach(owner.index, dependant.index, v.bit())&v.bit() == 0 {
			return false
		}
		return t.parentsOf(owner, f).Sign() != 0
	})
}

func (t *routes) parentsOf(h *head, f *function) *big.Int {
	if known := t.parents[f.climber*len(t.heads)+h.index]; known != nil {
		return known
	}
	return t.headsWhere(t.parents, near(t.heads, h, t.filter.farthest(f.path...)), f, h, false, func(parent *head) bool {
		return parent.schema.guests != nil && t.filter.Reach(parent.index, h.index, parent.schema.pathOf(f)) != 0
	})
}

// hostsOf returns the heads that a dependant may climb to from its owner.
func (t *routes) hostsOf(owner *head, f *function) *big.Int {
	if len(t.heads) > mostHeadsToFollow {
		// They are then the same for any owner.
		return t.headsWhere(t.hosts, t.heads, f, &head{word: -1}, false, func(h *head) bool { return h.schema.pathOf(f) != 0 })
	}
	set := &t.hosts[f.climber*len(t.heads)+owner.index]
	if *set == nil {
		*set = new(big.Int).Set(t.parentsOf(owner, f))
		isFollowed := make([]bool, len(t.heads))
		for isGrowing := true; isGrowing; {
			isGrowing = false
			for _, h := range t.heads {
				if !isFollowed[h.index] && has(*set, h) {
					(*set).Or(*set, t.parentsOf(h, f))
					isFollowed[h.index], isGrowing = true, true
				}
			}
		}
	}
	return *set
}

func has(set *big.Int, h *head) bool { return set.Bit(h.index) != 0 }

// leadsTo reports whether a dependant may climb from an owner to a host.
func (t *routes) leadsTo(host, owner *head, f *function) bool {
	return host.word != owner.word && has(t.hostsOf(owner, f), host)
}

// route is a link whose dependant may climb.
type route struct {
	owner, dependant *head
	function         *function
}

// from yields the routes of a dependant.
func (t *routes) from(dependant *head) iter.Seq[route] {
	return func(yield func(route) bool) {
		for _, f := range t.climbing.functions {
			for i, word := range t.ownersOf(dependant, f).Bits() {
				for rest := uint(word); rest != 0; rest &= rest - 1 {
					if !yield(route{t.heads[i*bits.UintSize+bits.TrailingZeros(rest)], dependant, f}) {
						return
					}
				}
			}
		}
	}
}

// to returns the routes of an owner.
func (t *routes) to(owner *head) (all []route) {
	for _, f := range t.climbing.functions {
		if !t.filter.mayLose(owner, f) {
			continue
		}
		for _, dependant := range near(t.heads, owner, t.filter.farthest(f)) {
			if has(t.ownersOf(dependant, f), owner) {
				all = append(all, route{owner, dependant, f})
			}
		}
	}
	return all
}

// isEmpty reports whether nothing in the sentence can climb.
func (t *routes) isEmpty() bool {
	for _, dependant := range t.heads {
		for range t.from(dependant) {
			return false
		}
	}
	return true
}

func (s *sentence) mayClimb(dependant *head, f *function) bool {
	if !s.ofDependants.Passes(dependant.asDependant, f.ID) {
		return false
	}
	env, most := constraint.Env{D: dependant.least}, s.automaton.most(s.everything, dependant.most)
	most.HasClimbed, most.InAnySchema = true, true
	s.tests.Anywhere(&env)
	env.SetFacts(s.tests.Unknown, dependant.asDependant)
	return f.code.MayHold(&env, &most)
}

func (s *sentence) mayLose(regent *head, f *function) bool {
	v := regent.schema.valenceFor(f)
	return v != nil && regent.owns&v.bit() != 0
}

func (*sentence) farthest(functions ...*function) (distance int) {
	for _, f := range functions {
		distance = max(distance, f.farthest)
	}
	return distance
}
