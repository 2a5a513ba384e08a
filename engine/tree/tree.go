// Package tree holds the parser's input and results, and draws the results.
package tree

import (
	"strings"

	"github.com/regent/regent/engine/avm"
	"github.com/regent/regent/engine/source"
)

// Token is a word or a punctuation mark of the input. One that arrives analysed
// has a UPOS, and then its lemma and features are taken as given.
type Token struct {
	Form  string
	Lemma string
	UPOS  string
	// Feats is spelled as in CoNLL-U: "Case=Nom|Number=Sing".
	Feats        string
	NoSpaceAfter bool
	// Fused is the form as it was written, on the first of the words that it
	// stands for: "ettei" on että. FusedLength is the number of those words.
	Fused       string
	FusedLength int
	// Analyses are an outside analyser's readings, which a grammar maps by its TAG statements.
	Analyses []Analysis
}

// Analysis is a reading in an analyser's own tags.
type Analysis struct {
	Lemma string
	Tags  []string
}

// Spell returns the tokens as a sentence.
func Spell(tokens []Token) string {
	var out strings.Builder
	for i, token := range tokens {
		if out.WriteString(token.Form); !token.NoSpaceAfter && i < len(tokens)-1 {
			out.WriteByte(' ')
		}
	}
	return out.String()
}

// SpellAsWritten is like [Spell], but gives a multiword token in place of its words.
func SpellAsWritten(tokens []Token) string {
	var written []Token
	for i := 0; i < len(tokens); i++ {
		token := tokens[i]
		if last := i + token.FusedLength - 1; last > i && last < len(tokens) {
			token, i = Token{Form: token.Fused, NoSpaceAfter: tokens[last].NoSpaceAfter}, last
		}
		written = append(written, token)
	}
	return Spell(written)
}

// Status tells how much of a sentence the grammar accounts for.
type Status string

// The statuses of a tree.
const (
	// Full is a parse of the whole sentence.
	Full Status = "full"
	// Fragments is the best cover by phrases, joined, where there is no full parse. With last resorts it may be one phrase.
	Fragments Status = "fragments"
	// Budget is a cover by the phrases that were found before the steps ran out.
	Budget Status = "budget"
	// Partial is the state of a search: some words have no head yet.
	Partial Status = "partial"
)

// Unattached is the Head of a word that is not bound yet, in a Partial tree.
const Unattached = -1

// Tree is an analysis of a sentence, with a Word for each token. Unless it is
// Partial it has exactly one root.
type Tree struct {
	Status Status `json:"status"`
	// Cost is the sum of the words' Costs.
	Cost  int64  `json:"cost"`
	Words []Word `json:"words"`
	// Structure is RUG's feature graph, or the functional structure beside a Hays tree.
	Structure *avm.Structure `json:"structure,omitempty"`
	// Unresolved says what the description of an incomplete string lacks. It is safe to print.
	Unresolved []string `json:"unresolved,omitempty"`
}

// Word is a token with its reading, its schema and the link to its regent.
type Word struct {
	Form  string `json:"form"`
	Lemma string `json:"lemma"`
	UPOS  string `json:"upos,omitempty"`
	Feats string `json:"feats,omitempty"`
	// Head counts words from 1; 0 marks the root.
	Head int `json:"head"`
	// Label is the function's UD label or else its name; or root, punct or dep.
	Label    string `json:"label"`
	Function string `json:"function,omitempty"`
	Role     string `json:"role,omitempty"`
	Schema   string `json:"schema,omitempty"`
	// Category is the word's category in a Hays grammar.
	Category string `json:"category,omitempty"`
	// Secondary are the word's links outside the tree: the gaps that it fills, and what it controls.
	Secondary []Secondary `json:"secondary,omitempty"`

	// Unknown marks a word without a reading, Guessed one whose reading is a guess.
	Unknown bool `json:"unknown,omitempty"`
	Guessed bool `json:"guessed,omitempty"`
	// Punctuation marks a token that was left out of the search and attached afterwards.
	Punctuation bool `json:"punctuation,omitempty"`
	// Fragment marks the head of a fragment.
	Fragment bool `json:"fragment,omitempty"`
	// LastResorts are the rules that hold for the word only as last resorts: its schema's Check, and then its function.
	LastResorts []LastResort `json:"lastResorts,omitempty"`

	Properties []Property `json:"properties,omitempty"`
	Costs      []Cost     `json:"costs,omitempty"`

	EntryAt    source.Position `json:"entryAt,omitzero"`
	SchemaAt   source.Position `json:"schemaAt,omitzero"`
	FunctionAt source.Position `json:"functionAt,omitzero"`
}

// Secondary is a link of the functional structure that the tree does not have.
type Secondary struct {
	Head     int    `json:"head"`
	Label    string `json:"label"`
	Function string `json:"function"`
}

// Origin tells how a word came by a property.
type Origin string

// The origins of a property.
const (
	FromEntry Origin = "entry"
	// FromInput is the morphology that a token arrived with.
	FromInput Origin = "input"
	Inherited Origin = "inherited"
	Assumed   Origin = "assumed"
	Lifted    Origin = "lifted"
	// FromFunction is a replacement or an insertion by a function or a relation.
	FromFunction Origin = "function"
	// FromEdge is what an EDGE statement gives a phrase for the token beside it.
	FromEdge Origin = "edge"
)

// Property is one property of a word, with the place that gave it.
type Property struct {
	Attribute string `json:"attribute"`
	// Name is spelled as in a rule: Nom, +Phrase.
	Name   string `json:"name"`
	Origin Origin `json:"origin"`
	// From names the category, schema or function behind the origin.
	From string          `json:"from,omitempty"`
	At   source.Position `json:"at,omitzero"`
}

// Cost is what one named preference charges a word or its link.
type Cost struct {
	Preference string          `json:"preference"`
	Cost       int64           `json:"cost"`
	At         source.Position `json:"at"`
}

// Dependants returns, for each word, the indexes in Words of its dependants,
// from left to right; and the indexes of the words without a head.
func (t *Tree) Dependants() (dependants [][]int, roots []int) {
	dependants = make([][]int, len(t.Words))
	for i, word := range t.Words {
		if word.Head < 1 || word.Head > len(t.Words) {
			roots = append(roots, i)
			continue
		}
		dependants[word.Head-1] = append(dependants[word.Head-1], i)
	}
	return dependants, roots
}

// Link names the word's link for a drawing: "Subject/AGENT", "punct" or "fragment".
func (w *Word) Link() string {
	switch {
	case w.Role != "":
		return w.Function + "/" + w.Role
	case w.Function != "":
		return w.Function
	case w.Fragment:
		return "fragment"
	}
	return w.Label
}
