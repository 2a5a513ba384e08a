// Package explain says why a sentence has no parse, or why its parse lacks a link.
//
// A cause is a mistake that the grammar's writer may have made. Package repair finds the edits that would mend
// one, and the causes are ranked as those are. This package chooses among them, and words them (wording.go).
package explain

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/tools/nearmiss"
	"github.com/regent/regent/engine/internal/tools/repair"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// inquiry is a question about one sentence.
type inquiry struct{ *repair.Search }

func inquire(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, goal repair.Goal) (inquiry, error) {
	s, err := repair.New(ctx, g, words, goal, false)
	return inquiry{s}, err
}

// Failure explains why a sentence has no full parse. If it has one, there are no causes.
func Failure(ctx context.Context, g *grammar.Grammar, words []lexicon.Word) (*why.Explanation, error) {
	q, err := inquire(ctx, g, words, repair.Goal{})
	if err != nil {
		return nil, err
	}
	return q.failure(ctx)
}

func (q inquiry) failure(ctx context.Context) (*why.Explanation, error) {
	sentence := strconv.Quote(q.spellSentence())
	if q.Best.Status == tree.Full {
		return printable(&why.Explanation{Headline: sentence + " has a full parse.", Tree: q.Best}), nil
	}
	e := &why.Explanation{Headline: sentence + " has no full parse."}
	if q.Resorted != nil {
		e.Headline += " It needs " + q.Resorted.SpellLastResorts() + "."
		if err := cmp.Or(q.findCorrections(ctx, e), q.findCausesOfResort(ctx, e)); err != nil {
			return nil, err
		}
	}
	if len(e.Causes) == 0 {
		if err := q.findCauses(ctx, e); err != nil {
			return nil, err
		}
	}
	if len(e.Causes) == 0 {
		e.Causes = []why.Cause{q.fragmentsCause()}
	} else if e.Tree != nil && q.unknownWords() == nil {
		e.Headline += " The nearest miss:"
	}
	return printable(e), nil
}

// CheckLink says what is wrong with a question about a link, if anything is.
func CheckLink(g *grammar.Grammar, words int, link tree.Link) error {
	if link.Dependant < 1 || link.Dependant > words || link.Head < 0 || link.Head > words || link.Head == link.Dependant {
		return fmt.Errorf("wanted two different words from 1 to %d, or 0 as the head of the root", words)
	}
	if !nearmiss.HasLabel(g, link) {
		return fmt.Errorf("the grammar has no function or label %q", link.Label)
	}
	return nil
}

// MissingLink explains why the best parse lacks a link: what refuses the link, or else the
// costs by which it lost. If the best parse has the link, there are no causes.
func MissingLink(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, link tree.Link) (*why.Explanation, error) {
	if err := CheckLink(g, len(words), link); err != nil {
		return nil, err
	}
	for _, word := range []int{link.Dependant, link.Head} {
		if word > 0 && words[word-1].Punctuation {
			return printable(&why.Explanation{Headline: strconv.Quote(words[word-1].Form) + " is punctuation, which no rule binds; it is attached afterwards."}), nil
		}
	}
	return missingLink(ctx, g, words, repair.Goal{Links: []tree.Link{link}})
}

func missingLink(ctx context.Context, g *grammar.Grammar, words []lexicon.Word, goal repair.Goal) (*why.Explanation, error) {
	q, err := inquire(ctx, g, words, goal)
	if err != nil {
		return nil, err
	}
	link := goal.Links[0]
	if q.Goal.IsMetBy(q.Best) {
		return printable(&why.Explanation{Headline: "The best parse has " + q.spellLink(link) + ".", Tree: q.Best}), nil
	}
	e := &why.Explanation{Headline: "No full parse has " + q.spellLink(link) + "."}
	if err := q.findCauses(ctx, e); err != nil {
		return nil, err
	}
	if q.Rival != nil {
		q.tellContest(e, link)
	} else if len(e.Causes) == 0 {
		e.Causes = []why.Cause{q.noFunction(link)}
	}
	return printable(e), nil
}

