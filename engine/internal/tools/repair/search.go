// Package repair finds the smallest and likeliest edits of a grammar that give a sentence the parse it should have.
//
// Edits are proposed from near misses (rules.go), from entries that the lexicon might have had (words.go, unlisted.go),
// from costs (costs.go), and for a sentence that must not parse from its parse (tighten.go). Each has a weight. A
// candidate's score is its weight and the cost of the tree that it gives. Candidates are tried in the order of
// their scores, by compiling the edited grammar, within a budget of counted work.
package repair

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// Goal is the result that a sentence should have. The zero Goal is any full parse.
type Goal struct {
	// Links has the link that the best parse should have, if there is one.
	Links []tree.Link
	// Starred asks for no full parse.
	Starred bool
	// Gold, if set, favours the repairs whose trees have more of its links.
	Gold []tree.Link
	// Examples show which tests a starred sentence fails that good ones pass.
	Examples []Example
}

// IsMetBy reports whether a best tree is the wanted result.
func (g Goal) IsMetBy(best *tree.Tree) bool {
	if g.Starred {
		return best.Status == tree.Fragments
	}
	return best.Status == tree.Full && !slices.ContainsFunc(g.Links, func(l tree.Link) bool { return !best.Has(l) })
}

// State is how much is known of a candidate.
type State uint8

// The states of a candidate.
const (
	// Guessed has nothing for it until it is tried.
	Guessed State = iota
	// Presumed lifts all that stands in the way of a near miss, so it very likely works.
	Presumed
	Works
	Fails
)

// Candidate is an edit that may be the repair.
type Candidate struct {
	edit.Edit
	State State
	Kind  why.Kind
	// Refusals are those that the edit lifts.
	Refusals []formalism.Refusal
	// Token is the word whose entry the edit concerns, or step.None.
	Token int
	// Preference is the one whose cost the edit changes, if that is all it does.
	Preference formalism.Preference
	// Tree is the parse that the edit gives, or is expected to. A guess has none.
	Tree  *tree.Tree
	Score int64
	// Grammar is the edited one, once the candidate has been tried and works.
	Grammar *grammar.Grammar
	// nearestToGold stands for Tree beside the gold tree where no costs choose among the parses.
	nearestToGold *tree.Tree
	// refused spells the parses that a tightening was made for. It is nil if the edit is not worth following up.
	refused []string
}

// Search is the search for one sentence's repairs.
type Search struct {
	// Resorted is the best tree if that needs a last resort. Best is then the cover without any, which shows where the trouble is.
	Resorted *tree.Tree
	*grammar.Grammar
	Words []lexicon.Word
	Goal  Goal
	// Best is the sentence's best tree as the grammar stands, and Effort the work that it took.
	Best   *tree.Tree
	Effort search.Effort
	// Rival is the best parse with the wanted link, if there is one.
	Rival *tree.Tree
	// SmallestCostChange would make the link win, if a change of one cost can.
	SmallestCostChange *CostChange
	NearMisses         []formalism.NearMiss
	Candidates         []*Candidate
	// Halfway tells of the first tightening that only left a starred sentence another parse.
	Halfway string
	// Tried counts the edits that were compiled.
	Tried int

	thorough bool
	// keepsSchemas is set if the near misses must give the words the schemas that they have in Best.
	keepsSchemas bool
	// isUnpriced is set if the grammar's costs gave no cover worth the name.
	isUnpriced bool
	// work is the microseconds that a typical machine would have spent. It is counted, not timed, so results never vary.
	work int64
	// usualTreeCost is what the candidates' trees cost, at the median of those that are likely.
	usualTreeCost      int64
	habits             *edit.Habits
	proposed           map[string]*Candidate
	good               evidence
	tighteningsByParse map[string][]tightening
}

