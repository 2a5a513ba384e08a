package lsp

import (
	"context"
	"math"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/regent/regent/corpus/book"
	"github.com/regent/regent/engine"
)

// sentenceKind is that of a sentence in a book. Its statement is its block.
const sentenceKind = "sentence"

// terms returns the comments, keys, sentences, labels and roles of a book, in order. The text need not be sound.
func (b *bookFile) terms() (terms []engine.Term) {
	sentence, l := -1, b.lines()
	for i := range l.starts {
		start, end := l.line(i)
		line := strings.TrimSpace(l.text[start:end])
		start += strings.Index(l.text[start:end], line)
		end = start + len(line)
		switch key, value, hasKey := strings.Cut(line, ":"); {
		case line == "":
			sentence = -1
		case line[0] == '#':
			terms = append(terms, engine.Term{Start: start, End: end, Kind: "comment"})
		case strings.HasPrefix(line, sentenceKey):
			terms = append(terms, engine.Term{Start: start, End: start + len(sentenceKey), Kind: "keyword", StatementStart: start},
				engine.Term{Start: end - len(strings.TrimSpace(value)), End: end, Kind: sentenceKind, StatementStart: start})
			sentence = len(terms) - 1
		case hasKey:
			terms = append(terms, engine.Term{Start: start, End: start + len(key) + 1, Kind: "key"})
			for _, label := range book.Labels(line) {
				terms = append(terms, engine.Term{Start: start + label.Start, End: start + label.End, Kind: "function"})
			}
		}
		if sentence >= 0 {
			terms[sentence-1].StatementEnd, terms[sentence].StatementEnd = end, end
		}
	}
	return terms
}

func (c *cursor) terms() []engine.Term {
	if c.isInBook() {
		return c.book.terms()
	}
	return c.snapshot.outline.Terms(c.file.Name)
}

func (s *server) allTokens(params *protocol.SemanticTokensParams) (result, error) {
	return s.tokensInRange(&protocol.SemanticTokensRangeParams{TextDocument: params.TextDocument, Range: protocol.Range{End: protocol.Position{Line: math.MaxInt32}}})
}

// tokensInRange answers in the background, as folds does. Both read a whole file after each change, and a completion must not wait for that.
func (s *server) tokensInRange(params *protocol.SemanticTokensRangeParams) (result, error) {
	c := s.cursorAt(params.TextDocument, params.Range.Start)
	if c == nil {
		return nil, nil
	}
	return deferred{work: func(context.Context) (result, error) { return c.tokensUpTo(params.Range.End), nil }}, nil
}

// tokensUpTo gives each token as five numbers: its line and its start, both counted from the last token's, its length, its type and its modifiers.
func (c *cursor) tokensUpTo(last protocol.Position) *protocol.SemanticTokens {
	l := c.file.lines()
	data, end, lastLine, lastStart := []uint32{}, l.offset(last), 0, 0
	for _, t := range c.terms() {
		if t.Kind == "" || t.Start == t.End || t.End <= c.offset || t.Start >= end {
			continue
		}
		line, modifiers := l.lineOf(t.Start), uint32(0)
		if t.IsDeclaration {
			modifiers = declarationModifier
		}
		kind := slices.Index(tokenTypes, lookOf(t.Kind).token)
		data = append(data, uint32(line-lastLine), l.width(l.text[max(lastStart, l.starts[line]):t.Start]), l.width(l.text[t.Start:t.End]), uint32(kind), modifiers)
		lastLine, lastStart = line, t.Start
	}
	return &protocol.SemanticTokens{Data: data}
}

func (s *server) folds(params *protocol.FoldingRangeParams) (result, error) {
	c := s.cursorAt(params.TextDocument, protocol.Position{})
	if c == nil {
		return nil, nil
	}
	return deferred{work: func(context.Context) (result, error) { return c.folds(), nil }}, nil
}

// folds gives one for each statement, block or run of comments that takes several lines.
func (c *cursor) folds() []protocol.FoldingRange {
	folds, l := []protocol.FoldingRange{}, c.file.lines()
	for _, t := range c.terms() {
		line, last := uint32(l.lineOf(t.Start)), len(folds)-1
		switch {
		case t.Kind == "keyword":
			folds = append(folds, protocol.FoldingRange{StartLine: line, EndLine: uint32(l.lineOf(t.StatementEnd))})
		case t.Kind != "comment" || strings.TrimSpace(l.text[l.starts[line]:t.Start]) != "":
		case last >= 0 && folds[last].Kind == protocol.FoldingRangeKindComment && folds[last].EndLine+1 == line:
			folds[last].EndLine = line
		default:
			folds = append(folds, protocol.FoldingRange{StartLine: line, EndLine: line, Kind: protocol.FoldingRangeKindComment})
		}
	}
	return slices.DeleteFunc(folds, func(f protocol.FoldingRange) bool { return f.EndLine <= f.StartLine })
}
