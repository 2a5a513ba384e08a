package lexedit

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/source"
	"github.com/regent/regent/lexedit/internal/splice"
)

// firstFile takes the entries of a grammar that has none in its own folder.
const firstFile = "words.lex"

// plan returns a patch for each file that resolved changes concern, and notes
// in each New where it goes.
func (l *Lexicon) plan(changes []Change) ([]patch, error) {
	drafts := map[string]*splice.Draft{}
	destinations := map[string]engine.File{}
	for i := range changes {
		c := &changes[i]
		file, err := l.fileFor(*c, destinations)
		if err != nil {
			return nil, err
		}
		if drafts[file.Path] == nil {
			drafts[file.Path] = splice.NewDraft(file.Text)
		}
		switch draft := drafts[file.Path]; {
		case isNone(c.New) && isNone(c.Old):
		case isNone(c.New):
			draft.Remove(c.Old.Rewrite(c.New))
		case isNone(c.Old):
			c.New.At = source.Position{File: file.Name, Line: draft.AppendLine(c.New.String()), Column: 1}
		default:
			c.New.At = c.Old.At
			draft.Replace(c.Old.Rewrite(c.New))
		}
	}
	var patches []patch
	for _, path := range slices.Sorted(maps.Keys(drafts)) {
		patches = append(patches, patch{path, digestOf(drafts[path].Original()), drafts[path].Splices()})
	}
	return patches, nil
}

func (l *Lexicon) fileFor(c Change, destinations map[string]engine.File) (engine.File, error) {
	if !isNone(c.Old) {
		if file := l.files[c.Old.At.File]; file.Path != "" {
			return file, nil
		}
		return engine.File{}, fmt.Errorf("%s is in a bundled part, and %w", c.Old.At, ErrBundled)
	}
	name := c.New.At.File
	if _, known := destinations[name]; !known {
		file, err := l.destination(name)
		if err != nil {
			return file, err
		}
		destinations[name] = file
	}
	return destinations[name], nil
}

// destination returns the file for new entries. It may not exist yet, but the grammar will read it.
func (l *Lexicon) destination(name string) (engine.File, error) {
	name = cmp.Or(name, l.usualFile())
	if file, ok := l.fileAt(name); ok {
		return file, nil
	}
	if filepath.Base(name) == name {
		name = filepath.Join(l.from.Name, name)
		if file, ok := l.fileAt(name); ok {
			return file, nil
		}
	}
	_, isOneFile := l.fileAt(l.from.Name)
	if isOneFile || !isLexiconFile(filepath.Base(name)) || realPath(filepath.Dir(name)) != realPath(l.from.Name) {
		return engine.File{}, fmt.Errorf("%s: the grammar would not read this file; name one of its own, or a new .lex file in its folder", name)
	}
	return engine.File{Name: name, Path: filepath.Join(realPath(l.from.Name), filepath.Base(name))}, nil
}

func (l *Lexicon) usualFile() string {
	if _, isOneFile := l.fileAt(l.from.Name); isOneFile {
		return l.from.Name
	}
	counts := map[string]int{}
	for i := range l.entries {
		counts[l.entries[i].At.File]++
	}
	usual, most := filepath.Join(l.from.Name, firstFile), 0
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		if l.files[name].Path != "" && filepath.Dir(name) == filepath.Clean(l.from.Name) && counts[name] > most {
			usual, most = name, counts[name]
		}
	}
	return usual
}

// fileAt returns the grammar's file at a path, however that is written.
func (l *Lexicon) fileAt(path string) (engine.File, bool) {
	path = realPath(path)
	for _, file := range l.files {
		if file.Path == path {
			return file, true
		}
	}
	return engine.File{}, false
}

func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}
