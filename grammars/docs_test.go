package grammars_test

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"
	"testing/fstest"

	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
)

// A whole grammar in the docs ends in a comment with a sentence and its parse.
func TestTheGrammarsInTheDocsWork(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md")
	example, found := regexp.MustCompile("(?s)```(fundpl|dpl|rug|hays)\n(.*?# ([^\n]*) => ([^\n]*)\n)```"), 0
	for _, page := range pages {
		data, _ := os.ReadFile(page)
		for _, match := range example.FindAllStringSubmatch(string(data), -1) {
			found++
			g, err := engine.LoadFS(fstest.MapFS{"g." + match[1]: {Data: []byte(match[2])}}, "g."+match[1], nil)
			if err != nil {
				t.Fatalf("%s: %v", page, err)
			}
			if best := bestTree(t, g, g.Tokenize(match[3])); best.Labelled() != match[4] || best.Status != tree.Full || len(g.Warnings()) > 0 {
				t.Errorf("%s: got %s, with the warnings %v", page, best.Labelled(), g.Warnings())
			}
		}
	}
	if found != 5 {
		t.Errorf("found %d grammars", found)
	}
}
