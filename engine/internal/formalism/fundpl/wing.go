package fundpl

import (
	"cmp"
	"encoding/binary"
	"iter"
	"math/bits"
	"slices"

	"github.com/regent/regent/engine/internal/driver/chart"
	"github.com/regent/regent/engine/internal/notation/property"
)

// wing is all that a regent remembers of its dependants on one side. Two wings
// that are equal have the same future, which is what lets the chart pack them.
// There are far fewer postures and far fewer pendings than wings, so the automaton keeps each of those once.
type wing struct {
	*knownPosture
	*knownPending
	// bound are the watched functions that it has bound.
	bound uint64
	guessed
	// edge is what EDGE rules give, once the wing is closed.
	edge edgeNumber
}

// posture is how far a wing has come in its slots and its Order.
type posture struct {
	schema  *schema
	outlook *outlook
	side    chart.Side
	// sealed is set once the wing ends at a word that opened a level with Down.
	sealed   bool
	isClosed bool
	// isForgetful makes it forget a filled slot once no further dependant could fill it. An explanation, which
	// lets dependants break the rules, has to remember them all.
	isForgetful bool
	filled      fillings
	places      places
}

// pending is what dependants leave for completion to use.
type pending struct {
	effects, lifts property.Edit
	// checked packs what the Check looks at in each dependant.
	checked property.Set
}

// guessed is what else the regent binds, as the chart guessed when it priced a link. Completion fails if the guess was wrong.
type guessed struct{ guessedBound, guessedUnbound uint64 }

// binding is what one link does to a wing.
type binding struct {
	valence *valence
	// fits are the slots whose projections the dependant passes.
	fits   uint64
	sealed bool
	// forced is an obstacle that an explanation waives. The step fails unless it meets this obstacle.
	forced obstacle
	half   half
	pending
	guessed
}

// half is one of the two halves of a climber's link. The zero value is a whole link.
type half uint8

const (
	// asGap fills the slot of the true regent, once its wing is closed.
	asGap half = iota + 1
	// asGuest takes a place in the Order of the word that the dependant has climbed to.
	asGuest
)

// fillings is every way in which a wing's dependants can fill the unstarred
// slots, as sorted masks. Keeping them together makes a parse count once,
// whichever of two slots of one function takes a dependant.
type fillings string

func fillingsOf(masks []uint64) fillings {
	slices.Sort(masks)
	encoded := make([]byte, 0, 64)
	for _, mask := range slices.Compact(masks) {
		encoded = binary.LittleEndian.AppendUint64(encoded, mask)
	}
	return fillings(encoded)
}

func (f fillings) masks() iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for i := 0; i < len(f); i += 8 {
			if !yield(binary.LittleEndian.Uint64([]byte(f[i : i+8]))) {
				return
			}
		}
	}
}

func (f fillings) within(slots uint64) fillings {
	masks := make([]uint64, 0, 8)
	for mask := range f.masks() {
		masks = append(masks, mask&slots)
	}
	return fillingsOf(masks)
}

// hasRoom reports whether a dependant that fits the given slots can be added.
func (f fillings) hasRoom(starred, fits uint64) bool {
	for mask := range f.masks() {
		if fits&(starred|^mask) != 0 {
			return true
		}
	}
	return false
}

// fill returns the fillings with one more dependant, which fits the given slots.
func (f fillings) fill(starred, fits uint64) fillings {
	next := make([]uint64, 0, 8)
	for mask := range f.masks() {
		if fits&starred != 0 {
			next = append(next, mask)
		}
		for free := fits &^ starred &^ mask; free != 0; free &= free - 1 {
			next = append(next, mask|1<<bits.TrailingZeros64(free))
		}
	}
	return fillingsOf(next)
}

// obstacle is why a wing cannot take a dependant, or a constituent cannot be completed.
type obstacle uint8

const (
	noObstacle obstacle = iota
	notAPhrase
	levelIsOpen
	functionFails
	projectionFails
	slotIsFilled
	outOfOrder
	slotIsEmpty
	checkFails
	wrongGuess
	// The obstacles from here to unclaimed arise only where a dependant climbs.
	offThePath
	tooManyClimb
	needlessClimb
	unclaimed
	// The obstacles below arise only in explanations.
	noSlot
	whenFails
	notASentence
)

func startPosture(s *schema, side chart.Side) posture {
	return posture{schema: s, side: side, sealed: s.down && side == chart.Left, filled: fillingsOf([]uint64{0}), places: s.order.start()}
}

