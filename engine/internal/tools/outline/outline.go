// Package outline tells an editor what each name in a grammar's text stands for, what else could stand
// there, and whether it can be renamed. It compiles no rule, so it serves a grammar that has mistakes too.
package outline

import (
	"io/fs"
	"slices"
	"sync"

	"github.com/regent/regent/engine/internal/grammar"
	"github.com/regent/regent/engine/internal/notation/gloss"
	"github.com/regent/regent/engine/internal/notation/load"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/tools/lookup"
)

// Outline is a grammar's glossed text. It is read-only and safe to share.
type Outline struct {
	Read *load.Result

	notation *notation
	files    []*file
	// types has the declarations of types that are sound.
	types func() *property.Types
}

// Term is a piece of a file. engine.Term describes the fields.
type Term struct {
	File                         string
	Start, End                   int
	Name, Kind, Within           string
	IsDeclaration                bool
	StatementStart, StatementEnd int
	Scope                        string
}

// New reads a grammar's files. An earlier outline, which may be nil, lends it those that are the same.
func New(at load.Place, parts fs.FS, earlier *Outline) (*Outline, error) {
	if earlier == nil {
		earlier = &Outline{}
	}
	read, f, err := grammar.Read(at, parts, earlier.Read)
	if err != nil {
		return nil, err
	}
	o := &Outline{Read: read, notation: earlier.notation}
	if o.notation == nil || o.notation.formalism != f {
		o.notation, earlier = notationOf(f), &Outline{}
	}
	for _, each := range read.Files {
		known := earlier.file(each.Name)
		if known == nil || known.File.File != each.File {
			known = o.notation.newFile(each)
		}
		o.files = append(o.files, known)
	}
	o.types = sync.OnceValue(func() *property.Types { return property.Declare(read.Statements, &syntax.Report{}) })
	return o, nil
}

func (o *Outline) file(name string) *file {
	for _, f := range o.files {
		if f.Name == name {
			return f
		}
	}
	return nil
}

// symbol is what a name stands for. Namesakes of one kind differ in their scope.
type symbol struct {
	kind        gloss.Kind
	name, scope string
}

// symbolOf returns the symbol that a gloss in a file declares.
func (o *Outline) symbolOf(f *file, declared *gloss.Gloss) symbol {
	switch s := (symbol{declared.Kind, declared.Name, f.folder}); {
	case s.kind == gloss.Word, s.kind == gloss.Label, s.kind == series, s.kind == grade:
		// Any number of statements can declare these.
		return symbol{s.kind, s.name, ""}
	case o.isInner(s.kind):
		return symbol{s.kind, s.name, f.folder + " " + declared.Within}
	default:
		return s
	}
}

func (o *Outline) isInner(kind gloss.Kind) bool { return slices.Contains(o.notation.innerKinds, kind) }

// resolve returns what a gloss in a file stands for. The kind is empty for an unknown name.
func (o *Outline) resolve(f *file, g *gloss.Gloss) symbol {
	if g.Place == nil {
		return o.symbolOf(f, g)
	}
	for _, kind := range kindsAt(g) {
		if s, ok := o.find(f, g, kind); ok {
			return s
		}
	}
	switch {
	case g.Prefix == '@':
		return symbol{name: g.Name}
	case slices.Contains(g.Place.Words, g.Name):
		return symbol{kind: gloss.Builtin, name: g.Name}
	}
	return symbol{kind: g.Place.Implies, name: g.Name}
}

// resolver returns [Outline.resolve] for one file. It remembers, since a lexicon uses a few names thousands of times.
func (o *Outline) resolver(f *file) func(*gloss.Gloss) symbol {
	type use struct {
		name, within string
		place        *gloss.Place
		prefix       byte
	}
	known := map[use]symbol{}
	return func(g *gloss.Gloss) symbol {
		if g.Place == nil {
			return o.symbolOf(f, g)
		}
		key := use{name: g.Name, place: g.Place, prefix: g.Prefix}
		if slices.ContainsFunc(g.Place.Kinds, o.isInner) {
			key.within = g.Within
		}
		s, ok := known[key]
		if !ok {
			s = o.resolve(f, g)
			known[key] = s
		}
		return s
	}
}

