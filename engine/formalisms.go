package engine

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/dpl"
	"github.com/regent/regent/engine/internal/functions"
	"github.com/regent/regent/engine/internal/fundpl"
	"github.com/regent/regent/engine/internal/load"
	"github.com/regent/regent/engine/internal/syntax"
	"github.com/regent/regent/engine/source"
)

// ruleKeywords returns the statements that the formalisms read.
func ruleKeywords() []string {
	return slices.Concat(functions.Keywords(), fundpl.Keywords(), dpl.Keywords())
}

// compileRules compiles the rules of the grammar at path, once its types and its
// lexicon are. The extension of its files gives the formalism.
func (g *Grammar) compileRules(path string, read *load.Result, report *syntax.Report) {
	isDPL := slices.ContainsFunc(read.Files, func(f load.File) bool { return strings.EqualFold(filepath.Ext(f.Name), ".dpl") })
	heads, foreign, advice := "F_SCHEMA", dpl.Keywords(), "belongs to DPL, and this grammar has no .dpl file; rename the file"
	if isDPL {
		heads, foreign, advice = "AUTOMATON", fundpl.Keywords(), "belongs to FUNDPL, and this grammar has a .dpl file; a grammar has one formalism"
		g.rules = dpl.Compile(read.Statements, g.types, g.lexicon, report)
	} else {
		g.rules = fundpl.Compile(read.Statements, g.types, g.lexicon, report)
	}
	for _, keyword := range foreign {
		for _, s := range read.Statements[keyword] {
			report.Errorf(s.Keyword.Span, "%s %s", keyword, advice)
		}
	}
	if report.Errors() == 0 && len(read.Statements[heads]) == 0 {
		report.Add(source.Diagnostic{
			Position: source.Position{File: path}, Warning: true,
			Message: "the grammar has no " + heads + ", so no sentence can be parsed",
		})
	}
}
