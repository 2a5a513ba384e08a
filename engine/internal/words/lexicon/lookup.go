package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
	"github.com/regent/regent/engine/internal/words/morphology"
	"github.com/regent/regent/engine/internal/words/tokenizer"
	"github.com/regent/regent/engine/text"
	"github.com/regent/regent/engine/tree"
)

// Reading is one analysis of a token.
type Reading struct {
	Lemma string
	// Set includes the inherited categories, and the quoted words that match the token.
	Set property.Set
	// Given is the part of Set that the token arrived with.
	Given property.Set
	// Entry is the statement that gave the rest of Set, if there is one.
	Entry   syntax.Span
	Guessed bool
	Source  morphology.Source
}

// Word is a token with its readings. It is unknown if it has none and is not punctuation.
type Word struct {
	tree.Token
	Readings []Reading
	// Punctuation marks a token that the search leaves out.
	Punctuation bool
	// Context is what look-ahead and preferences see: the sets of the readings. A token without
	// readings has one set, with its mapped tags and the quoted words that match it.
	Context []property.Set
}

// Words looks up each token of a sentence.
func (l *Lexicon) Words(tokens []tree.Token) []Word {
	words := make([]Word, len(tokens))
	isFirst, fusedEnd := true, 0
	for i, token := range tokens {
		form := plainForm(text.Normal(token.Form))
		fusedEnd = max(fusedEnd, i+token.FusedLength)
		isQuotationMark := (token.UPOS == "PUNCT" || token.UPOS == "" && i >= fusedEnd) && l.isEncliticMark(form)
		if isQuotationMark || i == 0 && token.UPOS == "" && len(tokens) > 1 && isLabel(form, tokens[1:]) {
			words[i] = Word{Token: token, Punctuation: true, Context: []property.Set{l.types.Literals(form, "")}}
			continue
		}
		words[i] = l.word(token, form, isFirst)
		// A quotation after a colon starts with a capital too.
		isFirst = isAllPunctuation(form) && (isFirst || form == ":")
	}
	return words
}

func isLabel(form string, rest []tree.Token) bool {
	return strings.HasSuffix(form, ".") && tokenizer.IsLabel(form, plainForm(tree.Spell(rest[:min(len(rest), 3)])))
}

func (l *Lexicon) word(token tree.Token, form string, isFirst bool) Word {
	w := Word{Token: token}
	lemma := text.Normal(token.Lemma)
	given, mapped := l.mapped(token)
	isPunctuation := token.UPOS == "PUNCT" || token.UPOS == "" && (isAllPunctuation(form) || tokenizer.IsFootnote(form))
	// A stream without surface forms gives the lemma for the form.
	isFormless := token.Analyses != nil && lemma == form
	if mapped && !isPunctuation {
		w.Readings = l.withLexeme(cmp.Or(lemma, form), token.UPOS, given)
	} else if token.Analyses != nil && !isPunctuation {
		w.Readings = l.fromOutside(form, token.Analyses, isFormless)
	}
	if w.Readings == nil && (!isFormless || isPunctuation || l.isInvariable(lemma)) {
		w.Readings = l.Analyse(form)
		w.Readings = slices.DeleteFunc(w.Readings, unlikelyGuesses(w.Readings, isFirst, isPunctuation))
	}
	for i := range w.Readings {
		r := &w.Readings[i]
		r.Set = r.Set.Union(l.literals(form, r.Lemma))
		w.Context = append(w.Context, r.Set)
	}
	if len(w.Readings) == 0 {
		w.Readings, w.Punctuation = nil, isPunctuation
		w.Context = []property.Set{given.Add.Union(l.literals(form, lemma))}
	}
	return w
}

// literals returns the quoted words that a word answers to. A compound's lemma does so with its seams or without.
func (l *Lexicon) literals(form, lemma string) property.Set {
	if strings.Contains(lemma, morphology.Seam) {
		return l.types.Literals(form, lemma).Union(l.types.Literals(form, morphology.Seamless(lemma)))
	}
	return l.types.Literals(form, lemma)
}

