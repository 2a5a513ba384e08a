package fundpl

import (
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/tree"
)

// A sentence is first parsed by strict automata, in which LAST-RESORT is false. If they find no parse, lenient automata
// parse it again. In these a function or a Check that fails is tried once more, with LAST-RESORT true. So a
// sentence that has a full parse pays nothing for the grammar's last resorts.

// turnLenient starts the second pass.
func (s *sentence) turnLenient() { s.automaton.isLenient, s.climbs = true, nil }

func (c *compiler) findLastResorts() {
	for _, s := range c.schemas {
		c.hasLastResorts = c.hasLastResorts || s.check.HasLastResort() ||
			slices.ContainsFunc(s.valences, func(v *valence) bool { return v.Body.HasLastResort() })
	}
	c.pricesLastResorts = slices.ContainsFunc(c.preferences, func(p *preference) bool { return p.body.HasLastResort() }) ||
		slices.ContainsFunc(c.families, func(f *family) bool { return f.body.HasLastResort() })
}

// resortsTo is for a function's body or a Check that has just failed.
func (a *automaton) resortsTo(body *constraint.Expr, env *constraint.Env) bool {
	return a.isLenient && body.HoldsAsLastResort(env)
}

// asItHeld sets LAST-RESORT in an Env as a function's body or a Check needs it.
func (a *automaton) asItHeld(body *constraint.Expr, env *constraint.Env) *constraint.Env {
	if a.isLenient && body.HasLastResort() {
		_ = body.Holds(env) || body.HoldsAsLastResort(env)
		env.Effects = constraint.Effects{}
	}
	return env
}

// perResort is what a last resort adds to the rank of a tree, beside its preferences.
func (a *automata) perResort() chart.Cost {
	if a.pricesLastResorts {
		return chart.Cost{Tie: tiePerResort}
	}
	return chart.Cost{Preference: unpricedResort, Tie: tiePerResort}
}

// envToPrice returns the Env of a link that was made, as its preferences see it.
func (s *sentence) envToPrice(under *head, l *link, bound uint64) *constraint.Env {
	env := s.envOfLink(under, l)
	env.Bound, env.IsLastResort = bound, env.IsLastResort || s.phraseOf(l.dependant).isLastResort
	return env
}

// resortOfLink names the function of a link that is a last resort.
func (s *sentence) resortOfLink(under *head, l *link) []tree.LastResort {
	if !s.automaton.isLenient {
		return nil
	}
	if env := s.envOfLink(under, l); env.IsLastResort {
		return []tree.LastResort{{Rule: l.valence.Name, At: l.valence.Body.ResortAt(env).Position()}}
	}
	return nil
}

// resortOfCheck names the schema of a constituent whose Check held only as a last resort.
func (s *sentence) resortOfCheck(c *constituent) []tree.LastResort {
	if !c.isComplete() || !s.phraseOf(c).isLastResort {
		return nil
	}
	rules := c.head.schema
	return []tree.LastResort{{Rule: rules.name, At: rules.check.ResortAt(s.envOfCheck(c)).Position()}}
}

// envOfCheck returns the Env in which the Check of a complete constituent held.
func (s *sentence) envOfCheck(c *constituent) *constraint.Env {
	left, right := s.closedWings(c)
	wings := s.automaton.wings.Values
	return s.automaton.asItHeld(c.head.schema.check, s.automaton.checkEnv(c.head.entered, &wings[left], &wings[right]))
}

// isWhole reports whether some constituents are one sentence, which is then priced as a root although it has no full parse.
func (s *sentence) isWhole(tops []*constituent) bool {
	return s.automaton.isLenient && len(tops) == 1 && tops[0].isComplete() && s.features.IsSentence(s.phraseOf(tops[0]).set)
}
