package tree

// Link is a word's attachment. Words count from 1, and Head 0 is the root.
type Link struct {
	Dependant int `json:"dependant"`
	Head      int `json:"head"`
	// Label is a word's Label or Function. An empty one stands for any.
	Label string `json:"label,omitempty"`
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
