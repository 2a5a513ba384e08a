package chart

import (
	"context"
	"math"
	"slices"
)

// These are the charges to the budget, beside one step for each combination of items. They
// stand for memory used and for rules evaluated, so that a budget bounds both.
const (
	stepsPerItem = 20
	stepsPerCell = 10
	stepsPerTest = 20
)

// Chart is the packed parses of one sentence. It is not safe for concurrent use.
type Chart struct {
	automata Automata
	// climbing is the same automata, or nil if their links never cross.
	climbing Climbing
	words    int
	wordOf   []int
	// firstHead has each word's first head, and one more element for the end.
	firstHead []int
	wings     [2][]wing

	cells
	memory slabs
	roots  []edge
	root   span

	limits
	// hasManyStates is set once a wing has had more states than its limit, and isCrowded if that stopped the filling.
	hasManyStates, isCrowded bool
	// isFull is set once the chart has taken all the memory that its budget allows.
	isFull         bool
	peakBytes      int64
	hasTooManyGaps bool
	// stepsByHead holds the steps spent on the wings of each head.
	stepsByHead []int64
	rankings    map[int32]*ranking
	lastListed  int
	offers      []Offer
	joins       []join
	gapped      []Phrase
	detours     Detours
}

// limits bound one filling of a chart.
type limits struct {
	budget, bytes int64
	// mostStates, if set, stops the filling when a wing of some width has more states.
	mostStates int32
	// looseState, if set, lets the filling go on while the loose automata would have nearly as many states.
	looseState func(State) int32
	// allowed, if set, has the only functions that may link each regent and dependant.
	allowed map[[2]int32]uint64
}

// wing is one side of a head.
type wing struct {
	head int
	side Side
	// functions is the set of functions that the wing may bind.
	functions uint64
	// open and closed have the wing's items by width, before and after [Automata.Close]. They end at the last width with items.
	open, closed []span
	// inners has an innerWing for each state that the wing closes in.
	inners []*innerWing
	gaps   []*gap
}

// innerWing is a closed wing in one state, seen as the side of a dependant that faces its regent.
type innerWing struct {
	// outer is the head's other wing.
	wing, outer *wing
	state       State
	// items has the item for each width of this wing, or none.
	items []int32
	// phrases has the phrases that the head completes to, for each width of its other wing.
	phrases []span
}

// pair is a regent and a dependant that may be linked.
type pair struct {
	regent              *wing
	dependant, distance int
	reach               uint64
	offers              []phraseSpan
}

// gap holds the ways in which a regent's wing and one inner wing of a dependant fill the words between them.
type gap struct {
	*pair
	inner  *innerWing
	items  span
	linked []phraseSpan
}

type phraseSpan struct {
	phrase Phrase
	span   span
}

// Fill builds the chart, narrow cells first, until it is full or the steps run
// out. It reuses the chart's memory. Its only error is the context's.
func (c *Chart) Fill(ctx context.Context, automata Automata, budget int64) error {
	return c.FillBelow(ctx, automata, budget, math.MaxInt64, 0)
}

// FillBelow is like Fill, but drops every item whose Tie is at or above the ceiling. Such a chart gives only
// the best parse and the Detours. If mostStates is not 0, it stops when a wing of some width has more states.
func (c *Chart) FillBelow(ctx context.Context, automata Automata, budget, ceiling int64, mostStates int32) error {
	return c.fillWithin(ctx, automata, limits{budget: budget, bytes: mostBytes(budget), mostStates: mostStates}, ceiling)
}

// IsCrowded reports whether the filling stopped because a wing had too many states.
func (c *Chart) IsCrowded() bool { return c.isCrowded }

func (c *Chart) fillWithin(ctx context.Context, automata Automata, l limits, ceiling int64) error {
	c.reset(automata, l, ceiling)
	for width := 1; width < c.words && !c.Exhausted(); width++ {
		for head, word := range c.wordOf {
			if err := ctx.Err(); err != nil {
				return err
			}
			before := c.steps
			if word-width >= 0 {
				c.grow(&c.wings[Left][head], word-width, width)
			}
			if word+width < c.words {
				c.grow(&c.wings[Right][head], word+width, width)
			}
			c.stepsByHead[head] += c.steps - before
		}
	}
	c.findRoots()
	return nil
}

