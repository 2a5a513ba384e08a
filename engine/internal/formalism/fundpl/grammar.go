package fundpl

import (
	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/formalism/internal/functions"
	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/source"
)

// Grammar is a compiled FUNDPL grammar. It is read-only and safe to share.
type Grammar struct {
	types     *property.Types
	lexicon   *lexicon.Lexicon
	table     *functions.Table
	functions []*function
	schemas   []*schema
	groups    []*group
	edges     []edgeRule
	climbing  climbing
	// preferences and families are in the order of the text. costs has the cost of each preference and of each family's cells.
	preferences []*preference
	families    []*family
	costs       []int64
	// ids is shared by the copies with other costs.
	ids *costIDs
	// counted has, for each tariff's sieves in turn, the preferences that have a cost and ask about no other link.
	counted                []uint64
	numSieves, numValences int
	// tested has the properties of a phrase that the rules look at, and seenLoosely those too that its costs do.
	tested, seenLoosely property.Set
	// ofWords, ofRoots and ofFragments are the preferences that price no link.
	ofWords, ofRoots, ofFragments *tariff
	// hasLastResorts is set if a function or a Check has one, and pricesLastResorts if a preference asks about them.
	hasLastResorts, pricesLastResorts bool

	features   functions.MachineFeatures
	everything property.Set
	tests      *constraint.Tests
	// ofRegents and ofDependants screen the functions.
	ofRegents, ofDependants constraint.Screen
	// workspaces keeps automata and chart memory from one sentence to the next.
	workspaces *formalism.Spares[workspace]
}

type function struct {
	code constraint.Code
	*functions.Function
	tariff
	// position caches that of At, since every tree asks for it.
	position source.Position
	// mayStand tells, for each side, whether its tests let a dependant stand there.
	mayStand [2]bool
	// farthest is a distance beyond which it cannot hold.
	farthest int
	// climber is its place among the functions that climb, if it is one, and path has those that it climbs through.
	climber int
	path    []*function
	// schemas counts those that have a slot for it. The flags tell whether any of the slots is starred, or optional.
	schemas               int
	isStarred, isOptional bool
}

type compiler struct {
	*Grammar
	report      *syntax.Report
	expressions *constraint.Compiler
	schemaNames syntax.Names
	axes        []*axis
	// outcomeCounts caches how many effects a function that climbs can have, for the schemas that it cannot tell apart.
	outcomeCounts map[string]int
}

func compile(source formalism.Source) formalism.Rules {
	statements, types, report := source.Statements, source.Types, source.Report
	c := &compiler{Grammar: &Grammar{types: types, lexicon: source.Lexicon, workspaces: &formalism.Spares[workspace]{}}, report: report, outcomeCounts: map[string]int{}}
	c.ofWords, c.ofRoots, c.ofFragments = &tariff{}, &tariff{}, &tariff{}
	var schemas []syntax.Statement
	for _, s := range statements["F_SCHEMA"] {
		if name, ok := s.Cursor(report).Want("the schema's name", syntax.Name); ok && c.schemaNames.Declare(name, "schema", report) {
			c.schemas = append(c.schemas, &schema{id: len(c.schemas), name: name.Text, at: name.Span})
			schemas = append(schemas, s)
		}
	}
	c.table = functions.CompileClimbing(source, &c.schemaNames)
	c.expressions = c.table.Expressions
	for _, f := range c.table.All {
		c.functions = append(c.functions, &function{Function: f, position: f.At.Position()})
	}
	c.compileClimbing(statements["CLIMBING"])
	for _, s := range statements["EDGE"] {
		c.compileEdge(s)
	}
	c.writeOut(schemas, statements)
	for _, s := range c.schemas {
		c.compileSchema(s, s.outline.cursor(report))
	}
	c.compilePreferences(statements["PREFERENCE"])
	if len(c.schemas) > 0 {
		c.features = functions.FindMachineFeatures(source, c.schemas[0].at, "schemas")
	}
	c.everything = types.Everything()
	if report.Errors() == 0 {
		for _, s := range c.schemas {
			c.prepare(s)
		}
		c.accelerate()
		report.Later(c.warn)
		report.Later(c.warnOfUnusedGroups)
	}
	return c.Grammar
}

func (c *compiler) accelerate() {
	for _, f := range c.functions {
		f.code = *c.expressions.CompileJumpCode(f.Body)
		for _, r := range f.Relations {
			c.expressions.CompileJumpCode(r.Body)
		}
		f.mayStand = [2]bool{chart.Left: f.Body.MayHoldOn(true), chart.Right: f.Body.MayHoldOn(false)}
	}
	for _, s := range c.schemas {
		for i := range s.slots {
			v := s.slots[i].valence
			v.isPlain = !v.RelationsAct && v.lifts == nil && v.checked == ""
		}
	}
	for _, t := range c.tariffs() {
		c.makeSieves(t)
	}
	c.makeScreens()
	c.prepareClimbing()
	c.findLastResorts()
	c.tested = c.findTested()
	c.setCosts(c.costs)
	c.tests = c.expressions.Tests()
}

// Functions returns the functions in the order of the text.
func (g *Grammar) Functions() []formalism.Function { return g.table.List() }

// function resolves a function's name, or reports it and returns nil.
func (c *compiler) function(name syntax.Node) *function {
	if f := c.table.Resolve(name); f != nil {
		return c.functions[f.ID]
	}
	return nil
}
