package lexicon

import (
	"strings"
	"unicode"

	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// Tokenize splits one sentence at blanks, and parts punctuation from the words
// that it touches, unless the lexicon lists the two together.
func (l *Lexicon) Tokenize(sentence string) []tree.Token {
	var tokens []tree.Token
	for chunk := range strings.FieldsSeq(text.Normal(sentence)) {
		for chunk != "" {
			form := l.firstToken(chunk)
			chunk = chunk[len(form):]
			tokens = append(tokens, tree.Token{Form: form, NoSpaceAfter: chunk != ""})
		}
	}
	return tokens
}

func (l *Lexicon) firstToken(chunk string) string {
	if len(l.Analyse(chunk)) > 0 {
		return chunk
	}
	if mark := []rune(chunk)[0]; unicode.IsPunct(mark) {
		return chunk[:len(chunk)-len(strings.TrimLeft(chunk, string(mark)))]
	}
	return strings.TrimRightFunc(chunk, unicode.IsPunct)
}

// Sentences splits a paragraph of running text after each full stop, question
// mark or exclamation mark that a blank follows.
func (l *Lexicon) Sentences(paragraph string) []string {
	var sentences, chunks []string
	for chunk := range strings.FieldsSeq(paragraph) {
		chunks = append(chunks, chunk)
		marks := chunk[len(strings.TrimRightFunc(chunk, unicode.IsPunct)):]
		if strings.ContainsAny(marks, ".?!") && (marks == chunk || len(l.Analyse(chunk)) == 0) {
			sentences, chunks = append(sentences, strings.Join(chunks, " ")), nil
		}
	}
	if chunks != nil {
		sentences = append(sentences, strings.Join(chunks, " "))
	}
	return sentences
}
