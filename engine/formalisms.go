package engine

import (
	"github.com/regent/regent/engine/internal/fundpl"
	"github.com/regent/regent/engine/internal/load"
	"github.com/regent/regent/engine/internal/syntax"
	"github.com/regent/regent/engine/source"
)

// ruleKeywords returns the statements that the formalisms read.
func ruleKeywords() []string { return fundpl.Keywords() }

// compileRules compiles the rules of the grammar at path, once its types and its lexicon are.
func (g *Grammar) compileRules(path string, read *load.Result, report *syntax.Report) {
	g.rules = fundpl.Compile(read.Statements, g.types, g.lexicon, report)
	if report.Errors() == 0 && len(read.Statements["F_SCHEMA"]) == 0 {
		report.Add(source.Diagnostic{
			Position: source.Position{File: path}, Warning: true,
			Message: "the grammar has no F_SCHEMA, so no sentence can be parsed",
		})
	}
}
