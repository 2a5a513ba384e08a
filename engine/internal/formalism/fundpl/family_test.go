package fundpl_test

import (
	"strings"
	"testing"

	"github.com/regent/regent/corpus/tune"
	"github.com/regent/regent/engine/internal/enginetest"
)

const familyRules = enginetest.Toy + "Optional=(A* B* C*))\n"

const families = familyRules + `(PREFERENCE: Reach By=(FUNCTION SIDE DISTANCE) Cost=(
  (A Left  1=1 2=2) # near
  (B Right 1=10 4..5=20)))
(PREFERENCE: Kind On=(A B) By=(D/<Case "b">) Cost=(Nom=100 "b"=200) (SIDE Left))
(PREFERENCE: Across By=(BETWEEN/<c ","> FUNCTION) Cost=((c A=1000) ("," A=2000 B=3000)))
(PREFERENCE: Top On=ROOT By=(D/Cat) Cost=(r=-1))
`

func TestALinkCostsEveryCellThatItIsIn(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", families)
	for sentence, want := range map[string]int64{
		"r": -1, "a r": 100, "r a": -1, "r b": 9, "b r": 199, "a c r": 1101, "a c, r": 3099, "r c c c b": 19,
	} {
		if best := enginetest.Parse(t, g, sentence).Tree(0); best.Cost != want {
			t.Errorf("%q costs %d (%s), want %d", sentence, best.Cost, costsOf(best), want)
		}
	}
	if got, want := costsOf(enginetest.Parse(t, g, "a r").Tree(0)), "a:Reach[A Left 1]=1 a:Kind[Nom]=100 r:Top[r]=-1"; got != want {
		t.Errorf("the costs are %s, want %s", got, want)
	}
}

func TestNewCostsRewriteOnlyTheirRowsAndLeaveOutZeros(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", families)
	costs := map[string]int64{"Reach[B Right 1]": 0, "Reach[B Right 4..5]": 0, "Reach[C Left 10..]": 7, "Reach[A Left 2]": 0, "Kind[Gen]": 5}
	rewritten := tune.Repriced(g, costs)["g.fundpl"]
	if want := "Cost=(\n  (A   Left  1=1) # near"; !strings.Contains(rewritten, want) || strings.Contains(rewritten, "=0") {
		t.Errorf("the tables are now:\n%s", strings.TrimPrefix(rewritten, familyRules))
	}
	now := enginetest.Load(t, ".fundpl", rewritten).Preferences()
	for i, want := range g.WithCosts(costs).Preferences() {
		if now[i].Name != want.Name || now[i].Cost != want.Cost {
			t.Errorf("%s costs %d, want %s at %d", now[i].Name, now[i].Cost, want.Name, want.Cost)
		}
	}
}

func TestAnUnknownLabelIsIgnoredWithAWarningUntilTuningDeletesIt(t *testing.T) {
	const tables = `(PREFERENCE: P By=(FUNCTION SIDE) Cost=(
  (Gone Left=50)
  (A Left=1 Rihgt=60)
  (Gone Right=70) # why
  (Gone Right=80)
  (B Rihgt=90)))
(PREFERENCE: Q By=(FUNCTION) Cost=(Gone=100 A=2))
`
	g := enginetest.Load(t, ".fundpl", familyRules+tables)
	if got := costsOf(enginetest.Parse(t, g, "a r").Tree(0)); got != "a:P[A Left]=1 a:Q[A]=2" {
		t.Errorf("the costs are %s", got)
	}
	warnings := g.Warnings().Error()
	if strings.Count(warnings, "unknown label") != 2 || !strings.Contains(warnings, `"Rihgt", whose costs are ignored; did you mean "Right"?`) {
		t.Errorf("the warnings are:\n%s", warnings)
	}
	rewritten := tune.Repriced(g, map[string]int64{"P[A Right]": 3, "P[C Left]": 4})["g.fundpl"]
	pruned := enginetest.Load(t, ".fundpl", rewritten)
	if got := costsOf(enginetest.Parse(t, pruned, "c r a").Tree(0)); got != "c:P[C Left]=4 c:Q[C]=0 a:P[A Right]=3 a:Q[A]=2" {
		t.Errorf("the costs are now %s", got)
	}
	if strings.Contains(rewritten, "Gone") || strings.Contains(rewritten, "Rihgt") || !strings.Contains(rewritten, "# why") {
		t.Errorf("the tables are now:\n%s", strings.TrimPrefix(rewritten, familyRules))
	}
}

func TestAFaultyFamilyIsRefusedWithItsCause(t *testing.T) {
	for family, want := range map[string]string{
		"By=(FUNCTION SIDE) Cost=((A Left=1) (A Right=1))": "this row stands at",
		"By=(SIDE) Cost=(Left=1 Left=2)":                   "Left has a cost in this row already",
		"By=(FUNCTION SIDE) Cost=((Gone Left=x))":          "number",
		"By=(SIDE) Cost=(Left)":                            `"=" and a cost`,
		"By=(SIDE SIDE) Cost=()":                           "each once",
		"By=(SIDE DISTANCE FUNCTION SCHEMA) Cost=()":       "at most 3 axes",
		"By=() Cost=()":                                    "FUNCTION, SCHEMA, SIDE",
		"By=(D/Cas) Cost=()":                               `"Cas"`,
		"On=ROOT By=(FUNCTION) Cost=()":                    "no labels here",
		"By=(SIDE) Cost=() (BOUND A)":                      "cannot ask with BOUND",
	} {
		if _, err := enginetest.TryLoad(".fundpl", familyRules+"(PREFERENCE: P "+family+")"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", family, err, want)
		}
	}
}

func TestCoverageHasOneRowForAFamily(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", families)
	coverage := g.NewCoverage()
	if err := coverage.Add(t.Context(), g.Tokenize("a r b"), nil); err != nil {
		t.Fatal(err)
	}
	want := map[string]int64{"Reach": 2, "Kind": 1, "Across": 0, "Top": 1}
	for _, r := range coverage.Rules() {
		if inBest, isFamily := want[r.Name]; isFamily && r.Kind == "preference" && r.InBest == inBest && r.Tried > 0 {
			delete(want, r.Name)
		}
	}
	if len(want) > 0 {
		t.Errorf("%v are wrong in %+v", want, coverage.Rules())
	}
}

func TestAFamilyCanBeLimitedByATest(t *testing.T) {
	g := enginetest.Load(t, ".fundpl", enginetest.Toy+"Optional=(Any*)) (PREFERENCE: P By=(SIDE) Cost=(Left=3) (D = a))")
	if got := costsOf(enginetest.Parse(t, g, "a b r").Tree(0)); got != "a:P[Left]=3" {
		t.Errorf("the costs are %s", got)
	}
}