// Exhausted reports whether the steps or the memory ran out.
func (c *Chart) Exhausted() bool {
	return c.steps > c.budget || c.isCrowded || c.isFull || c.hasTooManyGaps
}

// Steps returns the steps spent, in all and on the wings of each head.
func (c *Chart) Steps() (int64, []int64) { return c.steps, c.stepsByHead }

// HasParse reports whether the sentence has a full parse.
func (c *Chart) HasParse() bool { return !c.root.empty() }

func (c *Chart) reset(automata Automata, l limits, ceiling int64) {
	wings := c.wings
	*c = Chart{automata: automata, limits: l, cells: c.emptied(), memory: c.memory, peakBytes: c.peakBytes, offers: c.offers, joins: c.joins, detours: c.detours}
	c.memory.empty()
	c.ceiling = ceiling
	c.climbing, _ = automata.(Climbing)
	c.words, c.wordOf = automata.Heads()
	c.stepsByHead = make([]int64, len(c.wordOf))
	c.firstHead = make([]int, c.words+1)
	for _, word := range c.wordOf {
		c.firstHead[word+1]++
	}
	for word := range c.words {
		c.firstHead[word+1] += c.firstHead[word]
	}
	for side := range wings {
		clear(wings[side])
		c.wings[side] = slices.Grow(wings[side][:0], len(c.wordOf))[:len(c.wordOf)]
	}
	for head := range c.wordOf {
		usable := automata.Usable(head)
		for _, side := range [...]Side{Left, Right} {
			w := &c.wings[side][head]
			if w.head, w.side = head, side; usable {
				w.functions = automata.Open(automata.Start(head, side))
				c.recordWing(w, 0, c.fill(recipe{kind: startCell, wing: w}))
			}
		}
	}
}

// grow widens a wing to reach the word at edge.
func (c *Chart) grow(w *wing, edge, width int) {
	if c.Exhausted() {
		return
	}
	c.steps++
	if w.functions == 0 {
		return
	}
	for dependant := c.firstHead[edge]; dependant < c.firstHead[edge+1]; dependant++ {
		c.fillGaps(w, &c.wings[1-w.side][dependant], width)
	}
	if w.gaps == nil {
		c.steps += stepsPerCell
		return
	}
	c.recordWing(w, width, c.fill(recipe{kind: wingCell, wing: w, width: int32(width)}))
}

// fillGaps finds the ways in which two facing wings fill the words between their heads.
func (c *Chart) fillGaps(regent, facing *wing, distance int) {
	c.steps++
	if len(regent.open)+len(facing.closed) <= distance || facing.closed == nil {
		return
	}
	reach := regent.functions
	if c.allowed != nil {
		if reach &= c.allowed[[2]int32{int32(regent.head), int32(facing.head)}]; reach == 0 {
			return
		}
	}
	c.steps += stepsPerTest
	reach = c.automata.Reach(regent.head, facing.head, reach)
	if reach == 0 {
		return
	}
	p := c.memory.pairs.store(pair{regent: regent, dependant: facing.head, distance: distance, reach: reach})
	for _, in := range facing.inners {
		if c.Exhausted() {
			return
		}
		g := c.memory.gaps.store(gap{pair: p, inner: in})
		if g.items = c.fill(recipe{kind: gapCell, gap: g}); !g.items.empty() {
			regent.gaps = c.memory.gapLists.add(regent.gaps, g)
		}
	}
}

