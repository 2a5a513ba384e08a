package chart

import (
	"cmp"
	"context"
	"encoding/binary"
	"math"
	"math/big"
	"slices"
)

// Simpler gives automata that have fewer states than the true ones, with the same heads and functions.
// An Offer's Function must be the number of its bit in Reach.
type Simpler interface {
	// Loose has every true parse and cover, at no more than its true cost, and may have others.
	Loose() Automata
	// LooseState returns the same number for two states if the loose automata would not tell them apart.
	LooseState(State) int32
	// Unpriced has just the true parses, at any cost.
	Unpriced() Automata
}

// Forest is a sentence's parses. It fills its chart once, or for a crowded sentence as often as the questions need.
// It is not safe for concurrent use.
type Forest struct {
	chart Chart
	// coarse keeps the loose chart while the bounds have not been taken from it.
	coarse   Chart
	automata Automata
	simpler  Simpler
	Wish
	// spent and spentByHead are the steps of the earlier fillings.
	spent               int64
	spentByHead         []int64
	hasParse, isCrowded bool

	// bounds is nil unless the sentence is parsed coarse to fine. The chart has the first of them, as many as admitted.
	bounds   []bound
	admitted int
	// lacksBounds is set while they are only the links of the best parse.
	lacksBounds bool
	// listed are the parses that have been given, and next is the rank in the chart to go on from.
	listed   [][]Link
	isListed map[string]bool
	next     int
	// isUnpriced is set while the chart is one for counting, and isCutShort if that had only a share of the budget.
	isUnpriced, isCutShort bool
	// atLeast counts the parses in the last chart that had any.
	atLeast *big.Int
}

// Wish is what a forest is filled for.
type Wish struct {
	Budget int64
	// NeedsNoCover saves the search for the best fragments. Cover may then give any.
	NeedsNoCover bool
}

// Fill finds the best parse or cover. simpler may be nil. It reuses the forest's memory. Its only error is the context's.
func (f *Forest) Fill(ctx context.Context, automata Automata, simpler Simpler, wish Wish) error {
	*f = Forest{chart: f.chart, coarse: f.coarse, automata: automata, simpler: simpler, Wish: wish}
	return f.fill(ctx)
}

// FillAgain is like Fill for other automata with the same heads. It has what is left of the budget.
func (f *Forest) FillAgain(ctx context.Context, automata Automata, simpler Simpler) error {
	spent, byHead := f.Steps()
	*f = Forest{chart: f.chart, coarse: f.coarse, automata: automata, simpler: simpler, Wish: Wish{Budget: f.Budget}, spent: spent, spentByHead: byHead, isCrowded: f.isCrowded}
	return f.fill(ctx)
}

func (f *Forest) fill(ctx context.Context) error {
	automata, simpler, budget := f.automata, f.simpler, f.Budget-f.spent
	l := limits{budget: budget, bytes: mostBytes(f.Budget)}
	if words, _ := automata.Heads(); simpler != nil && words >= fewestWordsToNarrow {
		l.mostStates, l.looseState = mostStatesOfAWing, simpler.LooseState
	}
	first := automata
	climbing, isNarrowed := automata.(Climbing)
	if isNarrowed = isNarrowed && l.mostStates > 0; isNarrowed {
		first, l.budget = climbing.Untracked(), budget/2
	}
	err := f.chart.fillWithin(ctx, first, l, math.MaxInt64)
	f.isCrowded = f.isCrowded || f.chart.hasManyStates
	switch {
	case err != nil:
	case f.chart.isCrowded:
		err = f.narrow(ctx, simpler.Loose(), false)
	case isNarrowed:
		err = f.narrow(ctx, first, true)
	}
	f.hasParse = f.chart.HasParse()
	return err
}

// refill charges the chart's steps to the forest, and fills it anew within a share of the rest of the budget.
func (f *Forest) refill(ctx context.Context, automata Automata, allowed map[[2]int32]uint64, share int64) error {
	f.spent, f.spentByHead = f.Steps()
	f.next, f.isUnpriced, f.isCutShort, f.isCrowded = 0, false, false, true
	return f.chart.fillWithin(ctx, automata, limits{budget: (f.Budget - f.spent) / share, bytes: mostBytes(f.Budget), allowed: allowed}, math.MaxInt64)
}

// HasParse reports whether the sentence has a full parse.
func (f *Forest) HasParse() bool { return f.hasParse }

// IsCrowded reports whether the sentence was parsed coarse to fine, or had states enough for that to be weighed.
func (f *Forest) IsCrowded() bool { return f.isCrowded }

// Exhausted reports whether the steps ran out.
func (f *Forest) Exhausted() bool { return f.chart.Exhausted() && !f.isCutShort }

