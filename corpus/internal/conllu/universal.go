package conllu

import (
	"slices"
	"strings"
)

var universalRelations = strings.Fields(`acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
	dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root vocative xcomp`)

// Relation returns a label without its subtype: nmod for nmod:poss.
func Relation(label string) string {
	relation, _, _ := strings.Cut(label, ":")
	return relation
}

// IsUniversal reports whether a label is a relation of Universal Dependencies, or a subtype of one.
func IsUniversal(label string) bool { return slices.Contains(universalRelations, Relation(label)) }
