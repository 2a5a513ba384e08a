package repair

import (
	"cmp"
	"math"
	"slices"

	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// What the parts of a score weigh, on the scale of an edit's weight.
const (
	weightOfUsualCost = 2
	// The costs were fitted to trees that break no rule, so a very cheap tree that breaks one proves little.
	mostCreditForCost = 3
	weightOfMovedLink = 1
	weightOfGoldLink  = 6
)

// FarFetched is how much worse than the likeliest a candidate may score, and still be what a linguist might write.
const FarFetched = 12

// ScoreOf returns the score of an edit with a weight that gives a tree.
func (s *Search) ScoreOf(weight int64, t *tree.Tree) int64 {
	return s.score(&Candidate{Edit: edit.Edit{Weight: weight}, Tree: t})
}

// score adds to a candidate's weight how unlikely its tree is. A guess is given the benefit of the doubt.
func (s *Search) score(c *Candidate) int64 {
	t := cmp.Or(c.Tree, s.likeliestTree())
	if c.Score = c.Weight; s.Goal.Starred {
		return c.Score
	}
	if s.Rival != nil && s.Abilities.Costs != nil {
		// The link is possible as it is, so a cost is the first suspect. Any edit that works gives a tree about as cheap as the best.
		if t = s.Rival; c.Kind != why.Outranked {
			c.Score += edit.Evident
		}
	}
	c.Score += max((t.Cost-s.usualTreeCost)*weightOfUsualCost/s.UsualCost(), -mostCreditForCost)
	t = cmp.Or(c.Tree, t)
	for i, l := range s.Best.Links() {
		if c.Tree != nil && s.Best.Words[i].Function != "" && !t.Has(l) && s.Abilities.Chart != nil {
			c.Score += weightOfMovedLink
		}
	}
	for _, l := range s.Goal.Gold {
		if c.Tree == nil || cmp.Or(c.nearestToGold, t).Has(l) {
			c.Score -= weightOfGoldLink
		}
	}
	return c.Score
}

func costOf(c *Candidate) int64 {
	if c.Tree == nil {
		return math.MaxInt64
	}
	return c.Tree.Cost
}

func (s *Search) medianCost() int64 {
	const likely = 8
	costs := []int64{s.likeliestTree().Cost}
	for _, c := range s.Candidates {
		if c.State == Presumed {
			costs = append(costs, c.Tree.Cost)
		}
	}
	slices.Sort(costs)
	costs = slices.Compact(costs)
	return costs[min(len(costs), likely)/2]
}

func (s *Search) likeliestTree() *tree.Tree {
	if len(s.NearMisses) > 0 && s.NearMisses[0].Tree != nil {
		return s.NearMisses[0].Tree
	}
	return cmp.Or(s.Rival, s.Best)
}