const (
	enoughCauses = 5
	// workOnGuesses is what an explanation may spend on edits that have to be tried. See repair.Search.Work.
	workOnGuesses = 250_000
	// workBesideRelaxing is the same where a relaxed chart has found most of what there is to find.
	workBesideRelaxing = 10_000
)

// ranked is a cause, with those that have to be mended with it.
type ranked struct {
	causes []why.Cause
	score  int64
	tree   *tree.Tree
}

// findCauses gives an explanation its causes, the likeliest first, and the tree that there would be without the first.
func (q inquiry) findCauses(ctx context.Context, e *why.Explanation) error {
	if e.Causes = q.causesInTheSearch(); q.Best.Status == tree.Budget {
		e.Causes = append(q.unknownWords(), e.Causes...)
		return nil
	}
	if err := cmp.Or(q.Propose(ctx), q.tryGuesses(ctx)); err != nil {
		return err
	}
	all := append(q.rankCandidates(), q.obstaclesOfPlace()...)
	if q.chooseCauses(e, all); all == nil {
		e.Causes = append(e.Causes, q.unknownWords()...)
	}
	return nil
}

// rankCandidates words and scores the edits that work, and the near misses that are causes by themselves.
func (q inquiry) rankCandidates() (all []ranked) {
	for _, c := range q.Candidates {
		if c.State == repair.Presumed || c.State == repair.Works {
			all = append(all, ranked{q.causesOf(c), scoreAsCause(c), c.Tree})
		}
	}
	for _, near := range q.NearMisses {
		if near.Tree == nil {
			all = append(all, ranked{[]why.Cause{q.cause(&near.Refusals[0])}, q.ScoreOf(edit.Rare, nil), nil})
		} else if len(near.Refusals) == 1 && isDisagreement(&near.Refusals[0]) {
			all = append(all, ranked{[]why.Cause{q.disagreementCause(&near.Refusals[0])}, q.ScoreOf(edit.Usual, near.Tree), near.Tree})
		}
	}
	return all
}

// chooseCauses adds the likeliest causes to an explanation, each once.
func (q inquiry) chooseCauses(e *why.Explanation, all []ranked) {
	slices.SortStableFunc(all, func(a, b ranked) int { return cmp.Compare(a.score, b.score) })
	for _, r := range all {
		isKnown := func(c why.Cause) bool { return isSameCause(&c, &r.causes[0]) }
		if i := slices.IndexFunc(e.Causes, func(c why.Cause) bool { return isSameRefusal(&c, &r.causes[0]) }); i >= 0 {
			if known := &e.Causes[i]; known.At.Line != r.causes[0].At.Line && !slices.ContainsFunc(known.Sources, func(at source.Position) bool { return at.Short() == r.causes[0].At.Short() }) {
				known.Sources = append(known.Sources, r.causes[0].At)
			}
		} else if len(e.Causes) < enoughCauses && r.score <= all[0].score+repair.FarFetched && !slices.ContainsFunc(e.Causes, isKnown) {
			e.Causes, e.Tree = append(e.Causes, r.causes...), cmp.Or(e.Tree, r.tree)
		}
	}
	if e.Tree != nil {
		e.Tree = nearmiss.AsNoParse(e.Tree)
	}
}

// scoreAsCause allows for a sentence that is itself at fault. If one wrong value is all that
// stands in its way, the writer wants to hear of it, however unlikely it is that the test is wrong.
func scoreAsCause(c *repair.Candidate) int64 {
	if len(c.Refusals) != 1 || c.Token != step.None {
		return c.Score
	}
	r := &c.Refusals[0]
	weight := edit.Rare - 3 + min(r.Miss/property.WrongValue, 4)
	switch isOneValue := r.Kind == why.Refused && r.Miss <= property.WrongValue; {
	case isDisagreement(r):
		return c.Score // it is a cause of its own
	case isOneValue && r.Obligatory:
		weight = edit.Usual + 2
	case isOneValue:
		weight = edit.Unusual
	}
	return c.Score - max(0, c.Weight-weight)
}

