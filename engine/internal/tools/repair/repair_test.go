package repair_test

import (
	"math"
	"strings"
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/internal/enginetest"
	"github.com/regent/regent/engine/tree"
)

const birds = `(CATEGORY: Cat <Noun Verb Adj Adverb>) (VALUE: Case <Nom Acc Ine Ela Ill>) (VALUE: Number <Sing Plur>)
(FEATURE: Marks <Phrase Sentence>) (FEATURE: Valence <Transitive>)
(FUNCTION: Subject UD=nsubj (D = Noun Nom) (AGREE Number))
(FUNCTION: Object UD=obj (R = +Transitive) (D = Noun Acc))
(FUNCTION: Attr UD=amod (D = Adj))
(FUNCTION: Place UD=obl (D = Noun <Ine Ela Ill>))
(FUNCTION: Manner UD=advmod (D = Adverb) (DISTANCE 1..2))
(F_SCHEMA: Leaf When=[<Adj Adverb>] Assume=[+Phrase])
(F_SCHEMA: NP When=[Noun] Optional=(Attr* Place) Order=<Attr R Place> Assume=[+Phrase])
(F_SCHEMA: S When=[Verb] Obligatory=(Subject) Optional=(Object Place Manner) Assume=[+Phrase +Sentence])
(PREFERENCE: OnNoun On=Place Cost=7 (R = Noun))
(WORD: owl [Noun Nom Sing]) (WORD: owls [Noun Nom Plur]) (WORD: mouse [Noun Acc Sing])
(WORD: inside [Noun Ine Sing]) (WORD: outward [Noun Ela Sing])
(WORD: sees [Verb Sing +Transitive])
(WORD: eats [Verb Sing +Transitive])
(WORD: sleeps [Verb Sing])
(WORD: old [Adj]) (WORD: grey [Adj]) (WORD: often [Adverb])
`

func firstRepair(t *testing.T, grammar, sentence string, goal engine.Goal) string {
	t.Helper()
	g := enginetest.Load(t, ".fundpl", grammar)
	repairs, err := g.Repairs(t.Context(), g.Tokenize(sentence), goal)
	if err != nil {
		t.Fatal(err)
	}
	r, err := repairs.Next(t.Context(), math.MaxInt64)
	if err != nil {
		t.Fatal(err)
	}
	if r == nil {
		return ""
	}
	return r.Advice
}

func TestTheFirstRepairUndoesTheMistake(t *testing.T) {
	for _, test := range []struct {
		right, wrong, sentence string
		goal                   engine.Goal
		advice                 string
	}{
		{"(WORD: eats [Verb Sing +Transitive])", "(WORD: eats [Verb Sing])", "owl eats mouse", engine.Goal{}, "Add +Transitive to the entry of eats."},
		{"(WORD: grey [Adj])", "", "grey owl sleeps", engine.Goal{}, "Add (WORD: grey [Adj]), like old."},
		{"<Ine Ela Ill>)", "<Ine Ill>)", "owl sleeps outward", engine.Goal{}, "Add Ela to (D = Noun <Ine Ill>) in Place."},
		{"(Attr* Place)", "(Attr Place)", "old grey owl sleeps", engine.Goal{}, "Add a star to Attr in NP."},
		{"(Object Place Manner)", "(Object Place)", "owl often sleeps", engine.Goal{}, "Add Manner to the Optional of S."},
		{"<Attr R Place>", "<R Attr Place>", "old owl sleeps", engine.Goal{}, "Move Attr in the Order of NP."},
		{"Adverb>] Assume=[+Phrase]", "Adverb>]", "old owl sleeps", engine.Goal{}, "Add +Phrase to the Assume of Leaf."},
		{"When=[<Adj Adverb>]", "When=[Adj]", "owl often sleeps", engine.Goal{}, "Add Adverb to [Adj] in Leaf."},
		{"(WORD: owls [Noun Nom Plur])", "(WORD: hawk [Nom Sing])", "hawk sleeps", engine.Goal{}, "Add Noun to the entry of hawk."},
		{"Attr UD=amod (D = Adj)", `Attr UD=amod (D = Adj) ((D = "old") (R := Sing); (D = "young") (R := Sing))`, "grey owl sleeps", engine.Goal{},
			`Add the alternative T to ((D = "old") (R := Sing); (D = "young") (R := Sing)) in Attr.`},
		{"1..2", "1", "often owl sleeps", engine.Goal{}, "Widen (DISTANCE 1) in Manner to a distance of 2."},
		{"Cost=7", "Cost=-7", "owl sees mouse inside", engine.Goal{Link: &tree.Link{Dependant: 4, Head: 2}}, "Change the cost of OnNoun from -7 to 1."},
		{" (AGREE Number)", "", "owls sleeps", engine.Goal{Starred: true}, "Make Subject agree in Number."},
	} {
		if r := firstRepair(t, strings.Replace(birds, test.right, test.wrong, 1), test.sentence, test.goal); r != test.advice {
			t.Errorf("with %q for %q, got %q; wanted %s", test.wrong, test.right, r, test.advice)
		}
	}
}

func TestANewEntryKeepsTheLemmaThatTheFormHas(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", birds+"(WORD: slept Lemma=sleep [Verb Sing]) (WORD: dozed Lemma=doze [Verb Plur])")
	repairs, err := g.Repairs(t.Context(), g.Tokenize("owls slept"), engine.Goal{})
	for err == nil {
		var r *engine.Repair
		if r, err = repairs.Next(t.Context(), math.MaxInt64); r == nil {
			break
		}
		if strings.HasPrefix(r.Advice, "Add (WORD: slept") && strings.Contains(r.Advice, "[Verb") {
			if !strings.Contains(r.Advice, "Lemma=sleep") {
				t.Errorf("got %q", r.Advice)
			}
			return
		}
	}
	t.Errorf("no new entry was offered; %v", err)
}

func TestTwoMistakesGetAPairOfEdits(t *testing.T) {
	grammar := strings.NewReplacer("(Attr* Place)", "(Attr Place)", "(Object Place Manner)", "(Object Place)").Replace(birds)
	const want = "Add a star to Attr in NP; and add Manner to the Optional of S."
	if r := firstRepair(t, grammar, "old grey owl often sleeps", engine.Goal{}); r != want {
		t.Errorf("got %q", r)
	}
}

func TestNoRepairNamesAWordInARuleThatListsNone(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", birds)
	for _, sentence := range []string{"owl sleeps mouse", "owls sleeps", "owl old sleeps", "mouse sleeps"} {
		repairs, err := g.Repairs(t.Context(), g.Tokenize(sentence), engine.Goal{})
		for count := 0; err == nil; count++ {
			var r *engine.Repair
			if r, err = repairs.Next(t.Context(), math.MaxInt64); r == nil {
				if count == 0 {
					t.Errorf("%s has no repair", sentence)
				}
				break
			}
			for _, c := range r.Changes {
				if strings.Contains(c.Text, `"`) {
					t.Errorf("%s: %s", sentence, r.Advice)
				}
			}
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestASentenceThatIsRightNeedsNoRepair(t *testing.T) {
	if r := firstRepair(t, birds, "owl sleeps", engine.Goal{}); r != "" {
		t.Errorf("got %s", r)
	}
}
