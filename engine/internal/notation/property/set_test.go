package property_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/regent/regent/engine/internal/notation/property"
)

// someIDs lie at the edges of bytes, and on both sides of the size that needs no allocation.
var someIDs = []property.ID{0, 1, 7, 8, 15, 16, 63, 511, 512, 900}

func idsWhere(holds func(property.ID) bool) (ids []property.ID) {
	for _, id := range someIDs {
		if holds(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func randomIDs(random *rand.Rand) []property.ID {
	odds := 2 + random.IntN(5)
	return idsWhere(func(property.ID) bool { return random.IntN(odds) == 0 })
}

func randomSet(random *rand.Rand) property.Set { return property.SetOf(randomIDs(random)...) }

func TestASetHoldsItsPropertiesInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		ids := randomIDs(random)
		s := property.SetOf(ids...)
		if !slices.Equal(slices.Collect(s.All()), ids) || !slices.Equal(idsWhere(s.Has), ids) || s.Len() != len(ids) {
			t.Fatalf("the set of %v has %v, and a length of %d", ids, slices.Collect(s.All()), s.Len())
		}
	}
}

// The results are compared by ==, so none may end in a zero byte.
func TestSetOperationsAgreeWithMembership(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 2000 {
		a, b, c := randomSet(random), randomSet(random), randomSet(random)
		for _, op := range []struct {
			name string
			got  property.Set
			has  func(property.ID) bool
		}{
			{"Union", a.Union(b), func(id property.ID) bool { return a.Has(id) || b.Has(id) }},
			{"Within", a.Within(b), func(id property.ID) bool { return a.Has(id) && b.Has(id) }},
			{"Without", a.Without(b), func(id property.ID) bool { return a.Has(id) && !b.Has(id) }},
			{"Differing", a.Differing(b), func(id property.ID) bool { return a.Has(id) != b.Has(id) }},
			{"Apply", property.Edit{Remove: b, Add: c}.Apply(a), func(id property.ID) bool { return a.Has(id) && !b.Has(id) || c.Has(id) }},
		} {
			if want := idsWhere(op.has); op.got != property.SetOf(want...) {
				t.Fatalf("%s of %v and %v: got %v, want %v", op.name, idsWhere(a.Has), idsWhere(b.Has), idsWhere(op.got.Has), want)
			}
		}
		if a.Contains(b) != (b.Without(a) == "") || a.Intersects(b) != (a.Within(b) != "") {
			t.Fatalf("Contains or Intersects is wrong of %v and %v", idsWhere(a.Has), idsWhere(b.Has))
		}
	}
}

func TestEditsCompose(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 1000 {
		s := randomSet(random)
		first := property.Edit{Remove: randomSet(random), Add: randomSet(random)}
		second := property.Edit{Remove: randomSet(random), Add: randomSet(random)}
		if first.Then(second).Apply(s) != second.Apply(first.Apply(s)) {
			t.Fatalf("%q then %q differs from the two in turn, on %q", first, second, s)
		}
		if !first.Touches().Contains(first.Apply(s).Differing(s)) {
			t.Fatalf("%q changes more of %q than it touches", first, s)
		}
	}
}

func TestPackedSetsComeApartAgain(t *testing.T) {
	random, whole := rand.New(rand.NewPCG(4, 4)), property.SetOf(someIDs...)
	for range 200 {
		sets := []property.Set{randomSet(random), randomSet(random), randomSet(random)}
		var packed property.Set
		for place, s := range sets {
			packed = packed.Union(property.Pack(s, whole, place*len(whole)))
		}
		for place, want := range append(sets, "") {
			if got := property.Unpack(packed, whole, place*len(whole)); got != want {
				t.Fatalf("place %d has %v, want %v", place, idsWhere(got.Has), idsWhere(want.Has))
			}
		}
	}
}
