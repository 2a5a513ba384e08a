package lsp

import (
	"slices"
	"strings"
	"unicode"

	"go.lsp.dev/protocol"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/text"
)

func isSameSymbol(a, b engine.Term) bool {
	return a.Name == b.Name && a.Kind == b.Kind && a.Scope == b.Scope
}

// term returns the name at the cursor. A label or a role in the book counts as a use of what gives it.
func (c *cursor) term() (engine.Term, bool) {
	if c.snapshot.outline == nil {
		return engine.Term{}, false
	}
	if !c.isInBook() {
		return c.snapshot.outline.TermAt(c.file.Name, c.offset)
	}
	start, end := c.file.lines().line(c.file.lines().lineOf(c.offset))
	for _, label := range book.Labels(c.file.Text[start:end]) {
		if label.Start += start; label.Start <= c.offset && c.offset <= start+label.End {
			label.End += start
			if givers := c.snapshot.giversOf(text.Normal(c.file.Text[label.Start:label.End]), label.IsRole); givers != nil {
				return c.book.termOf(label, givers[0]), true
			}
		}
	}
	return engine.Term{}, false
}

func (b *bookFile) termOf(label book.Label, giver engine.Term) engine.Term {
	return engine.Term{File: b.Name, Start: label.Start, End: label.End, Name: giver.Name, Kind: giver.Kind, Scope: giver.Scope}
}

// giversOf returns a term of each symbol that puts a name on links. That is a relation for a role.
// For a label, it is the label of a FUNCTION, or else a function that has no label but its own name.
func (snap *snapshot) giversOf(name string, isRole bool) (givers []engine.Term) {
	var seen []engine.Term
	for _, t := range snap.outline.Named(name) {
		if slices.ContainsFunc(seen, func(known engine.Term) bool { return isSameSymbol(known, t) }) {
			continue
		}
		seen = append(seen, t)
		if isRole && t.Kind == "relation" || !isRole && (t.Kind == "label" || t.Kind == "atom" || t.Kind == "function" && !snap.hasLabel(t)) {
			givers = append(givers, t)
		}
	}
	return givers
}

func (snap *snapshot) hasLabel(function engine.Term) bool {
	return slices.ContainsFunc(snap.declarationsOf(function), func(declared engine.Term) bool {
		return slices.ContainsFunc(snap.outline.Declarations(declared.File), func(t engine.Term) bool {
			return t.Kind == "label" && t.StatementStart == declared.StatementStart
		})
	})
}

// mentions returns the terms of the grammar that name the same symbol as t.
func (snap *snapshot) mentions(t engine.Term) []engine.Term {
	return slices.DeleteFunc(snap.outline.Named(t.Name), func(other engine.Term) bool { return !isSameSymbol(t, other) })
}

func (snap *snapshot) declarationsOf(t engine.Term) []engine.Term {
	return slices.DeleteFunc(snap.outline.Declaring(t.Name), func(other engine.Term) bool { return !isSameSymbol(t, other) })
}

// isOnLinks reports whether a symbol's name is a label or a role of links.
func (snap *snapshot) isOnLinks(t engine.Term) bool {
	return slices.ContainsFunc(snap.giversOf(t.Name, t.Kind == "relation"), func(giver engine.Term) bool { return isSameSymbol(giver, t) })
}

// mentions returns the terms that name a symbol, in the grammar and then in the book.
func (c *cursor) mentions(t engine.Term) []engine.Term {
	terms := c.snapshot.mentions(t)
	if !c.snapshot.isOnLinks(t) {
		return terms
	}
	for _, label := range c.book.labels() {
		if label.IsRole == (t.Kind == "relation") && text.Normal(c.book.Text[label.Start:label.End]) == t.Name {
			terms = append(terms, c.book.termOf(label, t))
		}
	}
	return terms
}

