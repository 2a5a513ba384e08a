package tree

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/regent/regent/engine/text"
)

// Link is a word's attachment. Words count from 1, and Head 0 is the root.
type Link struct {
	Dependant int `json:"dependant"`
	Head      int `json:"head"`
	// Label is a word's Label or Function. An empty one stands for any.
	Label string `json:"label,omitempty"`
}

// Gold is a sentence with the correct link for each token, in their order.
type Gold struct {
	Tokens []Token
	Links  []Link
}

// Choice says that a parse must have a link, or must not.
type Choice struct {
	Link
	Present bool `json:"present"`
}

// Links returns each word's link, in the order of the words.
func (t *Tree) Links() []Link {
	links := make([]Link, len(t.Words))
	for i := range t.Words {
		links[i] = Link{Dependant: i + 1, Head: t.Words[i].Head, Label: t.Words[i].Label}
	}
	return links
}

// Has reports whether the tree has the link.
func (t *Tree) Has(l Link) bool {
	if l.Dependant < 1 || l.Dependant > len(t.Words) {
		return false
	}
	w := &t.Words[l.Dependant-1]
	return w.Head == l.Head && l.IsLabelled(w.Label, w.Function)
}

// IsLabelled reports whether the link's Label accepts a function with this label and name.
func (l Link) IsLabelled(label, function string) bool {
	return l.Label == "" || l.Label == label || l.Label == function
}

// Crosses reports whether two links cross when they are drawn over the sentence.
func (l Link) Crosses(other Link) bool {
	a, b := min(l.Head, l.Dependant), max(l.Head, l.Dependant)
	c, d := min(other.Head, other.Dependant), max(other.Head, other.Dependant)
	return a < c && c < b && b < d || c < a && a < d && d < b
}

// String returns "3/2/obj": the dependant, the head and the label.
func (l Link) String() string {
	return strings.TrimSuffix(fmt.Sprintf("%d/%d/%s", l.Dependant, l.Head, l.Label), "/")
}

// ParseLink reads what [Link.String] writes.
func ParseLink(s string) (l Link, err error) {
	dependant, rest, _ := strings.Cut(s, "/")
	head, label, _ := strings.Cut(rest, "/")
	if l.Dependant, err = strconv.Atoi(dependant); err == nil {
		l.Head, err = strconv.Atoi(head)
	}
	if l.Label = label; err != nil || l.Dependant < 1 || l.Head < 0 {
		return l, fmt.Errorf("found %q, wanted a word, its head and a label, as in 3/2/obj", s)
	}
	return l, nil
}

// Describe returns a link between two of the tree's words as "virren is obj of lauloi". It is safe to print.
func (t *Tree) Describe(l Link) string {
	if l.Head == 0 {
		return text.Printable(t.Words[l.Dependant-1].Form + " is the root")
	}
	return text.Printable(fmt.Sprintf("%s is %s of %s", t.Words[l.Dependant-1].Form, cmp.Or(l.Label, "a dependant"), t.Words[l.Head-1].Form))
}
