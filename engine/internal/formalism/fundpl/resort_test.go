package fundpl_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/internal/enginetest"
	"github.com/regent/regent/engine/tree"
)

const resorting = `(CATEGORY: Cat <Noun Verb Particle Stray>) (VALUE: Number <Sing Plur>) (FEATURE: Feat <Phrase Sentence Transitive>)
(FUNCTION: Subject (D = Noun) (SIDE Left) -> (AGREE Number);
  (LAST-RESORT))
(FUNCTION: Object (D = Noun) (SIDE Right))
(FUNCTION: Loose (LAST-RESORT) (D = <Noun Particle>))
(F_SCHEMA: Word When=[-Verb] Assume=[+Phrase])
(F_SCHEMA: Clause When=[Verb] Optional=(Subject Object Loose*) TryLeft=<Subject> Assume=[+Phrase +Sentence]
  Check=((BOUND Object); (R = -Transitive); (LAST-RESORT)))
(WORD: dog [Noun Sing]) (WORD: dogs [Noun Plur]) (WORD: oh [Particle]) (WORD: hm [Stray])
(WORD: bark [Verb Plur]) (WORD: chase [Verb Plur +Transitive])
`

func resortsOf(t *tree.Tree) string {
	named := []string{string(t.Status)}
	for _, w := range t.Words {
		for _, r := range w.LastResorts {
			named = append(named, fmt.Sprint(w.Form, ":", r.Rule, ":", r.At.Line))
		}
	}
	return strings.Join(named, " ")
}

func TestASentenceThatNeedsALastResortHasATreeButNoParse(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", resorting)
	for sentence, want := range map[string]string{
		"dogs bark":     "full",
		"dog bark":      "fragments dog:Subject:3",
		"oh dogs bark":  "fragments oh:Loose:5",
		"dogs chase":    "fragments chase:Clause:8",
		"dog chase oh":  "fragments dog:Subject:3 chase:Clause:8 oh:Loose:5",
		"dog bark hm":   "fragments dog:Subject:3",
		"dogs bark xyz": "fragments",
	} {
		parses := enginetest.Parse(t, g, sentence)
		if got := resortsOf(parses.Tree(0)); got != want {
			t.Errorf("%q has %q, want %q", sentence, got, want)
		}
		links, _ := parses.Links(t.Context())
		if want != "full" && (enginetest.Count(t, parses) != "0" || parses.Tree(1) != nil || len(links) > 0) {
			t.Errorf("%q has parses", sentence)
		}
	}
}

func TestOnlyTheRootOfABrokenTreeIsAFragment(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", resorting)
	for sentence, want := range map[string]string{"dog bark": "root", "dog bark xyz": "fragment"} {
		if got := enginetest.Parse(t, g, sentence).Tree(0).Words[1].Link(); got != want {
			t.Errorf("the root of %q is drawn as %s", sentence, got)
		}
	}
}

func TestPreferencesChooseAmongLastResorts(t *testing.T) {
	for _, c := range []struct{ preference, sentence, want, costs string }{
		{"By=(FUNCTION) Cost=(Subject=9 Loose=4)", "dog bark", "fragments dog:Loose:5", "dog:P[Loose]=4"},
		{"On=Loose Cost=-50", "dogs bark", "full", ""},
		{"On=WORD Cost=7", "dogs chase", "fragments chase:Clause:8", "chase:P=7"},
		{"On=ROOT Cost=7", "dogs chase", "fragments chase:Clause:8", "chase:P=7"},
	} {
		best := enginetest.Parse(t, enginetest.Load(t, ".fundpl", resorting+"(PREFERENCE: P "+c.preference+" (LAST-RESORT))"), c.sentence).Tree(0)
		if resortsOf(best) != c.want || costsOf(best) != c.costs {
			t.Errorf("with %s, %q has %q at %q", c.preference, c.sentence, resortsOf(best), costsOf(best))
		}
	}
}

func TestUnpricedLastResortsAreAsFewAsCanBe(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", resorting+"(PREFERENCE: P On=Loose Cost=-50 T)")
	if got := resortsOf(enginetest.Parse(t, g, "oh dogs bark").Tree(0)); got != "fragments oh:Loose:5" {
		t.Error(got)
	}
}

