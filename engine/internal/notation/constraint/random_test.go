package constraint_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine/internal/notation/constraint"
	"github.com/regent/regent/engine/internal/notation/property"
	"github.com/regent/regent/engine/internal/notation/syntax"
)

// dice makes random expressions and words.
type dice struct {
	*rand.Rand
	grammar
	readings []property.Set
	tests    *constraint.Tests
	// screens are of all the expressions, for R and for D.
	screens [2]constraint.Screen
	indexOf map[*constraint.Expr]int
	// sieves are of the expressions, some at a time, and of single tests.
	sieves map[*constraint.Sieve][]*constraint.Expr
}

func (d dice) oneOf(choices ...string) string { return choices[d.IntN(len(choices))] }

func (d dice) reading() property.Set { return d.readings[d.IntN(len(d.readings))] }

func (d dice) predication() string {
	name := func() string {
		return d.oneOf("Noun", "Verb", "-Aux", "Nom", "-Gen", "Par", "Case", "Plur", "+Neg", "-Done")
	}
	list := d.oneOf(name(), name()+" "+name(), "<"+name()+" "+name()+">")
	return "(" + d.oneOf(
		"R = "+list, "R = "+list, "D = "+list, "D = "+list, "D = "+list, "AGREE "+d.oneOf("Case", "Number Neg"),
		d.oneOf("SIDE Left", "DISTANCE 1..2", "BETWEEN "+list, "D+1 = "+list, "R-1 = "+list),
		d.oneOf("BOUND Subject", "SCHEMA Clause"), d.oneOf("R := Gen", "D :- +Done", "R :- Aux"),
	) + ")"
}

// expression may call the relation Shared, and so have one predication in several places.
func (d dice) expression(depth int) string {
	if depth == 0 {
		return d.oneOf(d.predication(), d.predication(), d.predication(), d.predication(), "Shared")
	}
	a, b := d.expression(d.IntN(depth)), d.expression(depth-1)
	return "(" + d.oneOf(a+" "+b, a+" "+b, a+"; "+b, a+" -> "+b+"; "+d.predication(), "NOT "+b) + ")"
}

func (d dice) env() constraint.Env {
	tokens, order := make([][]property.Set, 9), d.Perm(9)
	for i := range tokens {
		tokens[i] = []property.Set{d.reading(), d.reading()}[:1+i%4/3]
	}
	return constraint.Env{
		R: d.reading(), D: d.reading(), Regent: order[0], Dependant: order[1], Context: &constraint.Context{Tokens: tokens},
		Schema: d.IntN(2), Local: []int8{subject: 0}, Bound: d.Uint64N(2), Dependants: []property.Set{d.reading()},
	}
}

// withFacts returns the env as the jump code needs it, for words that have nothing outside most.
func (d dice) withFacts(env constraint.Env, most constraint.Most) *constraint.Env {
	if d.tests.Anywhere(&env); env.Context != nil {
		env.Context.Answer(d.tests)
		env.Context.Place(&env, env.Regent, env.Dependant)
	}
	env.SetFacts(d.tests.OfR(env.R, most.R), d.tests.OfD(env.D, most.D))
	return &env
}

func (d dice) withExactFacts(env constraint.Env) *constraint.Env {
	return d.withFacts(env, constraint.Most{R: env.R, D: env.D})
}

