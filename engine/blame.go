package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// Blame gives a cause for each gold link that the best tree lacks, but for those of
// punctuation. A cause's Dependant is the link's.
func (g *Grammar) Blame(ctx context.Context, tokens []tree.Token, gold []tree.Link) ([]why.Cause, error) {
	best, effort, err := g.best(ctx, tokens, ParseOptions{Brief: true})
	if err != nil {
		return nil, err
	}
	gold = slices.DeleteFunc(slices.Clone(gold), func(l tree.Link) bool {
		return l.Dependant < 1 || l.Dependant > len(tokens) || l.Head > len(tokens) || best.Words[l.Dependant-1].Punctuation
	})
	missed := slices.DeleteFunc(slices.Clone(gold), best.Has)
	if plain := plainCauses(best, effort); len(missed) == 0 && best.Status == tree.Full || len(plain) > 0 {
		return printable(&why.Explanation{Causes: plain}).Causes, nil
	}
	nearest, err := g.Nearest(ctx, tokens, gold)
	if err != nil {
		return nil, err
	}
	_, mayCross := g.rules.(formalism.Crossing)
	possible := slices.DeleteFunc(slices.Clone(gold), func(l tree.Link) bool { return !mayCross && crossesShorter(l, gold) })
	var miss formalism.Miss
	if nearest.Status != tree.Full || slices.ContainsFunc(possible, func(l tree.Link) bool { return !nearest.Has(l) }) {
		if miss, err = g.explain(ctx, tokens, g.withKnownLabels(possible)); err != nil {
			return nil, err
		}
	}
	e := &why.Explanation{}
	for _, l := range missed {
		c := g.blameLink(tokens, l, best, nearest, miss.Causes)
		if !slices.Contains(possible, l) {
			c = why.Cause{Kind: why.InBetween, Attempt: spellLink(tokens, l), Reason: "it crosses another gold link", Summary: "the gold link crosses another"}
		}
		c.Dependant, c.Also = l.Dependant, false
		e.Causes = append(e.Causes, c)
	}
	return printable(e).Causes, nil
}

// crossesShorter picks one of two crossing links, which no projective tree has together.
func crossesShorter(l tree.Link, all []tree.Link) bool {
	length := func(l tree.Link) int {
		if l.Head == 0 {
			return 0
		}
		return max(l.Head-l.Dependant, l.Dependant-l.Head)
	}
	return slices.ContainsFunc(all, func(other tree.Link) bool {
		return l.Crosses(other) && cmp.Or(length(l)-length(other), l.Dependant-other.Dependant) > 0
	})
}

func (g *Grammar) hasLabel(l tree.Link) bool {
	return l.Head == 0 || l.Label == "" || slices.ContainsFunc(g.rules.Functions(), func(f formalism.Function) bool { return l.IsLabelled(f.Label, f.Name) })
}

func (g *Grammar) withKnownLabels(links []tree.Link) []tree.Link {
	links = slices.Clone(links)
	for i, l := range links {
		if !g.hasLabel(l) {
			links[i].Label = ""
		}
	}
	return links
}

func (g *Grammar) blameLink(tokens []tree.Token, l tree.Link, best, nearest *tree.Tree, obstacles []why.Cause) why.Cause {
	if !g.hasLabel(l) {
		return why.Cause{Kind: why.NoSlot, Attempt: spellLink(tokens, l), Reason: "no function has that label", Summary: "no function has the label " + l.Label}
	}
	// The link's own obstacle, then one of either word, and last what kept the gold tree as a whole from standing.
	for _, isBehind := range []func(why.Cause) bool{
		func(c why.Cause) bool { return c.Dependant == l.Dependant },
		func(c why.Cause) bool { return c.Dependant == 0 && (c.Regent == l.Dependant || c.Regent == l.Head) },
		func(c why.Cause) bool { return c.Regent == l.Dependant || c.Dependant == l.Head },
		func(why.Cause) bool { return nearest.Status != tree.Full || !nearest.Has(l) },
	} {
		if i := slices.IndexFunc(obstacles, isBehind); i >= 0 {
			return obstacles[i]
		}
	}
	if !nearest.Has(l) {
		return noFunction(tokens, l)
	}
	differences := slices.DeleteFunc(tree.CostDifferences(best, nearest), func(d tree.CostDifference) bool { return d.B < d.A })
	if i := slices.IndexFunc(differences, func(d tree.CostDifference) bool { return d.Word == l.Dependant-1 }); len(differences) > 0 {
		return costCause(nearest, differences[max(i, 0)])
	}
	return tieCause(l.Dependant)
}
