package outline

import (
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/internal/notation/gloss"
	"github.com/regent/regent/engine/internal/notation/load"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/tools/lookup"
	"github.com/regent/regent/engine/internal/words/lexicon"
)

const includeKeyword = "INCLUDE"

// notation is how to gloss the statements of one formalism's grammars.
type notation struct {
	formalism *formalism.Definition
	glossary  gloss.Glossary
	// keywords are those that can start a statement at the top of a file.
	keywords []string
	forms    map[string]form
	// innerKinds are those of the symbols that are known only within one statement, as a state is in its automaton.
	innerKinds []gloss.Kind
}

// form is a kind of statement, with the rule for what follows its name.
type form struct {
	formalism.Statement
	rule gloss.Rule
}

func notationOf(f *formalism.Definition) *notation {
	n := &notation{formalism: f, forms: map[string]form{}}
	if f.Glossary != nil {
		n.glossary = f.Glossary()
	}
	for _, s := range f.Statements {
		n.keywords = append(n.keywords, s.Keyword)
	}
	n.keywords = slices.Concat(n.keywords, property.Keywords(), lexicon.Keywords(), []string{includeKeyword})
	shared := sharedRules(n.glossary)
	add := func(kind formalism.Statement) {
		rule := n.glossary.Statements[kind.Keyword]
		if rule == nil {
			rule = shared[kind.Keyword]
		}
		if rule == nil {
			rule = gloss.Slots(gloss.Letters.Mark)
		}
		n.forms[kind.Keyword] = form{kind, rule}
	}
	for i, keyword := range n.keywords {
		kind := lookup.KindOf(f, keyword)
		if i >= len(f.Statements) && !slices.Contains(sharedKinds, gloss.Kind(kind.Symbol)) {
			kind.Symbol = "" // the look-up finds it by its first item, but that declares nothing
		}
		if add(kind); kind.Inner != nil {
			add(*kind.Inner)
			n.innerKinds = append(n.innerKinds, gloss.Kind(kind.Inner.Symbol))
		}
	}
	return n
}

// glossAll leaves the glosses in the order of the text.
func (n *notation) glossAll(g *gloss.Glosser, statements iter.Seq[syntax.Statement]) {
	for s := range statements {
		first := len(g.Glosses)
		n.glossStatement(g, s, "")
		slices.SortFunc(g.Glosses[first:], func(a, b gloss.Gloss) int { return int(a.Start - b.Start) })
	}
}

// statementsOf yields the sound statements and the broken ones, in the order of the text.
func statementsOf(file *syntax.File) iter.Seq[syntax.Statement] {
	return func(yield func(syntax.Statement) bool) {
		for sound, broken := file.Statements, file.Broken; len(sound)+len(broken) > 0; {
			var s syntax.Statement
			if len(broken) == 0 || len(sound) > 0 && sound[0].Start < broken[0].Start {
				s, sound = sound[0], sound[1:]
			} else {
				s, broken = broken[0], broken[1:]
				s.End = s.Start + int32(len(strings.TrimRight(s.Text(), " \t\r\n")))
			}
			if !yield(s) {
				return
			}
		}
	}
}

// glossStatement is given the name of the statement that this one stands in, if it does.
func (n *notation) glossStatement(g *gloss.Glosser, s syntax.Statement, outer string) {
	g.Statement, g.Name = s.Span, outer
	g.Fix(s.Keyword, gloss.Keyword)
	kind, isKnown := n.forms[s.Keyword.Text]
	if !isKnown {
		return
	}
	items := s.Items
	if kind.isNamed(s) {
		if g.Declare(items[0], gloss.Kind(kind.Symbol)); outer == "" {
			g.Name = items[0].Text
		}
		items = items[1:]
	}
	if kind.Inner == nil {
		kind.rule(g, items)
		return
	}
	isInner := func(item syntax.Node) bool { return item.IsInner(kind.Inner.Keyword) }
	kind.rule(g, slices.DeleteFunc(slices.Clone(items), isInner))
	for _, item := range items {
		if isInner(item) {
			keyword := item.Items[0]
			keyword.Text = kind.Inner.Keyword
			n.glossStatement(g, syntax.Statement{Keyword: keyword, Items: item.Items[1:], Span: item.Span}, g.Name)
		}
	}
}

func (f form) isNamed(s syntax.Statement) bool {
	if f.Symbol == "" || len(s.Items) == 0 || !s.Items[0].IsWord() || gloss.StartsWithKey(s.Items) {
		return false
	}
	isUnnamed := false
	if f.Unnamed != nil {
		_, isUnnamed = f.Unnamed(s)
	}
	return !isUnnamed
}

// file is a glossed file. It depends on no other, so a later outline keeps it while its text stays the same.
// Each keystroke makes a file anew, so only its declarations are glossed at once.
type file struct {
	load.File
	folder string
	// declared has the glosses that declare a name, in order, and declarations has them by that name.
	declared     []gloss.Gloss
	declarations map[string][]*gloss.Gloss
	// glosses returns all of them, in order.
	glosses func() []gloss.Gloss
}

func (n *notation) newFile(read load.File) *file {
	g := gloss.Glosser{Glosses: make([]gloss.Gloss, 0, len(read.Statements)*9/8), OnlyDeclarations: true}
	n.glossAll(&g, statementsOf(read.File))
	f := &file{File: read, folder: filepath.Dir(read.Name), declared: g.Glosses, declarations: make(map[string][]*gloss.Gloss, len(g.Glosses))}
	for i := range f.declared {
		declared := &f.declared[i]
		f.declarations[declared.Name] = append(f.declarations[declared.Name], declared)
	}
	f.glosses = sync.OnceValue(func() []gloss.Gloss {
		const bytesPerGloss = 7
		g := gloss.Glosser{Glosses: make([]gloss.Gloss, 0, len(read.Text)/bytesPerGloss)}
		n.glossAll(&g, statementsOf(read.File))
		return g.Glosses
	})
	return f
}

// statementAt returns the last statement that starts before an offset, if there is one, and where the next one starts.
func statementAt(f *syntax.File, offset int) (found []syntax.Statement, next int) {
	for s := range statementsOf(f) {
		if int(s.Start) >= offset {
			return found, int(s.Start)
		}
		found = append(found[:0], s)
	}
	return found, len(f.Text)
}

// glossAt returns the gloss whose name, with its prefix, holds or touches an offset.
func glossAt(glosses []gloss.Gloss, offset int) *gloss.Gloss {
	after, _ := slices.BinarySearchFunc(glosses, offset, func(g gloss.Gloss, offset int) int {
		if int(g.Start)-int(min(g.Prefix, 1)) <= offset {
			return -1
		}
		return 1
	})
	if after == 0 || int(glosses[after-1].End) < offset {
		return nil
	}
	return &glosses[after-1]
}
