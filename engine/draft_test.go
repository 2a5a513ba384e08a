package engine_test

import (
	"testing"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

func TestADraftNeedsTrees(t *testing.T) {
	words := []tree.Token{{Form: "a", UPOS: "X"}, {Form: "b", UPOS: "X"}}
	for name, gold := range map[string]tree.Gold{
		"no words":         {},
		"too few links":    {Tokens: words, Links: []tree.Link{{}}},
		"a cycle":          {Tokens: words, Links: []tree.Link{{Head: 2}, {Head: 1}}},
		"a head elsewhere": {Tokens: words, Links: []tree.Link{{}, {Head: 3}}},
	} {
		if _, err := engine.NewDraft([]tree.Gold{gold}); err == nil {
			t.Errorf("%s gave a draft", name)
		}
	}
}
