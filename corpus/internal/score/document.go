// Package score compares two CoNLL-U files as the scorer of the CoNLL 2018
// shared task does: words are aligned by their place in the text, so the two
// may be tokenized differently.
package score

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/regent/regent/corpus/internal/conllu"
	"github.com/regent/regent/engine/text"
)

// span is a run of bytes in a document's text without its spaces.
type span struct{ start, end int }

type word struct {
	span
	// fused marks a word of a multiword token, whose span is the whole token's.
	fused                                    bool
	form, lemma, upos, xpos, feats, relation string
	line                                     int
	head                                     *word
	// functionWords are the function words that depend on it.
	functionWords []*word
	// gold is the gold word that it is aligned with; a gold word is its own.
	gold *word
}

// Document is a file as the scorer sees it.
type Document struct {
	name              string
	text              []byte
	tokens, sentences []span
	words             []*word
}

// Read reads a document, and refuses it if a sentence is not a tree.
func Read(name string, input io.Reader) (*Document, error) {
	d := &Document{name: name}
	reader := conllu.Reader{Name: name, Lines: text.NewScanner(name, input), TreesOnly: true}
	for {
		block, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return d, nil
		} else if err != nil {
			return nil, err
		}
		heads, err := block.Heads(name)
		if err != nil {
			return nil, err
		}
		d.add(block, heads)
	}
}

func (d *Document) add(block *conllu.Block, heads []int) {
	first, start, inFused := len(d.words), len(d.text), 0
	for i := range block.Rows {
		row := &block.Rows[i]
		form := strings.Map(withoutSpaces, text.Normal(row.Columns[conllu.Form]))
		if inFused == 0 {
			d.tokens = append(d.tokens, span{len(d.text), len(d.text) + len(form)})
			d.text = append(d.text, form...)
		}
		if row.Covers > 0 {
			inFused = row.Covers
			continue
		}
		relation := conllu.Relation(row.Columns[conllu.Deprel])
		d.words = append(d.words, &word{
			span: d.tokens[len(d.tokens)-1], fused: inFused > 0, line: row.Line,
			form: strings.ToLower(form), lemma: text.Normal(row.Columns[conllu.Lemma]), upos: row.Columns[conllu.UPOS],
			xpos: row.Columns[conllu.XPOS], feats: universal(row.Columns[conllu.Feats]), relation: relation,
		})
		inFused = max(inFused-1, 0)
	}
	d.sentences = append(d.sentences, span{start, len(d.text)})
	for i, head := range heads {
		if w := d.words[first+i]; head > 0 {
			if w.head = d.words[first+head-1]; w.isFunctionWord() {
				w.head.functionWords = append(w.head.functionWords, w)
			}
		}
	}
}

func withoutSpaces(r rune) rune {
	if unicode.Is(unicode.Zs, r) {
		return -1
	}
	return r
}

// universal keeps the features that the scorer compares, sorted.
func universal(feats string) string {
	features := slices.DeleteFunc(strings.Split(feats, "|"), func(feature string) bool {
		switch name, _, _ := strings.Cut(feature, "="); name {
		case "Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Evident", "Foreign", "Gender", "Mood", "Number",
			"NumType", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex", "Tense", "VerbForm", "Voice":
			return false
		}
		return true
	})
	slices.Sort(features)
	return strings.Join(features, "|")
}

func (w *word) isFunctionWord() bool {
	return slices.Contains([]string{"aux", "case", "cc", "clf", "cop", "det", "mark"}, w.relation)
}

func (w *word) isContentWord() bool {
	switch w.relation {
	case "acl", "advcl", "advmod", "amod", "appos", "ccomp", "compound", "conj", "csubj", "dep", "discourse", "dislocated",
		"expl", "fixed", "flat", "goeswith", "iobj", "list", "nmod", "nsubj", "nummod", "obj", "obl", "orphan",
		"parataxis", "reparandum", "root", "vocative", "xcomp":
		return true
	}
	return false
}

// sameText refuses two documents that differ in more than spaces.
func sameText(gold, system *Document) error {
	at := 0
	for at < len(gold.text) && at < len(system.text) && gold.text[at] == system.text[at] {
		at++
	}
	if at == len(gold.text) && at == len(system.text) {
		return nil
	}
	return fmt.Errorf("the two files must have the same text, but %s and %s", gold.describe(at), system.describe(at))
}

func (d *Document) describe(offset int) string {
	i := slices.IndexFunc(d.words, func(w *word) bool { return w.end > offset })
	if i < 0 {
		return d.name + " ends"
	}
	w := d.words[i]
	return fmt.Sprintf("%s:%d has %q", d.name, w.line, d.text[w.start:w.end])
}
