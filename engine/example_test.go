package engine_test

import (
	"context"
	"fmt"
	"log"
	"testing/fstest"

	"github.com/regent/regent/engine"
)

func exampleGrammar() *engine.Grammar {
	g, err := engine.LoadFS(fstest.MapFS{"tiny.hays": {Data: []byte(`
(CATEGORY: Cat <n v p>)
(RULE: *(v))
(RULE: X(X, Y) X.cat = <n v> Y.cat = p X.adjunct = Y)
(WORD: saw Lemma=see [v] subcat.left=[subj::n] subcat.right=[obj::n])
(WORD: in [p] subcat.right=[pobj::n])
(WORD: john [n]) (WORD: mary [n]) (WORD: london [n])
`)}}, "tiny.hays", nil)
	if err != nil {
		log.Fatal(err)
	}
	return g
}

func ExampleLoadFS() {
	_, err := engine.LoadFS(fstest.MapFS{"g.hays": {Data: []byte("(CATEGORY: Cat <noun>)\n(RULE: *(nuon))")}}, "g.hays", nil)
	fmt.Println(err)
	// Output:
	// g.hays:2:10: unknown property "nuon"; did you mean "noun" (Cat, g.hays:1)?
	//     2 | (RULE: *(nuon))
	//       |          ^^^^
}

func ExampleGrammar_Parse() {
	ctx, g := context.Background(), exampleGrammar()
	parses, err := g.Parse(ctx, g.Tokenize("John saw Mary in London."), engine.ParseOptions{})
	if err != nil {
		log.Fatal(err)
	}
	defer parses.Close()
	for rank := 0; parses.Tree(rank) != nil; rank++ {
		fmt.Println(parses.Tree(rank).Bracket())
	}
	// Output:
	// ((JOHN) SEE (MARY (IN (LONDON))))
	// ((JOHN) SEE (MARY) (IN (LONDON)))
}

func ExampleGrammar_Trace() {
	g := exampleGrammar()
	trace, err := g.Trace(context.Background(), g.Tokenize("John saw Mary"), engine.TraceOptions{})
	if err != nil {
		log.Fatal(err)
	}
	for i := range trace.Len() {
		if step := trace.Step(i); step.Kind == "bind" && !step.Refused {
			fmt.Println(step.Text)
		}
	}
	// Output:
	// saw takes John as subj
	// saw takes Mary as obj
}

func ExampleGrammar_Why() {
	g := exampleGrammar()
	explanation, err := g.Why(context.Background(), g.Tokenize("John saw"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(explanation.Causes[0].Attempt)
	// Output: saw (see, tiny.hays:5) needs obj::n
}
