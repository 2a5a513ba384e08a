package fundpl

import (
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/tree"
)

func (g *Grammar) Inventory() []formalism.Rule {
	rules := g.table.Inventory()
	for _, s := range g.schemas {
		rules = append(rules, formalism.Rule{Kind: "schema", Name: s.name, At: s.at})
		if s.check != nil && !s.check.IsNamed() {
			rules = append(rules, s.ownAlternatives()...)
		}
	}
	for _, named := range g.groups {
		rules = append(rules, formalism.Rule{Kind: named.kind(), Name: named.name.Text, At: named.name.Span})
	}
	for _, p := range g.preferences {
		rules = append(append(rules, formalism.Rule{Kind: "preference", Name: p.name, At: p.at}), formalism.Alternatives(p.name, p.body)...)
	}
	for _, f := range g.families {
		rules = append(rules, formalism.Rule{Kind: "preference", Name: f.name, At: f.at})
	}
	return rules
}

// counting is automata that tell a tally of all that the chart asks them.
type counting struct {
	*automata
	tally       formalism.Tally
	isCompleted []bool
}

// fillCounting counts a schema as tried by each reading that enters with it, and as held if that is ever completed.
func (f *forest) fillCounting(a *automata, tally formalism.Tally, fill func(chart.Automata, chart.Simpler) error) error {
	c := &counting{a, tally, make([]bool, len(a.heads))}
	var before []int64
	if a.automaton.isLenient {
		_, before = f.Chart.Steps()
	}
	before = append(slices.Clone(before), make([]int64, len(a.heads)-len(before))...)
	if err := fill(withCrossing(c), nil); err != nil {
		return err
	}
	if f.Status != tree.Full {
		f.Chart.Cover() // a cover completes further heads
	}
	_, steps := f.Chart.Steps()
	for i, h := range c.heads {
		c.tally.Try(h.schema.at, c.isCompleted[i], steps[i]-before[i])
		for _, g := range h.schema.outline.givers {
			c.tally.Try(g.name.Span, c.isCompleted[i], 0)
		}
		c.count(c.ofWords, c.entryEnv(h, noPhrase))
	}
	return nil
}

func (c *counting) count(t *tariff, env *constraint.Env) {
	for _, p := range t.preferences {
		holds, steps := p.body.Count(env, c.tally)
		c.tally.Try(p.at, holds, steps)
	}
	for _, f := range t.families {
		c.tally.Try(f.at, f.appendCells(nil, env) != nil, 1)
	}
}

func (c *counting) Offers(to []chart.Offer, regent, dependant int, functions uint64, number chart.Phrase) []chart.Offer {
	first := len(to)
	to = c.automata.Offers(to, regent, dependant, functions, number)
	r, d, completed := c.heads[regent], c.heads[dependant], c.automaton.phrases.Values[number]
	for ; functions != 0; functions &= functions - 1 {
		v := r.schema.valences[bits.TrailingZeros64(functions)]
		if _, blocked := c.bind(r, d, completed, v); blocked != noObstacle && blocked != functionFails {
			c.tally.Try(v.At, false, 1)
		} else {
			v.Count(c.automaton.asItHeld(v.Body, c.linkEnv(r, d, completed.set)), c.tally)
		}
	}
	for _, offer := range to[first:] {
		f := r.schema.valences[offer.Function].function
		env := c.automaton.asItHeld(f.Body, c.phraseEnv(r, d, number))
		env.Bound, env.IsLastResort = c.automaton.bindings.Values[offer.Binding].guessedBound, env.IsLastResort || completed.isLastResort
		c.count(&f.tariff, env)
	}
	return to
}

func (c *counting) Complete(head int, left, right chart.State) (chart.Phrase, bool) {
	h, wings := c.heads[head], c.automaton.wings.Values
	if h.schema.check != nil {
		if blocked := c.automaton.obstacleToJoining(h.entered, &wings[left], &wings[right]); blocked == noObstacle || blocked == checkFails {
			h.schema.check.Count(c.automaton.asItHeld(h.schema.check, c.automaton.checkEnv(h.entered, &wings[left], &wings[right])), c.tally)
		}
	}
	number, ok := c.automata.Complete(head, left, right)
	c.isCompleted[head] = c.isCompleted[head] || ok
	return number, ok
}

func (c *counting) Root(head int, number chart.Phrase) (chart.Cost, bool) {
	cost, ok := c.automata.Root(head, number)
	if ok {
		c.count(c.ofRoots, c.topEnv(head, number))
	}
	return cost, ok
}

func (c *counting) Fragment(head int, number chart.Phrase) chart.Cost {
	c.count(c.ofFragments, c.topEnv(head, number))
	return c.automata.Fragment(head, number)
}

func (c *counting) Bare(word int) chart.Cost {
	c.count(c.ofFragments, c.bareEnv(c.tokenOf[word]))
	return c.automata.Bare(word)
}

func (g *Grammar) Credit(parse []search.Step, tally formalism.Tally) {
	last := parse[len(parse)-1].State.(*state)
	climbed := last.climbedIn(last.constituents())
	for _, c := range last.constituents() {
		last.credit(c, climbed, tally)
		creditPreferences(last.ofTops(last.constituents(), last.status()), last.topOf(c), tally)
	}
}

// credit gives the words of a constituent to the rules that built it.
func (s *sentence) credit(c *constituent, climbed climbedLinks, tally formalism.Tally) {
	h := c.head
	if h == nil {
		return
	}
	tally.Credit(h.schema.at, h.token)
	links := climbed.linksOf(c)
	creditGroups(c, links, tally)
	creditPreferences(s.ofWords, s.entryEnv(h, c.phrase), tally)
	if h.schema.check != nil {
		h.schema.check.Credit(s.envOfCheck(c), tally, h.token)
	}
	for _, l := range links {
		s.credit(l.dependant, climbed, tally)
		l.valence.Credit(s.envOfLink(h, l), tally)
		creditPreferences(&l.valence.tariff, s.envToPrice(h, l, boundBy(links)), tally)
	}
}

func creditPreferences(t *tariff, env *constraint.Env, tally formalism.Tally) {
	for _, f := range t.families {
		if f.appendCells(nil, env) != nil {
			tally.Credit(f.at, env.Dependant)
		}
	}
	for _, p := range t.preferences {
		if p.body.Credit(env, tally, env.Dependant) {
			tally.Credit(p.at, env.Dependant)
		}
	}
}
