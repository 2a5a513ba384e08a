package score

// Mistake is what the system made of a gold relation.
type Mistake struct {
	Gold, System string
	RightHead    bool
}

// ByRelation breaks LAS down by relation, and counts the mistakes. [Compare] must have aligned the documents.
func ByRelation(gold, system *Document) (relations map[string]*Counts, mistakes map[Mistake]int) {
	relations, mistakes = map[string]*Counts{}, map[Mistake]int{}
	of := func(w *word) *Counts {
		if relations[w.relation] == nil {
			relations[w.relation] = &Counts{Metric: w.relation}
		}
		return relations[w.relation]
	}
	for _, g := range gold.words {
		of(g).Gold++
	}
	for _, s := range system.words {
		switch of(s).System++; {
		case s.gold == nil:
		case sameHead(s.gold, s) && sameRelation(s.gold, s):
			of(s).Correct++
		default:
			mistakes[Mistake{s.gold.relation, s.relation, sameHead(s.gold, s)}]++
		}
	}
	return relations, mistakes
}
