// Package grammar compiles a grammar in any registered formalism, and parses with it. The tools work on its result.
package grammar

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/regent/regent/engine/internal/driver/search"
	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/formalism/registry"
	"github.com/regent/regent/engine/internal/notation/load"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/tree"
)

// Grammar is a compiled grammar. It is read-only and safe to share.
type Grammar struct {
	Files []File
	// Warnings finds some of them only when it is first called.
	Warnings   func() source.Diagnostics
	Statements syntax.Statements
	Types      *property.Types
	Lexicon    *lexicon.Lexicon
	Formalism  *formalism.Definition
	Rules      formalism.Rules
	Abilities  formalism.Abilities

	path      string
	read      *load.Result
	shadowing *shadowing
	// typesBeforeRules lacks the words that only the rules quote.
	typesBeforeRules    *property.Types
	warningsBeforeRules source.Diagnostics
	// isTrial marks a grammar from Edited, whose places may be old.
	isTrial bool
	// options spells the options and the costs that were set after compiling.
	options string
	// preferences and usualCost are worked out once, as a grammar can have very many costs.
	preferences func() []formalism.Preference
	usualCost   func() int64
}

// File is one of a grammar's files. Path is empty if it was not read from the disk.
type File struct{ Name, Path, Text string }

func (g *Grammar) withRules(rules formalism.Rules, option string) *Grammar {
	changed := *g
	changed.options += option
	changed.Rules, changed.Abilities = rules, rules.Abilities()
	changed.preferences = sync.OnceValue(func() []formalism.Preference {
		if changed.Abilities.Costs == nil {
			return nil
		}
		return changed.Abilities.Costs.Preferences()
	})
	changed.usualCost = sync.OnceValue(func() int64 { return meanSize(changed.preferences()) })
	return &changed
}

// Parse finds the parses of a sentence. A request without a budget gets the formalism's. The only error is the context's.
func (g *Grammar) Parse(ctx context.Context, words []lexicon.Word, request formalism.Request) (formalism.Forest, error) {
	if request.Budget = cmp.Or(request.Budget, g.Formalism.Budget); g.Abilities.Chart != nil {
		return g.Abilities.Chart(ctx, words, request)
	}
	return formalism.List(ctx, g.Rules, &g.Abilities, words, request)
}

// Best returns the best parse, or else the best cover by fragments, and the work that it took.
func (g *Grammar) Best(ctx context.Context, words []lexicon.Word, request formalism.Request) (*tree.Tree, search.Effort, error) {
	forest, err := g.Parse(ctx, words, request)
	if err != nil {
		return nil, search.Effort{}, err
	}
	defer forest.Release()
	return forest.Tree(0), forest.Effort(), nil
}

// WithOption returns the grammar with one of its formalism's options set.
func (g *Grammar) WithOption(name, value string) (*Grammar, error) {
	for _, f := range slices.Concat([]*formalism.Definition{g.Formalism}, registry.Formalisms) {
		i := slices.IndexFunc(f.Options, func(o formalism.Option) bool { return o.Name == name })
		if i < 0 {
			continue
		}
		if f != g.Formalism {
			return nil, fmt.Errorf("only a %s grammar has %s", f.Name, f.Options[i].Purpose)
		}
		rules, err := f.Options[i].Apply(g.Rules, value)
		if err != nil {
			return nil, err
		}
		return g.withRules(rules, name+"="+value+" "), nil
	}
	return nil, fmt.Errorf("no formalism has the option %q", name)
}

// Preferences returns the grammar's costs in the order of its text. The caller must not change them.
func (g *Grammar) Preferences() []formalism.Preference { return g.preferences() }

// UsualCost returns the mean size of the grammar's costs that are not zero, and at least 1.
func (g *Grammar) UsualCost() int64 { return g.usualCost() }

func meanSize(preferences []formalism.Preference) int64 {
	var sum, count int64
	for i := range preferences {
		if cost := preferences[i].Cost; cost != 0 {
			sum, count = sum+max(cost, -cost), count+1
		}
	}
	return max(1, sum/max(1, count))
}

var repricings atomic.Int64

// WithCosts returns the grammar with other costs for the named preferences.
func (g *Grammar) WithCosts(costs map[string]int64) *Grammar {
	if g.Abilities.Costs == nil {
		return g
	}
	// The options tell a Difference that the costs are not those of the text.
	return g.withRules(g.Abilities.Costs.WithCosts(costs), fmt.Sprint("costs ", repricings.Add(1)))
}

// Labels returns the labels of the grammar's functions, in sorted order.
func (g *Grammar) Labels() (labels []string) {
	for _, f := range g.Rules.Functions() {
		labels = append(labels, f.Label)
	}
	slices.Sort(labels)
	return slices.Compact(labels)
}

// IsEditable reports whether a file is the user's to change. A bundled part is not, unless
// the whole grammar is bundled: then the user's copy would have it.
func (g *Grammar) IsEditable(file *syntax.File) bool {
	isOnDisk := func(f load.File) bool { return f.DiskPath != "" }
	return !slices.ContainsFunc(g.read.Files, isOnDisk) || slices.ContainsFunc(g.read.Files, func(f load.File) bool { return f.File == file && isOnDisk(f) })
}

// LastEditableFile returns the file that takes a new statement which belongs nowhere else. A lexicon file is preferred.
func (g *Grammar) LastEditableFile() (last *syntax.File) {
	for _, f := range g.read.Files {
		if g.IsEditable(f.File) && (last == nil || load.Extension(f.Name) == lexiconExtension || load.Extension(last.Name) != lexiconExtension) {
			last = f.File
		}
	}
	return last
}