// step takes one more dependant, further out than those before it.
func (w posture) step(b binding) (posture, obstacle) {
	if b.half == asGap {
		return w.fillGap(b)
	}
	if w.sealed != (b.forced == levelIsOpen) {
		return w, levelIsOpen
	}
	if w.sealed = b.sealed; b.half == asGuest {
		return w.placeGuest(b)
	}
	if b.forced != noSlot {
		filled := w.filled.fill(w.starred(), b.fits)
		if (filled == "") != (b.forced == slotIsFilled) {
			return w, slotIsFilled
		}
		places, inOrder := w.schema.order.step(w.places, w.side, b.valence)
		// A second filler of a slot has mostly no place in the Order either.
		if inOrder == (b.forced == outOfOrder) && b.forced != slotIsFilled {
			return w, outOfOrder
		}
		if w.filled = cmp.Or(filled, w.filled); inOrder {
			w.places = places
		}
		if w.isForgetful {
			w.filled = w.filled.within(w.slotsBeyond() | w.schema.slotsOn(w.side, w.schema.order.ahead(w.places, w.side)))
		}
	}
	return w, noObstacle
}

func (w posture) fillGap(b binding) (posture, obstacle) {
	if b.forced != noSlot {
		filled := w.filled.fill(w.starred(), b.fits)
		if (filled == "") != (b.forced == slotIsFilled) {
			return w, slotIsFilled
		}
		w.filled = cmp.Or(filled, w.filled)
	}
	return w, noObstacle
}

func (w posture) placeGuest(b binding) (posture, obstacle) {
	places, inOrder := w.schema.order.step(w.places, w.side, b.valence)
	if inOrder == (b.forced == outOfOrder) {
		return w, outOfOrder
	}
	if inOrder {
		w.places = places
	}
	return w, noObstacle
}

// note keeps what a link has bound and has guessed.
func (w *wing) note(b *binding) obstacle {
	if b.forced != noSlot && b.half != asGuest {
		w.bound |= b.valence.bit() & w.watched()
	}
	w.guessedBound, w.guessedUnbound = w.guessedBound|b.guessedBound, w.guessedUnbound|b.guessedUnbound
	if w.guessedUnbound&(w.bound|w.guessedBound) != 0 {
		return wrongGuess
	}
	w.guessedBound &^= w.bound
	return noObstacle
}

// then joins what dependants leave with what those to their right leave. The latter win.
func (t pending) then(right pending) pending {
	return pending{t.effects.Then(right.effects), t.lifts.Then(right.lifts), t.checked.Union(right.checked)}
}

// open returns the functions that the wing could still bind, now or after other dependants.
func (w *posture) open() (functions uint64) {
	if w.sealed || w.isClosed {
		return 0
	}
	for _, v := range w.schema.tries[w.side] {
		if (v.mayStand[w.side] || !w.isForgetful) && w.filled.hasRoom(w.starred(), v.slots) {
			functions |= v.bit()
		}
	}
	ahead := w.schema.order.ahead(w.places, w.side)
	if functions &= ahead; ahead&w.schema.hosted != 0 {
		functions |= chart.ClimberBit
	}
	return functions
}

// starred returns the slots that the wing can fill any number of times.
func (w *posture) starred() uint64 {
	if w.outlook != nil && w.outlook.isLoose {
		return ^w.schema.obligatory
	}
	return w.schema.starred
}

// watched returns the functions of which the wing remembers whether it has bound them.
func (w *posture) watched() uint64 {
	if w.outlook != nil {
		return w.schema.watchedByCheck
	}
	return w.schema.watched
}

// slotsBeyond returns the slots that matter outside the wing: to completion, to the other wing and to the dependants that climb.
func (w *posture) slotsBeyond() uint64 {
	slots := w.schema.obligatory
	for _, v := range w.schema.tries[1-w.side] {
		if !w.isForgetful || v.mayStand[1-w.side] {
			slots |= v.slots
		}
	}
	for _, v := range w.schema.valences {
		if v.Climbs != nil {
			slots |= v.slots
		}
	}
	return slots
}

// slotsOn returns the slots of those of some functions that can stand on a side.
func (s *schema) slotsOn(side chart.Side, functions uint64) (slots uint64) {
	for _, v := range s.tries[side] {
		if functions&v.bit() != 0 && v.mayStand[side] {
			slots |= v.slots
		}
	}
	return slots
}

// closed forgets what only further dependants on this side would have needed.
func (w posture) closed() posture {
	w.isClosed, w.filled, w.places = true, w.filled.within(w.slotsBeyond()), w.schema.order.closed(w.places, w.side)
	return w
}
