// Package draft writes a FUNDPL grammar from gold trees.
//
// What the trees nearly always obey becomes a rule: the constructions of each relation, with their tests
// (alternatives.go), and the slots and order of each part of speech (schemas.go, order.go). The rest is left to empty
// tables of costs (costs.go). It knows the format and the relations of UD, and no language.
package draft

import (
	"maps"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/tree"
)

// grammar is what has been found in some trees.
type grammar struct {
	words       []*word
	punctuation tally[string]
	// names are those of the types, and ruleNames those of the functions and schemas.
	names, ruleNames names
	// tags are the treebank's that the grammar has, each with its property.
	tags       []string
	propertyOf map[string]string
	categories []string
	attributes []*attribute
	functions  []*function
	// marking are the functions that leave a mark on their regent.
	marking []*function
	// climbing are those whose links may cross others.
	climbing       []*function
	valency, habit leaning
	// featuresOf has those of the two leanings.
	featuresOf map[lexeme][]string
	schemas    []*schema
	// casing has the small letter of each capital that the language pairs in its own way.
	casing map[rune]rune
}

func study(trees []tree.Gold) *grammar {
	g := &grammar{names: newNames(), ruleNames: newNames(), propertyOf: map[string]string{}, casing: map[rune]rune{}}
	g.words, g.punctuation = wordsOf(trees)
	g.findCasing()
	g.declareTypes()
	g.findFunctions()
	g.findClimbers()
	g.chooseMarks()
	g.findEdges()
	g.findLeanings()
	g.findSchemas()
	for _, f := range g.functions {
		g.findAlternatives(f)
	}
	for _, f := range g.functions {
		f.dropExceptions()
	}
	return g
}

const contents = `| File | Holds |
| --- | --- |
| types.lex | The parts of speech and features, and their tags in UD |
| schemas.fundpl | Which dependants each part of speech takes |
| costs.fundpl | The costs that choose among parses |
| The other .fundpl files | The functions, by construction. Each comment has a count, and an example whose arrow points to the dependant |
| The other .lex files | The words, the guesses for other words, and any contractions |
`

// Of studies some trees, which must have a word that is no punctuation.
func Of(trees []tree.Gold) formalism.Draft {
	g := study(trees)
	d := formalism.Draft{
		Rules:    map[string]string{"types.lex": g.writeTypes(), "schemas.fundpl": g.writeSchemas(), "costs.fundpl": g.writeCosts()},
		Lexicon:  map[string]string{"words.lex": g.writeWords(1), "guesses.lex": g.writeGuesses(), "tokens.lex": g.writeTokens(trees)},
		Contents: contents,
	}
	g.writeFunctions(d.Rules)
	maps.DeleteFunc(d.Lexicon, func(_, text string) bool { return text == "" })
	d.LexiconForFitting = maps.Clone(d.Lexicon)
	d.LexiconForFitting["words.lex"] = g.writeWords(2)
	return d
}
