package fundpl

import (
	"fmt"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// Two versions of a rule are compared by their texts, each with the texts of all that it calls.

func textAt(at syntax.Span, bodies ...*constraint.Expr) string {
	text := ""
	if at.File != nil {
		text = edit.StatementAt(at).Text()
	}
	for _, body := range bodies {
		if body != nil {
			for _, name := range body.Called() {
				text += edit.StatementAt(name).Text()
			}
		}
	}
	return text
}

func (f *function) text() string {
	text := textAt(f.At, f.Body)
	for _, r := range f.Relations {
		text += textAt(syntax.Span{}, r.Body)
	}
	return text
}

// text has what the preferences watch too, and the sides of its functions, as these split the schema's states and so may settle a tie another way.
func (s *schema) text() string {
	sides := make([][2]bool, len(s.valences))
	for i, v := range s.valences {
		sides[i] = v.mayStand
	}
	return fmt.Sprint(textAt(s.at, s.check), s.outline.sharedText(), s.watched, sides)
}

// textOf leaves out the other rows of a table.
func (g *Grammar) textOf(p *preference) string { return fmt.Sprint(p.name, g.costs[p.id], p.rule()) }

// needs is formalism.Abilities.Needs.
func (g *Grammar) needs(rules formalism.Rules) (needs []formalism.Need, canTell bool) {
	other := rules.(*Grammar)
	// The order of the functions that climb can settle a tie.
	if g.climbing.most != other.climbing.most || !slices.EqualFunc(g.climbing.functions, other.climbing.functions, func(a, b *function) bool { return a.Name == b.Name }) {
		return nil, false
	}
	schemas, _ := syntax.Differing(g.schemas, other.schemas, memoized((*schema).text))
	for _, s := range schemas {
		needs = append(needs, formalism.Need{Tests: []func(property.Set) bool{s.when.Matches}})
	}
	edges, _ := syntax.Differing(g.edges, other.edges, func(e edgeRule) string { return textAt(e.at) })
	for _, e := range edges {
		needs = append(needs, formalism.Need{Tests: []func(property.Set) bool{e.token.Matches}})
	}
	// The order of the functions and of the preferences does not matter.
	for _, f := range g.functions {
		if twin := other.table.Named(f.Name); twin == nil || other.functions[twin.ID].text() != f.text() {
			needs = append(needs, formalism.Need{Tests: g.testsOfLink([]*function{f})})
		}
	}
	known := map[string]bool{}
	for _, p := range other.preferences {
		known[other.textOf(p)] = true
	}
	for _, p := range g.preferences {
		if !known[g.textOf(p)] {
			needs = append(needs, g.needsOf(p)...)
		}
	}
	// A family prices nearly every link.
	if !slices.EqualFunc(g.families, other.families, func(a, b *family) bool { return textAt(a.at, a.body) == textAt(b.at, b.body) }) {
		needs = append(needs, formalism.Need{IsOfCost: true})
	}
	if g.coarseView() != other.coarseView() {
		needs = append(needs, formalism.Need{IsOfCrowded: true})
	}
	// Fragments and last resorts are counted only while no preference prices them.
	return needs, g.ofFragments.isEmpty() == other.ofFragments.isEmpty() && g.pricesLastResorts == other.pricesLastResorts && g.hasLastResorts == other.hasLastResorts
}

// coarseView spells all that the looser automata take from the grammar as a whole.
func (g *Grammar) coarseView() string {
	view := fmt.Sprintf("%q %q", g.types.Declared(g.tested), g.types.Declared(g.seenLoosely))
	for _, s := range g.schemas {
		if s.noticesGaps() {
			view += " " + s.name
		}
	}
	return view
}

func memoized[T comparable](text func(T) string) func(T) string {
	texts := map[T]string{}
	return func(value T) string {
		if texts[value] == "" {
			texts[value] = text(value)
		}
		return texts[value]
	}
}

func (g *Grammar) needsOf(p *preference) (needs []formalism.Need) {
	var tokens []func(property.Set) bool
	for _, list := range p.body.NeededTokens() {
		tokens = append(tokens, list.Matches)
	}
	if on := slices.DeleteFunc(slices.Clone(g.functions), func(f *function) bool { return !slices.Contains(f.preferences, p) }); len(on) > 0 {
		needs = append(needs, formalism.Need{Tests: append(g.testsOfLink(on, p.body), tokens...), IsOfCost: true})
	}
	if slices.Contains(slices.Concat(g.ofWords.preferences, g.ofRoots.preferences, g.ofFragments.preferences), p) {
		mayHold := func(least, most property.Set, schema int) bool {
			return p.body.MayHold(&constraint.Env{D: least, Schema: schema}, &constraint.Most{D: most})
		}
		needs = append(needs, formalism.Need{IsOfCost: true, Tests: append(tokens, func(set property.Set) bool {
			return mayHold(set, set, noSchema) || slices.ContainsFunc(g.schemas, func(s *schema) bool {
				least, most := s.bounds(set)
				return s.when.Matches(set) && (mayHold(set, set, s.id) || mayHold(least, most, s.id))
			})
		})})
	}
	return needs
}

// testsOfLink returns a test for the regent of a link by one of some functions, and one for its dependant.
// The link must also pass the further bodies.
func (g *Grammar) testsOfLink(functions []*function, further ...*constraint.Expr) []func(property.Set) bool {
	mayLink := func(s *schema, env constraint.Env, most constraint.Most) bool {
		env.Schema = s.id
		fails := func(body *constraint.Expr) bool { return !body.MayHold(&env, &most) }
		return slices.ContainsFunc(functions, func(f *function) bool {
			return s.local[f.ID] >= 0 && !slices.ContainsFunc(further, fails) && !fails(f.Body)
		})
	}
	regents := slices.DeleteFunc(slices.Clone(g.schemas), func(s *schema) bool {
		return !slices.ContainsFunc(functions, func(f *function) bool { return s.local[f.ID] >= 0 })
	})
	isRegent := func(set property.Set) bool {
		return slices.ContainsFunc(regents, func(s *schema) bool {
			return s.when.Matches(set) && mayLink(s, constraint.Env{R: set}, constraint.Most{R: set, D: g.everything})
		})
	}
	usesSchema := slices.ContainsFunc(functions, func(f *function) bool { return f.Body.Uses()&constraint.UsesSchema != 0 }) ||
		slices.ContainsFunc(further, func(e *constraint.Expr) bool { return e.Uses()&constraint.UsesSchema != 0 })
	above := regents
	if !usesSchema && len(functions) == 1 {
		above = regents[:min(1, len(regents))] // all give the same answer
	}
	isDependant := func(set property.Set) bool {
		return slices.ContainsFunc(g.schemas, func(own *schema) bool {
			if !own.when.Matches(set) {
				return false
			}
			least, most := own.bounds(set)
			return slices.ContainsFunc(above, func(s *schema) bool {
				return mayLink(s, constraint.Env{D: least}, constraint.Most{R: g.everything, D: most})
			})
		})
	}
	return []func(property.Set) bool{isRegent, isDependant}
}
