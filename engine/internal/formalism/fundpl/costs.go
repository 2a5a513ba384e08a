package fundpl

import (
	"cmp"
	"slices"
	"strconv"
	"sync"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// costIDs has the id of each cost by its name. It is filled when first needed, as families can have very many cells.
type costIDs struct {
	once   sync.Once
	byName map[string]int
}

func (g *Grammar) idsByName() map[string]int {
	g.ids.once.Do(func() {
		g.ids.byName = make(map[string]int, len(g.costs))
		for id, p := range g.Preferences() {
			g.ids.byName[p.Name] = id
		}
	})
	return g.ids.byName
}

func (g *Grammar) Preferences() []formalism.Preference {
	listed := make([]formalism.Preference, len(g.costs))
	for _, p := range g.preferences {
		listed[p.id] = formalism.Preference{Name: p.name, Cost: g.costs[p.id], Pinned: p.pinned, Number: p.number, At: p.number.Position()}
	}
	for _, f := range g.families {
		unwritten := syntax.Span{File: f.at.File, Start: f.at.Start, End: f.at.Start}
		for cell := range f.cells() {
			id, title := f.first+cell, f.titleOf(cell)
			listed[id] = formalism.Preference{Name: title.name, Cost: g.costs[id], Pinned: f.pinned, Number: cmp.Or(f.numbers[cell], unwritten), At: title.position}
		}
	}
	return listed
}

func (g *Grammar) costsWith(named map[string]int64) []int64 {
	costs := slices.Clone(g.costs)
	for name, cost := range named {
		if id, isKnown := g.idsByName()[name]; isKnown {
			costs[id] = cost
		}
	}
	return costs
}

func (g *Grammar) WithCosts(named map[string]int64) formalism.Rules {
	repriced := *g
	repriced.setCosts(g.costsWith(named))
	return &repriced
}

func (g *Grammar) Rewrite(named map[string]int64) []edit.Change { return g.rewrite(named, false) }

func (g *Grammar) RewriteAndPrune(named map[string]int64) []edit.Change {
	return g.rewrite(named, true)
}

func (g *Grammar) rewrite(named map[string]int64, prunes bool) (changes []edit.Change) {
	costs := g.costsWith(named)
	for _, p := range g.preferences {
		if costs[p.id] != g.costs[p.id] {
			changes = append(changes, edit.Replace(p.number, strconv.FormatInt(costs[p.id], 10)))
		}
	}
	for _, f := range g.families {
		changes = append(changes, f.rewrite(g.costs, costs, prunes)...)
	}
	return changes
}

// setCosts also notes which preferences count, as one that costs nothing need not be tested.
func (g *Grammar) setCosts(costs []int64) {
	g.costs, g.counted, g.seenLoosely, g.ids = costs, make([]uint64, g.numSieves), g.tested, cmp.Or(g.ids, &costIDs{})
	for _, f := range g.families {
		g.seenLoosely = g.seenLoosely.Union(f.sees)
	}
	for _, t := range g.tariffs() {
		for i, p := range t.preferences {
			if costs[p.id] != 0 && p.watches == nil {
				g.counted[t.firstSieve+i/constraint.SieveSize] |= 1 << (i % constraint.SieveSize)
			}
		}
	}
	for _, p := range g.preferences {
		if costs[p.id] != 0 && !g.seenLoosely.Contains(p.sees) {
			g.seenLoosely = g.seenLoosely.Union(p.sees)
		}
	}
}