func TestWhyNamesTheLastResortAndTheTestThatFailed(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", resorting)
	for sentence, wanted := range map[string][]string{
		"dog chase dogs": {"has no full parse. It needs a last resort: Subject for dog", "Number differs"},
		"oh dogs bark":   {"It needs a last resort: Loose for oh"},
	} {
		e, err := g.Why(t.Context(), g.Tokenize(sentence))
		if err != nil {
			t.Fatal(err)
		}
		for _, want := range wanted {
			if got := strings.Join(e.Lines(true), "\n"); !strings.Contains(got, want) {
				t.Errorf("wanted %q in\n%s", want, got)
			}
		}
	}
}

func TestAGrammarMayKeepItsOwnRelationOfThatName(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", resorting+"(RELATION: LAST-RESORT T)")
	if got := resortsOf(enginetest.Parse(t, g, "oh dog chase").Tree(0)); got != "full" {
		t.Error(got)
	}
}

// withLastResorts gives each function and each Check a last alternative, which starts with LAST-RESORT.
func (r generator) withLastResorts(g *randomGrammar, text string) string {
	for _, name := range functionNames {
		start := strings.Index(text, "(FUNCTION: "+name+" ")
		body, end := g.functions[name].text, start+strings.Index(text[start:], "\n")
		text = text[:end-1-len(body)] + "(" + body + "); (LAST-RESORT) (" + r.expression(1, "ttec", "R", "D").text + "))" + text[end:]
	}
	return strings.ReplaceAll(text, " Check=(", " Check=((LAST-RESORT); ") + "(PREFERENCE: Resort Cost=0 (LAST-RESORT)) (WORD: d [K])"
}

// The strict grammar has LAST-RESORT false, and the loose one has it true.
func TestLastResortsGiveTheStrictParsesOrElseTheBestLooseOne(t *testing.T) {
	resorted := 0
	for seed := range 150 {
		r := generator{rand.New(rand.NewPCG(uint64(seed), 5))}
		model := r.grammar()
		if seed%3 == 0 {
			r.letClimb(model, 1)
		}
		text := r.withLastResorts(model, model.text.String())
		as := func(value string) *engine.Grammar {
			return enginetest.Load(t, ".fundpl", strings.ReplaceAll(text, "(LAST-RESORT)", value))
		}
		g, strict, loose := as("(LAST-RESORT)"), as("(NOT T)"), as("T")
		for _, length := range []int{2, 3, 4, 7}[:3+seed%8/7] {
			var sentence string
			for range length {
				sentence += r.pick("a ", "b ", "c ", "d ")
			}
			parses := enginetest.Parse(t, g, sentence)
			if fault := faultInResorts(t, parses, enginetest.Parse(t, strict, sentence), enginetest.Parse(t, loose, sentence)); fault != "" {
				t.Fatalf("seed %d, sentence %s: %s\ngrammar:\n%s", seed, sentence, fault, text)
			}
			if parses.Tree(0).NeedsLastResort() {
				resorted++
			}
		}
	}
	if resorted < 50 {
		t.Errorf("the grammars are too dull: %d sentences needed a last resort", resorted)
	}
}

func faultInResorts(t *testing.T, parses, strict, loose *engine.Parses) string {
	t.Helper()
	best := parses.Tree(0)
	switch replay := parses.Replay(0); {
	case best.Status == tree.Budget || loose.Tree(0).Status == tree.Budget:
		return ""
	case best.Status != strict.Tree(0).Status:
		return "the status is not the strict grammar's"
	case best.Status == tree.Full && (best.NeedsLastResort() || best.Cost != strict.Tree(0).Cost):
		return "the best parse is not the strict grammar's"
	case best.Status == tree.Full:
		return ""
	case loose.Tree(0).Status == tree.Full && (!best.NeedsLastResort() || best.Cost != loose.Tree(0).Cost):
		return fmt.Sprintf("the tree %s costs %d, and the loose grammar's %d", resortsOf(best), best.Cost, loose.Tree(0).Cost)
	case !replay.Step(replay.Len() - 1).Refused:
		return "the replay ends in a parse"
	case loose.Tree(0).Status == tree.Full && !reflect.DeepEqual(resortsIn(replay.View(replay.Len()-2).Tree), resortsIn(best)):
		return "the replay has other last resorts"
	}
	return enginetest.FaultInTree(best)
}

func resortsIn(t *tree.Tree) (all []tree.LastResort) {
	for _, w := range t.Words {
		all = slices.Concat(all, w.LastResorts)
	}
	return all
}
