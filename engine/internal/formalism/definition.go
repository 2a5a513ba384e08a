// Package formalism is the contract between the engine and a kind of grammar.
//
// A formalism is a folder under this one, with a [Definition] that the registry
// names. The definition compiles a grammar to [Rules], which every formalism has,
// and those list their optional [Abilities]. A formalism supplies facts only: the
// tools that explain, count and look up are written once, against this package.
package formalism

import (
	"github.com/regent/regent/engine/internal/notation/gloss"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/tree"
)

// Definition is all that the engine knows of a formalism before it reads a grammar.
type Definition struct {
	// Name is what messages call the formalism.
	Name string
	// Extension ends the names of its rule files, and includes the dot.
	Extension  string
	Statements []Statement
	// HasFrames lets a lexicon entry say more after its properties. The rules then have [Abilities.Frames].
	HasFrames bool
	// ShadowsBundled lets a grammar that includes bundled rule files declare a name that is bundled too. It can be set
	// if each use of a name is a node of its own, and no bundled lexicon file uses a name from a rule file.
	ShadowsBundled bool
	// NeedsLexiconOnlyLater lets the rules be compiled while the lexicon is. It can be set if Compile
	// only keeps [Source.Lexicon], and looks into it nowhere but in what it gives to [syntax.Report.Later].
	NeedsLexiconOnlyLater bool
	// Budget is the most steps to spend on a sentence, unless the caller sets another.
	Budget  int64
	Options []Option
	// AdviseOnListing may be nil. It is given a file's text from a place outside any statement. If a listing
	// of the formalism's paper starts there, it returns what to write instead and why, and otherwise "".
	AdviseOnListing func(stray string) string
	// Glossary may be nil. It tells an editor which names can stand where. Without it, only declarations and property lists are known.
	Glossary func() gloss.Glossary
	// Draft may be nil. It writes a grammar from trees that are well formed, and have a word that is no punctuation.
	Draft func([]tree.Gold) Draft
	// Compile compiles the rules. They are usable only if it reported no error.
	Compile func(Source) Rules
}

// Source is a grammar whose types and lexicon are compiled already.
type Source struct {
	Statements syntax.Statements
	Types      *property.Types
	Lexicon    *lexicon.Lexicon
	Report     *syntax.Report
}

// Statement is a kind of statement that a formalism reads.
type Statement struct {
	Keyword string
	// Symbol is the kind of symbol that the statement's first item names, such as "schema".
	// It is empty if the statement has no name.
	Symbol string
	// NameGroup is equal for the kinds of statement that may not have the same name.
	NameGroup string
	// IsNeverCalled marks a statement whose name the bundled rules never use elsewhere.
	IsNeverCalled bool
	// IsSingle marks a statement of which a grammar can have one. The user's takes the place of a bundled one.
	IsSingle bool
	// Unnamed is set if the name may be left out. It returns what to call a statement without one.
	Unnamed func(syntax.Statement) (title string, isUnnamed bool)
	// LabelKey is the key after the name whose value is a label of links.
	LabelKey string
	// Essential marks the statement without which no sentence can be parsed.
	Essential bool
	// Inner is a kind of statement that stands only inside this one.
	Inner *Statement
}

// FunctionStatement declares a grammatical function and its label, in any formalism.
func FunctionStatement() Statement {
	return Statement{Keyword: "FUNCTION", Symbol: "function", NameGroup: "function", LabelKey: "UD"}
}

// Option is a setting that a caller can change in a compiled grammar.
type Option struct {
	Name string
	// Purpose ends the error for a grammar without the option: "only a RUG grammar has paths to resolve".
	Purpose string
	// Apply returns rules like the given ones, which are the formalism's own, with the option set.
	Apply func(rules Rules, value string) (Rules, error)
}