// recordWing records a wing's items of one width, and closes them.
func (c *Chart) recordWing(w *wing, width int, items span) {
	if items.empty() {
		return
	}
	if c.mostStates > 0 && items.end-items.start > c.mostStates {
		c.hasManyStates, c.isCrowded = true, c.isCrowded || c.isWorthNarrowing(items)
	}
	w.open = c.memory.spans.set(w.open, width, items)
	closed := c.fill(recipe{kind: closedCell, wing: w, width: int32(width)})
	w.closed = c.memory.spans.set(w.closed, width, closed)
	for i := closed.start; i < closed.end; i++ {
		in := c.innerFor(w, State(c.items[i].key))
		c.steps += int64(len(w.inners)/8 + (width-len(in.items))/2)
		in.items = c.memory.indexes.set(in.items, width, i)
	}
}

func (c *Chart) innerFor(w *wing, state State) *innerWing {
	for _, in := range w.inners {
		if in.state == state {
			return in
		}
	}
	w.inners = c.memory.innerLists.add(w.inners, c.memory.inners.store(innerWing{wing: w, outer: &c.wings[1-w.side][w.head], state: state}))
	return w.inners[len(w.inners)-1]
}

// phrases returns what a head completes to with this inner wing and an outer one of the given width.
func (c *Chart) phrases(in *innerWing, width int) span {
	if atOrZero(in.outer.closed, width).empty() {
		return span{}
	}
	if atOrZero(in.phrases, width) == (span{}) {
		in.phrases = c.memory.spans.set(in.phrases, width, c.fill(recipe{kind: phraseCell, inner: in, width: int32(width)}))
	}
	return in.phrases[width]
}

// linked returns the states that a gap's regent reaches by binding the dependant as phrase.
func (c *Chart) linked(g *gap, phrase Phrase) span {
	if known, ok := spanOf(g.linked, phrase); ok {
		return known
	}
	var items span
	if !c.linksFor(g.pair, phrase).empty() {
		items = c.fill(recipe{kind: linkedCell, gap: g, phrase: phrase})
	}
	g.linked = c.memory.phraseSpans.add(g.linked, phraseSpan{phrase, items})
	return items
}

func (c *Chart) linksFor(p *pair, phrase Phrase) span {
	if known, ok := spanOf(p.offers, phrase); ok {
		return known
	}
	c.offers = c.automata.Offers(c.offers[:0], p.regent.head, p.dependant, p.reach, phrase)
	c.steps += stepsPerTest + int64(len(c.offers))*stepsPerItem
	c.offers = slices.DeleteFunc(c.offers, func(o Offer) bool { return o.Cost.Tie >= c.ceiling })
	links := span{int32(len(c.links)), int32(len(c.links) + len(c.offers))}
	for _, o := range c.offers {
		c.links = append(roomFor(c.links), link{Link{int32(p.regent.head), int32(p.dependant), int32(o.Function), 0, o.Owner}, o.Binding, o.Cost})
	}
	p.offers = c.memory.phraseSpans.add(p.offers, phraseSpan{phrase, links})
	return links
}

func (c *Chart) findRoots() {
	for head, word := range c.wordOf {
		for _, in := range c.wings[Left][head].inners {
			if c.Exhausted() {
				return
			}
			left := atOrZero(in.items, word)
			if left == none {
				continue
			}
			phrases := c.phrases(in, c.words-1-word)
			for i := phrases.start; i < phrases.end; i++ {
				if cost, ok := c.automata.Root(head, Phrase(c.items[i].key)); ok {
					c.roots = append(c.roots, edge{left, i, int32(len(c.links))})
					c.links = append(c.links, link{Link: Link{NoRegent, int32(head), 0, Phrase(c.items[i].key), 0}, cost: cost})
				}
			}
		}
	}
	if !c.Exhausted() {
		c.root = c.fill(recipe{kind: rootCell})
	}
}

func spanOf(list []phraseSpan, phrase Phrase) (span, bool) {
	for _, known := range list {
		if known.phrase == phrase {
			return known.span, true
		}
	}
	return span{}, false
}

// atOrZero returns an element of a list, or the zero value past its end.
func atOrZero[T span | int32](list []T, i int) (value T) {
	if i < len(list) {
		return list[i]
	}
	return value
}
