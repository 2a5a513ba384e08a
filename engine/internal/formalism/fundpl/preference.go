package fundpl

import (
	"math/bits"
	"slices"
	"sync"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/source"
)

const (
	maxCost = 1_000_000
	// maxWatched bounds the functions of a schema that preferences ask about with
	// BOUND: the chart follows each combination of answers.
	maxWatched = 12
)

// preference is one named cost: a PREFERENCE, or a row of one that is a table.
type preference struct {
	id   int
	name string
	at   syntax.Span
	// position caches that of at, since every tree asks for it. number is where the cost is written.
	position source.Position
	number   syntax.Span
	body     *constraint.Expr
	// watches are the functions that the body names with BOUND.
	watches []int
	// sees has the properties of the dependant that the body looks at.
	sees   property.Set
	pinned bool
	// rule returns the statement without its costs, and with what it calls.
	rule func() string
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
	var declared syntax.Names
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
//	preference = "PREFERENCE:" name [ "On=" target ] [ "Tune=No" ] ( "Cost=" number | "By=" subject "Cost=" table ) alternatives
//	           | "PREFERENCE:" name [ "On=" target ] [ "Tune=No" ] "By=" "(" { axis } ")" "Cost=" table [ alternatives ]
//	target     = name | "(" { name } ")" | "WORD" | "ROOT" | "FRAGMENT"
func (c *compiler) compilePreference(s syntax.Statement, declared *syntax.Names) {
	cursor := s.Cursor(c.report)
	name, ok := cursor.Want("the preference's name", syntax.Name)
	if !ok {
		return
	}
	declared.Declare(name, "preference", c.report)
	scope := constraint.Scope{Name: "a preference", Allows: ^constraint.UsesEffects}
	var tariffs []*tariff
	var by, cost syntax.Node
	targeted, pinned, before := false, false, c.report.Errors()
	cursor.Keys([]string{"On", "By", "Cost", "Tune"}, func(key string) {
		switch key {
		case "Cost":
			cost, _ = cursor.Want("a whole number", syntax.Name, syntax.Round)
		case "Tune":
			pinned = !cursor.YesOrNo()
		case "By":
			by, _ = cursor.Want("D, R, a neighbour such as D-1, DISTANCE, or axes in round brackets", syntax.Name, syntax.Round)
		default:
			targeted = true
			for _, target := range cursor.OneOrMore("a function's name, WORD, ROOT or FRAGMENT") {
				if t := c.target(target, &scope); t != nil && !slices.Contains(tariffs, t) {
					tariffs = append(tariffs, t)
				}
			}
		}
	})
	for _, f := range c.functions {
		if !targeted {
			tariffs = append(tariffs, &f.tariff)
		}
	}
	if by.Kind == syntax.Round {
		f := &family{name: name.Text, at: name.Span, pinned: pinned, table: cost}
		if cursor.More() {
			f.body = c.expressions.Compile(cursor.Rest(), name.Span, scope)
		}
		if cost.Kind != syntax.Round && c.report.Errors() == before {
			c.report.Errorf(by.Span, "with axes the cost is a table; write Cost=() and let regent tune fill it")
		}
		if on, others := c.sortTargets(tariffs); c.report.Errors() == before {
			c.compileFamily(f, by, on, others, scope)
		}
		return
	}
	var rows []row
	if c.report.Errors() == before {
		rows = c.rowsOf(name, by, cost, declared)
	}
	body := c.expressions.Compile(cursor.Rest(), name.Span, scope)
	rule := sync.OnceValue(func() string {
		return s.File.Text[s.Start:cost.Start] + s.File.Text[cost.End:s.End] + textAt(syntax.Span{}, body)
	})
	for _, r := range rows {
		test := c.expressions.Both(c.expressions.Compile(r.test, r.at, scope), body)
		p := &preference{len(c.costs), r.name, r.at, r.at.Position(), r.number, test, body.Functions(), test.Mentions(constraint.D), pinned, rule}
		c.preferences, c.costs = append(c.preferences, p), append(c.costs, r.cost)
		for _, t := range tariffs {
			t.preferences = append(t.preferences, p)
		}
	}
}

// target returns the tariff that a preference joins, and narrows what its body may use.
func (c *compiler) target(name syntax.Node, scope *constraint.Scope) *tariff {
	t := map[string]*tariff{"WORD": c.ofWords, "ROOT": c.ofRoots, "FRAGMENT": c.ofFragments}[name.Text]
	if _, isFunction := c.table.Names.Lookup(name.Text); t != nil && !isFunction {
		scope.Name = "a preference on " + name.Text
		scope.Allows &^= constraint.UsesR | constraint.UsesBound
		return t
	}
	if f := c.function(name); f != nil {
		return &f.tariff
	}
	return nil
}

// sortTargets tells the functions among a preference's targets from the rest.
func (c *compiler) sortTargets(tariffs []*tariff) (on []*function, others []*tariff) {
	for _, t := range tariffs {
		if i := slices.IndexFunc(c.functions, func(f *function) bool { return t == &f.tariff }); i >= 0 {
			on = append(on, c.functions[i])
		} else {
			others = append(others, t)
		}
	}
	return on, others
}