// Steps returns the steps spent, in all and on the wings of each head.
func (f *Forest) Steps() (int64, []int64) {
	total, byHead := f.chart.Steps()
	if f.spentByHead == nil {
		return total, byHead
	}
	sums := slices.Clone(f.spentByHead)
	for head := range sums {
		sums[head] += byHead[head]
	}
	return total + f.spent, sums
}

// Cover returns the cheapest run of fragments, for a sentence without a full parse.
func (f *Forest) Cover() []Link { return f.chart.Cover() }

// PlanOf sorts the links of a parse or a cover by word.
func (f *Forest) PlanOf(links []Link) *Plan { return f.chart.planOf(links) }

// Parse returns the full parse of a rank, counted from 0 for the best. It returns false past the last one, and when the steps have run out.
func (f *Forest) Parse(rank int) ([]Link, bool) {
	if f.bounds == nil || !f.hasParse {
		return f.chart.Parse(rank)
	}
	for len(f.listed) <= rank {
		if f.listed != nil {
			f.findBounds()
		}
		if !f.listNext() {
			return nil, false
		}
	}
	return f.listed[rank], true
}

// listNext goes on through the chart's parses, and widens the chart when the next one cannot be proved.
// A wider chart may order equal costs otherwise, so the parses that were listed are known by their links.
func (f *Forest) listNext() bool {
	for c := &f.chart; !f.Exhausted(); {
		var links []Link
		if !f.isUnpriced {
			links, _ = c.Parse(f.next)
		}
		if links != nil {
			if cost, _ := c.costAt(c.root.start, int32(f.next)); f.isProved(cost) {
				if f.next++; f.list(links) {
					return true
				}
				continue
			}
		}
		if !f.isUnpriced && f.admitted == len(f.bounds) || f.Exhausted() {
			return false
		}
		wider := max(widening*f.admitted, firstLinksPerWord*c.words)
		if f.isUnpriced {
			wider = firstLinksPerWord * c.words
		}
		// The budget bounds this, and listing has no context to end it sooner.
		_ = f.admit(context.Background(), f.automata, wider, 1)
	}
	return false
}

// list adds a parse, and reports whether it is new.
func (f *Forest) list(links []Link) bool {
	byDependant := slices.Clone(links)
	slices.SortFunc(byDependant, func(a, b Link) int { return int(a.Dependant - b.Dependant) })
	key := make([]byte, 0, 4*len(links))
	for _, l := range byDependant {
		key = binary.AppendVarint(binary.AppendVarint(binary.AppendVarint(key, int64(l.TrueRegent())), int64(l.Dependant)), int64(l.Function))
	}
	if f.isListed[string(key)] {
		return false
	}
	if f.isListed == nil {
		f.isListed = map[string]bool{}
	}
	f.isListed[string(key)], f.listed = true, append(f.listed, links)
	// The parses are kept, so their memory is charged.
	f.chart.steps += stepsPerItem * int64(len(links))
	return true
}

// holdAll makes the chart one with every parse, within a share of the rest of the budget.
func (f *Forest) holdAll(ctx context.Context, share int64) error {
	if f.bounds == nil || !f.hasParse {
		return nil
	}
	f.Parse(0) // it may be asked for when the steps have run out
	if f.findBounds(); f.admitted == len(f.bounds) && !f.chart.Exhausted() {
		return nil
	}
	if f.chart.HasParse() {
		var err error
		if f.atLeast, err = f.chart.Count(ctx); err != nil {
			return err
		}
	}
	err := f.admit(ctx, f.simpler.Unpriced(), len(f.bounds), share)
	if f.isUnpriced, f.isCutShort = true, share > 1; err != nil {
		f.admitted, f.chart.root = 0, span{}
	}
	return err
}

// Count returns the number of full parses, within a share of the rest of the budget: 1 for all of it, 10 for a
// tenth. If that is not enough the number is not exact, and there are at least so many.
func (f *Forest) Count(ctx context.Context, share int64) (count *big.Int, isExact bool, err error) {
	if err := f.holdAll(ctx, share); err != nil {
		return nil, false, err
	}
	if f.hasParse && !f.chart.HasParse() {
		return cmp.Or(f.atLeast, big.NewInt(1)), false, nil
	}
	count, err = f.chart.Count(ctx)
	return count, f.hasParse || !f.Exhausted(), err
}

// Links returns the number of full parses that have each link. If the steps run out, there are none.
func (f *Forest) Links(ctx context.Context) (map[Link]*big.Int, error) {
	if err := f.holdAll(ctx, 1); err != nil {
		return nil, err
	}
	return f.chart.Links(ctx)
}
