package numbering

import (
	"slices"
	"testing"
)

func TestEqualValuesShareANumberUntilTheTableIsCleared(t *testing.T) {
	var table Table[string, int32]
	if got := []int32{table.Of("a"), table.Of("b"), table.Of("a")}; !slices.Equal(got, []int32{0, 1, 0}) || !slices.Equal(table.Values, []string{"a", "b"}) {
		t.Errorf("the numbers are %v, of %v", got, table.Values)
	}
	if table.Clear(); table.Of("b") != 0 || len(table.Values) != 1 {
		t.Errorf("a cleared table has %v", table.Values)
	}
}

func TestAMemoKeepsEveryKeyAsItGrows(t *testing.T) {
	var memo Memo[int32]
	for i := range int32(5000) {
		if _, isKnown := memo.Get(uint64(i) << 32); isKnown {
			t.Fatalf("key %d is known before it is put", i)
		}
		memo.Put(uint64(i)<<32, -i)
	}
	for i := range int32(5000) {
		if number, isKnown := memo.Get(uint64(i) << 32); !isKnown || number != -i || memo.Len() != 5000 {
			t.Fatalf("key %d has %d, %v", i, number, isKnown)
		}
	}
}

func TestATableKeepsEveryNumberAsItGrows(t *testing.T) {
	var table Table[[2]int, int]
	for i := range 10_000 {
		if got := table.Of([2]int{i % 5000, 1}); got != i%5000 {
			t.Fatalf("value %d has the number %d", i%5000, got)
		}
	}
}