func kindsAt(use *gloss.Gloss) []gloss.Kind {
	if use.Prefix == '@' {
		return use.Place.Shared
	}
	return use.Place.Kinds
}

// find returns the declared symbol of a kind that a use can mean. A grammar and a bundled part that it includes may
// declare the same name, and so may two folders. Each then means its own.
func (o *Outline) find(from *file, use *gloss.Gloss, kind gloss.Kind) (found symbol, ok bool) {
	nearest := -1
	for _, f := range o.files {
		for _, declared := range f.declarations[use.Name] {
			if declared.Kind != kind || o.isInner(kind) && (f != from || declared.Within != use.Within) {
				continue
			}
			nearness := 0
			switch {
			case f.folder == from.folder:
				return o.symbolOf(f, declared), true
			case (f.Part == "") == (from.Part == ""):
				nearness = 1
			}
			if nearness > nearest {
				found, nearest = o.symbolOf(f, declared), nearness
			}
		}
	}
	return found, nearest >= 0
}

func termOf(f *file, g *gloss.Gloss, s symbol) Term {
	t := Term{
		File: f.Name, Start: int(g.Start), End: int(g.End), Name: g.Name, Kind: string(s.kind), Scope: s.scope,
		IsDeclaration: g.IsDeclaration(), StatementStart: int(g.Statement.Start), StatementEnd: int(g.Statement.End),
	}
	if t.IsDeclaration {
		t.Within = g.Within
	}
	return t
}

// TermAt returns the name that holds or touches an offset in a file.
func (o *Outline) TermAt(name string, offset int) (Term, bool) {
	if f := o.file(name); f != nil {
		var glosser gloss.Glosser
		around, _ := statementAt(f.File.File, offset)
		o.notation.glossAll(&glosser, slices.Values(around))
		if g := glossAt(glosser.Glosses, offset); g != nil {
			return termOf(f, g, o.resolve(f, g)), true
		}
	}
	return Term{}, false
}

// eachNamed visits the glosses of a name with what each stands for, in the order of the files.
func (o *Outline) eachNamed(name string, visit func(*file, *gloss.Gloss, symbol)) {
	for _, f := range o.files {
		resolve, glosses := o.resolver(f), f.glosses()
		for i := range glosses {
			if g := &glosses[i]; g.Name == name {
				visit(f, g, resolve(g))
			}
		}
	}
}

// Named returns every term that is spelled as a name, in the order of the files.
func (o *Outline) Named(name string) (terms []Term) {
	o.eachNamed(name, func(f *file, g *gloss.Gloss, s symbol) { terms = append(terms, termOf(f, g, s)) })
	return terms
}

// Declarations returns the terms of a file that declare a name, in order.
func (o *Outline) Declarations(name string) (terms []Term) {
	f := o.file(name)
	for i := 0; f != nil && i < len(f.declared); i++ {
		terms = append(terms, termOf(f, &f.declared[i], o.symbolOf(f, &f.declared[i])))
	}
	return terms
}

// Declaring returns those terms of [Outline.Named] that declare the name.
func (o *Outline) Declaring(name string) (terms []Term) {
	for _, f := range o.files {
		for _, g := range f.declarations[name] {
			terms = append(terms, termOf(f, g, o.symbolOf(f, g)))
		}
	}
	return terms
}

// Describe tells of a term of the outline, by the statement that it stands in.
func (o *Outline) Describe(t Term) lookup.Symbol {
	f := o.file(t.File)
	if f == nil || t.StatementStart < 0 || t.StatementStart > t.Start || t.Start > t.End || t.End > t.StatementEnd || t.StatementEnd > len(f.Text) {
		return lookup.Symbol{Name: t.Name, Kind: t.Kind}
	}
	at := syntax.Span{File: f.File.File, Start: int32(t.Start), End: int32(t.End)}
	statement := syntax.Span{File: f.File.File, Start: int32(t.StatementStart), End: int32(t.StatementEnd)}
	s := lookup.NewSymbol(t.Name, t.Kind, at, statement, t.Within)
	if slices.Contains(gloss.Stated.Kinds, gloss.Kind(t.Kind)) {
		s.Comment = at.CommentWithin(statement)
		if id, ok := o.types().Lookup(t.Name); ok && o.types().Property(id).At == at {
			s.Above = lookup.Above(o.types(), id)
		}
	}
	return s
}
