package fundpl

import (
	"math"
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/tree"
)

// tariff is the preferences on one kind of thing: the links of a function, words, roots or fragments.
// The Envs that it prices must have Facts.
type tariff struct {
	preferences []*preference
	families    []familyUse
	// sieves tell which preferences hold, and firstSieve is their place among all sieves.
	sieves        []constraint.Sieve
	firstSieve    int
	preferenceIDs []int32
	// watching are the preferences that ask about other links.
	watching []*preference
}

// familyUse is the cells of a family that serve one tariff.
type familyUse struct {
	*family
	// offset is what the tariff's function adds to a cell's number.
	offset int
}

func (t *tariff) isEmpty() bool { return t.preferences == nil && t.families == nil }

func (g *Grammar) tariffs() []*tariff {
	all := []*tariff{g.ofWords, g.ofRoots, g.ofFragments}
	for _, f := range g.functions {
		all = append(all, &f.tariff)
	}
	return all
}

// makeSieves sorts a tariff's preferences into sieves, and sets apart those that ask about other links.
func (c *compiler) makeSieves(t *tariff) {
	t.firstSieve = c.numSieves
	for preferences := range slices.Chunk(t.preferences, constraint.SieveSize) {
		bodies := make([]*constraint.Expr, len(preferences))
		for i, p := range preferences {
			if bodies[i], t.preferenceIDs = p.body, append(t.preferenceIDs, int32(p.id)); p.watches != nil {
				c.expressions.CompileJumpCode(p.body)
				t.watching = append(t.watching, p)
			}
		}
		t.sieves, c.numSieves = append(t.sieves, c.expressions.NewSieve(bodies)), c.numSieves+1
	}
}

// priceAlone sums the preferences that hold, but for those that ask about other links.
func (g *Grammar) priceAlone(t *tariff, env *constraint.Env) (cost int64) {
	for i := range t.sieves {
		for held := t.sieves[i].Sift(env, g.counted[t.firstSieve+i]); held != 0; held &= held - 1 {
			cost += g.costs[t.preferenceIDs[i*constraint.SieveSize+bits.TrailingZeros64(held)]]
		}
	}
	for _, f := range t.families {
		if f.body == nil || f.body.Holds(env) {
			cost += sumCells(f.axes, g.costs[f.first+f.offset:], env)
		}
	}
	return cost
}

// price sums the preferences that hold.
func (g *Grammar) price(t *tariff, env *constraint.Env) int64 {
	cost := g.priceAlone(t, env)
	for _, p := range t.watching {
		if p.body.Holds(env) {
			cost += g.costs[p.id]
		}
	}
	return cost
}

// itemize appends the preferences that hold.
func (g *Grammar) itemize(costs []tree.Cost, t *tariff, env *constraint.Env) []tree.Cost {
	for i := range t.sieves {
		held := t.sieves[i].Sift(env, math.MaxUint64)
		for costs = slices.Grow(costs, bits.OnesCount64(held)); held != 0; held &= held - 1 {
			p := t.preferences[i*constraint.SieveSize+bits.TrailingZeros64(held)]
			costs = append(costs, tree.Cost{Preference: p.name, Cost: g.costs[p.id], At: p.position})
		}
	}
	var room [32]int
	for _, f := range t.families {
		cells := f.appendCells(room[:0], env)
		costs = slices.Grow(costs, len(cells))
		for _, cell := range cells {
			title := f.titleOf(cell)
			costs = append(costs, tree.Cost{Preference: title.name, Cost: g.costs[f.first+cell], At: title.position})
		}
	}
	return costs
}

// sumCells sums the costs of the cells whose labels hold on each of some axes.
func sumCells(axes []stridingAxis, costs []int64, env *constraint.Env) (cost int64) {
	if len(axes) == 0 {
		return costs[0]
	}
	a := &axes[0]
	for i := range a.sieves {
		for held := a.sieves[i].Sift(env, math.MaxUint64); held != 0; held &= held - 1 {
			if cell := (i*constraint.SieveSize + bits.TrailingZeros64(held)) * a.stride; len(axes) == 1 {
				cost += costs[cell]
			} else {
				cost += sumCells(axes[1:], costs[cell:], env)
			}
		}
	}
	return cost
}

// appendCells appends the cells that hold, in their order.
func (f familyUse) appendCells(cells []int, env *constraint.Env) []int {
	if f.body != nil && !f.body.Holds(env) {
		return cells
	}
	return appendCellsFrom(cells, f.offset, f.axes, env)
}

func appendCellsFrom(cells []int, first int, axes []stridingAxis, env *constraint.Env) []int {
	if len(axes) == 0 {
		return append(cells, first)
	}
	for i := range axes[0].sieves {
		for held := axes[0].sieves[i].Sift(env, math.MaxUint64); held != 0; held &= held - 1 {
			cells = appendCellsFrom(cells, first+(i*constraint.SieveSize+bits.TrailingZeros64(held))*axes[0].stride, axes[1:], env)
		}
	}
	return cells
}
