package formalism

import (
	"slices"

	"github.com/regent/regent/engine/tree"
)

// RootToken is the regent of a sentence's head, among the indexes of tokens.
const RootToken = -1

// Wishes is what a request asks of the link of each token. The zero Wishes asks nothing.
type Wishes struct {
	byToken []wish
	bias    int64
}

type wish struct {
	choices []tree.Choice
	biased  []tree.Link
}

// WishesOf sorts a request by token.
func WishesOf(request Request, tokens int) Wishes {
	if len(request.Choices)+len(request.Biased) == 0 {
		return Wishes{}
	}
	all := make([]wish, tokens)
	for _, c := range request.Choices {
		if token := c.Dependant - 1; token >= 0 && token < tokens {
			all[token].choices = append(all[token].choices, c)
		}
	}
	for _, l := range request.Biased {
		if token := l.Dependant - 1; token >= 0 && token < tokens {
			all[token].biased = append(all[token].biased, l)
		}
	}
	return Wishes{all, request.Bias}
}

// Weigh returns the bias on a link between two tokens, and whether the choices
// allow it. The root's function is the zero one, which has any label.
func (w *Wishes) Weigh(regent, dependant int, f Function) (bias int64, allowed bool) {
	if w.byToken == nil {
		return 0, true
	}
	isLink := func(l tree.Link) bool {
		return l.Head == regent+1 && (f == Function{} || l.IsLabelled(f.Label, f.Name))
	}
	for _, c := range w.byToken[dependant].choices {
		if isLink(c.Link) != c.Present {
			return 0, false
		}
	}
	for _, l := range w.byToken[dependant].biased {
		if isLink(l) {
			bias += w.bias
		}
	}
	return bias, true
}

// MayLink reports whether the choices leave any link between two tokens.
func (w *Wishes) MayLink(regent, dependant int) bool {
	return w.byToken == nil || !slices.ContainsFunc(w.byToken[dependant].choices, func(c tree.Choice) bool { return c.Present && c.Head != regent+1 })
}

// IsNamed reports whether a choice says what label a token must have.
func (w *Wishes) IsNamed(token int) bool {
	return w.byToken != nil && slices.ContainsFunc(w.byToken[token].choices, func(c tree.Choice) bool { return c.Present && c.Label != "" })
}

// IsChosen reports whether there is any choice about a token.
func (w *Wishes) IsChosen(token int) bool { return w.byToken != nil && w.byToken[token].choices != nil }
