package hays

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/lexicon"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

const (
	trialBudget  = 10_000_000
	trialsBudget = 60_000_000
	// parsesTried is how many parses of a trial are looked through for the one that needs the waiver least.
	parsesTried = 8
)

// Explain finds what keeps the sentence from having a full parse with the links.
func (g *Grammar) Explain(ctx context.Context, tokens []lexicon.Word, links []tree.Link) (formalism.Miss, error) {
	s, request := newSentence(g, tokens), formalism.Request{Choices: formalism.Required(links), Budget: trialBudget}
	if word := slices.IndexFunc(s.headsOf, func(heads []*head) bool { return len(heads) == 0 }); word >= 0 {
		return formalism.Miss{Causes: s.withoutFrame(word)}, nil
	}
	var survey formalism.Survey[site]
	s.excuse = func(r *refusal) bool {
		survey.Add(r.site, r.miss)
		return false
	}
	first, err := s.parse(ctx, request)
	if first.Release(); err != nil {
		return formalism.Miss{}, err
	}
	return survey.Try(trialsBudget, func(waived site) (*formalism.Suspect, int64, error) {
		s.excuse = func(r *refusal) bool { return r.site == waived }
		trial, err := s.parse(ctx, request)
		defer trial.Release()
		var best *formalism.Suspect
		for rank := 0; rank < parsesTried && trial.Status == tree.Full; rank++ {
			if found := trial.suspect(rank, waived); found != nil && (best == nil || found.Weight < best.Weight) {
				best = found
			}
		}
		spent, _ := trial.Chart.Steps()
		return best, spent, err
	})
}

// suspect replays a parse to see where it needed the waiver. It returns nil if it did nowhere.
func (f *forest) suspect(rank int, waived site) (found *formalism.Suspect) {
	links, ok := f.Parse(rank)
	if !ok {
		return nil
	}
	s, excuse := f.automata.sentence, f.automata.excuse
	defer func() { s.excuse = excuse }()
	steps := f.automata.replay(links, func(m *move) {
		s.excuse = func(r *refusal) bool {
			if r.site != waived {
				return false
			}
			if found == nil {
				found = &formalism.Suspect{Cause: m.cause(r)}
			}
			found.Weight += r.miss
			return true
		}
	})
	if found != nil {
		last := steps[len(steps)-1].State.(*state)
		found.Tree = func() *tree.Tree { return last.treeAs(tree.Fragments) }
	}
	return found
}

func (s *sentence) withoutFrame(word int) []why.Cause {
	readings := s.tokens[s.tokenOf[word]].Readings
	if readings == nil {
		return nil
	}
	return []why.Cause{{
		Kind: why.NoRule, Attempt: fmt.Sprintf("%s was read as [%s]", s.form(word), s.lexicon.Tags(readings[0].Set).Properties),
		Reason: "no rule has that as its governor", Summary: "no rule for " + s.categoryOf(readings[0].Set),
		At: readings[0].Entry.Position(), Dependant: s.tokenOf[word] + 1,
	}}
}

func (m *move) cause(r *refusal) why.Cause {
	s := m.from.sentence
	regent, dependant := m.words()
	a := s.account(r, regent, dependant)
	if a.owner != nil {
		regent, dependant = a.owner, nil
	}
	f := regent.head.frame
	at := cmp.Or(a.at, f.at, regent.head.reading.Entry)
	c := why.Cause{Kind: a.kind, Reason: a.reason, Rule: f.name, At: at.Position(), Test: at.Source(), Regent: regent.head.token + 1}
	name := fmt.Sprintf("%s (%s, %s)", s.form(regent.word), f.name, formalism.Place(cmp.Or(f.at, regent.head.reading.Entry)))
	switch {
	case a.needs != nil:
		c.Attempt = name + " needs " + a.needs.at.Source()
	case m.kind == step.Accept:
		c.Attempt = name + " could head the sentence"
	case dependant == nil:
		c.Attempt = name + " could be complete"
	case m.use == stray:
		c.Attempt = name + " stands next to " + s.form(dependant.word)
	default:
		c.Attempt, c.Reason = name+" could take "+m.use.function, s.form(dependant.word)+" was refused: "+a.reason
	}
	if r.rule != nil && r.rule.index >= 0 && (m.use.slot == nil || r.at != m.use.slot.at) {
		c.Rule = r.rule.name
	}
	if dependant != nil {
		c.Dependant = dependant.head.token + 1
	}
	for _, each := range []*constituent{dependant, regent} {
		if each != nil && each.head.reading.Entry.File != nil {
			c.Sources = append(c.Sources, each.head.reading.Entry.Position())
		}
	}
	c.Summary = formalism.Summary(c.Rule, at, a.deed)
	return c
}
