package fundpl

import (
	"math"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/step"
)

// The order of binding never matters, so the machine follows one order only: a
// word enters, binds its left dependants from the nearest out, then its right
// ones as they descend, and descends itself. Each parse then has one path.

// machine is what the states of one search share.
type machine struct {
	*sentence
	keys map[future]int
	// lastReached caches the last word that each head may bind on its right: -1 for none, 0 if not yet known.
	lastReached []int
}

// state is the constituents from left to right, as a stack: the R-level and the
// D-level are its incomplete and its complete ones. The start has no top.
type state struct {
	*machine
	top      *constituent
	below    *state
	key      int
	accepted bool
}

// future is all of a state that later moves depend on.
type future struct {
	below   int
	head    *head
	ends    [2]int
	wings   [2]chart.State
	phrase  chart.Phrase
	traffic [2]trafficNumber
	tags    gapSet
}

func (g *Grammar) Start(tokens []lexicon.Word, _ formalism.Request) search.State {
	return newSentence(newAutomaton(g), tokens).start()
}

func (s *sentence) start() *state {
	return &state{machine: &machine{sentence: s, keys: map[future]int{}, lastReached: make([]int, len(s.heads))}}
}

func (s *state) push(c *constituent) *state {
	f := future{s.key, c.head, c.ends, c.wings, c.phrase, c.traffic, c.tags}
	if c.isComplete() {
		f.wings, f.traffic = [2]chart.State{}, [2]trafficNumber{}
	}
	key, known := s.keys[f]
	if !known {
		key = len(s.keys) + 1
		s.keys[f] = key
	}
	return &state{machine: s.machine, top: c, below: s, key: key}
}

func (s *state) Key() int { return s.key }

// nextWord returns the word that enters next.
func (s *state) nextWord() int {
	if s.top == nil {
		return 0
	}
	return s.top.ends[chart.Right] + 1
}

// neighbours returns the two last constituents, if one can try to bind the other.
func (s *state) neighbours() (regent, dependant *constituent) {
	if s.top == nil || s.below.top == nil {
		return nil, nil
	}
	switch left, right := s.below.top, s.top; {
	case left.isOnRLevel() && right.isComplete():
		return left, right
	case left.isComplete() && right.isOnRLevel() && right.ends[chart.Right] == right.word:
		return right, left
	}
	return nil, nil
}

// Moves tries to bind first, and then to wait or to descend, whichever is likelier.
func (s *state) Moves() []search.Move {
	if s.accepted {
		return nil
	}
	var moves []move
	if regent, dependant := s.neighbours(); regent != nil {
		for _, v := range regent.head.schema.tries[sideOf(regent.head, dependant.head)] {
			moves = append(moves, move{from: s, kind: step.Bind, valence: v})
		}
		moves = s.appendClimbs(moves, regent, dependant)
	}
	atEnd := s.nextWord() == len(s.tokenOf)
	descend := move{from: s, kind: step.Descend}
	switch {
	case s.top == nil || !s.top.isOnRLevel():
		if atEnd {
			moves = append(moves, move{from: s, kind: step.Accept})
		} else {
			moves = s.appendEntries(moves)
		}
	case atEnd || s.automaton.opens[s.top.wings[chart.Right]] == 0:
		moves = append(moves, descend)
	case s.expectsMore():
		moves = append(s.appendEntries(moves), descend)
	default:
		moves = s.appendEntries(append(moves, descend))
	}
	moves = s.appendGappedDescents(moves)
	listed := make([]search.Move, len(moves))
	for i := range moves {
		listed[i] = &moves[i]
	}
	return listed
}

func (s *state) appendEntries(moves []move) []move {
	heads := s.headsOf[s.nextWord()]
	if len(heads) == 0 {
		return append(moves, move{from: s, kind: step.Enter})
	}
	for _, h := range heads {
		moves = append(moves, move{from: s, kind: step.Enter, head: h})
	}
	return moves
}

// expectsMore guesses that the top word has a dependant still to come: the next
// word as it stands, or for the head of a clause any later one.
func (s *state) expectsMore() bool {
	h := s.top.head
	if h.most.Has(s.features.Sentence) && s.lastReachedBy(h) >= s.nextWord() {
		return true
	}
	for _, next := range s.headsOf[s.nextWord()] {
		for _, v := range h.schema.tries[chart.Right] {
			if _, blocked := s.bind(h, next, phrase{set: next.least}, v); blocked == noObstacle {
				return true
			}
		}
	}
	return false
}

func (m *machine) lastReachedBy(h *head) int {
	// lookAhead keeps a hint from costing time that grows with the square of the input.
	const lookAhead = 200
	if m.lastReached[h.index] == 0 {
		m.lastReached[h.index] = -1
		for _, other := range m.heads[h.index:min(len(m.heads), h.index+lookAhead)] {
			if other.word > h.word && m.reach(h, other, math.MaxUint64) != 0 {
				m.lastReached[h.index] = other.word
			}
		}
	}
	return m.lastReached[h.index]
}

type move struct {
	from *state
	kind step.Kind
	// head is the one that enters; nil if the word has none.
	head    *head
	valence *valence
	// owner is the true regent, if the dependant that is bound has climbed. gaps are those that a word descends with.
	owner *head
	gaps  gapSet
}

func (m *move) Kind() step.Kind { return m.kind }

func (m *move) Rule() string {
	switch {
	case m.valence != nil:
		return m.valence.Name
	case m.head != nil:
		return m.head.schema.name
	case m.kind == step.Descend:
		return m.from.top.head.schema.name
	}
	return ""
}

func (m *move) Apply() search.State {
	if next := m.next(); next != nil {
		return next
	}
	return nil
}

func (m *move) next() *state {
	s := m.from
	switch m.kind {
	case step.Enter:
		if m.head != nil {
			return s.push(entered(m.head))
		}
	case step.Bind:
		regent, dependant := s.neighbours()
		if joined := s.join(regent, dependant, m.owner, m.valence); joined != nil {
			return s.below.below.push(joined)
		}
	case step.Descend:
		if completed := s.descend(s.top, m.gaps); completed != nil {
			return s.below.push(completed)
		}
	default:
		if s.top != nil && s.below.top == nil && s.top.isComplete() && s.top.tags == "" && !s.automaton.isLenient && s.features.IsSentence(s.phraseOf(s.top).set) {
			final := *s
			final.accepted = true
			return &final
		}
	}
	return nil
}

// constituents returns the stack from left to right.
func (s *state) constituents() []*constituent {
	var all []*constituent
	for ; s.top != nil; s = s.below {
		all = append(all, s.top)
	}
	slices.Reverse(all)
	return all
}