// New parses the sentence. A thorough search looks further for its candidates.
func New(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, goal Goal, thorough bool) (s *Search, err error) {
	s = &Search{Grammar: g, Words: words, Goal: goal, thorough: thorough, proposed: map[string]*Candidate{}}
	if s.Best, s.Effort, err = g.Best(ctx, words, formalism.Request{}); err == nil && s.Best.NeedsLastResort() {
		s.Resorted = s.Best
		s.Best, s.Effort, err = g.Best(ctx, words, formalism.Request{NoLastResorts: true})
	}
	if err == nil && isInPieces(s.Best) && g.Abilities.Costs != nil {
		s.isUnpriced = true
		s.Best, s.Effort, err = g.Best(ctx, words, formalism.Request{FewestFragments: true, NoLastResorts: true, Biased: goal.Gold, Bias: -1})
	}
	if err != nil || goal.Links == nil || s.Best.Status != tree.Full || goal.IsMetBy(s.Best) {
		return s, err
	}
	rival, _, err := g.Best(ctx, words, formalism.Request{Choices: formalism.Requiring(goal.Links), NoLastResorts: true})
	if err == nil && rival.Status == tree.Full {
		s.Rival = rival
	}
	return s, err
}

// Within returns a search that keeps to some readings, and to the links and the schemas of a whole tree.
// Best is that tree without the links that the rules refuse.
func (s *Search) Within(words []lexicon.Word, links []tree.Link, best *tree.Tree) *Search {
	return &Search{
		Grammar: s.Grammar, Words: words, Goal: Goal{Links: links}, Best: best, Effort: s.Effort,
		keepsSchemas: true, thorough: s.thorough, proposed: map[string]*Candidate{},
	}
}

// isInPieces reports whether a cover links nothing, as where fragments cost nothing. Such a cover does not show where the trouble is.
func isInPieces(t *tree.Tree) bool {
	return t.Status == tree.Fragments && !slices.ContainsFunc(t.Words, func(w tree.Word) bool { return w.Function != "" })
}

// IsInDoubt reports whether the near misses may well have passed over the true cause: no costs guided them, or none has a single refusal.
func (s *Search) IsInDoubt() bool {
	return s.isUnpriced || !slices.ContainsFunc(s.NearMisses, func(near formalism.NearMiss) bool { return len(near.Refusals) == 1 })
}

// Propose gathers the candidates, the best score first.
func (s *Search) Propose(ctx context.Context) error {
	steps := []func(context.Context) error{s.proposeCosts, s.proposeForRefusals, s.proposeForGold, s.proposeEntries, s.proposeGuesses}
	if s.Goal.Starred {
		steps = []func(context.Context) error{s.proposeTightenings}
	}
	s.readHabits()
	for _, propose := range steps {
		if err := propose(ctx); err != nil {
			return err
		}
	}
	s.usualTreeCost = s.medianCost()
	for _, c := range s.Candidates {
		s.score(c)
	}
	s.sort()
	return nil
}

func (s *Search) sort() {
	slices.SortStableFunc(s.Candidates, func(a, b *Candidate) int { return cmp.Compare(a.Score, b.Score) })
}

// add keeps the better of two candidates that make the same changes, in whatever order.
func (s *Search) add(c *Candidate) {
	var changes []string
	for _, change := range c.Changes {
		changes = append(changes, fmt.Sprintf("%s %d %d %s\n", change.At.File.Name, change.At.Start, change.At.End, change.Text))
		if !s.IsEditable(change.At.File) {
			c.Weight += edit.Usual
		}
	}
	slices.Sort(changes)
	key := strings.Join(changes, "")
	switch known := s.proposed[key]; {
	case known == nil || c.Changes == nil:
		s.proposed[key], s.Candidates = c, append(s.Candidates, c)
	case c.State > known.State || c.State == known.State && cmp.Or(cmp.Compare(s.score(c), s.score(known)), cmp.Compare(costOf(c), costOf(known))) < 0:
		*known = *c
	}
}

func (s *Search) addGuesses(edits []edit.Edit, kind why.Kind) {
	for _, e := range edits {
		s.add(&Candidate{Edit: e, Kind: kind, Token: step.None})
	}
}

// parse returns the best tree with some links.
func (s *Search) parse(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, links []tree.Link) (*tree.Tree, error) {
	return s.parseWith(ctx, g, words, formalism.Request{Choices: formalism.Requiring(links)})
}