// definitions returns where a symbol is declared. One that needs no declaration is defined where it is first used.
func (snap *snapshot) definitions(t engine.Term) []engine.Term {
	declarations := snap.declarationsOf(t)
	if len(declarations) == 0 {
		mentions := snap.mentions(t)
		return mentions[:min(1, len(mentions))]
	}
	// A lemma's own entry tells more than the entries of its forms.
	if own := slices.DeleteFunc(slices.Clone(declarations), func(other engine.Term) bool { return other.Within != "" }); len(own) > 0 {
		return own
	}
	return declarations
}

func (c *cursor) fileOf(t engine.Term) *file {
	if t.File == c.book.Name {
		return c.book.file
	}
	return c.snapshot.file(t.File)
}

func (c *cursor) locations(terms []engine.Term) []protocol.Location {
	locations := make([]protocol.Location, len(terms))
	for i, t := range terms {
		locations[i] = c.fileOf(t).location(t.Start, t.End)
	}
	return locations
}

// symbolAt returns a nil cursor if no symbol is named at a position.
func (s *server) symbolAt(at protocol.TextDocumentPositionParams) (*cursor, engine.Term) {
	if c := s.cursorAt(at.TextDocument, at.Position); c != nil {
		if t, ok := c.term(); ok && t.IsSymbol() {
			return c, t
		}
	}
	return nil, engine.Term{}
}

func (s *server) definition(params *protocol.DefinitionParams) (result, error) {
	if c, t := s.symbolAt(params.TextDocumentPositionParams); c != nil {
		return c.locations(c.snapshot.definitions(t)), nil
	}
	c := s.cursorAt(params.TextDocument, params.Position)
	if c == nil || c.form() == "" {
		return nil, nil
	}
	return c.withGrammar(func(g *engine.Grammar) result { return c.entriesBehind(g, c.form()) }), nil
}

// form returns the word at the cursor, in a sentence of the book or in a rule's quotes, or "".
func (c *cursor) form() string {
	if !c.isInBook() {
		if t, ok := c.term(); ok && t.Kind == "" && t.Start > 0 && c.file.Text[t.Start-1] == '"' {
			return t.Name
		}
		return ""
	}
	start, end := c.file.lines().line(c.file.lines().lineOf(c.offset))
	if !strings.HasPrefix(c.file.Text[start:end], sentenceKey) || c.offset < start+len(sentenceKey) {
		return ""
	}
	start += max(len(sentenceKey), strings.LastIndexByte(c.file.Text[start:c.offset], ' ')+1)
	word, _, _ := strings.Cut(c.file.Text[start:end], " ")
	return strings.TrimFunc(word, unicode.IsPunct)
}

func (c *cursor) entriesBehind(g *engine.Grammar, form string) []protocol.Location {
	locations := []protocol.Location{}
	if g == nil {
		return locations
	}
	for _, at := range g.EntriesBehind(form) {
		if f := c.snapshot.file(at.File); f != nil {
			if location := f.location(f.lines().characters(at.Line, at.Column, 0)); !slices.Contains(locations, location) {
				locations = append(locations, location)
			}
		}
	}
	return locations
}

func (s *server) references(params *protocol.ReferenceParams) (result, error) {
	c, t := s.symbolAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, nil
	}
	return c.locations(slices.DeleteFunc(c.mentions(t), func(other engine.Term) bool {
		// The entry of a form uses its lemma as much as it declares it.
		return other.IsDeclaration && !params.Context.IncludeDeclaration && (other.Kind != "word" || other.Within == "")
	})), nil
}

func (s *server) highlights(params *protocol.DocumentHighlightParams) (result, error) {
	c, t := s.symbolAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, nil
	}
	highlights := []protocol.DocumentHighlight{}
	for _, other := range c.mentions(t) {
		if other.File == c.file.Name {
			highlights = append(highlights, protocol.DocumentHighlight{Range: c.file.lines().span(other.Start, other.End)})
		}
	}
	return highlights, nil
}
