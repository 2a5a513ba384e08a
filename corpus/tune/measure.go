package tune

import (
	"cmp"
	"context"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/corpus/internal/conllu"
	"github.com/regent/regent/corpus/parallel"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// Accuracy is how a grammar does on gold trees, in percent. As in the official
// scorer, punctuation counts and the subtypes of relations do not.
type Accuracy struct {
	UAS float64 `json:"uas"`
	LAS float64 `json:"las"`
	// Full is the share of the sentences that have a full parse.
	Full float64 `json:"full"`
}

// Measure parses the examples and scores the best trees. It runs jobs at once, or one on each core if jobs is 0.
func Measure(ctx context.Context, g *engine.Grammar, examples []Example, jobs int) (Accuracy, error) {
	var words, attached, labelled, full atomic.Int64
	err := parallel.Each(ctx, jobs, len(examples), func(i int) error {
		t, err := best(ctx, g, examples[i].Tokens, engine.ParseOptions{Brief: true})
		if err != nil {
			return err
		}
		if words.Add(int64(len(examples[i].Gold))); t.Status == tree.Full {
			full.Add(1)
		}
		for _, l := range examples[i].Gold {
			if w := &t.Words[l.Dependant-1]; w.Head == l.Head {
				if attached.Add(1); conllu.Relation(w.Label) == conllu.Relation(l.Label) {
					labelled.Add(1)
				}
			}
		}
		return nil
	})
	percent := func(part, whole int64) float64 { return 100 * float64(part) / float64(max(1, whole)) }
	return Accuracy{percent(attached.Load(), words.Load()), percent(labelled.Load(), words.Load()), percent(full.Load(), int64(len(examples)))}, err
}

// documentOf names a sentence's document. declared is the last "newdoc id" so far.
func documentOf(id, declared string) string {
	dot := strings.LastIndexByte(id, '.')
	if _, err := strconv.Atoi(id[dot+1:]); declared != "" && (dot < 0 || err != nil) {
		return declared
	}
	return id[:max(0, dot)]
}

// Split reads a treebank, and holds out every fourth document. A sent_id such as b12.3 names its document before the dot.
// With other ids, a "newdoc id" comment starts a document. With fewer than four, every fourth sentence is held out.
func Split(treebank *corpus.Reader) (fitted, heldOut []Example, err error) {
	var examples []Example
	var numbers []int
	var declared string
	documents := map[string]int{}
	for s, err := range treebank.All() {
		var gold []tree.Link
		if err == nil {
			gold, err = s.Gold()
		}
		if err != nil {
			return nil, nil, err
		}
		if declared = cmp.Or(s.Metadata("newdoc id"), declared); gold == nil {
			continue
		}
		document := documentOf(s.ID, declared)
		if _, known := documents[document]; !known {
			documents[document] = len(documents)
		}
		examples, numbers = append(examples, Example{s.Tokens, gold}), append(numbers, documents[document])
	}
	for i, e := range examples {
		if len(documents) >= 4 {
			i = numbers[i]
		}
		if i%4 == 3 {
			heldOut = append(heldOut, e)
		} else {
			fitted = append(fitted, e)
		}
	}
	return fitted, heldOut, nil
}