// forRandomCases checks accelerated expressions on envs without Facts. All are compiled in one grammar,
// so that its tests take up several words of Facts.
func forRandomCases(t *testing.T, check func(d dice, e *constraint.Expr, env constraint.Env)) {
	t.Helper()
	d := dice{Rand: rand.New(rand.NewPCG(1, 1)), grammar: newGrammar(&syntax.Report{})}
	all := "<Noun Verb Aux> <() Nom Gen Par> <Sing Plur> <() +Neg> <() +Done>"
	d.readings = d.Types.Sets(syntax.ReadItems("g", all, d.Report), d.Report)
	texts, expressions := make([]string, 400), make([]*constraint.Expr, 400)
	for i := range texts {
		name := "Shared" + strings.Repeat("'", i)
		texts[i] = strings.ReplaceAll("[Shared "+d.predication()+"] "+d.expression(3), "Shared", name)
		expressions[i] = d.compile(texts[i], anywhere)
		d.CompileJumpCode(expressions[i])
	}
	d.screens, d.indexOf = [2]constraint.Screen{d.NewScreen(constraint.R, expressions), d.NewScreen(constraint.D, expressions)}, map[*constraint.Expr]int{}
	for i, e := range expressions {
		d.indexOf[e] = i
	}
	d.sieves = map[*constraint.Sieve][]*constraint.Expr{}
	groups := [][]*constraint.Expr{expressions[:64], expressions[64:70]}
	for _, form := range []string{"(R = %s)", "(D = %s)", "(D-2 = %s)", "(BETWEEN %s)", "(NOT (R+1 = %s)) (SCHEMA Phrase)", "(D = %s) (SCHEMA Clause)"} {
		var group []*constraint.Expr
		for _, name := range strings.Fields(strings.Repeat("Noun Verb Nom -Gen Plur +Neg ", 7)) {
			group = append(group, d.compile(fmt.Sprintf(form, name), anywhere))
		}
		groups = append(groups, group)
	}
	for _, group := range groups {
		d.sieves[new(d.NewSieve(group))] = group
	}
	if d.tests = d.Tests(); d.Report.Errors() > 0 {
		t.Fatal(d.Report.Diagnostics())
	}
	for i, e := range expressions {
		for range 25 {
			env := d.env()
			if check(d, e, env); t.Failed() {
				t.Fatalf("%s\nwith R = %v and D = %v", strings.ReplaceAll(texts[i], "'", ""), d.Types.Names(env.R), d.Types.Names(env.D))
			}
		}
	}
}

func TestTheJumpCodeAgreesWithTheTree(t *testing.T) {
	forRandomCases(t, func(d dice, e *constraint.Expr, env constraint.Env) {
		fast := d.withExactFacts(env)
		got, want := e.Holds(fast), e.Holds(&env)
		if got != want || fast.Effects != env.Effects {
			t.Errorf("the code gives %v and %q, the tree %v and %q", got, fast.Effects, want, env.Effects)
		}
		if flat := env; constraint.Flatten(e).Holds(&flat) != want {
			t.Errorf("the flat code gives %v", !want)
		}
		if !want && env.Effects != (constraint.Effects{}) {
			t.Error("an expression that fails has left effects")
		}
		if changes := e.Changes(constraint.R); !changes.Touches().Contains(env.Effects.R.Touches()) {
			t.Error("the effects go beyond Changes")
		}
	})
}

func TestAnExpressionLooksOnlyAtWhatItMentions(t *testing.T) {
	forRandomCases(t, func(_ dice, e *constraint.Expr, env constraint.Env) {
		bare := env
		bare.R, bare.D = env.R.Within(e.Mentions(constraint.R)), env.D.Within(e.Mentions(constraint.D))
		if e.Holds(&bare) != e.Holds(&env) {
			t.Error("the other properties change the outcome")
		}
	})
}

func TestMayHoldIsNeverWronglyNo(t *testing.T) {
	ruledOut := 0
	forRandomCases(t, func(d dice, e *constraint.Expr, env constraint.Env) {
		least := env
		least.R, least.D, least.Bound = env.R.Within(d.reading()), env.D.Within(d.reading()), 0
		if d.IntN(2) == 0 {
			least.Context, least.Regent, least.Dependant = nil, 0, 0
		}
		most := constraint.Most{R: env.R.Union(d.reading()), D: env.D.Union(d.reading())}
		byTree, byCode := e.MayHold(&least, &most), e.MayHold(d.withFacts(least, most), &most)
		if byTree != byCode || e.Holds(&env) && !byTree {
			t.Errorf("Holds is %v, but MayHold is %v by the tree and %v by the code", e.Holds(&env), byTree, byCode)
		}
		if !byTree {
			ruledOut++
		}
	})
	if ruledOut < 1000 {
		t.Errorf("only %d cases were ruled out", ruledOut)
	}
}

