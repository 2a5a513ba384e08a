package repair

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// CostChange is a new cost for one preference.
type CostChange struct {
	formalism.Preference
	To int64
	// excess is how much more the losing parse pays to the preference than the winning one.
	excess int64
}

func (c CostChange) size() int64 { return max(c.To-c.Cost, c.Cost-c.To) }

// timesPaid returns how many times more one tree pays each preference than another does.
func timesPaid(t, other *tree.Tree) map[string]int64 {
	times := map[string]int64{}
	for i := range t.Words {
		for _, c := range t.Words[i].Costs {
			times[c.Preference]++
		}
		for _, c := range other.Words[i].Costs {
			times[c.Preference]--
		}
	}
	return times
}

// CostChanges returns, for each preference that tells two parses apart, the smallest change that puts the
// rival before the best. The smallest changes come first, and among those the preferences that charge the rival most.
func CostChanges(g *grammar.Grammar, best, rival *tree.Tree) (changes []CostChange) {
	times := timesPaid(rival, best)
	for _, p := range g.Preferences() {
		if n := times[p.Name]; n != 0 {
			size := (rival.Cost-best.Cost)/max(n, -n) + 1
			changes = append(changes, CostChange{p, p.Cost - size*n/max(n, -n), n * p.Cost})
		}
	}
	slices.SortStableFunc(changes, func(a, b CostChange) int {
		return cmp.Or(cmp.Compare(a.size(), b.size()), cmp.Compare(b.excess, a.excess))
	})
	return changes
}

// winningCost goes on from a change until the link wins, as a third parse may come before the rival. It returns false if the link never does.
func (s *Search) winningCost(ctx context.Context, g *grammar.Grammar, c *CostChange, rival *tree.Tree) (bool, error) {
	const rounds = 3
	words := s.wordsIn(g)
	for range rounds {
		best, err := s.parse(ctx, g.WithCosts(map[string]int64{c.Name: c.To}), words, nil)
		if err != nil || s.Goal.IsMetBy(best) {
			return err == nil, err
		}
		n := timesPaid(rival, best)[c.Name]
		if n == 0 || (n > 0) != (c.To < c.Cost) {
			return false, nil
		}
		paid := timesPaid(rival, &tree.Tree{Words: make([]tree.Word, len(rival.Words))})[c.Name]
		c.To -= ((rival.Cost+paid*(c.To-c.Cost)-best.Cost)/max(n, -n) + 1) * n / max(n, -n)
	}
	return false, nil
}

// weightOfCost is less for a change that is small, that takes a cost towards zero, and whose preference makes up much of the gap.
func (s *Search) weightOfCost(c CostChange, gap int64) int64 {
	weight := edit.Usual + 2 + c.size()/s.UsualCost() - min(max(c.excess, 0)*4/max(gap, s.UsualCost()), 6)
	if c.excess <= 0 {
		weight += 4
	}
	return weight
}

func (s *Search) costEdit(c CostChange, gap int64) edit.Edit {
	direction := map[bool]string{true: "high", false: "low"}[c.To < c.Cost]
	// The grammar that the change was worked out in may be an edited one.
	own := s.Preferences()[slices.IndexFunc(s.Preferences(), func(p formalism.Preference) bool { return p.Name == c.Name })]
	return edit.Of(s.weightOfCost(c, gap), fmt.Sprintf("the cost of %s, %d, is too %s for this link to win", c.Name, c.Cost, direction),
		fmt.Sprintf("change the cost of %s from %d to %d", c.Name, c.Cost, c.To), s.Abilities.Costs.Rewrite(map[string]int64{c.Name: c.To})...).Blaming(own.Number)
}

func (s *Search) proposeCosts(ctx context.Context) error {
	if s.Rival == nil {
		return nil
	}
	changes, gap, most := CostChanges(s.Grammar, s.Best, s.Rival), s.Rival.Cost-s.Best.Cost, 3
	if s.thorough {
		most = 12
	}
	// The smallest change stays first, so that it is always tried.
	slices.SortStableFunc(changes[min(1, len(changes)):], func(a, b CostChange) int { return cmp.Compare(s.weightOfCost(a, gap), s.weightOfCost(b, gap)) })
	for _, c := range changes[:min(len(changes), most)] {
		if wins, err := s.winningCost(ctx, s.Grammar, &c, s.Rival); err != nil {
			return err
		} else if wins {
			s.add(&Candidate{Edit: s.costEdit(c, gap), State: Presumed, Kind: why.Outranked, Token: step.None, Tree: s.Rival, Preference: c.Preference})
			if known := s.SmallestCostChange; known == nil || c.size() < known.size() {
				s.SmallestCostChange = &c
			}
		}
	}
	return nil
}

// addCostChange is for an edit that makes the wanted link possible, and leaves it outranked. It adds a change of one cost.
func (s *Search) addCostChange(ctx context.Context, c *Candidate, g *grammar.Grammar, best *tree.Tree) (*grammar.Grammar, *tree.Tree, error) {
	if s.Goal.Links == nil || s.Rival != nil || s.Abilities.Costs == nil || best.Status != tree.Full {
		return g, best, nil
	}
	rival, err := s.parse(ctx, g, s.wordsIn(g), s.Goal.Links)
	if err != nil || rival.Status != tree.Full {
		return g, best, err
	}
	changes := CostChanges(g, best, rival)
	for _, change := range changes[:min(len(changes), 2)] {
		if wins, err := s.winningCost(ctx, g, &change, rival); wins || err != nil {
			c.Edit = c.And(s.costEdit(change, rival.Cost-best.Cost))
			return s.compileAndParse(ctx, c.Changes)
		}
	}
	return g, best, nil
}
