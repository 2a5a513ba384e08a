package constraint

import (
	"fmt"

	"github.com/regent/regent/engine/internal/property"
	"github.com/regent/regent/engine/internal/syntax"
)

// Refusal is the predication that kept an expression from holding.
type Refusal struct {
	At syntax.Span
	// Reason gives the values: "virttä: Case is Par, wanted Ela".
	Reason string
}

// Refuse explains an expression that does not hold. Of several alternatives it
// takes the one that got furthest. name gives the word behind a subject.
func (e *Expr) Refuse(env *Env, types *property.Types, name func(Subject) string) Refusal {
	culprit, _ := e.culprit(env)
	return Refusal{culprit.At, culprit.reason(env, types, name)}
}

// culprit also returns how many tests were passed on the way to it.
func (e *Expr) culprit(env *Env) (*Expr, int) {
	switch e.operation {
	case all:
		for passed, part := range e.parts {
			if !part.Holds(env) {
				culprit, deeper := part.culprit(env)
				return culprit, 2*passed + deeper
			}
		}
	case first:
		furthest, most := e, -1
		for _, part := range e.parts {
			if culprit, passed := part.culprit(env); passed > most {
				furthest, most = culprit, passed
			}
		}
		return furthest, most
	case test:
		if set, _ := env.reading(e.subject); set.Intersects(e.pattern.Mentions()) {
			return e, 1
		}
	default:
	}
	return e, 0
}

func (e *Expr) reason(env *Env, types *property.Types, name func(Subject) string) string {
	switch e.operation {
	case test:
		set, present := env.reading(e.subject)
		if !present {
			return name(e.subject) + " is not bound"
		}
		return name(e.subject) + ": " + types.Mismatch(&e.pattern, set)
	case agree:
		group := *e.disagreement(env)
		a, _ := env.reading(e.subject)
		b, _ := env.reading(e.other)
		return fmt.Sprintf("%s differs: %s is %s, %s is %s", group.Name,
			name(e.other), types.ValueOf(group, b), name(e.subject), types.ValueOf(group, a))
	case side:
		return name(D) + " stands on the other side"
	case distance:
		return fmt.Sprintf("the distance is %d", max(env.Dependant-env.Regent, env.Regent-env.Dependant))
	case between:
		return "no such token stands between them"
	case neighbour:
		return fmt.Sprintf("no such token stands at %+d from %s", e.numbers[0], name(e.subject))
	case bound:
		for _, function := range e.numbers {
			if !env.isBound(function) {
				return name(Subject(function)) + " is not bound"
			}
		}
	case schema:
		return name(R) + " has another schema"
	case not:
		return e.parts[0].At.Source() + " holds, and must not"
	default:
	}
	return "it does not hold"
}
