package repair

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/regent/regent/engine/internal/notation/edit"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/tools/entries"
	"github.com/regent/regent/engine/internal/words/lexicon"
	"github.com/regent/regent/engine/internal/words/morphology"
	"github.com/regent/regent/engine/why"
)

// noEntryGives starts the fault of a word that lacks a reading.
func (p *supposer) noEntryGives() string {
	switch {
	case len(p.word.Readings) == 0:
		return "no entry gives " + p.word.Form
	case p.isUnlisted:
		return "no entry gives " + p.word.Form + ", so it was guessed"
	}
	return "no entry gives " + p.word.Form + " the reading that it needs"
}

// unlikeliness is added to the weight of another entry for a word that has one already.
func (p *supposer) unlikeliness() int64 {
	switch {
	case p.hasRespelling:
		return 2
	case p.isUnlisted:
		return 0
	}
	return edit.Usual
}

// respell mends the paradigm or the lemma of an entry that comes near to giving the word.
func (p *supposer) respell() {
	const shortestSureLemma = 7
	for _, r := range p.Lexicon.Respellings(p.form, p.isUnlisted) {
		old, to := r.Old, entries.Of(r.Old)
		to.Lemma, to.Paradigm = r.Lemma, r.Paradigm
		u := &supposition{readings: p.Lexicon.ReadingsBy(&lexicon.Entry{Lemma: r.Lemma, Paradigm: r.Paradigm, Sets: old.Sets, At: old.At}, p.form)}
		if r.Lemma == old.Lemma {
			u.Weight = 2*int64(min(levenshtein.ComputeDistance(old.Paradigm, r.Paradigm), 3)) - 1 + rarity(r.Uses+1, 64)
			if base, _, _ := strings.Cut(old.Paradigm, "-"); strings.HasPrefix(r.Paradigm+"-", base+"-") {
				u.Weight = min(u.Weight, edit.Evident+1) - 2
			}
			u.Weight = min(u.Weight, edit.Evident+2)
			u.Fault = fmt.Sprintf("%s; %s would give it with the paradigm %s in place of %s", p.noEntryGives(), old.Lemma, r.Paradigm, old.Paradigm)
			u.Advice = fmt.Sprintf("change the paradigm of %s from %s to %s", old.Lemma, old.Paradigm, r.Paradigm)
		} else {
			// A short lemma is one letter away from many other words.
			if u.Weight = edit.Evident; utf8.RuneCountInString(r.Lemma) < shortestSureLemma {
				u.Weight = edit.Usual + 2
			}
			u.Fault = fmt.Sprintf("%s; the lemma %s may be a misspelling of %s", p.noEntryGives(), old.Lemma, r.Lemma)
			u.Advice = fmt.Sprintf("correct the lemma %s to %s", old.Lemma, r.Lemma)
		}
		if !slices.ContainsFunc(p.word.Readings, func(own lexicon.Reading) bool { return own.Entry == old.At && !own.Guessed }) {
			u.Weight += p.unlikeliness()
		} else if u.Weight += edit.Usual + 1; r.Lemma == old.Lemma {
			if p.form == old.Lemma {
				u.Weight += edit.Usual // nearly any paradigm gives the lemma itself its right reading
			}
			u.Fault = fmt.Sprintf("the paradigm %s gives %s the wrong reading; %s would give it the right one", old.Paradigm, p.word.Form, r.Paradigm)
		}
		p.rewrite(old, to, u)
	}
	for _, old := range p.Lexicon.Entries {
		if p.isUnlisted && old.Form != "" && lexicon.IsSlip(old.Form, p.form) {
			to := entries.Of(old)
			if to.Form = p.form; old.Lemma == old.Form {
				to.Lemma = p.form
			}
			u := &supposition{readings: p.Lexicon.ReadingsBy(&lexicon.Entry{Form: to.Form, Lemma: to.Lemma, Sets: old.Sets, At: old.At}, p.form)}
			u.Weight, u.Advice = edit.Usual+4, fmt.Sprintf("correct the form %s to %s", old.Form, p.form)
			u.Fault = fmt.Sprintf("%s; the entry %s may be a misspelling of it", p.noEntryGives(), old.Form)
			p.rewrite(old, to, u)
		}
	}
}

// addEntries models a new entry on like words: as another word of a lemma that it has, as a lexeme that would have its form, or as a single form.
func (p *supposer) addEntries() {
	for _, r := range p.word.Readings {
		if e := p.Lexicon.EntryAt(r.Entry); e != nil && e.Paradigm != "" && !r.Guessed {
			for _, k := range p.Lexicon.Kinds() {
				if k.Model.Paradigm != "" && k.PartOfSpeech != p.Lexicon.PartOfSpeech(e.Sets[0]) && k.Set.Intersects(e.Sets[0].Within(p.wordClasses())) {
					p.addLike(entries.Entry{Lemma: e.Lemma, Paradigm: e.Paradigm}, k, p.weightOfHomonym(e, k))
				}
			}
		}
	}
	if p.isUnlisted || p.thorough && p.heaviest > edit.Rare {
		p.addLexemes()
	}
	for _, k := range p.Lexicon.Kinds() {
		if model := k.Model; model.Form != "" || k.IsUninflected {
			p.addLike(entries.Entry{Form: p.form, Lemma: p.lemmaAs(k)}, k, edit.Evident+3+p.rarityOf(k)*2/3+p.rarityOfOneForm(k))
		}
	}
}

