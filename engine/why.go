package engine

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// towardsGold is a bias that outweighs any costs.
const towardsGold = -1 << 32

// Why explains why a sentence has no full parse. If it has one, there are no causes.
func (g *Grammar) Why(ctx context.Context, tokens []tree.Token) (*why.Explanation, error) {
	best, effort, err := g.best(ctx, tokens, ParseOptions{})
	if err != nil {
		return nil, err
	}
	sentence := strconv.Quote(tree.Spell(tokens))
	if best.Status == tree.Full {
		return printable(&why.Explanation{Headline: sentence + " has a full parse.", Tree: best}), nil
	}
	e := &why.Explanation{Headline: sentence + " has no full parse.", Causes: plainCauses(best, effort)}
	if len(e.Causes) == 0 {
		miss, err := g.explain(ctx, tokens, nil)
		if err != nil {
			return nil, err
		}
		if e.Causes, e.Tree = miss.Causes, miss.Tree; len(e.Causes) > 0 {
			e.Headline += " The nearest miss:"
		}
	}
	if len(e.Causes) == 0 {
		e.Causes = []why.Cause{fragmentsCause(best)}
	}
	return printable(e), nil
}

// Nearest returns the best of the trees that have the most of the links.
func (g *Grammar) Nearest(ctx context.Context, tokens []tree.Token, links []tree.Link) (*tree.Tree, error) {
	nearest, _, err := g.best(ctx, tokens, ParseOptions{Biased: links, Bias: towardsGold, Brief: true})
	return nearest, err
}

func (g *Grammar) explain(ctx context.Context, tokens []tree.Token, links []tree.Link) (formalism.Miss, error) {
	words, err := g.words(ctx, tokens)
	if err != nil {
		return formalism.Miss{}, err
	}
	return g.rules.Explain(ctx, words, links)
}

func (g *Grammar) best(ctx context.Context, tokens []tree.Token, options ParseOptions) (*tree.Tree, Effort, error) {
	parses, err := g.Parse(ctx, tokens, options)
	if err != nil {
		return nil, Effort{}, err
	}
	defer parses.Close()
	return parses.Tree(0), parses.Effort(), nil
}

// plainCauses are those that need no search: unknown words, cycles and a spent budget.
func plainCauses(best *tree.Tree, effort Effort) (causes []why.Cause) {
	for i, w := range best.Words {
		if w.Unknown {
			causes = append(causes, why.Cause{
				Kind: why.NoEntry, Attempt: w.Form + " was looked up", Reason: "it is an unknown word; add an entry for it",
				Summary: "no entry", Dependant: i + 1, Also: len(causes) > 0,
			})
		}
	}
	if best.Status == tree.Budget {
		causes = append(causes, why.Cause{
			Kind: why.OutOfBudget, Attempt: "the search ran out of steps", Summary: "out of budget",
			Reason: "most were spent on " + cmp.Or(strings.Join(effort.Costliest, ", "), "the words"),
		})
	}
	for _, c := range effort.Cycles {
		causes = append(causes, why.Cause{
			Kind: why.Cycle, Rule: c.State, At: c.At, Attempt: "state " + c.State + " came back to itself",
			Reason: "it cycles without progress", Summary: c.State + ", " + c.At.Short() + ", cycles",
		})
	}
	return causes
}

func fragmentsCause(best *tree.Tree) why.Cause {
	var heads []string
	for _, w := range best.Words {
		if w.Function == "" && !w.Punctuation {
			heads = append(heads, w.Form)
		}
	}
	if heads == nil {
		return why.Cause{Kind: why.NoEntry, Attempt: "the sentence was split into words", Reason: "it has none", Summary: "no words"}
	}
	return why.Cause{
		Kind: why.NoSlot, Attempt: "its fragments are headed by " + strings.Join(heads, ", "),
		Reason: "no rule comes near to joining them", Summary: "no rule comes near",
	}
}

