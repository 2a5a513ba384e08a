// Package property holds a grammar's declared types, and readings as bit sets
// over them.
package property

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"strings"
)

// ID numbers a property within its grammar.
type ID int32

// Set is a set of properties, a bit each. It is a string without trailing zero
// bytes, so it is immutable, has no size limit, and equal sets are ==.
type Set string

// stackBytes is the size up to which a set is built on the stack.
const stackBytes = 192

// SetOf returns the set of the given properties.
func SetOf(ids ...ID) Set {
	buffer := make([]byte, 0, stackBytes)
	for _, id := range ids {
		for int(id>>3) >= len(buffer) {
			buffer = append(buffer, 0)
		}
		buffer[id>>3] |= 1 << (id & 7)
	}
	return Set(buffer)
}

func (s Set) at(i int) byte {
	if i < len(s) {
		return s[i]
	}
	return 0
}

// wordAt returns the eight bytes from i on.
func (s Set) wordAt(i int) (word uint64) {
	if last := len(s) - 8; last >= 0 {
		// Near the end, the last eight are shifted down.
		from := min(i, last)
		return binary.LittleEndian.Uint64([]byte(s[from:from+8])) >> (8 * uint(i-from))
	}
	for j := len(s) - 1; j >= i; j-- {
		word = word<<8 | uint64(s[j])
	}
	return word
}

// Has reports whether id is in s.
func (s Set) Has(id ID) bool { return s.at(int(id>>3))&(1<<(id&7)) != 0 }

// Contains reports whether all of t is in s.
func (s Set) Contains(t Set) bool {
	if len(t) > len(s) {
		return false
	}
	for i := range len(t) {
		if t[i]&^s[i] != 0 {
			return false
		}
	}
	return true
}

// Intersects reports whether s and t share a property.
func (s Set) Intersects(t Set) bool {
	for i := range min(len(s), len(t)) {
		if s[i]&t[i] != 0 {
			return true
		}
	}
	return false
}

// Union returns the properties in s or t.
func (s Set) Union(t Set) Set { return Edit{Add: t}.Apply(s) }

// Without returns the properties in s and not in t.
func (s Set) Without(t Set) Set { return Edit{Remove: t}.Apply(s) }

// Within returns the properties in both s and t.
func (s Set) Within(t Set) Set { return trimmed(s.appendWithin(make([]byte, 0, stackBytes), t)) }

func (s Set) appendWithin(buffer []byte, t Set) []byte {
	for i := 0; i < min(len(s), len(t)); i += 8 {
		buffer = binary.LittleEndian.AppendUint64(buffer, s.wordAt(i)&t.wordAt(i))
	}
	return buffer
}

// Differing returns the properties in just one of s and t.
func (s Set) Differing(t Set) Set {
	buffer := make([]byte, 0, stackBytes)
	for i := range max(len(s), len(t)) {
		buffer = append(buffer, s.at(i)^t.at(i))
	}
	return trimmed(buffer)
}

// Len returns the number of properties in s.
func (s Set) Len() int {
	count := 0
	for i := 0; i < len(s); i += 8 {
		count += bits.OnesCount64(s.wordAt(i))
	}
	return count
}

// All yields the properties in the order of their declaration.
func (s Set) All() iter.Seq[ID] {
	return func(yield func(ID) bool) {
		for i := 0; i < len(s); i += 8 {
			for word := s.wordAt(i); word != 0; word &= word - 1 {
				if !yield(ID(i<<3 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

func trimmed(buffer []byte) Set {
	for len(buffer) > 0 && buffer[len(buffer)-1] == 0 {
		buffer = buffer[:len(buffer)-1]
	}
	return Set(buffer)
}

// Edit is a change to a set: Remove goes first, then Add.
type Edit struct{ Remove, Add Set }

// Apply returns s as the edit leaves it.
func (e Edit) Apply(s Set) Set {
	switch {
	case s == "":
		return e.Add
	case e.Remove == "" && e.Add == "":
		return s
	}
	return s.Edited(e)
}

// Edited returns s as several edits in turn leave it.
func (s Set) Edited(edits ...Edit) Set {
	touched := 0
	for _, e := range edits {
		touched = max(touched, len(e.Add), min(len(s), len(e.Remove)))
	}
	buffer, isChanged := make([]byte, 0, stackBytes), false
	for i := 0; i < touched; i += 8 {
		before := s.wordAt(i)
		after := before
		for _, e := range edits {
			after = after&^e.Remove.wordAt(i) | e.Add.wordAt(i)
		}
		buffer, isChanged = binary.LittleEndian.AppendUint64(buffer, after), isChanged || after != before
	}
	if !isChanged {
		return s
	}
	return trimmed(append(buffer, s[min(len(buffer), len(s)):]...))
}

// Then returns the one edit that does e and then next.
func (e Edit) Then(next Edit) Edit {
	return Edit{Remove: e.Remove.Union(next.Remove), Add: next.Apply(e.Add)}
}

// Touches returns the properties that the edit may change.
func (e Edit) Touches() Set { return e.Remove.Union(e.Add) }

// Everything returns the set of every declared property and quoted word.
func (t *Types) Everything() Set {
	return Set(strings.Repeat("\xff", len(t.properties)/8+1))
}

// Pack returns the properties of s that are among seen, shifted to a place. The union of sets packed into
// places that do not overlap is one comparable value that holds them all. A place takes len(seen) bytes.
func Pack(s, seen Set, place int) Set {
	buffer := append(make([]byte, 0, 2*stackBytes), make([]byte, place)...)
	return trimmed(s.appendWithin(buffer, seen))
}

// Unpack returns what [Pack] put at a place.
func Unpack(packed, seen Set, place int) Set {
	packed = packed[min(place, len(packed)):]
	return Set(strings.TrimRight(string(packed[:min(len(seen), len(packed))]), "\x00"))
}
