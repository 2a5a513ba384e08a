package property_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine/internal/notation/property"
)

// randomTest returns the text of a property list, and what it means for a reading that has the given names.
func randomTest(random *rand.Rand, depth int) (string, func(names []string) bool) {
	if depth == 0 || random.IntN(3) == 0 {
		name := []string{"Noun", "Thing", "Human", "Place", "Nom", "Gen", "Par", "Plur", "Case", "+Neg"}[random.IntN(10)]
		meant := []string{strings.TrimPrefix(name, "+")}
		isWanted := random.IntN(3) > 0
		if name == "Case" {
			meant = []string{"Nom", "Gen", "Par"}
		}
		if !isWanted {
			name = "-" + strings.TrimPrefix(name, "+")
		}
		return name, func(names []string) bool {
			return slices.ContainsFunc(names, func(n string) bool { return slices.Contains(meant, n) }) == isWanted
		}
	}
	left, inLeft := randomTest(random, depth-1)
	right, inRight := randomTest(random, depth-1)
	if random.IntN(2) == 0 {
		return "<" + left + " " + right + ">", func(names []string) bool { return inLeft(names) || inRight(names) }
	}
	return "(" + left + " " + right + ")", func(names []string) bool { return inLeft(names) && inRight(names) }
}

func (g grammar) everyReading() []property.Set {
	return g.Sets(g.list("<Noun Verb> <() Thing Human Place (Human Place)> <() Nom Gen Par> <Sing Plur> <() +Neg>"), g.report)
}

func TestAPatternMatchesWhatItsListSays(t *testing.T) {
	g, random := declare(t, ""), rand.New(rand.NewPCG(5, 5))
	readings := g.everyReading()
	for range 200 {
		text, holds := randomTest(random, 3)
		p := g.pattern(text)
		for _, s := range readings {
			want := holds(g.AppendSpellings(nil, s))
			switch {
			case p.Matches(s) != want:
				t.Fatalf("%s on [%s] is not %v", text, g.spell(s), want)
			case p.Matches(s.Within(p.Mentions())) != want:
				t.Fatalf("%s looks at more of [%s] than it mentions", text, g.spell(s))
			case want && !s.Contains(g.Requires(p)):
				t.Fatalf("[%s] passes %s without what that requires", g.spell(s), text)
			case (g.Miss(p, s) == 0) != want:
				t.Fatalf("[%s] misses %s by %d", g.spell(s), text, g.Miss(p, s))
			case (g.Mismatch(p, s, "").Found == "") != want:
				t.Fatalf("%s on [%s] is %v, yet the mismatch is %q", text, g.spell(s), want, g.Mismatch(p, s, ""))
			}
		}
	}
}

func TestPossibleBoundsEveryReadingBetweenTwo(t *testing.T) {
	g, random := declare(t, ""), rand.New(rand.NewPCG(6, 6))
	readings := g.everyReading()
	ruledOut, certain := 0, 0
	for range 5000 {
		text, _ := randomTest(random, 3)
		p, a, b := g.pattern(text), readings[random.IntN(len(readings))], readings[random.IntN(len(readings))]
		least, most := a.Within(b), a.Union(b)
		may, must := p.Possible(least, most), p.Possible(most, least)
		if p.Matches(a) && !may || !p.Matches(a) && must {
			t.Fatalf("%s between [%s] and [%s]: may pass is %v, must pass is %v", text, g.spell(least), g.spell(most), may, must)
		}
		if !may {
			ruledOut++
		} else if must {
			certain++
		}
	}
	if ruledOut < 500 || certain < 500 {
		t.Errorf("only %d tests were ruled out, and %d found certain", ruledOut, certain)
	}
}

func TestExcludeAndKeyAreNeverWrong(t *testing.T) {
	g, random := declare(t, ""), rand.New(rand.NewPCG(7, 7))
	readings := g.everyReading()
	for range 2000 {
		first, _ := randomTest(random, 2)
		second, _ := randomTest(random, 1)
		p, q := g.pattern(first), g.pattern(second)
		if g.Exclude(p, q) && slices.ContainsFunc(readings, g.pattern(first+" "+second).Matches) {
			t.Fatalf("%s is said to exclude %s", first, second)
		}
		if p.Key() == q.Key() && slices.ContainsFunc(readings, func(s property.Set) bool { return p.Matches(s) != q.Matches(s) }) {
			t.Fatalf("%s and %s have one key", first, second)
		}
	}
	if g.pattern("Noun <Nom Gen>").Key() != g.pattern("<Nom Gen> Noun").Key() {
		t.Error("one test has two keys")
	}
	for pair, want := range map[[2]string]bool{
		{"Nom", "<Gen Par>"}: true, {"Human", "-Thing"}: true, {"Noun", "Verb"}: false, {"Nom Gen", "Par"}: false,
	} {
		if g.Exclude(g.pattern(pair[0]), g.pattern(pair[1])) != want {
			t.Errorf("Exclude of %q is not %v", pair, want)
		}
	}
}

