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

// costNames has the name of each cost. It is filled when first needed, as families can have very many cells.
type costNames struct {
	once sync.Once
	byID []string
	idOf map[string]int
}

func (g *Grammar) costNames() *costNames {
	n := g.names
	n.once.Do(func() {
		n.byID, n.idOf = make([]string, len(g.costs)), make(map[string]int, len(g.costs))
		for _, p := range g.preferences {
			n.byID[p.id] = p.name
		}
		for _, f := range g.families {
			for cell := range f.cells() {
				n.byID[f.first+cell] = f.titleOf(cell).name
			}
		}
		for id, name := range n.byID {
			n.idOf[name] = id
		}
	})
	return n
}

func (g *Grammar) Preferences() []formalism.Preference {
	listed, names := make([]formalism.Preference, len(g.costs)), g.costNames().byID
	for _, p := range g.preferences {
		listed[p.id] = formalism.Preference{Name: p.name, Cost: g.costs[p.id], Pinned: p.pinned, Number: p.number, At: p.number.Position()}
	}
	for _, f := range g.families {
		unwritten := syntax.Span{File: f.at.File, Start: f.at.Start, End: f.at.Start}
		for cell := range f.cells() {
			id := f.first + cell
			listed[id] = formalism.Preference{Name: names[id], Cost: g.costs[id], Pinned: f.pinned, Number: cmp.Or(f.numbers[cell], unwritten), At: f.titleOf(cell).position}
		}
	}
	return listed
}

func (g *Grammar) costsWith(named map[string]int64) []int64 {
	costs := slices.Clone(g.costs)
	for name, cost := range named {
		if id, isKnown := g.costNames().idOf[name]; isKnown {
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
	g.costs, g.counted, g.seenLoosely, g.names = costs, make([]uint64, g.numSieves), g.tested, cmp.Or(g.names, &costNames{})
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
