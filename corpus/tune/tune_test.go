package tune_test

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/textfile"
	"github.com/regent/regent/corpus/tune"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

const grammar = "(FEATURE: F <Phrase Sentence>) (VALUE: Kind <N V P>) # ä\r\n" +
	"(WORD: n [N]) (WORD: v [V]) (WORD: p [P])\r\n(FUNCTION: Obj (D = N)) (FUNCTION: Mod (D = P))\r\n" +
	"(F_SCHEMA: S When=[V] Optional=(Obj Mod*) Assume=[+Phrase +Sentence])\r\n" +
	"(F_SCHEMA: NP When=[N] Optional=(Mod) Assume=[+Phrase]) (F_SCHEMA: PP When=[P] Assume=[+Phrase])\r\n" +
	"(PREFERENCE: Regent On=Mod By=R Cost=(N=90 V=-90) T) (PREFERENCE: Mine On=Mod Tune=No Cost=3 (R = N))\r\n" +
	"(PREFERENCE: Unseen On=Obj Cost=7 (SIDE Left))\r\n"

func TestCostsAreFittedTheSameWayAndWrittenInPlace(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.fundpl")
	if err := os.WriteFile(path, []byte(grammar), 0o666); err != nil {
		t.Fatal(err)
	}
	g, err := engine.Load(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	gold := []tree.Link{{Dependant: 1, Label: "root"}, {Dependant: 2, Head: 1, Label: "Obj"}, {Dependant: 3, Head: 2, Label: "Mod"}}
	examples := slices.Repeat([]tune.Example{{Tokens: g.Tokenize("v n p"), Gold: gold}}, 20)
	costs, err := tune.Fit(t.Context(), g, examples, tune.Options{Rounds: 3, Jobs: 1})
	again, _ := tune.Fit(t.Context(), g.WithCosts(costs), examples, tune.Options{Rounds: 3})
	if err != nil || len(costs) != 2 || !maps.Equal(costs, again) {
		t.Fatalf("the costs are %v, and then %v; %v", costs, again, err)
	}
	if changed, err := tune.Write(g, costs); changed != 2 || err != nil {
		t.Fatal(changed, err)
	}
	data, _ := os.ReadFile(path)
	if want := strings.Replace(grammar, "N=90 V=-90", fmt.Sprintf("N=%d V=%d", costs["Regent[N]"], costs["Regent[V]"]), 1); string(data) != want {
		t.Errorf("the grammar is now\n%s", data)
	}
	tuned, _ := engine.Load(path, nil)
	before, _ := tune.Measure(t.Context(), g, examples, 0)
	if after, _ := tune.Measure(t.Context(), tuned, examples, 0); after.LAS != 100 || before.LAS == 100 {
		t.Errorf("LAS goes from %v to %v", before.LAS, after.LAS)
	}
	if _, err := tune.Write(g, costs); !errors.Is(err, textfile.ErrChanged) {
		t.Errorf("writing over a changed file gives %v", err)
	}
}

func TestEveryFourthDocumentIsHeldOutWhole(t *testing.T) {
	for _, id := range []string{"# sent_id = d%d.%d\n", "# sent_id = blog.com_%d-000%d\n", "# sent_id = %d%d\n"} {
		var treebank strings.Builder
		for document := range 5 {
			fmt.Fprintf(&treebank, "# newdoc id = d%d\n", document)
			for sentence := range 3 {
				fmt.Fprintf(&treebank, id+"1\tw%[1]d\t_\tX\t_\t_\t0\troot\t_\t_\n\n", document, sentence)
			}
		}
		fitted, heldOut, err := tune.Split(corpus.NewReader("t", strings.NewReader(treebank.String()), corpus.CoNLLU, nil))
		if err != nil || len(fitted) != 12 || slices.ContainsFunc(heldOut, func(e tune.Example) bool { return e.Tokens[0].Form != "w3" }) {
			t.Errorf("with ids like %q, %v is held out (%v)", id, heldOut, err)
		}
	}
}

// In a treebank of some size, one sentence is enough to move a preference that stands alone, but a cell of a table waits for more.
func TestACellNeedsSeveralSentences(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.fundpl")
	if err := os.WriteFile(path, []byte(grammar+"(PREFERENCE: OfVerb On=Mod Cost=0 (R = V))"), 0o666); err != nil {
		t.Fatal(err)
	}
	g, err := engine.Load(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	gold := []tree.Link{{Dependant: 1, Label: "root"}, {Dependant: 2, Head: 1, Label: "Obj"}, {Dependant: 3, Head: 2, Label: "Mod"}}
	for _, sentences := range []int{1, 8} {
		examples := slices.Repeat([]tune.Example{{Tokens: g.Tokenize("v n p"), Gold: gold}}, sentences)
		examples = append(examples, slices.Repeat([]tune.Example{{Tokens: g.Tokenize("v n"), Gold: gold[:2]}}, 100)...)
		costs, err := tune.Fit(t.Context(), g, examples, tune.Options{Rounds: 1})
		if err != nil || costs["OfVerb"] <= 0 || costs["Regent[V]"] > 0 != (sentences > 1) {
			t.Errorf("%d sentences give %v; %v", sentences, costs, err)
		}
	}
}