func TestAMismatchGivesTheValuesFoundAndWanted(t *testing.T) {
	g := declare(t, "")
	for _, c := range []struct{ test, reading, name, want, offending string }{
		{"Noun Gen", "Noun Par", "", "Case is Par, wanted Gen", "Par"},
		{"Gen Plur", "Sing", "dog", "Case of dog is unset, wanted Gen", "no Case Sing"},
		{"+Neg", "Noun", "", "it is -Neg, wanted +Neg", "-Neg"},
		{"-Neg", "+Neg", "dog", "dog is +Neg, wanted -Neg", "+Neg"},
		{"-Case", "Par", "", "Case is Par, wanted -Case", "Par"},
		{"<Nom (Gen -Number)>", "Par Sing", "", "Case is Par, wanted Nom or Gen -Number", "Par"},
		{"<Verb (Plur <Nom Gen>)>", "Noun Par Plur", "", "Case is Par, wanted Verb or Plur (Nom or Gen)", "Par"},
		{`"be"`, "Verb", "has", `has is another word, wanted "be"`, "other words"},
	} {
		p, s := g.pattern(c.test), g.set(c.reading)
		if got, offending := g.Mismatch(p, s, c.name).String(), g.Offending(p, s); got != c.want || offending != c.offending {
			t.Errorf("%s on [%s]: got %q and %q, want %q and %q", c.test, c.reading, got, offending, c.want, c.offending)
		}
	}
}

func TestMissRanksTheLikelierSlipsFirst(t *testing.T) {
	g := declare(t, "")
	s, previous := g.set("Noun Nom"), int64(0)
	for _, test := range []string{"Gen", "Plur", "Verb", `"be"`, `"be" Gen`} {
		miss := g.Miss(g.pattern(test), s)
		if miss <= previous {
			t.Errorf("%s misses by %d, and the test before it by %d", test, miss, previous)
		}
		previous = miss
	}
	if got := g.Miss(g.pattern("<Verb Gen Plur>"), s); got != property.WrongValue {
		t.Errorf("a choice misses by %d, and not by its nearest alternative", got)
	}
	if g.Miss(g.pattern("Verb Nom"), s) >= g.Miss(g.pattern("Verb"), s) {
		t.Error("a test that the word passes in part is no nearer for that")
	}
}

func TestATestForAnAttributeWithoutValuesIsExplained(t *testing.T) {
	g := declare(t, "(VALUE: Mood <>)")
	for test, wanted := range map[string]string{"Noun Mood": "a value", "<Mood>": "(a value)"} {
		p, s := g.pattern(test), g.set("Noun")
		want := "the attribute is declared without values, wanted " + wanted
		if got := g.Mismatch(p, s, "").String(); got != want || p.Matches(s) || g.Miss(p, s) == 0 {
			t.Errorf("%s: got %q and a miss of %d", test, got, g.Miss(p, s))
		}
	}
}

func TestAForbiddenWordIsNamedAsTheCause(t *testing.T) {
	g := declare(t, "")
	for test, want := range map[string]string{
		`-"be"`:        `were is "be", wanted -"be"`,
		`<-"be" Noun>`: `Cat of were is Verb, wanted -"be" or Noun`,
	} {
		p := g.pattern(test)
		if got := g.Mismatch(p, g.set("Verb").Union(g.Literals("were", "be")), "were").String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := g.Offending(g.pattern(`-"be"`), g.Literals("were", "be")); got != `"be"` {
		t.Errorf("the offending value is %s", got)
	}
}

func TestABatteryAnswersAsItsPatternsDo(t *testing.T) {
	g, random := declare(t, ""), rand.New(rand.NewPCG(6, 6))
	readings, patterns := g.everyReading(), make([]*property.Pattern, 300)
	for i := range patterns {
		if text, _ := randomTest(random, 4); i%50 > 0 {
			patterns[i] = g.pattern(text)
		}
	}
	battery := property.NewBattery(patterns)
	for range 300 {
		least, most := readings[random.IntN(len(readings))], readings[random.IntN(len(readings))]
		passing := battery.AppendPossible(nil, least, most)
		for i, p := range patterns {
			if got := passing[i/64]>>(i%64)&1 != 0; got != (p != nil && p.Possible(least, most)) {
				t.Fatalf("pattern %d between [%s] and [%s] gives %v", i, g.spell(least), g.spell(most), got)
			}
		}
	}
}
