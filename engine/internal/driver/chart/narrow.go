package chart

import (
	"context"
	"slices"
	"sort"
)

// In a loose grammar a wing has very many states, as nearly any set of its slots can be filled. The best parse is
// then found coarse to fine. Looser automata, with few states, give each link a lower bound on the cost of any parse
// that has it. The true automata are run over the links with the lowest bounds. A parse that they find is the best
// if it costs no more than the bound of every link that was left out. If not, more links are let in. The best loose parse
// is tried before all this, as it is often a true one.
//
// Climbing multiplies the states of any wing, so a sentence in which links may cross is always parsed in this way.
// Its bounds come from the untracked automata, unless those are crowded too.

const (
	// A sentence is parsed coarse to fine if it has this many words, and some wing gets more than so many states,
	// which are several times as many as the loose automata would have.
	fewestWordsToNarrow = 7
	mostStatesOfAWing   = 48
	statesPerLooseState = 3
	// The first links let in are so many for each word. Each widening lets in several times as many.
	firstLinksPerWord = 3
	widening          = 3
	closeWidening     = 2
)

// isWorthNarrowing judges by the items of one wing.
func (c *Chart) isWorthNarrowing(items span) bool {
	if c.looseState == nil {
		return true
	}
	loose := make([]int32, 0, 2*mostStatesOfAWing)
	for _, it := range c.items[items.start:items.end] {
		loose = append(loose, c.looseState(State(it.key)))
	}
	slices.Sort(loose)
	return len(loose) >= statesPerLooseState*len(slices.Compact(loose))
}

// bound is the least that a parse with a link can cost.
type bound struct {
	Link
	cost Cost
	// found is its place among the chart's links.
	found int32
}

// narrow parses coarse to fine. If the loose automata are the untracked ones, the chart is theirs already.
func (f *Forest) narrow(ctx context.Context, loose Automata, isUntracked bool) error {
	c := &f.chart
	for _, isForCover := range []bool{false, true} {
		if isForCover && f.NeedsNoCover {
			f.bounds, c.root = nil, span{}
			break
		}
		if !isForCover && !isUntracked || f.bounds != nil {
			if err := f.refill(ctx, loose, nil, 2); err != nil {
				return err
			}
		}
		if c.Exhausted() {
			// A loose cover may break the rules, so the rest of the budget goes on a true one.
			f.bounds = nil
			return f.refill(ctx, f.automata, nil, 1)
		}
		if !isForCover && !c.HasParse() {
			continue
		}
		if err := f.findBest(ctx, isForCover, isUntracked); err != nil || c.HasParse() || c.Exhausted() {
			return err
		}
	}
	return nil
}

// findBest takes the bounds from the loose chart, and widens a true one until its best parse or cover is proved the best of all.
func (f *Forest) findBest(ctx context.Context, isForCover, isUntracked bool) error {
	c := &f.chart
	if isForCover {
		f.bounds = c.coverDetours().bounds()
	} else if isBest, err := f.tryLooseBest(ctx); isBest || err != nil || c.Exhausted() {
		return err
	} else {
		f.findBounds()
	}
	links, growth := firstLinksPerWord*c.words, widening
	if isUntracked {
		// These bounds are close, so the links of the cheapest untracked parses are mostly enough.
		links, growth = sort.Search(len(f.bounds), func(i int) bool { return f.bounds[0].cost.less(f.bounds[i].cost) }), closeWidening
	}
	for {
		if err := f.admit(ctx, f.automata, links, 1); err != nil || c.Exhausted() || f.admitted == len(f.bounds) {
			return err
		}
		links *= growth
		var best Cost
		switch {
		case isForCover:
			best = c.coverPrefixes()[c.words].cost
		case c.HasParse():
			best = c.items[c.root.start].cost
		default:
			continue
		}
		if f.isProved(best) {
			return nil
		}
		enough, _ := slices.BinarySearchFunc(f.bounds, best, func(b bound, best Cost) int { return b.cost.compare(best) })
		links = min(links, enough)
	}
}

// tryLooseBest moves the loose chart aside, and reports whether its best parse is a true one at the same cost.
func (f *Forest) tryLooseBest(ctx context.Context) (bool, error) {
	c := &f.chart
	links, _ := c.Parse(0)
	least := c.items[c.root.start].cost
	f.bounds, f.lacksBounds = []bound{}, true
	for _, l := range links {
		if l.Regent != NoRegent {
			f.bounds = append(f.bounds, bound{Link: l, cost: least})
		}
	}
	f.chart, f.coarse = f.coarse, f.chart
	c.steps, c.stepsByHead = f.coarse.Steps()
	err := f.admit(ctx, f.automata, len(f.bounds), 1)
	return c.HasParse() && c.items[c.root.start].cost == least, err
}

// findBounds takes them from the loose chart, if that is still to do. None of them then counts as admitted.
func (f *Forest) findBounds() {
	if f.lacksBounds {
		f.bounds, f.admitted, f.lacksBounds = f.coarse.Detours().bounds(), 0, false
	}
}

// admit fills the chart with the links that have the lowest bounds.
func (f *Forest) admit(ctx context.Context, automata Automata, links int, share int64) error {
	f.admitted = min(links, len(f.bounds))
	allowed := make(map[[2]int32]uint64, f.admitted)
	var climbed []Link
	for _, b := range f.bounds[:f.admitted] {
		bit := uint64(1) << b.Function
		if b.HasClimbed() {
			bit, climbed = ClimberBit, append(climbed, b.Link)
		}
		allowed[[2]int32{b.Regent, b.Dependant}] |= bit
	}
	if climbing, ok := automata.(Climbing); ok {
		automata = climbing.Within(climbed)
	}
	return f.refill(ctx, automata, allowed, share)
}

// isProved reports whether no parse with a link that was left out can cost less.
func (f *Forest) isProved(cost Cost) bool {
	return f.admitted == len(f.bounds) || !f.bounds[f.admitted].cost.less(cost)
}

// bounds returns the cost of the best parse with each link, the lowest first.
func (d *Detours) bounds() []bound {
	all, places := []bound{}, map[Link]int{}
	for i, w := range d.byLink {
		if l := d.chart.links[i].Link; i != none && w.found && l.Regent != NoRegent {
			if place, isKnown := places[l]; !isKnown {
				places[l], all = len(all), append(all, bound{l, w.cost, int32(i)})
			} else if w.cost.less(all[place].cost) {
				all[place].cost = w.cost
			}
		}
	}
	// The order of equal bounds has to be the same on every run, and a stable sort is slow.
	slices.SortFunc(all, func(a, b bound) int {
		if a.cost != b.cost {
			return a.cost.compare(b.cost)
		}
		return int(a.found - b.found)
	})
	return all
}