// lemmaAs returns the lemma that the word is listed with in a kind's part of speech, or else its form.
func (p *supposer) lemmaAs(k *lexicon.Kind) string {
	for _, r := range p.word.Readings {
		if !r.Guessed && p.Lexicon.PartOfSpeech(r.Set) == k.PartOfSpeech {
			return morphology.Seamless(r.Lemma)
		}
	}
	return p.form
}

// addLexemes supposes the lexemes that would have the word among their forms.
func (p *supposer) addLexemes() {
	const mostLexemes, kindsPerLexeme, work = 8, 6, 4000
	p.work += work
	for rank, proposal := range p.Lexicon.Propose(p.form) {
		kinds, count := p.peers(proposal.Set)
		if proposal.Set == "" {
			kinds, count = p.commonestOfEachClass(), 0 // no entry has the paradigm yet
		}
		kinds = slices.DeleteFunc(kinds, func(k *lexicon.Kind) bool { return k.Model.Form != "" })
		most := kindsPerLexeme
		if proposal.Set == "" || p.triesRareKinds && rank < mostLexemes/2 {
			most = len(kinds)
		}
		for i := 0; (rank < mostLexemes || proposal.Set == "") && i < min(len(kinds), most); i++ {
			p.addLike(entries.Entry{Lemma: proposal.Lemma, Paradigm: proposal.Paradigm}, kinds[i], edit.Evident+2+int64(rank/2)+rarity(kinds[i].Count, count)/2+p.unlikeliness()/2)
		}
	}
}

// commonestOfEachClass returns one kind of lexeme for each part of speech.
func (p *supposer) commonestOfEachClass() (kinds []*lexicon.Kind) {
	for _, k := range p.Lexicon.Kinds() {
		if k.Model.Form == "" && !slices.ContainsFunc(kinds, func(known *lexicon.Kind) bool { return known.PartOfSpeech == k.PartOfSpeech }) {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

// weightOfHomonym is light if the words of a kind often have an entry's part of speech too, as auxiliaries are often verbs.
func (p *supposer) weightOfHomonym(e *lexicon.Entry, k *lexicon.Kind) int64 {
	kinds, count := p.peers(k.PartOfSpeech)
	return edit.Evident + 2*rarity(p.Lexicon.Homonyms(k.PartOfSpeech, p.Lexicon.PartOfSpeech(e.Sets[0])), count) + rarity(k.Count, kinds[0].Count)
}

// rarityOfOneForm weighs against a single form in a lexicon that has paradigms. For a word that has a
// reading already it weighs more, since nearly any sentence parses if some word is made an adverb.
func (p *supposer) rarityOfOneForm(k *lexicon.Kind) (weight int64) {
	if p.Lexicon.Kinds()[0].Model.Form == "" && k.Model.Form != "" {
		weight = edit.Evident
	}
	isLike := func(r lexicon.Reading) bool { return p.Lexicon.PartOfSpeech(r.Set) == k.PartOfSpeech }
	if !p.isUnlisted && (weight > 0 || k.Model.Form == "" || !slices.ContainsFunc(p.word.Readings, isLike)) {
		weight += edit.Usual - 2
	}
	return weight
}

func (p *supposer) rarityOf(k *lexicon.Kind) int64 {
	return rarity(k.Count, min(len(p.Lexicon.Entries), 256))
}

func (p *supposer) addLike(e entries.Entry, k *lexicon.Kind, weight int64) {
	if weight+p.unlikeliness() > p.heaviest {
		return
	}
	e.Properties, e.Frame = strings.Join(p.Types.Names(k.Set), " "), k.Model.FrameText
	supposed := &lexicon.Entry{Form: e.Form, Lemma: e.Lemma, Paradigm: e.Paradigm, Sets: []property.Set{k.Set}, At: k.Model.At}
	if readings := p.Lexicon.ReadingsBy(supposed, p.form); readings != nil {
		p.add(&supposition{kind: why.NoEntry, readings: readings, added: e, model: k.Model, Edit: edit.Edit{
			Weight: weight + p.unlikeliness(),
			Fault:  p.noEntryGives() + "; it would do as [" + e.Properties + "]", Advice: "add " + e.String() + ", like " + nameOf(k.Model),
		}})
	}
}
