// Package stream reads the output of morphological analysers: the Apertium stream
// format, and that of CG-3.
package stream

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// Unit is a form with its readings. It has none if it is unknown, or stood between the analysed units.
type Unit struct {
	Form string
	// IsFormless is set if the stream has no surface form, so that Form is made of the lemma.
	IsFormless bool
	// Readings has the parts of each reading: "doesn't" is do and not. A compound is one part.
	Readings [][]tree.Analysis
	Line     int
	// Before is what separates it from the unit before.
	Before Break
}

// Break is how far apart two units stand.
type Break uint8

// The breaks.
const (
	Joined Break = iota
	Space
	NewLine
	NewSentence
)

// Reader gives units, and then [io.EOF].
type Reader interface{ Next() (Unit, error) }

const maxReadings = 10_000

var (
	apertiumUnit = regexp.MustCompile(`(^|[^\\])\^([^^$]|\\.)*(<[^<>\s]+>|/\*[^$])([^^$]|\\.)*\$`)
	cohort       = regexp.MustCompile(`^"<(.*?)>"([\s\p{Zs}]|$)`)
)

// IsApertium reports whether a text has a unit of Apertium's.
func IsApertium(sample string) bool {
	return strings.Contains(sample, "^") && apertiumUnit.MatchString(sample)
}

// IsCG3 reports whether a line starts a cohort.
func IsCG3(line string) bool { return cohort.MatchString(line) }

// Analyses returns each reading as one analysis: that of its first part, with the tags of the others after a plus.
func (u *Unit) Analyses() (analyses []tree.Analysis) {
	for _, parts := range u.Readings {
		a := parts[0]
		for _, part := range parts[1:] {
			for _, tag := range part.Tags {
				a.Tags = append(a.Tags[:len(a.Tags):len(a.Tags)], "+"+tag)
			}
		}
		analyses = append(analyses, a)
	}
	return analyses
}

// tokens splits the unit into a word for each part, if all its readings have the same number of parts.
// A token whose form is only its lemma has that as its Lemma too, which tells the lexicon not to go by the form.
func (u *Unit) tokens() []tree.Token {
	form := strings.Join(strings.Fields(text.Normal(u.Form)), " ")
	differsInLength := func(parts []tree.Analysis) bool { return len(parts) != len(u.Readings[0]) }
	if len(u.Readings) == 0 || len(u.Readings[0]) == 1 || slices.ContainsFunc(u.Readings, differsInLength) {
		token := tree.Token{Form: form, Analyses: u.Analyses()}
		if u.IsFormless && token.Analyses != nil {
			token.Lemma = form
		}
		return []tree.Token{token}
	}
	tokens := make([]tree.Token, len(u.Readings[0]))
	for i := range tokens {
		tokens[i].Form = cmp.Or(strings.Join(strings.Fields(text.Normal(seamless(u.Readings[0][i].Lemma))), " "), form)
		tokens[i].Lemma = tokens[i].Form
		for _, parts := range u.Readings {
			tokens[i].Analyses = append(tokens[i].Analyses, parts[i])
		}
	}
	tokens[0].Fused, tokens[0].FusedLength = form, len(tokens)
	return tokens
}

// Sentences groups a stream's units.
type Sentences struct {
	Units Reader
	// ahead is the first unit of the next sentence. If reading it failed, err says why.
	ahead *Unit
	err   error
}

// Next returns a sentence's tokens and its first line. It stops at more tokens than the limit.
func (s *Sentences) Next(limit int) (tokens []tree.Token, line int, err error) {
	hasStopped, column := false, 0
	for s.err == nil && len(tokens) <= limit {
		if s.ahead == nil {
			u, err := s.Units.Next()
			if s.ahead, s.err = &u, err; err != nil {
				break
			}
		}
		u := s.ahead
		if tokens == nil {
			line = u.Line
		} else if last := &tokens[len(tokens)-1]; startsSentence(u, tokens, hasStopped, column) {
			return tokens, line, nil
		} else {
			last.NoSpaceAfter = u.Before == Joined
		}
		if u.Before >= NewLine {
			column = 0
		}
		column += utf8.RuneCountInString(u.Form) + 1
		if s.ahead = nil; strings.TrimSpace(u.Form) != "" {
			tokens, hasStopped = append(tokens, u.tokens()...), isStop(u.Form) || hasStopped && isMark(u.Form)
		}
	}
	if tokens == nil || s.err != nil && !isEnd(s.err) {
		return nil, 0, s.err
	}
	return tokens, line, nil
}

// startsSentence reports whether a unit starts a sentence after the tokens, whose last line has reached a column.
// A line break ends a sentence too, unless the text seems to run on.
func startsSentence(u *Unit, tokens []tree.Token, hasStopped bool, column int) bool {
	const wrappedColumn = 50
	isLower := unicode.IsLower(firstRune(u.Form))
	switch {
	case u.Before == NewSentence:
		return true
	case hasStopped && u.Before <= Space && (isListNumber(tokens) || isLower && !u.IsFormless && unicode.IsUpper(firstRune(tokens[0].Form))):
		return false
	case hasStopped:
		return u.Before > Space || !isStop(u.Form) && (u.Before == Space || !isMark(u.Form))
	}
	isName := func(parts []tree.Analysis) bool { return hasTag(parts[0], []string{"np", "prop", "propn"}) }
	return u.Before == NewLine && !isLower && tokens[len(tokens)-1].Form != "," && (column < wrappedColumn || !slices.ContainsFunc(u.Readings, isName))
}

func isListNumber(tokens []tree.Token) bool {
	return len(tokens) == 2 && len(tokens[0].Form) <= 3 && strings.Trim(tokens[0].Form, "0123456789") == "" && tokens[1].Form == "."
}

func isStop(form string) bool {
	return !strings.ContainsFunc(form, func(r rune) bool { return !unicode.Is(unicode.Sentence_Terminal, r) })
}

func isMark(form string) bool {
	return !strings.ContainsFunc(form, func(r rune) bool { return !unicode.IsPunct(r) })
}
