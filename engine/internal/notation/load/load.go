// Package load finds a grammar's files, follows its includes and sorts its
// statements by keyword.
package load

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/engine/text"
)

// File is a file of a grammar.
type File struct {
	*syntax.File
	// DiskPath is empty for a file that was not read from the disk.
	DiskPath string
	// included has, for each INCLUDE of the file, how many of the files that follow it the statement brought in.
	included []int
}

// Result is a grammar's text, read but not compiled.
type Result struct {
	Files      []File
	Statements syntax.Statements
	// FirstRelease is the file that lists what the bundled parts declared at first. It is read if one of them is included.
	FirstRelease string
}

const firstReleaseFile = "first-release.txt"

// Notation is what the files of a grammar may be.
type Notation struct {
	// Extensions end the names of its files.
	Extensions []string
	Keywords   []string
	// Inner has the keywords that stand only inside another statement, each with that statement's keyword.
	Inner map[string]string
	// Advise is the [syntax.Dialect]'s for a file with an extension. It may be nil.
	Advise func(extension, stray string) string
}

type loader struct {
	Result
	Notation
	parts   fs.FS
	earlier *Result
	report  *syntax.Report
	// runs has, for each keyword, the stretches of the files' statements that have it.
	runs map[string][][]syntax.Statement
	// seen makes a file that is included twice, or in a cycle, count once.
	seen  map[identity]bool
	depth int
	// part names the bundled part that is being read, if any.
	part string
}

// Grammar reads the file or folder at a place. An INCLUDE that names nothing
// beside its own file is looked for in parts, which may be nil. Mistakes in the
// files go to the report; the error is for a grammar that is not there at all.
// A file that is the same as in an earlier result, which may be nil, is not parsed again.
func Grammar(at Place, parts fs.FS, notation Notation, earlier *Result, report *syntax.Report) (*Result, error) {
	notation.Keywords = append(slices.Clip(notation.Keywords), "INCLUDE")
	l := loader{Notation: notation, parts: parts, earlier: earlier, report: report, seen: map[identity]bool{}}
	if err := l.read(at); err != nil {
		return nil, err
	}
	return l.result(), nil
}

const maxDepth = 64

// result joins the runs of each keyword, so that a lexicon's long list is made once.
func (l *loader) result() *Result {
	result := l.Result
	result.Statements = syntax.Statements{}
	for keyword, runs := range l.runs {
		result.Statements[keyword] = slices.Concat(runs...)
	}
	return &result
}

// HasFile reports whether a file in a grammar's folder is part of the grammar.
func (n *Notation) HasFile(name string) bool {
	return !strings.HasPrefix(name, ".") && slices.Contains(n.Extensions, Extension(name))
}

// extensions returns ".a, .b or .c".
func (n *Notation) extensions() string {
	last := len(n.Extensions) - 1
	return strings.Join(n.Extensions[:last], ", ") + " or " + n.Extensions[last]
}

// Extension returns the end of a file's name from its last dot, in lower case.
func Extension(name string) string { return strings.ToLower(path.Ext(name)) }

func (l *loader) read(at Place) error {
	info, err := at.stat()
	if err != nil {
		return describe(at, err)
	}
	if !info.IsDir() {
		return l.readFile(l.fetch(at))
	}
	entries, err := at.list()
	if err != nil {
		return describe(at, err)
	}
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return e.IsDir() || !l.HasFile(e.Name()) })
	if len(entries) == 0 {
		return fmt.Errorf("%s: this folder has no %s file", at.Path, l.extensions())
	}
	files := make([]*fetched, len(entries))
	for i, entry := range entries {
		files[i] = l.fetch(at.join(entry.Name()))
	}
	for _, file := range files {
		if err := l.readFile(file); err != nil {
			message := strings.TrimPrefix(err.Error(), file.at.Path+": ")
			l.report.Add(source.Diagnostic{Position: source.Position{File: file.at.Path}, Message: message})
		}
	}
	return nil
}

func describe(at Place, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("%s: %w", at.Path, err)
}

// fetched is a file that is read and parsed in the background, as a large lexicon is most of a grammar's loading.
type fetched struct {
	at Place
	// identity is kept, as it takes a system call for each folder in the path.
	identity identity
	done     sync.WaitGroup
	// file is nil if there is an error. hasMistakes is set if parsing had any to report.
	file        *syntax.File
	hasMistakes bool
	err         error
}

func (l *loader) fetch(at Place) *fetched {
	f := &fetched{at: at, identity: at.identity()}
	if l.seen[f.identity] || !slices.Contains(l.Extensions, Extension(at.Path)) {
		return f
	}
	part := l.part
	f.done.Go(func() {
		data, err := at.content()
		if err != nil {
			f.err = describe(at, err)
			return
		}
		var content string
		if content, _, f.err = text.Decode(at.Path, data); f.err == nil {
			var report syntax.Report
			f.file = l.parse(at.Path, part, content, &report)
			f.hasMistakes = len(report.Diagnostics()) > 0
		}
	})
	return f
}

