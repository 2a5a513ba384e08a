// Package fundpl is the formalism of functional schemas.
//
// A schema is compiled to two automata, one for each wing of its regent (wing.go).
// Binding (bind.go) and completing (complete.go) are written once over their
// states. The depth-first machine (machine.go) and the chart (charted.go) both call them.
package fundpl

import (
	"iter"
	"sync"

	"github.com/regent/regent/engine/internal/constraint"
	"github.com/regent/regent/engine/internal/lexicon"
	"github.com/regent/regent/engine/internal/property"
	"github.com/regent/regent/engine/internal/syntax"
)

// Keywords returns the statements that [Compile] reads.
func Keywords() []string { return []string{"FUNCTION", "RELATION", "F_SCHEMA", "PREFERENCE", "EDGE"} }

// Grammar is a compiled FUNDPL grammar. It is read-only and safe to share.
type Grammar struct {
	types     *property.Types
	lexicon   *lexicon.Lexicon
	functions []*function
	schemas   []*schema
	edges     []edgeRule
	// preferences are in the order of the text, and costs has the cost of each.
	preferences []*preference
	costs       []int64
	// ofWords, ofRoots and ofFragments are the preferences that price no link.
	ofWords, ofRoots, ofFragments []*preference

	phraseFeature, sentenceFeature property.ID
	everything                     property.Set
	ofR, ofD                       *constraint.Tests
	// anyR and anyD are the facts of a word of which nothing is known.
	anyR, anyD constraint.Facts
	// workspaces keeps automata and chart memory from one sentence to the next.
	workspaces *sync.Pool
	meter      func() *constraint.Meter
}

type compiler struct {
	*Grammar
	report        *syntax.Report
	expressions   *constraint.Compiler
	functionNames names
	schemaNames   names
}

// Compile compiles a grammar's rules. The result is only usable if it reported no error.
func Compile(statements syntax.Statements, types *property.Types, words *lexicon.Lexicon, report *syntax.Report) *Grammar {
	c := &compiler{Grammar: &Grammar{types: types, lexicon: words, workspaces: &sync.Pool{}}, report: report}
	c.meter = sync.OnceValue(c.newMeter)
	c.expressions = &constraint.Compiler{Types: types, Report: report, Functions: &c.functionNames, Schemas: &c.schemaNames}
	var schemas []*syntax.Cursor
	for _, s := range statements["F_SCHEMA"] {
		cursor := s.Cursor(report)
		if name, ok := cursor.Want("the schema's name", syntax.Name); ok && c.schemaNames.declare(name, "schema", report) {
			c.schemas = append(c.schemas, &schema{id: len(c.schemas), name: name.Text, at: name.Span})
			schemas = append(schemas, cursor)
		}
	}
	c.compileFunctions(statements["FUNCTION"], statements["RELATION"])
	for _, s := range statements["EDGE"] {
		c.compileEdge(s)
	}
	for i, cursor := range schemas {
		c.compileSchema(c.schemas[i], cursor)
	}
	c.compilePreferences(statements["PREFERENCE"])
	if len(c.schemas) > 0 {
		c.phraseFeature, c.sentenceFeature = c.feature("Phrase"), c.feature("Sentence")
	}
	c.everything = types.Everything()
	if report.Errors() == 0 {
		for _, s := range c.schemas {
			c.prepare(s)
		}
		c.accelerate()
		c.warnOfUnused()
	}
	return c.Grammar
}

func (c *compiler) accelerate() {
	for _, f := range c.functions {
		c.expressions.Accelerate(f.body)
		for _, r := range f.relations {
			c.expressions.Accelerate(r.body)
		}
	}
	for _, p := range c.preferences {
		c.expressions.Accelerate(p.body)
	}
	c.ofR, c.ofD = &c.expressions.OfR, &c.expressions.OfD
	c.anyR, c.anyD = c.ofR.Facts("", c.everything), c.ofD.Facts("", c.everything)
}

// feature finds one of the two features that the machine itself tests.
func (c *compiler) feature(name string) property.ID {
	id, ok := c.types.Lookup(name)
	if !ok && !c.report.IsExcused(name) || ok && c.types.Property(id).Attribute.Kind != property.Feature {
		c.report.Errorf(c.schemas[0].at, "schemas need the feature %s; declare it, as in (FEATURE: ConstFeat <Phrase Sentence>)", name)
	}
	return id
}

func (c *compiler) warnOfUnused() {
	for _, f := range c.functions {
		if !f.slotted && !c.expressions.IsCalled(f.name) {
			c.report.Warnf(f.at, "no schema has a slot for %s; add it to an Obligatory or Optional", f.name)
		}
	}
}

// names numbers declarations in their order.
type names struct {
	numbers map[string]int
	nodes   []syntax.Node
}

func (n *names) declare(name syntax.Node, what string, report *syntax.Report) bool {
	if first, taken := n.numbers[name.Text]; taken {
		report.Duplicate(name, what, n.nodes[first].Span)
		return false
	}
	if n.numbers == nil {
		n.numbers = map[string]int{}
	}
	n.numbers[name.Text] = len(n.nodes)
	n.nodes = append(n.nodes, name)
	return true
}

func (n *names) Lookup(name string) (int, bool) {
	number, ok := n.numbers[name]
	return number, ok
}

func (n *names) All() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for _, node := range n.nodes {
			if !yield(node.Text, node.Position().String()) {
				return
			}
		}
	}
}
