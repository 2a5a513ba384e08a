package engine_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/step"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

const whyGrammar = `(CATEGORY: Cat <Noun Verb Adj Adverb>) (VALUE: Case <Nom Gen Ine>) (VALUE: Number <Sing Plur>)
(FEATURE: Marks <Phrase Sentence>)
(FUNCTION: Subject UD=nsubj (D = Noun Nom) (AGREE Number))
(FUNCTION: Attr UD=amod (D = Adj))
(FUNCTION: Place UD=obl (D = Noun Ine))
(F_SCHEMA: A When=[Adj] Assume=[+Phrase])
(F_SCHEMA: NP When=[Noun] Optional=(Attr Place)
  Order=<Attr R Place> Assume=[+Phrase])
(F_SCHEMA: S When=[Verb] Obligatory=(Subject) Optional=(Place) Assume=[+Phrase +Sentence])
(PREFERENCE: OnNoun On=Place Cost=7 (R = Noun))
(WORD: dog [Noun Nom Sing]) (WORD: dogs [Noun Nom Plur]) (WORD: inside [Noun Ine Sing])
(WORD: runs [Verb Sing]) (WORD: old [Adj]) (WORD: fast [Adverb])
`

func TestWhyNamesWhatStoodInTheWay(t *testing.T) {
	g := mustLoad(t, whyGrammar)
	for _, test := range []struct {
		sentence string
		link     *tree.Link
		kind     why.Kind
		line     int
		reason   string
	}{
		{"dogs runs", nil, why.Refused, 3, "dogs was refused: Number differs: dogs is Plur, runs is Sing"},
		{"runs", nil, why.SlotEmpty, 9, "no word is there to fill it"},
		{"runs dog old", nil, why.Order, 8, "the Order has no place for Attr here"},
		{"old old dog runs", nil, why.SlotFilled, 7, "old is its Attr already"},
		{"old dog", nil, why.NotAPhrase, 7, "it is not +Sentence +Phrase"},
		{"cat runs", nil, why.NoEntry, 0, "it is an unknown word"},
		{"fast dog runs", nil, why.NoRule, 0, "Cat is Adverb, wanted"},
		{"runs dog inside", &tree.Link{Dependant: 3, Head: 2}, why.Outranked, 10, "OnNoun charges it 7 there, and 0 in the best parse"},
		{"old dog runs", &tree.Link{Dependant: 1, Head: 3, Label: "amod"}, why.NoSlot, 9, "S has no slot for Attr"},
		{"dog runs inside", &tree.Link{Dependant: 3, Head: 2, Label: "Subject"}, why.Refused, 3, "Case is Ine, wanted Nom"},
		{"dog runs inside", &tree.Link{Dependant: 3, Head: 1}, why.InBetween, 0, "dog or inside would have to take it first"},
	} {
		e, err := g.Why(t.Context(), g.Tokenize(test.sentence))
		if test.link != nil {
			e, err = g.WhyNot(t.Context(), g.Tokenize(test.sentence), *test.link)
		}
		if err != nil || len(e.Causes) == 0 {
			t.Fatalf("%s: %+v, %v", test.sentence, e, err)
		}
		if c := e.Causes[0]; c.Kind != test.kind || test.line > 0 && c.At.Line != test.line || !strings.Contains(c.Reason, test.reason) {
			t.Errorf("%s, %v: the first cause is %+v", test.sentence, test.link, c)
		}
	}
}

func TestWhyTellsTheNearestMissOfTheHymnGrammar(t *testing.T) {
	g := loadHymn(t)
	e, err := g.Why(t.Context(), g.Tokenize("Poika pitää virttä."))
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"  pitää (VPElative, hymn.fundpl:55) needs Adverbial/[Ela]", "    virttä was refused: Case is Par, wanted Ela"}
	if e.Headline != `"Poika pitää virttä." has no full parse. The nearest miss:` || !slices.Equal(e.Causes[0].Lines(true)[:2], want) {
		t.Errorf("%s\n%s", e.Headline, e.Causes[0].Lines(true))
	}
}