// WhyNot explains why the best parse lacks a link: what refuses it, or else the
// costs by which its best parse lost. If the best parse has it, there are no causes.
func (g *Grammar) WhyNot(ctx context.Context, tokens []tree.Token, link tree.Link) (*why.Explanation, error) {
	if link.Dependant < 1 || link.Dependant > len(tokens) || link.Head < 0 || link.Head > len(tokens) || link.Head == link.Dependant {
		return nil, fmt.Errorf("wanted two different words from 1 to %d, or 0 as the head of the root", len(tokens))
	}
	best, effort, err := g.best(ctx, tokens, ParseOptions{})
	if err != nil {
		return nil, err
	}
	if !g.hasLabel(link) {
		return nil, fmt.Errorf("the grammar has no function or label %q", link.Label)
	}
	subject := spellLink(tokens, link)
	for _, word := range []int{link.Dependant, link.Head} {
		if word > 0 && best.Words[word-1].Punctuation {
			return printable(&why.Explanation{Headline: strconv.Quote(tokens[word-1].Form) + " is punctuation, which no rule binds; it is attached afterwards."}), nil
		}
	}
	if best.Status == tree.Full && best.Has(link) {
		return printable(&why.Explanation{Headline: "The best parse has " + subject + ".", Tree: best}), nil
	}
	rival, _, err := g.best(ctx, tokens, ParseOptions{Choices: []tree.Choice{{Link: link, Present: true}}})
	if err != nil {
		return nil, err
	}
	if rival.Status == tree.Full {
		return printable(outranked(best, rival, subject)), nil
	}
	e := &why.Explanation{Headline: "No full parse has " + subject + ".", Causes: plainCauses(best, effort)}
	if len(e.Causes) == 0 {
		miss, err := g.explain(ctx, tokens, []tree.Link{link})
		if err != nil {
			return nil, err
		}
		e.Causes, e.Tree = miss.Causes, miss.Tree
		if _, mayCross := g.rules.(formalism.Crossing); !mayCross {
			e.Causes = withWordInBetween(e.Causes, best, link)
		}
	}
	if len(e.Causes) == 0 {
		e.Causes = []why.Cause{noFunction(tokens, link)}
	}
	return printable(e), nil
}

// withWordInBetween is for a link that no rule refuses by itself. If a word between
// the two is not theirs in the best tree, that comes before what taking it would break.
func withWordInBetween(causes []why.Cause, best *tree.Tree, link tree.Link) []why.Cause {
	if len(causes) == 0 || link.Head == 0 || causes[0].Kind == why.InBetween || causes[0].Dependant == link.Dependant && causes[0].Regent == link.Head {
		return causes
	}
	first, last := min(link.Head, link.Dependant), max(link.Head, link.Dependant)
	for word := first + 1; word < last; word++ {
		if w := &best.Words[word-1]; !w.Punctuation && (w.Head < first || w.Head > last || w.Fragment) {
			causes[0].Also = true
			return slices.Insert(causes, 0, why.Cause{
				Kind: why.InBetween, Attempt: w.Form + " stands in between", Summary: "a word in between that neither takes", Dependant: word,
				Reason: fmt.Sprintf("%s or %s would have to take it first", best.Words[first-1].Form, best.Words[last-1].Form),
			})
		}
	}
	return causes
}

func spellLink(tokens []tree.Token, link tree.Link) string {
	if link.Head == 0 {
		return tokens[link.Dependant-1].Form + " as the root"
	}
	return fmt.Sprintf("%s as %s of %s", tokens[link.Dependant-1].Form, cmp.Or(link.Label, "a dependant"), tokens[link.Head-1].Form)
}

func noFunction(tokens []tree.Token, link tree.Link) why.Cause {
	return why.Cause{
		Kind: why.NoSlot, Attempt: "the search tried " + spellLink(tokens, link), Reason: "no function comes near to it",
		Summary: "no function comes near " + cmp.Or(link.Label, "the link"), Regent: link.Head, Dependant: link.Dependant,
	}
}

func outranked(best, rival *tree.Tree, subject string) *why.Explanation {
	e := &why.Explanation{Tree: rival, Headline: fmt.Sprintf("A parse has %s, but it costs %d and the best one %d:", subject, rival.Cost, best.Cost)}
	for _, d := range tree.CostDifferences(best, rival) {
		if d.B > d.A {
			e.Causes = append(e.Causes, costCause(rival, d))
			e.Causes[len(e.Causes)-1].Also = len(e.Causes) > 1
		}
	}
	if rival.Cost == best.Cost {
		e.Headline = fmt.Sprintf("A parse has %s, and costs as much as the best one:", subject)
		e.Causes = []why.Cause{tieCause(0)}
	}
	return e
}

func costCause(rival *tree.Tree, d tree.CostDifference) why.Cause {
	w := &rival.Words[d.Word]
	return why.Cause{
		Kind: why.Outranked, Rule: d.Preference, At: d.At, Regent: max(0, w.Head), Dependant: d.Word + 1,
		Attempt: fmt.Sprintf("%s as %s", w.Form, w.Link()), Summary: d.Preference + ", " + d.At.Short() + ", outranks the link",
		Reason: fmt.Sprintf("%s charges it %d there, and %d in the best parse", d.Preference, d.B, d.A),
	}
}

func tieCause(dependant int) why.Cause {
	return why.Cause{
		Kind: why.Outranked, Attempt: "no preference tells the two apart", Reason: "the order of the search decided",
		Summary: "no preference tells the parses apart", Dependant: dependant,
	}
}

func printable(e *why.Explanation) *why.Explanation {
	e.Headline, e.Causes = text.Printable(e.Headline), append([]why.Cause{}, e.Causes...)
	for i := range e.Causes {
		c := &e.Causes[i]
		for _, s := range []*string{&c.Attempt, &c.Reason, &c.Summary, &c.Rule, &c.Test} {
			*s = text.Printable(*s)
		}
	}
	return e
}
