package explain_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine/internal/enginetest"
	"github.com/regent/regent/engine/why"
)

const lenient = `(CATEGORY: Cat <Noun Verb Aux>) (VALUE: Case <Nom Acc>) (VALUE: Number <Sing Plur>)
(FEATURE: Marks <Phrase Sentence>)

# A subject is not accusative.
#   he sleep  *him sleep
(FUNCTION: Subject (D = Noun) (SIDE Left) -> (NOT (D = Acc)); (LAST-RESORT))
(FUNCTION: Helper (D = Aux))
(F_SCHEMA: Leaf When=[<Noun Aux>] Assume=[+Phrase])

# The comment of the whole schema.
(F_SCHEMA: S When=[Verb] Obligatory=(Subject Helper) Lift=Helper(Number) Check=(
  # The subject agrees with the auxiliary.
  (AGREE R Subject Number); (LAST-RESORT))
  Assume=[+Phrase +Sentence])
(WORD: he [Noun Nom Sing]) (WORD: him Lemma=he [Noun Acc Sing]) (WORD: they [Noun Nom Plur])
(WORD: does Lemma=do [Aux Sing]) (WORD: do [Aux Plur]) (WORD: sleep [Verb])
`

func TestALastResortIsExplainedByTheTestThatItStandsInFor(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", lenient)
	for _, test := range []struct {
		sentence, lead       string
		comment, corrections []string
	}{
		{"him does sleep", "him, as the Subject of sleep, breaks the rule Subject.",
			[]string{"# A subject is not accusative.", "#   he sleep  *him sleep"}, []string{"he does sleep"}},
		{"they does sleep", "they and does do not agree in Number, as S wants them to.",
			[]string{"# The subject agrees with the auxiliary."}, []string{"they do sleep"}},
	} {
		e, err := g.Why(t.Context(), g.Tokenize(test.sentence))
		if err != nil {
			t.Fatal(err)
		}
		i := slices.IndexFunc(e.Causes, func(c why.Cause) bool { return c.Lead == test.lead })
		if i != 0 || !slices.Equal(e.Causes[i].Comment, test.comment) || !slices.Equal(e.Corrections, test.corrections) {
			t.Error(strings.Join(e.Lines(true), "\n"))
		}
	}
}

func TestAnAnalysedSentenceGetsNoCorrections(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", lenient)
	tokens := g.Tokenize("him does sleep")
	tokens[0].UPOS = "PRON"
	if e, err := g.Why(t.Context(), tokens); err != nil || len(e.Causes) == 0 || e.Corrections != nil {
		t.Errorf("got %+v, %v", e, err)
	}
}
