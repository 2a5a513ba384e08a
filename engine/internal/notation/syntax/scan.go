package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/regent/regent/engine/text"
)

type tokenKind uint8

const (
	endOfFile tokenKind = iota
	word
	opening
	closing
	// statementStart is "(KEYWORD:"; its node is the keyword.
	statementStart
	// unclosedString is a quote that its line does not close.
	unclosedString
)

type token struct {
	kind  tokenKind
	node  Node
	start int32
}

type scanner struct {
	file   *File
	offset int
	// token is the last one that was read. It is large, so it is written in place.
	token token
}

// advance reads the next token.
func (s *scanner) advance() {
	s.skipBlanks()
	rest := s.file.Text[s.offset:]
	if rest == "" {
		s.take(endOfFile, Missing, 0, "")
		return
	}
	switch rest[0] {
	case '(':
		if from, to, length := keywordAt(rest); length > 0 {
			s.take(statementStart, Name, length, rest[from:to])
			s.token.node.Start, s.token.node.End = s.token.start+int32(from), s.token.start+int32(to)
		} else {
			s.take(opening, Round, 1, "(")
		}
	case '[':
		s.take(opening, Square, 1, "[")
	case '<':
		s.take(opening, Angle, 1, "<")
	case ')':
		s.take(closing, Round, 1, ")")
	case ']':
		s.take(closing, Square, 1, "]")
	case '>':
		s.take(closing, Angle, 1, ">")
	default:
		s.word(rest)
	}
}

func (s *scanner) word(rest string) {
	if length := nameAt(rest); length > 0 {
		s.take(word, Name, length, text.Normal(rest[:length]))
	} else if length = operatorAt(rest); length > 0 {
		s.take(word, Operator, length, rest[:length])
	} else {
		s.quoted(rest)
	}
}

func (s *scanner) take(kind tokenKind, nodeKind Kind, length int, spelling string) {
	t := &s.token
	t.kind, t.start = kind, int32(s.offset)
	s.offset += length
	t.node.Kind, t.node.Text, t.node.Span = nodeKind, spelling, Span{s.file, t.start, int32(s.offset)}
}

func (s *scanner) skipBlanks() {
	for content := s.file.Text; s.offset < len(content); {
		switch c := content[s.offset]; {
		case c == ' ', c == '\n':
			s.offset++
		case c == '#':
			for s.offset < len(content) && content[s.offset] != '\n' && content[s.offset] != '\r' {
				s.offset++
			}
		case ' ' < c && c < utf8.RuneSelf:
			return
		default:
			r, size := utf8.DecodeRuneInString(content[s.offset:])
			if !isBlank(r) {
				return
			}
			s.offset += size
		}
	}
}

// isQuote allows for the curly quotes that word processors put in.
func isQuote(r rune) bool { return r == '"' || r == '“' || r == '”' || r == '„' }

// quoted reads a string from its opening quote. Only a straight quote closes a
// straight one; any quote closes a curly one. A backslash escapes a closing quote or a backslash.
func (s *scanner) quoted(rest string) {
	_, opening := utf8.DecodeRuneInString(rest)
	var value strings.Builder
	i := opening
	for ; i < len(rest) && rest[i] != '\n' && rest[i] != '\r'; i++ {
		if r, size := utf8.DecodeRuneInString(rest[i:]); r == '"' || opening > 1 && isQuote(r) {
			s.take(word, String, i+size, text.Normal(value.String()))
			return
		}
		if next, _ := utf8.DecodeRuneInString(rest[i+1:]); rest[i] == '\\' && opening > 1 && isQuote(next) {
			value.WriteByte('"')
			i += len(string(next))
			continue
		} else if rest[i] == '\\' && (next == '"' || next == '\\') {
			i++
		}
		value.WriteByte(rest[i])
	}
	s.take(unclosedString, String, i, "")
}

// keywordAt finds "(KEYWORD:" at the start of s. Blanks may stand around the keyword, as in the papers.
func keywordAt(s string) (from, to, length int) {
	from = pastSpaces(s, 1)
	for to = from; to < len(s); to++ {
		if c := s[to]; (c < 'A' || c > 'Z') && (to == from || c != '_' && c != '-') {
			break
		}
	}
	colon := pastSpaces(s, to)
	if to-from < 2 || !strings.HasPrefix(s[colon:], ":") || operatorAt(s[colon:]) > 0 {
		return 0, 0, 0
	}
	return from, to, colon + 1
}

func pastSpaces(s string, at int) int {
	for at < len(s) && (s[at] == ' ' || s[at] == '\t') {
		at++
	}
	return at
}

func operatorAt(s string) int {
	if len(s) >= 2 {
		switch s[:2] {
		case "=?", ":=", ":-", "->", "..":
			return 2
		}
	}
	switch s[0] {
	case '=', ';', '/', '*', ',':
		return 1
	}
	return 0
}

func nameAt(s string) int {
	for i := 0; i < len(s); {
		if c := s[i]; 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' {
			i++ // most of a grammar is plain letters
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		switch r {
		case ' ', '(', ')', '[', ']', '<', '>', '#':
			return i
		}
		if operatorAt(s[i:]) > 0 || isBlank(r) || isQuote(r) {
			return i
		}
		i += size
	}
	return len(s)
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

// Quote returns a form or lemma as it must be written in a grammar file.
func Quote(s string) string {
	if s != "" && nameAt(s) == len(s) {
		return s
	}
	return InQuotes(s)
}

// InQuotes spells a text as a string, even if it could stand as a name.
func InQuotes(s string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(s, `\`, `\\`), `"`, `\"`) + `"`
}
