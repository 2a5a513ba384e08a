package grammars_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

func TestThePapersSentenceInDPL(t *testing.T) {
	g := loadBundled(t, "finnish-dpl")
	const want = "((POIKA) TULLA (ILTA) (KENTTÄ) (HEITTÄÄ (KIEKKO)))"
	if got := bestTree(t, g, g.Tokenize("Poikani tuli illalla kentältä heittämästä kiekkoa.")).Bracket(); got != want {
		t.Errorf("got %s", got)
	}
}

func permutations(words []string) (all [][]string) {
	if len(words) == 1 {
		return [][]string{words}
	}
	for i, first := range words {
		for _, rest := range permutations(slices.Concat(words[:i], words[i+1:])) {
			all = append(all, append([]string{first}, rest...))
		}
	}
	return all
}

func TestEveryOrderHasThePapersRolesInDPL(t *testing.T) {
	g := loadBundled(t, "finnish-dpl")
	roles := map[string]string{"nuori": "TIME", "poika": "AGENT", "kiekko": "NEUTRAL"}
	for _, order := range permutations([]string{"nuorena", "poika", "heitti", "kiekkoa"}) {
		question := slices.Clone(order)
		question[0] += map[bool]string{true: "kö", false: "ko"}[question[0] == "heitti"]
		for _, words := range [][]string{order, question} {
			parses, err := g.Parse(t.Context(), g.Tokenize(strings.Join(words, " ")), engine.ParseOptions{})
			if err != nil {
				t.Fatal(err)
			}
			found := false
			for rank := 0; parses.Tree(rank) != nil && !found; rank++ {
				found = !slices.ContainsFunc(parses.Tree(rank).Words, func(w tree.Word) bool { return w.Role != roles[w.Lemma] })
			}
			if !found {
				t.Errorf("%v lacks the paper's tree", words)
			}
		}
	}
}