func TestANegationIsExplainedByItsValues(t *testing.T) {
	g := mustLoad(t, strings.Replace(whyGrammar, "(AGREE Number)", "(NOT (R = Sing) (D = Gen); (R = Sing) (D = Plur))", 1))
	const want = "dogs was refused: runs is Sing and dogs is Plur, which the rule forbids"
	if e, err := g.Why(t.Context(), g.Tokenize("dogs runs")); err != nil || e.Causes[0].Reason != want {
		t.Errorf("got %+v, %v", e, err)
	}
}

func TestWhyNotRefusesWordsThatAreNotThere(t *testing.T) {
	g := mustLoad(t, whyGrammar)
	for _, link := range []tree.Link{{Dependant: 0, Head: 1}, {Dependant: 1, Head: 3}, {Dependant: 1, Head: 1}, {Dependant: 1, Head: 2, Label: "x"}} {
		if _, err := g.WhyNot(t.Context(), g.Tokenize("dog runs"), link); err == nil {
			t.Errorf("%v is explained", link)
		}
	}
}

func TestBlameGivesACauseForEachMissedLink(t *testing.T) {
	g := mustLoad(t, whyGrammar)
	for sentence, test := range map[string]struct {
		gold string
		want []string
	}{
		"runs dog inside": {"1/0/root 2/1/nsubj 3/2/obl", []string{"OnNoun, g.fundpl:10, outranks the link"}},
		"dogs runs":       {"1/2/nsubj 2/0/root", []string{"Subject, g.fundpl:3, refuses by (AGREE Number)"}},
		"dog runs":        {"1/2/expl 2/0/root", []string{"no function has the label expl"}},
		"old dog runs .":  {"1/2/amod 2/3/nsubj 3/0/root 4/1/punct", nil},
	} {
		var gold []tree.Link
		for spelled := range strings.FieldsSeq(test.gold) {
			link, _ := tree.ParseLink(spelled)
			gold = append(gold, link)
		}
		causes, err := g.Blame(t.Context(), g.Tokenize(sentence), gold)
		if err != nil || !slices.EqualFunc(causes, test.want, func(c why.Cause, summary string) bool { return c.Summary == summary }) {
			t.Errorf("%s: %+v, %v", sentence, causes, err)
		}
	}
}

func TestABranchGoesOnFromAMoveTakenByHand(t *testing.T) {
	g := mustLoad(t, whyGrammar)
	trace, found := mustTrace(t, g, "runs dog inside", engine.TraceOptions{}), map[string]bool{}
	for i := range trace.Len() {
		for number, move := range trace.Moves(i) {
			branch, err := trace.Branch(t.Context(), i, number)
			if err != nil || branch.Step(i+1).Text != move.Text || !reflect.DeepEqual(branch.Step(i), trace.Step(i)) {
				t.Fatalf("move %d after step %d: %v", number, i, err)
			}
			for j := 1; j < branch.Len(); j++ {
				if from := branch.Mark(j).From; from >= j || branch.Mark(from).Refused {
					t.Fatalf("step %d comes from step %d", j, from)
				}
			}
			if parse := branch.Tree(0); parse != nil {
				found[headsOf(parse)] = true
			}
		}
	}
	if len(found) != 2 {
		t.Errorf("the branches find %v", found)
	}
}

func TestInfoAndPictures(t *testing.T) {
	g := mustLoad(t, whyGrammar)
	for name, want := range map[string]string{
		"Nom": "Nom is a value of Case, at g.fundpl:1; 1 2", "+Phrase": "Phrase is a feature of Marks, at g.fundpl:2; 3 0",
		"Place": "Place is a function, at g.fundpl:5; 3 0", "amod": "amod is a label of Attr, at g.fundpl:4; 0 0",
		"dogs": "dogs is a word, at g.fundpl:11; 0 0", "Case": "Case is an attribute, at g.fundpl:1; 0 0",
	} {
		info := g.Info(name)
		if got := fmt.Sprintf("%s; %d %d", info.Symbols[0].Heading(), len(info.Rules), len(info.Entries)); got != want {
			t.Errorf("%s: %s", name, got)
		}
	}
	if got := g.Info("Subjet").Suggestion; got != "Subject" {
		t.Errorf("the suggestion is %q", got)
	}
	var lines []string
	for _, line := range g.Picture("NP", &step.View{Tree: mustParse(t, g, "old dog runs").Tree(0)}).Lines() {
		lines = append(lines, line.Text)
	}
	if want := []string{"● NP  dog", "├─ ● Attr  ← old", "└─ ○ Place"}; !slices.Equal(lines, want) {
		t.Errorf("the schema is drawn as %q", lines)
	}
}

