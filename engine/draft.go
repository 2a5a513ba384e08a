package engine

import (
	"errors"
	"fmt"
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/formalism/registry"
	"github.com/regent/regent/engine/tree"
)

// Draft is a grammar whose costs are still to be fitted. The maps have the files' texts by their names.
type Draft struct {
	Rules, Lexicon map[string]string
	// LexiconForFitting lacks the rarest words, so that the costs meet guessed ones as they will in new text.
	LexiconForFitting map[string]string
	// Contents is a table of the files, in Markdown.
	Contents string
}

// NewDraft writes the rules that some trees nearly always obey, and a lexicon of their words.
func NewDraft(trees []tree.Gold) (Draft, error) {
	hasWords := false
	for i, t := range trees {
		if !isWellFormed(t) {
			return Draft{}, fmt.Errorf("the links of sentence %d are not a tree", i+1)
		}
		hasWords = hasWords || slices.ContainsFunc(t.Tokens, func(token tree.Token) bool { return token.UPOS != "PUNCT" })
	}
	if !hasWords {
		return Draft{}, errors.New("there is no tree to learn from")
	}
	able := slices.IndexFunc(registry.Formalisms, func(f *formalism.Definition) bool { return f.Draft != nil })
	return Draft(registry.Formalisms[able].Draft(trees)), nil
}

// isWellFormed reports whether the links lead from every token to the root.
func isWellFormed(t tree.Gold) bool {
	for start := range t.Links {
		for at, steps := start+1, 0; at != 0; at, steps = t.Links[at-1].Head, steps+1 {
			if at < 0 || at > len(t.Links) || steps > len(t.Links) {
				return false
			}
		}
	}
	return len(t.Links) == len(t.Tokens)
}
