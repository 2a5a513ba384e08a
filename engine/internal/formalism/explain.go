package formalism

import (
	"context"

	"github.com/regent/regent/engine/internal/lexicon"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/engine/why"
)

// Explainer finds what stands in the way of a parse or of a link. The engine
// itself explains unknown words, a spent budget and a link that only lost.
type Explainer interface {
	// NearestMiss is for a sentence without a full parse.
	NearestMiss(ctx context.Context, words []lexicon.Word) (Miss, error)
	// MissingLink is for a link that no full parse has.
	MissingLink(ctx context.Context, words []lexicon.Word, link tree.Link) (Miss, error)
}

// Miss is the causes, the likeliest first, and if there is one the tree that
// there would be without the first.
type Miss struct {
	Causes []why.Cause
	Tree   *tree.Tree
}
