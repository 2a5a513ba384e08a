package fundpl

import (
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/constraint"
	"github.com/regent/regent/engine/internal/syntax"
	"github.com/regent/regent/engine/tree"
)

const (
	maxCost = 1_000_000
	// maxWatched bounds the functions of a schema that preferences ask about with
	// BOUND: the chart follows each combination of answers.
	maxWatched = 12
)

type preference struct {
	name string
	at   syntax.Span
	cost int64
	body *constraint.Expr
	// watches are the functions that the body names with BOUND.
	watches []int
}

// price sums the preferences that hold.
func price(preferences []*preference, env *constraint.Env) (cost int64) {
	for _, p := range preferences {
		if p.body.Holds(env) {
			cost += p.cost
		}
	}
	return cost
}

// itemize appends the preferences that hold.
func itemize(costs []tree.Cost, preferences []*preference, env *constraint.Env) []tree.Cost {
	for _, p := range preferences {
		if p.body.Holds(env) {
			costs = append(costs, tree.Cost{Preference: p.name, Cost: p.cost, At: p.at.Position()})
		}
	}
	return costs
}

// watchedIn returns the preference's watched functions as a mask of the schema's valences.
func (p *preference) watchedIn(s *schema) (mask uint64) {
	for _, id := range p.watches {
		if local := s.local[id]; local >= 0 {
			mask |= 1 << local
		}
	}
	return mask
}

func (c *compiler) compilePreferences(statements []syntax.Statement) {
	var declared names
	for _, s := range statements {
		c.compilePreference(s, &declared)
	}
	for _, s := range c.schemas {
		var watched uint64
		for _, v := range s.valences {
			for _, p := range v.preferences {
				watched |= p.watchedIn(s)
			}
		}
		if s.watched |= watched; bits.OnesCount64(watched) > maxWatched {
			c.report.Errorf(s.at, "preferences ask with BOUND about more than %d functions of %s; ask about fewer", maxWatched, s.name)
		}
	}
}

// compilePreference reads
//
//	preference = "PREFERENCE:" name [ "On=" target ] "Cost=" number alternatives
//	target     = name | "(" { name } ")" | "WORD" | "ROOT" | "FRAGMENT"
func (c *compiler) compilePreference(s syntax.Statement, declared *names) {
	cursor := s.Cursor(c.report)
	name, ok := cursor.Want("the preference's name", syntax.Name)
	if !ok {
		return
	}
	declared.declare(name, "preference", c.report)
	p := &preference{name: name.Text, at: name.Span}
	scope := constraint.Scope{Name: "a preference", Allows: ^constraint.UsesEffects}
	var lists []*[]*preference
	targeted, priced, before := false, false, c.report.Errors()
	cursor.Keys([]string{"On", "Cost"}, func(key string) {
		if key == "Cost" {
			p.cost, _ = cursor.Number(-maxCost, maxCost)
			priced = true
			return
		}
		targeted = true
		for _, target := range oneOrMore(cursor, "a function's name, WORD, ROOT or FRAGMENT") {
			if list := c.target(target, &scope); list != nil && !slices.Contains(lists, list) {
				lists = append(lists, list)
			}
		}
	})
	if !priced && c.report.Errors() == before {
		c.report.Errorf(name.Span, "preference %s has no cost; add one such as Cost=3 before its body", p.name)
	}
	p.body = c.expressions.Compile(cursor.Rest(), name.Span, scope)
	p.watches = p.body.Functions()
	for _, f := range c.functions {
		if !targeted {
			lists = append(lists, &f.preferences)
		}
	}
	for _, list := range lists {
		*list = append(*list, p)
	}
}

// target returns the list that a preference joins, and narrows what its body may use.
func (c *compiler) target(name syntax.Node, scope *constraint.Scope) *[]*preference {
	list := map[string]*[]*preference{"WORD": &c.ofWords, "ROOT": &c.ofRoots, "FRAGMENT": &c.ofFragments}[name.Text]
	if _, isFunction := c.functionNames.Lookup(name.Text); list != nil && !isFunction {
		scope.Name = "a preference on " + name.Text
		scope.Allows &^= constraint.UsesR | constraint.UsesBound
		return list
	}
	if f := c.function(name); f != nil {
		return &f.preferences
	}
	return nil
}
