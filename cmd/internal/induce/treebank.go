package induce

import (
	"slices"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/tune"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// Tree is a sentence with its gold links.
type Tree struct {
	*corpus.Sentence
	Gold []tree.Link
}

// Words counts the tokens of some trees.
func Words(trees []Tree) (count int) {
	for _, t := range trees {
		count += len(t.Tokens)
	}
	return count
}

// HasWords reports whether some tree has a token that is no punctuation.
func HasWords(trees []Tree) bool {
	return slices.ContainsFunc(trees, func(t Tree) bool {
		return slices.ContainsFunc(t.Tokens, func(token tree.Token) bool { return token.UPOS != "PUNCT" })
	})
}

// Shortcomings says what some trees lack that would have made a better grammar.
func Shortcomings(trees []Tree) (warnings []string) {
	const fewSentences = 200
	lacks := func(column func(tree.Token) string) bool {
		return !slices.ContainsFunc(trees, func(t Tree) bool {
			return slices.ContainsFunc(t.Tokens, func(token tree.Token) bool { return column(token) != "" })
		})
	}
	if lacks(func(t tree.Token) string { return t.UPOS }) {
		warnings = append(warnings, "the treebank has no parts of speech, so the grammar can tell words apart only by their spelling")
	}
	if lacks(func(t tree.Token) string { return t.Feats }) {
		warnings = append(warnings, "the treebank has no features, so the grammar has no agreement or government")
	}
	if lacks(func(t tree.Token) string { return t.Lemma }) {
		warnings = append(warnings, "the treebank has no lemmas, so each form counts as a word of its own")
	}
	if len(trees) < fewSentences {
		warnings = append(warnings, "the treebank has only "+text.Count(len(trees), "sentence")+", so the grammar is small, and will lack many constructions")
	}
	return warnings
}

func examplesOf(trees []Tree) []tune.Example {
	examples := make([]tune.Example, len(trees))
	for i, t := range trees {
		examples[i] = tune.Example{Tokens: t.Tokens, Gold: t.Gold}
	}
	return examples
}

func goldTreesOf(trees []Tree) []tree.Gold {
	gold := make([]tree.Gold, len(trees))
	for i, t := range trees {
		gold[i] = tree.Gold{Tokens: t.FusedTokens(), Links: t.Gold}
	}
	return gold
}
