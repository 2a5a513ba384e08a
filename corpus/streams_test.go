package corpus_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/regent/regent/corpus"
	"github.com/regent/regent/engine"
	"github.com/regent/regent/engine/tree"
	"github.com/regent/regent/grammars"
)

func english(tb testing.TB) *engine.Grammar {
	tb.Helper()
	g, err := grammars.Source{Name: "english", Bundled: true}.Load()
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

var streams = map[string]string{
	`^saw/saw<n><sg>/see<vblex><past>$ ^xyz/*xyz$^./.<sent>$ ^Go/go<v>$`: "saw[{saw [n sg]} {see [vblex past]}] xyz[] .[{. [sent]}] | Go[{go [v]}]",
	`^a\/b/a\/b<n>$ \^ [<b>]^\$/\$<mon>$`:                                "a/b[{a/b [n]}] ^[] $[{$ [mon]}]",
	`^don't/do<v>+not<adv>$ ^took out/take<v><past># out$`:               "do[{do [v]}] not[{not [adv]}] took out[{take out [v past]}]",
	`^cannot/can<v>+not<adv>/cannot<n>$`:                                 "cannot[{can [v +adv]} {cannot [n]}]",
	"^see<v><past>$ ^*xyz$^./.<sent>$[][\n]":                             "see[{see [v past]}] xyz[]",
	"^a/a<x>$\x00^b/b<x>$\n^c/c<x>$\n^D/d<x>$":                           "a[{a [x]}] | b[{b [x]}] c[{c [x]}] | D[{d [x]}]",
	"^a/a<x>$\n^b/b<x":                                                   `in:2: a unit starts with "^" and has no "$" to end it; write \^ for that character in the text`,
	"^a/a<x>$ [b\n\n":                                                    `in:1: this "[" is never closed; write \[ for a bracket in the text`,

	"\"<saw>\"\n\t\"saw\" N Sg\n;\t\"saw\" V REMOVE:3\n\t\"see\" V @FMV\n\n\"<xyz>\"\n\t\"xyz\" ?\n": "saw[{saw [N Sg]} {see [V @FMV]}] | xyz[]",
	"\"<\">\"\n\t\"\"\" PUNCT\n<p>\n\"<don't>\"\n\t\"not\" adv\n\t\t\"do\" v\n":                      `"[{" [PUNCT]}] do[{do [v]}] not[{not [adv]}]`,
	"\"<a>\"\n\t\"a\" x\n\t\"a x\n": "in:3: the lemma of this reading lacks its closing quote",
}

func TestAnalysersStreamsAreReadWithAllTheirReadings(t *testing.T) {
	g := english(t)
	for stream, want := range streams {
		var sentences []string
		for s, err := range corpus.NewReader("in", strings.NewReader(stream), "", g).All() {
			if err != nil {
				sentences = []string{err.Error()}
				break
			}
			var words []string
			for _, token := range s.Tokens {
				words = append(words, fmt.Sprint(token.Form, token.Analyses))
			}
			sentences = append(sentences, strings.Join(words, " "))
		}
		if got := strings.Join(sentences, " | "); got != want {
			t.Errorf("%q:\n got %s\nwant %s", stream, got, want)
		}
	}
}

// Whatever is read, as any format, can be written as CoNLL-U that is read back with the same words.
func FuzzReader(f *testing.F) {
	for stream := range streams {
		f.Add(stream, uint8(0))
	}
	f.Add("# text = a\n1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n1\ta\ta\tNOUN\t_\tCase=Nom\t2\tx\t_\t_\n1.1\te\t_\t_\t_\t_\t_\t_\t_\t_\n2\tb\t_\t_\t_\t_\t0\troot\t_\t_\n\n", uint8(3))
	f.Add("\xff\xfeH\x00e\x00 \x00s\x00.\x00\r\x00", uint8(1))
	f.Add("He sleeps. “She\u00a0sleeps?” he said…\n\nkyl\xe4", uint8(1))
	g := english(f)
	formats := []corpus.Format{"", corpus.Text, corpus.Lines, corpus.CoNLLU, corpus.Apertium, corpus.CG3}
	f.Fuzz(func(t *testing.T, input string, format uint8) {
		_, _ = corpus.Evaluate("a", strings.NewReader(input), "b", strings.NewReader(input)) // it may refuse, but not crash
		for s, err := range corpus.NewReader("in", strings.NewReader(input), formats[int(format)%len(formats)], g).All() {
			if err != nil {
				if !strings.HasPrefix(err.Error(), "in:") {
					t.Errorf("the error has no place: %v", err)
				}
				return
			}
			_, _ = s.GoldTree()
			s.Violations()
			parses, _ := g.Parse(t.Context(), s.Tokens, engine.ParseOptions{Budget: 100_000})
			written := s.AppendCoNLLU(nil, parses.Tree(0), 0)
			again, err := corpus.NewReader("out", strings.NewReader(string(written)), corpus.CoNLLU, g).Next()
			if err != nil || len(again.Tokens) != len(s.Tokens) || len(again.Violations()) > 0 {
				t.Fatalf("%q gave\n%s%v", tree.Spell(s.Tokens), written, err)
			}
		}
	})
}
