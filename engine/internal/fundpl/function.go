package fundpl

import (
	"strings"

	"github.com/regent/regent/engine/internal/constraint"
	"github.com/regent/regent/engine/internal/syntax"
)

type function struct {
	id          int
	name, label string
	at          syntax.Span
	body        *constraint.Expr
	relations   []relation
	// relationsAct is set if a relation has effects, so that roles matter to the search.
	relationsAct bool
	preferences  []*preference
	slotted      bool
}

type relation struct {
	name string
	body *constraint.Expr
}

// role returns the first relation that holds, and adds its effects to env's.
func (f *function) role(env *constraint.Env) string {
	for _, r := range f.relations {
		if r.body.Holds(env) {
			return r.name
		}
	}
	return ""
}

// compileFunctions reads
//
//	function = "FUNCTION:" name [ "UD=" label ] alternatives
//	relation = "RELATION:" name [ "Interprets=" ( name | "(" { name } ")" ) ] alternatives
func (c *compiler) compileFunctions(functions, relations []syntax.Statement) {
	for _, s := range functions {
		c.declareFunction(s)
	}
	interpreted := make([][]*function, len(relations))
	relationNames := make([]syntax.Node, len(relations))
	for i, s := range relations {
		cursor := s.Cursor(c.report)
		name, ok := cursor.Want("the relation's name", syntax.Name)
		cursor.Keys([]string{"Interprets"}, func(string) { interpreted[i] = c.functionList(cursor) })
		if ok && c.expressions.Define(name, cursor.Rest()) {
			relationNames[i] = name
		}
	}
	ofLink := constraint.Scope{Name: "a function or a role", Allows: ^constraint.UsesBound}
	for i, f := range c.functions {
		f.body = c.expressions.Named(c.functionNames.nodes[i], ofLink)
	}
	for i, name := range relationNames {
		if name.Kind == syntax.Missing {
			continue
		}
		c.expressions.Named(name, constraint.Scope{Allows: ^constraint.Uses(0)})
		for _, f := range interpreted[i] {
			body := c.expressions.Named(name, ofLink)
			f.relations = append(f.relations, relation{name.Text, body})
			f.relationsAct = f.relationsAct || body.Uses()&constraint.UsesEffects != 0
		}
	}
}

func (c *compiler) declareFunction(s syntax.Statement) {
	cursor := s.Cursor(c.report)
	name, ok := cursor.Want("the function's name", syntax.Name)
	f := &function{id: len(c.functions), name: name.Text, label: name.Text, at: name.Span}
	cursor.Keys([]string{"UD"}, func(string) {
		label, _ := cursor.Want("a relation of Universal Dependencies, such as nsubj", syntax.Name)
		f.label = label.Text
		if strings.EqualFold(label.Text, "root") {
			c.report.Errorf(label.Span, "root is the label of the one word without a regent; choose another")
		}
	})
	if ok && c.expressions.Define(name, cursor.Rest()) {
		c.functionNames.declare(name, "function", c.report)
		c.functions = append(c.functions, f)
	}
}

// function resolves a function's name, or reports it and returns nil.
func (c *compiler) function(name syntax.Node) *function {
	if name.Kind != syntax.Name {
		c.report.Wanted(name, "a function's name")
		return nil
	}
	id, ok := c.functionNames.Lookup(name.Text)
	if !ok {
		c.report.Unknown(name.Span, "function", name.Text, c.functionNames.All())
		return nil
	}
	return c.functions[id]
}

func (c *compiler) functionList(cursor *syntax.Cursor) (functions []*function) {
	for _, name := range oneOrMore(cursor, "a function's name") {
		if f := c.function(name); f != nil {
			functions = append(functions, f)
		}
	}
	return functions
}

// oneOrMore reads a name, or names in brackets.
func oneOrMore(cursor *syntax.Cursor, what string) []syntax.Node {
	node, ok := cursor.Want(what, syntax.Name, syntax.Round, syntax.Angle)
	switch {
	case !ok:
		return nil
	case node.Kind == syntax.Name:
		return []syntax.Node{node}
	case len(node.Items) == 0:
		cursor.Complain(node, what)
	}
	return node.Items
}