func TestWarningsOfWhatCanNeverHold(t *testing.T) {
	for addition, want := range map[string]string{
		"(RELATION: Idle (D = Nom))":                                                   "nothing calls Idle",
		"(RELATION: X Interprets=Attr (D = Nom) (D = Gen))":                            "can never hold together with (D = Nom)",
		"(RELATION: X Interprets=Attr (D = Nom <Gen Ine>))":                            "this test can never hold",
		"(RELATION: X Interprets=Attr T) (RELATION: Y Interprets=Attr (D = Nom))":      "Y never interprets Attr",
		"(F_SCHEMA: X When=[Gen] Assume=[+Phrase])":                                    "no entry matches the When of X",
		"(F_SCHEMA: X When=[Adverb])":                                                  "X never makes a +Phrase",
		"(F_SCHEMA: X When=[Adverb] Optional=(Place/[Gen]) Assume=[+Phrase])":          "this slot can never be filled",
		"(F_SCHEMA: X When=[Adverb] Optional=(Place) Order=<Attr R> Assume=[+Phrase])": "Attr has no slot in schema X",
	} {
		if warnings := mustLoad(t, whyGrammar+addition).Warnings(); len(warnings) != 1 || !strings.Contains(warnings[0].Message, want) {
			t.Errorf("%s gives %v, wanted %s", addition, warnings, want)
		}
	}
}

func TestAQuotedWordCanBeTheStartOrTheEndOfAForm(t *testing.T) {
	g := mustLoad(t, strings.Replace(whyGrammar, "(D = Noun Nom) (AGREE Number)", `(D = <"…gs" "in…">)`, 1))
	for sentence, count := range map[string]string{"dogs runs": "1", "inside runs": "1", "dog runs": "0"} {
		if got := countOf(t, mustParse(t, g, sentence)); got != count {
			t.Errorf("%s has %s parses", sentence, got)
		}
	}
}

func TestRandomGrammarsAreExplained(t *testing.T) {
	var failures, nearMisses int
	for seed := range 250 {
		r := generator{rand.New(rand.NewPCG(uint64(seed), 2))}
		model := r.grammar()
		g := mustLoad(t, model.text.String())
		sentence := r.pick("a", "b", "c") + " " + r.pick("a", "b ,", "c") + " " + r.pick("a c", "b", "c b a")
		tokens, best := g.Tokenize(sentence), mustParse(t, g, sentence).Tree(0)
		e, err := g.Why(t.Context(), tokens)
		if err != nil || (len(e.Causes) == 0) != (best.Status == tree.Full) {
			t.Fatalf("seed %d: %s is %s, and explained as %+v, %v", seed, sentence, best.Status, e, err)
		}
		if best.Status != tree.Full {
			if failures++; e.Tree != nil {
				nearMisses++
			}
		}
		link := tree.Link{Dependant: len(tokens), Head: r.IntN(3)}
		if e, err = g.WhyNot(t.Context(), tokens, link); err != nil || (len(e.Causes) == 0) != (best.Status == tree.Full && best.Has(link)) || e.Tree != nil && !e.Tree.Has(link) {
			t.Fatalf("seed %d: %v in %s is explained as %+v, %v", seed, link, sentence, e, err)
		}
		chain := make([]tree.Link, len(tokens))
		for i := range chain {
			chain[i] = tree.Link{Dependant: i + 1, Head: i}
		}
		if _, err := g.Blame(t.Context(), tokens, chain); err != nil {
			t.Fatal(err)
		}
	}
	if failures < 50 || 10*nearMisses < 9*failures {
		t.Errorf("%d of %d failures have a nearest miss", nearMisses, failures)
	}
}