func (l *loader) readFile(f *fetched) error {
	at := f.at
	if f.done.Wait(); l.seen[f.identity] {
		return nil
	}
	l.seen[f.identity] = true
	if !slices.Contains(l.Extensions, Extension(at.Path)) {
		return fmt.Errorf("%s: a grammar's file ends in %s", at.Path, l.extensions())
	}
	if fault, ok := errors.AsType[*text.Error](f.err); ok {
		l.report.Add(source.Diagnostic{Position: source.Position{File: at.Path, Line: fault.Line, Column: 1}, Message: fault.Cause})
		return nil
	} else if f.err != nil {
		return f.err
	}
	if f.hasMistakes {
		// The report is not safe for concurrent use, so they are found again for it.
		f.file = l.parse(at.Path, l.part, f.file.Text, l.report)
	}
	file := File{File: f.file}
	if f.identity.onDisk {
		file.DiskPath = f.identity.path
	}
	l.add(file, func(s syntax.Statement) { l.include(at, s) })
	return nil
}

func (l *loader) parse(name, part, content string, report *syntax.Report) *syntax.File {
	for i := 0; l.earlier != nil && i < len(l.earlier.Files); i++ {
		if known := l.earlier.Files[i].File; known.Name == name && known.Part == part && known.Text == content {
			return known
		}
	}
	dialect := syntax.Dialect{Inner: slices.Collect(maps.Keys(l.Inner))}
	if l.Advise != nil {
		dialect.Advise = func(stray string) string { return l.Advise(Extension(name), stray) }
	}
	file := dialect.Read(name, content, report)
	file.Part = part
	return file
}

// add sorts a file's statements by keyword, and calls include for each INCLUDE.
func (l *loader) add(file File, include func(syntax.Statement)) {
	index := len(l.Files)
	file.included = nil
	l.Files = append(l.Files, file)
	for _, s := range file.Broken {
		l.excuse(s)
	}
	if l.runs == nil {
		l.runs = map[string][][]syntax.Statement{}
	}
	for i := 0; i < len(file.Statements); i++ {
		s := file.Statements[i]
		switch keyword := s.Keyword.Text; {
		case keyword == "INCLUDE":
			before := len(l.Files)
			include(s)
			l.Files[index].included = append(l.Files[index].included, len(l.Files)-before)
		case l.Inner[keyword] != "":
			l.report.Errorf(s.Keyword.Span, "a %s stands inside its %s; look for a bracket closed too early above", keyword, l.Inner[keyword])
			l.report.Excuse(s.Items...)
		case slices.Contains(l.Keywords, keyword):
			first := i
			for i+1 < len(file.Statements) && file.Statements[i+1].Keyword.Text == keyword {
				i++
			}
			l.runs[keyword] = append(l.runs[keyword], file.Statements[first:i+1])
		default:
			l.report.Unknown(s.Keyword.Span, "statement", keyword, syntax.Plain(l.Keywords...))
			l.report.Excuse(s.Items...)
		}
	}
}

// excuse keeps what a broken statement would have declared from being called unknown.
func (l *loader) excuse(s syntax.Statement) {
	switch s.Keyword.Text {
	case "VALUE", "FEATURE", "CATEGORY":
		l.report.Excuse(s.Items...)
	default:
		l.report.Excuse(s.Items[:min(1, len(s.Items))]...)
	}
}

// include reads
//
//	include = "INCLUDE:" ( name | string )
func (l *loader) include(from Place, s syntax.Statement) {
	c := s.Cursor(l.report)
	name, ok := c.Want(`a bundled part, or a path in "quotes"`, syntax.Name, syntax.String)
	if !ok {
		return
	}
	if c.More() {
		l.report.Errorf(name.Through(s.Items[len(s.Items)-1].Span), `an INCLUDE names one file, folder or part; put a path in "quotes"`)
		return
	}
	target := from.beside(name.Text)
	if _, err := target.stat(); errors.Is(err, fs.ErrNotExist) {
		if target = (Place{l.parts, name.Text}); !slices.Contains(l.partNames(), name.Text) {
			l.report.Unknown(name.Span, "file, folder or bundled part", name.Text, syntax.Plain(l.partNames()...))
			return
		}
		defer func(before string) { l.part = before }(l.part)
		listing, _ := fs.ReadFile(l.parts, firstReleaseFile) // parts need not have one
		l.part, l.FirstRelease = name.Text, string(listing)
	}
	if l.depth == maxDepth {
		l.report.Errorf(name.Span, "includes nest more than %d deep", maxDepth)
		return
	}
	l.depth++
	defer func() { l.depth-- }()
	if err := l.read(target); err != nil {
		l.report.Errorf(name.Span, "cannot include %v", err)
	}
}

func (l *loader) partNames() (names []string) {
	if l.parts == nil {
		return nil
	}
	entries, _ := fs.ReadDir(l.parts, ".") // without a listing there are no parts
	for _, entry := range entries {
		if entry.Name() != firstReleaseFile {
			names = append(names, entry.Name())
		}
	}
	return names
}
