package constraint

import (
	"slices"
	"strings"

	"github.com/regent/regent/engine/internal/notation/property"
)

// Blockers appends the predications each of which alone keeps e from holding.
// Set one as the Env's Waived, and e holds.
func (e *Expr) Blockers(to []*Expr, env *Env) []*Expr {
	start := len(to)
	switch e.operation {
	case all:
		for i, part := range e.parts {
			if part.Holds(env) {
				continue
			}
			to = part.Blockers(to, env)
			kept := slices.DeleteFunc(to[start:], func(blocker *Expr) bool { return !holdWithout(e.parts[i+1:], blocker, env) })
			return to[:start+len(kept)]
		}
	case first:
		for _, part := range e.parts {
			to = part.Blockers(to, env)
		}
		// The test that a last resort stands in for tells more than the last resort does.
		if found := to[start:]; slices.ContainsFunc(found, func(b *Expr) bool { return !b.IsLastResort() }) {
			to = to[:start+len(slices.DeleteFunc(found, (*Expr).IsLastResort))]
		}
	default:
		to = append(to, e)
	}
	return to
}

func holdWithout(parts []*Expr, blocker *Expr, env *Env) bool {
	before := env.Waived
	env.Waived = blocker
	defer func() { env.Waived = before }()
	return !slices.ContainsFunc(parts, func(part *Expr) bool { return !part.Holds(env) })
}

// Culprit returns the predication at which the alternative that got furthest fails.
func (e *Expr) Culprit(env *Env) *Expr {
	culprit, _ := e.culprit(env)
	return culprit
}

// Miss weighs how far a failing predication is from holding, on the scale of
// [property.Types.Miss]: a wrong value is a likelier slip than a wrong place.
func (e *Expr) Miss(env *Env, types *property.Types) int64 {
	switch e.operation {
	case test:
		if set, present := env.reading(e.subject); present && e.subject == R {
			// The regent's own rules ask for the function, so it is likely to be meant for it.
			return min(types.Miss(&e.pattern, set), property.WrongValue+types.Miss(&e.pattern, set)/10)
		} else if present {
			return types.Miss(&e.pattern, set)
		}
	case agree:
		var miss int64
		a, _ := env.reading(e.subject)
		b, _ := env.reading(e.other)
		for _, group := range e.groups {
			if !group.Agree(a, b) {
				miss += property.WrongValue / 4 // two words that only disagree are nearly always meant for each other
			}
		}
		return miss
	case not, bound:
		return 3 * property.WrongValue / 2
	default:
	}
	return 4 * property.WrongValue
}

// Subjects returns the words whose properties a predication looks at.
func (e *Expr) Subjects() []Subject {
	switch e.operation {
	case test:
		return []Subject{e.subject}
	case agree:
		return []Subject{e.other, e.subject}
	case not:
		var subjects []Subject
		e.parts[0].walk(func(part *Expr) {
			if part.operation != not {
				subjects = append(subjects, part.Subjects()...)
			}
		})
		return subjects
	default:
		return nil
	}
}

// Refused spells out the values that a failing test refuses, without naming the
// words: "Nom". For any other predication it is the predication, or its start.
func (e *Expr) Refused(env *Env, types *property.Types) string {
	if e.testsAWord(env) {
		set, _ := env.reading(e.subject)
		return types.Offending(&e.pattern, set)
	}
	if e.IsLastResort() {
		return "it but as a last resort"
	}
	const longest = 70
	if source := []rune(strings.Join(strings.Fields(e.At.Source()), " ")); len(source) > longest {
		return "by " + string(source[:longest]) + " …)"
	}
	return "by " + e.At.Source()
}

// IsAlwaysTrue reports whether the expression is T.
func (e *Expr) IsAlwaysTrue() bool {
	return e.operation == all && !slices.ContainsFunc(e.parts, func(part *Expr) bool { return !part.IsAlwaysTrue() })
}

// warnIfContradictory looks at the tests of a sequence that are on one subject.
func (c *Compiler) warnIfContradictory(sequence []*Expr) {
	for i, e := range sequence {
		for _, earlier := range sequence[:min(i, 50)] {
			if e.operation == test && earlier.operation == test && e.subject == earlier.subject && !e.keeps && !earlier.keeps &&
				!e.IsNamed() && !earlier.IsNamed() && c.Types.Exclude(&earlier.pattern, &e.pattern) {
				c.Report.Warnf(e.At, "this can never hold together with %s; for either one, write ; between them", earlier.At.Source())
				break
			}
		}
	}
}
