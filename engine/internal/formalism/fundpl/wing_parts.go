package fundpl

import (
	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/formalism/internal/numbering"
)

// wingParts keeps each posture and each pending once, with the transitions between them.
type wingParts struct {
	postures      numbering.Table[posture, int32]
	knownPostures []*knownPosture
	// postureSteps is by a posture and the number of a placing.
	postureSteps numbering.Memo[int32]

	pendings      numbering.Table[pending, int32]
	knownPendings []*knownPending
	joinings      numbering.Memo[int32]
	// partsOf has those of each binding that a wing has taken.
	partsOf []bindingParts
}

type knownPosture struct {
	posture
	postureNumber int32
	// mayBind caches open, and whenClosed closed.
	mayBind    uint64
	whenClosed *knownPosture
}

type knownPending struct {
	pending
	pendingNumber int32
}

// bindingParts has a binding's pending, and its placing: the same binding with nothing pending and no guess.
type bindingParts struct {
	pending *knownPending
	placing chart.Binding
}

func (w *wingParts) postureOf(p posture) *knownPosture {
	number := w.postures.Of(p)
	if int(number) == len(w.knownPostures) {
		w.knownPostures = append(w.knownPostures, &knownPosture{posture: p, postureNumber: number, mayBind: p.open()})
	}
	return w.knownPostures[number]
}

func (w *wingParts) pendingOf(p pending) *knownPending {
	number := w.pendings.Of(p)
	if int(number) == len(w.knownPendings) {
		w.knownPendings = append(w.knownPendings, &knownPending{p, number})
	}
	return w.knownPendings[number]
}

// joined is [pending.then]. The first pending is the empty one.
func (w *wingParts) joined(left, right *knownPending) *knownPending {
	if left.pendingNumber == 0 || right.pendingNumber == 0 {
		return w.knownPendings[left.pendingNumber+right.pendingNumber]
	}
	key := pairKey(left.pendingNumber, right.pendingNumber)
	number, isKnown := w.joinings.Get(key)
	if !isKnown {
		number = w.pendingOf(left.then(right.pending)).pendingNumber
		w.joinings.Put(key, number)
	}
	return w.knownPendings[number]
}

func (a *automaton) startState(p posture) chart.State {
	return a.stateOf(wing{knownPosture: a.postureOf(p), knownPending: a.pendingOf(pending{})})
}

func (a *automaton) partsOfBinding(number chart.Binding) bindingParts {
	if more := int(number) + 1 - len(a.partsOf); more > 0 {
		a.partsOf = append(a.partsOf, make([]bindingParts, more)...)
	}
	if a.partsOf[number].pending == nil {
		b := a.bindings.Values[number]
		known := a.pendingOf(b.pending)
		b.pending, b.guessed = pending{}, guessed{}
		a.partsOf[number] = bindingParts{known, a.bindings.Of(b)}
	}
	return a.partsOf[number]
}

// stepWing takes one more dependant, further out than those before it.
func (a *automaton) stepWing(from chart.State, b chart.Binding) (wing, obstacle) {
	w, parts := a.wings.Values[from], a.partsOfBinding(b)
	key := pairKey(w.postureNumber, parts.placing)
	// An obstacle is kept as its negative.
	number, isKnown := a.postureSteps.Get(key)
	if !isKnown {
		next, blocked := w.step(a.bindings.Values[parts.placing])
		if number = -int32(blocked); blocked == noObstacle {
			number = a.postureOf(next).postureNumber
		}
		a.postureSteps.Put(key, number)
	}
	if number < 0 {
		return w, obstacle(-number)
	}
	if w.knownPosture = a.knownPostures[number]; w.side == chart.Left {
		w.knownPending = a.joined(parts.pending, w.knownPending)
	} else {
		w.knownPending = a.joined(w.knownPending, parts.pending)
	}
	blocked := w.note(&a.bindings.Values[b])
	return w, blocked
}

// closeWing ends a wing at a word with the given edge.
func (a *automaton) closeWing(from chart.State, edge edgeNumber) wing {
	w := a.wings.Values[from]
	if w.whenClosed == nil {
		w.whenClosed = a.postureOf(w.closed())
	}
	if w.knownPosture, w.edge = w.whenClosed, edge; w.outlook != nil {
		w.edge = a.edges.Of(a.edges.Values[edge].Within(w.outlook.seen))
	}
	return w
}
