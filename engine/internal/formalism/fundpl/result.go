package fundpl

import (
	"cmp"
	"slices"

	"github.com/regent/regent/engine/internal/formalism/internal/assemble"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/tree"
)

// noSchema is the schema that a preference sees on a bare word.
const noSchema = -1

// Tree returns the state's constituents as one tree.
func (s *state) Tree() *tree.Tree { return s.wholeTree(s.constituents(), s.status()) }

func (s *state) status() tree.Status {
	if s.accepted {
		return tree.Full
	}
	return tree.Fragments
}

func (s *sentence) wholeTree(tops []*constituent, status tree.Status) *tree.Tree {
	t := s.partialTree(tops)
	sentences := make([]bool, len(t.Words))
	for _, c := range tops {
		token, env := s.tokenOf[c.word], s.topOf(c)
		// A verb that could not be completed is still the likeliest root.
		sentences[token] = slices.ContainsFunc(s.headsOf[c.word], func(h *head) bool { return s.features.IsSentence(h.least) })
		if c.isComplete() {
			sentences[token] = s.features.IsSentence(env.D)
		}
		s.charge(t, token, s.ofTops(tops, status), env)
	}
	s.finish(t, status, s.climbedIn(tops).hosts(), func(token int) bool { return sentences[token] })
	return t
}

// ofTops returns the preferences on the words without a regent.
func (s *sentence) ofTops(tops []*constituent, status tree.Status) *tariff {
	if status == tree.Full || s.isWhole(tops) {
		return s.ofRoots
	}
	return s.ofFragments
}

// charge adds the preferences that hold to the costs of a token.
func (s *sentence) charge(t *tree.Tree, token int, preferences *tariff, env *constraint.Env) {
	if s.isUnitemized {
		t.Cost += s.price(preferences, env)
	} else {
		t.Words[token].Costs = s.itemize(t.Words[token].Costs, preferences, env)
	}
}

// finish attaches the punctuation while each climber stands under its host. No links cross then, so a final mark can reach the root.
func (s *sentence) finish(t *tree.Tree, status tree.Status, hosts map[int]int, isSentence func(token int) bool) {
	swap := func() {
		for token, other := range hosts {
			t.Words[token].Head, hosts[token] = other+1, t.Words[token].Head-1
		}
	}
	swap()
	assemble.Finish(t, s.tokens, status, isSentence)
	swap()
}

// topOf returns the Env for the preferences on a constituent without a regent.
func (s *sentence) topOf(c *constituent) *constraint.Env {
	if !c.isComplete() {
		return s.bareEnv(s.tokenOf[c.word])
	}
	return s.completedEnv(c.head, c.phrase)
}

// bareEnv returns the Env of a word without a schema, which is seen under its first reading.
func (s *sentence) bareEnv(token int) *constraint.Env {
	set := s.tokens[token].Context[0]
	return s.wordEnv(token, noSchema, set, s.tests.OfD(set, set))
}

func (s *sentence) partialTree(tops []*constituent) *tree.Tree {
	t, climbed := assemble.Start(s.tokens), s.climbedIn(tops)
	for _, c := range tops {
		s.write(t, c, change{}, climbed)
	}
	s.writer.FirstReadings(t, s.tokens)
	return t
}

// write puts a constituent into the tree, with what its regent's function did to it.
func (s *sentence) write(t *tree.Tree, c *constituent, byRegent change, climbed climbedLinks) {
	if c.head == nil {
		return
	}
	rules, links := c.head.schema, climbed.linksOf(c)
	bound, changes := boundBy(links), s.edgeChanges(c)
	var lifts []change
	for _, l := range links {
		v, dependant := l.valence, l.dependant
		role, effects := s.interpret(c.head, l)
		onDependant := change{Edit: effects.D, Origin: tree.FromFunction, From: v.Name, At: v.At}
		if !c.isComplete() {
			onDependant = change{}
		}
		s.write(t, dependant, onDependant, climbed)
		w := &t.Words[dependant.head.token]
		w.Head, w.Function, w.Label, w.Role, w.FunctionAt = c.head.token+1, v.Name, v.Label, role, v.position
		w.LastResorts = append(w.LastResorts, s.resortOfLink(c.head, l)...)
		env := s.envToPrice(c.head, l, bound)
		s.charge(t, dependant.head.token, &v.tariff, env)
		if s.writer.Brief {
			continue
		}
		changes = append(changes, change{Edit: effects.R, Origin: tree.FromFunction, From: v.Name, At: v.At})
		lifts = append(lifts, change{Edit: v.lift(effects.D.Apply(env.D)), Origin: tree.Lifted, From: v.Name, At: rules.placeOf("Lift")})
	}
	changes = append(append(changes, lifts...), change{Edit: rules.assume, Origin: tree.Assumed, From: rules.name, At: rules.placeOf("Assume")}, byRegent)
	if !c.isComplete() {
		changes = nil
	}
	w := &t.Words[c.head.token]
	s.charge(t, c.head.token, s.ofWords, s.entryEnv(c.head, c.phrase))
	w.LastResorts = s.resortOfCheck(c)
	s.writer.Word(w, c.head.reading, rules.name, rules.at, changes)
}

// envOfLink returns the Env of a link that stands under a head, against its true regent.
func (s *sentence) envOfLink(under *head, l *link) *constraint.Env {
	env := s.phraseEnv(cmp.Or(l.owner, under), l.dependant.head, l.dependant.phrase)
	env.HasClimbed = l.owner != nil
	return s.automaton.asItHeld(l.valence.Body, env)
}

// interpret returns the role of a link that was made, and its effects if the tree shows them.
func (s *sentence) interpret(regent *head, l *link) (string, constraint.Effects) {
	if s.writer.Brief && l.valence.Relations == nil {
		return "", constraint.Effects{}
	}
	env := s.envOfLink(regent, l)
	l.valence.Body.Holds(env)
	role := l.valence.Role(env)
	return role, env.Effects
}

func (s *sentence) edgeChanges(c *constituent) (changes []change) {
	if s.writer.Brief {
		return nil
	}
	for i := range s.edges {
		if rule := &s.edges[i]; rule.appliesAt(s.context, s.tokenOf[c.ends[rule.side]]) {
			changes = append(changes, change{Edit: property.Edit{Add: rule.gives}, Origin: tree.FromEdge, At: rule.at})
		}
	}
	return changes
}

type change = assemble.Change