// unlikelyGuesses returns a test for the guesses that a word's place rules out. A known first word
// is not guessed to be a name. A later word that may be a name gets no lower-case guesses.
func unlikelyGuesses(readings []Reading, isFirst, isPunctuation bool) func(Reading) bool {
	isKnown := slices.ContainsFunc(readings, func(r Reading) bool { return r.Source <= morphology.Derived })
	mayBeName := slices.ContainsFunc(readings, func(r Reading) bool { return r.Guessed && morphology.IsCapitalized(r.Lemma) })
	return func(r Reading) bool {
		return r.Guessed && (isPunctuation || isFirst && isKnown || !isFirst && mayBeName && !morphology.IsCapitalized(r.Lemma))
	}
}

// Analyse returns the readings of a normalized form, as typed and in lower case.
func (l *Lexicon) Analyse(form string) []Reading {
	analyses := l.analyses.get(text.Straight(form), l.analyser.Analyse)
	if analyses == nil {
		return nil
	}
	readings := make([]Reading, len(analyses))
	for i, a := range analyses {
		readings[i] = Reading{Lemma: a.Lemma, Set: a.Set, Entry: a.At, Guessed: a.Source == morphology.Guessed, Source: a.Source}
	}
	return readings
}

// withLexeme returns the readings of an analysed word: the given properties, added to each entry
// with the word's lemma and part of speech. A compound without an entry uses the entries of
// its longest listed last part. Any other word uses the patterns that describe its lemma.
func (l *Lexicon) withLexeme(lemma, upos string, given property.Edit) []Reading {
	for part := lemma; part != ""; {
		if readings := l.readingsFromEntries(part, lemma, given, func(set property.Set) bool { return l.tags.fits(set, upos) }); readings != nil {
			return readings
		}
		_, part, _ = strings.Cut(part, morphology.Seam)
	}
	var readings []Reading
	for _, a := range l.analyser.PatternsOf(lemma) {
		if l.tags.fits(a.Set, upos) {
			set := given.Apply(a.Set.Without(l.tags.inflection))
			readings = appendDistinct(readings, Reading{Lemma: lemma, Set: set, Given: given.Add, Entry: a.At, Source: a.Source})
		}
	}
	if readings == nil {
		return []Reading{{Lemma: lemma, Set: given.Add, Given: given.Add}}
	}
	return readings
}

// readingsFromEntries adds the given properties to each reading that fits, among the entries of the lemma listed.
func (l *Lexicon) readingsFromEntries(listed, lemma string, given property.Edit, fits func(property.Set) bool) (readings []Reading) {
	for _, entry := range l.entriesOf(listed) {
		for _, set := range entry.Sets {
			if !fits(set) {
				continue
			}
			if entry.Form != "" {
				// The inflection of one form says nothing about another.
				set = set.Without(l.tags.inflection)
			}
			readings = appendDistinct(readings, Reading{Lemma: lemma, Set: given.Apply(set), Given: given.Add, Entry: entry.At})
		}
	}
	return readings
}

// entriesOf returns a lemma's entries. Treebanks mark the seams of a compound, and its entries need not.
func (l *Lexicon) entriesOf(lemma string) []*Entry {
	if entries := l.byLemma[lemma]; entries != nil {
		return entries
	}
	return l.byLemma[morphology.Seamless(lemma)]
}

func appendDistinct(readings []Reading, r Reading) []Reading {
	if slices.ContainsFunc(readings, func(other Reading) bool { return other.Set == r.Set && other.Lemma == r.Lemma }) {
		return readings
	}
	return append(readings, r)
}

func isAllPunctuation(form string) bool {
	return !strings.ContainsFunc(form, func(r rune) bool { return !unicode.IsPunct(r) })
}
