package constraint

// The chart evaluates the same few expressions millions of times. So they are
// also compiled to jump code over Facts, with each NOT pushed down to the tests.
// That code is monotone, and answers "may it hold?" as well as "does it hold?".

// maxProgram is the size past which an expression is left to its tree.
const maxProgram = 2000

// The two places that end a program.
const (
	endsTrue  = -1
	endsFalse = -2
)

type source uint8

const (
	factOfR source = iota
	factOfD
	fromTree
)

type instruction struct {
	source source
	// outcome is what the leaf must be able to give, for a jump to yes.
	outcome bool
	fact    int32
	yes, no int32
	leaf    *Expr
}

type program struct {
	code  []instruction
	start int32
}

// Accelerate lets an expression over R and D use the Facts of an Env. It must be
// called before any Facts are taken from the compiler's tests.
func (c *Compiler) Accelerate(e *Expr) {
	if e.program != nil || e.size > maxProgram {
		return
	}
	e.program = &program{}
	e.program.start = c.emit(e.program, e, true, endsTrue, endsFalse)
	c.accelerateParts(e)
}

// accelerateParts serves the walk that collects effects.
func (c *Compiler) accelerateParts(e *Expr) {
	if e.uses&UsesEffects == 0 {
		c.Accelerate(e)
		return
	}
	for _, part := range e.parts {
		c.accelerateParts(part)
	}
}

// emit returns where the code starts that goes to yes if e may give the outcome.
func (c *Compiler) emit(p *program, e *Expr, outcome bool, yes, no int32) int32 {
	next := instruction{source: fromTree, outcome: outcome, yes: yes, no: no, leaf: e}
	switch e.operation {
	case all, first:
		needsEvery := outcome == (e.operation == all)
		for i := len(e.parts) - 1; i >= 0; i-- {
			if start := c.emit(p, e.parts[i], outcome, yes, no); needsEvery {
				yes = start
			} else {
				no = start
			}
		}
		if needsEvery {
			return yes
		}
		return no
	case not:
		return c.emit(p, e.parts[0], !outcome, yes, no)
	case effect:
		if outcome {
			return yes
		}
		return no
	case test:
		tests := &c.OfR
		if next.source = factOfR; e.subject == D {
			next.source, tests = factOfD, &c.OfD
		}
		if next.fact = 2 * tests.number(&e.pattern); !outcome {
			next.fact++
		}
	default:
	}
	if yes == no {
		return yes
	}
	p.code = append(p.code, next)
	return int32(len(p.code) - 1)
}

// run is exact if most is nil.
func (p *program) run(env *Env, most *Most) bool {
	at := p.start
	for at >= 0 {
		i := &p.code[at]
		var passes bool
		switch {
		case i.source == factOfD:
			passes = env.DFacts.has(i.fact)
		case i.source == factOfR:
			passes = env.RFacts.has(i.fact)
		case i.leaf.operation > agree && i.leaf.operation < bound && env.Context != nil:
			passes = i.leaf.holdsOfSurroundings(env) == i.outcome
		case most == nil:
			passes = i.leaf.holds(env) == i.outcome
		default:
			passes = i.leaf.mayGive(i.outcome, env, most)
		}
		if at = i.no; passes {
			at = i.yes
		}
	}
	return at == endsTrue
}
