package corpus

import (
	"bufio"
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/regent/regent/corpus/internal/stream"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// cohortLines is how far ahead a CG-3 stream is read, to see whether it marks its blanks.
const cohortLines = 40

func (r *Reader) nextAnalysed() (*Sentence, error) {
	if r.analysed == nil {
		if r.format == CG3 {
			r.lines.peek(cohortLines)
		}
		if r.analysed = (&stream.Sentences{Units: &stream.CG3{Name: r.name, Lines: r.lines, MarksSpaces: slices.ContainsFunc(r.lines.ahead, stream.IsBlankLine)}}); r.format == Apertium {
			r.analysed.Units = &stream.Apertium{Name: r.name, Lines: r.lines}
		}
	}
	tokens, line, err := r.analysed.Next(engine.MaxTokens)
	if err != nil {
		return nil, err
	}
	r.count++
	return &Sentence{ID: strconv.Itoa(r.count), Text: tree.SpellAsWritten(tokens), Tokens: tokens, Line: line, isAnalysed: true}, nil
}

// flushMarks turns the NUL bytes of an Apertium stream, which end its sentences, into
// blank lines. In any other input a NUL stays: it is part of UTF-16, or is refused later.
type flushMarks struct {
	source              *bufio.Reader
	isKnown, isApertium bool
	pending             strings.Reader
}

func (f *flushMarks) Read(into []byte) (int, error) {
	if f.pending.Len() > 0 {
		return f.pending.Read(into)
	}
	n, err := f.source.Read(into)
	if !f.isKnown {
		f.isKnown, f.isApertium = true, stream.IsApertium(string(into[:n]))
	}
	if !f.isApertium || bytes.IndexByte(into[:n], 0) < 0 {
		return n, err
	}
	f.pending.Reset(strings.ReplaceAll(string(into[:n]), "\x00", "\n\n"))
	return f.pending.Read(into)
}

func withoutFlushMarks(input io.Reader) io.Reader { return &flushMarks{source: bufio.NewReader(input)} }
