package fundpl_test

import (
	"flag"
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/internal/enginetest"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
)

var seeds = flag.Int("seeds", 300, "how many random grammars to hold the drivers to")

func TestBothDriversGiveTheNaiveParses(t *testing.T) {
	var parsed, ambiguous, unparsed int
	for seed := range *seeds {
		r := generator{rand.New(rand.NewPCG(uint64(seed), 1))}
		model := r.grammar()
		g := enginetest.Load(t, ".fundpl", model.text.String())
		for length := 1; length <= 4+seed%8/7; length++ {
			var tokens []string
			for range length {
				if tokens = append(tokens, r.pick("a", "b", "c")); r.chance(15) {
					tokens = append(tokens, ",")
				}
			}
			oracle := newNaive(model, tokens)
			if length == 5 && len(oracle.phrases(0, 3)) > 100 {
				continue
			}
			want := oracle.parses()
			if fault := compareDrivers(t, g, oracle, want); fault != "" {
				t.Fatalf("seed %d, sentence %v: %s\ngrammar:\n%s", seed, tokens, fault, model.text.String())
			}
			parsed, ambiguous, unparsed = parsed+min(1, len(want)), ambiguous+min(1, len(want)/5), unparsed+1-min(1, len(want))
		}
	}
	if min(parsed, ambiguous, unparsed) < *seeds/2 {
		t.Errorf("the grammars are too dull: %d sentences parsed, %d with five parses or more, %d not parsed", parsed, ambiguous, unparsed)
	}
}

// compareDrivers returns the first difference from the naive parses, or "".
func compareDrivers(t *testing.T, g *engine.Grammar, oracle *naive, want map[string][3]int) string {
	t.Helper()
	sentence := strings.Join(oracle.tokens, " ")
	parses := enginetest.Parse(t, g, sentence)
	defer parses.Close()
	if count := enginetest.Count(t, parses); count != strconv.Itoa(len(want)) {
		return fmt.Sprintf("the chart counts %s parses, want %d", count, len(want))
	}
	if fault := enginetest.FaultInTree(parses.Tree(0)); fault != "" {
		return fault
	}
	brief, _ := g.Parse(t.Context(), g.Tokenize(sentence), engine.ParseOptions{Brief: true, Unitemized: true})
	defer brief.Close()
	if got, want := brief.Tree(0), parses.Tree(0); got.Cost != want.Cost || slices.ContainsFunc(got.Words, func(w tree.Word) bool { return w.Costs != nil }) {
		return fmt.Sprintf("without its items the best tree costs %d, want %d and no items", got.Cost, want.Cost)
	}
	if len(want) > 200 {
		return "" // counting these is quick, and listing them is not
	}
	ranked := enginetest.FullTrees(parses)
	options := engine.TraceOptions{All: true, SummaryOnly: true, Budget: 1 << 40}
	if oracle.paths != nil {
		options.Budget = 3000 // the search has to guess at each gap
	}
	search := enginetest.Trace(t, g, sentence, options)
	searched := enginetest.FullTrees(search)
	for driver, trees := range map[string][]*tree.Tree{"chart": ranked, "search": searched} {
		left := maps.Clone(want)
		for _, found := range trees {
			if score, ok := left[describe(found)]; !ok || int64(score[0]) != found.Cost {
				return fmt.Sprintf("the %s gives, at cost %d, a wrong or repeated parse (known %t, score %v):\n%s", driver, found.Cost, ok, score, describe(found))
			}
			delete(left, describe(found))
		}
		if len(left) > 0 && (driver == "chart" || !search.Search.OutOfBudget) {
			return fmt.Sprintf("the %s misses\n%s", driver, slices.Sorted(maps.Keys(left))[0])
		}
	}
	if !slices.IsSortedFunc(ranked, func(a, b *tree.Tree) int {
		first, second := want[describe(a)], want[describe(b)]
		return slices.Compare(first[:], second[:])
	}) {
		return "the chart's parses are not in the order of cost, tries and length"
	}
	if search.Search.OutOfBudget {
		searched = ranked // for the replay
	}
	return checkTraces(t, g, oracle, parses, searched)
}

func checkTraces(t *testing.T, g *engine.Grammar, oracle *naive, parses *engine.Parses, searched []*tree.Tree) string {
	t.Helper()
	first := enginetest.Trace(t, g, strings.Join(oracle.tokens, " "), engine.TraceOptions{Budget: 300})
	for _, s := range enginetest.Steps(first) {
		if s.Text == "" || s.Refused == (s.Reason == "") {
			return fmt.Sprintf("a step is not explained: %+v", s)
		}
	}
	replay := parses.Replay(max(0, len(searched)-1))
	if len(searched) == 0 {
		fragments := len(slices.DeleteFunc(parses.Tree(0).Words, func(w tree.Word) bool { return !w.Fragment }))
		if fewest := oracle.fewestFragments(0); fragments != fewest || !replay.Step(replay.Len()-1).Refused {
			return fmt.Sprintf("the cover has %d fragments, want %d and a replay that fails", fragments, fewest)
		}
		return ""
	}
	if !first.Search.OutOfBudget && oracle.paths == nil && !reflect.DeepEqual(first.Tree(0), searched[0]) {
		return "the first parse is not the first of all parses"
	}
	if slices.ContainsFunc(enginetest.Steps(replay), func(s step.Step) bool { return s.Refused }) ||
		!reflect.DeepEqual(replay.View(replay.Len()-1).Tree, parses.Tree(len(searched)-1)) {
		return "the replay does not end in its parse"
	}
	return ""
}

// describe spells a tree as the naive enumerator does.
func describe(t *tree.Tree) string {
	var words []string
	for _, w := range t.Words {
		has := props{}
		for _, p := range w.Properties {
			has[p.Name] = true
		}
		if !w.Punctuation {
			words = append(words, fmt.Sprint(w.Lemma, " ", w.Schema, " ", w.Head, " ", w.Function, " ", w.Role, " ", has))
		}
	}
	return strings.Join(words, "\n")
}

func TestEveryProjectiveTreeIsCounted(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", enginetest.AnyTree)
	for _, n := range []int64{1, 2, 3, 7, 25, 26, 27, 28, 60} {
		want := new(big.Int).Binomial(3*n-2, n-1)
		want.Div(want, big.NewInt(n))
		if got := enginetest.Count(t, enginetest.Parse(t, g, strings.Repeat("w ", int(n)))); got != want.String() {
			t.Errorf("%d words: %s parses, want %v", n, got, want)
		}
	}
}
