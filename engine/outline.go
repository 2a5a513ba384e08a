package engine

import (
	"io/fs"

	"github.com/regent/regent/engine/internal/notation/gloss"
	"github.com/regent/regent/engine/internal/notation/load"
	"github.com/regent/regent/engine/internal/tools/outline"
)

// WithUnsaved returns the disk as an editor shows it, for [LoadFS], [Grammar.Reload] and [ReadOutline].
// The files at some paths have other texts, and need not exist. Its paths are those of the system.
func WithUnsaved(texts map[string]string) fs.FS { return load.WithUnsaved(texts) }

// Outline tells what the names in a grammar's text stand for. It needs no grammar
// that compiles, and takes half-typed statements too. It is read-only and safe to share.
type Outline struct{ of *outline.Outline }

// Term is a name or another piece of a file: the bytes from Start up to End of a [File]'s Text.
type Term struct {
	// File is the file's Name.
	File       string
	Start, End int
	// Name leaves out a sign, an @ or quotes.
	Name string
	// Kind is that of a [Symbol], or else keyword, key, builtin, variable, number, string, operator or comment.
	// It is empty for an unknown name.
	Kind string
	// Within is the name of the statement that declares the term beside its own name, such as a property's attribute.
	Within        string
	IsDeclaration bool
	// StatementStart and StatementEnd bound the innermost statement that a name stands in.
	StatementStart, StatementEnd int
	// Scope tells apart the symbols that have one name and kind. Its text means nothing.
	Scope string
}

// IsSymbol reports whether the term names something that the grammar gives.
func (t Term) IsSymbol() bool { return gloss.Kind(t.Kind).IsSymbol() }

// Completion is a Text that can replace the bytes from Start up to End. Term is what it names.
type Completion struct {
	Start, End int
	Text       string
	Term       Term
}

// ReadOutline reads the files that [LoadFS] would, or [Load] if fsys is nil. It fails only if the grammar is not there.
// An earlier outline, which may be nil, makes it quicker where some files are the same.
func ReadOutline(fsys fs.FS, path string, parts fs.FS, earlier *Outline) (*Outline, error) {
	if earlier == nil {
		earlier = &Outline{}
	}
	read, err := outline.New(load.Place{FS: fsys, Path: path}, parts, earlier.of)
	if err != nil {
		return nil, err
	}
	return &Outline{read}, nil
}

func termsOf(terms []outline.Term) []Term {
	return convert(terms, func(t outline.Term) Term { return Term(t) })
}

// Files returns the grammar's files, the included ones too.
func (o *Outline) Files() []File {
	return convert(o.of.Read.Files, func(f load.File) File { return File{f.Name, f.DiskPath, f.Text} })
}

// Terms returns all of a file but its brackets and blanks, in order.
func (o *Outline) Terms(file string) []Term { return termsOf(o.of.Terms(file)) }

// Declarations returns the terms of a file that declare a name, in order.
func (o *Outline) Declarations(file string) []Term { return termsOf(o.of.Declarations(file)) }

// TermAt returns the name that holds or touches an offset in a file.
func (o *Outline) TermAt(file string, offset int) (Term, bool) {
	t, ok := o.of.TermAt(file, offset)
	return Term(t), ok
}

// Named returns every term with a name, whatever it stands for, in the order of the files.
func (o *Outline) Named(name string) []Term { return termsOf(o.of.Named(name)) }

// Declaring returns those terms of [Outline.Named] that declare the name, and is much quicker.
func (o *Outline) Declaring(name string) []Term { return termsOf(o.of.Declaring(name)) }

// Describe tells of one of the outline's terms, by the statement that it stands in.
func (o *Outline) Describe(t Term) Symbol { return Symbol(o.of.Describe(outline.Term(t))) }

// Complete returns all that can stand at an offset in a file, whatever has been typed of it.
func (o *Outline) Complete(file string, offset int) []Completion {
	return convert(o.of.Complete(file, offset), func(c outline.Completion) Completion { return Completion{c.Start, c.End, c.Text, Term(c.Term)} })
}

// CheckRename says why the symbol that a term names would not mean the same under another name, or returns nil.
// Given its own name, it says why the symbol cannot be renamed at all. The renamed grammar still has to be compiled.
func (o *Outline) CheckRename(t Term, name string) error {
	return o.of.CheckRename(outline.Term(t), name)
}