// isDisagreement is true of two words that fail to agree. That is the commonest fault in a sentence, whatever edit would let it pass.
func isDisagreement(r *formalism.Refusal) bool {
	return len(r.Failures) > 0 && r.Failures[0].Kind == constraint.FailedAgreement && len(r.Failures[0].Tokens) == 2 && slices.Min(r.Failures[0].Tokens) >= 0
}

func (q inquiry) disagreementCause(r *formalism.Refusal) why.Cause {
	cause, f := q.cause(r), r.Failures[0]
	first, second := q.Words[min(f.Tokens[0], f.Tokens[1])].Form, q.Words[max(f.Tokens[0], f.Tokens[1])].Form
	cause.Lead = fmt.Sprintf("%s and %s do not agree in %s, as %s wants them to.", first, second, f.Attribute, cmp.Or(r.Function, edit.Owner(f.At)))
	return cause
}

// isSameRefusal is true of two alternatives of one rule that refuse one link.
func isSameRefusal(a, b *why.Cause) bool {
	return !a.Also && a.Kind == why.Refused && b.Kind == why.Refused && a.Rule != "" && a.Rule == b.Rule && a.Regent == b.Regent && a.Dependant == b.Dependant
}

// isSameCause is true of two edits of one place for one word, of which the likelier is enough to show.
// A new entry for a word also says no more than that its own entry is wrong.
func isSameCause(a, b *why.Cause) bool {
	if !a.Also && a.Kind == why.WrongEntry && b.Kind == why.NoEntry && a.Dependant == b.Dependant {
		return true
	}
	return !a.Also && a.Kind == b.Kind && a.At.String() == b.At.String() && (a.At.Line > 0 || a.Dependant == b.Dependant)
}

// tryGuesses tries the guesses that would be likelier than the best cause so far.
func (q inquiry) tryGuesses(ctx context.Context) error {
	limit, work := int64(math.MaxInt64), q.Work()+workOnGuesses
	for _, c := range q.Candidates {
		if c.State == repair.Presumed {
			limit = min(limit, scoreAsCause(c))
		}
	}
	if q.Abilities.Relax != nil && !q.IsInDoubt() {
		work = q.Work() + workBesideRelaxing
	}
	for {
		c, err := q.Next(ctx, limit, work, func(c *repair.Candidate) bool { return c.State == repair.Guessed })
		if c == nil || err != nil {
			return err
		}
		limit = min(limit, c.Score)
	}
}

// obstaclesOfPlace is for a link that no full parse has. It finds what stands in the way in the best tree, whatever the rules say.
func (q inquiry) obstaclesOfPlace() []ranked {
	if q.Goal.Links == nil || q.Rival != nil || q.Abilities.CrossingLinks || q.Goal.Links[0].Head == 0 {
		return nil
	}
	link, links := q.Goal.Links[0], q.Best.Links()
	score := q.ScoreOf(edit.Usual+2, q.Best)
	if q.Abilities.Unclimbable != nil {
		if cause, isStuck := q.unclimbableCause(link); isStuck {
			return []ranked{{[]why.Cause{cause}, score, nil}}
		} else if q.NearMisses != nil {
			return nil // a word in between is no obstacle to a climber
		}
	}
	for i, other := range links {
		if w := &q.Best.Words[i]; q.Abilities.Unclimbable == nil && link.Crosses(other) && !w.Punctuation && !w.Fragment && other.Dependant != link.Dependant {
			return []ranked{{[]why.Cause{q.crossingCause(other)}, score, nil}}
		}
	}
	for i := range links {
		if w := &q.Best.Words[i]; formalism.StandsBetween(i, link) && w.Fragment {
			return []ranked{{[]why.Cause{q.inBetweenCause(link, i)}, q.ScoreOf(edit.Rare, q.Best), nil}}
		}
	}
	return nil
}