func TestNeitherAScreenNorTheFarthestDistanceRulesOutWhatHolds(t *testing.T) {
	ruledOut := 0
	forRandomCases(t, func(d dice, e *constraint.Expr, env constraint.Env) {
		ofR, ofD := d.tests.OfR(env.R, env.R), d.tests.OfD(env.D.Within(d.reading()), env.D.Union(d.reading()))
		distance := max(env.Regent-env.Dependant, env.Dependant-env.Regent)
		if d.screens[0].Passes(ofR, d.indexOf[e]) && d.screens[1].Passes(ofD, d.indexOf[e]) && distance <= e.Farthest() {
			return
		}
		if ruledOut++; e.Holds(&env) {
			t.Error("it holds, but is ruled out")
		}
	})
	if ruledOut < 1000 {
		t.Errorf("only %d cases were ruled out", ruledOut)
	}
}

func TestASieveAgreesWithTheTrees(t *testing.T) {
	forRandomCases(t, func(d dice, _ *constraint.Expr, env constraint.Env) {
		if d.IntN(10) > 0 {
			return
		}
		for sieve, expressions := range d.sieves {
			var want uint64
			for i, e := range expressions {
				if e.Holds(&env) {
					want |= 1 << i
				}
			}
			if got := sieve.Sift(d.withExactFacts(env), math.MaxUint64); got != want {
				t.Errorf("the sieve of %s gives %b, and the trees %b", expressions[0].At.Source(), got, want)
			}
		}
	})
}

func TestAllEffectsOfALongExpressionAreKept(t *testing.T) {
	g, e, env := example(t, strings.Repeat("((D = Verb) (R := Par); (R := Nom)) ", 40)+"(D :- +Done)", false)
	g.CompileJumpCode(e)
	d := dice{tests: g.Tests()}
	fast := d.withExactFacts(*env)
	if !e.Holds(fast) || !e.Holds(env) || fast.Effects != env.Effects {
		t.Errorf("the code gives %q, and the tree %q", fast.Effects, env.Effects)
	}
}

func TestWaivingABlockerMakesTheExpressionHold(t *testing.T) {
	found := 0
	forRandomCases(t, func(d dice, e *constraint.Expr, env constraint.Env) {
		if e.Holds(&env) {
			return
		}
		if culprit := e.Culprit(&env); culprit.Holds(&env) || e.Reason(culprit, &env, d.Types, nameOf) == "" {
			t.Errorf("the culprit %s holds, or has no reason", culprit.At.Source())
		}
		for _, blocker := range e.Blockers(nil, &env) {
			waived := env
			if waived.Waived, found = blocker, found+1; !e.Holds(&waived) {
				t.Errorf("it still fails without %s", blocker.At.Source())
			}
		}
	})
	if found < 1000 {
		t.Errorf("only %d blockers were found", found)
	}
}

func TestNearlyHoldsMissesNoPlainBlocker(t *testing.T) {
	isPlain := func(blocker *constraint.Expr) bool { return !strings.HasPrefix(blocker.At.Source(), "(NOT") }
	ruledOut := 0
	forRandomCases(t, func(d dice, e *constraint.Expr, env constraint.Env) {
		if e.NearlyHolds(d.withExactFacts(env)) {
			return
		}
		if ruledOut++; e.Holds(&env) || slices.ContainsFunc(e.Blockers(nil, &env), isPlain) {
			t.Errorf("it is said to be far from holding, but its blockers are %q", sourcesOf(e.Blockers(nil, &env)))
		}
	})
	if ruledOut < 500 {
		t.Errorf("only %d cases were ruled out", ruledOut)
	}
}