// parseWith is Grammar.Best, with its work counted. A formalism's budget is about a second and a half of work.
func (s *Search) parseWith(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, request formalism.Request) (*tree.Tree, error) {
	const workOfABudget, workPerWord = 1_500_000, 20
	// A wrong edit can make the search far larger than it was, and is then not worth waiting for.
	request.Budget = min(g.Formalism.Budget, 20*s.Effort.Steps+g.Formalism.Budget/20)
	best, effort, err := g.Best(ctx, words, request)
	s.work += effort.Steps*workOfABudget/g.Formalism.Budget + workPerWord*int64(len(words))
	return best, err
}

// Next tries candidates in the order of their scores, and returns the first one that works. It returns nil
// when none is left whose score is below the limit, or when the search has done the given work in all.
func (s *Search) Next(ctx context.Context, limit, work int64, wanted func(*Candidate) bool) (*Candidate, error) {
	for i := 0; i < len(s.Candidates); i++ {
		c, known := s.Candidates[i], len(s.Candidates)
		if s.work > work || c.Score >= limit && c.State < Works {
			break
		}
		if c.State < Works && c.Changes != nil && wanted(c) {
			if err := s.try(ctx, c); err != nil || c.State == Works {
				return c, err
			}
		}
		if len(s.Candidates) > known {
			i = -1 // the trial has brought new candidates
		}
	}
	return nil, ctx.Err()
}

// NextRepair is Next for any candidate, within the work that a search for repairs may take. In a hurry it tries only a few.
func (s *Search) NextRepair(ctx context.Context, limit int64, inHurry bool) (*Candidate, error) {
	const workInAll, workInHurry = 4_000_000, 80_000
	work := int64(workInAll)
	if inHurry {
		work = min(work, s.work+workInHurry)
	}
	return s.Next(ctx, limit, work, func(*Candidate) bool { return true })
}

// Work returns the work done so far, in the microseconds of a typical machine.
func (s *Search) Work() int64 { return s.work }

func (s *Search) try(ctx context.Context, c *Candidate) error {
	s.Tried++
	c.State = Fails
	g, best, err := s.compileAndParse(ctx, c.Changes)
	if g != nil && err == nil && s.Goal.Starred && best.Status == tree.Full {
		s.followUp(c, best)
	} else if g != nil && err == nil && s.thorough && !s.Goal.IsMetBy(best) {
		g, best, err = s.addCostChange(ctx, c, g, best)
	}
	if g != nil && err == nil && s.Goal.IsMetBy(best) {
		if c.State, c.Grammar = Works, g; c.Kind != why.Outranked {
			c.Tree = best
		}
		if c.Refusals == nil && c.Kind != why.Outranked {
			c.Refusals = s.refusalsOf(c.Token, best)
		}
		if s.isUnpriced && s.Goal.Gold != nil {
			c.nearestToGold, err = s.parseWith(ctx, g, s.wordsIn(g), formalism.Request{Biased: s.Goal.Gold, Bias: -1})
		}
		s.score(c)
	}
	return err
}

// compileAndParse returns no grammar if the changes leave a mistake in it.
func (s *Search) compileAndParse(ctx context.Context, changes []edit.Change) (*grammar.Grammar, *tree.Tree, error) {
	g, mistakes := s.Edited(changes)
	if s.work += s.workOfCompiling(g); mistakes != nil {
		return nil, nil, ctx.Err()
	}
	best, err := s.parse(ctx, g, s.wordsIn(g), nil)
	return g, best, err
}

func (s *Search) wordsIn(g *grammar.Grammar) []lexicon.Word {
	tokens := make([]tree.Token, len(s.Words))
	for i := range tokens {
		tokens[i] = s.Words[i].Token
	}
	return g.Lexicon.Words(tokens)
}

func (s *Search) workOfCompiling(edited *grammar.Grammar) (work int64) {
	const bytesPerMicrosecond, workPerEntry = 5, 4
	for _, kind := range s.Formalism.Statements {
		for _, statement := range s.Statements[kind.Keyword] {
			work += int64(statement.End-statement.Start) / bytesPerMicrosecond
		}
	}
	if edited != nil && len(s.Lexicon.Entries) > 0 && !slices.Contains(edited.Lexicon.Entries[:min(1, len(edited.Lexicon.Entries))], s.Lexicon.Entries[0]) {
		work += workPerEntry * int64(len(s.Lexicon.Entries))
	}
	return work + int64(len(s.Lexicon.Entries))/workPerEntry + 100
}
