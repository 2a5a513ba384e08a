package constraint

import (
	"iter"
	"slices"

	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

const (
	// maxSize bounds an expression with its calls written out: calls that double
	// at each level would otherwise take forever to evaluate.
	maxSize  = 100_000
	maxDepth = 1000
)

// Names numbers the functions or the schemas of a grammar.
type Names interface {
	Lookup(name string) (int, bool)
	All() iter.Seq2[string, string]
}

// Compiler compiles the expressions of one grammar.
type Compiler struct {
	Types              *property.Types
	Report             *syntax.Report
	Functions, Schemas Names
	// CanClimb gives CLIMBED its meaning, and CanResort gives LAST-RESORT its own, unless the grammar
	// has a function or a relation of that name.
	CanClimb, CanResort bool

	named   map[string]*definition
	numbers testNumbers
	// ofTokens numbers the patterns of BETWEEN and of the neighbours.
	ofTokens numbered[string, struct{}]
	depth    int
}

type definition struct {
	name      syntax.Node
	body      []syntax.Node
	expr      *Expr
	compiling bool
	called    bool
}

// Scope is a place in a grammar where an expression can stand.
type Scope struct {
	// Name is the place as an error calls it: "a Check".
	Name   string
	Allows Uses
	// Subjects is what an error offers in place of a wrong subject, if not R and D.
	Subjects string
	// Dependant resolves a function's name as a subject, or reports why not. It
	// is nil where only R and D are subjects.
	Dependant func(name syntax.Node) (function int, ok bool)
}

// Define makes a function or relation callable by its name.
func (c *Compiler) Define(name syntax.Node, body []syntax.Node) bool {
	if first := c.named[name.Text]; first != nil {
		c.Report.Duplicate(name, "function or relation", first.name.Span)
		return false
	}
	if name.Text == "T" || name.Text == "R" || name.Text == "D" || slices.Contains(predicates(), name.Text) {
		c.Report.Errorf(name.Span, "%q has a meaning of its own in expressions; choose another name", name.Text)
		return false
	}
	if c.named == nil {
		c.named = map[string]*definition{}
	}
	c.named[name.Text] = &definition{name: name, body: body}
	return true
}

// IsCalled reports whether an expression compiled so far calls the name.
func (c *Compiler) IsCalled(name string) bool { return c.named[name].called }

// Named compiles what was defined under name, for use in scope.
func (c *Compiler) Named(name syntax.Node, scope Scope) *Expr {
	d := c.named[name.Text]
	if d.compiling {
		c.Report.Errorf(name.Span, "%q calls itself, directly or through others; remove this call", name.Text)
		return &Expr{}
	}
	if d.expr == nil {
		d.compiling = true
		d.expr = c.Compile(d.body, d.name.Span, Scope{Name: "a function or relation", Allows: ^Uses(0)})
		if d.expr.IsNamed() {
			d.expr = c.Both(&Expr{}, d.expr)
		}
		d.expr.name, d.compiling = d.name.Span, false
	}
	// Where effects have no place, those of a called expression are ignored.
	if !c.allows(scope, d.expr.uses&^UsesEffects, name) {
		return &Expr{}
	}
	return d.expr
}

// Compile compiles an expression. An empty one is T.
//
//	alternatives = sequence [ "->" alternatives ] | sequence ";" alternatives
//	sequence     = { "T" | name | predication | "(" alternatives ")" }
func (c *Compiler) Compile(nodes []syntax.Node, at syntax.Span, scope Scope) *Expr {
	if len(nodes) == 0 {
		return &Expr{At: at}
	}
	if c.depth >= maxDepth {
		c.Report.Errorf(at, "expressions nest more than %d deep here", maxDepth)
		return &Expr{}
	}
	c.depth++
	defer func() { c.depth-- }()

	var alternatives, sequence []*Expr
	var starts []syntax.Span
	for i, node := range nodes {
		semicolon, arrow := node.IsOperator(";"), node.IsOperator("->")
		if len(starts) == len(alternatives) {
			starts = append(starts, node.Span)
		}
		switch {
		case (semicolon || arrow) && len(sequence) == 0:
			c.Report.Errorf(node.Span, "nothing stands before this %q; write T for a test that always holds", node.Text)
		case arrow && i == len(nodes)-1:
			c.Report.Errorf(node.Span, `nothing follows this "->"; add the alternatives, or remove it`)
		case arrow:
			sequence = append(sequence, c.Compile(nodes[i+1:], node.Span, scope))
			return c.choice(append(alternatives, c.join(all, sequence, at)), starts, at)
		case semicolon:
			alternatives, sequence = append(alternatives, c.join(all, sequence, at)), nil
		default:
			sequence = append(sequence, c.item(node, scope))
		}
	}
	if len(sequence) > 0 || len(alternatives) == 0 {
		alternatives = append(alternatives, c.join(all, sequence, at))
	}
	return c.choice(alternatives, starts, at)
}

func (c *Compiler) choice(alternatives []*Expr, starts []syntax.Span, at syntax.Span) *Expr {
	e := c.join(first, alternatives, at)
	if len(alternatives) > 1 {
		e.alternatives = starts
	}
	return e
}

// Both returns a new expression that holds where a and b do.
func (c *Compiler) Both(a, b *Expr) *Expr {
	return &Expr{parts: []*Expr{a, b}, uses: a.uses | b.uses, size: a.size + b.size + 2, At: b.At}
}

func (c *Compiler) join(op operation, parts []*Expr, at syntax.Span) *Expr {
	if op == all {
		c.warnIfContradictory(parts)
	}
	if len(parts) == 1 && op != not {
		return parts[0]
	}
	e := &Expr{operation: op, parts: parts, At: at}
	for _, part := range parts {
		e.uses |= part.uses
		e.size += part.size + 1
	}
	if e.size > maxSize {
		c.Report.Errorf(at, "with its calls written out this expression has more than %d tests; call less", maxSize)
		return &Expr{}
	}
	return e
}

func (c *Compiler) item(node syntax.Node, scope Scope) *Expr {
	switch {
	case node.Kind == syntax.Round && len(node.Items) == 0:
		c.Report.Errorf(node.Span, "these brackets are empty; write T for a test that always holds")
	case node.Kind == syntax.Round && IsPredication(node.Items):
		if e := c.predication(node, scope); e != nil && c.allows(scope, e.uses, node) {
			e.At = node.Span
			return e
		}
	case node.Kind == syntax.Round && c.lacksOperator(node.Items):
		c.Report.Errorf(node.Span, "a predication needs an operator, as in (%s = Nom)", node.Items[0].Text)
	case node.Kind == syntax.Round:
		return c.Compile(node.Items, node.Span, scope)
	case node.Kind != syntax.Name:
		c.Report.Wanted(node, "a predication such as (D = Nom), or the name of a relation")
	case node.Text == "T":
	case c.named[node.Text] != nil:
		c.named[node.Text].called = true
		return c.Named(node, scope)
	case node.Text == "CLIMBED" && c.CanClimb:
		if scope.Allows&ofLink != ofLink {
			c.Report.Errorf(node.Span, "%s cannot use CLIMBED; a function or a preference on links can", scope.Name)
		} else {
			return &Expr{operation: climbed, uses: ofLink, At: node.Span}
		}
	case node.Text == "LAST-RESORT" && c.CanResort:
		if c.allows(scope, UsesLastResort, node) {
			return &Expr{operation: lastResort, uses: UsesLastResort, At: node.Span}
		}
	default:
		c.Report.Unknown(node.Span, "relation", node.Text, c.callable)
	}
	return &Expr{At: node.Span}
}

func (c *Compiler) lacksOperator(items []syntax.Node) bool {
	return items[0].Kind == syntax.Name && (items[0].Text == "R" || items[0].Text == "D")
}

func (c *Compiler) callable(yield func(name, note string) bool) {
	for name, d := range c.named {
		if !yield(name, d.name.Position().String()) {
			return
		}
	}
	for _, name := range predicates() {
		if !yield(name, "") {
			return
		}
	}
	if c.CanClimb && c.named["CLIMBED"] == nil && !yield("CLIMBED", "") {
		return
	}
	if c.CanResort && c.named["LAST-RESORT"] == nil {
		yield("LAST-RESORT", "")
	}
}

func (c *Compiler) allows(scope Scope, uses Uses, at syntax.Node) bool {
	for i, what := range []string{
		"look at R; it is about D alone",
		"look at D; name the dependant's function instead",
		"replace or insert properties; a function can",
		"look at sides, distances or other tokens; a function or a preference can",
		"use BOUND; a Check or a preference can",
		"use SCHEMA",
		"use LAST-RESORT; a function, a Check or a preference can",
	} {
		if uses&^scope.Allows&(1<<i) != 0 {
			c.Report.Errorf(at.Span, "%s cannot %s", scope.Name, what)
			return false
		}
	}
	return true
}

// IsDefined reports whether the name is T, a function or a relation.
func (c *Compiler) IsDefined(name string) bool { return name == "T" || c.named[name] != nil }
