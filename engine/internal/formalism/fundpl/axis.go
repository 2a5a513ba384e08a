package fundpl

import (
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// axis is one dimension of a family's table. Each of its labels stands for a test, and several may hold of one link.
type axis struct {
	// key is equal for axes that are written alike. Those share their sieves.
	key    string
	labels []string
	tests  []*constraint.Expr
	sieves []constraint.Sieve
	// sees has the properties of the dependant that its tests look at.
	sees property.Set
}

// functionAxis has no tests: its label is the link's function.
const functionAxis = "FUNCTION"

const wantedAxis = "FUNCTION, SCHEMA, SIDE, DISTANCE, or properties as in D/Case, R+1/Cat, BETWEEN/<Verb \",\"> or DIFFER/Number"

// readAxis reads
//
//	axis = "FUNCTION" | "SCHEMA" | "SIDE" | "DISTANCE" | ( subject | "BETWEEN" | "DIFFER" ) "/" ( term | "<" { term } ">" )
func (c *compiler) readAxis(in *syntax.Cursor, scope constraint.Scope) *axis {
	name, ok := in.Want(wantedAxis, syntax.Name)
	if !ok {
		return nil
	}
	a := &axis{key: name.Text}
	word := func(text string) syntax.Node { return syntax.Node{Kind: syntax.Name, Text: text, Span: name.Span} }
	add := func(label string, items ...syntax.Node) {
		if !slices.Contains(a.labels, label) {
			test := []syntax.Node{{Kind: syntax.Round, Items: items, Span: name.Span}}
			a.labels, a.tests = append(a.labels, label), append(a.tests, c.expressions.Compile(test, name.Span, scope))
		}
	}
	switch before := c.report.Errors(); {
	case in.Skip("/"):
		list, _ := in.Want("an attribute, or properties and words in angle brackets", syntax.Name, syntax.String, syntax.Angle)
		a.key += "/" + list.Source()
		for _, term := range c.termsOf(list, name.Text == "DIFFER") {
			if c.report.Errors() == before {
				add(labelOf(term), testOf(name, term)...)
			}
		}
	case name.Text == "SCHEMA":
		for _, s := range c.schemas {
			add(s.name, name, word(s.name))
		}
	case name.Text == "SIDE":
		add("Left", name, word("Left"))
		add("Right", name, word("Right"))
	case name.Text == "DISTANCE":
		for _, label := range strings.Fields("1 2 3 4..5 6..9 10..") {
			least, most, isRange := strings.Cut(label, "..")
			items := []syntax.Node{name, word(least), {Kind: syntax.Operator, Text: "..", Span: name.Span}, word(most)}
			add(label, items[:2+count(isRange)+count(most != "")]...)
		}
	case name.Text != functionAxis:
		c.report.Wanted(name, wantedAxis)
	}
	return a
}

func count(happened bool) int {
	if happened {
		return 1
	}
	return 0
}

// termsOf lists an axis's properties and words. An attribute stands for all its values, unless whole attributes are wanted.
func (c *compiler) termsOf(list syntax.Node, wantsAttributes bool) (terms []syntax.Node) {
	written := []syntax.Node{list}
	if list.Kind == syntax.Angle {
		written = list.Items
	}
	for _, n := range written {
		switch {
		case !n.IsWord():
			if n.Kind != syntax.Missing {
				c.report.Wanted(n, "an attribute, a property or a quoted word")
			}
		case wantsAttributes || n.Kind == syntax.String || !c.types.IsGroup(n.Text):
			terms = append(terms, n)
		default:
			var members property.Set
			for _, group := range c.types.Groups([]syntax.Node{n}, c.report) {
				members = members.Union(group.Members)
			}
			for id := range members.All() {
				terms = append(terms, syntax.Node{Kind: syntax.Name, Text: c.types.Spelling(id), Span: n.Span})
			}
		}
	}
	return terms
}

func labelOf(term syntax.Node) string {
	if term.Kind == syntax.String {
		return syntax.InQuotes(term.Text)
	}
	return term.Text
}

// testOf returns the items of the predication that asks a subject about a term.
func testOf(subject, term syntax.Node) []syntax.Node {
	named := func(text string) syntax.Node { return syntax.Node{Kind: syntax.Name, Text: text, Span: subject.Span} }
	switch subject.Text {
	case "BETWEEN":
		return []syntax.Node{subject, term}
	case "DIFFER":
		return []syntax.Node{named("NOT"), {Kind: syntax.Round, Items: []syntax.Node{named("AGREE"), term}, Span: term.Span}}
	}
	return []syntax.Node{subject, {Kind: syntax.Operator, Text: "=", Span: subject.Span}, term}
}

// shared returns the grammar's one axis that is written like a, ready to be evaluated.
func (c *compiler) shared(a *axis) *axis {
	if i := slices.IndexFunc(c.axes, func(known *axis) bool { return known.key == a.key }); i >= 0 {
		return c.axes[i]
	}
	for tests := range slices.Chunk(a.tests, constraint.SieveSize) {
		a.sieves = append(a.sieves, c.expressions.NewSieve(tests))
	}
	for _, test := range a.tests {
		a.sees = a.sees.Union(test.Mentions(constraint.D))
	}
	c.axes = append(c.axes, a)
	return a
}
