package tree_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine/tree"
)

func TestTheHighestArcsOfAHugeTreeShareALine(t *testing.T) {
	flat := &tree.Tree{Words: slices.Repeat([]tree.Word{{Form: "a", Head: 1}}, 500)}
	flat.Words[0].Head = 0
	drawn := flat.Arcs()
	if arrows := strings.Count(drawn.String(), "▼"); len(drawn.Lines) != 101 || arrows != 499 || !strings.Contains(string(drawn.Lines[0]), "─┬─") {
		t.Errorf("got %d lines and %d arrows", len(drawn.Lines), arrows)
	}
}
