// Package numbering gives values the small numbers that the drivers work with.
package numbering

import (
	"hash/maphash"
	"slices"
)

// Table numbers distinct values from 0 up. Unlike a map beside a list, it keeps each value once, and hashes it once.
// The zero Table is empty.
type Table[V comparable, N ~int32 | ~int] struct {
	// Values has the value of each number.
	Values []V
	slots  []tableSlot
	seed   maphash.Seed
}

type tableSlot struct {
	hash uint32
	// after is one more than the number, so that an empty slot has none.
	after int32
}

// Of returns a value's number, which is the next one if the value is new.
func (t *Table[V, N]) Of(value V) N {
	if 2*len(t.Values) >= len(t.slots) {
		t.grow()
	}
	hash := uint32(maphash.Comparable(t.seed, value))
	for i := hash; ; i++ {
		switch slot := &t.slots[i&uint32(len(t.slots)-1)]; {
		case slot.after == 0:
			t.Values = append(t.Values, value)
			*slot = tableSlot{hash, int32(len(t.Values))}
			return N(slot.after - 1)
		case slot.hash == hash && t.Values[slot.after-1] == value:
			return N(slot.after - 1)
		}
	}
}

func (t *Table[V, N]) grow() {
	old := t.slots
	if t.slots = make([]tableSlot, max(8, 2*len(old))); old == nil {
		t.seed = maphash.MakeSeed()
	}
	t.Values = slices.Grow(t.Values, len(t.slots)/2-len(t.Values))
	mask := uint32(len(t.slots) - 1)
	for _, slot := range old {
		if slot.after == 0 {
			continue
		}
		i := slot.hash & mask
		for t.slots[i].after != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = slot
	}
}

// Clear empties the table and keeps its memory.
func (t *Table[V, N]) Clear() {
	clear(t.slots)
	t.Values = t.Values[:0]
}
