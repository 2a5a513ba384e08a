package draft

import (
	"fmt"
	"slices"
	"testing"

	"github.com/regent/regent/engine/tree"
)

func TestNamesAreMadeOfLettersAndNeverRepeat(t *testing.T) {
	taken := newNames()
	got := []string{taken.fresh("nsubj:pass"), taken.fresh("Ind"), taken.fresh("Ind", "Mood Ind"), taken.fresh("3", "Person 3"), taken.fresh("R"), taken.fresh(")(")}
	if want := []string{"NsubjPass", "Ind", "MoodInd", "Person3", "R_2", "Other"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestProcliticsGetPlacesInTheirOrder(t *testing.T) {
	var fused [][]string
	for _, host := range "klmnopqrst" {
		h := string(host)
		fused = append(fused, []string{"wb" + h, "w", "b", h}, []string{"wc" + h, "w", "c", h}, []string{"im", "in", "dem"})
	}
	chain := proclitics(fused)
	if got := fmt.Sprint(chain); got != "[[w] [b c]]" || !isExplained(fused[0], chain) || isExplained(fused[2], chain) {
		t.Errorf("the chain is %s", got)
	}
}

func TestACapitalGetsTheSmallLetterOfItsLemmas(t *testing.T) {
	one := tree.Gold{Tokens: []tree.Token{{Form: "Işık", Lemma: "ışık", UPOS: "NOUN"}}, Links: []tree.Link{{Dependant: 1, Label: "root"}}}
	if got := Of([]tree.Gold{one, one, one}).Lexicon["tokens.lex"]; got != "# How text is cut into words.\n\n(CASING: I=ı)\n" {
		t.Errorf("got %q", got)
	}
}

func TestAWordOnManyHostsIsAnEnclitic(t *testing.T) {
	var trees []tree.Gold
	for _, letter := range "klmnopqrst" {
		host := "a" + string(letter)
		trees = append(trees, tree.Gold{
			Tokens: []tree.Token{{Form: host, UPOS: "NOUN", Fused: host + "'s", FusedLength: 2}, {Form: "'s", UPOS: "PART"}},
			Links:  []tree.Link{{Dependant: 1, Label: "root"}, {Dependant: 2, Head: 1, Label: "case"}},
		})
	}
	if got := Of(trees).Lexicon["tokens.lex"]; got != "# How text is cut into words.\n\n(ENCLITICS: \"'s\")\n" {
		t.Errorf("got %q", got)
	}
}

func TestAnOrderIsCutOnlyWhereTheTreesKeepToTheCut(t *testing.T) {
	det, amod, nummod := &function{name: "Det"}, &function{name: "Amod"}, &function{name: "Nummod"}
	nearer := precedence{{amod, det}: 300, {det, amod}: 1, {nummod, det}: 20, {amod, nummod}: 20, {nummod, amod}: 15}
	got := each(nearer.layers([]*function{det, amod, nummod}), func(layer []*function) []string {
		return each(layer, func(f *function) string { return f.name })
	})
	if fmt.Sprint(got) != "[[Amod Nummod] [Det]]" {
		t.Errorf("the layers are %v", got)
	}
}
