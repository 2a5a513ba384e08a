package fundpl

import (
	"slices"

	"github.com/regent/regent/engine/internal/formalism"
	"github.com/regent/regent/engine/tree"
)

// rootToken is the regent of a sentence's head, among the indexes of tokens.
const rootToken = -1

// wishes is what a request asks of the link of one word.
type wishes struct {
	choices []tree.Choice
	biased  []tree.Link
}

// wishesOf sorts a request by token. It returns nil if the request asks nothing.
func wishesOf(request formalism.Request, tokens int) []wishes {
	if len(request.Choices)+len(request.Biased) == 0 {
		return nil
	}
	all := make([]wishes, tokens)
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
	return all
}

// isLink reports whether l is the link to the token regent by f, which is nil for the root.
func isLink(l tree.Link, regent int, f *function) bool {
	if f == nil {
		return l.Head == 0
	}
	return l.Head == regent+1 && l.IsLabelled(f.Label, f.Name)
}

// weigh returns the bias on a link between two tokens, and whether the choices allow it.
func (a *automata) weigh(regent, dependant int, f *function) (bias int64, allowed bool) {
	if a.wishes == nil {
		return 0, true
	}
	for _, c := range a.wishes[dependant].choices {
		if isLink(c.Link, regent, f) != c.Present {
			return 0, false
		}
	}
	for _, l := range a.wishes[dependant].biased {
		if isLink(l, regent, f) {
			bias += a.bias
		}
	}
	return bias, true
}

// mayLink reports whether the choices leave any link between two tokens.
func (a *automata) mayLink(regent, dependant int) bool {
	return a.wishes == nil || !slices.ContainsFunc(a.wishes[dependant].choices, func(c tree.Choice) bool { return c.Present && c.Head != regent+1 })
}

// isNamed reports whether a choice says what label a token must have.
func (a *automata) isNamed(token int) bool {
	return a.wishes != nil && slices.ContainsFunc(a.wishes[token].choices, func(c tree.Choice) bool { return c.Present && c.Label != "" })
}
