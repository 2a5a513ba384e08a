package grammars_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/engine"
)

// sharedFile returns the path of a public data file beside the checkout.
func sharedFile(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join("..", "..", "shared", name)
	if _, err := os.Stat(path); err != nil {
		skip(tb, "needs ../shared/"+name)
	}
	return path
}

const (
	tdtFile = "data/treebanks/fi_tdt-ud-dev.conllu"
	oodFile = "data/treebanks/fi_ood.conllu"
)

func sharedText(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile(sharedFile(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func sentencesOf(tb testing.TB, g *engine.Grammar, treebank string) (sentences []*corpus.Sentence) {
	tb.Helper()
	for reader := corpus.NewReader("treebank", strings.NewReader(treebank), corpus.CoNLLU, g); ; {
		s, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return sentences
		} else if err != nil {
			tb.Fatal(err)
		}
		sentences = append(sentences, s)
	}
}

// skip skips a test for want of a file or a program. CI has them all, so there it fails.
func skip(tb testing.TB, reason string) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatal(reason)
	}
	tb.Skip(reason)
}

// splitTDT returns the TDT file as two CoNLL-U texts. Every fourth document is set
// aside: those give scores and nothing else, so a test must never print their words.
func splitTDT(tb testing.TB) (working, setAside string) {
	tb.Helper()
	documentOf := regexp.MustCompile(`(?m)^# sent_id = (.*)\.[^.\n]*$`)
	var documents []string
	var parts [2]strings.Builder
	for block := range strings.SplitSeq(strings.TrimSpace(sharedText(tb, tdtFile)), "\n\n") {
		document := documentOf.FindStringSubmatch(block)[1]
		if !slices.Contains(documents, document) {
			documents = append(documents, document)
		}
		part := &parts[0]
		if slices.Index(documents, document)%4 == 3 {
			part = &parts[1]
		}
		part.WriteString(block + "\n\n")
	}
	return parts[0].String(), parts[1].String()
}
