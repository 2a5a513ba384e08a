package explain

import (
	"context"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/tools/nearmiss"
	"github.com/regent/regent/engine/internal/tools/repair"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// Blame gives a cause for each gold link that the best tree lacks, but for those of
// punctuation. A cause's Dependant is the link's.
func Blame(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, gold []tree.Link) ([]why.Cause, error) {
	q, err := inquire(ctx, g, words, repair.Goal{})
	if err != nil {
		return nil, err
	}
	best := q.Best
	gold = nearmiss.Bindable(best, gold)
	missed := slices.DeleteFunc(slices.Clone(gold), best.Has)
	if plain := append(q.unknownWords(), q.causesInTheSearch()...); len(missed) == 0 && best.Status == tree.Full || len(plain) > 0 {
		return printable(&why.Explanation{Causes: plain}).Causes, nil
	}
	nearest, err := Nearest(ctx, g, words, gold)
	if err != nil {
		return nil, err
	}
	possible := nearmiss.Compatible(g, gold)
	var obstacles []why.Cause
	if nearest.Status != tree.Full || slices.ContainsFunc(possible, func(l tree.Link) bool { return !nearest.Has(l) }) {
		if obstacles, err = q.obstaclesTo(ctx, possible, nearest); err != nil {
			return nil, err
		}
	}
	e := &why.Explanation{}
	for _, l := range missed {
		c := q.blameLink(l, nearest, obstacles)
		if !slices.Contains(possible, l) {
			c = q.crossingGoldCause(l, gold)
		}
		c.Dependant, c.Also = l.Dependant, false
		e.Causes = append(e.Causes, c)
	}
	return printable(e).Causes, nil
}

// obstaclesTo returns the refusals that keep the sentence from having a gold tree.
func (q inquiry) obstaclesTo(ctx context.Context, gold []tree.Link, nearest *tree.Tree) (causes []why.Cause, err error) {
	question := nearmiss.AboutGold(q.Grammar, q.Words, nearest, gold)
	if q.Abilities.Relax == nil {
		question.Most = enoughCauses
	}
	misses, err := question.Find(ctx)
	for _, near := range misses {
		for i := range near.Refusals {
			causes = append(causes, q.cause(&near.Refusals[i]))
		}
	}
	return causes, err
}

func (q inquiry) blameLink(l tree.Link, nearest *tree.Tree, obstacles []why.Cause) why.Cause {
	if !nearmiss.HasLabel(q.Grammar, l) {
		return why.Cause{Kind: why.NoSlot, Attempt: q.spellLink(l), Reason: "no function has that label", Summary: "no function has the label " + l.Label}
	}
	// The link is blamed on its own obstacle, or else on an obstacle of either word, or else on any that the gold tree met.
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
		return q.noFunction(l)
	}
	differences := slices.DeleteFunc(tree.CostDifferences(q.Best, nearest), func(d tree.CostDifference) bool { return d.B < d.A })
	if i := slices.IndexFunc(differences, func(d tree.CostDifference) bool { return d.Word == l.Dependant-1 }); len(differences) > 0 {
		return costCause(nearest, differences[max(i, 0)])
	}
	tie := tieCause(l.Dependant)
	tie.Attempt, tie.Reason = "in gold, "+nearest.Describe(l), "a parse with that link costs as much as the best one"
	return tie
}

// Nearest returns the best of the trees that have the most of the links.
func Nearest(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, links []tree.Link) (*tree.Tree, error) {
	// Where links are required, a chart has few others to try.
	nearest, _, err := g.Best(ctx, words, formalism.Request{Choices: formalism.Requiring(links), Brief: true})
	if err != nil || nearest.Status == tree.Full {
		return nearest, err
	}
	const outweighsAnyCosts = -1 << 32
	nearest, _, err = g.Best(ctx, words, formalism.Request{Biased: links, Bias: outweighsAnyCosts, Brief: true})
	return nearest, err
}
